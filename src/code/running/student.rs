//! A program that was given as files, ready to run on cases.

use std::collections::VecDeque;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::c::{self, CProgram};
use super::folder::{Folder, missing};
use super::helper::{CaseRequest, Helper, READY, Silence};
use super::notes::ReplyContext;
use super::{Argument, Call, Case, Detail, Ending, EntryPoint, Megabytes, Recording, java, javascript, python};
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::code::source::{Dialect, ProgramOutline, Rewritten, StudentFiles, Watching, analyse};

/// The helper stops a slow case itself, and can then tell its line. After this much more, it is stopped from outside.
const GRACE: Duration = Duration::from_secs(2);
/// For what a program does before it looks at the case, such as filling a large table.
const LONGEST_START: Duration = Duration::from_millis(1500);
const CASES_FOR_A_SECOND_HELPER: usize = 20;

#[derive(Clone)]
pub struct Submission {
    pub paths: Vec<PathBuf>,
    /// `None` for the first of Python's usual names that works.
    pub python: Option<OsString>,
    pub memory: Megabytes,
    /// The files are read afresh for each test.
    pub host: Arc<dyn Host>,
}

pub struct Student {
    pub program: StudentFiles,
    pub outline: ProgramOutline,
    /// Whether an index that is out of bounds is sure to be noticed.
    pub checks_bounds: bool,
    submission: Submission,
    /// `None` for Python.
    code: Option<Rewritten>,
    /// Those that are compiled into a C or C++ program.
    calls: Vec<Call>,
    /// What each case gets besides its limit. `None` before the first.
    start: Option<Duration>,
    /// Those that wait for a case. They must end before their folder goes.
    idle: Vec<Helper>,
    folder: Folder,
}

impl Student {
    /// Reads the program. It cannot run before `build`.
    pub fn open(submission: &Submission, watching: Watching) -> Result<Self> {
        let (program, folder) = (StudentFiles::read(&*submission.host, &submission.paths)?, Folder::new()?);
        let (outline, code, helper) = if program.dialect == Dialect::Python {
            let (helper, outline) =
                python::load(&program.files[0], submission.python.as_ref(), &folder, submission.memory)?;
            (outline, None, Some(helper))
        } else {
            let (outline, code) = analyse(&program, watching);
            (outline, Some(code), None)
        };
        let submission = submission.clone();
        Ok(Self {
            program,
            outline,
            checks_bounds: true,
            submission,
            code,
            calls: Vec::new(),
            start: None,
            idle: Vec::from_iter(helper),
            folder,
        })
    }

    /// A C or C++ program can then be called in these ways only.
    pub fn build(&mut self, calls: impl FnOnce(&ProgramOutline) -> Vec<Call>) -> Result<()> {
        let (folder, program, memory) = (&self.folder, &self.program, self.submission.memory);
        let Some(code) = &self.code else { return Ok(()) };
        match program.dialect {
            Dialect::Java => java::build(folder, program, code)?,
            Dialect::JavaScript => self.idle.push(javascript::build(folder, code, memory)?),
            _ => {
                self.calls = calls(&self.outline).into_iter().map(without_alphabet).collect();
                let compiled = CProgram { folder, program, code, calls: &self.calls, memory }.build()?;
                self.idle.push(compiled.helper);
                self.checks_bounds = compiled.checks_bounds;
                if !compiled.has_calls {
                    self.outline.functions.clear();
                }
            }
        }
        Ok(())
    }

    fn start_helper(&self) -> Result<Helper> {
        let Submission { python, memory, .. } = &self.submission;
        let command = match (self.program.dialect, &self.code) {
            (_, None) => return Ok(python::load(&self.program.files[0], python.as_ref(), &self.folder, *memory)?.0),
            (Dialect::Java, _) => java::command(&self.folder, *memory),
            (Dialect::JavaScript, Some(code)) => javascript::command(&self.folder, &code.names),
            _ => c::command(&self.folder),
        };
        let name = command.get_program().to_string_lossy().into_owned();
        let mut helper = Helper::start(command, *memory).ok_or_else(|| missing(&name))?;
        match helper.greeting() {
            Some(greeting) if greeting == READY => Ok(helper),
            _ => {
                Err(Error::new(format!("{name} did not start the program"), "check that it is as new as the compiler"))
            }
        }
    }

    fn request_line(&self, request: &CaseRequest) -> String {
        let entry = match (self.program.dialect, request.entry.call()) {
            (Dialect::Python, _) => return python::request(request),
            (Dialect::Java, _) => java::entry(request.entry, &self.outline, request.case),
            (Dialect::JavaScript, _) => javascript::entry(request.entry, &self.outline),
            (_, None) => "-1".into(),
            (_, Some(call)) => {
                let call = without_alphabet(call.clone());
                self.calls.iter().position(|it| *it == call).unwrap_or(self.calls.len()).to_string()
            }
        };
        let mut arguments = request.entry.call().into_iter().flat_map(Call::arguments);
        let alphabet = arguments.find_map(|it| if let Argument::Alphabet(symbols) = it { Some(symbols) } else { None });
        request.line(&entry, alphabet.map_or("", String::as_str))
    }

