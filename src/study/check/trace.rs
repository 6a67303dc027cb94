//! Judges a trace or a count: the algorithms and switches that give it, or where it parts from the nearest.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::known::under_switches;
use super::staircase::Stair;
use super::typed::plain;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::model::card::{Book, DisplayOptions, Kind};
use crate::model::input::{Query, Switch};
use crate::model::question::{Answer, read_list};
use crate::model::trace::{Attempt, Goal};
use crate::runs::run::Run;
use crate::study::quiz::{Level, Question, Topic, Verdict};

const SWITCHES: [Switch; 4] = [Switch::Stop, Switch::Order, Switch::GoodSuffix, Switch::BadChar];

/// What the student says that the search does. At least one is given.
#[derive(Debug, Clone, Default)]
pub struct Claim {
    pub attempts: Option<Vec<i64>>,
    pub shifts: Option<Vec<i64>>,
    pub comparisons: Option<u64>,
    /// Empty unless the attempts were drawn. Then `attempts` is only one way to read these.
    pub steps: Vec<Stair>,
}

fn read_numbers(typed: &str) -> Result<Vec<i64>> {
    let numbers = read_list(plain(typed).replace(['→', '>'], " ").replace("- ", " ").trim())?;
    if numbers.iter().any(|&number| i32::try_from(number).is_err()) {
        return Err(Error::new("a number of the trace is too large", "give positions in the text"));
    }
    Ok(numbers)
}

impl Claim {
    /// From what was typed. `None` if nothing was.
    pub fn read(attempts: Option<&str>, shifts: Option<&str>, comparisons: Option<u64>) -> Result<Option<Self>> {
        let attempts = attempts.map(read_numbers).transpose()?;
        let shifts = shifts.map(read_numbers).transpose()?;
        let claim = Self { attempts, shifts, comparisons, steps: Vec::new() };
        Ok((claim.has_moves() || comparisons.is_some()).then_some(claim))
    }

    /// Whether it says more than a count.
    pub fn has_moves(&self) -> bool {
        self.attempts.is_some() || self.shifts.is_some()
    }

    /// The attempts as they are given, or else as the shifts lead to them from 0.
    pub fn positions(&self) -> Option<Vec<i64>> {
        if self.attempts.is_some() {
            return self.attempts.clone();
        }
        let mut positions = vec![0];
        for shift in self.shifts.as_ref()? {
            positions.push(positions[positions.len() - 1] + shift);
        }
        Some(positions)
    }
}

/// What a book's count takes in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Counting {
    Usual,
    WithBuilding,
    /// A `while` tests a pair, and then an `if` tests it again.
    PairsTwice,
}

/// One algorithm under one choice of switches, held against the claim.
#[derive(Clone)]
pub struct Candidate {
    pub run: Arc<Run>,
    pub attempts: Vec<Attempt>,
    /// What the student adds to a position: 1 if they count from 1, and m − 1 if they name the window's end.
    pub offset: i64,
    pub counting: Counting,
}

/// Where a trace first differs.
pub struct Parting {
    pub of: Listed,
    /// The index in the student's list.
    pub index: usize,
    pub given: Option<i64>,
    pub expected: Option<i64>,
}

