//! Where commands print, and how they open a screen.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::path::PathBuf;

use super::native;
use super::native::with_meter;
use crate::base::error::{Error, Result};
use crate::base::stand_in::printable;
use crate::base::watch::Watch;
use crate::export::{Format, Outcome, Paper, Style};
use crate::model::card::DisplayOptions;
use crate::model::text::Source;
use crate::study::advice::own_course;
use crate::study::progress::Log;
use crate::tui::{Animation, Loading, Screen};

/// With `-f -` and no pipe, the student types the text. Nothing else may use the terminal then.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Keyboard {
    Free,
    TypesTheInput,
}

impl Keyboard {
    pub fn with_files<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        let reads_input = paths.into_iter().any(|path| Source::named(path) == Source::StandardInput);
        if reads_input && io::stdin().is_terminal() { Self::TypesTheInput } else { Self::Free }
    }
}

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
        native::run(Box::new(screen), self.style, self.animation)
    }

    /// Does the `work` behind a first frame, and then opens its screen. `terminal` is from [`need_terminal`].
    pub fn show_when_ready<T: Send + 'static, S: Screen + 'static>(
        &self,
        terminal: Outcome,
        keyboard: Keyboard,
        work: impl FnOnce(&Watch) -> Result<T> + Send + 'static,
        open: fn(T) -> S,
    ) -> Outcome {
        if terminal.is_ok() && keyboard == Keyboard::Free {
            return self.show(Loading::new(work, open));
        }
        // A fault in the input is told first, since the command that prints would have it too.
        let ready = prepared(keyboard, work)?;
        terminal.and_then(|()| self.show(open(ready)))
    }
}

/// Refuses `what` without a terminal, and points to the command that prints the same.
pub fn need_terminal(what: &str, twin: &str) -> Outcome {
    if native::is_available() {
        return Ok(());
    }
    let kind = if native::is_dumb() { " that can move its cursor, and TERM is dumb" } else { "" };
    Err(Error::new(format!("{what} needs a terminal{kind}"), format!("to print instead, use '{twin}'")).into())
}

/// Reads and prepares an input, with a meter.
pub fn prepared<T>(keyboard: Keyboard, work: impl FnOnce(&Watch) -> Result<T>) -> Result<T> {
    let watch = Watch::default();
    let outcome = if keyboard == Keyboard::TypesTheInput { work(&watch) } else { with_meter(&watch, || work(&watch)) };
    watch.take_remark().filter(|_| outcome.is_ok()).iter().for_each(complain);
    outcome
}

/// A screen uses the notation of the student's course, unless another is asked for. What is printed never does.
pub fn on_screen(display: DisplayOptions) -> DisplayOptions {
    let own = || own_course(&Log::usual().read()).display().course;
    DisplayOptions { course: display.course.or_else(own), ..display }
}
