//! Whether a program with right results also reads the text as its algorithm does.
//!
//! A false alarm is worse than a miss. So each rule is first tried on a long input, with much room for variants.
//! Only a program that breaks it there is shown the smallest input on which that can be seen.

use std::collections::{HashMap, HashSet};

use super::cases::{short, spelled_in};
use super::model::Model;
use super::strings::random_string;
use super::subject::{Program, Runner, Trial};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::code::running::{Case, Compared, Detail, Observation};
use crate::model::card::Promise;

const LONG_TEXT: usize = 1000;
const LONG_PATTERN: usize = 12;
/// A linear search comes to a symbol of the text up to three times. One more pass may collect the alphabet.
const MOST_VISITS: usize = 4;
/// A rolling hash takes in each symbol, and takes it out. A hash made afresh uses it m times.
const MOST_USES: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Broken {
    /// It read the text at `to`, after it had come as far as `from`.
    GoesBack {
        from: usize,
        to: usize,
    },
    ComparesAgain {
        position: usize,
        times: usize,
    },
    /// It went on at `yours`, where the rule allows `least`. `kin` is a simpler algorithm whose rule it keeps.
    ShiftsTooLittle {
        yours: usize,
        least: usize,
        never_skips: bool,
        kin: Option<Algorithm>,
    },
    DoesNotRoll {
        position: usize,
        times: usize,
    },
    DoesNotHash,
    DoesNotVerify,
}

#[derive(Debug, Clone)]
pub struct Breach {
    pub broken: Broken,
    pub trial: Trial,
    pub cost: Option<Cost>,
}

/// The comparisons on one long input.
#[derive(Debug, Clone, Copy)]
pub struct Cost {
    pub length: usize,
    pub yours: usize,
    pub algorithm: usize,
}

/// The positions of the text that were read, in order. To stay at one position counts once. So does a slice
/// that matches, since a match may be checked again.
fn visits(trial: &Trial) -> Vec<usize> {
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

fn uses(trial: &Trial) -> impl Iterator<Item = usize> + '_ {
    trial.record.events.iter().flat_map(|event| match *event {
        Observation::Use { text, length } => text..text + length,
        _ => 0..0,
    })
}

pub fn hashes_without_comparing(trial: &Trial) -> bool {
    let is_seen = uses(trial).next().is_some() && !trial.record.events.contains(&Observation::Hidden);
    is_seen && trial.record.comparisons().next().is_none()
}

fn step_back(trial: &Trial) -> Option<Broken> {
    visits(trial).windows(2).find(|pair| pair[1] < pair[0]).map(|pair| Broken::GoesBack { from: pair[0], to: pair[1] })
}

fn repeated_comparing(trial: &Trial) -> Option<Broken> {
    let (position, times) = most_frequent(visits(trial).into_iter())?;
    (times >= MOST_VISITS).then_some(Broken::ComparesAgain { position, times })
}

fn repeated_hashing(trial: &Trial) -> Option<Broken> {
    let (position, times) = most_frequent(uses(trial))?;
    (times >= MOST_USES - 1).then_some(Broken::DoesNotRoll { position, times })
}

/// An alignment that the pattern has surely not passed in its second attempt. The first comparison beyond the first
/// window shows one. If that is only a search for the symbol in the pattern, it seems to be further on, and no harm
/// is done.
fn second_alignment(model: &Model, trial: &Trial) -> Option<usize> {
    let mut comparisons = trial.record.comparisons().peekable();
    comparisons.peek().filter(|first| first.alignment() == Some(0))?;
    let m = trial.case.pattern.len();
    if model.looks_past_the_window() {
        // Only the symbol after the window is searched for, so a comparison of any other is part of an attempt.
        let alignments: Option<Vec<_>> =
            comparisons.filter(|it| (it.text, it.length) != (m, 1)).map(Compared::alignment).collect();
        return alignments?.into_iter().find(|&at| at > 0);
    }
    let beyond = comparisons.find(|it| it.text + it.length > m).and_then(Compared::alignment);
    beyond.into_iter().chain(alignment_within_the_first_window(trial)).min()
}

