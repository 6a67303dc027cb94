//! What can be asked of a run, and the answers.

use std::ops::Range;

use super::index::{MatchMap, Progress};
use super::{Action, Attempt, Counts, Flow, Hit, Search};
use crate::model::text::Symbol;

/// A step, named by the count that it is the first to reach.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Step(u64),
    Attempt(u64),
    /// An attempt's last step, which is its shift if it has one.
    AttemptEnd(u64),
    Comparison(u64),
    Match(u64),
    Spurious(u64),
    Work(u64),
    /// The last attempt that starts at or before this text position.
    Position(usize),
    End,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Seek {
    Found(u64),
    /// The run has not been made that far yet.
    Pending,
    /// The run ends without it.
    Missing,
}

/// One step, with all that is needed to tell of it.
pub struct Moment<S: Search> {
    pub action: Action,
    pub note: Option<S::Note>,
    /// The attempt up to and including this step.
    pub attempt: Attempt,
    /// The algorithm's state at the top of the loop in which this step is taken.
    pub state: S::State,
    pub counts: Counts,
    /// Whether the search ends after this step, so that no sentence may promise more.
    pub is_last: bool,
}

/// What can be asked of a timeline without knowing its algorithm.
pub trait Trace: Send + Sync {
    /// Makes about `steps` more steps of the run.
    fn extend(&self, steps: u64) -> Progress;
    fn progress(&self) -> Progress;
    fn seek(&self, goal: Goal) -> Seek;
    /// Runs from the start without checkpoints. `keep_going` is asked now and then.
    fn sweep(&self, on_match: &mut dyn FnMut(Hit), keep_going: &mut dyn FnMut(Progress) -> Flow) -> Progress;
    /// Visits the attempts from number `first` on, as they stand at step `until`.
    fn attempts(&self, first: u64, until: u64, visit: &mut dyn FnMut(&Attempt) -> Flow);
    /// How often each of these text positions was compared up to step `until`, counting to `most`.
    fn looks(&self, positions: Range<usize>, until: u64, most: u32) -> Vec<u32>;
    /// About `points` pairs of text position and comparisons made before reaching it.
    fn curve(&self, points: usize) -> Vec<(usize, u64)>;
    /// Roughly where the matches found so far are.
    fn match_map(&self) -> MatchMap;
    fn build_steps(&self) -> usize;

    /// What the same search makes on another text, for all matches. Its tables must not depend on the text.
    fn comparisons_on(&self, text: &[Symbol]) -> u64;
}
