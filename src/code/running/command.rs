//! A program in any language, which is run once for each case.

use std::ffi::OsString;
use std::io::Write;
use std::time::Duration;

use super::process::{Capture, Process, Waited};
use super::{Case, Compared, Ending, LineOrder, Megabytes, Observation, ProgramValue, Recording};
use crate::base::english::joined;
use crate::base::error::{Error, Result};

/// How much of standard error tells of a crash.
const LINES_OF_A_CRASH: usize = 6;

#[derive(Debug, Clone)]
pub struct ExternalProgram {
    /// The program, and then its arguments.
    pub words: Vec<OsString>,
    pub order: LineOrder,
    pub memory: Megabytes,
    /// The time that it needs to start, which does not count against a case's limit.
    pub start: Duration,
}

/// Reads `cmp TEXT_INDEX PATTERN_INDEX`. A pair outside the strings was no comparison.
fn comparison(line: &str, case: &Case) -> Option<Observation> {
    let mut indexes = line.strip_prefix("cmp ")?.split_whitespace().map(str::parse::<usize>);
    let (text, pattern) = (indexes.next()?.ok()?, indexes.next()?.ok()?);
    let equal = case.text.get(text)? == case.pattern.get(pattern)?;
    Some(Observation::Compare(Compared { text, pattern, length: 1, equal }))
}

fn ending(waited: Waited, errors: &str, cap: Megabytes) -> Ending {
    let status = match waited {
        Waited::Ended(status) => status,
        Waited::OutOfTime => return Ending::TimedOut { line: None },
        Waited::OutOfMemory => return Ending::out_of_memory(cap, None),
    };
    let said = Vec::from_iter(errors.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with("cmp ")));
    // As `grep` does, a program may tell by its status that it found nothing.
    if status.success() || said.is_empty() && status.code() == Some(1) {
        return Ending::Returned(ProgramValue::Nothing);
    }
    let told = said.iter().take(LINES_OF_A_CRASH).map(|line| line.chars().take(120).collect());
    Ending::Crashed { message: joined([status.to_string()].into_iter().chain(told), " | "), line: None }
}

impl ExternalProgram {
    pub fn name(&self) -> String {
        joined(self.words.iter().map(|word| word.to_string_lossy()), " ")
    }

    fn run_once(&self, case: &Case, limit: Duration) -> Result<Recording> {
        let failure = |error: std::io::Error| {
            let cause = format!("'{}' cannot be run: {error}", self.words[0].to_string_lossy());
            Error::new(cause, "name a compiled program, as in -- ./search, or an interpreter, as in -- node search.js")
        };
        let mut command = std::process::Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        let (mut process, mut pipes) = Process::start(command, self.memory).map_err(failure)?;
        let (output, errors) = (Capture::of(pipes.output), Capture::of(pipes.errors));
        let lines = self.order.strings(case).join("\n") + "\n";
        // The program may never read, and the time must run all the same.
        std::thread::spawn(move || pipes.input.write_all(lines.as_bytes()).is_ok());
        let waited = process.wait(limit + self.start).map_err(failure)?;
        drop(process);
        let (output, errors) = (output.finish(), errors.finish());
        // A stream that was cut may end in half a line.
        let reported = if errors.is_cut { errors.text.rsplit_once('\n').map_or("", |it| it.0) } else { &errors.text };
        Ok(Recording {
            ending: ending(waited, reported, self.memory),
            events: reported.lines().filter_map(|line| comparison(line, case)).collect(),
            printed: output.text,
            is_cut: output.is_cut,
            steps: 0,
        })
    }

    /// Runs as many at once as there are cores. The records end with the first run that breaks off.
    pub fn run(&self, cases: &[Case], limit: Duration) -> Result<Vec<Recording>> {
        let mut records = Vec::new();
        for group in cases.chunks(std::thread::available_parallelism().map_or(1, usize::from)) {
            let outcomes: Vec<_> = std::thread::scope(|scope| {
                let runs = Vec::from_iter(group.iter().map(|case| scope.spawn(move || self.run_once(case, limit))));
                runs.into_iter().map(|run| run.join().expect("a run does not panic")).collect()
            });
            for outcome in outcomes {
                records.push(outcome?);
                if records.last().is_some_and(Recording::has_broken_off) {
                    return Ok(records);
                }
            }
        }
        Ok(records)
    }
}
