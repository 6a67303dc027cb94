//! Every task, by id.

use std::fmt;
use std::sync::{Arc, LazyLock};

use super::entry::TaskEntry;
use super::{apply, construct, invert, prove};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result, nearest};
use crate::model::card::Kind;
use crate::study::written::Lines;

static CATALOG: LazyLock<Vec<Task>> = LazyLock::new(|| {
    let kinds = [construct::entries, invert::entries, apply::entries, prove::entries];
    kinds.into_iter().flat_map(|kind| kind()).map(|entry| Task(Arc::new(entry))).collect()
});

/// It prints as its id. A clone is cheap.
#[derive(Clone)]
pub struct Task(pub(super) Arc<TaskEntry>);

impl Task {
    pub fn all() -> &'static [Self] {
        &CATALOG
    }

    /// A course's own, whose id is `proof-` and then this name.
    pub fn of_proof(name: &str, lines: &Lines) -> Result<Self> {
        prove::checked_entry(name, lines).map(|entry| Self(Arc::new(entry)))
    }

    pub fn find(name: &str) -> Result<Self> {
        Self::find_with(&[], name)
    }

    /// Among those that are built in, and the `own` ones of a course.
    pub fn find_with(own: &[Self], name: &str) -> Result<Self> {
        let (wanted, known) = (name.trim().to_lowercase().replace(['_', ' '], "-"), Self::all().iter().chain(own));
        known.clone().find(|task| task.id() == wanted).cloned().ok_or_else(|| {
            let guess = nearest(&wanted, known.map(Self::id)).map(|it| format!("did you mean '{it}'? "));
            Error::new(
                format!("there is no task '{name}'"),
                guess.unwrap_or_default() + "'strtutor list' shows them all",
            )
        })
    }

    pub fn find_all(own: &[Self], names: &[String]) -> Result<Vec<Self>> {
        let mut found = Vec::new();
        for name in names {
            found.extend(Some(Self::find_with(own, name)?).filter(|it| !found.contains(it)));
        }
        Ok(found)
    }

    pub fn id(&self) -> &str {
        &self.0.id
    }

    pub fn kind(&self) -> Kind {
        self.0.kind
    }

    pub fn title(&self) -> &str {
        &self.0.title
    }

    /// The flags of its givens.
    pub fn flags(&self) -> Vec<String> {
        self.0.takes.iter().map(ToString::to_string).collect()
    }

    pub fn is_about(&self, algorithm: Algorithm) -> bool {
        self.0.algorithms.iter().any(|id| id == algorithm.id())
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl fmt::Display for Task {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.id())
    }
}

impl fmt::Debug for Task {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.id())
    }
}
