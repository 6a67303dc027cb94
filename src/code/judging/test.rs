//! One test of one program, from start to end.

use std::time::{Duration, Instant};

use super::cases::{self, Effort, spelled_in};
use super::choice::{Chooser, Fit, Overrides};
use super::model::Model;
use super::report::Report;
use super::search::SearchTest;
use super::subject::{Program, Runner};
use super::tables::{self, TableFinding, TableTest};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::code::running::{Case, Detail, ExternalProgram, LineOrder, Python, PythonFile, StudentFunction};
use crate::model::input::Options;

/// A program that crashes on the first of these is tried on the others.
const ALPHABETS: [&str; 6] =
    ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ACGT", "0123456789", "ab", "01"];
/// A function that needs longer for the probes gets fewer cases.
const QUICK_PROBES: Duration = Duration::from_millis(100);

/// A way to run the program, and how well it fits. `None` if there is none.
type Fitted<T> = Option<(T, Fit)>;

#[derive(Clone)]
pub enum Target {
    Python(PythonFile),
    Command(ExternalProgram),
}

#[derive(Clone)]
pub struct Test {
    pub algorithm: Algorithm,
    pub options: Options,
    /// A table may be in the layout of any of these.
    pub books: Books,
    pub target: Target,
    pub overrides: Overrides,
    /// The one case to try. For a table, its text is empty.
    pub input: Option<Case>,
    pub seed: u64,
    pub limit: Duration,
}

impl Test {
    pub fn check_that_it_applies(algorithm: Algorithm) -> Result<()> {
        if algorithm.card().subject.is_one_line() {
            return Ok(());
        }
        let cause = format!("test does not apply to {algorithm}, which does not search a line of text");
        Err(Error::new(cause, format!("compare your results with 'strtutor trace {algorithm}'")))
    }

    /// `progress` is told what share of the work is done.
    pub fn run(&self, progress: &mut dyn FnMut(f64)) -> Result<Report> {
        match &self.target {
            Target::Python(file) => self.of_file(&mut Python::open(file)?, &file.path.display().to_string(), progress),
            Target::Command(command) => self.of_command(command, progress),
        }
    }

