//! The `$` at the end of a text that is indexed. Courses write the end marker so, and then no second one is added.

use std::sync::Arc;

use super::{COMPACT_INDEX_LIMIT, Input};
use crate::model::text::{Symbol, Unit};

/// What the last symbol of the given text is to an index.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum GivenMarker {
    #[default]
    None,
    /// It was taken off the text, and the index puts it back as its own end marker.
    TakenOff,
    /// It stays the text's last symbol, for an index that adds no marker. It sorts first.
    Kept,
}

fn dollar() -> Symbol {
    b'$'.symbol()
}

impl Input {
    pub fn ends_with_dollar(&self) -> bool {
        self.text.len().checked_sub(1).is_some_and(|last| self.text.at(last) == dollar())
    }

    pub fn pattern_ends_with_dollar(&self) -> bool {
        self.pattern().last() == Some(&dollar())
    }

    /// For an index that adds no end marker.
    pub fn keep_end_marker(&mut self) {
        if self.ends_with_dollar() {
            self.given_marker = GivenMarker::Kept;
            self.alphabet.sort_first(dollar());
        }
    }

    /// For an index that adds an end marker. The matches stay those of the whole text.
    pub fn take_end_marker_off(&mut self) {
        // A longer text is refused anyway.
        if self.text.len() > COMPACT_INDEX_LIMIT + 1 {
            return;
        }
        if self.ends_with_dollar() {
            let symbols = Vec::from_iter(self.text.symbols());
            let (body, pattern) = (&symbols[..symbols.len() - 1], self.pattern());
            let is_inside = self.pattern_ends_with_dollar() && body.windows(pattern.len()).any(|it| it == pattern);
            // One symbol of the pattern cannot equal both the marker and an ordinary `$`.
            if !(is_inside && symbols.ends_with(pattern)) {
                if self.pattern_ends_with_dollar() && !is_inside {
                    self.patterns[0].pop();
                    self.patterns[0].push(Symbol::END_MARKER);
                }
                self.text = Arc::new(self.text.start(body.len()));
                self.given_marker = GivenMarker::TakenOff;
            }
        }
        self.has_ordinary_dollar = self.text.symbols().chain(self.pattern().iter().copied()).any(|it| it == dollar());
    }

    /// The text as it was given, with any end marker that was taken off.
    pub fn given_text(&self) -> impl Iterator<Item = Symbol> {
        self.text.symbols().chain((self.given_marker == GivenMarker::TakenOff).then_some(Symbol::END_MARKER))
    }

    pub fn spelled_text(&self) -> String {
        self.alphabet.spell_all(self.given_text())
    }

    pub fn given_length(&self) -> usize {
        self.text.len() + usize::from(self.given_marker == GivenMarker::TakenOff)
    }
}
