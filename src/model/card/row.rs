//! What a card says of a row of a table, and how a book lays that row out.

use serde::Deserialize;

use super::{RowKey, Template};
use crate::base::layout::Change;

/// Stands for all rows of a table that has one for each symbol.
pub const SYMBOL_ROWS: &str = "symbols";

pub fn row_name(key: RowKey) -> &'static str {
    match key {
        RowKey::Named(name) => name,
        RowKey::Symbol(_) | RowKey::OtherSymbols => SYMBOL_ROWS,
        RowKey::Prefix(_) => "prefixes",
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct RowCard {
    /// The row's name, or `symbols` for a table with a row for each symbol.
    pub name: String,
    /// Whether only some books have it.
    #[serde(default)]
    pub is_extra: bool,
    /// Whether so few books have it that `check` thinks of it last.
    #[serde(default)]
    pub is_rare: bool,
    pub holds: Holds,
    /// Names it in a sentence, as in `the prefix function`.
    pub called: String,
    /// The definition of its entries. A question on the row states it.
    pub means: Template,
    /// How to work an entry out by hand. It is such a question's first hint.
    pub method: Template,
    /// Introduces the list that explains the whole row in a key.
    pub key: String,
}

/// What a row's entries are. That decides how they are spoken of, and in which other ways a program can give them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Holds {
    /// The length of the border of the pattern up to each index.
    Borders,
    /// For each index, the one at which comparing goes on after a mismatch there.
    Resumptions,
    /// Any other length.
    Lengths,
    /// A shift for each number of symbols that have matched.
    ShiftsAfterPrefixes,
    /// A shift for each index at which a search from the right can mismatch.
    ShiftsAfterSuffixes,
    States,
    /// For each symbol, an index of the pattern.
    Occurrences,
    /// For each symbol, a distance from the pattern's end.
    Distances,
    /// Where suffixes start.
    Positions,
    Bits,
    /// Rows, ranks, counts or hashes.
    Numbers,
    /// Code points.
    Symbols,
}

/// A row as one book has it.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct BookRow {
    /// As in [`RowCard`].
    pub name: String,
    /// Its name on screen and in JSON. A row for a symbol keeps that symbol.
    pub label: Option<Template>,
    /// For its table, if it is the first row there.
    pub title: Option<String>,
    pub corner: Option<String>,
    #[serde(default)]
    pub changes: Vec<Change>,
    /// The head of its first column. By default, the book's first index.
    pub first_column: Option<isize>,
    /// The head under which the pattern's first symbol stands. By default, the book's first index.
    pub pattern_at: Option<isize>,
    /// In place of the card's own.
    pub means: Option<Template>,
    pub method: Option<Template>,
}
