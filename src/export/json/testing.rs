//! The verdict on a student's program.

use std::io::Write;

use serde::Serialize;
use serde_json::{Value, json};

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::{Error, Fallible};
use crate::code::judging::{Fault, Report, Reported, TableFinding, TestVerdict, Trial, Watched, words};
use crate::model::mistake::Mistake;
use crate::study::check::BuilderVerdict;

#[derive(Serialize)]
struct Tested {
    correct: bool,
    verdict: &'static str,
    traced: bool,
    case: Option<OneLine<CaseJson>>,
    mistake: Option<&'static str>,
    mistake_id: Option<&'static str>,
    assumed: OneLine<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    algorithm: String,
    tables: Vec<OneLine<BuilderJson>>,
    explanation: Vec<String>,
}

#[derive(Serialize)]
struct CaseJson {
    pattern: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    patterns: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    expected: Value,
    got: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
}

#[derive(Serialize)]
struct BuilderJson {
    function: String,
    correct: bool,
}

/// JSON counts from 0, however the program does.
fn answer(answer: &Reported, first: i64) -> Value {
    match answer {
        Reported::Positions(positions) => positions.iter().map(|at| at.saturating_sub(first)).collect(),
        Reported::Truth(truth) => json!(truth),
        Reported::Count(count) => json!(count),
    }
}

fn of_trial(trial: &Trial, first: i64) -> CaseJson {
    CaseJson {
        pattern: trial.case.spelled_pattern(),
        patterns: (!trial.case.further.is_empty()).then(|| trial.case.spelled_patterns()),
        text: Some(trial.case.spelled_text()),
        expected: answer(&trial.expected, first),
        got: trial.got.as_ref().map_or(Value::Null, |got| answer(got, first)),
        line: trial.record.ending.line(),
        file: None,
    }
}

fn of_table(finding: &TableFinding) -> Option<CaseJson> {
    let (pattern, expected, got, line) = match finding {
        TableFinding::Judged(BuilderVerdict::Right(_)) => return None,
        TableFinding::Judged(BuilderVerdict::Wrong { pattern, slip }) => {
            (pattern, json!(slip.reading.right_entries()), json!(slip.reading.given), None)
        }
        TableFinding::BrokeOff { pattern, ending } => (pattern, Value::Null, Value::Null, ending.line()),
    };
    Some(CaseJson { pattern: pattern.clone(), patterns: None, text: None, expected, got, line, file: None })
}

/// With the line's number in its own file.
fn placed(mut case: CaseJson, report: &Report) -> CaseJson {
    if let Some((program, line)) = report.program.as_ref().zip(case.line) {
        let (file, number) = program.place(line);
        (case.line, case.file) = (Some(number), (program.files.len() > 1).then(|| file.name()));
    }
    case
}

pub fn untestable(error: &Error, algorithm: &str, out: &mut dyn Write) -> Fallible {
    let tested = Tested {
        correct: false,
        verdict: "cannot-run",
        traced: false,
        case: None,
        mistake: None,
        mistake_id: None,
        assumed: OneLine(Vec::new()),
        error: Some(error.to_string()),
        algorithm: algorithm.into(),
        tables: Vec::new(),
        explanation: vec![words::untestable(error)],
    };
    print(tested, out)
}

pub fn test(report: &Report, out: &mut dyn Write) -> Fallible {
    let table = report.wrong_table().map(|table| &table.finding);
    let first = report.search.as_ref().map_or(0, |search| search.assumed.reporting.numbering.first());
    let of_trial = |trial| of_trial(trial, first);
    let case = match report.fault() {
        Some(Fault::Failure { trial, .. }) => Some(of_trial(trial)),
        Some(Fault::Breach(breach)) => Some(of_trial(&breach.trial)),
        None => table.and_then(of_table).or_else(|| report.search.as_ref()?.given.as_ref().map(of_trial)),
    };
    let mistake = match report.fault() {
        Some(Fault::Failure { .. }) => report.mistake().map(Mistake::name_in_a_program),
        Some(Fault::Breach(_)) => None,
        None => report.mistake().map(Mistake::released_name),
    };
    let tables =
        report.tables.iter().map(|it| BuilderJson { function: it.call.function.name.clone(), correct: it.is_right() });
    let tested = Tested {
        correct: report.verdict() == TestVerdict::Right,
        verdict: report.verdict().into(),
        traced: report.search.as_ref().is_some_and(|search| search.watched == Watched::Seen),
        case: case.map(|case| OneLine(placed(case, report))),
        mistake,
        mistake_id: report.mistake().map(Mistake::id),
        assumed: OneLine(report.search.as_ref().map(|search| search.assumed.flags.clone()).unwrap_or_default()),
        error: None,
        algorithm: report.algorithm.id().into(),
        tables: one_a_line(tables),
        explanation: [words::assumptions(report), words::why(report)].concat(),
    };
    print(tested, out)
}
