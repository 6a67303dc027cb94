//! Horspool's search, by the student's own table.

use super::explain::row;
use super::search::Horspool;
use crate::model::input::Order;
use crate::model::question::{OwnAttempt, ScanRule, Sweep, Work};
use crate::model::scene::Context;

impl ScanRule for Horspool {
    fn sweep(&self) -> Sweep {
        match self.order {
            Order::RightToLeft => Sweep::RightToLeft,
            Order::LastFirst => Sweep::LastFirst,
        }
    }

    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, context: &Context) -> Option<i64> {
        self.shift.own_entry(row::SHIFT, attempt.at + context.m() - 1, attempt.text, work)
    }
}
