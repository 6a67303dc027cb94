//! The verdict on a student's program.

use std::io::Write;

use serde::Serialize;
use serde_json::{Value, json};

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::code::judging::{Fault, Report, Reported, TableFinding, TestVerdict, Trial, Watched, words};
use crate::code::running::Ending;
use crate::model::mistake::Mistake;
use crate::study::check::BuilderVerdict;

#[derive(Serialize)]
struct Tested {
    correct: bool,
    verdict: &'static str,
    traced: bool,
    case: Option<OneLine<CaseJson>>,
    mistake: Option<&'static str>,
    algorithm: &'static str,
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

fn line(ending: &Ending) -> Option<usize> {
    match ending {
        Ending::Returned(_) => None,
        Ending::Refused { line, .. } | Ending::Crashed { line, .. } | Ending::TimedOut { line } => *line,
    }
}

fn of_trial(trial: &Trial, first: i64) -> CaseJson {
    CaseJson {
        pattern: trial.case.spelled_pattern(),
        patterns: (!trial.case.further.is_empty()).then(|| trial.case.spelled_patterns()),
        text: Some(trial.case.spelled_text()),
        expected: answer(&trial.expected, first),
        got: trial.got.as_ref().map_or(Value::Null, |got| answer(got, first)),
        line: line(&trial.record.ending),
    }
}

fn of_table(finding: &TableFinding) -> Option<CaseJson> {
    let (pattern, expected, got, line) = match finding {
        TableFinding::Judged(BuilderVerdict::Right(_)) => return None,
        TableFinding::Judged(BuilderVerdict::Wrong { pattern, slip }) => {
            (pattern, json!(slip.reading.right_entries()), json!(slip.reading.given), None)
        }
        TableFinding::BrokeOff { pattern, ending } => (pattern, Value::Null, Value::Null, line(ending)),
    };
    Some(CaseJson { pattern: pattern.clone(), patterns: None, text: None, expected, got, line })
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
    let mistake = match (report.fault(), table) {
        (Some(Fault::Failure { mistake, .. }), _) => mistake.map(|diagnosis| diagnosis.mistake.name_in_a_program()),
        (_, Some(TableFinding::Judged(BuilderVerdict::Wrong { slip, .. }))) => {
            slip.mistake_id().map(Mistake::released_name)
        }
        _ => None,
    };
    let tables =
        report.tables.iter().map(|it| BuilderJson { function: it.call.function.name.clone(), correct: it.is_right() });
    let tested = Tested {
        correct: report.verdict() == TestVerdict::Right,
        verdict: report.verdict().into(),
        traced: report.search.as_ref().is_some_and(|search| search.watched == Watched::Seen),
        case: case.map(OneLine),
        mistake,
        algorithm: report.algorithm.id(),
        tables: one_a_line(tables),
        explanation: [words::assumptions(report), words::why(report)].concat(),
    };
    print(tested, out)
}
