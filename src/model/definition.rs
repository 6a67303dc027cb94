//! What an algorithm should do, worked out by brute force. Only tests use this.
//!
//! Each algorithm implements [`Definition`] in its `tests.rs`, and the tests do not compile without
//! that. A definition shares no code with the engine. It speaks of plain `char`s, and may be slow.

use std::collections::BTreeSet;

use crate::model::card::{Card, Kind};
use crate::model::input::{Query, Stop, Switches};
use crate::model::question::Answer;

/// Stands for all the symbols that are not in the pattern. No test input holds it.
const OTHER: char = '\0';

pub trait Definition {
    fn expected(case: &PlainInput) -> Expected;

    /// If the algorithm must refuse this input, some words of its error.
    fn refusal(_case: &PlainInput) -> Option<&'static str> {
        None
    }
}

/// One algorithm's [`Definition`], with its type erased.
#[derive(Clone, Copy)]
pub struct AnyDefinition {
    pub expected: fn(&PlainInput) -> Expected,
    pub refusal: fn(&PlainInput) -> Option<&'static str>,
}

impl AnyDefinition {
    pub fn of<D: Definition>() -> Self {
        Self { expected: D::expected, refusal: D::refusal }
    }
}

/// One input. Every symbol is one `char`.
#[derive(Debug, Clone)]
pub struct PlainInput {
    /// Tells apart the algorithms that share a type.
    pub id: &'static str,
    pub patterns: Vec<Vec<char>>,
    pub text: Vec<char>,
    pub all: bool,
    pub from: usize,
    pub switches: Switches,
    /// The prime that `--modulus random` drew, which no definition can tell.
    pub drawn_modulus: Option<u128>,
}

#[derive(Debug, Default)]
pub struct Expected {
    /// Every row of every table, except those that repeat the pattern.
    pub rows: Vec<DefinedRow>,
    pub attempts: Vec<DefinedAttempt>,
    /// In the order of the run. Answers that are a shift, a count of comparisons or a part of a table
    /// are not here, because they follow from the rows and the attempts.
    pub answers: Vec<(Kind, Answer)>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct DefinedRow {
    pub name: String,
    /// Each cell's column heading, and its value.
    pub cells: Vec<(String, String)>,
}

#[derive(Debug, Clone, Copy)]
pub struct DefinedAttempt {
    pub at: usize,
    pub comparisons: usize,
    pub end: End,
    pub hash: Option<u128>,
    pub shift: Option<usize>,
}

/// How an attempt ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    Match,
    /// At this index of the pattern.
    Mismatch(usize),
    /// Neither was seen: the text ended, or no symbol was compared.
    Open,
}

impl DefinedRow {
    pub fn new<C: ToString + Copy, V: ToString>(
        name: &str,
        columns: impl IntoIterator<Item = C>,
        value: impl Fn(C) -> V,
    ) -> Self {
        let cells = columns.into_iter().map(|column| (column.to_string(), value(column).to_string()));
        Self { name: name.into(), cells: cells.collect() }
    }

    /// A row with a column for each symbol of the pattern, and one for all others.
    pub fn by_symbol<V: ToString>(name: &str, pattern: &[char], value: impl Fn(char) -> V) -> Self {
        let cells = symbols(pattern).map(|c| (heading(c), value(c).to_string()));
        Self { name: name.into(), cells: cells.collect() }
    }

    /// A row for each symbol of the pattern, and one for all others. The columns are the pattern's indexes.
    pub fn for_each_symbol<V: ToString>(pattern: &[char], value: impl Fn(char, usize) -> V) -> Vec<Self> {
        symbols(pattern).map(|c| Self::new(&heading(c), 0..pattern.len(), |j| value(c, j))).collect()
    }
}

fn symbols(pattern: &[char]) -> impl Iterator<Item = char> {
    BTreeSet::from_iter(pattern.iter().copied()).into_iter().chain([OTHER])
}

fn heading(symbol: char) -> String {
    if symbol == OTHER { "other".into() } else { symbol.into() }
}

