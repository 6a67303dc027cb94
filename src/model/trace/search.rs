//! What the engine needs of an algorithm.

use super::{Counter, Flow, Probe};
use crate::model::text::{Symbol, Unit};

/// A search with its tables built, ready to run.
pub trait Search: Send + Sync + Sized + 'static {
    /// All that lasts between two calls of [`advance`](Self::advance). A copy is a checkpoint.
    type State: Clone + Send + Sync;
    /// What the algorithm adds to a step, such as the reason for a shift.
    type Note: Copy;
    /// One small change made while building the tables.
    type BuildStep: Copy + Send + Sync;

    fn start(&self, from: usize) -> Self::State;

    /// Where in the text the search stands.
    fn position(&self, state: &Self::State) -> usize;

    /// Does one turn of the textbook's outer loop: an attempt, or an automaton's one symbol.
    fn advance<U: Unit>(&self, text: &[U], state: &mut Self::State, probe: &mut impl Probe<Self::Note>) -> Flow;

    /// Only for speed. A search may tell of its next comparison if a mismatch there just makes it start again, one
    /// position on. Most attempts on ordinary text end so, and counting can then pass over a row of them at once.
    #[inline(always)]
    fn first_test(&self, _state: &Self::State) -> Option<FirstTest<'_>> {
        None
    }

    /// Only for speed. It may take some turns at once, and count just the steps that `advance` would report. It tells
    /// how many: at most `room`, and with their comparisons not much more.
    #[inline(always)]
    fn count_ahead<U: Unit>(&self, _text: &[U], _state: &mut Self::State, _room: u64, _counter: &mut Counter) -> u64 {
        0
    }
}

/// The first comparison of an attempt that knows nothing.
#[derive(Clone, Copy)]
pub struct FirstTest<'a> {
    pub pattern: &'a [Symbol],
    pub index: usize,
    /// How many comparisons the loop makes if it fails.
    pub cost: u64,
}

impl<'a> FirstTest<'a> {
    pub fn at_start(pattern: &'a [Symbol]) -> Self {
        Self { pattern, index: 0, cost: 1 }
    }

    /// How many attempts in a row fail at it, from position `at` on, counting to `most`.
    #[inline(always)]
    pub(super) fn failures<U: Unit>(self, text: &[U], at: usize, most: usize) -> usize {
        let fitting = (text.len() + 1).saturating_sub(at + self.pattern.len()).min(most);
        let Some(tested) = text.get(at + self.index..at + self.index + fitting) else { return 0 };
        let wanted = self.pattern[self.index];
        tested.iter().position(|unit| unit.symbol() == wanted).unwrap_or(fitting)
    }
}
