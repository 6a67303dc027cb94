//! What a test has found.

use std::time::Duration;

use strum::IntoStaticStr;

use super::assumed::Assumed;
use super::cases::CaseGroup;
use super::extent::FaultExtent;
use super::mistakes::Diagnosis;
use super::promises::Breach;
use super::replay::Replay;
use super::settings::TestSettings;
use super::subject::{Failure, Trial};
use super::tables::{TableFinding, TableReport};
use crate::algorithms::catalog::Algorithm;
use crate::code::running::Ending;
use crate::code::source::StudentFiles;
use crate::model::mistake::Mistake;
use crate::study::check::BuilderVerdict;

#[derive(Debug, Clone, Copy, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TestVerdict {
    Right,
    WrongResult,
    Crash,
    Timeout,
    NotThisAlgorithm,
}

/// How much could be seen of the way in which the search reads the text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Watched {
    Seen,
    Unseen,
    /// The text went where it cannot be followed, such as into a library.
    Hidden,
}

pub enum Fault {
    Failure { trial: Trial, mistake: Option<Diagnosis>, extent: Option<FaultExtent>, doubt: Option<CommandDoubt> },
    Breach(Breach),
}

/// Why a command may have failed though its search is right.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CommandDoubt {
    FitsSwapped,
    IgnoresItsInput,
}

pub struct GroupResult {
    pub group: CaseGroup,
    pub cases: usize,
    pub failing: Option<Trial>,
}

/// What a teacher's marks are made of.
pub struct MarkedGroups {
    pub groups: Vec<GroupResult>,
    /// Whether enough results are right for the way it reads the text to be judged.
    pub is_inspected: bool,
    pub breach: Option<Breach>,
}

pub struct SearchReport {
    pub assumed: Assumed,
    pub tried: usize,
    pub watched: Watched,
    pub fault: Option<Fault>,
    /// The trial of the student's own input, if they gave one.
    pub given: Option<Trial>,
    /// `None` unless the test is for marking.
    pub marked: Option<MarkedGroups>,
}

pub struct Report {
    pub algorithm: Algorithm,
    /// The file or the command.
    pub name: String,
    /// `None` for a command.
    pub program: Option<StudentFiles>,
    /// Those that the cases use.
    pub symbols: Vec<char>,
    pub limit: Duration,
    /// `None` for a file that only builds tables.
    pub search: Option<SearchReport>,
    pub tables: Vec<TableReport>,
    pub replay: Option<Replay>,
}

impl TestVerdict {
    pub fn of(trial: &Trial) -> Self {
        match trial.failure() {
            Some(Failure::Crash) => Self::Crash,
            Some(Failure::Timeout) => Self::Timeout,
            Some(Failure::WrongResult) => Self::WrongResult,
            None => Self::Right,
        }
    }
}

impl Report {
    pub(super) fn new(settings: &TestSettings, name: String, symbols: &[char], limit: Duration) -> Self {
        let (algorithm, symbols) = (settings.algorithm, symbols.into());
        Self { algorithm, name, program: None, symbols, limit, search: None, tables: Vec::new(), replay: None }
    }

    /// Follows the word "line".
    pub fn line_name(&self, line: usize) -> String {
        self.program.as_ref().map_or(line.to_string(), |program| program.line_name(line))
    }

    pub fn mistake(&self) -> Option<Mistake> {
        match (self.fault(), self.wrong_table().map(|table| &table.finding)) {
            (Some(Fault::Failure { mistake, .. }), _) => mistake.map(|diagnosis| diagnosis.mistake),
            (Some(Fault::Breach(breach)), _) => Some(breach.broken.mistake()),
            (None, Some(TableFinding::Judged(BuilderVerdict::Wrong { slip, .. }))) => slip.mistake_id(),
            _ => None,
        }
    }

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
            (Some(Fault::Failure { trial, .. }), _) => TestVerdict::of(trial),
            (None, Some(TableFinding::BrokeOff { ending: Ending::TimedOut { .. }, .. })) => TestVerdict::Timeout,
            (None, Some(TableFinding::BrokeOff { .. })) => TestVerdict::Crash,
            (None, Some(TableFinding::Judged(_))) => TestVerdict::WrongResult,
            (None, None) => TestVerdict::Right,
        }
    }
}
