//! The books whose notations can be asked for.

use std::sync::Arc;

use itertools::Itertools;

use super::Algorithm;
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::{Book, Notation};

/// A clone is cheap.
#[derive(Debug, Clone)]
pub struct Books {
    /// Each algorithm with each book that writes it, in the order in which the notations were given.
    written: Arc<[(Algorithm, Book)]>,
}

impl Books {
    /// Gathers the cards' notations by the book that each one names.
    pub fn built_in() -> Self {
        let of_card = |algorithm: Algorithm| algorithm.card().notations().iter().map(move |it| (algorithm, it));
        let notations = Vec::from_iter(Algorithm::all().flat_map(of_card));
        let book_named = |id: &str| {
            let own = notations.iter().filter(|(_, notation)| notation.course.as_deref() == Some(id));
            Book::new(id, own.map(|(algorithm, notation)| (algorithm.id(), Arc::clone(notation))))
        };
        let mut written = Vec::new();
        for (algorithm, notation) in &notations {
            if let Some(id) = &notation.course {
                written.push((*algorithm, book_named(id)));
            }
        }
        Self { written: written.into() }
    }

    /// With one more, in place of any that has its id.
    pub fn with(&self, book: &Book) -> Self {
        let others = self.written.iter().filter(|(_, other)| other != book).cloned();
        let own = Algorithm::all().filter(|it| it.is_written_in(book)).map(|algorithm| (algorithm, book.clone()));
        Self { written: others.chain(own).collect() }
    }

    /// In the order of their ids.
    pub fn all(&self) -> Vec<&Book> {
        self.written.iter().map(|(_, book)| book).sorted_by_key(|book| book.id()).dedup().collect()
    }

    pub fn find(&self, name: &str) -> Result<Book> {
        match self.all().into_iter().find(|book| book.id().eq_ignore_ascii_case(name)) {
            Some(book) => Ok(book.clone()),
            None => {
                Err(Error::new(format!("there is no notation '{name}'"), format!("use {}", list(self.all(), "or"))))
            }
        }
    }

    /// For a name that may be left out.
    pub fn find_if_named(&self, name: Option<&str>) -> Result<Option<Book>> {
        name.map(|name| self.find(name)).transpose()
    }

    /// Those that write this algorithm, each with its notation for it.
    pub fn writing(&self, algorithm: Algorithm) -> impl Iterator<Item = (&Book, &Notation)> {
        let books = self.written.iter().filter(move |(written, _)| *written == algorithm);
        books.filter_map(move |(_, book)| Some((book, book.notation(algorithm.card())?)))
    }
}

impl Algorithm {
    pub(crate) fn is_written_in(self, book: &Book) -> bool {
        book.notation(self.card()).is_some()
    }

    /// The algorithm that this book means by this one's name.
    pub(crate) fn as_taught_in(self, book: Option<&Book>) -> Self {
        let stands_for = |other: Self| book?.notation(other.card())?.stands_for.as_deref();
        Self::all().find(|&other| stands_for(other) == Some(self.id())).unwrap_or(self)
    }

    /// The same for each. A name stays as it is if the book's algorithm is named beside it.
    pub(crate) fn all_as_taught_in(named: &[Self], book: Option<&Book>) -> Vec<Self> {
        let meant = |&algorithm: &Self| {
            let taught = algorithm.as_taught_in(book);
            if named.contains(&taught) { algorithm } else { taught }
        };
        named.iter().map(meant).collect()
    }
}
