//! Where the explorer stands in its run, and how it moves.

use std::sync::Arc;
use std::time::Duration;

use crate::base::english::joined;
use crate::base::host::Host;
use crate::model::card::Kind;
use crate::model::scene::Part;
use crate::model::trace::{Action, Goal, Seek};
use crate::runs::run::{Position, Run};
use crate::tui::job;
use crate::tui::job::Job;

/// In steps a second.
const SPEEDS: [u32; 10] = [1, 2, 4, 8, 16, 32, 128, 1_024, 16_384, 262_144];
const FRAMES_A_SECOND: u32 = 32;

#[derive(Debug, Clone, Copy)]
pub enum Motion {
    On(u64),
    Back,
    NextAttempt,
    PreviousAttempt,
    NextMatch,
    PreviousMatch,
    Start,
    End,
    Build,
    /// To a text position.
    To(usize),
}

/// Where a motion leads.
enum Destination {
    At(Position),
    /// To be sought in the search, which may not have been made that far.
    Goal(Goal),
    Nowhere(&'static str),
}

pub struct Cursor {
    pub run: Arc<Run>,
    pub position: Position,
    /// Shown in the timeline's place until the next key.
    pub notice: Option<&'static str>,
    /// In predict mode, the shift that must be guessed before it is shown.
    pub held_at: Option<u64>,
    predicting: bool,
    /// The step to show once that shift has been guessed.
    resume_at: u64,
    /// The shift that was guessed last. It is not asked twice.
    guessed: Option<u64>,
    host: Arc<dyn Host>,
    indexing: Option<Job<()>>,
    /// Where to go once the run has been made that far.
    awaited: Option<Goal>,
    /// The host's uptime at which the next step is due, while playing.
    due: Option<Duration>,
    speed: usize,
}

fn indexing(run: &Arc<Run>, host: &dyn Host) -> Option<Job<()>> {
    let run = Arc::clone(run);
    Job::in_slices(host, move |steps| run.work(steps))
}

impl Cursor {
    pub fn new(run: Arc<Run>, position: Position, host: Arc<dyn Host>) -> Self {
        Self {
            indexing: indexing(&run, &*host),
            host,
            run,
            position,
            notice: None,
            held_at: None,
            predicting: false,
            resume_at: 0,
            guessed: None,
            awaited: None,
            due: None,
            speed: 1,
        }
    }

    pub fn change_run(&mut self, run: Arc<Run>, position: Position) {
        let predicting = self.predicting && run.card().quiz.kinds.contains(&Kind::NextShift);
        *self = Self { speed: self.speed, predicting, ..Self::new(run, position, Arc::clone(&self.host)) };
    }

    pub fn go(&mut self, motion: Motion) {
        self.pause();
        self.awaited = None;
        let start = self.position;
        if matches!(motion, Motion::Back | Motion::PreviousAttempt | Motion::Start) {
            self.guessed = None;
        }
        let destination = match start {
            Position::Build(step, part) => self.in_build(step, part, motion),
            Position::Search(step) => self.in_search(step, motion),
        };
        match destination {
            Destination::At(position) => self.position = position,
            Destination::Goal(goal) => self.seek(goal),
            Destination::Nowhere(reason) => self.notice = Some(reason),
        }
        if let (Motion::On(_) | Motion::NextAttempt | Motion::NextMatch, Position::Search(reached)) =
            (motion, self.position)
            && self.predicting
            && self.position > start
            && let Some(shift) = self.shift_told_by(reached).filter(|&shift| self.guessed != Some(shift))
        {
            let first_telling = (1..=reached).rev().take_while(|&step| self.shift_told_by(step) == Some(shift)).last();
            self.position = Position::Search(first_telling.unwrap_or(reached) - 1);
            (self.held_at, self.resume_at) = (Some(shift), reached);
        }
    }

    /// The shift that this step's screen would give away. An automaton's new state tells it early.
    fn shift_told_by(&self, step: u64) -> Option<u64> {
        let (action, tells) = (|step| self.run.engine.action(step).0, self.run.card().comparison_tells_shift());
        let next = match action(step) {
            Action::Compare(_) | Action::Match(_) if tells => {
                (step + 1..).find(|&it| !matches!(action(it), Action::Match(_)))?
            }
            _ => step,
        };
        matches!(action(next), Action::Shift(_)).then_some(next)
    }

    fn in_build(&self, step: usize, part: Part, motion: Motion) -> Destination {
        let (engine, n) = (&self.run.engine, self.run.input.text.len());
        // An index takes in its text position by position, which stand in for attempts.
        let first_position_after = |step: usize| {
            let (mut low, mut high) = (0, n + 1);
            while low < high {
                let middle = low.midpoint(high);
                if engine.build_step_at(middle).is_some_and(|it| it > step) { high = middle } else { low = middle + 1 }
            }
            low
        };

        Destination::At(match motion {
            Motion::On(steps) => self.run.building_from(step, part).nth(steps as usize).unwrap_or(Position::Search(0)),
            Motion::Back => self.run.before_in_building(step, part),
            Motion::NextAttempt => engine
                .build_step_at(first_position_after(step))
                .filter(|&it| it > step)
                .map_or(Position::Search(0), Position::built),
            Motion::PreviousAttempt => {
                let earlier =
                    step.checked_sub(1).and_then(|it| engine.build_step_at(first_position_after(it).checked_sub(1)?));
                Position::built(earlier.unwrap_or(0))
            }
            _ => return self.in_search(0, motion),
        })
    }

