//! The student's own Python, with the helper from `assets/python/` in it. They talk in lines of JSON.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{ChildStdin, Command};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use serde::Deserialize;
use serde_json::json;

use super::process::{Capture, Process};
use super::{Call, Case, Detail, Ending, Recording, StudentFunction};
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::model::text::{Source, read_string};

const USUAL_NAMES: [&str; 3] = ["python3", "python", "py"];
const SOURCE_LIMIT: usize = 1 << 20;
/// For Python to start, and for the file's imports.
const LOADING_LIMIT: Duration = Duration::from_secs(20);
/// The helper stops a slow call itself, and can then tell its line. After this much more, it is stopped from outside.
const GRACE: Duration = Duration::from_secs(2);

/// In the order in which they import each other.
const MODULES: [(&str, &str); 4] = [
    ("strtutor_watched", include_str!("../../../assets/python/strtutor_watched.py")),
    ("strtutor_loading", include_str!("../../../assets/python/strtutor_loading.py")),
    ("strtutor_calling", include_str!("../../../assets/python/strtutor_calling.py")),
    ("strtutor_serving", include_str!("../../../assets/python/strtutor_serving.py")),
];
const BOOTSTRAP: &str = include_str!("../../../assets/python/bootstrap.py");

#[derive(Clone)]
pub struct PythonFile {
    pub path: PathBuf,
    /// `None` for the first of the usual names that works.
    pub interpreter: Option<OsString>,
    /// The file is read afresh for each test.
    pub host: Arc<dyn Host>,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Loaded {
    Defines(Vec<StudentFunction>, HashClues),
    Failed(String),
}

/// What the source tells about a hash in it.
#[derive(Default, Deserialize)]
pub struct HashClues {
    /// Its constants, the largest first.
    pub numbers: Vec<u64>,
    /// Whether it takes a remainder, or masks bits.
    pub reduces: bool,
}

struct Helper {
    _process: Process,
    requests: ChildStdin,
    replies: Receiver<String>,
}

pub struct Python {
    file: PythonFile,
    pub source: String,
    pub definitions: Vec<StudentFunction>,
    pub arithmetic: HashClues,
    /// `None` after a call has ended it.
    helper: Option<Helper>,
}

impl Helper {
    /// `None` if there is no such Python 3.
    fn start(interpreter: &OsString) -> Option<Self> {
        let mut command = Command::new(interpreter);
        // A fixed order in sets makes a run repeatable.
        command.args(["-B", "-c", BOOTSTRAP]).env("PYTHONHASHSEED", "0");
        let (process, pipes) = Process::start(command).ok()?;
        let (sender, replies) = channel();
        Capture::of(pipes.errors);
        let lines = BufReader::new(pipes.output).lines();
        std::thread::spawn(move || lines.map_while(|line| line.ok()).try_for_each(|line| sender.send(line)).is_ok());
        let mut helper = Self { _process: process, requests: pipes.input, replies };
        helper.send(&json!(MODULES));
        helper.replies.recv_timeout(LOADING_LIMIT).is_ok_and(|reply| reply == "\"ready\"").then_some(helper)
    }

    /// A helper that has ended is noticed when no reply comes.
    fn send(&mut self, request: &serde_json::Value) {
        let _ = self.requests.write_all(format!("{request}\n").as_bytes());
    }
}

fn read(file: &PythonFile) -> Result<String> {
    read_string(&*file.host, &Source::named(&file.path), SOURCE_LIMIT)
        .map_err(|error| Error::new(error.cause(), "give a Python file of at most 1 MiB"))
}

impl Python {
    pub fn open(file: &PythonFile) -> Result<Self> {
        let mut python = Self {
            file: file.clone(),
            source: read(file)?,
            definitions: Vec::new(),
            arithmetic: HashClues::default(),
            helper: None,
        };
        python.helper = Some(python.load()?);
        Ok(python)
    }

    fn load(&mut self) -> Result<Helper> {
        let named = self.file.interpreter.clone();
        let interpreters = named.clone().map_or(USUAL_NAMES.map(OsString::from).to_vec(), |named| vec![named]);
        let mut helper = interpreters.iter().find_map(Helper::start).ok_or_else(|| match named {
            Some(named) => {
                Error::new(format!("'{}' did not start as Python 3", named.to_string_lossy()), "check --python")
            }
            None => Error::new("there is no python3 on this computer's PATH", "install it, or name it with --python"),
        })?;
        helper.send(&json!({ "path": self.file.path.to_string_lossy(), "source": self.source }));
        let reply = helper.replies.recv_timeout(LOADING_LIMIT).ok().and_then(|it| serde_json::from_str(&it).ok());
        match reply.unwrap_or(Loaded::Failed("its top level did not run to its end".into())) {
            Loaded::Defines(definitions, arithmetic) => (self.definitions, self.arithmetic) = (definitions, arithmetic),
            Loaded::Failed(cause) => {
                return Err(Error::new(cause, "fix that, and test again").within(self.file.path.display()));
            }
        }
        Ok(helper)
    }

    /// The records end with the first call that breaks off.
    pub fn run(&mut self, call: &Call, cases: &[Case], detail: Detail, limit: Duration) -> Result<Vec<Recording>> {
        let mut helper = self.helper.take().map_or_else(|| self.load(), Ok)?;
        let strings = Vec::from_iter(cases.iter().map(|case| (case.spelled_patterns(), case.spelled_text())));
        helper.send(&json!({ "call": call, "cases": strings, "detail": detail, "seconds": limit.as_secs_f64() }));
        let mut records = Vec::<Recording>::new();
        while records.len() < cases.len() && !records.last().is_some_and(Recording::has_broken_off) {
            let ending = match helper.replies.recv_timeout(2 * limit + GRACE).map(|it| serde_json::from_str(&it)) {
                Ok(Ok(record)) => {
                    records.push(record);
                    continue;
                }
                Err(RecvTimeoutError::Timeout) => Ending::TimedOut { line: None },
                _ => Ending::Crashed { message: "Python itself ended".into(), line: None },
            };
            records.push(Recording::ended(ending));
            return Ok(records);
        }
        self.helper = Some(helper);
        Ok(records)
    }
}
