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
    /// For the book of a course that is known only by its path: the flag that names that course.
    course_flag: Option<Arc<str>>,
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
        Self { id: id.into(), by_algorithm: Arc::new(notations.into_iter().collect()), course_flag: None }
    }

    /// It takes from the `base` what it does not write itself.
    pub fn based_on(self, base: &Self) -> Self {
        let both = base.by_algorithm.iter().chain(&*self.by_algorithm);
        Self { by_algorithm: Arc::new(both.map(|(&id, it)| (id, Arc::clone(it))).collect()), ..self }
    }

    pub fn named_by(self, course_flag: &str) -> Self {
        Self { course_flag: Some(course_flag.into()), ..self }
    }

    /// What asks for it on the command line.
    pub fn flag(&self) -> String {
        self.course_flag.as_deref().map_or_else(|| format!("--notation {self}"), str::to_owned)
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
