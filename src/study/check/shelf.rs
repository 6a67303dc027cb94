//! The tables that a student may mean, by the algorithms, the notation and the labels that they give.

use std::sync::Arc;

use super::known::{KnownTable, makers_of_tables};
use super::printed::{Label, number_in, spellings};
use super::reading::{Reading, readings};
use super::typed::Parsing;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::{Book, Holds, SearchShape};
use crate::model::input::{Pattern, Query};
use crate::model::text::Text;

/// How much the student has said of what their table is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    Nothing,
    Algorithm,
    /// By a label or a notation.
    Table,
}

#[derive(Clone)]
pub struct Shelf<'a> {
    /// Its text is empty if none was given.
    pub query: Query,
    /// What an index may be of.
    pub strings: Vec<&'a str>,
    /// Empty for all.
    pub named: Vec<Algorithm>,
    /// With one, only its layouts count.
    pub book: Option<&'a Book>,
    pub books: &'a Books,
}

impl Shelf<'_> {
    fn queries(&self, algorithm: Algorithm) -> Vec<Query> {
        let (card, options) = (algorithm.card(), self.query.options.clone());
        if card.shape.is_of_an_index() {
            // An index's tables are the same for every pattern. But one that ends in `$` may change what the marker is.
            let query = |&string: &&str| {
                let pattern = string.trim_end_matches('$');
                let patterns = vec![Pattern::from(if pattern.is_empty() { "a" } else { pattern })];
                Query { patterns, text: Text::new(string).into(), options: options.clone() }
            };
            return self.strings.iter().map(query).collect();
        }
        let text = if card.shape == SearchShape::Hashes { Arc::clone(&self.query.text) } else { Text::new("").into() };
        vec![Query { text, ..self.query.clone() }]
    }

    fn tables_of(&self, algorithm: Algorithm) -> Result<Vec<Arc<KnownTable>>> {
        let mut tables = Vec::new();
        for query in self.queries(algorithm) {
            tables.extend(match self.book {
                Some(book) => KnownTable::in_notation(algorithm, &query, book)?,
                None => KnownTable::of(algorithm, &query, self.books)?,
            });
            // A notation says nothing of side tables. So they count where they cannot be mixed up with its own.
            let is_apart = |side: &KnownTable| {
                side.layouts().needs_label || side.holds == Holds::Symbols || !algorithm.card().has_rows()
            };
            let sides = KnownTable::sides(algorithm, &query, self.books)?;
            tables.extend(sides.into_iter().filter(|side| self.book.is_none() || is_apart(side)));
        }
        Ok(tables.into_iter().map(Arc::new).collect())
    }

    fn unnamed(&self) -> Vec<Algorithm> {
        let mut makers = makers_of_tables(self.query.patterns.len());
        makers.retain(|it| self.book.is_none_or(|book| it.is_written_in(book)));
        makers
    }

    /// Those of the algorithms that are named, or else of all.
    pub fn tables(&self) -> Result<Vec<Arc<KnownTable>>> {
        if self.named.is_empty() {
            return Ok(self.unnamed().into_iter().flat_map(|it| self.tables_of(it).unwrap_or_default()).collect());
        }
        let tables = self.named.iter().map(|&it| self.tables_of(it)).collect::<Result<Vec<_>>>()?.concat();
        if tables.is_empty() {
            let cause = format!("{} has no table of numbers to check", list(&self.named, "or"));
            return Err(Error::new(cause, "leave -a out to try them all"));
        }
        Ok(tables)
    }

    /// Whether the algorithms that are named have a table with this label.
    pub fn expects(&self, label: &Label) -> bool {
        self.named.is_empty() || self.named.iter().any(|&it| label.goes_with(it))
    }

    /// The readings of the table that the label names.
    pub fn under_label(&self, name: &str, label: &Label, parsings: &[Arc<Parsing>]) -> Vec<Reading> {
        let mut makers = Vec::from_iter(label.makers());
        if self.named.iter().any(|it| makers.contains(it)) {
            makers.retain(|it| self.named.contains(it));
        } else if self.book.is_some() {
            makers.retain(|it| self.named.is_empty() && self.unnamed().contains(it));
        } else if makers.iter().any(|it| !it.card().is_checked_only_by_name) {
            makers.retain(|it| !it.card().is_checked_only_by_name);
        }
        let mut tables = Vec::from_iter(makers.into_iter().flat_map(|it| self.tables_of(it).unwrap_or_default()));
        // `rank4` means the round of that name, if there is one.
        let number = |name: &str| spellings(name).first().and_then(|it| Some(number_in(it)?.1));
        if number(name).is_some() && tables.iter().any(|table| number(&table.name) == number(name)) {
            tables.retain(|table| number(&table.name) == number(name));
        }
        let mut all =
            Vec::from_iter(tables.iter().flat_map(|table| readings(table, table.printed_variants(), parsings)));
        all.retain(|reading| label.allows(&reading.table.id, &reading.changes));
        all
    }

    pub fn naming(&self) -> Naming {
        match (self.book, self.named.is_empty()) {
            (Some(_), _) => Naming::Table,
            (None, false) => Naming::Algorithm,
            (None, true) => Naming::Nothing,
        }
    }
}
