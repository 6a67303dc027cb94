//! `strtutor test`, on real programs. A test whose language is not installed is skipped and says so, except under CI.

mod corpus;
#[path = "../../src/algorithms/conformance/effort.rs"]
mod effort;
mod flags;
mod languages;
#[cfg(unix)]
mod manual;
mod marks;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod screen;
mod starters;
#[allow(dead_code, reason = "it is shared with the tests in `program`")]
#[path = "../program/support.rs"]
mod support;
#[cfg(unix)]
#[allow(dead_code, reason = "it is shared with the tests in `program`")]
#[path = "../program/terminal.rs"]
mod terminal;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use libtest_mimic::{Arguments, Completion, Trial};
use serde_json::Value;

/// On Windows, Python's installer makes no `python3`, and MinGW no `cc`.
const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
const C_COMPILER: &str = if cfg!(windows) { "gcc" } else { "cc" };

fn main() {
    let trials = [
        corpus::trials(),
        starters::trials(),
        flags::trials(),
        languages::trials(),
        marks::trials(),
        #[cfg(unix)]
        manual::trials(),
        #[cfg(unix)]
        processes::trials(),
        #[cfg(unix)]
        screen::trials(),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit();
}

fn tool_for(file: &str) -> &'static str {
    match file.rsplit('.').next().unwrap() {
        "py" => PYTHON,
        "c" => C_COMPILER,
        "cpp" => "c++",
        "java" => "javac",
        _ => "node",
    }
}

fn needing(tool: &'static str, name: impl Into<String>, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::ignorable_test(name, move || {
        // Windows has a `python`, and macOS a `javac`, that only tells how to install the real one.
        if !Command::new(tool).arg("--version").output().is_ok_and(|it| it.status.success()) {
            let missing = format!("there is no {tool}");
            return if std::env::var_os("CI").is_some() {
                Err(missing.into())
            } else {
                Ok(Completion::ignored_with(missing))
            };
        }
        test();
        Ok(Completion::Completed)
    })
}

/// A trial for each of these functions, under its own name.
macro_rules! with {
    ($tool:expr => $($test:ident),+ $(,)?) => { vec![$($crate::needing($tool, stringify!($test), $test)),+] };
}
use with;

fn here(name: &str) -> String {
    format!("{}/tests/student_programs/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// A file in a folder of its own, which goes when this does.
struct Saved {
    folder: tempfile::TempDir,
    file: PathBuf,
}

impl Saved {
    fn new(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join(name);
        std::fs::write(&file, content).unwrap();
        Self { folder, file }
    }

    fn path(&self) -> &str {
        self.file.to_str().unwrap()
    }

    /// Gives the path of the further file.
    fn add(&self, name: &str, content: &str) -> String {
        std::fs::write(self.folder().join(name), content).unwrap();
        self.folder().join(name).to_str().unwrap().into()
    }

    fn folder(&self) -> &Path {
        self.folder.path()
    }
}

/// `PATH`, with Python's own folder first. A version manager's stand-in takes ten times as long to start.
static PATH: LazyLock<OsString> = LazyLock::new(|| {
    let asked = Command::new(PYTHON).args(["-c", "import os, sys; print(os.path.dirname(sys.executable))"]).output();
    let folder = asked.ok().and_then(|asked| String::from_utf8(asked.stdout).ok());
    let usual = std::env::var_os("PATH").unwrap_or_default();
    let folders = folder.map(|folder| PathBuf::from(folder.trim())).into_iter().chain(std::env::split_paths(&usual));
    std::env::join_paths(folders).unwrap()
});

/// Checks that the exit status agrees with the verdict.
#[track_caller]
fn verdict(algorithm: &str, arguments: &[&str]) -> Value {
    let printed =
        support::finish(support::command(["test", algorithm, "--format", "json"]).args(arguments).env("PATH", &*PATH));
    let report: Value = serde_json::from_str(&printed.out).unwrap_or_else(|_| panic!("{}", printed.error));
    let status = if report["verdict"] == "cannot-run" { 2 } else { i32::from(report["verdict"] != "right") };
    assert_eq!(printed.status, status, "{report}");
    assert_eq!(report["correct"], report["verdict"] == "right");
    report
}

#[track_caller]
fn assert_says(report: &Value, words: &str) {
    assert!(report["explanation"].to_string().contains(words), "{report}");
}
