//! How long `mark` takes for a large class, and for one that is ten times as large.

use std::fs;
use std::io::Write;
use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{quickest, verdict};

const CLASS: usize = 1_000;
const PAPER: &str = r#"
version = 1
title = "Homework"
problem = [
    { algorithm = "kmp", points = 10 },
    { algorithm = "horspool", points = 10 },
    { algorithm = "rabin-karp", points = 10 },
    { algorithm = "suffix-tree", points = 10 },
    { task = "period", points = 2 },
]
"#;

fn strtutor(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_strtutor"));
    // A file is no folder, so no log is kept, and none grows from student to student.
    command.args(line.split(' ')).current_dir(folder).env("STRTUTOR_HOME", folder.join("paper.toml"));
    command
}

/// Each line's last entry is wrong, so that each one is diagnosed too.
fn typed(sheet: &Value) -> String {
    let mut lines = String::new();
    for problem in sheet["problems"].as_array().unwrap() {
        for line in problem["lines"].as_array().unwrap_or(&vec![problem.clone()]) {
            let entries = line["answer"].as_array().cloned().unwrap_or(vec![line["answer"].clone()]);
            let mut entries = Vec::from_iter(entries.iter().filter_map(Value::as_i64));
            let last = entries.pop().unwrap_or(0);
            lines.extend(entries.iter().chain([&(last + 1)]).map(|entry| format!("{entry} ")).chain(["\n".into()]));
        }
    }
    lines
}

fn hand_in(folder: &Path, sheet: &Value) {
    let student = sheet["student"].as_str().unwrap();
    let group = student.parse::<usize>().unwrap() / CLASS;
    let mut exam = strtutor(
        folder,
        &format!("exam --paper paper.toml --plain --student {student} --hand-in in/{group}/{student}.json"),
    );
    let mut exam = exam.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    exam.stdin.take().unwrap().write_all(typed(sheet).as_bytes()).unwrap();
    assert!(exam.wait().unwrap().success());
}

pub fn measure() -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::write(folder.join("paper.toml"), PAPER).unwrap();
    fs::write(folder.join("class.txt"), String::from_iter((0..10 * CLASS).map(|student| format!("{student}\n"))))
        .unwrap();
    (0..10).for_each(|group| fs::create_dir_all(folder.join(format!("in/{group}"))).unwrap());
    let printed = strtutor(folder, "worksheet --paper paper.toml --students class.txt --format json").output().unwrap();
    let sheets: Value = serde_json::from_slice(&printed.stdout).unwrap();
    std::thread::scope(|scope| {
        for half in sheets["students"].as_array().unwrap().chunks(5 * CLASS) {
            scope.spawn(move || half.iter().for_each(|sheet| hand_in(folder, sheet)));
        }
    });
    let seconds = |hand_ins: &str| {
        let mut mark = strtutor(folder, &format!("mark paper.toml {hand_ins} --format csv --feedback feedback"));
        quickest(1, || assert!(mark.output().unwrap().status.success())).as_secs_f64()
    };
    // The machine's pace changes. So each tenth is timed, half before the whole and half after it.
    let tenths = |groups: Range<usize>| groups.map(|group| seconds(&format!("in/{group}"))).sum::<f64>();
    let (before, whole, after) = (tenths(0..5), seconds("in"), tenths(5..10));
    let class = (before + after) / 10.0;
    vec![
        verdict(
            "`mark` on 1,000 hand-ins of five problems, with feedback",
            &format!("{class:.1} s"),
            "≤ 10 s",
            class <= 10.0,
        ),
        verdict("10,000 hand-ins ÷ 1,000", &format!("{:.1}", whole / class), "≤ 12", whole / class <= 12.0),
    ]
}
