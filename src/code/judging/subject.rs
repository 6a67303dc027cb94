//! A program together with the way to call it and to read its answer.

use std::time::Duration;

use super::reporting::{Reported, Reporting};
use crate::base::error::Result;
use crate::code::running::{Call, Case, Detail, Ending, ExternalProgram, Python, Recording};

pub enum Runner<'a> {
    Function(&'a mut Python, Call),
    Command(ExternalProgram),
}

pub struct Program<'a> {
    pub runner: Runner<'a>,
    pub reporting: Reporting,
    /// The symbols that it can take. There are at least two.
    pub symbols: Vec<char>,
    pub limit: Duration,
}

/// One case, with what the program made of it.
#[derive(Debug, Clone)]
pub struct Trial {
    pub case: Case,
    pub record: Recording,
    pub expected: Reported,
    /// `None` if the run broke off, or if its answer cannot be read.
    pub got: Option<Reported>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    WrongResult,
    Crash,
    Timeout,
}

impl Trial {
    pub fn new(case: &Case, record: Recording, reporting: &Reporting) -> Self {
        let got = reporting.read(&record, case);
        Self { case: case.clone(), expected: reporting.expected(case, got.as_ref()), got, record }
    }

    pub fn failure(&self) -> Option<Failure> {
        match self.record.ending {
            Ending::TimedOut { .. } => Some(Failure::Timeout),
            Ending::Crashed { .. } => Some(Failure::Crash),
            _ if self.got.as_ref() == Some(&self.expected) => None,
            Ending::Refused { .. } => Some(Failure::Crash),
            Ending::Returned(_) => Some(Failure::WrongResult),
        }
    }
}

impl Runner<'_> {
    /// The records end with the first run that breaks off.
    pub fn run(&mut self, cases: &[Case], detail: Detail, limit: Duration) -> Result<Vec<Recording>> {
        match self {
            Self::Function(python, call) => python.run(call, cases, detail, limit),
            Self::Command(command) => command.run(cases, limit),
        }
    }

    /// Goes on after a crash, but not after a timeout, since each of those costs the whole limit.
    pub fn run_past_crashes(&mut self, cases: &[Case], limit: Duration) -> Result<Vec<Recording>> {
        let mut records = Vec::<Recording>::new();
        let has_timed_out = |record: &Recording| matches!(record.ending, Ending::TimedOut { .. });
        while records.len() < cases.len() && !records.last().is_some_and(has_timed_out) {
            records.extend(self.run(&cases[records.len()..], Detail::Results, limit)?);
        }
        Ok(records)
    }

    /// Long enough for a short case. A command needs time to start as well.
    pub fn patience(&self, limit: Duration) -> Duration {
        match self {
            Self::Function(..) => limit / 10,
            Self::Command(_) => limit / 2,
        }
    }
}

impl Program<'_> {
    /// The trials end with the first run that breaks off.
    pub fn try_within(&mut self, cases: &[Case], detail: Detail, limit: Duration) -> Result<Vec<Trial>> {
        let records = self.runner.run(cases, detail, limit)?;
        Ok(cases.iter().zip(records).map(|(case, record)| Trial::new(case, record, &self.reporting)).collect())
    }

    pub fn try_one(&mut self, case: &Case, detail: Detail) -> Result<Trial> {
        Ok(self.try_within(std::slice::from_ref(case), detail, self.limit)?.remove(0))
    }

    /// The trial's record, with each step in it. Its ending stays, since a run that is watched is cut short.
    pub fn retrace(&mut self, trial: &Trial) -> Result<Recording> {
        if matches!(self.runner, Runner::Command(_)) {
            return Ok(trial.record.clone());
        }
        Ok(Recording { ending: trial.record.ending.clone(), ..self.try_one(&trial.case, Detail::Lines)?.record })
    }

    /// The first of the cases whose trial is `wanted`.
    pub fn find(
        &mut self,
        cases: &[Case],
        detail: Detail,
        limit: Duration,
        wanted: impl Fn(&Trial) -> bool,
    ) -> Result<Option<Trial>> {
        let mut done = 0;
        while done < cases.len() {
            let trials = self.try_within(&cases[done..cases.len().min(done + self.batch())], detail, limit)?;
            done += trials.len();
            if let Some(trial) = trials.into_iter().find(&wanted) {
                return Ok(Some(trial));
            }
        }
        Ok(None)
    }

    /// How many cases are worth running before their results are looked at.
    pub fn batch(&self) -> usize {
        match self.runner {
            Runner::Function(..) => 100,
            Runner::Command(_) => 4,
        }
    }
}
