//! One course's way of writing an algorithm: its listings, and its names for the engine's quantities.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

use super::listing::Listing;
use super::names::UnknownName;
use super::row::{BookRow, SYMBOL_ROWS, row_name};
use super::{RowKey, Tag, Vocabulary};
use crate::model::input::{Extra, Switch, Switches};

const ONE_MORE: &str = "+1";

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Notation {
    /// The id of its book. The usual notation may be in none.
    pub course: Option<String>,
    /// The id of the algorithm whose name this course gives to this one, as a lecture calls its automaton KMP.
    pub stands_for: Option<String>,
    /// The switches under which the course runs it, where those are not the usual ones.
    #[serde(default)]
    pub switches: Switches,
    #[serde(default)]
    pub strings: Strings,
    /// Whether its lecture gives numbers to the cases of a shift.
    #[serde(default)]
    pub numbers_cases: bool,
    /// Its names for rows of tables.
    #[serde(default)]
    pub names: BTreeMap<String, String>,
    /// 1 for a book that counts indexes and positions from 1.
    #[serde(default)]
    pub first_index: usize,
    #[serde(default)]
    pub extras: Vec<Extra>,
    /// The rows that it lays out in its own way.
    #[serde(default, rename = "row")]
    pub rows: Vec<Arc<BookRow>>,
    /// Words of the form `letter=quantity`, or just `quantity`. With `+1` after it, the letter is 1 more.
    variables: String,
    /// For the names in its listings that the glossary does not have, or has in another sense.
    #[serde(default)]
    pub meanings: BTreeMap<String, String>,
    pub search: Listing,
    pub build: Option<Listing>,
}

/// What the pseudocode calls the text and the pattern.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Strings {
    pub text: String,
    pub pattern: String,
}

impl Default for Strings {
    fn default() -> Self {
        Self { text: "T".into(), pattern: "P".into() }
    }
}

impl Notation {
    /// Each variable's letter, and the name of the quantity that it stands for.
    pub fn variables(&self) -> impl Iterator<Item = (&str, &str)> {
        let words = self.variables.split_whitespace().map(|word| word.trim_end_matches(ONE_MORE));
        words.map(|word| word.split_once('=').unwrap_or((word, word)))
    }

    /// How much more a letter is than its quantity.
    pub fn offset(&self, letter: &str, quantity: &str) -> usize {
        self.variables.split_whitespace().any(|word| word == format!("{letter}={quantity}{ONE_MORE}")).into()
    }

    pub fn row(&self, key: RowKey) -> Option<&Arc<BookRow>> {
        self.rows.iter().find(|row| row.name == row_name(key))
    }

    /// Refuses a name that the algorithm does not have, which would otherwise just not be shown.
    pub(super) fn check(&self, vocabulary: &[Vocabulary], switches: &[Switch]) -> Result<(), UnknownName> {
        let parts = Vec::from_iter(vocabulary.iter().chain([&Vocabulary::SHARED]));
        let quantities = Vec::from_iter(parts.iter().flat_map(|part| part.quantities).map(|it| it.name()));
        if let Some((_, name)) = self.variables().find(|(_, name)| !quantities.contains(name)) {
            return Err(UnknownName::new("there is no quantity", name, quantities));
        }
        let rows = parts.iter().flat_map(|part| part.rows).map(|&row| row_name(row));
        let rows = Vec::from_iter(rows.chain([SYMBOL_ROWS]));
        let mut named = self.names.keys().chain(self.rows.iter().map(|row| &row.name));
        if let Some(name) = named.find(|name| !rows.contains(&name.as_str())) {
            return Err(UnknownName::new("there is no row", name, rows));
        }
        for template in self.rows.iter().flat_map(|row| [&row.label, &row.means, &row.method]).flatten() {
            template.check(switches)?;
        }
        let tags: Vec<Tag> = parts.iter().flat_map(|part| part.tags).copied().collect();
        self.build.iter().chain([&self.search]).try_for_each(|listing| listing.check(&tags, switches))
    }
}
