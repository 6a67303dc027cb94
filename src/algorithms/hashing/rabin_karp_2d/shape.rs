//! A text as a grid, whose rows are its lines.

use super::limits;
use crate::base::error::Result;
use crate::model::text::Symbol;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GridSize {
    pub rows: usize,
    pub columns: usize,
}

impl GridSize {
    /// `name` says in an error whether these symbols are the pattern or the text.
    pub fn of(symbols: &[Symbol], name: &str) -> Result<Self> {
        let widths: Vec<usize> = symbols.split(|&symbol| symbol == Symbol::NEWLINE).map(<[_]>::len).collect();
        limits::check_equal_widths(&widths, name)?;
        Ok(Self { rows: widths.len(), columns: widths[0] })
    }

    /// The position in the text, whose rows end in a newline each.
    pub fn position(self, row: usize, column: usize) -> usize {
        row * (self.columns + 1) + column
    }

    pub fn cell(self, position: usize) -> (usize, usize) {
        (position / (self.columns + 1), position % (self.columns + 1))
    }
}
