//! All that a student hands in, and what is found in it.

use std::sync::Arc;

use unicode_segmentation::UnicodeSegmentation;

use super::distances::DistanceVerdict;
use super::harm;
use super::respelling::{Respelling, respell};
use super::shelf::Shelf;
use super::staircase::{Stair, TypedStaircase};
use super::table::{Judged, TableVerdict};
use super::trace::{Claim, TraceVerdict};
use super::typed::{self, plain};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::english::joined;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::{Book, DisplayOptions, SearchShape, Subject};
use crate::model::input::{Input, Options, Pattern, Query};
use crate::model::text::Text;
use crate::runs::harm::Harm;
use crate::runs::run::Run;
use crate::study::quiz::text_for;

/// For a trace or a count, since each algorithm is run under each switch.
const TEXT_LIMIT: usize = 5_000;
const WORK_LIMIT: usize = 500_000;

#[derive(Debug, Clone, Default)]
pub struct Homework {
    pub patterns: Vec<String>,
    pub text: Option<String>,
    pub table: Option<String>,
    pub claim: Option<Claim>,
    /// As it was typed. Once it is read, it is a part of the claim.
    pub staircase: Option<String>,
    /// Empty for all.
    pub algorithms: Vec<Algorithm>,
    /// With one, only its layout is right.
    pub book: Option<Book>,
    pub options: Options,
}

pub struct Findings {
    /// As it was checked.
    pub homework: Homework,
    /// What was changed in the pattern or the text, if that made more sense of the work.
    pub respellings: Vec<Respelling>,
    pub tables: Vec<Judged>,
    pub trace: Option<TraceVerdict>,
    /// For a search with errors, in place of those two.
    pub distances: Option<DistanceVerdict>,
    /// Algorithms that the student did not name, but for which the table or the trace is right.
    pub right_for_others: Vec<Algorithm>,
    /// Whether the attempts, though wrong, are those of a search with the student's wrong table.
    pub follows_own_table: bool,
}

impl Homework {
    /// For a suffix array, the text alone will do.
    fn query(&self, text: &str) -> Query {
        let patterns = if self.patterns.is_empty() { self.text.as_slice() } else { &self.patterns };
        Query {
            patterns: patterns.iter().map(Pattern::from).collect(),
            text: Text::new(text).into(),
            options: self.options.clone(),
        }
    }

    /// By the names that the notation's course gives them.
    fn named(&self) -> Vec<Algorithm> {
        Algorithm::all_as_taught_in(&self.algorithms, self.book.as_ref())
    }

    fn judge_tables(&self, table: &str, books: &Books) -> Result<Vec<Judged>> {
        let query = self.query(self.text.as_deref().unwrap_or_default());
        let typed = typed::read(table, &Vec::from_iter(query.patterns[0].spelled().graphemes(true).map(plain)))?;
        let strings = self.patterns.iter().take(1).chain(&self.text).map(String::as_str).collect();
        let verdicts =
            Judged::all(&typed, &Shelf { query, strings, named: self.named(), book: self.book.as_ref(), books })?;
        if verdicts.is_empty() {
            let read = joined(typed.whole.iter().chain(&typed.symbols).take(1).map(|parsing| &parsing.how), "");
            let cause = format!("no table of this pattern has that shape (it was read as {read})");
            return Err(Error::new(
                cause,
                "give one row, or one for each state or symbol, where a label is one symbol or 'other'",
            ));
        }
        Ok(verdicts)
    }

    fn judge_distances(&self) -> Result<Option<DistanceVerdict>> {
        let (&[algorithm], Some(table)) = (&self.algorithms[..], &self.table) else { return Ok(None) };
        if algorithm.card().shape != SearchShape::Fills {
            return Ok(None);
        }
        let text = if self.patterns.is_empty() { None } else { self.text.as_deref() };
        DistanceVerdict::new(algorithm, self.query(text.unwrap_or_default()), table).map(Some)
    }

