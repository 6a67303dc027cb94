//! A search that compares and shifts, as a student has made it: from their positions, and by their tables.

use super::answers::{Following, Work};
use super::line::{LineKey, MATCHES, POSITIONS};
use super::{Line, Moves};
use crate::model::card::RowKey;
use crate::model::scene::Context;
use crate::model::text::Symbol;

pub const COMPARISONS: LineKey = LineKey::Named("comparisons");

/// The order in which an attempt compares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sweep {
    LeftToRight,
    RightToLeft,
    LastFirst,
    /// From this index to the right, and then from it to the left.
    FromCut(usize),
}

/// An attempt at a position that the student chose.
#[derive(Clone, Copy)]
pub struct OwnAttempt<'a> {
    pub text: &'a [Symbol],
    pub at: usize,
    /// With those that the student takes as known.
    pub matched: usize,
    /// The pattern's index.
    pub mismatch: Option<usize>,
    pub(super) comparisons: usize,
}

pub trait ScanRule: Moves {
    /// Whether every shift is 1, so that the positions are not worth asking for.
    const TRIES_EVERY_POSITION: bool = false;

    fn sweep(&self) -> Sweep;

    /// For an order that depends on what the student has worked out.
    fn own_sweep(&self, _work: &Work) -> Sweep {
        self.sweep()
    }

    /// What is worked out before the search, besides the rows of its tables.
    fn lines_before_search(&self, _context: &Context) -> Vec<Line> {
        Vec::new()
    }

    /// As [`Answers::follows`], for one of those lines.
    fn own_line(&self, _key: LineKey, _work: &Work) -> Option<Following> {
        None
    }

    /// The shift after this attempt, by the student's tables.
    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, context: &Context) -> Option<i64>;

    /// How many symbols are known to match after a shift `by` this much. `None` if it never remembers any.
    fn kept(&self, _attempt: &OwnAttempt, _by: usize) -> Option<usize> {
        None
    }

    /// As [`Answers::follows`], for a row of its table.
    fn own_row(&self, _key: RowKey, _work: &Work) -> Option<Following> {
        None
    }
}

impl Sweep {
    pub(super) fn indexes(self, known: usize, m: usize) -> Vec<usize> {
        match self {
            Self::LeftToRight => (known..m).collect(),
            Self::RightToLeft => (known..m).rev().collect(),
            Self::LastFirst => [m - 1].into_iter().chain(known..m - 1).collect(),
            Self::FromCut(cut) => (cut.max(known)..m).chain((known..cut).rev()).collect(),
        }
    }

    pub(super) fn in_words(self) -> &'static str {
        match self {
            Self::LeftToRight => "The search compares from left to right.",
            Self::RightToLeft => "The search compares from right to left.",
            Self::LastFirst => "The search compares the last symbol, and then from left to right.",
            Self::FromCut(_) => {
                "The search compares the right part from left to right, and then the left part from right to left."
            }
        }
    }
}

impl<'a> OwnAttempt<'a> {
    /// `indexes` are those that it would compare, in order.
    pub(super) fn new(text: &'a [Symbol], at: usize, indexes: &[usize], context: &Context) -> Self {
        let mut attempt = Self { text, at, matched: context.m() - indexes.len(), mismatch: None, comparisons: 0 };
        for &j in indexes.iter().take_while(|&j| at + j < text.len()) {
            attempt.comparisons += 1;
            if !context.input.matching.agrees(text[at + j], context.input.pattern()[j]) {
                attempt.mismatch = Some(j);
                break;
            }
            attempt.matched += 1;
        }
        attempt
    }

