//! Compiles a Java program with the helper from `assets/java/`. One virtual machine then runs all cases.

use std::process::Command;

use super::folder::{Complaint, Folder};
use super::{Argument, Call, Case, EntryPoint, Megabytes};
use crate::base::error::Result;
use crate::code::source::{ProgramOutline, Rewritten, StudentFiles};

const HELPER: [(&str, &str); 4] = [
    ("StrtutorConsole.java", include_str!("../../../assets/java/StrtutorConsole.java")),
    ("StrtutorWatch.java", include_str!("../../../assets/java/StrtutorWatch.java")),
    ("StrtutorCalling.java", include_str!("../../../assets/java/StrtutorCalling.java")),
    ("StrtutorServing.java", include_str!("../../../assets/java/StrtutorServing.java")),
];
/// Neither the compiler nor a test runs for long enough to gain from more.
const QUICK_START: [&str; 3] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];
/// Online judges import it, so pasted code does not.
const USUAL_IMPORT: &str = "import java.util.*; ";

fn compile(folder: &Folder, names: &[String], codes: impl Iterator<Item = String>) -> Result<Result<(), Complaint>> {
    for (name, code) in names.iter().zip(codes) {
        let import = if code.contains("import ") { "" } else { USUAL_IMPORT };
        folder.write(name, &format!("{import}{code}"))?;
    }
    let mut arguments = Vec::from_iter(QUICK_START.map(|flag| format!("-J{flag}")));
    arguments.extend(
        ["-J-Duser.language=en", "-proc:none", "-nowarn", "-encoding", "UTF-8", "-XDstringConcat=inline"]
            .map(String::from),
    );
    arguments
        .extend(HELPER.iter().map(|it| it.0).chain(names.iter().map(String::as_str)).map(|name| format!("./{name}")));
    folder.compile(&["javac"], &arguments)
}

pub fn build(folder: &Folder, program: &StudentFiles, code: &Rewritten) -> Result<()> {
    HELPER.iter().try_for_each(|(name, helper)| folder.write(name, helper))?;
    // With these empty lines, a stack trace counts lines as the tutor does.
    let padded = |codes: &[String]| {
        Vec::from_iter(program.files.iter().zip(codes).map(|(file, code)| "\n".repeat(file.lines_before) + code))
    };
    if compile(folder, &code.names, padded(&code.watched).into_iter())?.is_ok() {
        return Ok(());
    }
    if let Err(Complaint(mut complaint)) = compile(folder, &code.names, code.plain.iter().cloned())? {
        for (file, name) in program.files.iter().zip(&code.names) {
            complaint = complaint.replace(&format!("./{name}"), &file.name());
        }
        return Err(Complaint(complaint).error());
    }
    if program.files.len() > 1 {
        compile(folder, &code.names, padded(&code.plain).into_iter())?.map_err(|complaint| complaint.error())?;
    }
    Ok(())
}

pub fn command(folder: &Folder, memory: Megabytes) -> Command {
    let mut command = folder.command("java");
    command.args(QUICK_START).arg(format!("-Xmx{}m", memory.0)).args(["-Xss64m", "-XX:-OmitStackTraceInFastThrow"]);
    command.args(["-cp", ".", "StrtutorServing"]);
    command
}

fn words_of_argument(argument: &Argument, case: &Case) -> String {
    match argument {
        Argument::Pattern | Argument::Patterns => "pattern".into(),
        Argument::Text => "text".into(),
        Argument::Alphabet(_) => "alphabet".into(),
        Argument::PatternLength => format!("number:{}", case.pattern.len()),
        Argument::TextLength => format!("number:{}", case.text.len()),
        Argument::Number(number) => format!("number:{number}"),
        Argument::ListToFill => format!("fill:{}", case.pattern.len()),
        Argument::EmptyList | Argument::Collector => "fill:0".into(),
        Argument::Built(call) => words_of_call(call, case),
    }
}

/// Each thing that is called stands after its arguments.
fn words_of_call(call: &Call, case: &Case) -> String {
    let mut words = Vec::from_iter(call.preparation.iter().map(|preparation| words_of_call(preparation, case)));
    if let Some(object) = &call.object {
        words.extend(object.arguments.iter().map(|argument| words_of_argument(argument, case)));
        words.push(format!("new:{}:{}", object.name, object.arguments.len()));
    }
    words.extend(call.function.arguments.iter().map(|argument| words_of_argument(argument, case)));
    let kind = if call.object.is_some() { "method" } else { "static" };
    words.push(format!("{kind}:{}:{}", call.full_name().replace('.', ":"), call.function.arguments.len()));
    words.join(" ")
}

pub fn entry(entry: &EntryPoint, outline: &ProgramOutline, case: &Case) -> String {
    match entry {
        EntryPoint::Function(call) => words_of_call(call, case),
        EntryPoint::Main(_) => format!("main:{}", outline.main.as_ref().map_or("", |main| &main.owner)),
    }
}
