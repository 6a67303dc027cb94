//! A race by the clock: a bar for each algorithm's time on this machine.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use crate::base::english::{count, grouped};
use crate::base::error::Result;
use crate::model::scene::{Canvas, Size, Tone};
use crate::runs::compare::{Race, Timing};
use crate::study::Tutor;
use crate::tui::input::Key::Char;
use crate::tui::input::UserInput;
use crate::tui::job::{self, Job};
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Surface, centred, lines_of};

const KEYS: &[Binding<()>] = &[bind("r", "time them again", &[(Char('r'), ())]).footer("r", "time again")];
const NOTE: &str =
    "The times are for one search on this machine, without preprocessing. They differ a little each time.";
const WIDEST: usize = 120;
/// Its words, its bar and a gap.
const ROWS_OF_A_LANE: usize = 3;
/// The header, the rule and the note.
const OTHER_ROWS: usize = 5;
const LONGEST_PATTERN_SHOWN: usize = 16;

enum Measuring {
    Running(Job<Result<Vec<Timing>>>),
    Done(Result<Vec<Timing>>),
}

pub struct ClockScreen {
    race: Race,
    measuring: Measuring,
}

impl ClockScreen {
    pub fn new(race: Race, tutor: &Tutor) -> Self {
        let (timed, host) = (race.clone(), Arc::clone(&tutor.host));
        let job = Job::start(&*tutor.host, move |watch| timed.timings(&host, watch));
        Self { race, measuring: Measuring::Running(job) }
    }
}

fn in_words(timing: &Timing, quickest: Duration) -> String {
    if timing.time.is_zero() {
        return "too quick for this clock".into();
    }
    let time = format!("{:.1} µs", timing.time.as_secs_f64() * 1e6);
    if quickest.is_zero() || timing.time == quickest {
        return time;
    }
    format!("{time}, {:.1} times as long", timing.time.div_duration_f64(quickest))
}

fn bars(timings: &[Timing], columns: u16) -> Canvas {
    let (quickest, slowest) = (timings[0].time, timings[timings.len() - 1].time);
    let mut canvas = Canvas::default();
    for timing in timings {
        let y = canvas.height();
        canvas.put(0, y, timing.run.algorithm.id(), Tone::Heading);
        canvas.put(timing.run.algorithm.id().len() + 2, y, &in_words(timing, quickest), Tone::Plain);
        let share = if slowest.is_zero() { 0.0 } else { timing.time.div_duration_f64(slowest) };
        canvas.push_line(&"█".repeat((share * f64::from(columns)).ceil() as usize), Tone::Known);
        canvas.push_line("", Tone::Plain);
    }
    lines_of(NOTE, columns).iter().for_each(|line| canvas.push_line(line, Tone::Dim));
    canvas
}

impl Screen for ClockScreen {
    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        let run = &self.race.lanes[0];
        let context = run.context();
        let pattern = context.abridged(run.input.pattern(), LONGEST_PATTERN_SHOWN);
        let name = format!("By the clock · '{pattern}' in {}", count(context.n(), "symbol"));
        surface.header(&mut area, &name, &format!("m = {}", grouped(context.m())));
        let inside = surface.pane(centred(area, Size::new(WIDEST, usize::MAX)), "Time, the quickest first", "");
        match &self.measuring {
            Measuring::Running(job) => surface.prose(inside, &format!("Timing: {}%", job.percent()), Tone::Plain),
            Measuring::Done(Err(error)) => surface.prose(inside, &error.to_string(), Tone::Plain),
            Measuring::Done(Ok(timings)) => {
                let mut canvas = bars(timings, inside.width);
                if canvas.height() > inside.height.into() {
                    (1..=timings.len()).rev().for_each(|lane| canvas.remove_row(lane * ROWS_OF_A_LANE - 1));
                }
                surface.speak_lines(&canvas);
                surface.canvas(inside, &canvas);
            }
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let Some(()) = keymap::intent(KEYS, input) else { return Next::Pass };
        *self = Self::new(self.race.clone(), tutor);
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }

    fn most_rows(&self) -> usize {
        OTHER_ROWS + ROWS_OF_A_LANE * self.race.lanes.len()
    }

    fn pace(&self) -> Option<Duration> {
        matches!(self.measuring, Measuring::Running(_)).then_some(job::PACE)
    }

    fn tick(&mut self, _: &Tutor) -> Next {
        if let Measuring::Running(job) = &self.measuring
            && let Some(timings) = job.poll()
        {
            self.measuring = Measuring::Done(timings);
        }
        Next::Stay
    }
}
