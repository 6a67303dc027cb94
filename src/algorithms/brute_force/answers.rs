//! Brute force in an exam: the cost of each attempt.

use super::naive::search::Naive;
use super::naive_backup::search::NaiveBackup;
use crate::model::question::{OwnAttempt, ScanRule, Sweep, Work};
use crate::model::scene::Context;

impl ScanRule for Naive {
    const TRIES_EVERY_POSITION: bool = true;

    fn sweep(&self) -> Sweep {
        Sweep::LeftToRight
    }

    fn own_shift(&self, _: &OwnAttempt, _: &Work, _: &Context) -> Option<i64> {
        Some(1)
    }
}

impl ScanRule for NaiveBackup {
    const TRIES_EVERY_POSITION: bool = true;

    fn sweep(&self) -> Sweep {
        Sweep::LeftToRight
    }

    fn own_shift(&self, _: &OwnAttempt, _: &Work, _: &Context) -> Option<i64> {
        Some(1)
    }
}
