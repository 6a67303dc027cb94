//! What an algorithm tells the one who watches it.

use std::ops::ControlFlow;

use serde::Deserialize;

use crate::model::input::Matching;
use crate::model::text::{Symbol, Unit};

pub type Flow = ControlFlow<()>;
pub const MORE: Flow = ControlFlow::Continue(());
pub const DONE: Flow = ControlFlow::Break(());

/// One test of a text symbol against a pattern symbol, by their positions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Comparison {
    pub text: usize,
    pub pattern: usize,
    pub equal: bool,
}

/// One step down an index, by the pattern's symbol with this index. It is at no position of the text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Descent {
    pub pattern: usize,
    /// Whether the index has a way on by that symbol.
    pub goes_on: bool,
}

/// A reported match.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hit {
    /// Where it starts. A search with errors knows only where a match ends, so its hit is that one symbol.
    pub at: usize,
    /// In symbols.
    pub length: usize,
    /// Which of several patterns it is.
    pub pattern: usize,
    pub errors: usize,
}

impl Hit {
    pub fn exact(at: usize, length: usize) -> Self {
        Self { at, length, pattern: 0, errors: 0 }
    }
}

/// What one step of a search does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// Before the first step. The timeline adds it.
    Start,
    /// A new attempt, of which the first `known` symbols match without being compared.
    Align {
        at: usize,
        known: usize,
    },
    Compare(Comparison),
    /// A search of an index starts at its top. It counts as the one attempt.
    Enter,
    /// It counts as a comparison.
    Descend(Descent),
    /// A table's column for this text position begins. It counts as an attempt.
    Column(usize),
    /// The block of alignments from this text position on begins. It counts as an attempt.
    Block(usize),
    /// One symbol of the pattern is tested against all lanes of the block at once.
    TestLanes,
    /// The window's hash is checked against the pattern's.
    Hash {
        value: u128,
        equal: bool,
    },
    Match(Hit),
    Shift(usize),
    /// A step of the algorithm's own, told by its note.
    Other,
    /// After the last step. The timeline adds it.
    End,
}

impl Action {
    /// The text position of the attempt that it begins.
    pub fn begins_attempt_at(self) -> Option<usize> {
        match self {
            Self::Align { at, .. } | Self::Column(at) | Self::Block(at) => Some(at),
            _ => None,
        }
    }
}

/// Something that only some algorithms count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "lowercase")]
pub enum Tally {
    #[strum(serialize = "hash checks")]
    HashChecks,
    Spurious,
    Backups,
    Restarts,
    #[strum(serialize = "vector tests")]
    VectorTests,
}

pub trait Probe<Note> {
    /// Takes one step, if it `happened`. The condition is an argument so that a counting probe can
    /// add it up without a branch.
    fn report_if(&mut self, happened: bool, action: Action, note: Option<Note>);

    /// Counts something as part of the next step.
    fn tally(&mut self, tally: Tally);

    /// Whether the search goes on after a match.
    fn after_match(&self) -> Flow;

    #[inline(always)]
    fn report(&mut self, action: Action, note: Option<Note>) {
        self.report_if(true, action, note);
    }

    #[inline(always)]
    fn align(&mut self, at: usize, known: usize) {
        self.report(Action::Align { at, known }, None);
    }

    /// Whether `text[i]` equals `pattern[j]`.
    #[inline(always)]
    fn compare<U: Unit>(&mut self, text: &[U], i: usize, pattern: &[Symbol], j: usize) -> bool {
        let equal = text[i].symbol() == pattern[j];
        self.report(Action::Compare(Comparison { text: i, pattern: j, equal }), None);
        equal
    }

    /// As [`compare`](Self::compare), for a pattern that may have wildcards.
    #[inline(always)]
    fn compare_by<U: Unit>(&mut self, matching: Matching, text: &[U], i: usize, pattern: &[Symbol], j: usize) -> bool {
        let equal = matching.agrees(text[i].symbol(), pattern[j]);
        self.report(Action::Compare(Comparison { text: i, pattern: j, equal }), None);
        equal
    }

    /// Whether a window's hash equals the pattern's.
    #[inline(always)]
    fn compare_hashes(&mut self, window: u128, pattern: u128) -> bool {
        self.report(Action::Hash { value: window, equal: window == pattern }, None);
        window == pattern
    }

    #[inline(always)]
    fn found(&mut self, at: usize, length: usize) -> Flow {
        self.report(Action::Match(Hit::exact(at, length)), None);
        self.after_match()
    }

    #[inline(always)]
    fn shift(&mut self, by: usize, why: Note) {
        self.report(Action::Shift(by), Some(why));
    }

    #[inline(always)]
    fn note(&mut self, note: Note) {
        self.report(Action::Other, Some(note));
    }
}
