//! A blank line is no row of a grid.

use crate::model::text::{Alphabet, Symbol};

/// The rows, with a newline between each two.
pub fn without_blank_lines(symbols: &[Symbol], alphabet: &Alphabet) -> Vec<Symbol> {
    let is_space = |&symbol: &Symbol| alphabet.is_white_space(symbol);
    let lines = Vec::from_iter(symbols.split(|&symbol| symbol == Symbol::NEWLINE).filter(|line| !line.is_empty()));
    let written = Vec::from_iter(lines.iter().copied().filter(|line| !line.iter().all(is_space)));
    let Some(first) = written.first() else { return lines.join(&Symbol::NEWLINE) };
    // In a picture whose cells may be spaces, a whole row may be.
    let is_picture = written.iter().any(|line| line.iter().any(is_space));
    let is_row = |line: &&[Symbol]| !line.iter().all(is_space) || is_picture && line.len() == first.len();
    Vec::from_iter(lines.iter().copied().filter(is_row)).join(&Symbol::NEWLINE)
}
