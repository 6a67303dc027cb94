//! Several algorithms on one input, measured by the same unit of work.

use std::sync::Arc;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::grouped;
use crate::base::error::{Error, Fallible, Result};
use crate::base::watch::{Done, Watch};
use crate::model::card::{DisplayOptions, Sample, SearchShape, Subject};
use crate::model::input::Query;
use crate::model::paper::Paper;
use crate::model::scene::{Row, Table, Value};
use crate::model::trace::{Counts, DONE};
use crate::runs::run::Run;

#[derive(Clone)]
pub struct Race {
    /// Never empty.
    pub lanes: Vec<Arc<Run>>,
    pub left_out: Vec<(Algorithm, Error)>,
}

/// A finished lane's totals.
pub struct Placement {
    pub run: Arc<Run>,
    pub counts: Counts,
    pub per_symbol: f64,
    /// The mean distance from one attempt to the next, if the pattern slides at all.
    pub mean_shift: Option<f64>,
}

impl Race {
    pub fn write_ranking(&self, paper: &mut dyn Paper) -> Fallible {
        let table = self.ranking();
        paper.title(&table.name)?;
        paper.table(&table)?;
        self.notes().iter().try_for_each(|note| paper.paragraph(note))
    }

    pub fn new(algorithms: &[Algorithm], query: &Query, display: &DisplayOptions) -> Result<Self> {
        Self::watched(algorithms, query, display, &Watch::default())
    }

    /// For an input that may be large.
    pub fn watched(algorithms: &[Algorithm], query: &Query, display: &DisplayOptions, watch: &Watch) -> Result<Self> {
        let task =
            |it: Algorithm| Some(it.card().subject).filter(|&subject| subject != Subject::Patterns).unwrap_or_default();
        let shared = algorithms
            .iter()
            .map(|&it| task(it))
            .find(|&it| it == Subject::Text)
            .unwrap_or_else(|| task(algorithms[0]));
        let mut race = Self { lanes: Vec::new(), left_out: Vec::new() };
        for &algorithm in algorithms {
            watch.report(Done::Unknown)?;
            let unlike = || {
                Err(Error::new("it searches words or a grid, and the others do not", "compare it with others that do"))
            };
            match if task(algorithm) == shared {
                Run::watched(algorithm, query.clone(), display, watch)
            } else {
                unlike()
            } {
                Ok(run) => race.lanes.push(Arc::new(run)),
                Err(error) => race.left_out.push((algorithm, error)),
            }
        }
        if race.lanes.is_empty() { Err(race.left_out.remove(0).1) } else { Ok(race) }
    }

    pub fn example() -> Sample {
        Sample { pattern: "seashore".into(), text: "she sells shells by the seashore".into(), ..Sample::default() }
    }

    /// How far the slowest lane has come through the text.
    pub fn percent(&self) -> usize {
        let unfinished = self.lanes.iter().map(|run| run.engine.progress()).filter(|it| !it.finished);
        unfinished.map(|it| 100 * it.position / self.lanes[0].input.text.len().max(1)).min().unwrap_or(100)
    }

    /// Moves each unfinished lane on, and tells whether any is left.
    pub fn work(&self, steps: u64) -> bool {
        self.lanes.iter().filter(|run| !run.engine.extend(steps).finished).count() > 0
    }

    pub fn algorithms(&self) -> Vec<Algorithm> {
        self.lanes.iter().map(|run| run.algorithm).chain(self.left_out.iter().map(|it| it.0)).collect()
    }

    /// The lanes that have finished, least work first.
    pub fn standings(&self) -> Vec<Placement> {
        let mut standings: Vec<Placement> =
            self.lanes.iter().filter(|run| run.engine.progress().finished).map(Placement::of).collect();
        standings.sort_by_key(|it| it.counts.work());
        standings
    }

    fn has_vector_tests(&self) -> bool {
        self.lanes.iter().any(|run| run.card().shape == SearchShape::Filters)
    }

    pub fn ranking(&self) -> Table {
        let vector = self.has_vector_tests().then_some("vector");
        let columns = ["work", "compared", "/symbol", "attempts", "shift", "hashes", "prep"].into_iter().chain(vector);
        let row = |it: Placement| {
            let Counts { comparisons, attempts, hash_checks, .. } = it.counts;
            let shift = it.mean_shift.map_or("-".into(), |mean| format!("{mean:.2}"));
            let cells = [
                grouped(it.counts.work()),
                grouped(comparisons),
                format!("{:.2}", it.per_symbol),
                grouped(attempts),
                shift,
                grouped(hash_checks),
                grouped(it.counts.build_work()),
            ];
            let cells = cells.into_iter().chain(vector.map(|_| grouped(it.counts.vector_tests)));
            Row::named(it.run.algorithm.id(), it.run.algorithm.id(), cells.map(Value::Text))
        };
        Table::new("Ranking, least work first", "", columns, self.standings().into_iter().map(row).collect())
    }

    pub fn notes(&self) -> Vec<String> {
        let vector = if self.has_vector_tests() { " + vector tests" } else { "" };
        let key = format!(
            "Work = symbols compared + hash checks{vector} + prep (the comparisons and writes of preprocessing). Shift is the mean shift."
        );
        let left_out =
            self.left_out.iter().map(|(algorithm, error)| format!("Left out: {algorithm}, since {}.", error.cause()));
        [key].into_iter().chain(left_out).collect()
    }
}

impl Placement {
    fn of(run: &Arc<Run>) -> Self {
        let counts = run.engine.progress().counts;
        let mut mean_shift = None;
        if run.card().is_scanning() && counts.attempts > 1 && counts.restarts == 0 {
            run.engine.attempts(counts.attempts, u64::MAX, &mut |last| {
                mean_shift = Some((last.at - run.input.options.from) as f64 / (counts.attempts - 1) as f64);
                DONE
            });
        }
        Self {
            run: Arc::clone(run),
            counts,
            per_symbol: counts.comparisons as f64 / run.input.text.len().max(1) as f64,
            mean_shift,
        }
    }
}
