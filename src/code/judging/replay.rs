//! The student's run, step by step, each step beside the attempt that the algorithm makes there.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;

use super::model::Model;
use super::promises::Broken;
use super::subject::{Failure, Trial};
use crate::code::running::{Case, Compared, Observation};
use crate::model::card::Promise;
use crate::model::trace::{Attempt, Goal};
use crate::runs::run::Run;

/// Of a run that does not end, this much shows the loop. A helper stops after as many lines, and each has a frame.
const MOST_FRAMES: usize = 3000;
/// So many frames with the same variables are no chance.
const STANDSTILL: usize = 100;

#[derive(Debug, Clone, Default)]
pub struct ReplayStep {
    /// The line that has just run. `None` for a command.
    pub line: Option<usize>,
    /// As they were when the line began.
    pub variables: Vec<(String, String)>,
    /// The comparisons so far in the student's attempt. They have one alignment.
    pub comparisons: Vec<Compared>,
    /// Counts the student's attempts from 1; 0 before the first.
    pub attempt: usize,
    /// Where the student's attempt before this one was.
    pub came_from: Option<usize>,
    /// An index into `Replay::attempts`.
    pub beside: Option<usize>,
}

pub struct Replay {
    pub case: Case,
    /// At least one.
    pub frames: Vec<ReplayStep>,
    /// The frame at which to open.
    pub opening: usize,
    /// Whether the two runs have the pattern at different positions there, for the first time.
    pub parts_at_opening: bool,
    /// Whether the student's run has ended there, before a match that the algorithm goes on to find.
    pub ends_early: bool,
    /// The variant that stays with the student's run for longest.
    pub run: Option<Arc<Run>>,
    pub attempts: Vec<Attempt>,
}

impl ReplayStep {
    pub fn alignment(&self) -> Option<usize> {
        self.comparisons.first()?.alignment()
    }

    fn add(&mut self, compared: Compared) {
        if compared.alignment() != self.alignment() {
            self.came_from = self.alignment();
            self.attempt += 1;
            self.comparisons.clear();
        }
        if !self.comparisons.contains(&compared) {
            self.comparisons.push(compared);
        }
    }
}

/// A frame for each line, and one more for each further comparison in that line.
fn frames(trial: &Trial, skips: bool) -> Vec<ReplayStep> {
    let mut frames = Vec::new();
    let mut now = ReplayStep::default();
    let mut line_awaits_comparison = false;
    for event in &trial.record.events {
        match event {
            Observation::Line { number, variables } => {
                now.line = Some(*number);
                now.variables = variables.clone();
                line_awaits_comparison = true;
            }
            // With several patterns, it is not known which one was compared.
            Observation::Compare(compared) if compared.alignment().is_some() && trial.case.further.is_empty() => {
                if skips && now.comparisons.last().is_some_and(|last| compared.looks_up(last, trial.case.pattern.len()))
                {
                    continue;
                }
                now.add(*compared);
                // A line's first comparison goes into the line's own frame.
                if line_awaits_comparison {
                    frames.pop();
                }
                line_awaits_comparison = false;
            }
            _ => continue,
        }
        frames.push(now.clone());
        if frames.len() == MOST_FRAMES {
            break;
        }
    }
    if frames.is_empty() {
        frames.push(now);
    }
    frames
}

/// The student's frames, each beside an attempt of one variant of the algorithm.
struct Pairing {
    frames: Vec<ReplayStep>,
    run: Option<Arc<Run>>,
    attempts: Vec<Attempt>,
    /// The first frame at which the two have the pattern at different positions.
    parting: Option<usize>,
}

