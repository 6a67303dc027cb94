//! When a symbol of the text matches a symbol of the pattern.

use crate::model::text::Symbol;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Matching {
    /// In the pattern, it matches any symbol.
    pub wildcard: Option<Symbol>,
    /// What stands between two records of a sequence file. No match may reach across it.
    pub barrier: Option<Symbol>,
}

impl Matching {
    #[inline(always)]
    pub fn agrees(self, in_text: Symbol, in_pattern: Symbol) -> bool {
        // Not `||`, since a branch on the first test would be hard to guess.
        (in_text == in_pattern) | (self.is_wildcard(in_pattern) && Some(in_text) != self.barrier)
    }

    #[inline(always)]
    pub fn is_wildcard(self, in_pattern: Symbol) -> bool {
        Some(in_pattern) == self.wildcard
    }
}
