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
            if text[at + j] != context.input.pattern()[j] {
                attempt.mismatch = Some(j);
                break;
            }
            attempt.matched += 1;
        }
        attempt
    }

    /// The attempt as the student saw it, by their count of its comparisons and by their matches.
    fn as_seen(self, number: usize, indexes: &[usize], work: &Work, m: usize) -> Option<Self> {
        let counted = work.index(COMPARISONS, number)?;
        let last = *indexes.get(counted.checked_sub(1)?)?;
        Some(match counted == indexes.len() && work.line(MATCHES).contains(&(self.at as i64)) {
            true => Self { matched: m, mismatch: None, ..self },
            false => Self { matched: m - indexes.len() + counted - 1, mismatch: Some(last), ..self },
        })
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

impl<'a> OwnSearch<'a> {
    pub fn new(rule: &impl ScanRule, text: &'a [Symbol], work: &Work, context: &Context) -> Self {
        let (given, m, options) = (work.line(POSITIONS).len(), context.m(), &context.input.options);
        let next_after = |attempt: &OwnAttempt| {
            let shift = usize::try_from(rule.own_shift(attempt, work, context)?).ok().filter(|&by| by > 0)?;
            (options.all || attempt.matched < m).then_some(attempt.at + shift)
        };
        let (mut search, mut next) = (Self::default(), Some(options.from));
        // Books differ on whether a pattern that no longer fits is tried. So that attempt is allowed, and not needed.
        while search.attempts.len() < given || next.is_some_and(|at| at + m <= context.n()) {
            let number = search.attempts.len();
            let at = work.index(POSITIONS, number).or(next).unwrap_or(context.n());
            let before = search.attempts.last().filter(|before| before.at < at);
            let known = before.and_then(|before| rule.kept(before, at - before.at)).unwrap_or(0);
            let indexes = rule.own_sweep(work).indexes(known, m);
            let real = OwnAttempt::new(text, at, &indexes, context);

            // One misread symbol spoils both the count and the shift. It is charged with the count.
            let is_last = number + 1 == if given > 0 { given } else { work.line(COMPARISONS).len() };
            let explains = |attempt: &OwnAttempt| match work.index(POSITIONS, number + 1) {
                Some(own) => next_after(attempt) == Some(own),
                None => is_last && next_after(attempt).is_none(),
            };
            let seen = real.as_seen(number, &indexes, work, m).filter(|seen| explains(seen) && !explains(&real));
            let is_miscounted = work.index(COMPARISONS, number) != Some(real.comparisons);
            if seen.filter(|_| is_miscounted).unwrap_or(real).matched == m {
                search.matches.push(at);
            }

            // No attempt comes after one that has left the text.
            let has_left = search.attempts.last().is_some_and(|before| before.at >= context.n());
            search.positions.push(if has_left { None } else { next.map(|at| at as i64) });
            search.attempts.push(seen.unwrap_or(real));
            next = next_after(&search.attempts[number]);
        }
        // A match in an attempt that the student left out is charged with the attempts, and not again.
        let made = if given > 0 { given } else { work.line(COMPARISONS).len() };
        if let Some(first_left_out) = search.attempts.get(made).filter(|_| made > 0).map(|attempt| attempt.at) {
            search.matches.retain(|&at| at < first_left_out);
        }
        search
    }
}
