//! KMP as a machine whose state is the number of symbols matched. It reads each text symbol exactly
//! once, so n comparisons always; the price is the table.
//!
//! Source: the algs4 and COS 423 lectures, which have the same loop. We depart from them as follows.
//! `--all` goes on from the restart state after a match. And the loop reports the alignment i − j
//! whenever it changes, so that the automaton can be compared with the other searches.

use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, Comparison, DONE, Flow, MORE, Probe, Search};

pub trait Transitions: Send + Sync + 'static {
    fn next(&self, state: usize, symbol: Symbol) -> usize;
}

pub struct Automaton<T> {
    pub transitions: T,
    pub pattern: Vec<Symbol>,
    /// The state after a match: the whole pattern's longest border.
    pub restart: usize,
}

#[derive(Clone, Copy)]
pub struct Head {
    pub read: usize,
    pub state: usize,
    /// Whether the last symbol changed the alignment, which is `read − state`.
    moved: bool,
}

#[derive(Clone, Copy)]
pub struct Transition {
    pub from: usize,
    pub to: usize,
}

/// The automaton builds itself: `restart` is the state that the pattern without its first symbol
/// reaches, and state `j` fails as that state does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StateStep {
    Begin,
    Mismatches { j: usize, restart: usize },
    MatchEdge { j: usize, restart: usize },
    MoveRestart { j: usize, from: usize, to: usize },
}

impl<T: Transitions> Automaton<T> {
    /// Also from the accepting state, which goes on as the restart state does.
    pub fn next(&self, state: usize, symbol: Symbol) -> usize {
        self.transitions.next(if state == self.pattern.len() { self.restart } else { state }, symbol)
    }
}

impl<T: Transitions> Search for Automaton<T> {
    type State = Head;
    type Note = Transition;
    type BuildStep = StateStep;

    fn start(&self, from: usize) -> Head {
        Head { read: from, state: 0, moved: true }
    }

    fn position(&self, head: &Head) -> usize {
        head.read - head.state
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], head: &mut Head, probe: &mut impl Probe<Transition>) -> Flow {
        // Invariant: j is the length of the longest suffix of what was read that is a proper prefix of
        // the pattern.
        let Head { read: i, state: j, moved } = *head;
        let Some(c) = text.get(i).map(|unit| unit.symbol()) else { return DONE };
        probe.report_if(moved, Action::Align { at: i - j, known: j }, None);
        let mut edge = Transition { from: j, to: self.transitions.next(j, c) };
        probe.report(Action::Compare(Comparison { text: i, pattern: j, equal: edge.to == j + 1 }), Some(edge));
        if edge.to == self.pattern.len() {
            probe.found(i - j, self.pattern.len())?;
            edge = Transition { from: edge.to, to: self.restart };
        }
        let shift = j + 1 - edge.to;
        probe.report_if(shift > 0, Action::Shift(shift), Some(edge));
        *head = Head { read: i + 1, state: edge.to, moved: shift > 0 };
        MORE
    }
}
