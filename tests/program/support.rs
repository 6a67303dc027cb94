//! Runs the built program.

use std::ffi::OsStr;

use assert_cmd::Command;
use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_strtutor");

pub struct Printed {
    pub status: i32,
    pub out: String,
    pub error: String,
}

/// No test may touch the progress of the person who runs it.
pub fn command(arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).env("STRTUTOR_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

pub fn finish(command: &mut Command) -> Printed {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Printed { status: output.status.code().unwrap(), out: text(output.stdout), error: text(output.stderr) }
}

#[track_caller]
pub fn printed(arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> String {
    let printed = finish(&mut command(arguments));
    assert_eq!(printed.status, 0, "{}", printed.error);
    printed.out
}

#[track_caller]
pub fn printed_json<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Value {
    serde_json::from_str(&printed(arguments.into_iter().chain(["--format", "json"]))).unwrap()
}

/// Bad input gets status 2, and one line that has all of these words.
#[track_caller]
pub fn assert_refused(arguments: &[&str], words: &[&str]) {
    let Printed { status, out, error } = finish(&mut command(arguments));
    assert_eq!((status, out.as_str(), error.lines().count()), (2, "", 1), "{arguments:?}: {error}");
    assert!(words.iter().all(|word| error.contains(word)), "{arguments:?}: {error}");
}

/// Writes a file, and gives its path.
pub fn saved(folder: &tempfile::TempDir, name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().into()
}