impl DefinedAttempt {
    pub fn new(at: usize, comparisons: usize, end: End) -> Self {
        Self { at, comparisons, end, hash: None, shift: None }
    }

    pub fn then_shift(self, by: usize) -> Self {
        Self { shift: Some(by), ..self }
    }
}

impl PlainInput {
    pub fn new(id: &'static str, card: &Card, query: &Query) -> Self {
        Self {
            id,
            patterns: query.patterns.iter().map(|pattern| pattern.spelled().chars().collect()).collect(),
            text: query.text.spelled().chars().collect(),
            all: query.options.all,
            from: query.options.from,
            switches: card.switches_in_force(&query.options.switches),
            drawn_modulus: None,
        }
    }

    /// For an index that adds an end marker: without a `$` that is the marker already. In the pattern that is `∎`.
    pub fn without_given_marker(&self) -> Self {
        let Some(body) = self.text.strip_suffix(&['$']) else { return self.clone() };
        let mut pattern = self.pattern().to_vec();
        if pattern.ends_with(&['$']) {
            match (body.windows(self.m()).any(|window| window == pattern), self.text.ends_with(&pattern)) {
                (true, true) => return self.clone(),
                (true, false) => {}
                (false, _) => pattern[self.m() - 1] = '∎',
            }
        }
        Self { text: body.to_vec(), patterns: vec![pattern], ..self.clone() }
    }

    pub fn pattern(&self) -> &[char] {
        &self.patterns[0]
    }

    pub fn m(&self) -> usize {
        self.pattern().len()
    }

    pub fn n(&self) -> usize {
        self.text.len()
    }

    pub fn fits(&self, at: usize) -> bool {
        at + self.m() <= self.n()
    }

    /// Whether `--stop` allows an attempt at `at`, of which `known` symbols need no comparing.
    pub fn goes_on(&self, at: usize, known: usize) -> bool {
        match self.switches.stop.unwrap_or_default() {
            Stop::End => at + known < self.n(),
            Stop::Fit => self.fits(at),
        }
    }

    /// Compares these indexes of the pattern in turn, up to the first mismatch.
    pub fn compare(&self, at: usize, indexes: impl IntoIterator<Item = usize>) -> DefinedAttempt {
        let mut comparisons = 0;
        for j in indexes {
            let Some(&c) = self.text.get(at + j) else { return DefinedAttempt::new(at, comparisons, End::Open) };
            comparisons += 1;
            if c != self.pattern()[j] {
                return DefinedAttempt::new(at, comparisons, End::Mismatch(j));
            }
        }
        DefinedAttempt::new(at, comparisons, End::Match)
    }

    /// The attempts of a search that moves to the right. `attempt` is given the alignment and the earlier
    /// attempts, and gives `None` if the search stops before that alignment.
    pub fn scan(&self, attempt: impl Fn(usize, &[DefinedAttempt]) -> Option<DefinedAttempt>) -> Vec<DefinedAttempt> {
        let (mut attempts, mut at) = (Vec::new(), self.from);
        while let Some(mut made) = attempt(at, &attempts) {
            if made.end == End::Match && !self.all {
                made.shift = None;
            }
            attempts.push(made);
            let Some(shift) = made.shift else { break };
            at += shift;
        }
        attempts
    }
}

/// The length of the longest prefix that two strings share.
pub fn common_prefix(a: &[char], b: &[char]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

/// The last index of `c` in `string`, or −1.
pub fn rightmost(string: &[char], c: char) -> isize {
    string.iter().rposition(|&it| it == c).map_or(-1, |index| index as isize)
}

/// The prefixes of these strings, the empty one too, in the order in which they are first met.
pub fn prefixes(strings: &[Vec<char>]) -> Vec<&[char]> {
    let mut found: Vec<&[char]> = vec![&[]];
    for prefix in strings.iter().flat_map(|string| (1..=string.len()).map(|end| &string[..end])) {
        if !found.contains(&prefix) {
            found.push(prefix);
        }
    }
    found
}
