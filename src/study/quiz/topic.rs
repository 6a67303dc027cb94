//! The parts of a run that a question can be about.

use super::{Level, on_runs, on_tables};
use crate::model::card::{Kind, RowKey};
use crate::model::question::{Cell, QuestionContent};
use crate::model::scene::Row;
use crate::model::trace::Goal;
use crate::runs::run::Run;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    Step(u64),
    /// A step in the building of a tree. Edition 1 has no such questions.
    Building(usize),
    /// One cell, or without a `column` the whole row.
    Table {
        row: RowKey,
        column: Option<usize>,
    },
    Run,
}

impl Topic {
    /// The topics on which there may be a question of this kind, in order.
    pub fn all(run: &Run, kind: Kind) -> Vec<Self> {
        let steps = || (0..run.reach(Goal::End).unwrap_or(0)).map(Self::Step);
        match kind {
            Kind::Comparisons | Kind::SpuriousHit => vec![Self::Run],
            Kind::TableCell | Kind::TableRow => {
                let mut topics = Vec::new();
                for table in run.engine.tables(&run.context()) {
                    for (&Row { key: row, .. }, numbers) in table.rows_to_work_out() {
                        match kind {
                            Kind::TableRow => topics.push(Self::Table { row, column: None }),
                            _ => topics.extend((0..numbers.len()).map(|it| Self::Table { row, column: Some(it) })),
                        }
                    }
                }
                topics
            }
            Kind::Factorisation => vec![Self::Step(0)],
            Kind::Tree => steps().chain((0..run.engine.build_steps()).map(Self::Building)).collect(),
            _ => steps().collect(),
        }
    }

    /// Late in the text there is no room to draw the pattern's next position.
    pub(super) fn drop_late_steps(topics: &mut Vec<Self>, run: &Run) {
        if run.card().is_scanning() && matches!(topics[..], [Self::Step(_), _, ..]) {
            topics.truncate(topics.len() * 3 / 5);
        }
    }

    pub fn question(self, run: &Run, kind: Kind, level: Level) -> Option<QuestionContent> {
        let content = match (self, kind) {
            (Self::Step(step), _) => run.engine.question(kind, step, &run.context())?,
            (Self::Building(step), _) => run.engine.tree_question(step, &run.context())?,
            (Self::Table { row, column: None }, _) => on_tables::row(run, row)?,
            (Self::Table { row, column: Some(column) }, _) => {
                let table = run.table(row);
                on_tables::cell(run, Cell { row, column }, &|it| on_tables::is_shown(&table, it, column, level))?
            }
            (Self::Run, Kind::SpuriousHit) => on_runs::spurious_hits(run)?,
            (Self::Run, _) => on_runs::comparisons(run),
        };
        Some(content.tidied())
    }
}
