//! Totals for a spreadsheet.

use std::io::Write;

use crate::base::english::joined;
use crate::base::error::Fallible;
use crate::base::stand_in::printable;
use crate::runs::compare::{Experiment, Race, Series};

/// A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first.
pub(super) fn as_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{}", printable(text))
}

fn write(rows: Vec<Vec<(&str, String)>>, out: &mut dyn Write) -> Fallible {
    let mut writer = csv::Writer::from_writer(Vec::new());
    if let Some(first) = rows.first() {
        writer.write_record(first.iter().map(|cell| cell.0))?;
    }
    rows.iter().try_for_each(|row| writer.write_record(row.iter().map(|cell| &cell.1)))?;
    Ok(out.write_all(&writer.into_inner()?)?)
}

fn decimal(number: Option<f64>) -> String {
    number.map_or(String::new(), |it| format!("{it:.3}"))
}

pub fn race_csv(race: &Race, out: &mut dyn Write) -> Fallible {
    let rows = race.standings().into_iter().map(|it| {
        let patterns = joined(it.run.query.patterns.iter().map(|pattern| pattern.spelled()), " ");
        let head = [
            ("algorithm", it.run.algorithm.to_string()),
            ("pattern", as_text(&patterns)),
            ("text_length", it.run.input.given_length().to_string()),
            ("work", it.counts.work().to_string()),
        ];
        let counts = it.counts.named().map(|(name, number)| (name, number.to_string()));
        head.into_iter()
            .chain(counts)
            .chain([("comparisons_per_symbol", decimal(Some(it.per_symbol))), ("mean_shift", decimal(it.mean_shift))])
            .collect()
    });
    write(rows.collect(), out)
}

pub fn experiment_csv(experiment: &Experiment, all: &[Series], out: &mut dyn Write) -> Fallible {
    let points = all.iter().flat_map(|series| series.points.iter().map(move |point| (series, point)));
    let rows = points.map(|(series, point)| {
        vec![
            ("algorithm", series.algorithm.to_string()),
            ("vary", experiment.axis.to_string()),
            ("x", point.x.to_string()),
            ("measure", experiment.measure.to_string()),
            ("mean", decimal(Some(point.mean))),
            ("deviation", decimal(Some(point.deviation))),
            ("trials", experiment.trials.to_string()),
            ("found", point.found.to_string()),
            ("formula", series.formula.clone().unwrap_or_default()),
            ("predicted", decimal(point.predicted)),
        ]
    });
    write(rows.collect(), out)
}
