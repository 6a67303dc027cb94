//! Boyer-Moore's search, by the student's own tables. It goes by the simple bad-character rule.

use super::explain_build::row;
use super::search::{BoyerMoore, Rules};
use crate::model::question::{LineKey, OwnAttempt, ScanRule, Sweep, Work};
use crate::model::scene::Context;

impl ScanRule for BoyerMoore {
    fn sweep(&self) -> Sweep {
        Sweep::RightToLeft
    }

    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, context: &Context) -> Option<i64> {
        let good_suffix = |j| work.entry(LineKey::Row(row::GOOD_SUFFIX), j).unwrap_or(1);
        // The entry for index 0 is the period, which is the shift after a match.
        let Some(j) = attempt.mismatch else { return Some(good_suffix(0)) };
        let entry = self.right.own_entry(row::RIGHT, attempt.at + j, attempt.text, work)?;
        let occurrence = if self.distances.is_some() { context.m() as i64 - 1 - entry } else { entry };
        Some(good_suffix(j).max(j as i64 - occurrence))
    }

    fn kept(&self, attempt: &OwnAttempt, by: usize) -> Option<usize> {
        let overlap = if attempt.mismatch.is_none() { attempt.matched.saturating_sub(by) } else { 0 };
        (self.rules == Rules::Galil).then_some(overlap)
    }
}