impl Pairing {
    fn new(mut frames: Vec<ReplayStep>, run: Run) -> Self {
        let card = run.card();
        if card.shape.is_of_an_index() || card.subject.takes_a_set() {
            return Self { frames, run: Some(Arc::new(run)), attempts: Vec::new(), parting: None };
        }
        let attempts = run.attempts();
        let comparing = Vec::from_iter(attempts.iter().positions(|attempt| !attempt.comparisons.is_empty()));
        let mut parting = None;
        let mut beside = None;
        let mut paired_attempt = 0;
        for (index, frame) in frames.iter_mut().enumerate() {
            if frame.attempt != paired_attempt {
                paired_attempt = frame.attempt;
                // Which windows are compared depends on the hash, so only those at one position can be paired.
                if card.promises.contains(&Promise::Rolls) || parting.is_some() {
                    beside = attempts.iter().position(|attempt| Some(attempt.at) >= frame.alignment());
                } else {
                    beside = comparing.get(frame.attempt - 1).copied();
                    if !attempts.is_empty() && beside.map(|it| attempts[it].at) != frame.alignment() {
                        parting = Some(index);
                    }
                }
            }
            frame.beside = beside;
        }
        Self { frames, run: Some(Arc::new(run)), attempts, parting }
    }

    /// With the variant that stays with the student's run for longest.
    fn longest(model: &Model, trial: &Trial) -> Self {
        let frames = frames(trial, model.algorithm.card().promises.contains(&Promise::Skips));
        let pairings = model.runs(&trial.case).map(|run| Self::new(frames.clone(), run));
        let longest = pairings.min_by_key(|pairing| Reverse(pairing.parting.unwrap_or(usize::MAX)));
        longest.unwrap_or(Self { frames, run: None, attempts: Vec::new(), parting: None })
    }

    /// The algorithm's first attempt that finds a match after the student's run has ended.
    fn missed_match(&self) -> Option<usize> {
        let next = self.frames.last()?.beside.map_or(0, |last| last + 1);
        (next..self.attempts.len()).find(|&index| self.attempts[index].found.is_some())
    }
}

/// The first frame that shows the broken promise, if one frame can.
fn frame_showing(broken: Broken, frames: &[ReplayStep], trial: &Trial) -> Option<usize> {
    match broken {
        Broken::GoesBack { from, to } => {
            let latest = Vec::from_iter(frames.iter().map(|frame| frame.comparisons.last()));
            let ahead = latest.iter().position(|compared| compared.is_some_and(|it| it.text + it.length > from))?;
            (ahead..frames.len()).find(|&index| latest[index].is_some_and(|it| it.text == to))
        }
        Broken::ShiftsTooLittle { yours, .. } => frames.iter().position(|frame| frame.alignment() == Some(yours)),
        Broken::BuiltIn => {
            let mut before = trial.record.events.iter().rev().skip_while(|it| !matches!(it, Observation::BuiltIn(_)));
            let line =
                before.find_map(|it| if let Observation::Line { number, .. } = it { Some(*number) } else { None });
            frames.iter().position(|frame| frame.line == line)
        }
        _ => None,
    }
}

impl Replay {
    /// `trial` was watched line by line.
    pub fn new(model: &Model, trial: &Trial, broken: Option<Broken>) -> Self {
        let pairing = Pairing::longest(model, trial);
        let missed = pairing.missed_match();
        let Pairing { mut frames, run, attempts, parting } = pairing;
        let last = frames.len() - 1;
        let is_wrong = trial.failure() == Some(Failure::WrongResult);
        let ends_early = is_wrong && parting.is_none() && missed.is_some() && frames.len() < MOST_FRAMES;

        let opening = if ends_early {
            frames.push(ReplayStep { beside: missed, ..frames[last].clone() });
            last + 1
        } else if let Some(frame) = broken.and_then(|broken| frame_showing(broken, &frames, trial)) {
            frame
        } else if trial.failure() == Some(Failure::Crash) {
            // A crash shows at the end, whatever came before it.
            last
        } else {
            parting.unwrap_or(last)
        };
        let parts_at_opening = parting == Some(opening);
        Self { case: trial.case.clone(), frames, opening, parts_at_opening, ends_early, run, attempts }
    }

    /// The lines that repeat at the end, if no variable changes there.
    pub fn standstill(&self) -> Option<BTreeSet<usize>> {
        let tail = self.frames.last_chunk::<STANDSTILL>()?;
        let is_still = tail.iter().all(|frame| frame.variables == tail[0].variables);
        if is_still { tail.iter().map(|frame| frame.line).collect() } else { None }
    }

    /// The last step of one of `attempts`.
    pub fn end_of_attempt(&self, index: usize) -> Option<u64> {
        self.run.as_ref()?.reach(Goal::AttemptEnd(self.attempts[index].number))
    }
}
