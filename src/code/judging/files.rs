//! Tests a program that was given as files.

use std::time::{Duration, Instant};

use super::calls::{search_calls, table_calls};
use super::cases::{self, Effort};
use super::choice::{Chooser, Chosen};
use super::fit::{Fitter, with_alphabet};
use super::names::NamedFor;
use super::report::{Fault, Report};
use super::search::SearchTest;
use super::settings::{Purpose, TestSettings};
use super::subject::Runner;
use super::tables::{self, TableFinding, TableTest};
use super::words::refusals;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::code::running::{Call, Detail, EntryPoint, Student, Submission};
use crate::code::source::{Dialect, MainProgram, ProgramOutline, StudentFunction, Watching};
use crate::model::card::Promise;
use crate::model::mistake::Mistake;

/// Processor time for one case.
const USUAL_LIMIT: Duration = Duration::from_secs(1);
/// A program that needs longer for the probes gets fewer cases.
const QUICK_PROBES: Duration = Duration::from_millis(150);
/// A busy computer must not change a mark.
const QUICK_PROBES_FOR_MARKS: Duration = Duration::from_secs(3);

struct FilesTest<'a> {
    settings: &'a TestSettings,
    student: Student,
    name: String,
    limit: Duration,
}

/// Python's files are loaded one at a time. The first that has a search is the program.
pub fn test(submission: &Submission, settings: &TestSettings, progress: &mut dyn FnMut(f64)) -> Result<Report> {
    if Dialect::of(&submission.paths)? != Dialect::Python {
        return FilesTest::open(submission, settings)?.run(progress);
    }
    let mut outcomes = Vec::new();
    for path in &submission.paths {
        let alone = Submission { paths: vec![path.clone()], ..submission.clone() };
        match FilesTest::open(&alone, settings).and_then(|test| test.run(progress)) {
            Ok(report) if report.search.is_some() => return Ok(report),
            other => outcomes.push(other),
        }
    }
    outcomes.sort_by_key(Result::is_err);
    outcomes.remove(0)
}

/// Each call that a test may want to make.
fn all_calls(outline: &ProgramOutline, settings: &TestSettings) -> Vec<Call> {
    let symbols = &settings.alphabets()[0];
    let of_function = |function| {
        [search_calls(function, &outline.functions, symbols, settings.overrides.order), table_calls(function, symbols)]
    };
    outline.functions.iter().flat_map(of_function).flatten().collect()
}

impl<'a> FilesTest<'a> {
    fn open(submission: &Submission, settings: &'a TestSettings) -> Result<Self> {
        let has_a_hash = settings.algorithm.card().promises.contains(&Promise::Rolls);
        let mut student = Student::open(submission, if has_a_hash { Watching::Hashes } else { Watching::Strings })?;
        student.build(|outline| all_calls(outline, settings))?;
        let name = joined(submission.paths.iter().map(|path| path.display()), ", ");
        Ok(Self { settings, student, name, limit: settings.overrides.limit.unwrap_or(USUAL_LIMIT) })
    }