    fn in_search(&self, step: u64, motion: Motion) -> Destination {
        let engine = &self.run.engine;
        let (action, counts) = engine.action(step);
        let last_build = engine.build_steps().checked_sub(1);
        let is_attempt_end = || engine.seek(Goal::AttemptEnd(counts.attempts)) == Seek::Found(step);
        Destination::Goal(match motion {
            Motion::Back | Motion::PreviousAttempt if step == 0 => {
                return Destination::At(last_build.map_or(self.position, Position::built));
            }
            Motion::Build if last_build.is_none() => {
                return Destination::Nowhere("This algorithm prepares nothing, so there is no table to build.");
            }
            Motion::Build => return Destination::At(Position::built(0)),
            Motion::To(position) => match engine.build_step_at(position) {
                Some(step) => return Destination::At(Position::built(step)),
                None => Goal::Position(position),
            },
            Motion::On(steps) => Goal::Step(step + if self.predicting { 1 } else { steps }),
            Motion::Back => Goal::Step(step - 1),
            Motion::NextAttempt if action == Action::End => Goal::End,
            Motion::NextAttempt => Goal::AttemptEnd(counts.attempts + u64::from(step == 0 || is_attempt_end())),
            Motion::PreviousAttempt => match counts.attempts.saturating_sub(u64::from(action != Action::End)) {
                0 => Goal::Step(0),
                earlier => Goal::AttemptEnd(earlier),
            },
            Motion::NextMatch => Goal::Match(counts.matches + 1),
            Motion::PreviousMatch => match counts.matches - u64::from(matches!(action, Action::Match(_))) {
                0 => return Destination::Nowhere("There is no earlier match."),
                earlier => Goal::Match(earlier),
            },
            Motion::Start => Goal::Step(0),
            Motion::End => Goal::End,
        })
    }

    fn seek(&mut self, goal: Goal) {
        self.awaited = None;
        match (self.run.engine.seek(goal), goal) {
            (Seek::Found(step), _) => self.position = Position::Search(step),
            (Seek::Pending, _) => {
                self.awaited = Some(goal);
                self.indexing = self.indexing.take().or_else(|| indexing(&self.run, &*self.host));
            }
            (Seek::Missing, Goal::Match(1)) => self.notice = Some("There is no match."),
            (Seek::Missing, Goal::Match(_)) if self.run.input.options.all => {
                self.notice = Some("There is no later match.")
            }
            (Seek::Missing, Goal::Match(_)) => {
                self.notice = Some("The search stops at the first match. Press o to ask for all.")
            }
            (Seek::Missing, _) => self.seek(Goal::End),
        }
    }

    /// Ends a prediction, and shows the shift if it was `guessed`.
    pub fn release(&mut self, guessed: bool) {
        match self.held_at.take() {
            Some(shift) if guessed => (self.position, self.guessed) = (Position::Search(self.resume_at), Some(shift)),
            _ => self.toggle_predicting(),
        }
    }

    pub fn toggle_predicting(&mut self) {
        let can = self.run.card().quiz.kinds.contains(&Kind::NextShift);
        self.predicting = can && !self.predicting;
        self.notice = Some(match (can, self.predicting) {
            (false, _) => "This algorithm has no shift to predict: try a quiz on it instead.",
            (true, true) => "Predict is on: step as usual, and you will be asked for each shift.",
            (true, false) => "Predict is off.",
        });
    }

    /// Stops waiting for the run, and making it. Tells whether there was anything to stop.
    pub fn cancel(&mut self) -> bool {
        self.awaited.take().inspect(|_| self.indexing = None).is_some()
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    pub fn toggle_play(&mut self) {
        if self.due.take().is_none() {
            if self.run.is_end(self.position) {
                self.position = self.run.opening();
            }
            self.due = Some(self.host.uptime());
        }
    }

    /// Whether steps follow each other too quickly for the pattern to slide between them.
    pub fn is_playing_fast(&self) -> bool {
        self.due.is_some() && SPEEDS[self.speed] > 4
    }

    pub fn change_speed(&mut self, change: isize) {
        self.speed = self.speed.saturating_add_signed(change).min(SPEEDS.len() - 1);
    }

    pub fn pace(&self) -> Option<Duration> {
        let playing = self.due.map(|due| due.saturating_sub(self.host.uptime()));
        playing.into_iter().chain((self.indexing.is_some() || self.awaited.is_some()).then_some(job::PACE)).min()
    }

    pub fn tick(&mut self) {
        self.indexing.take_if(|job| job.poll().is_some());
        if let Some(goal) = self.awaited {
            self.seek(goal);
        } else if self.due.is_some_and(|due| due <= self.host.uptime()) {
            let (speed, started) = (SPEEDS[self.speed], self.host.uptime());
            self.go(Motion::On(speed.div_ceil(FRAMES_A_SECOND).into()));
            let goes_on = self.held_at.is_none() && !self.run.is_end(self.position);
            self.due = goes_on.then(|| started + Duration::from_secs(1) / speed.min(FRAMES_A_SECOND));
        }
    }

    pub fn status(&self) -> String {
        let progress = self.run.engine.progress();
        let percent = 100 * progress.position / self.run.input.text.len().max(1);
        let state = match self.due {
            _ if self.awaited.is_some() => return format!("searching {percent}%, esc cancels"),
            Some(_) => format!("playing {}/s", SPEEDS[self.speed]),
            None if self.run.is_end(self.position) => "end".into(),
            None if self.speed == 1 => "paused".into(),
            None => format!("paused {}/s", SPEEDS[self.speed]),
        };
        let ahead = (self.indexing.is_some() && !progress.finished).then(|| format!("indexed {percent}%"));
        joined(ahead.into_iter().chain(self.predicting.then(|| "predict".into())).chain([state]), " · ")
    }
}
