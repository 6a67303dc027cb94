//! The full KMP automaton: a next state for every state and symbol, in R·M space.
//!
//! Source: the DFA of Sedgewick and Wayne, Algorithms, as the algs4 lecture has it. We depart from it
//! in that the symbols that are not in the pattern share one row.

use crate::algorithms::kmp::automaton::search::{Automaton, StateStep, Transitions};
use crate::algorithms::kmp::limits;
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

pub struct Dfa {
    /// The pattern's symbols, in order. Each has a row, and all others share one more.
    pub symbols: Vec<Symbol>,
    /// For each symbol of the alphabet, where its row starts in `cells`.
    row_start: Vec<u32>,
    cells: Vec<u16>,
}

impl Transitions for Dfa {
    #[inline(always)]
    fn next(&self, state: usize, symbol: Symbol) -> usize {
        self.cells[self.row_start[symbol.index()] as usize + state].into()
    }
}

pub fn automaton(input: &Input, log: &mut BuildLog<StateStep>) -> Result<Automaton<Dfa>> {
    let pattern = input.pattern().to_vec();
    let m = pattern.len();
    let symbols = input.alphabet.sorted(pattern.iter().copied());
    let size = (symbols.len() + 1) * m;
    limits::check_dfa_size(size)?;
    let mut row_start = vec![(size - m) as u32; input.alphabet.size()];
    for (row, symbol) in symbols.iter().enumerate() {
        row_start[symbol.index()] = (row * m) as u32;
    }
    let mut dfa = Dfa { symbols, row_start, cells: vec![0; size] };
    log.wrote(size);

    dfa.cells[dfa.row_start[pattern[0].index()] as usize] = 1;
    log.push(StateStep::Begin);
    // Invariant: x is the state that pattern[1..j] leads to. Books call it the restart state X.
    let mut x = 0;
    for (j, &c) in pattern.iter().enumerate().skip(1) {
        // On a mismatch, state j goes where state x goes.
        for row in dfa.cells.chunks_mut(m) {
            row[j] = row[x];
        }
        log.push(StateStep::Mismatches { j, restart: x });
        dfa.cells[dfa.row_start[c.index()] as usize + j] = j as u16 + 1;
        log.push(StateStep::MatchEdge { j, restart: x });
        let from = x;
        x = dfa.next(x, c);
        log.push(StateStep::MoveRestart { j, from, to: x });
    }
    Ok(Automaton { transitions: dfa, pattern, restart: x })
}
