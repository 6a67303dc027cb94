//! The student's run, step by step, each step beside the attempt that the algorithm makes there.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::model::Model;
use super::promises::Broken;
use super::subject::{Failure, Trial};
use crate::code::running::{Case, Compared, Observation};
use crate::model::card::Promise;
use crate::model::trace::{Attempt, Goal};
use crate::runs::run::Run;

/// Of a run that does not end, this much shows the loop. The Python helper stops after as many lines, and each has a frame.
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
}

/// A frame for each line, and one more for each further comparison in that line.
fn frames(trial: &Trial, skips: bool) -> Vec<ReplayStep> {
    let (mut frames, mut now, mut has_compared) = (Vec::<ReplayStep>::new(), ReplayStep::default(), true);
    for event in &trial.record.events {
        match event {
            Observation::Line { number, variables } => {
                (now.line, now.variables, has_compared) = (Some(*number), variables.clone(), false);
            }
            // With several patterns, it is not known which one was compared.
            Observation::Compare(compared) if compared.alignment().is_some() && trial.case.further.is_empty() => {
                let is_new_attempt = compared.alignment() != now.alignment();
                // A search that skips may look for the mismatched symbol in the pattern. That is no attempt.
                let is_looking_up = |last: &Compared| {
                    last.text == compared.text && last.pattern > 0 && compared.pattern + 1 < trial.case.pattern.len()
                };
                if skips && is_new_attempt && now.comparisons.last().is_some_and(is_looking_up) {
                    continue;
                }
                if is_new_attempt {
                    (now.came_from, now.attempt, now.comparisons) = (now.alignment(), now.attempt + 1, Vec::new());
                }
                if !now.comparisons.contains(compared) {
                    now.comparisons.push(*compared);
                }
                if !std::mem::replace(&mut has_compared, true) {
                    frames.pop();
                }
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

/// Puts an attempt of the algorithm beside each frame, and gives the first frame at which the two differ.
fn pair(frames: &mut [ReplayStep], attempts: &[Attempt], hashes: bool) -> Option<usize> {
    let compared = Vec::from_iter((0..attempts.len()).filter(|&index| !attempts[index].comparisons.is_empty()));
    let (mut parting, mut attempt, mut beside) = (None, 0, None);
    for (index, frame) in frames.iter_mut().enumerate() {
        if std::mem::replace(&mut attempt, frame.attempt) != frame.attempt {
            // Which windows are compared depends on the hash, so only those at one position can be paired.
            if hashes || parting.is_some() {
                beside = attempts.iter().position(|it| Some(it.at) >= frame.alignment());
            } else {
                beside = compared.get(attempt - 1).copied();
                parting = (beside.map(|it| attempts[it].at) != frame.alignment()).then_some(index);
            }
        }
        frame.beside = beside;
    }
    parting
}

impl Replay {
    /// `trial` was watched line by line.
    pub fn new(model: &Model, trial: &Trial, broken: Option<Broken>) -> Self {
        let promises = &model.algorithm.card().promises;
        let unpaired = frames(trial, promises.contains(&Promise::Skips));
        let paired = model.runs(&trial.case).map(|run| {
            let (mut frames, attempts) = (
                unpaired.clone(),
                if run.card().shape.is_of_an_index() || run.card().subject.takes_a_set() {
                    Vec::new()
                } else {
                    run.attempts()
                },
            );
            let parting = pair(&mut frames, &attempts, promises.contains(&Promise::Rolls));
            (parting.filter(|_| !attempts.is_empty()), frames, Some(Arc::new(run)), attempts)
        });
        let longest = paired.min_by_key(|it| std::cmp::Reverse(it.0.unwrap_or(usize::MAX)));
        let (parting, mut frames, run, attempts) = longest.unwrap_or((None, unpaired, None, Vec::new()));
        let last = frames.len() - 1;
        let latest = |frame: &ReplayStep| frame.comparisons.last().copied();
        let symptom = match broken {
            Some(Broken::GoesBack { from, to }) => {
                let reached = frames.iter().position(|it| latest(it).is_some_and(|it| it.text + it.length > from));
                reached.and_then(|start| (start..=last).find(|&at| latest(&frames[at]).is_some_and(|it| it.text == to)))
            }
            Some(Broken::ShiftsTooLittle { yours, .. }) => frames.iter().position(|it| it.alignment() == Some(yours)),
            _ => None,
        };
        // A crash shows at the end, whatever came before it.
        let has_crashed = trial.failure() == Some(Failure::Crash);
        let mut opening = symptom.or(parting.filter(|_| !has_crashed)).unwrap_or(last);
        let mut parts_at_opening = parting == Some(opening);
        let next = frames[last].beside.map_or(0, |it| it + 1);
        let missed = (next..attempts.len()).find(|&it| attempts[it].found.is_some());
        let is_wrong = trial.failure() == Some(Failure::WrongResult);
        let ends_early = parting.is_none() && is_wrong && missed.is_some() && frames.len() < MOST_FRAMES;
        if ends_early {
            frames.push(ReplayStep { beside: missed, ..frames[last].clone() });
            (opening, parts_at_opening) = (last + 1, false);
        }
        Self { case: trial.case.clone(), frames, opening, parts_at_opening, ends_early, run, attempts }
    }

    /// The lines that repeat at the end, if no variable changes there.
    pub fn standstill(&self) -> Option<BTreeSet<usize>> {
        let tail = self.frames.last_chunk::<STANDSTILL>()?;
        let is_still = tail.iter().all(|frame| frame.variables == tail[0].variables);
        tail.iter().map(|frame| frame.line).collect::<Option<_>>().filter(|_| is_still)
    }

    /// The last step of one of `attempts`.
    pub fn end_of_attempt(&self, index: usize) -> Option<u64> {
        self.run.as_ref()?.reach(Goal::AttemptEnd(self.attempts[index].number))
    }
}
