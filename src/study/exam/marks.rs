//! What marking gives: a mark for each entry, and their sum for each line.

use std::collections::BTreeSet;
use std::fmt;
use std::iter::Sum;

use crate::study::progress::Written;

/// Why an entry earns its mark, though it is not the right one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Credit {
    EarlierAnswer,
    OwnTable,
    /// One wrong rule gives the whole row.
    SameMistake,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Right,
    Follows(Credit),
    /// It would earn its mark, but its grid is no better than a guess.
    Lucky,
    /// It is right, but its line goes by work that earns no credit.
    Astray,
    Wrong,
    /// Inside a list, an entry too many.
    Extra,
    /// After the end of a list. However many these are, they are one error.
    PastTheEnd,
    /// Inside a list, the gap where an entry belongs.
    Missing,
    Blank,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks {
    pub earned: usize,
    pub out_of: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct MarkedEntry {
    /// `None` for a gap, for an empty box, and for a set, which is marked as one entry.
    pub given: Option<i64>,
    /// The column of the right line that it is held against. An extra entry has that of the entry after it.
    pub column: usize,
    /// What it should be, after those of the student's earlier answers that count.
    pub expected: Option<i64>,
    pub mark: Mark,
}

/// Why entries earn nothing, though they follow from the student's own work.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Withheld {
    /// Too little of this earlier line is right.
    AfterLine(usize),
    /// This earlier line is no better than a guess.
    AfterGuess(usize),
    ShortSearch,
    /// Each line of the grid has one number throughout.
    OneNumber,
}

#[derive(Debug, Clone)]
pub struct MarkedLine {
    pub written: Written,
    pub entries: Vec<MarkedEntry>,
    /// How many entries it should have. The student's own search may be longer or shorter than the right one.
    pub length: usize,
    pub withheld: Option<Withheld>,
    pub out_of: usize,
}

impl Sum for Marks {
    fn sum<I: Iterator<Item = Self>>(marks: I) -> Self {
        marks.fold(Self::default(), |a, b| Self { earned: a.earned + b.earned, out_of: a.out_of + b.out_of })
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}", self.earned, self.out_of)
    }
}

impl Mark {
    pub fn is_earned(self) -> bool {
        matches!(self, Self::Right | Self::Follows(_))
    }
}

impl MarkedLine {
    pub fn count(&self, mark: Mark) -> usize {
        self.entries.iter().filter(|entry| entry.mark == mark).count()
    }

    pub fn has(&self, mark: Mark) -> bool {
        self.count(mark) > 0
    }

    /// The entries that earn a mark.
    pub fn ticks(&self) -> usize {
        self.entries.iter().filter(|entry| entry.mark.is_earned()).count()
    }

    fn extras(&self) -> usize {
        self.count(Mark::Extra) + usize::from(self.has(Mark::PastTheEnd))
    }

    /// What is left unanswered is no error, though it earns nothing.
    pub fn errors(&self) -> usize {
        self.count(Mark::Wrong) + self.count(Mark::Missing) + self.extras()
    }

    /// How many of its columns the student has come to.
    pub fn reached(&self) -> usize {
        self.entries.len() - self.count(Mark::Extra) - self.count(Mark::PastTheEnd)
    }

    pub fn marks(&self) -> Marks {
        let (net, out_of) = (self.ticks().saturating_sub(self.extras()), self.out_of);
        // Rounding up must not hide an error.
        let most = if net < self.length { out_of.saturating_sub(1) } else { out_of };
        Marks { earned: (net * out_of).div_ceil(self.length.max(1)).min(most), out_of }
    }

    /// Why it earns marks that the right answer alone would not give it.
    pub fn sources(&self) -> BTreeSet<Credit> {
        let source = |entry: &MarkedEntry| if let Mark::Follows(source) = entry.mark { Some(source) } else { None };
        self.entries.iter().filter_map(source).collect()
    }

    /// Whether it is the right line, entry for entry.
    pub fn is_right(&self) -> bool {
        self.count(Mark::Right) == self.out_of && self.entries.len() == self.out_of && self.length == self.out_of
    }

    /// Takes the marks from the entries after the first `kept`, and gives them `mark`.
    pub(super) fn forfeit_after(&mut self, kept: usize, mark: Mark) {
        self.entries[kept..].iter_mut().filter(|entry| entry.mark.is_earned()).for_each(|entry| entry.mark = mark);
    }

    /// How many entries come before its first error.
    pub(super) fn faultless_start(&self) -> usize {
        self.entries.iter().take_while(|entry| matches!(entry.mark, Mark::Right | Mark::Blank)).count()
    }

    pub fn at(&self, column: usize) -> Option<&MarkedEntry> {
        self.entries.iter().find(|entry| entry.column == column && entry.mark != Mark::Extra)
    }
}
