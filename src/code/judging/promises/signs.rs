//! What one watched run shows of the way in which the text is read.

use std::collections::HashMap;

use super::breach::Broken;
use crate::code::judging::subject::Trial;
use crate::code::running::{Compared, Observation};

/// A linear search comes to a symbol of the text up to three times. One more pass may collect the alphabet.
pub const MOST_VISITS: usize = 4;
/// A rolling hash takes in each symbol, and takes it out. A hash made afresh uses it m times.
pub const MOST_USES: usize = 6;

/// The positions of the text that were read, in order. To stay at one position counts once. So does a slice
/// that matches, since a match may be checked again.
pub fn visits(trial: &Trial) -> Vec<usize> {
    let reach = |it: Compared| {
        if it.equal { it.text + it.length.max(1) - 1..it.text + it.length } else { it.text..it.text + it.length }
    };
    let mut visits = Vec::from_iter(trial.record.events.iter().flat_map(|event| match *event {
        Observation::Compare(compared) => reach(compared),
        Observation::Use { text, length } => text..text + length,
        _ => 0..0,
    }));
    visits.dedup();
    visits
}

fn most_frequent(positions: impl Iterator<Item = usize>) -> Option<(usize, usize)> {
    let mut times = HashMap::new();
    positions.for_each(|position| *times.entry(position).or_insert(0) += 1);
    times.into_iter().max_by_key(|&(position, times)| (times, std::cmp::Reverse(position)))
}

pub fn uses(trial: &Trial) -> impl Iterator<Item = usize> + '_ {
    trial.record.events.iter().flat_map(|event| match *event {
        Observation::Use { text, length } => text..text + length,
        _ => 0..0,
    })
}

pub fn hashes_without_comparing(trial: &Trial) -> bool {
    let is_seen = uses(trial).next().is_some() && !trial.record.events.iter().any(Observation::hides);
    is_seen && trial.record.comparisons().next().is_none()
}

/// A pass that only copies or measures the text also ends by going back, so single comparisons are looked at first.
pub fn step_back(trial: &Trial) -> Option<Broken> {
    let compared = Vec::from_iter(trial.record.comparisons().filter(|it| it.length == 1).map(|it| it.text));
    let first_in = |positions: &[usize]| {
        positions.windows(2).find(|pair| pair[1] < pair[0]).map(|pair| Broken::GoesBack { from: pair[0], to: pair[1] })
    };
    first_in(&compared).or_else(|| first_in(&visits(trial)))
}

pub fn repeated_comparing(trial: &Trial) -> Option<Broken> {
    let (position, times) = most_frequent(visits(trial).into_iter())?;
    (times >= MOST_VISITS).then_some(Broken::ComparesAgain { position, times })
}

pub fn repeated_hashing(trial: &Trial) -> Option<Broken> {
    let (position, times) = most_frequent(uses(trial))?;
    (times >= MOST_USES - 1).then_some(Broken::DoesNotRoll { position, times })
}
