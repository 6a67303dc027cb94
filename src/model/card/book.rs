//! Whose way of writing is in force.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::{Card, Notation};

/// The notations of one textbook or one lecture course, which `--notation` names. It prints as its id, and a clone
/// is cheap.
#[derive(Debug, Clone)]
pub struct Book {
    id: Arc<str>,
    by_algorithm: Arc<BTreeMap<&'static str, Arc<Notation>>>,
}

/// How a run is written. It changes no attempt, and no count of the search.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct DisplayOptions {
    pub book: Option<Book>,
    pub one_based: bool,
}

impl Book {
    /// Each notation comes with its algorithm's id.
    pub fn new(id: &str, notations: impl IntoIterator<Item = (&'static str, Arc<Notation>)>) -> Self {
        Self { id: id.into(), by_algorithm: Arc::new(notations.into_iter().collect()) }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    /// `None` if it does not write this algorithm.
    pub fn notation(&self, card: &Card) -> Option<&Notation> {
        self.by_algorithm.get(card.id).map(Arc::as_ref)
    }
}

impl PartialEq for Book {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Book {}

impl fmt::Display for Book {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.id)
    }
}

impl DisplayOptions {
    pub const USUAL: &Self = &Self { book: None, one_based: false };

    pub fn in_book(book: Option<&Book>) -> Self {
        Self { book: book.cloned(), one_based: false }
    }

    /// `None` without a book, or if the book does not write this algorithm.
    pub fn books_notation(&self, card: &Card) -> Option<&Notation> {
        self.book.as_ref()?.notation(card)
    }

    pub fn notation<'a>(&'a self, card: &'a Card) -> &'a Notation {
        self.books_notation(card).unwrap_or(card.usual_notation())
    }

    /// A book that does not write the building out gets the usual notation for it.
    pub fn building_notation<'a>(&'a self, card: &'a Card) -> &'a Notation {
        self.books_notation(card).filter(|notation| notation.build.is_some()).unwrap_or(card.usual_notation())
    }
}