    fn recording(&self, reply: &str, request: &CaseRequest) -> Option<Recording> {
        let Some(code) = &self.code else { return serde_json::from_str(reply).ok() };
        let CaseRequest { entry, case, .. } = request;
        let context =
            ReplyContext { program: &self.program, sites: &code.sites, entry, case, memory: self.submission.memory };
        Some(context.recording(serde_json::from_str(reply).ok()?))
    }

    /// Gives the helper that is working on it.
    fn send(&mut self, request: &CaseRequest) -> Result<Helper> {
        let mut helper = self.idle.pop().map_or_else(|| self.start_helper(), Ok)?;
        helper.send(&self.request_line(request));
        Ok(helper)
    }

    fn receive(&mut self, mut helper: Helper, request: &CaseRequest) -> Recording {
        let reply = helper.reply(2 * request.limit + GRACE);
        let silence = match reply.and_then(|reply| self.recording(&reply, request).ok_or(Silence::Ended)) {
            Ok(recording) => {
                let serves_once = cfg!(windows) && self.program.dialect.is_c_or_cpp();
                self.idle.extend((!serves_once).then_some(helper));
                return recording;
            }
            Err(silence) => silence,
        };
        Recording::ended(match silence {
            Silence::OutOfTime => Ending::TimedOut { line: None },
            Silence::OutOfMemory => Ending::out_of_memory(self.submission.memory, None),
            Silence::Ended => Ending::Crashed { message: "the process that runs it has ended".into(), line: None },
        })
    }

    fn run_once(&mut self, request: &CaseRequest) -> Result<Recording> {
        let helper = self.send(request)?;
        Ok(self.receive(helper, request))
    }

    /// If the very first case runs out of time, it is tried once more, since the program may only be slow to start.
    fn time_to_start(&mut self, request: CaseRequest) -> Result<Duration> {
        if !self.run_once(&request)?.has_timed_out() {
            return Ok(Duration::ZERO);
        }
        let began = Instant::now();
        let second = self.run_once(&CaseRequest { limit: request.limit + LONGEST_START, ..request })?;
        Ok(if second.has_timed_out() { Duration::ZERO } else { 2 * began.elapsed() })
    }

    /// A second virtual machine would need longer to get up to speed than it saves.
    fn cases_at_once(&self, cases: usize) -> usize {
        let has_two_cores = std::thread::available_parallelism().is_ok_and(|cores| cores.get() > 1);
        let is_worth_a_start = cases >= CASES_FOR_A_SECOND_HELPER || self.idle.len() > 1;
        if has_two_cores && is_worth_a_start && self.program.dialect != Dialect::Java { 2 } else { 1 }
    }

    /// The records end with the first case that breaks off.
    pub fn run(
        &mut self,
        entry: &EntryPoint,
        cases: &[Case],
        detail: Detail,
        limit: Duration,
    ) -> Result<Vec<Recording>> {
        if let (None, Some(case)) = (self.start, cases.first()) {
            self.start = Some(self.time_to_start(CaseRequest { entry, case, detail, limit })?);
        }
        let (limit, at_once) = (limit + self.start.unwrap_or_default(), self.cases_at_once(cases.len()));
        let mut waiting = cases.iter().map(|case| CaseRequest { entry, case, detail, limit });
        let (mut running, mut records) = (VecDeque::new(), Vec::<Recording>::new());
        while !records.last().is_some_and(Recording::has_broken_off) {
            for request in waiting.by_ref().take(at_once - running.len()) {
                running.push_back((self.send(&request)?, request));
            }
            let Some((helper, request)) = running.pop_front() else { break };
            records.push(self.receive(helper, &request));
        }
        // Its reply must not be taken for that of a later case.
        running.into_iter().for_each(|(helper, request)| _ = self.receive(helper, &request));
        Ok(records)
    }
}

/// The alphabet comes with each request, so one compiled call serves for all alphabets.
fn without_alphabet(mut call: Call) -> Call {
    call.preparation = call.preparation.map(|preparation| without_alphabet(*preparation).into());
    for argument in call.object.iter_mut().chain([&mut call.function]).flat_map(|it| &mut it.arguments) {
        match argument {
            Argument::Alphabet(symbols) => symbols.clear(),
            Argument::Built(table) => **table = without_alphabet((**table).clone()),
            _ => {}
        }
    }
    call
}
