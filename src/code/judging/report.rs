//! What a test has found.

use std::time::Duration;

use strum::IntoStaticStr;

use super::mistakes::Diagnosis;
use super::promises::Breach;
use super::replay::Replay;
use super::reporting::Reporting;
use super::subject::{Failure, Trial};
use super::tables::{TableFinding, TableReport};
use crate::algorithms::catalog::Algorithm;
use crate::code::running::{Call, Ending, LineOrder};

#[derive(Debug, Clone, Copy, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TestVerdict {
    Right,
    WrongResult,
    Crash,
    Timeout,
    NotThisAlgorithm,
}

/// How the search was called and read.
pub struct Assumed {
    /// `None` for a command.
    pub call: Option<Call>,
    pub order: LineOrder,
    pub reporting: Reporting,
}

/// How much could be seen of the way in which the search reads the text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Watched {
    Seen,
    Unseen,
    /// Python's own string methods did the work.
    LeftToPython,
}

pub enum Fault {
    Failure { trial: Trial, mistake: Option<Diagnosis>, fits_swapped: bool },
    Breach(Breach),
}

pub struct SearchReport {
    pub assumed: Assumed,
    pub tried: usize,
    pub watched: Watched,
    pub fault: Option<Fault>,
    /// The trial of the student's own input, if they gave one.
    pub given: Option<Trial>,
}

pub struct Report {
    pub algorithm: Algorithm,
    /// The file or the command.
    pub name: String,
    pub source: Option<String>,
    /// Those that the cases use.
    pub symbols: Vec<char>,
    pub limit: Duration,
    /// `None` for a file that only builds tables.
    pub search: Option<SearchReport>,
    pub tables: Vec<TableReport>,
    pub replay: Option<Replay>,
}

impl Report {
    pub fn fault(&self) -> Option<&Fault> {
        self.search.as_ref()?.fault.as_ref()
    }

    /// The table that decides the verdict. Beside a search, a table is only a help in finding the cause.
    pub fn wrong_table(&self) -> Option<&TableReport> {
        self.tables.iter().find(|table| self.search.is_none() && !table.is_right())
    }

    pub fn verdict(&self) -> TestVerdict {
        match (self.fault(), self.wrong_table().map(|table| &table.finding)) {
            (Some(Fault::Breach(_)), _) => TestVerdict::NotThisAlgorithm,
            (Some(Fault::Failure { trial, .. }), _) => match trial.failure() {
                Some(Failure::Crash) => TestVerdict::Crash,
                Some(Failure::Timeout) => TestVerdict::Timeout,
                _ => TestVerdict::WrongResult,
            },
            (None, Some(TableFinding::BrokeOff { ending: Ending::TimedOut { .. }, .. })) => TestVerdict::Timeout,
            (None, Some(TableFinding::BrokeOff { .. })) => TestVerdict::Crash,
            (None, Some(TableFinding::Judged(_))) => TestVerdict::WrongResult,
            (None, None) => TestVerdict::Right,
        }
    }
}
