//! A process that has loaded the student's program, and answers each request with a line of JSON.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStdin, Command};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use super::memory::{BETWEEN_LOOKS, Megabytes};
use super::process::{Capture, Process};
use super::{Case, Detail, EntryPoint, Feeding};
use crate::base::english::joined;

/// For an interpreter to start, and for a file's imports.
pub const LOADING_LIMIT: Duration = Duration::from_secs(20);
const LONGEST_REPLY: u64 = 64 << 20;
pub const READY: &str = "\"ready\"";

pub struct Helper {
    process: Process,
    requests: ChildStdin,
    replies: Receiver<String>,
}

/// Why no reply came. The helper is of no use after that.
#[derive(Debug, Clone, Copy)]
pub enum Silence {
    OutOfTime,
    OutOfMemory,
    Ended,
}

#[derive(Clone, Copy)]
pub struct CaseRequest<'a> {
    pub entry: &'a EntryPoint,
    pub case: &'a Case,
    pub detail: Detail,
    pub limit: Duration,
}

impl CaseRequest<'_> {
    /// As the helpers for C, Java and JavaScript read it. `entry` is the entry point in the helper's own form.
    /// A case has only printable ASCII there, so tabs can part the fields.
    pub fn line(&self, entry: &str, alphabet: &str) -> String {
        let (mut fixed, mut command_line) = ([-1, -2], [String::new(), String::new()]);
        match *self.entry {
            EntryPoint::Main(Feeding::Fixed { text, pattern }) => fixed = [text as i64, pattern as i64],
            EntryPoint::Main(Feeding::CommandLine(order)) => command_line = order.strings(self.case),
            _ => {}
        }
        let numbers = joined([self.detail as i64, self.limit.as_millis() as i64, fixed[0], fixed[1]], "\t");
        let (pattern, text) = (self.case.spelled_pattern(), self.case.spelled_text());
        let typed = self.entry.typed(self.case).replace('\n', "\x0b");
        [entry, &numbers, &pattern, &text, alphabet, &typed, &command_line[0], &command_line[1]].join("\t")
    }
}

impl Helper {
    /// `None` if there is no such program.
    pub fn start(command: Command, memory: Megabytes) -> Option<Self> {
        let (process, pipes) = Process::start(command, memory).ok()?;
        let (sender, replies) = channel();
        Capture::of(pipes.errors);
        let mut output = BufReader::new(pipes.output);
        std::thread::spawn(move || {
            let mut line = Vec::new();
            while output.by_ref().take(LONGEST_REPLY).read_until(b'\n', &mut line).is_ok_and(|length| length > 0) {
                if sender.send(String::from_utf8_lossy(line.trim_ascii_end()).into()).is_err() {
                    break;
                }
                line.clear();
            }
        });
        Some(Self { process, requests: pipes.input, replies })
    }

    /// Its first line. The memory that it holds by then is the interpreter's own.
    pub fn greeting(&mut self) -> Option<String> {
        let greeting = self.replies.recv_timeout(LOADING_LIMIT).ok()?;
        self.process.memory.count_from_now();
        Some(greeting)
    }

    /// A helper that has ended is noticed when no reply comes.
    pub fn send(&mut self, request: &str) {
        let _ = self.requests.write_all(format!("{request}\n").as_bytes());
    }

    pub fn ask(&mut self, request: &str, limit: Duration) -> Result<String, Silence> {
        self.send(request);
        self.reply(limit)
    }

    pub fn reply(&mut self, limit: Duration) -> Result<String, Silence> {
        let asked = Instant::now();
        while asked.elapsed() < limit {
            let reply = self.replies.recv_timeout(BETWEEN_LOOKS);
            if self.process.memory.is_over() {
                return Err(Silence::OutOfMemory);
            }
            match reply {
                Ok(reply) => return Ok(reply),
                Err(RecvTimeoutError::Disconnected) => return Err(Silence::Ended),
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
        Err(Silence::OutOfTime)
    }
}
