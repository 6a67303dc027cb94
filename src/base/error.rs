//! The one error for input that cannot be used.

use crate::base::english::capitalised;
use crate::base::stand_in::printable;

/// Input that cannot be used. It prints as one line: the cause, then the way out.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{cause}; {remedy}")]
pub struct Error {
    cause: String,
    remedy: String,
}

impl Error {
    /// Both parts may quote the user's input, so control characters are made visible here.
    pub(crate) fn new(cause: impl AsRef<str>, remedy: impl AsRef<str>) -> Self {
        Self { cause: printable(cause.as_ref()), remedy: printable(remedy.as_ref()) }
    }

    /// Names the file or field in which the fault lies.
    pub(crate) fn within(self, place: impl std::fmt::Display) -> Self {
        Self::new(format!("{place}: {}", self.cause), self.remedy)
    }

    /// As a screen shows it.
    pub(crate) fn sentence(&self) -> String {
        format!("{}.", capitalised(&self.to_string()))
    }

    pub(crate) fn cause(&self) -> &str {
        &self.cause
    }

    pub(crate) fn remedy(&self) -> &str {
        &self.remedy
    }
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The known name that `typed` is most likely a misspelling of.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    known
        .into_iter()
        .map(|name| (strsim::jaro_winkler(typed, name), name))
        .filter(|(likeness, _)| *likeness > 0.75)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, name)| name)
}

/// For work that prints: a failure to write, or an input that a format cannot take.
pub type Fallible<T = ()> = anyhow::Result<T>;
