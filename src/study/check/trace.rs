//! Judges a trace or a count: the algorithms and switches that give it, or where it parts from the nearest.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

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
use crate::runs::run::{Position, Run};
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

impl Claim {
    /// From what was typed. `None` if nothing was.
    pub fn read(attempts: Option<&str>, shifts: Option<&str>, comparisons: Option<u64>) -> Result<Option<Self>> {
        let list = |typed: &str| {
            let list = read_list(plain(typed).replace(['→', '>'], " ").replace("- ", " ").trim())?;
            let is_small = list.iter().all(|number| i32::try_from(*number).is_ok());
            is_small
                .then_some(list)
                .ok_or_else(|| Error::new("a number of the trace is too large", "give positions in the text"))
        };
        let (attempts, shifts) = (attempts.map(list).transpose()?, shifts.map(list).transpose()?);
        let is_given = attempts.is_some() || shifts.is_some() || comparisons.is_some();
        Ok(is_given.then_some(Self { attempts, shifts, comparisons, steps: Vec::new() }))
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
        let ((attempt, step), given, _) = (self.ending_before(parting)?, parting.given?, parting.expected?);
        let shift = if parting.of == Listed::Shifts { given } else { given - self.offset - attempt.at as i64 };
        Some(
            Question::at(&self.run, Kind::NextShift, Topic::Step(step), Level::TableShown)?
                .judge(Answer::Number(shift)),
        )
    }

    pub fn reason(&self, parting: &Parting) -> Option<String> {
        Some(self.run.scene(Position::Search(self.ending_before(parting)?.1)).why)
    }
}

/// Under each choice of the open switches, for the first match and for all.
fn candidates(algorithm: Algorithm, query: &Query, claim: &Claim, book: Option<&Book>) -> Result<Vec<Candidate>> {
    let all = Query { options: query.options.clone().all(), ..query.clone() };
    let goals = [query].into_iter().chain((!query.options.all).then_some(&all));
    let mut candidates = Vec::new();
    for query in goals.flat_map(|query| under_switches(algorithm, query, &SWITCHES)) {
        let m = query.patterns[0].spelled().graphemes(true).count() as i64;
        let first = claim.attempts.as_ref().and_then(|given| given.first().copied()).filter(|_| claim.steps.is_empty());
        let offset = match book {
            Some(_) => Some(DisplayOptions::in_book(book).notation(algorithm.card()).first_index as i64)
                .filter(|&first| first > 0),
            None => first.filter(|first| [1, m - 1, m].contains(first)),
        };
        let display = DisplayOptions { one_based: offset.is_some_and(|offset| offset == 1 || offset == m), book: None };
        let run = Arc::new(Run::finished(algorithm, query, &display)?);
        candidates.push(Candidate {
            attempts: run.attempts(),
            run,
            offset: offset.unwrap_or(0),
            counting: Counting::Usual,
        });
    }
    Ok(candidates)
}

/// Keeps the first of each algorithm.
fn one_each(mut candidates: Vec<Candidate>) -> Vec<Candidate> {
    let mut seen = HashSet::new();
    candidates.retain(|candidate| seen.insert(candidate.run.algorithm));
    candidates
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
        let (made, refused): (Vec<_>, Vec<_>) =
            algorithms.iter().map(|&it| candidates(it, query, claim, book)).partition(Result::is_ok);
        let mut all = Vec::from_iter(made.into_iter().flatten().flatten());
        if let Some(Err(error)) = refused.into_iter().next().filter(|_| all.is_empty()) {
            return Err(error);
        }
        let is_unexpected = |candidate: &Candidate| !expected.contains(&candidate.run.algorithm);
        all.sort_by_cached_key(|candidate| (is_unexpected(candidate), candidate.oddity()));

        let (on_track, parted): (Vec<_>, Vec<_>) = all.into_iter().partition(|it| it.parting(claim).is_none());
        if on_track.is_empty() {
            let partings = parted.into_iter().filter_map(|it| Some((it.parting(claim)?, it)));
            let agreed = |parting: &Parting| parting.index + usize::from(parting.of == Listed::Shifts);
            let nearest = partings.min_by_key(|(parting, it)| (is_unexpected(it), Reverse(agreed(parting))));
            let (parting, nearest) = nearest.expect("some algorithm has taken the input");
            return Ok(Self::Parts { is_close: !is_unexpected(&nearest) || agreed(&parting) > 2, nearest, parting });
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
        let is_close = !is_unexpected(&candidates[0]) || claim.attempts.is_some() || claim.shifts.is_some();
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
