//! A program together with the way to call it and to read its answer.

use std::time::Duration;

use super::capacity::Capacity;
use super::reporting::{Reported, Reporting};
use crate::base::error::Result;
use crate::code::running::{Call, Case, Detail, Ending, EntryPoint, ExternalProgram, Recording, Student};

const LONGEST_REREAD: usize = 150;

pub enum Runner<'a> {
    Files(&'a mut Student, EntryPoint),
    Command(ExternalProgram),
}

pub struct Program<'a> {
    pub runner: Runner<'a>,
    pub reporting: Reporting,
    /// Other ways to read it, which have been right so far too.
    pub rivals: Vec<Reporting>,
    pub capacity: Capacity,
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

    /// Of a program that prints very much, the positions may be in the part that was not kept.
    pub fn is_unknown(&self) -> bool {
        self.failure().is_some() && self.record.is_cut && !self.record.has_broken_off() && self.case.size() > 100
    }

    pub fn has_failed_surely(&self) -> bool {
        self.failure().is_some() && !self.is_unknown()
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
    pub fn student(&self) -> Option<&Student> {
        if let Self::Files(student, _) = self { Some(student) } else { None }
    }

    pub fn call(&self) -> Option<&Call> {
        if let Self::Files(_, entry) = self { entry.call() } else { None }
    }

    /// The records end with the first run that breaks off.
    pub fn run(&mut self, cases: &[Case], detail: Detail, limit: Duration) -> Result<Vec<Recording>> {
        match self {
            Self::Files(student, entry) => student.run(entry, cases, detail, limit),
            Self::Command(command) => command.run(cases, limit),
        }
    }

    /// Goes on after a crash, but not after a timeout, since each of those costs the whole limit.
    pub fn run_past_crashes(&mut self, cases: &[Case], limit: Duration) -> Result<Vec<Recording>> {
        let mut records = Vec::<Recording>::new();
        while records.len() < cases.len() && !records.last().is_some_and(Recording::has_timed_out) {
            records.extend(self.run(&cases[records.len()..], Detail::Results, limit)?);
        }
        Ok(records)
    }

    /// Long enough for a short case. A command needs time to start as well.
    pub fn patience(&self, limit: Duration) -> Duration {
        match self {
            Self::Files(..) => limit / 10,
            Self::Command(_) => limit / 2,
        }
    }
}

impl Program<'_> {
    /// The trial as a rival reads it, if that is right where the present way to read it is not.
    pub fn reconsider(&mut self, trial: Trial) -> Trial {
        let read_by = |rival: &Reporting| Trial::new(&trial.case, trial.record.clone(), rival);
        // To read a long output in each way would take most of a test's time.
        if trial.failure().is_none() && trial.record.printed.len() > LONGEST_REREAD {
            return trial;
        }
        self.rivals.retain(|rival| read_by(rival).failure().is_none());
        if read_by(&self.reporting).failure().is_some() && !self.rivals.is_empty() {
            self.reporting = self.rivals.remove(0);
        }
        read_by(&self.reporting)
    }

    pub fn patience(&self) -> Duration {
        self.runner.patience(self.limit)
    }

    pub fn first_failure(&mut self, cases: &[Case]) -> Result<Option<Trial>> {
        self.find(cases, Detail::Results, self.limit, Trial::has_failed_surely)
    }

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
            Runner::Files(..) => 25,
            Runner::Command(_) => 4,
        }
    }
}
