//! The names by which a card, or a lesson, refers to what the engine does.
//!
//! Lesson files use these names, so a name and its meaning may never change.

use itertools::Itertools;

use crate::base::english::list;
use crate::base::error::Error;
use crate::model::text::Symbol;

/// A kind of step. A line of pseudocode lists the kinds at which it is lit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tag(&'static str);

/// A number that the engine knows at a step. A notation gives it a letter, such as `i`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Quantity {
    name: &'static str,
    /// Whether it still has a meaning once the search has ended.
    pub is_constant: bool,
    /// The string on which a large screen draws it as a pointer.
    pub indexes: Option<Indexed>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Indexed {
    /// The text. While a table is built, the pattern takes its part.
    Text,
    Pattern,
    /// The pattern, counted back from its last index.
    PatternFromEnd,
    /// The copy that is shifted along the pattern while a table is built.
    Copy,
}

/// A row of a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RowKey {
    /// By its name in JSON. A notation may give it another on screen.
    Named(&'static str),
    /// In a table with a row for each symbol of the pattern.
    Symbol(Symbol),
    /// In such a table, the row that all other symbols share.
    OtherSymbols,
    /// In a table that the search fills: the row for the pattern's prefix of this length.
    Prefix(usize),
}

impl RowKey {
    /// The row that only repeats the pattern.
    pub const PATTERN: Self = Self::Named("pattern");
    /// The hash of each window.
    pub const HASH: Self = Self::Named("hash");
}

/// The tags, quantities and rows of an algorithm, or of a part that several share.
#[derive(Debug, Clone, Copy)]
pub struct Vocabulary {
    pub tags: &'static [Tag],
    pub quantities: &'static [Quantity],
    pub rows: &'static [RowKey],
}

/// A name that a card or a notation uses, and that the algorithm does not have.
pub struct UnknownName {
    pub name: String,
    pub error: Error,
}

impl UnknownName {
    /// `lead` begins the cause, as in `there is no row`.
    pub(super) fn new<'a>(lead: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let remedy = format!("use {}", list(known.into_iter().unique(), "or"));
        Self { name: name.into(), error: Error::new(format!("{lead} '{name}'"), remedy) }
    }
}

impl Tag {
    /// Before the first step.
    pub const START: Self = Self("start");
    /// The pattern takes a new alignment.
    pub const ALIGN: Self = Self("align");
    /// A comparison of two equal symbols.
    pub const EQUAL: Self = Self("equal");
    /// A mismatch.
    pub const DIFFER: Self = Self("differ");
    /// A window's hash is checked against the pattern's.
    pub const HASH: Self = Self("hash");
    /// A match is reported.
    pub const MATCH: Self = Self("match");
    /// The pattern shifts.
    pub const SHIFT: Self = Self("shift");
    /// After the last step.
    pub const END: Self = Self("end");
    /// The pattern shifts after a match.
    pub const AGAIN: Self = Self("again");
    /// The search moves on by one symbol, because nothing matched.
    pub const STEP: Self = Self("step");
    /// A lead-in that says what is built next, and why.
    pub const IDEA: Self = Self("idea");
    /// Building begins.
    pub const BEGIN: Self = Self("begin");
    /// A table is filled with its default entry.
    pub const FILL: Self = Self("fill");
    /// An entry of a table is set.
    pub const SET: Self = Self("set");

    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    pub fn name(self) -> &'static str {
        self.0
    }
}

impl Quantity {
    /// The pattern's length.
    pub const M: Self = Self::constant("m");
    /// The text's length.
    pub const N: Self = Self::constant("n");
    /// The text index under the pattern's first symbol.
    pub const START: Self = Self::in_text("start");
    /// The text index under the pattern's last symbol.
    pub const END: Self = Self::in_text("end");
    /// The text index just after the window.
    pub const PAST: Self = Self::in_text("past");
    /// How many symbols were known to match when this attempt began.
    pub const KNOWN: Self = Self::variable("known");
    /// The pattern index, in a search from left to right.
    pub const AHEAD: Self = Self::in_pattern("ahead");
    /// The pattern index of the latest comparison, or of the next one if there was none yet.
    pub const TESTED: Self = Self::in_pattern("tested");
    /// The text index, in a search from left to right.
    pub const POINTER: Self = Self::in_text("pointer");
    /// The pattern index, in a search from right to left.
    pub const BACK: Self = Self::in_pattern("back");
    /// How many symbols have matched, in a search from right to left.
    pub const SUFFIX: Self = Self::from_patterns_end("suffix");
    /// The pattern index that building has reached.
    pub const PLACE: Self = Self::in_pattern("place");

    pub const fn variable(name: &'static str) -> Self {
        Self { name, is_constant: false, indexes: None }
    }

    pub const fn in_text(name: &'static str) -> Self {
        Self { indexes: Some(Indexed::Text), ..Self::variable(name) }
    }

    pub const fn in_pattern(name: &'static str) -> Self {
        Self { indexes: Some(Indexed::Pattern), ..Self::variable(name) }
    }

    pub const fn in_copy(name: &'static str) -> Self {
        Self { indexes: Some(Indexed::Copy), ..Self::variable(name) }
    }

    const fn from_patterns_end(name: &'static str) -> Self {
        Self { indexes: Some(Indexed::PatternFromEnd), ..Self::variable(name) }
    }

    pub const fn constant(name: &'static str) -> Self {
        Self { is_constant: true, ..Self::variable(name) }
    }

    pub fn name(self) -> &'static str {
        self.name
    }
}

impl Vocabulary {
    /// What every algorithm may use without declaring it.
    pub const SHARED: Self = Self {
        tags: &[
            Tag::START,
            Tag::ALIGN,
            Tag::EQUAL,
            Tag::DIFFER,
            Tag::HASH,
            Tag::MATCH,
            Tag::SHIFT,
            Tag::END,
            Tag::AGAIN,
            Tag::STEP,
            Tag::IDEA,
            Tag::BEGIN,
            Tag::FILL,
            Tag::SET,
        ],
        quantities: &[
            Quantity::M,
            Quantity::N,
            Quantity::START,
            Quantity::END,
            Quantity::PAST,
            Quantity::KNOWN,
            Quantity::AHEAD,
            Quantity::TESTED,
            Quantity::POINTER,
            Quantity::BACK,
            Quantity::SUFFIX,
            Quantity::PLACE,
        ],
        rows: &[RowKey::PATTERN, RowKey::HASH],
    };
}

/// Declares an algorithm's own `tag::NAME`s, `quantity::NAME`s and `row::NAME`s, and the `VOCABULARY`
/// that lists them.
macro_rules! vocabulary {
    (
        $(tags { $($tag:ident = $tag_name:literal),+ })?
        $(quantities { $($quantity:ident = $make:ident($quantity_name:literal)),+ })?
        $(rows { $($row:ident = $row_name:literal),+ })?
    ) => {
        $(pub mod tag {
            $(pub const $tag: $crate::model::card::Tag = $crate::model::card::Tag::new($tag_name);)+
        })?
        $(pub mod quantity {
            $(pub const $quantity: $crate::model::card::Quantity = $crate::model::card::Quantity::$make($quantity_name);)+
        })?
        $(pub mod row {
            $(pub const $row: $crate::model::card::RowKey = $crate::model::card::RowKey::Named($row_name);)+
        })?

        pub const VOCABULARY: $crate::model::card::Vocabulary = $crate::model::card::Vocabulary {
            tags: &[$($(tag::$tag),+)?],
            quantities: &[$($(quantity::$quantity),+)?],
            rows: &[$($(row::$row),+)?],
        };
    };
}

pub(crate) use vocabulary;
