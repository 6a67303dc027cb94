//! The inputs that a member of this family refuses.

use crate::base::english::{grouped, some_of};
use crate::base::error::{Error, Result};
use crate::model::input::Input;
use crate::model::text::Symbol;

/// The plain construction records a step for each of its up to m²/2 comparisons.
const PLAIN_LIMIT: usize = 1_000;
const CELL_LIMIT: usize = 1_000_000;

pub fn check_plain_construction(pattern: &[Symbol]) -> Result<()> {
    if pattern.len() <= PLAIN_LIMIT {
        return Ok(());
    }
    let cause = format!("the limit for --build plain is {} symbols of pattern", grouped(PLAIN_LIMIT));
    Err(Error::new(cause, "use --build fast"))
}

pub fn check_dfa_size(cells: usize) -> Result<()> {
    if cells <= CELL_LIMIT {
        return Ok(());
    }
    let cause = format!("the automaton needs {} cells, and the limit is {}", grouped(cells), grouped(CELL_LIMIT));
    Err(Error::new(cause, "use kmp, whose table has one cell for each pattern symbol"))
}

pub fn check_two_symbols(input: &Input) -> Result<()> {
    let symbols = input.alphabet.sorted(input.text.distinct().into_iter().chain(input.pattern().iter().copied()));
    if symbols.len() <= 2 {
        return Ok(());
    }
    let shown = symbols.iter().map(|&symbol| format!("'{}'", input.alphabet.show(symbol)));
    let shown = some_of(shown, symbols.len(), 3);
    let cause = format!("a one-row automaton is right for two symbols only, and here are {shown}");
    Err(Error::new(cause, "use kmp-dfa, which takes any alphabet"))
}
