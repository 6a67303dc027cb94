//! `check`.

use std::io::Write;

use serde::Serialize;

use super::released;
use super::writer::{Fields, OneLine, one_a_line, print};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Fallible;
use crate::model::card::Holds;
use crate::model::mistake::Mistake;
use crate::runs::harm::Harm;
use crate::runs::run::Run;
use crate::study::check::{
    Candidate, Claim, Counting, DistanceVerdict, Findings, Judged, Listed, Reading, Slip, TableVerdict, TraceVerdict,
};
use crate::study::quiz::Verdict;

#[derive(Serialize)]
struct CheckJson {
    correct: bool,
    algorithms: Vec<&'static str>,
    /// As they were read.
    patterns: Vec<String>,
    /// Of the first part that is wrong, or else of the first part.
    #[serde(flatten)]
    details: DetailsJson,
    /// Each table and then the trace, if there is more than one of those.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<PartJson>,
}

#[derive(Serialize)]
struct PartJson {
    part: &'static str,
    correct: bool,
    #[serde(flatten)]
    details: DetailsJson,
}

#[derive(Serialize)]
#[serde(untagged)]
enum DetailsJson {
    Right {
        readings: Vec<OneLine<ReadingJson>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        warning: Option<Box<WrongJson>>,
    },
    Wrong(Box<WrongJson>),
    Distances {
        read_as: &'static str,
        first_wrong: Option<OneLine<DistanceCellJson>>,
    },
}

#[derive(Serialize)]
struct DistanceCellJson {
    row: usize,
    /// The text position, or −1 for the first column.
    index: isize,
    given: i64,
    expected: i64,
}

#[derive(Serialize)]
struct WrongJson {
    close: bool,
    nearest: OneLine<ReadingJson>,
    first_wrong: OneLine<CellJson>,
    mistake: Option<&'static str>,
    mistake_id: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<OneLine<CounterexampleJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    safe: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    would_be: Option<OneLine<ReadingJson>>,
}

#[derive(Serialize)]
struct ReadingJson {
    algorithm: &'static str,
    row: String,
    layout: Option<String>,
    values: Vec<i64>,
    switches: Fields<String>,
    #[serde(flatten)]
    more: MoreJson,
}

#[derive(Serialize)]
#[serde(untagged)]
enum MoreJson {
    Table {
        notation: Option<String>,
        read_as: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        symbols: Option<String>,
    },
    Trace {
        all: bool,
        attempts: Vec<i64>,
        shifts: Vec<i64>,
        comparisons: u64,
    },
}

#[derive(Serialize)]
struct CellJson {
    index: usize,
    given: Option<i64>,
    expected: Option<i64>,
}

#[derive(Serialize)]
struct CounterexampleJson {
    text: String,
    expected: Vec<usize>,
    got: Vec<usize>,
}

fn switches(run: &Run) -> Fields<String> {
    Fields(run.input.switches().given().map(|(name, value)| (name.into(), value)).collect())
}

impl From<&Reading> for ReadingJson {
    fn from(reading: &Reading) -> Self {
        let (run, notation) = (&reading.table.run, reading.book.as_ref().map(|printed| printed.book.to_string()));
        let spelled = || reading.right_entries().into_iter().map(|entry| reading.shown(entry).spelled()).collect();
        let symbols = (reading.table.holds == Holds::Symbols).then(spelled);
        Self {
            algorithm: run.algorithm.id(),
            row: reading.table.name.clone(),
            layout: released::layout_name(reading),
            values: reading.right_entries(),
            switches: switches(run),
            more: MoreJson::Table { notation, read_as: reading.parsing.how.clone(), symbols },
        }
    }
}

impl ReadingJson {
    /// `listed` is what its `values` are, or with `None` the count.
    fn of_trace(candidate: &Candidate, listed: Option<Listed>) -> Self {
        let (attempts, shifts, comparisons) = (candidate.positions(), candidate.shifts(), candidate.comparisons());
        let (row, values) = match listed {
            Some(Listed::Attempts) => ("attempts", attempts.clone()),
            Some(Listed::Shifts) => ("shifts", shifts.clone()),
            None => ("comparisons", vec![comparisons as i64]),
        };
        let layout = match candidate.counting {
            Counting::Usual => {
                (candidate.offset != 0).then(|| format!("with {} added to each position", candidate.offset))
            }
            Counting::WithBuilding => Some("with the comparisons of the building".into()),
            Counting::PairsTwice => Some("with each pair that a while and an if both test counted twice".into()),
        };
        let (run, all) = (&candidate.run, candidate.run.query.options.all);
        let more = MoreJson::Trace { all, attempts, shifts, comparisons };
        Self { algorithm: run.algorithm.id(), row: row.into(), layout, values, switches: switches(run), more }
    }
}

impl WrongJson {
    fn new(close: bool, nearest: ReadingJson, first_wrong: CellJson, mistake: Option<Mistake>) -> Box<Self> {
        let (nearest, first_wrong) = (OneLine(nearest), OneLine(first_wrong));
        let mistake = if close { mistake } else { None };
        let (mistake, mistake_id) = (mistake.map(Mistake::first_released_name), mistake.map(|mistake| mistake.id()));
        Box::new(Self {
            close,
            nearest,
            first_wrong,
            mistake,
            mistake_id,
            counterexample: None,
            safe: None,
            would_be: None,
        })
    }