/// A search from the left can make several attempts before it leaves the first window. A shift can depend only on the
/// window's last symbol, or on those that the first attempt compared. So to compare any other is a new attempt.
fn alignment_within_the_first_window(trial: &Trial) -> Option<usize> {
    let comparisons = Vec::from_iter(trial.record.comparisons());
    let (first, later) = comparisons.split_at(comparisons.iter().rposition(|it| it.alignment() == Some(0))? + 1);
    let was_compared = |position| first.iter().any(|it| (it.text..it.text + it.length).contains(&position));
    later.iter().find(|it| it.text + 1 < trial.case.pattern.len() && !was_compared(it.text))?.alignment()
}

pub struct Inspector<'a, 'b> {
    pub subject: &'a mut Program<'b>,
    pub model: &'a Model,
    pub seed: u64,
}

impl Inspector<'_, '_> {
    /// `None` if watching changed what the program does.
    fn watch(&mut self, case: &Case) -> Result<Option<Trial>> {
        Ok(Some(self.subject.try_one(case, Detail::Reads)?).filter(|trial| trial.failure().is_none()))
    }

    fn spelled(&self, pattern: &str, text: &str) -> Case {
        spelled_in(&self.subject.symbols, pattern, text)
    }

    /// For a search for several patterns, which must not pass over the text once for each.
    fn with_further(&self, count: usize, case: Case) -> Case {
        let count = if self.model.algorithm.card().subject.takes_a_set() { count } else { 0 };
        Case { further: (1..=count).map(|length| vec![self.subject.symbols[1]; length]).collect(), ..case }
    }

    fn random_case(&self, m: usize) -> Case {
        let (symbols, mut random) = (&self.subject.symbols, Random::new(self.seed, 1));
        Case::of(random_string(symbols, m, &mut random), random_string(symbols, LONG_TEXT, &mut random))
    }

    /// `None` where slices were compared, since their symbols cannot be counted, and where the difference is small.
    fn cost(&self, trial: &Trial) -> Option<Cost> {
        let mut yours = Vec::from_iter(trial.record.comparisons());
        yours.dedup();
        let attempts = self.model.run(&trial.case)?.attempts();
        let algorithm = attempts.iter().map(|attempt| attempt.pairs().len()).sum();
        let cost = Cost { length: trial.case.text.len(), yours: yours.len(), algorithm };
        (yours.iter().all(|it| it.length == 1) && algorithm > 0 && 4 * cost.yours > 5 * algorithm).then_some(cost)
    }

    fn smallest(&mut self, cases: &[Case], shows: impl Fn(&Trial) -> Option<Broken>) -> Result<Option<Breach>> {
        let wanted = |trial: &Trial| trial.failure().is_none() && shows(trial).is_some();
        let trial = self.subject.find(cases, Detail::Reads, self.subject.limit, wanted)?;
        Ok(trial.and_then(|trial| Some(Breach { broken: shows(&trial)?, trial, cost: None })))
    }

    fn is_linear(&mut self, shows: fn(&Trial) -> Option<Broken>) -> Result<Option<Breach>> {
        for (before, after) in [("", "b"), ("", "a"), ("b", "")] {
            let pattern = |m: usize| format!("{before}{}{after}", "a".repeat(m - 1));
            let long = self.watch(
                &self.with_further(MOST_VISITS + 1, self.spelled(&pattern(LONG_PATTERN), &"a".repeat(LONG_TEXT))),
            )?;
            let Some(long) = long.filter(|trial| visits(trial).len() > MOST_VISITS * LONG_TEXT) else { continue };
            let sizes = (2..=6).flat_map(|m| (m + 1..2 * m).map(move |n| (m, n)));
            let small =
                Vec::from_iter(sizes.map(|(m, n)| self.with_further(1, self.spelled(&pattern(m), &"a".repeat(n)))));
            return Ok(self.smallest(&small, shows)?.map(|breach| Breach { cost: self.cost(&long), ..breach }));
        }
        Ok(None)
    }

