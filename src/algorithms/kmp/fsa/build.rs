//! The KMP automaton for two symbols. A mismatch then tells which symbol was read, so one row of
//! states is the whole table.
//!
//! Source: the COS 423 lecture, whose construction this follows step for step.

use std::hint::select_unpredictable;

use crate::algorithms::kmp::automaton::search::{Automaton, StateStep, Transitions};
use crate::algorithms::kmp::limits;
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

pub struct Fsa {
    pattern: Vec<Symbol>,
    /// The state after a mismatch in each state.
    pub next: Vec<usize>,
}

impl Transitions for Fsa {
    #[inline(always)]
    fn next(&self, state: usize, symbol: Symbol) -> usize {
        // With two symbols, a branch would be guessed wrong half of the time.
        select_unpredictable(symbol == self.pattern[state], state + 1, self.next[state])
    }
}

pub fn automaton(input: &Input, log: &mut BuildLog<StateStep>) -> Result<Automaton<Fsa>> {
    limits::check_two_symbols(input)?;
    let pattern = input.pattern().to_vec();
    let mut next = vec![0; pattern.len()];
    log.wrote(next.len());
    log.push(StateStep::Begin);
    // Invariant: x is the state that pattern[1..j] leads to. The lecture calls it X.
    let mut x = 0;
    for j in 1..pattern.len() {
        let restart = x;
        if log.compare(pattern[x], pattern[j]) {
            next[j] = next[x];
            x += 1;
        } else {
            next[j] = x + 1;
            x = next[x];
        }
        log.push(StateStep::Mismatches { j, restart });
        log.push(StateStep::MoveRestart { j, from: restart, to: x });
    }
    Ok(Automaton { transitions: Fsa { pattern: pattern.clone(), next }, pattern, restart: x })
}