    fn chooser(&self) -> Chooser<'a> {
        Chooser { fitter: Fitter { settings: self.settings, limit: self.limit } }
    }

    /// Puts its findings into the `report`. A `search` that turns out to build a table is dropped.
    fn test_tables(&mut self, search: &mut Option<Chosen>, report: &mut Report) -> Result<()> {
        let TestSettings { input, seed, books, .. } = self.settings;
        let symbols = &report.symbols;
        let mut patterns =
            input.as_ref().map_or_else(|| tables::patterns(symbols, *seed), |case| vec![case.pattern.clone()]);
        if search.is_some() && self.student.program.dialect.is_c_or_cpp() {
            // Each pattern costs a process, and here the table decides nothing. The shortest ones stay.
            let longer = patterns.split_off(patterns.partition_point(|pattern| pattern.len() < 5));
            patterns.extend(longer.into_iter().step_by(4));
        }
        // Beside a search, an endless loop in a helper is found through the search, with the whole limit.
        let limit = if search.is_some() { self.limit / 10 } else { self.limit };
        let tables = TableTest { model: &self.settings.model(), books, symbols, patterns, limit };
        let call = search.as_ref().and_then(|(entry, _)| entry.call());
        let functions = self.student.outline.functions.iter().cloned();
        let (own, others): (Vec<_>, Vec<_>) = functions.partition(|it| call.is_some_and(|call| call.is_of(it)));
        // A function that fills a list has two parameters too, and then fails as a search.
        if search.as_ref().is_some_and(|(_, fit)| !fit.is_convincing()) {
            let reports = tables.reports(&mut self.student, &own)?;
            if reports.iter().any(|it| matches!(it.finding, TableFinding::Judged(_))) {
                *search = None;
            }
        }
        // The nodes of a trie are numbered in too many ways for its tables to be compared.
        if !self.settings.algorithm.card().subject.takes_a_set() {
            let builders = if search.is_some() { others } else { self.chooser().wanted(&self.student, &self.name)? };
            report.tables = tables.reports(&mut self.student, &builders)?;
        }
        Ok(())
    }

    fn test_search(&mut self, (entry, fit): &Chosen, report: &mut Report, progress: &mut dyn FnMut(f64)) -> Result<()> {
        let dialect = self.student.program.dialect;
        let (mut runner, began) = (Runner::Files(&mut self.student, entry.clone()), Instant::now());
        runner.run(&cases::probes(&report.symbols), Detail::Results, self.limit / 10)?;
        let most = if self.settings.purpose == Purpose::Marking { QUICK_PROBES_FOR_MARKS } else { QUICK_PROBES };
        let effort = match dialect {
            _ if began.elapsed() > most && !fit.has_timed_out => Effort::Brief,
            Dialect::Python | Dialect::JavaScript => Effort::Thorough,
            Dialect::C | Dialect::Cpp | Dialect::Java => Effort::Compiled,
        };
        let subject = fit.subject(runner, &report.symbols, self.limit);
        SearchTest { settings: self.settings, effort, fits_swapped: false, fit }.run(subject, report, progress)
    }

    /// Whether the fault that was found may lie in how the tutor runs the program, or in how it reads the answer.
    fn is_in_doubt(&self, (entry, fit): &Chosen, report: &Report) -> bool {
        let Some(Fault::Failure { trial, mistake, .. }) = report.fault() else { return false };
        let is_explained = mistake.is_some_and(|it| it.mistake != Mistake::NoMatchReported);
        if fit.is_convincing() || is_explained || self.settings.overrides.is_strict() && fit.found > 0 {
            return false;
        }
        // What it prints whatever the case is, such as a menu, is no answer.
        let says_none = trial.got == Some(fit.reporting.answer(&[]));
        let has_no_answer =
            if fit.always_prints_the_same { !says_none } else { fit.found == 0 && !fit.prints_each_match };
        let is_unread = has_no_answer && fit.reporting.channel.is_printed() && !trial.record.has_broken_off();
        match entry {
            EntryPoint::Function(_) => is_unread && self.student.program.dialect != Dialect::Python,
            EntryPoint::Main(_) => {
                is_unread || fit.found == 0 && self.student.outline.main.as_ref().is_some_and(|it| it.opens_files)
            }
        }
    }

    /// Whether there seems to be a search beside the tables, though it could not be run.
    fn seems_to_search(&self, functions: &[StudentFunction], report: &Report) -> bool {
        let is_a_search = |function: &StudentFunction| {
            let is_named_so = NamedFor::of(&function.name, self.settings.algorithm) <= NamedFor::Searching;
            let builds_a_table = report.tables.iter().any(|table| table.call.is_of(function));
            is_named_so && !builds_a_table && !function.is_helper && function.all_parameters().count() > 1
        };
        let has_two_strings =
            |main: &MainProgram| main.opens_files || main.asks.iter().filter(|it| !it.is_number).count() > 1;
        let is_for_all = self.settings.overrides.function.is_none();
        is_for_all
            && (functions.iter().any(is_a_search) || self.student.outline.main.as_ref().is_some_and(has_two_strings))
    }

    fn run(mut self, progress: &mut dyn FnMut(f64)) -> Result<Report> {
        let (settings, chooser) = (self.settings, self.chooser());
        let wanted = chooser.wanted(&self.student, &self.name)?;
        let has_text = settings.input.as_ref().is_none_or(|case| !case.text.is_empty());
        let (symbols, mut search) = with_alphabet(settings, |symbols| match has_text {
            true => chooser.search(&mut self.student, &wanted, symbols),
            false => Ok(None),
        })?;
        let mut report = Report::new(settings, self.name.clone(), &symbols, self.limit);
        report.program = Some(self.student.program.clone());
        self.test_tables(&mut search, &mut report)?;

        let Some(mut search) = search else {
            let is_unclear = report.tables.is_empty() || has_text && self.seems_to_search(&wanted, &report);
            return match (is_unclear, settings.needs_a_search()) {
                (true, _) => Err(refusals::no_search(&self.name, &self.student.outline, settings.algorithm)),
                (false, true) => Err(refusals::only_a_table(&self.name)),
                (false, false) => Ok(report),
            };
        };
        self.test_search(&search, &mut report, progress)?;
        if let Some(Fault::Failure { trial, .. }) = report.fault()
            && let Some(another) = chooser.another_way(&mut self.student, &search.0, &trial.case, &symbols)?
        {
            search = another;
            self.test_search(&search, &mut report, progress)?;
        }
        if self.is_in_doubt(&search, &report) { Err(refusals::not_understood(&report)) } else { Ok(report) }
    }
}
