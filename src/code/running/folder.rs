//! A temporary folder, in which a program is compiled and run. Nothing is written beside the student's files.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::time::Duration;

use tempfile::TempDir;

use super::memory::Megabytes;
use super::process::{Capture, Process, Waited, locked};
use crate::base::error::{Error, Result};

const COMPILING_LIMIT: Duration = Duration::from_secs(120);
const COMPILER_MEMORY: Megabytes = Megabytes(4096);
const LONGEST_MESSAGE: usize = 300;

static MADE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// For an end of the tutor at which no destructor runs.
pub fn remove_all() {
    locked(&MADE).iter().for_each(|folder| _ = std::fs::remove_dir_all(folder));
}

pub struct Folder(TempDir);

/// The first error of a compiler, with its file and its line.
pub struct Complaint(pub String);

fn unwritable(error: std::io::Error) -> Error {
    Error::new(
        format!("a temporary folder cannot be written: {error}"),
        "make room there, or set TMPDIR to another one",
    )
}

impl Complaint {
    fn in_output(output: &str) -> Self {
        let is_error =
            |line: &&str| ["error: ", "undefined reference", "multiple definition"].iter().any(|it| line.contains(it));
        let line = output.lines().find(is_error).or(output.lines().next()).unwrap_or("the compiler was stopped");
        // Only Java's second line tells which name it has not found.
        let name = output.lines().find_map(|line| line.trim().strip_prefix("symbol:"));
        let name = if line.contains("cannot find symbol") { name.unwrap_or_default().trim() } else { "" };
        let line = line.find("undefined reference").map_or(line, |start| &line[start..]);
        Self(format!("{line} {name}").trim().chars().take(LONGEST_MESSAGE).collect())
    }

    pub fn error(&self) -> Error {
        Error::new(format!("it does not compile: {}", self.0), "fix that, or name the program's other files too")
    }
}

impl Folder {
    pub fn new() -> Result<Self> {
        let folder = tempfile::Builder::new().prefix("strtutor-").tempdir().map_err(unwritable)?;
        let mut made = locked(&MADE);
        made.retain(|earlier| earlier.exists());
        made.push(folder.path().into());
        Ok(Self(folder))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: &str) -> Result<()> {
        let path = self.path().join(name);
        path.parent()
            .map_or(Ok(()), std::fs::create_dir_all)
            .and_then(|()| std::fs::write(path, content))
            .map_err(unwritable)
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.path()).env("TMPDIR", self.path());
        command
    }

    /// With the first of the `compilers` that there is.
    pub fn compile(&self, compilers: &[&str], arguments: &[String]) -> Result<Result<(), Complaint>> {
        let start = |compiler: &&str| {
            let mut command = self.command(compiler);
            command.args(arguments).env("LC_MESSAGES", "C").env("LANGUAGE", "C");
            Process::start(command, COMPILER_MEMORY).ok()
        };
        let (mut process, pipes) = compilers.iter().find_map(start).ok_or_else(|| missing(compilers[0]))?;
        let (output, errors) = (Capture::of(pipes.output), Capture::of(pipes.errors));
        if matches!(process.wait(COMPILING_LIMIT), Ok(Waited::Ended(status)) if status.success()) {
            return Ok(Ok(()));
        }
        drop(process);
        Ok(Err(Complaint::in_output(&(errors.finish().text + &output.finish().text))))
    }
}

pub fn missing(tool: &str) -> Error {
    Error::new(format!("there is no {tool} on this computer's PATH"), "install it, or add its folder to PATH")
}