    fn of_slip(close: bool, Slip { reading, first_wrong: index, mistake }: &Slip) -> Box<Self> {
        let cell = CellJson {
            index: *index,
            given: reading.given.get(*index).copied().flatten(),
            expected: reading.right(*index),
        };
        Self::new(close, reading.into(), cell, mistake.as_ref().map(|row| row.mistake))
    }
}

/// In the catalog's order.
fn right(mut readings: Vec<ReadingJson>, warning: Option<Box<WrongJson>>) -> DetailsJson {
    readings.sort_by_key(|reading| Algorithm::all().position(|algorithm| algorithm.id() == reading.algorithm));
    DetailsJson::Right { readings: one_a_line(readings), warning }
}

fn of_table(Judged { verdict, otherwise, .. }: &Judged) -> DetailsJson {
    let mut details = of_verdict(verdict);
    if let DetailsJson::Wrong(wrong) = &mut details {
        wrong.would_be = otherwise.as_ref().map(|reading| OneLine(reading.into()));
    }
    details
}

fn of_verdict(verdict: &TableVerdict) -> DetailsJson {
    match verdict {
        TableVerdict::Right { readings, doubt } => right(
            readings.iter().map(Into::into).collect(),
            doubt.as_ref().map(|it| WrongJson::of_slip(true, &it.slip)),
        ),
        TableVerdict::NothingClose(slips) => DetailsJson::Wrong(WrongJson::of_slip(false, &slips[0])),
        TableVerdict::Wrong { slip, harm } => {
            let mut wrong = WrongJson::of_slip(true, slip);
            wrong.safe = harm.as_ref().map(|harm| matches!(harm, Harm::Safe { .. }));
            if let Some(Harm::Counterexample { text, expected, got }) = harm {
                wrong.counterexample = Some(OneLine(CounterexampleJson {
                    text: text.clone(),
                    expected: expected.clone(),
                    got: got.clone(),
                }));
            }
            DetailsJson::Wrong(wrong)
        }
    }
}

fn of_trace(verdict: &TraceVerdict, claim: &Claim) -> DetailsJson {
    let first_mistake = |verdict: Option<Verdict>| verdict?.mistakes.first().copied();
    match verdict {
        TraceVerdict::Right(candidates) => {
            let listed =
                claim.attempts.as_ref().map(|_| Listed::Attempts).or(claim.shifts.as_ref().map(|_| Listed::Shifts));
            right(candidates.iter().map(|candidate| ReadingJson::of_trace(candidate, listed)).collect(), None)
        }
        TraceVerdict::Parts { nearest, parting, is_close } => {
            let cell = CellJson { index: parting.index, given: parting.given, expected: parting.expected };
            let mistake = first_mistake(nearest.judge_shift(parting));
            DetailsJson::Wrong(WrongJson::new(
                *is_close,
                ReadingJson::of_trace(nearest, Some(parting.of)),
                cell,
                mistake,
            ))
        }
        TraceVerdict::Miscounted { candidates, is_close } => {
            let (nearest, given) = (&candidates[0], claim.comparisons.unwrap_or_default());
            let cell =
                CellJson { index: 0, given: given.try_into().ok(), expected: nearest.comparisons().try_into().ok() };
            let mistake = first_mistake(nearest.judge_count(given));
            DetailsJson::Wrong(WrongJson::new(*is_close, ReadingJson::of_trace(nearest, None), cell, mistake))
        }
    }
}

fn of_distances(verdict: &DistanceVerdict) -> DetailsJson {
    let first_wrong = verdict.wrong.first().map(|&(cell, given)| {
        OneLine(DistanceCellJson { row: cell.row, index: cell.column as isize - 1, given, expected: cell.expected })
    });
    DetailsJson::Distances { read_as: verdict.how, first_wrong }
}

fn parts(findings: &Findings) -> Vec<PartJson> {
    let tables = findings.tables.iter().map(|it| PartJson {
        part: "table",
        correct: it.verdict.is_right(),
        details: of_table(it),
    });
    let trace = findings.trace.iter().zip(&findings.homework.claim);
    let distances = findings.distances.iter().map(|it| PartJson {
        part: "table",
        correct: it.is_right(),
        details: of_distances(it),
    });
    tables
        .chain(distances)
        .chain(trace.map(|(it, claim)| PartJson {
            part: "trace",
            correct: it.is_right(),
            details: of_trace(it, claim),
        }))
        .collect()
}

pub fn check(findings: &Findings, out: &mut dyn Write) -> Fallible {
    let leading = parts(findings).into_iter().min_by_key(|part| part.correct).expect("something was checked");
    let has_several = findings.tables.len() + usize::from(findings.trace.is_some()) > 1;
    let document = CheckJson {
        correct: findings.is_right(),
        algorithms: findings.algorithms().into_iter().map(Algorithm::id).collect(),
        patterns: findings.homework.patterns.clone(),
        details: leading.details,
        parts: if has_several { parts(findings) } else { Vec::new() },
    };
    print(document, out)
}
