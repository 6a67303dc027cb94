//! What an algorithm gives an exam: the lines to fill in, and how each follows from the student's own work.
//!
//! An error is charged once. So an entry is also right if the algorithm would make it from what the student
//! wrote before it, though that is wrong.

use std::collections::BTreeSet;

use super::{Line, LineKey, LineShape, MATCHES, Moves, Searched};
use crate::base::english::list;
use crate::model::card::Kind;
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::{Action, Attempt, Moment, Search};

/// The whole of a small run.
pub struct Solution<'a, S: Search> {
    pub building: &'a [S::BuildStep],
    /// One for each step of the search.
    pub moments: Vec<Moment<S>>,
}

impl<S: Search> Solution<'_, S> {
    /// Each moment with the number of its step.
    pub fn steps(&self) -> impl Iterator<Item = (u64, &Moment<S>)> {
        (0..).zip(&self.moments)
    }

    /// Each as it is in the end.
    pub fn attempts(&self) -> impl Iterator<Item = &Attempt> {
        let by_attempt = self.moments.chunk_by(|a, b| a.attempt.number == b.attempt.number);
        by_attempt.map(|moments| &moments[moments.len() - 1].attempt).filter(|attempt| attempt.number > 0)
    }

    /// Where the matches start, each once and in order.
    pub fn found(&self) -> Vec<usize> {
        let start = |moment: &Moment<S>| if let Action::Match(hit) = moment.action { Some(hit.at) } else { None };
        BTreeSet::from_iter(self.moments.iter().filter_map(start)).into_iter().collect()
    }

    /// The line that asks where the matches start.
    pub fn matches(&self, context: &Context) -> Line {
        let (prompt, shape) = match context.input.options.all {
            true => ("At which positions does a match start?", LineShape::Set),
            false => ("At which position does the first match start?", LineShape::OneOrNone),
        };
        let found = self.found();
        let reason = match found.len() {
            0 => "The search finds no match.".into(),
            _ => format!(
                "The search finds a match at {}.",
                list(found.iter().map(|at| at + context.first_number), "and")
            ),
        };
        Line { shape, ..Line::set(MATCHES, Kind::Matches, prompt, &found, reason) }
    }
}

/// What the student wrote. Where they wrote nothing, it has the right entries.
#[derive(Clone)]
pub struct Work(pub Vec<(LineKey, Vec<i64>)>);

impl Work {
    /// Empty if no such line is asked.
    pub fn line(&self, key: LineKey) -> &[i64] {
        self.0.iter().find(|line| line.0 == key).map_or(&[], |line| &line.1)
    }

    pub fn entry(&self, key: LineKey, column: usize) -> Option<i64> {
        self.line(key).get(column).copied()
    }

    /// `None` also for a negative entry.
    pub fn index(&self, key: LineKey, column: usize) -> Option<usize> {
        self.entry(key, column)?.try_into().ok()
    }
}

/// What each entry of a line should be, by the student's work before it. `None` where nothing follows from that
/// work. A list ends where the student's own search ends.
pub type Following = Vec<Option<i64>>;

pub fn following(entries: impl IntoIterator<Item = Option<usize>>) -> Option<Following> {
    Some(entries.into_iter().map(|entry| entry?.try_into().ok()).collect())
}

pub trait Answers: Moves {
    /// All lines but the rows of its tables, which are asked anyway.
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line>;

    /// `None` for a line that depends on nothing that the student writes.
    fn follows(&self, key: LineKey, work: &Work, solution: &Solution<Self>, context: &Context) -> Option<Following>;

    /// Looks for all matches in another text, with the student's tables. `None` if it does not search by tables.
    fn search_with(&self, _tables: &Work, _text: &[Symbol], _context: &Context) -> Option<Searched> {
        None
    }
}
