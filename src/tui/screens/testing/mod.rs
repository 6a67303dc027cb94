//! The student's program beside the algorithm, step by step.

mod panes;
mod rerun;

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use crate::base::error::Result;
use crate::code::judging::{Replay, Report, words};
use crate::model::scene::Tone;
use crate::runs::run::Position;
use crate::study::Tutor;
use crate::tui::explorer::Explorer;
use crate::tui::input::Key::{Char, End, Home, Left, Right};
use crate::tui::input::UserInput;
use crate::tui::job::PACE;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Scroll, Surface};
pub use rerun::Rerun;

#[derive(Clone, Copy)]
enum Intent {
    Go(ReplayMotion),
    Explore,
    Scroll(isize),
}

#[derive(Clone, Copy)]
enum ReplayMotion {
    Forward,
    Back,
    NextAttempt,
    AttemptBefore,
    Start,
    End,
    Opening,
}

const KEYS: &[Binding<Intent>] = {
    use Intent::Go;
    &[
        bind(
            "→ ←  l h",
            "one step of your program, forwards or back",
            &[
                (Right, Go(ReplayMotion::Forward)),
                (Char('l'), Go(ReplayMotion::Forward)),
                (Left, Go(ReplayMotion::Back)),
                (Char('h'), Go(ReplayMotion::Back)),
            ],
        )
        .footer("← →", "step"),
        bind(
            "n  N",
            "your next attempt, or the one before",
            &[(Char('n'), Go(ReplayMotion::NextAttempt)), (Char('N'), Go(ReplayMotion::AttemptBefore))],
        )
        .footer("n N", "attempt"),
        bind("f", "back to the step at which this screen opened", &[(Char('f'), Go(ReplayMotion::Opening))])
            .footer("f", "finding"),
        bind("x", "the tutor's own run, in the explorer", &[(Char('x'), Intent::Explore)]).footer("x", "explore"),
        bind(
            "g G  Home End",
            "the first step, or the last",
            &[
                (Char('g'), Go(ReplayMotion::Start)),
                (Home, Go(ReplayMotion::Start)),
                (Char('G'), Go(ReplayMotion::End)),
                (End, Go(ReplayMotion::End)),
            ],
        ),
        keymap::scrolling!(Intent::Scroll),
    ]
};
const KEYS_WITHOUT_A_RUN: &[Binding<Intent>] = &[keymap::scrolling!(Intent::Scroll)];

pub struct TestScreen {
    /// While a file is watched, it may be saved in a state that cannot be run.
    outcome: Result<Report>,
    frame: usize,
    scroll: Scroll,
    rerun: Option<Rerun>,
}

fn opening(outcome: &Result<Report>) -> usize {
    outcome.as_ref().ok().and_then(|report| report.replay.as_ref()).map_or(0, |replay| replay.opening)
}

fn moved(replay: &Replay, from: usize, motion: ReplayMotion) -> usize {
    let (last, attempt) = (replay.frames.len() - 1, replay.frames[from].attempt);
    let start_of = |attempt: usize| replay.frames.iter().position(|frame| frame.attempt == attempt);
    match motion {
        ReplayMotion::Forward => last.min(from + 1),
        ReplayMotion::Back => from.saturating_sub(1),
        ReplayMotion::NextAttempt => start_of(attempt + 1).unwrap_or(last),
        ReplayMotion::AttemptBefore => start_of(attempt.saturating_sub(1)).unwrap_or(0),
        ReplayMotion::Start => 0,
        ReplayMotion::End => last,
        ReplayMotion::Opening => replay.opening,
    }
}

impl TestScreen {
    pub fn new(outcome: Result<Report>, rerun: Option<Rerun>) -> Self {
        Self { frame: opening(&outcome), outcome, scroll: Scroll::default(), rerun }
    }

    fn replay(&self) -> Option<&Replay> {
        self.outcome.as_ref().ok()?.replay.as_ref()
    }

    fn explorer(&self, tutor: &Tutor) -> Option<Explorer> {
        let replay = self.replay()?;
        let run = Arc::clone(replay.run.as_ref()?);
        let step = replay.frames[self.frame].beside.and_then(|attempt| replay.end_of_attempt(attempt));
        let position = step.map_or(run.opening(), Position::Search);
        Some(Explorer::new(run, position, tutor))
    }
}

impl Screen for TestScreen {
    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        let busy = self.rerun.as_ref().and_then(Rerun::percent).map(|percent| format!("testing again: {percent}%"));
        let name = if self.rerun.is_some() { "Watching" } else { "Test" };
        match &self.outcome {
            Ok(report) => {
                let note = busy.as_deref().unwrap_or(words::headline(report));
                surface.header(&mut area, &format!("{name} · {}", words::subject(report)), note);
                panes::draw(surface, area, report, self.frame, &mut self.scroll);
            }
            Err(error) => {
                surface.header(&mut area, name, busy.as_deref().unwrap_or("✗ it cannot be run"));
                let inside = surface.pane(area, "Why", "");
                surface.prose(inside, &words::untestable(error), Tone::Plain);
            }
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match (keymap::intent(KEYS, input), self.replay()) {
            (Some(Intent::Scroll(rows)), _) => self.scroll.down += rows,
            (Some(Intent::Go(motion)), Some(replay)) => self.frame = moved(replay, self.frame, motion),
            (Some(Intent::Explore), Some(_)) => return self.explorer(tutor).map_or(Next::Stay, Next::open),
            _ => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(if self.replay().is_some() { KEYS } else { KEYS_WITHOUT_A_RUN })
    }

    fn pace(&self) -> Option<Duration> {
        self.rerun.as_ref().map(|_| PACE)
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        if let Some(outcome) = self.rerun.as_mut().and_then(|rerun| rerun.poll(&*tutor.host)) {
            *self = Self::new(outcome, self.rerun.take());
        }
        Next::Stay
    }
}
