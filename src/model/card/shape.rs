//! What an algorithm can do, as two small types: how it searches, and in what.

use serde::Deserialize;

use crate::model::input::Pattern;

/// How a search moves. Each shape has steps of its own.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SearchShape {
    /// It aligns the pattern, compares, and shifts. A student does just that by hand.
    #[default]
    Slides,
    /// It checks each window's hash, and compares only after a hit.
    Hashes,
    /// A machine reads the text symbol by symbol. Its state tells where the pattern stands.
    Reads,
    /// It compares the pattern with the middle one of the sorted suffixes that are left. Nothing shifts.
    Bisects,
    /// It follows the pattern down an index, and never reads the text. Nothing is aligned.
    Descends,
    /// It fills a table, with a column for each text symbol. A match may have errors, and is known by its end.
    Fills,
    /// It tests a block of alignments at once, and compares only at those that pass. An attempt is a whole block.
    Filters,
}

/// What an algorithm searches in, and for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    #[default]
    Text,
    Patterns,
    Words,
    Grid,
}

impl SearchShape {
    /// Whether the text is prepared, and not the pattern.
    pub fn is_of_an_index(self) -> bool {
        matches!(self, Self::Bisects | Self::Descends)
    }

    pub fn has_tables_of_the_text(self) -> bool {
        self.is_of_an_index() || self == Self::Fills
    }
}

impl Subject {
    pub fn for_patterns(count: usize) -> Self {
        if count > 1 { Self::Patterns } else { Self::Text }
    }

    pub fn takes_a_set(self) -> bool {
        self == Self::Patterns
    }

    /// Whether a match is a stretch of one line of text.
    pub fn is_one_line(self) -> bool {
        matches!(self, Self::Text | Self::Patterns)
    }

    /// What the start of a search is counted in.
    pub fn unit(self) -> &'static str {
        match self {
            Self::Text | Self::Patterns => "position",
            Self::Words => "word",
            Self::Grid => "row",
        }
    }

    /// What is typed into one field. In a set, each line is a pattern.
    pub fn patterns_in(self, typed: &str) -> Vec<Pattern> {
        if self.takes_a_set() { Pattern::one_a_line(typed) } else { vec![typed.into()] }
    }
}
