//! Where commands print, and how they open a screen.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::rc::Rc;

use super::console::{Console, Looks, TerminalKind};
use crate::base::error::{Error, Fallible, Result};
use crate::base::watch::Watch;
use crate::export::Format;
use crate::model::card::{Book, DisplayOptions};
use crate::model::paper::Paper;
use crate::model::text::Source;
use crate::study::Tutor;
use crate::study::advice::own_course;
use crate::study::course::Course;
use crate::tui::{Loading, Screen};

/// Where a command's input comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TextFrom {
    StandardInput,
    Elsewhere,
}

impl TextFrom {
    pub fn files<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        let reads_input = paths.into_iter().any(|path| Source::named(path) == Source::StandardInput);
        if reads_input { Self::StandardInput } else { Self::Elsewhere }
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
    pub fn after(self, printing: Fallible) -> Fallible<Self> {
        match printing {
            Err(error) if !is_closed_pipe(&error) => Err(error),
            _ => Ok(self),
        }
    }
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
}

pub struct Output {
    pub out: BufWriter<Box<dyn Write>>,
    pub console: Rc<dyn Console>,
    pub looks: Looks,
}

impl Output {
    pub fn new(console: Rc<dyn Console>, looks: Looks) -> Self {
        Self { out: BufWriter::new(console.standard_output()), console, looks }
    }

    pub fn text(&mut self, write: impl FnOnce(&mut dyn Paper) -> Fallible) -> Fallible {
        self.document(Format::Text, write)
    }

    pub fn document(&mut self, format: Format, write: impl FnOnce(&mut dyn Paper) -> Fallible) -> Fallible {
        format.document(self.looks.glyphs, &mut self.out, write)
    }

    /// Refuses `what` without a terminal, and points to the command that prints the same.
    pub fn need_terminal(&self, what: &str, twin: &str) -> Fallible {
        let kind = match self.console.terminal() {
            TerminalKind::Full => return Ok(()),
            TerminalKind::Dumb => " that can move its cursor, and TERM is dumb",
            TerminalKind::Absent => "",
        };
        Err(Error::new(format!("{what} needs a terminal{kind}"), format!("to print instead, use '{twin}'")).into())
    }

    pub fn show(&self, screen: impl Screen + 'static, tutor: &Tutor) -> Fallible {
        self.console.show(Box::new(screen), tutor, self.looks)
    }

    /// Does the `work` behind a first frame, and then opens its screen. `terminal` is from [`Self::need_terminal`].
    pub fn show_when_ready<T: Send + 'static, S: Screen + 'static>(
        &self,
        terminal: Fallible,
        text_from: TextFrom,
        work: impl FnOnce(&Watch) -> Result<T> + Send + 'static,
        open: fn(T, &Tutor) -> S,
        tutor: &Tutor,
    ) -> Fallible {
        if terminal.is_ok() && !self.is_typed(text_from) {
            return self.show(Loading::new(work, open, tutor), tutor);
        }
        // A fault in the input is told first, since the command that prints would have it too.
        let ready = self.prepared(text_from, work)?;
        terminal?;
        self.show(open(ready, tutor), tutor)
    }

    /// With `-f -` and no pipe, the student types the text. Nothing else may use the terminal then.
    fn is_typed(&self, text_from: TextFrom) -> bool {
        text_from == TextFrom::StandardInput && self.console.is_input_typed()
    }

    /// Reads and prepares an input, with a meter.
    pub fn prepared<T>(&self, text_from: TextFrom, work: impl FnOnce(&Watch) -> Result<T>) -> Result<T> {
        let watch = Watch::default();
        let prepared = if self.is_typed(text_from) { work(&watch)? } else { self.with_meter(&watch, work)? };
        if let Some(remark) = watch.take_remark() {
            self.console.complain(&remark);
        }
        Ok(prepared)
    }

    pub fn with_meter<T>(&self, watch: &Watch, work: impl FnOnce(&Watch) -> T) -> T {
        let (mut work, mut outcome) = (Some(work), None);
        self.console.with_meter(watch, &mut || outcome = work.take().map(|work| work(watch)));
        outcome.expect("a console does the work once")
    }
}

/// The notation that `--notation` names, or else that of the course that `--course` names.
pub fn named_book(notation: Option<&str>, tutor: &Tutor) -> Result<Option<Book>> {
    let of_course = tutor.library.named_course().and_then(Course::book);
    Ok(tutor.library.books.find_if_named(notation)?.or(of_course.cloned()))
}

/// A screen uses the notation of the student's course, unless another is asked for. What is printed never does.
pub fn on_screen(display: DisplayOptions, tutor: &Tutor) -> DisplayOptions {
    let own = || own_course(&tutor.log.read(), &tutor.library).book().cloned();
    DisplayOptions { book: display.book.or_else(own), ..display }
}
