//! What a rewritten program tells of a case, and the `Recording` that this amounts to.

mod following;
mod origins;

use serde::Deserialize;

use super::{Case, Ending, EntryPoint, Megabytes, ProgramValue, Recording};
use crate::code::source::{Sites, StudentFiles};
use following::Note;

const LONGEST_MESSAGE: usize = 300;

#[derive(Deserialize)]
pub struct HelperReply {
    ending: Told,
    /// The line that ran last, or 0.
    line: usize,
    steps: u64,
    printed: String,
    /// The start of its standard error.
    #[serde(default)]
    said: String,
    is_cut: bool,
    notes: Vec<Note>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Told {
    Returned(ProgramValue),
    Exited,
    OutOfTime,
    OutOfMemory,
    Threw(String),
    Signal(Signal),
    /// `kind` is the sanitizer's own name for what it has found.
    Sanitizer {
        kind: String,
        is_write: bool,
    },
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Signal {
    Abort,
    Arithmetic,
    Address,
    Other,
}

/// What a reply is read with.
pub struct ReplyContext<'a> {
    pub program: &'a StudentFiles,
    pub sites: &'a Sites,
    pub entry: &'a EntryPoint,
    pub case: &'a Case,
    pub memory: Megabytes,
}

const BAD_ADDRESS: &str = "it uses memory that is not its own, most likely through an index that is out of bounds";

fn sanitizers_finding(kind: &str, is_write: bool) -> String {
    let verb = if is_write { "writes" } else { "reads" };
    match kind {
        "stack-overflow" => "the stack is full. A recursion may have no end, or a local array is too large".into(),
        "heap-use-after-free" => format!("it {verb} memory that was freed"),
        "double-free" | "bad-free" => "it frees memory that it does not hold".into(),
        _ if kind.contains("buffer-") => format!("it {verb} out of bounds"),
        _ if kind.contains("big") || kind.contains("memory") => "it asks for more memory than there is".into(),
        _ => BAD_ADDRESS.into(),
    }
}

/// The C++ library says why it ends a program.
fn cause_of_abort(said: &str) -> String {
    if said.contains("operator[]") || said.contains("out of bounds") {
        return "an index is out of bounds".into();
    }
    let exception = said.split_once("an instance of '").and_then(|(_, rest)| rest.split('\'').next());
    match (exception, said.split_once("what():")) {
        (Some(exception), Some((_, what))) => format!("{exception}: {}", what.trim()),
        (Some(exception), None) => format!("it throws {exception}"),
        _ => said.rsplit(": ").next().filter(|it| !it.trim().is_empty()).unwrap_or("it aborts").trim().into(),
    }
}

impl ReplyContext<'_> {
    /// An error that the student's own line raises may be their way to turn an input down.
    fn raised(&self, message: &str, line: Option<usize>) -> Ending {
        let (file, number) = self.program.place(line.unwrap_or(1));
        let code = file.code.lines().nth(number - 1).unwrap_or_default();
        let is_own = code.split(|it: char| !it.is_alphabetic()).any(|word| word == "throw" || word == "assert");
        let message = message.chars().take(LONGEST_MESSAGE).collect();
        if is_own { Ending::Refused { message, line } } else { Ending::Crashed { message, line } }
    }

    fn ending(&self, told: Told, said: &str, line: Option<usize>) -> Ending {
        let crashed = |message: &str| Ending::Crashed { message: message.into(), line };
        match told {
            Told::Returned(value) => Ending::Returned(value),
            Told::Exited if self.entry.call().is_some() => {
                Ending::Refused { message: "it ends the program".into(), line }
            }
            Told::Exited => Ending::Returned(ProgramValue::Nothing),
            Told::OutOfTime => Ending::TimedOut { line },
            Told::OutOfMemory => Ending::out_of_memory(self.memory, line),
            Told::Threw(message) => self.raised(&message, line),
            Told::Signal(Signal::Abort) => self.raised(&cause_of_abort(said), line),
            Told::Signal(Signal::Arithmetic) => crashed("it divides by zero"),
            Told::Signal(Signal::Address) => crashed(BAD_ADDRESS),
            Told::Signal(Signal::Other) => crashed("the system ends it. A function may end without its return"),
            Told::Sanitizer { kind, is_write } => crashed(&sanitizers_finding(&kind, is_write)),
        }
    }

    pub fn recording(&self, reply: HelperReply) -> Recording {
        let HelperReply { ending, line, steps, printed, said, is_cut, notes } = reply;
        let ending = self.ending(ending, &said, (line > 0).then_some(line));
        Recording { ending, printed, events: following::observations(notes, self.sites, self.case), is_cut, steps }
    }
}
