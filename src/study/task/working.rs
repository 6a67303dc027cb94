//! The runs from which tasks read their answers.

use std::sync::Arc;

use super::letters::Letters;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::base::stand_in::for_symbol;
use crate::model::card::{DisplayOptions, RowKey, Sample};
use crate::model::input::Switches;
use crate::model::question::Figure;
use crate::model::scene::{Row, Table, Value};
use crate::runs::run::{Position, Run};

pub const PREFIX: RowKey = RowKey::Named("prefix");
pub const SUFFIX: RowKey = RowKey::Named("suffix");
pub const LCP: RowKey = RowKey::Named("lcp");

/// The most symbols in a string of a task that only reads a table off it.
pub const LONGEST: usize = 1_000;

/// The search for all matches, made to its end.
pub fn search_under(switches: &Switches, id: &str, pattern: &[String], text: &[String]) -> Result<Arc<Run>> {
    let sample = Sample {
        pattern: pattern.concat(),
        text: text.concat(),
        all: true,
        switches: switches.clone(),
        ..Sample::default()
    };
    Run::finished(Algorithm::find(id)?, sample.query(), DisplayOptions::USUAL).map(Arc::new)
}

pub fn search(id: &str, pattern: &[String], text: &[String]) -> Result<Arc<Run>> {
    search_under(&Switches::default(), id, pattern, text)
}

pub fn row(run: &Run, key: RowKey) -> Vec<usize> {
    run.table(key).row(key).numbers().into_iter().flatten().map(|entry| entry as usize).collect()
}

pub fn built(run: &Run) -> Position {
    Position::built(run.engine.build_steps().saturating_sub(1))
}

pub fn end(run: &Run) -> Position {
    run.find("end").expect("a finished run has an end")
}

pub fn matches(run: &Run) -> Vec<usize> {
    let mut found = Vec::new();
    run.sweep(&mut |hit| found.push(hit.at));
    found
}

/// Rows under their indexes, as the whole of a figure.
pub fn figure(name: &str, corner: &str, rows: Vec<Row>) -> Figure {
    let longest = rows.iter().map(|row| row.values.len()).max().unwrap_or(0);
    Figure { tables: vec![Table::new(name, corner, 0..longest, rows)], ..Figure::default() }
}

pub fn symbol_row(label: &str, string: &Letters) -> Row {
    Row::named("symbols", label, string.iter().map(|symbol| Value::symbol(symbol.clone(), for_symbol(symbol))))
}

pub fn number_row(label: &str, entries: &[i64]) -> Row {
    Row::named("numbers", label, entries.iter().copied().map(Value::Number))
}

pub fn strings(named: &[(&str, &Letters)]) -> Figure {
    figure("Given", "index", named.iter().map(|(label, string)| symbol_row(label, string)).collect())
}