    /// `None` if the student's count of comparisons is missing, or cannot be that of this attempt.
    fn as_counted(self, number: usize, indexes: &[usize], work: &Work, m: usize) -> Option<Self> {
        let counted = work.index(COMPARISONS, number)?;
        let last_compared = *indexes.get(counted.checked_sub(1)?)?;
        let is_listed_as_match = work.line(MATCHES).contains(&(self.at as i64));
        if counted == indexes.len() && is_listed_as_match {
            return Some(Self { matched: m, mismatch: None, ..self });
        }
        let known = m - indexes.len();
        Some(Self { matched: known + counted - 1, mismatch: Some(last_compared), ..self })
    }
}

/// It goes on from where the student stopped, if they stopped too early.
#[derive(Default)]
pub struct OwnSearch<'a> {
    /// Where each attempt should be, by the one before it.
    pub positions: Following,
    pub attempts: Vec<OwnAttempt<'a>>,
    pub matches: Vec<usize>,
}

/// Where the student's tables put the next attempt. `None` if their search ends with this one.
fn position_after(attempt: &OwnAttempt, rule: &impl ScanRule, work: &Work, context: &Context) -> Option<usize> {
    let shift = rule.own_shift(attempt, work, context)?;
    let stops_at_match = attempt.matched >= context.m() && !context.input.options.all;
    if shift <= 0 || stops_at_match {
        return None;
    }
    Some(attempt.at + usize::try_from(shift).ok()?)
}

/// Where the positions are not asked for, the counts of comparisons show how many attempts the student made.
fn attempts_written(work: &Work) -> usize {
    let positions = work.line(POSITIONS);
    if positions.is_empty() { work.line(COMPARISONS).len() } else { positions.len() }
}

impl<'a> OwnSearch<'a> {
    pub fn new(rule: &impl ScanRule, text: &'a [Symbol], work: &Work, context: &Context) -> Self {
        let mut search = Self::default();
        let mut expected = Some(context.input.options.from);
        loop {
            // Books differ on whether a pattern that no longer fits is tried. So that attempt is allowed, and not needed.
            let number = search.attempts.len();
            let is_written = number < work.line(POSITIONS).len();
            let is_needed = expected.is_some_and(|at| at + context.m() <= context.n());
            if !is_written && !is_needed {
                break;
            }
            let has_left_text = search.attempts.last().is_some_and(|before| before.at >= context.n());
            search.positions.push(if has_left_text { None } else { expected.map(|at| at as i64) });
            let at = work.index(POSITIONS, number).or(expected).unwrap_or(context.n());
            search.add_attempt(at, rule, text, work, context);
            expected = position_after(&search.attempts[number], rule, work, context);
        }

        // A match in an attempt that the student left out is charged with the attempts, and not again.
        let written = attempts_written(work);
        if written > 0
            && let Some(first_left_out) = search.attempts.get(written)
        {
            search.matches.retain(|&at| at < first_left_out.at);
        }
        search
    }

    fn add_attempt(&mut self, at: usize, rule: &impl ScanRule, text: &'a [Symbol], work: &Work, context: &Context) {
        let number = self.attempts.len();
        let known = match self.attempts.last() {
            Some(before) if before.at < at => rule.kept(before, at - before.at).unwrap_or(0),
            _ => 0,
        };
        let indexes = rule.own_sweep(work).indexes(known, context.m());
        let real = OwnAttempt::new(text, at, &indexes, context);

        // One misread symbol spoils both the count and the shift. It is charged with the count.
        let leads_to_students_next = |attempt: &OwnAttempt| {
            let next = position_after(attempt, rule, work, context);
            match work.index(POSITIONS, number + 1) {
                Some(written) => next == Some(written),
                None => next.is_none() && number + 1 == attempts_written(work),
            }
        };
        let seen = match real.as_counted(number, &indexes, work, context.m()) {
            Some(misread) if leads_to_students_next(&misread) && !leads_to_students_next(&real) => misread,
            _ => real,
        };
        self.attempts.push(seen);

        let is_miscounted = work.index(COMPARISONS, number) != Some(real.comparisons);
        let matched = if is_miscounted { seen.matched } else { real.matched };
        if matched == context.m() {
            self.matches.push(at);
        }
    }
}
