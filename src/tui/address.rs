//! The command line that opens a screen again as it is now.

use crate::base::english::joined;
use crate::base::shell::Shell;
use crate::export::Reopening;
use crate::model::input::Query;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Address {
    /// Without the program's name.
    Command(String),
    /// It only adds to the screen from which it was opened, as the help does.
    OfTheScreenBelow,
    /// Its input does not fit in a link.
    Missing,
}

impl Address {
    pub fn of(command: &str) -> Self {
        Self::Command(command.strip_prefix("strtutor ").unwrap_or(command).into())
    }

    pub(super) fn with_input(lead: &str, query: &Query, flags: Vec<String>) -> Self {
        match Reopening::for_a_link(lead, query) {
            Some(command) => Self::Command(joined([command].into_iter().chain(flags), " ")),
            None => Self::Missing,
        }
    }
}

pub(super) fn quoted(argument: &str) -> String {
    Shell::Link.quoted_anyhow(argument.as_bytes())
}
