//! Sunday's search, by the student's own table.

use super::explain::row;
use super::search::Sunday;
use crate::model::question::{OwnAttempt, ScanRule, Sweep, Work};
use crate::model::scene::Context;

impl ScanRule for Sunday {
    fn sweep(&self) -> Sweep {
        Sweep::LeftToRight
    }

    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, context: &Context) -> Option<i64> {
        self.shift.own_entry(row::SHIFT, attempt.at + context.m(), attempt.text, work)
    }
}
