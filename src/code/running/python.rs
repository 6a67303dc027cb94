//! The student's own Python, with the helper from `assets/python/` in it. They talk in lines of JSON.

use std::ffi::OsString;
use std::process::Command;

use serde::Deserialize;
use serde_json::json;

use super::Megabytes;
use super::folder::Folder;
use super::helper::{CaseRequest, Helper, LOADING_LIMIT, READY};
use crate::base::error::{Error, Result};
use crate::code::source::{ProgramOutline, SourceFile};

const USUAL_NAMES: [&str; 3] = ["python3", "python", "py"];

/// In the order in which they import each other.
const MODULES: [(&str, &str); 7] = [
    ("strtutor_watched", include_str!("../../../assets/python/strtutor_watched.py")),
    ("strtutor_loading", include_str!("../../../assets/python/strtutor_loading.py")),
    ("strtutor_script", include_str!("../../../assets/python/strtutor_script.py")),
    ("strtutor_outline", include_str!("../../../assets/python/strtutor_outline.py")),
    ("strtutor_timing", include_str!("../../../assets/python/strtutor_timing.py")),
    ("strtutor_calling", include_str!("../../../assets/python/strtutor_calling.py")),
    ("strtutor_serving", include_str!("../../../assets/python/strtutor_serving.py")),
];
const BOOTSTRAP: &str = include_str!("../../../assets/python/bootstrap.py");

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Loaded {
    Outline(ProgramOutline),
    Failed(String),
    /// The line that shows it.
    Python2(usize),
}

/// `None` if there is no such Python 3.
fn start(interpreter: &OsString, memory: Megabytes) -> Option<Helper> {
    let mut command = Command::new(interpreter);
    // A fixed order in sets makes a run repeatable.
    command.args(["-B", "-c", BOOTSTRAP]).env("PYTHONHASHSEED", "0");
    let mut helper = Helper::start(command, memory)?;
    helper.send(&json!(MODULES).to_string());
    (helper.greeting()? == READY).then_some(helper)
}

/// `named` is the Python to use, in place of the first of the usual names that works.
pub fn load(
    file: &SourceFile,
    named: Option<&OsString>,
    folder: &Folder,
    memory: Megabytes,
) -> Result<(Helper, ProgramOutline)> {
    let interpreters = named.map_or(USUAL_NAMES.map(OsString::from).to_vec(), |named| vec![named.clone()]);
    let mut helper = interpreters.iter().find_map(|it| start(it, memory)).ok_or_else(|| match named {
        Some(named) => Error::new(format!("'{}' did not start as Python 3", named.to_string_lossy()), "check --python"),
        None => Error::new("there is no python3 on this computer's PATH", "install it, or name it with --python"),
    })?;
    let request =
        json!({ "path": file.path.to_string_lossy(), "source": file.code, "folder": folder.path().to_string_lossy() });
    let reply = helper.ask(&request.to_string(), LOADING_LIMIT).ok().and_then(|it| serde_json::from_str(&it).ok());
    let error = match reply.unwrap_or(Loaded::Failed("its top level did not run to its end".into())) {
        Loaded::Outline(outline) => return Ok((helper, outline)),
        Loaded::Failed(cause) => Error::new(cause, "fix that, and test again"),
        Loaded::Python2(line) => Error::new(
            format!("line {line} is Python 2, and the tutor runs Python 3"),
            "write print(…) with parentheses, range for xrange, input for raw_input, and // to divide whole numbers",
        ),
    };
    Err(error.within(file.path.display()))
}

pub fn request(request: &CaseRequest) -> String {
    let CaseRequest { entry, case, detail, limit } = request;
    let (patterns, text, seconds) = (case.spelled_patterns(), case.spelled_text(), limit.as_secs_f64());
    json!({ "entry": entry, "patterns": patterns, "text": text, "detail": detail, "seconds": seconds }).to_string()
}
