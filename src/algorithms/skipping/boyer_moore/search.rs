//! Boyer-Moore: compare from right to left, and after a mismatch take the larger shift of two rules.
//!
//! It makes about n/m comparisons on a large alphabet. The good-suffix rule helps on small alphabets.
//! Galil's rule makes even the search for all matches linear.
//!
//! Sources: Boyer and Moore, "A fast string searching algorithm", Communications of the ACM 20(10),
//! 1977, and Galil's rule from the same journal, 22(9), 1979. The letters and the table `right` are
//! those of the algs4 lecture. We depart from the paper in that its tables say how far the text pointer
//! jumps, and ours how far the pattern shifts.

use super::good_suffix::{GoodSuffix, Overlap};
use crate::algorithms::skipping::symbol_table::build::{EntryStep, SymbolTable};
use crate::base::error::Result;
use crate::model::input::{BadCharRule, Extra, Input};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rules {
    BadChar,
    Both,
    Galil,
}

pub struct BoyerMoore {
    pub rules: Rules,
    pub pattern: Vec<Symbol>,
    /// Each symbol's rightmost index in the pattern, or −1.
    pub right: SymbolTable,
    /// Horspool's table, for a book that shows it in the place of `right`. Then `right` too leaves the last index
    /// out. That changes no shift, since for the last symbol the good-suffix rule always gives more.
    pub distances: Option<SymbolTable>,
    /// For the extended rule: for each index, the one before it with the same symbol, or −1.
    pub previous: Option<Vec<isize>>,
    pub good_suffix: Option<GoodSuffix>,
}

#[derive(Clone, Copy)]
pub struct Window {
    at: usize,
    known: usize,
}

#[derive(Clone, Copy)]
pub enum Reason {
    Mismatch(Offers),
    Matched,
}

/// What each rule offers after `symbol` mismatched at index `j`.
#[derive(Clone, Copy)]
pub struct Offers {
    pub j: usize,
    pub symbol: Symbol,
    /// The index of the pattern that the bad-character rule would put under the symbol, or −1.
    pub occurrence: isize,
    pub good_suffix: Option<usize>,
}

impl Offers {
    pub fn bad_char(self) -> isize {
        self.j as isize - self.occurrence
    }

    /// The larger of the two shifts. The bad-character rule alone shifts by 1 at least.
    #[inline(always)]
    pub fn best(self) -> usize {
        self.bad_char().max(self.good_suffix.unwrap_or(1) as isize) as usize
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TableStep {
    Right(EntryStep),
    GoodSuffix(Overlap),
}

impl From<EntryStep> for TableStep {
    fn from(step: EntryStep) -> Self {
        Self::Right(step)
    }
}

impl From<Overlap> for TableStep {
    fn from(overlap: Overlap) -> Self {
        Self::GoodSuffix(overlap)
    }
}

impl BoyerMoore {
    pub fn bad_character(input: &Input, log: &mut BuildLog<TableStep>) -> Result<Self> {
        Self::new(Rules::BadChar, input, log)
    }

    pub fn both_rules(input: &Input, log: &mut BuildLog<TableStep>) -> Result<Self> {
        Self::new(Rules::Both, input, log)
    }

    pub fn galil(input: &Input, log: &mut BuildLog<TableStep>) -> Result<Self> {
        Self::new(Rules::Galil, input, log)
    }

    fn new(rules: Rules, input: &Input, log: &mut BuildLog<TableStep>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        let distances = input.has(Extra::HorspoolTable).then(|| SymbolTable::of_distances(input, log));
        let right = match distances {
            Some(_) => SymbolTable::build(
                input,
                -1,
                0..pattern.len() - 1,
                |index| index,
                &mut BuildLog::<TableStep>::default(),
            ),
            None => SymbolTable::build(input, -1, 0..pattern.len(), |index| index, log),
        };
        let is_extended = input.switches().bad_char == Some(BadCharRule::Extended);
        let previous = is_extended.then(|| previous_occurrences(input, log));
        let rule = input.switches().good_suffix.unwrap_or_default();
        let good_suffix = (rules != Rules::BadChar).then(|| GoodSuffix::build(&pattern, rule, log));
        Ok(Self { rules, pattern, right, distances, previous, good_suffix })
    }

    /// The table of symbols that a student sees.
    pub fn symbol_table(&self) -> &SymbolTable {
        self.distances.as_ref().unwrap_or(&self.right)
    }

    /// The bad-character rule, after `c` has mismatched at index `j`: the index of the pattern that
    /// should come under `c`, or −1.
    #[inline(always)]
    fn occurrence(&self, c: Symbol, j: usize) -> isize {
        let mut occurrence = self.right.get(c);
        // The extended rule passes over the occurrences to the right of the mismatch.
        if let Some(previous) = &self.previous {
            while occurrence > j as isize {
                occurrence = previous[occurrence as usize];
            }
        }
        occurrence
    }
}

fn previous_occurrences(input: &Input, log: &mut BuildLog<TableStep>) -> Vec<isize> {
    let mut latest = vec![-1; input.alphabet.size()];
    let mut previous = Vec::new();
    for (j, c) in input.pattern().iter().enumerate() {
        previous.push(latest[c.index()]);
        latest[c.index()] = j as isize;
    }
    log.wrote(previous.len());
    previous
}

impl Search for BoyerMoore {
    type State = Window;
    type Note = Reason;
    type BuildStep = TableStep;

    fn start(&self, from: usize) -> Window {
        Window { at: from, known: 0 }
    }

    fn position(&self, window: &Window) -> usize {
        window.at
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], window: &mut Window, probe: &mut impl Probe<Reason>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: every match that starts before i has been reported, and the `known` symbols from
        // text[i] equal the pattern's first ones. Without Galil's rule, `known` is 0.
        let Window { at: i, known } = *window;
        if i + m > n {
            return DONE;
        }
        probe.align(i, known);
        for j in (known..m).rev() {
            if !probe.compare(text, i + j, pattern, j) {
                let c = text[i + j].symbol();
                // The bad-character rule offers j − occurrence, and the good-suffix rule its entry for j.
                let occurrence = self.occurrence(c, j);
                let good_suffix = self.good_suffix.as_ref().map(|table| table.shift[j]);
                let offers = Offers { j, symbol: c, occurrence, good_suffix };
                probe.shift(offers.best(), Reason::Mismatch(offers));
                *window = Window { at: i + offers.best(), known: 0 };
                return MORE;
            }
        }
        probe.found(i, self.pattern.len())?;
        let shift = self.good_suffix.as_ref().map_or(1, |table| table.period);
        probe.shift(shift, Reason::Matched);
        // Galil's rule: after a shift by the period, the overlap with this match needs no comparing.
        let known = if self.rules == Rules::Galil { m - shift } else { 0 };
        *window = Window { at: i + shift, known };
        MORE
    }
}
