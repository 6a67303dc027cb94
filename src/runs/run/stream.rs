//! A run's attempts and matches, handed to a writer one by one and never kept.

use std::cell::RefCell;

use crate::model::scene::Match;
use crate::model::trace::{Attempt, Counts, DONE, Flow, MORE};
use crate::runs::run::Run;

/// Is told how far into the text a long job has come.
pub type Meter<'a> = dyn FnMut(usize) + 'a;

fn until_failure<E>(outcome: &Result<(), E>) -> Flow {
    if outcome.is_ok() { MORE } else { DONE }
}

/// Streams the attempts, and stops at the first that cannot be written.
pub fn each_attempt<E>(
    run: &Run,
    meter: &mut Meter,
    mut write: impl FnMut(&Attempt) -> Result<(), E>,
) -> Result<(), E> {
    let mut outcome = Ok(());
    run.engine.attempts(1, u64::MAX, &mut |attempt| {
        if attempt.number.is_multiple_of(1024) {
            meter(attempt.at);
        }
        outcome = write(attempt);
        until_failure(&outcome)
    });
    outcome
}

pub fn each_match<E>(run: &Run, meter: &mut Meter, mut write: impl FnMut(Match) -> Result<(), E>) -> Result<Counts, E> {
    let outcome = RefCell::new(Ok(()));
    let mut on_match = |hit| {
        let mut outcome = outcome.borrow_mut();
        if outcome.is_ok() {
            *outcome = write(run.engine.locate(hit));
        }
    };
    let totals = run.engine.sweep(&mut on_match, &mut |progress| {
        meter(progress.position);
        until_failure(&outcome.borrow())
    });
    outcome.into_inner().map(|()| totals.counts)
}