    /// Those that the student has named, or else all that could have made a trace.
    fn searches(&self) -> Result<Vec<Algorithm>> {
        if let Some(other) = self.algorithms.iter().find(|it| !it.card().is_scanning()) {
            let cause = format!("{other} does not shift a pattern along a text");
            return Err(Error::new(cause, "check its table, or leave -a out"));
        }
        if !self.algorithms.is_empty() {
            return Ok(self.named());
        }
        let is_tried = |algorithm: &Algorithm| {
            let card = algorithm.card();
            // What a hash makes of a text depends on numbers that the student has to name.
            let needs_naming = card.is_checked_only_by_name || card.shape == SearchShape::Hashes;
            let takes_input = card.is_scanning() && card.subject == Subject::for_patterns(self.patterns.len());
            takes_input && !needs_naming && self.book.as_ref().is_none_or(|book| algorithm.is_written_in(book))
        };
        let searches = Vec::from_iter(Algorithm::all().filter(is_tried));
        if searches.is_empty() {
            return Err(Error::new("this notation has no search for such an input", "name your algorithm with -a"));
        }
        Ok(searches)
    }

    fn judge_trace(&self, claim: &Claim, tables: &[Judged]) -> Result<TraceVerdict> {
        let query = match &self.text {
            Some(text) if !self.patterns.is_empty() => self.query(text),
            _ => return Err(Error::new("a trace needs its pattern and its text", "give both, with -p and -t")),
        };
        let input = Input::new(&query)?;
        let longest = TEXT_LIMIT.min(WORK_LIMIT / input.pattern().len());
        input.limit_text(longest, "a trace with this pattern", "use a shorter one")?;
        let of_tables = tables.iter().flat_map(|table| match &table.verdict {
            TableVerdict::Right { readings, .. } => &readings[..],
            TableVerdict::Wrong { slip, .. } => std::slice::from_ref(&slip.reading),
            TableVerdict::NothingClose(_) => &[],
        });
        let expected = Vec::from_iter(of_tables.map(|reading| reading.table.run.algorithm).chain(self.named()));
        TraceVerdict::on(claim, &query, &self.searches()?, &expected, self.book.as_ref())
    }

    /// Whether the student's attempts are those of a search with their wrong table. They may stop at the first match.
    fn follows(&self, table: &TableVerdict) -> Option<bool> {
        let TableVerdict::Wrong { slip, .. } = table else { return None };
        let given = self.claim.as_ref()?.positions()?;
        let input = Input::new(&self.query(self.text.as_ref()?)).ok()?;
        let text = Vec::from_iter(input.text.symbols());
        // The two inputs number their symbols alike only as far as ASCII goes.
        if text.iter().any(|symbol| symbol.ascii().is_none()) {
            return None;
        }
        let run = &slip.reading.table.run;
        let own = run.engine.search_with(&harm::own_tables(&slip.reading), &text, &run.plain_context())?;
        let agreed = given.iter().zip(&own.attempts).take_while(|&(at, &own)| at - given[0] == own as i64).count();
        let last_agreed = own.attempts[..agreed].last()?;
        let is_whole = agreed == own.attempts.len() || own.matches.first() == Some(last_agreed);
        Some(is_whole && given.len() <= agreed + 1)
    }

    fn read_staircase(&self, typed: &str) -> Result<TypedStaircase> {
        if self.patterns.len() > 1 {
            return Err(Error::new("a staircase is of one pattern", "give one, or none"));
        }
        TypedStaircase::read(typed, self.patterns.first().map(String::as_str), self.text.as_deref())
    }

    /// A staircase that is pasted as the table is known by its steps, and by having no numbers.
    fn take_staircase(&mut self) -> Result<Option<TypedStaircase>> {
        if let Some(typed) = self.staircase.take() {
            return self.read_staircase(&typed).map(Some);
        }
        if let Some(table) = &self.table
            && self.claim.is_none()
            && !table.contains(char::is_numeric)
            && let Ok(staircase) = self.read_staircase(table)
            && staircase.steps.len() > 1
        {
            self.table = None;
            return Ok(Some(staircase));
        }
        Ok(None)
    }

    fn with_staircase_read(mut self) -> Result<Self> {
        let Some(TypedStaircase { pattern, text, steps }) = self.take_staircase()? else { return Ok(self) };
        let claim = self.claim.take().unwrap_or_default();
        if claim.attempts.is_some() {
            return Err(Error::new("the attempts are given twice", "give the staircase or the numbers"));
        }
        let claim = Claim { attempts: Some(Stair::positions(&steps, &[])), steps, ..claim };
        Ok(Self { patterns: vec![pattern], text: Some(text), claim: Some(claim), ..self })
    }

    fn check_as_typed(self, books: &Books) -> Result<Findings> {
        self.with_staircase_read()?.judged(books)
    }