    fn chooser(&self) -> Chooser<'_> {
        Chooser { algorithm: self.algorithm, overrides: &self.overrides, limit: self.limit }
    }

    fn model(&self) -> Model {
        Model { algorithm: self.algorithm, options: self.options.clone() }
    }

    fn search_test(&self) -> SearchTest<'_> {
        SearchTest { model: self.model(), input: self.input.as_ref(), seed: self.seed }
    }

    /// Those that the algorithm itself can take.
    fn alphabets(&self) -> Vec<Vec<char>> {
        let usual = ALPHABETS.iter().map(|symbols| Vec::from_iter(symbols.chars()));
        let taken = usual.filter(|symbols| self.model().run(&spelled_in(symbols, "abc", "abc")).is_some());
        let alphabets = self.overrides.symbols.clone().map_or_else(|| taken.collect(), |symbols| vec![symbols]);
        if alphabets.is_empty() { vec![ALPHABETS[0].chars().collect()] } else { alphabets }
    }

    /// The first alphabet, unless the program crashes on that and works on another.
    fn with_alphabet<T>(&self, mut fit: impl FnMut(&[char]) -> Result<Fitted<T>>) -> Result<(Vec<char>, Fitted<T>)> {
        let alphabets = self.alphabets();
        let usual = fit(&alphabets[0])?;
        if usual.as_ref().is_some_and(|(_, fit)| fit.crashes > 0 && !fit.has_timed_out) {
            for symbols in &alphabets[1..] {
                let other = fit(symbols)?;
                if other.as_ref().is_some_and(|(_, fit)| fit.crashes == 0 && (fit.is_convincing() || fit.has_timed_out))
                {
                    return Ok((symbols.clone(), other));
                }
            }
        }
        Ok((alphabets[0].clone(), usual))
    }

    fn empty_report(&self, name: &str, symbols: &[char]) -> Report {
        let (algorithm, name, symbols, limit) = (self.algorithm, name.into(), symbols.into(), self.limit);
        Report { algorithm, name, source: None, symbols, limit, search: None, tables: Vec::new(), replay: None }
    }

    fn of_command(&self, command: &ExternalProgram, progress: &mut dyn FnMut(f64)) -> Result<Report> {
        let fit = |command: &ExternalProgram, symbols: &[char]| {
            self.chooser().fit(&mut Runner::Command(command.clone()), symbols)
        };
        let (symbols, chosen) = self.with_alphabet(|symbols| Ok(Some(((), fit(command, symbols)?))))?;
        let ((), chosen) = chosen.expect("a command always has a fit");
        let order = if command.order == LineOrder::TextFirst { LineOrder::PatternFirst } else { LineOrder::TextFirst };
        let may_be_swapped = !chosen.is_convincing() && !chosen.has_timed_out;
        let fits_swapped =
            may_be_swapped && fit(&ExternalProgram { order, ..command.clone() }, &symbols)?.is_convincing();
        let mut report = self.empty_report(&command.name(), &symbols);
        let runner = Runner::Command(command.clone());
        let subject = Program { runner, reporting: chosen.reporting, symbols, limit: self.limit };
        self.search_test().run(subject, Effort::Brief, fits_swapped, &mut report, progress)?;
        Ok(report)
    }

    /// Those that `--function` names, or else all.
    fn wanted(&self, all: &[StudentFunction], name: &str) -> Result<Vec<StudentFunction>> {
        if all.is_empty() {
            let remedy = "put your search in a function, or test the whole program with -- python3 FILE";
            return Err(Error::new(format!("{name} defines no function"), remedy));
        }
        let Some(function) = &self.overrides.function else { return Ok(all.into()) };
        let is_named = |it: &&StudentFunction| {
            [Some(&it.name), Some(&it.full_name()), it.class.as_ref()].contains(&Some(function))
        };
        let named = Vec::from_iter(all.iter().filter(is_named).cloned());
        let names = list(all.iter().map(StudentFunction::full_name), "or");
        match named.is_empty() {
            true => Err(Error::new(format!("{name} has no function '{function}'"), format!("use {names}"))),
            false => Ok(named),
        }
    }

    fn of_file(&self, python: &mut Python, name: &str, progress: &mut dyn FnMut(f64)) -> Result<Report> {
        let wanted = self.wanted(&python.definitions, name)?;
        let has_text = self.input.as_ref().is_none_or(|case| !case.text.is_empty());
        let searches = if has_text { &wanted[..] } else { &[] };
        let (symbols, mut search) = self.with_alphabet(|symbols| self.chooser().search(python, searches, symbols))?;
        let mut report = Report { source: Some(python.source.clone()), ..self.empty_report(name, &symbols) };

        let given = self.input.as_ref().map(|case| vec![case.pattern.clone()]);
        let patterns = given.unwrap_or_else(|| tables::patterns(&symbols, self.seed));
        // Beside a search, an endless loop in a helper is found through the search, with the whole limit.
        let limit = if search.is_some() { self.limit / 10 } else { self.limit };
        let tables = TableTest { model: &self.model(), books: &self.books, symbols: &symbols, patterns, limit };
        let (own, others): (Vec<_>, Vec<_>) = python
            .definitions
            .iter()
            .cloned()
            .partition(|definition| search.as_ref().is_some_and(|(call, _)| call.is_of(definition)));
        // A function that fills a list has two parameters too, and then fails as a search.
        if search.as_ref().is_some_and(|(_, fit)| !fit.is_convincing()) {
            let is_a_table =
                tables.reports(python, &own)?.iter().any(|it| matches!(it.finding, TableFinding::Judged(_)));
            search.take_if(|_| is_a_table);
        }
        // The nodes of a trie are numbered in too many ways for its tables to be compared.
        if !self.algorithm.card().subject.takes_a_set() {
            report.tables = tables.reports(python, if search.is_some() { &others } else { &wanted })?;
        }

        let Some((call, fit)) = search else {
            let cause =
                format!("no function in {name} was understood as a search, or as a table of {}", self.algorithm);
            let remedy = "give a search the parameters (pattern, text) and name it with --function, \
                or try 'strtutor check' on a table";
            return if report.tables.is_empty() { Err(Error::new(cause, remedy)) } else { Ok(report) };
        };
        let (mut runner, started) = (Runner::Function(python, call), Instant::now());
        runner.run(&cases::probes(&symbols), Detail::Results, self.limit / 10)?;
        let effort =
            if started.elapsed() < QUICK_PROBES || fit.has_timed_out { Effort::Thorough } else { Effort::Brief };
        let subject = Program { runner, reporting: fit.reporting, symbols, limit: self.limit };
        self.search_test().run(subject, effort, false, &mut report, progress)?;
        Ok(report)
    }
}
