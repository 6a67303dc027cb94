//! When a skill should be practised again, by the FSRS scheduler.
//!
//! FSRS expects one rating for each review, with days between them. So the answers of one sitting are one review.

use chrono::{DateTime, TimeDelta, Utc};
use rs_fsrs::{Card, FSRS, Parameters, Rating};

/// A sitting takes in the answers that come this soon after its first.
const SITTING: TimeDelta = TimeDelta::hours(12);

/// Two computers that share a log may differ by this much.
const CLOCK_DRIFT: TimeDelta = TimeDelta::minutes(10);

#[derive(Clone, Copy)]
pub struct Answered {
    pub time: DateTime<Utc>,
    pub is_right: bool,
}

fn rating(sitting: &[Answered]) -> Rating {
    match 100 * sitting.iter().filter(|answer| answer.is_right).count() / sitting.len() {
        80.. => Rating::Good,
        60.. => Rating::Hard,
        _ => Rating::Again,
    }
}

/// An answer that is dated in the future was given under a wrong clock. When that was is not known, so it is left out.
pub fn is_due(answers: &[Answered], now: DateTime<Utc>) -> bool {
    let mut past = Vec::from_iter(answers.iter().copied().filter(|answer| answer.time <= now + CLOCK_DRIFT));
    past.sort_by_key(|answer| answer.time);
    due(&past).is_none_or(|due| due <= now)
}

/// `answers` are in the order of their times. `None` if there are none.
fn due(mut answers: &[Answered]) -> Option<DateTime<Utc>> {
    // Its short-term steps would make a first right answer due within minutes.
    let scheduler = FSRS::new(Parameters { enable_short_term: false, ..Parameters::default() });
    // `Card::new` would read the machine's clock.
    let mut card = Card { last_review: answers.first()?.time, ..Card::default() };
    while let Some(first) = answers.first() {
        let (sitting, later) = answers.split_at(answers.partition_point(|answer| answer.time - first.time < SITTING));
        card = scheduler.next(card, first.time, rating(sitting)).card;
        answers = later;
    }
    Some(card.due)
}