    fn judged(self, books: &Books) -> Result<Findings> {
        if self.table.is_none() && self.claim.is_none() {
            return Err(Error::new(
                "there is nothing to check",
                "give a table, a staircase, or a text with attempts, shifts or comparisons",
            ));
        }
        if self.patterns.is_empty() && self.text.is_none() {
            return Err(Error::new("there is no pattern", "give the one that the table is for"));
        }
        Input::new(&self.query(""))?;
        let distances = self.judge_distances()?;
        let table = if distances.is_none() { self.table.as_deref() } else { None };
        let tables = table.map_or(Ok(Vec::new()), |table| self.judge_tables(table, books))?;
        let trace = self.claim.as_ref().map(|claim| self.judge_trace(claim, &tables)).transpose()?;
        let is_off_track = matches!(trace, Some(TraceVerdict::Parts { .. }));
        let follows_own_table = is_off_track && tables.iter().any(|table| self.follows(&table.verdict) == Some(true));
        Ok(Findings {
            homework: self,
            respellings: Vec::new(),
            tables,
            trace,
            distances,
            right_for_others: Vec::new(),
            follows_own_table,
        })
    }

    pub fn check(self, books: &Books) -> Result<Findings> {
        let mut respelled = self.clone();
        let respellings = respell(&mut Vec::from_iter(respelled.patterns.iter_mut().chain(&mut respelled.text)));
        let mut findings = self.check_as_typed(books);
        if !respellings.is_empty() && !findings.as_ref().is_ok_and(Findings::is_right) {
            let other = respelled.check_as_typed(books).map(|other| Findings { respellings, ..other });
            findings = other.or(findings);
        }
        let mut findings = findings?;
        let is_told_already =
            findings.distances.is_some() || findings.tables.iter().any(|table| table.otherwise.is_some());
        if !findings.is_right() && !findings.homework.algorithms.is_empty() && !is_told_already {
            let unnamed = Self { algorithms: Vec::new(), ..findings.homework.clone() }.check_as_typed(books);
            findings.right_for_others = unnamed.map(|unnamed| unnamed.algorithms()).unwrap_or_default();
        }
        Ok(findings)
    }
}

impl Findings {
    pub fn is_right(&self) -> bool {
        self.tables.iter().all(|table| table.verdict.is_right())
            && self.trace.as_ref().is_none_or(TraceVerdict::is_right)
            && self.distances.as_ref().is_none_or(DistanceVerdict::is_right)
    }

    /// Those for which it is right, in the catalog's order. If some fit both the table and the trace, just those.
    pub fn algorithms(&self) -> Vec<Algorithm> {
        if !self.is_right() {
            return Vec::new();
        }
        if let Some(distances) = &self.distances {
            return vec![distances.run.algorithm];
        }
        let has_table = |it: Algorithm| self.tables.iter().any(|table| table.verdict.is_right_for(it));
        let has_trace = |it: Algorithm| self.trace.as_ref().is_some_and(|trace| trace.is_right_for(it));
        let both = Vec::from_iter(Algorithm::all().filter(|&it| has_table(it) && has_trace(it)));
        if both.is_empty() { Algorithm::all().filter(|&it| has_table(it) || has_trace(it)).collect() } else { both }
    }

    /// The run that the student most likely meant: on their text, or on one that shows what their table does.
    pub fn run(&self) -> Result<Run> {
        let of_trace = self.trace.as_ref().map(|trace| &trace.likeliest().run);
        if let Some(run) = of_trace.or(self.distances.as_ref().map(|it| &it.run)) {
            return Run::finished(run.algorithm, run.query.clone(), &run.display);
        }
        let table = &self.tables.first().expect("something was checked").verdict;
        let reading = table.likeliest();
        let run = &reading.table.run;
        let shown = match table {
            TableVerdict::Wrong { harm: Some(Harm::Counterexample { text, .. } | Harm::Stuck { text }), .. } => {
                Some(text)
            }
            _ => None,
        };
        let text = match self.homework.text.as_ref().or(shown) {
            _ if run.card().shape.is_of_an_index() => Arc::clone(&run.query.text),
            Some(text) => Text::new(text).into(),
            None => text_for(&run.query, &mut Random::new(1, 0)).into(),
        };
        let display = DisplayOptions::in_book(reading.own_book().map(|printed| &printed.book));
        Run::new(run.algorithm, Query { text, options: run.query.options.clone().all(), ..run.query.clone() }, &display)
    }
}
