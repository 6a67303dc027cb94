//! Runs a JavaScript program in Node, with the helper from `assets/javascript/`.

use std::process::Command;

use serde::Deserialize;
use serde_json::json;

use super::folder::{Complaint, Folder, missing};
use super::helper::{Helper, READY};
use super::{EntryPoint, Megabytes};
use crate::base::error::Result;
use crate::code::source::{ProgramOutline, Rewritten};

const HELPER: [(&str, &str); 3] = [
    ("strtutor_serving.cjs", include_str!("../../../assets/javascript/strtutor_serving.cjs")),
    ("strtutor_console.cjs", include_str!("../../../assets/javascript/strtutor_console.cjs")),
    ("strtutor_watch.cjs", include_str!("../../../assets/javascript/strtutor_watch.cjs")),
];

#[derive(Deserialize)]
struct SyntaxError {
    failed: String,
}

pub fn command(folder: &Folder, names: &[String]) -> Command {
    let mut command = folder.command("node");
    command.arg(HELPER[0].0).args(names);
    command
}

/// The helper, if Node takes the code.
fn load(folder: &Folder, names: &[String], codes: &[String], memory: Megabytes) -> Result<Result<Helper, Complaint>> {
    names.iter().zip(codes).try_for_each(|(name, code)| folder.write(name, code))?;
    let mut helper = Helper::start(command(folder, names), memory).ok_or_else(|| missing("node"))?;
    let greeting = helper.greeting().unwrap_or_default();
    if greeting == READY {
        return Ok(Ok(helper));
    }
    let error = serde_json::from_str(&greeting).map(|error: SyntaxError| error.failed);
    Ok(Err(Complaint(error.unwrap_or("node did not start. It must be version 16 or later".into()))))
}

pub fn build(folder: &Folder, code: &Rewritten, memory: Megabytes) -> Result<Helper> {
    HELPER.iter().try_for_each(|(name, helper)| folder.write(name, helper))?;
    match load(folder, &code.names, &code.watched, memory)? {
        Ok(helper) => Ok(helper),
        Err(_) => load(folder, &code.names, &code.plain, memory)?.map_err(|complaint| complaint.error()),
    }
}

pub fn entry(entry: &EntryPoint, outline: &ProgramOutline) -> String {
    match entry {
        EntryPoint::Function(call) => json!(call),
        EntryPoint::Main(_) => json!(outline.main.as_ref().map(|main| &main.owner)),
    }
    .to_string()
}