impl Parting {
    fn agreed_attempts(&self) -> usize {
        self.index + usize::from(self.of == Listed::Shifts)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listed {
    Attempts,
    Shifts,
}

pub enum TraceVerdict {
    /// One for each algorithm, the simplest first.
    Right(Vec<Candidate>),
    Parts {
        nearest: Candidate,
        parting: Parting,
        is_close: bool,
    },
    /// The attempts, if any are given, are those of all these. The likeliest is first.
    Miscounted {
        candidates: Vec<Candidate>,
        is_close: bool,
    },
}

fn parting(of: Listed, given: &[i64], right: &[i64], may_lack: usize) -> Option<Parting> {
    let index = given.iter().zip(right).take_while(|(a, b)| a == b).count();
    let is_complete = index == given.len() && index + may_lack >= right.len();
    (!is_complete).then(|| Parting { of, index, given: given.get(index).copied(), expected: right.get(index).copied() })
}

impl Candidate {
    /// The positions of its attempts, as the student would write them.
    pub fn positions(&self) -> Vec<i64> {
        self.attempts.iter().map(|attempt| attempt.at as i64 + self.offset).collect()
    }

    /// The student's positions, if they mean this search.
    pub fn given_positions(&self, claim: &Claim) -> Option<Vec<i64>> {
        if claim.steps.is_empty() {
            return claim.attempts.clone();
        }
        Some(Stair::positions(&claim.steps, &self.attempts).into_iter().map(|at| at + self.offset).collect())
    }

    pub fn shifts(&self) -> Vec<i64> {
        self.attempts.iter().filter_map(|attempt| Some(attempt.shift? as i64)).collect()
    }

    pub fn comparisons(&self) -> u64 {
        let counts = self.run.engine.progress().counts;
        let pairs = self.attempts.iter().flat_map(|attempt| &attempt.comparisons);
        match self.counting {
            Counting::Usual => counts.comparisons,
            Counting::WithBuilding => counts.comparisons + counts.preprocessing,
            Counting::PairsTwice => {
                counts.comparisons + pairs.filter(|pair| pair.equal && pair.pattern > 0).count() as u64
            }
        }
    }

    /// The last shift takes the pattern off the text. A student may list it, and where it leads, or not.
    fn parting(&self, claim: &Claim) -> Option<Parting> {
        let (mut positions, shifts) = (self.positions(), self.shifts());
        let beyond = self.attempts.last().and_then(|last| Some((last.at + last.shift?) as i64 + self.offset));
        positions.extend(beyond);
        let may_lack = usize::from(beyond.is_some());
        let of_attempts =
            self.given_positions(claim).and_then(|given| parting(Listed::Attempts, &given, &positions, may_lack));
        of_attempts.or_else(|| parting(Listed::Shifts, claim.shifts.as_ref()?, &shifts, may_lack))
    }

    /// The switches and options that differ from the usual.
    fn oddity(&self) -> usize {
        let switches = self.run.query.options.switches.given().count();
        switches + usize::from(self.offset != 0) + 4 * usize::from(self.counting != Counting::Usual)
    }

    fn counted(&self, counting: Counting) -> Option<Self> {
        let card = self.run.card();
        let applies = counting != Counting::PairsTwice || card.from_prefix.is_some() && card.leads_family;
        applies.then(|| Self { counting, ..self.clone() })
    }

    /// What the quiz says of this wrong count.
    pub fn judge_count(&self, given: u64) -> Option<Verdict> {
        let question = Question::at(&self.run, Kind::Comparisons, Topic::Run, Level::TableShown)?;
        Some(question.judge(Answer::Number(given.try_into().ok()?)))
    }

    /// The attempt whose end the student has got wrong, and the step at which it ends.
    pub fn ending_before(&self, parting: &Parting) -> Option<(&Attempt, u64)> {
        let index = parting.index.checked_sub(usize::from(parting.of == Listed::Attempts))?;
        let attempt = self.attempts.get(index).or(self.attempts.last())?;
        Some((attempt, self.run.reach(Goal::AttemptEnd(attempt.number))?))
    }

    /// What the quiz says of the student's shift, if they and the algorithm both make one there.
    pub fn judge_shift(&self, parting: &Parting) -> Option<Verdict> {
        let (attempt, step) = self.ending_before(parting)?;
        let (Some(given), Some(_)) = (parting.given, parting.expected) else { return None };
        let shift = if parting.of == Listed::Shifts { given } else { given - self.offset - attempt.at as i64 };
        let question = Question::at(&self.run, Kind::NextShift, Topic::Step(step), Level::TableShown)?;
        Some(question.judge(Answer::Number(shift)))
    }
}

/// A notation says where positions start. Without one, the student's first attempt shows it.
fn offset(algorithm: Algorithm, m: i64, claim: &Claim, book: Option<&Book>) -> i64 {
    if book.is_some() {
        return DisplayOptions::in_book(book).notation(algorithm.card()).first_index as i64;
    }
    match claim.attempts.as_deref() {
        Some(&[first, ..]) if claim.steps.is_empty() && [1, m - 1, m].contains(&first) => first,
        _ => 0,
    }
}

/// Under each choice of the open switches, for the first match and for all.
fn candidates(algorithm: Algorithm, query: &Query, claim: &Claim, book: Option<&Book>) -> Result<Vec<Candidate>> {
    let m = query.patterns[0].spelled().graphemes(true).count() as i64;
    let offset = offset(algorithm, m, claim, book);
    let display = DisplayOptions { one_based: offset == 1 || offset == m, book: None };
    let mut queries = under_switches(algorithm, query, &SWITCHES);
    if !query.options.all {
        let for_all = Query { options: query.options.clone().all(), ..query.clone() };
        queries.extend(under_switches(algorithm, &for_all, &SWITCHES));
    }
    let mut candidates = Vec::new();
    for query in queries {
        let run = Arc::new(Run::finished(algorithm, query, &display)?);
        candidates.push(Candidate { attempts: run.attempts(), run, offset, counting: Counting::Usual });
    }
    Ok(candidates)
}

/// Keeps the first of each algorithm.
fn one_each(candidates: Vec<Candidate>) -> Vec<Candidate> {
    candidates.into_iter().unique_by(|candidate| candidate.run.algorithm).collect()
}

impl TraceVerdict {
    /// The `expected` algorithms are those that the student has named, or whose table they have.
    pub fn on(
        claim: &Claim,
        query: &Query,
        algorithms: &[Algorithm],
        expected: &[Algorithm],
        book: Option<&Book>,
    ) -> Result<Self> {
        let (made, refusals): (Vec<Vec<Candidate>>, Vec<Error>) =
            algorithms.iter().map(|&it| candidates(it, query, claim, book)).partition_result();
        let mut all = made.concat();
        if all.is_empty()
            && let Some(refusal) = refusals.into_iter().next()
        {
            return Err(refusal);
        }
        let is_unexpected = |candidate: &Candidate| !expected.contains(&candidate.run.algorithm);
        all.sort_by_cached_key(|candidate| (is_unexpected(candidate), candidate.oddity()));

        let (on_track, parted): (Vec<_>, Vec<_>) = all.into_iter().partition(|it| it.parting(claim).is_none());
        if on_track.is_empty() {
            let partings = parted.into_iter().filter_map(|it| Some((it.parting(claim)?, it)));

            let nearest = partings.min_by_key(|(parting, it)| (is_unexpected(it), Reverse(parting.agreed_attempts())));
            let (parting, nearest) = nearest.expect("some algorithm has taken the input");
            return Ok(Self::Parts {
                is_close: !is_unexpected(&nearest) || parting.agreed_attempts() > 2,
                nearest,
                parting,
            });
        }
        let Some(given) = claim.comparisons else { return Ok(Self::Right(one_each(on_track))) };
        for counting in [Counting::Usual, Counting::PairsTwice, Counting::WithBuilding] {
            let counted = on_track.iter().filter_map(|candidate| candidate.counted(counting));
            let right = Vec::from_iter(counted.filter(|candidate| candidate.comparisons() == given));
            if !right.is_empty() {
                return Ok(Self::Right(one_each(right)));
            }
        }
        let mut candidates = on_track;
        candidates.sort_by_cached_key(|it| (is_unexpected(it), it.comparisons().abs_diff(given)));
        let is_close = !is_unexpected(&candidates[0]) || claim.has_moves();
        Ok(Self::Miscounted { candidates, is_close })
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right(_))
    }

    pub fn is_right_for(&self, algorithm: Algorithm) -> bool {
        matches!(self, Self::Right(candidates) if candidates.iter().any(|it| it.run.algorithm == algorithm))
    }

    pub fn likeliest(&self) -> &Candidate {
        match self {
            Self::Right(candidates) | Self::Miscounted { candidates, .. } => &candidates[0],
            Self::Parts { nearest, .. } => nearest,
        }
    }
}
