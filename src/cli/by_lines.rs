//! Asking and answering by lines, for screen readers and pipes.

use std::rc::Rc;

use super::console::Console;
use super::output::Output;
use crate::base::error::{Error, Fallible, Result};
use crate::export::Plain;
use crate::model::paper::Paper;
use crate::model::question::{Answer, NONE};
use crate::study::progress::Log;
use crate::study::quiz::{Question, Verdict};
use crate::study::task::{Exercise, TaskVerdict};

/// No answer is longer, so an endless line is not read to its end.
const LINE_LIMIT: u64 = 1 << 16;

pub const INSTRUCTIONS: &str = "Type each answer on a line; 'hint' gives a hint, and 'quit' stops. Under the text, ✓ \
                                matched, ✗ mismatched, and = was known without comparing.";

/// The lines of standard input.
pub struct Typing {
    console: Rc<dyn Console>,
    lines_read: usize,
}

impl Typing {
    pub fn new(output: &Output) -> Self {
        Self { console: Rc::clone(&output.console), lines_read: 0 }
    }

    pub fn warn_if_unsaved(&self, log: &Log) {
        if let Some(warning) = log.take_warning() {
            self.console.complain(&warning);
        }
    }

    /// A person whose text has the wrong shape is asked again. From a pipe, that is a wrong answer.
    pub fn marking(&self) -> fn(&Exercise, &str) -> Result<TaskVerdict> {
        if self.console.is_input_typed() { Exercise::mark_if_it_fits } else { Exercise::mark }
    }

    /// `None` at the end of the input.
    pub fn line(&mut self, paper: &mut Plain) -> Fallible<Option<String>> {
        paper.flush()?;
        let line = self.console.read_line(LINE_LIMIT)?;
        self.lines_read += 1;
        let typed = String::from_utf8_lossy(&line).trim().trim_start_matches('\u{feff}').to_owned();
        Ok((!matches!(line.len() as u64, 0 | LINE_LIMIT)).then_some(typed))
    }

    /// Says why the last line is no answer to `question`. A person is asked again. But a pipe cannot answer again, and
    /// each of its later lines would go to the wrong question. So there a line that was meant as an answer ends the run.
    pub fn refuse(&self, typed: &str, question: &str, error: &Error, paper: &mut Plain) -> Fallible {
        let is_meant_as_answer = typed.contains(char::is_numeric) || typed.eq_ignore_ascii_case(NONE);
        if self.console.is_input_typed() || !is_meant_as_answer {
            return paper.paragraph(&error.sentence());
        }
        paper.flush()?;
        let cause = format!("line {} of the input is no answer to {question}: {}", self.lines_read, error.cause());
        Err(Error::new(cause, format!("{}. The answers before it are saved", error.remedy())).into())
    }
}

/// Reads lines until one is an answer. `None` means that the student has left.
fn listen<T>(
    hints: &[String],
    read: impl Fn(&str) -> Result<T>,
    name: &str,
    typing: &mut Typing,
    paper: &mut Plain,
) -> Fallible<Option<T>> {
    let mut hints = hints.iter().cycle();
    while let Some(line) = typing.line(paper)? {
        match line.as_str() {
            "q" | "quit" => break,
            "h" | "hint" | "?" => hints.next().iter().try_for_each(|hint| paper.paragraph(&format!("Hint: {hint}")))?,
            typed => match read(typed) {
                Ok(answer) => return Ok(Some(answer)),
                Err(error) => typing.refuse(typed, name, &error, paper)?,
            },
        }
    }
    Ok(None)
}

pub fn ask(question: &Question, name: &str, typing: &mut Typing, paper: &mut Plain) -> Fallible<Option<Answer>> {
    listen(&question.hints(), |typed| question.read(typed), name, typing, paper)
}

pub fn ask_task(
    exercise: &Exercise,
    name: &str,
    typing: &mut Typing,
    paper: &mut Plain,
) -> Fallible<Option<TaskVerdict>> {
    let mark = typing.marking();
    listen(exercise.hints(), |typed| mark(exercise, typed), name, typing, paper)
}

pub fn tell(verdict: &Verdict, question: &Question, paper: &mut Plain) -> Fallible {
    paper.unwrapped(format!("{} {}", verdict.headline(question), verdict.diagnosis()).trim_end())?;
    if let Some(picture) = &verdict.picture {
        paper.paragraph(&picture.title)?;
        paper.figure(&picture.canvas)?;
    }
    verdict.further_reason().iter().try_for_each(|reason| paper.paragraph(&format!("Why: {reason}")))
}