    /// Only the first shift is judged, since later ones may rightly depend on what earlier attempts have shown.
    fn too_short_a_shift(model: &Model, trial: &Trial) -> Option<(usize, usize)> {
        let (yours, least) = (second_alignment(model, trial)?, model.least_first_shift(&trial.case)?);
        (yours < least).then_some((yours, least))
    }

    /// Each has a first window that allows a skip, and just enough text for the second attempt.
    fn cases_that_skip(&self) -> Vec<Case> {
        let most = if self.subject.batch() > 10 { 4 } else { 3 };
        let mut cases = short(&self.subject.symbols, 3, 2 * most);
        cases.retain(|case| {
            case.pattern.len() > 1 && case.text.len() == case.pattern.len() && case.text != case.pattern
        });
        for case in &mut cases {
            case.text.extend(vec![case.text[case.text.len() - 1]; case.pattern.len() + 1]);
        }
        cases.retain_mut(|case| {
            let least = self.model.least_first_shift(case).unwrap_or(0);
            case.text.truncate(case.pattern.len() + least);
            least > 1
        });
        cases
    }

    fn skips(&mut self) -> Result<Option<Breach>> {
        let mut trials = Vec::new();
        for batch in self.cases_that_skip().chunks(self.subject.batch()) {
            trials.extend(self.subject.try_within(batch, Detail::Reads, self.subject.limit)?);
        }
        trials.retain(|trial| trial.failure().is_none());
        let first_short = |model: &Model| trials.iter().find_map(|it| Some((it, Self::too_short_a_shift(model, it)?)));
        let Some((trial, (yours, least))) = first_short(self.model) else { return Ok(None) };
        let never_skips = trials.iter().all(|trial| second_alignment(self.model, trial).is_none_or(|at| at <= 1));
        let kin = self.model.kin().find(|kin| !never_skips && first_short(kin).is_none()).map(|kin| kin.algorithm);
        let broken = Broken::ShiftsTooLittle { yours, least, never_skips, kin };
        let cost = self.watch(&self.random_case(6))?.and_then(|long| self.cost(&long));
        Ok(Some(Breach { broken, trial: trial.clone(), cost }))
    }

    fn hashes(&mut self) -> Result<Option<Breach>> {
        let Some(long) = self.watch(&self.random_case(LONG_PATTERN))? else { return Ok(None) };
        if uses(&long).count() > MOST_USES * LONG_TEXT {
            let small = Vec::from_iter((5..=7).map(|m| self.spelled(&"b".repeat(m), &"a".repeat(2 * m - 1))));
            return self.smallest(&small, repeated_hashing);
        }
        let alignments = |trial: &Trial| HashSet::<_>::from_iter(trial.record.comparisons().map(Compared::alignment));
        let compares_everywhere = |it: &Trial| alignments(it).len() + it.case.pattern.len() > it.case.text.len();
        if compares_everywhere(&long) {
            let small = [self.spelled("ab", "bbaa"), self.spelled("abc", "ccbba")];
            return self.smallest(&small, |trial| compares_everywhere(trial).then_some(Broken::DoesNotHash));
        }
        // Only a hash that is cut down to a fixed size can be the same for two strings.
        let is_reduced = matches!(&self.subject.runner, Runner::Function(python, _) if python.arithmetic.reduces);
        let trusts_the_hash = |trial: &Trial| hashes_without_comparing(trial).then_some(Broken::DoesNotVerify);
        match is_reduced && self.model.verifies() {
            true => self.smallest(&[self.spelled("ab", "aab")], trusts_the_hash),
            false => Ok(None),
        }
    }

    pub fn breach(&mut self) -> Result<Option<Breach>> {
        for promise in &self.model.algorithm.card().promises {
            let breach = match promise {
                Promise::NeverGoesBack => self.is_linear(step_back)?,
                Promise::Linear => self.is_linear(repeated_comparing)?,
                Promise::Skips => self.skips()?,
                Promise::Rolls => self.hashes()?,
            };
            if breach.is_some() {
                return Ok(breach);
            }
        }
        Ok(None)
    }
}
