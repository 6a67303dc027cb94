//! Where commands print, and how they show that a long one is getting on.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::advice::own_course;
use crate::card::DisplayOptions;
use crate::error::Error;
use crate::export::{Format, Outcome, Paper, Style};
use crate::progress::Log;
use crate::stand_in::printable;
use crate::tui;
use crate::tui::{Animation, Screen};

/// A shorter job gets no bar, which would only flicker.
const PATIENCE: Duration = Duration::from_millis(250);

/// Whether a command that ran found all in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Finding {
    Fine,
    Mistake,
}

impl Finding {
    /// A finding stands even if its reader has gone, since a script may go by the exit status alone.
    pub fn after(self, printing: Outcome) -> Outcome<Self> {
        match printing {
            Err(error) if !is_closed_pipe(&error) => Err(error),
            _ => Ok(self),
        }
    }
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
}

pub fn complain(message: &impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "strtutor: {}", printable(&message.to_string()));
}

pub struct Output {
    pub out: BufWriter<Stdout>,
    pub style: Style,
    animation: Animation,
}

impl Output {
    pub fn new(style: Style, animation: Animation) -> Self {
        Self { out: BufWriter::new(io::stdout()), style, animation }
    }

    pub fn text(&mut self, write: impl FnOnce(&mut dyn Paper) -> Outcome) -> Outcome {
        Format::Text.document(self.style, &mut self.out, write)
    }

    pub fn show(&self, screen: impl Screen + 'static) -> Outcome {
        Ok(tui::run(Box::new(screen), self.style, self.animation)?)
    }
}

/// Refuses `what` without a terminal, and points to the command that prints the same.
pub fn need_terminal(what: &str, twin: &str) -> Outcome {
    if tui::is_available() {
        return Ok(());
    }
    let kind = if tui::is_dumb() { " that can move its cursor, and TERM is dumb" } else { "" };
    Err(Error::new(format!("{what} needs a terminal{kind}"), format!("to print instead, use '{twin}'")).into())
}

/// Shows on standard error, if that is a terminal, how much of `total` is done. Output that
/// `streams` to the terminal shows its own progress, and would tear the bar.
pub fn meter(total: usize, streams: bool) -> impl FnMut(usize) {
    let (started, mut bar) = (Instant::now(), None);
    let is_wanted = !(tui::is_dumb() || streams && io::stdout().is_terminal());
    move |done| {
        if is_wanted && started.elapsed() > PATIENCE {
            let style = || {
                ProgressStyle::with_template("[{wide_bar}] {percent}%")
                    .expect("the template is valid")
                    .progress_chars("=> ")
            };
            bar.get_or_insert_with(|| {
                ProgressBar::new(total as u64).with_style(style()).with_finish(ProgressFinish::AndClear)
            })
            .set_position(done as u64);
        }
    }
}

/// A screen uses the notation of the student's course, unless another is asked for. What is printed never does.
pub fn on_screen(display: DisplayOptions) -> DisplayOptions {
    let own = || own_course(&Log::usual().read()).display().course;
    DisplayOptions { course: display.course.or_else(own), ..display }
}
