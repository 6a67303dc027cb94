//! What the engine needs of an algorithm.

use super::{Flow, Probe};
use crate::model::text::Unit;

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
}
