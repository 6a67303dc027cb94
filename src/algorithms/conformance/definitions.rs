//! Every table, every attempt and every quiz answer, against the algorithm's definition.

use super::for_each_run;
use crate::algorithms::catalog::Algorithm;
use crate::model::card::{Kind, RowKey};
use crate::model::definition::{DefinedRow, Expected, PlainInput};
use crate::model::input::Modulus;
use crate::model::question::Answer;
use crate::model::scene::{Fact, Value};
use crate::runs::run::Run;
use crate::study::quiz::{Level, Plan, Seed, Topic};

pub fn expected(run: &Run) -> Expected {
    let mut case = PlainInput::new(run.algorithm.id(), run.card(), &run.query);
    if case.switches.modulus == Some(Modulus::Random) {
        let modulus = run.engine.facts(&run.context()).into_iter().find(|fact| fact.key == Fact::MODULUS);
        case.drawn_modulus = Some(modulus.unwrap().value.spelled().parse().unwrap());
    }
    (run.algorithm.definition().expected)(&case)
}

/// The lists must be equal, so a row that has no definition fails too.
#[test]
fn every_table_is_as_defined() {
    for_each_run(200, |run, _| {
        let mut rows = Vec::new();
        for table in run.engine.tables(&run.context()) {
            for row in table.rows.iter().filter(|row| row.key != RowKey::PATTERN) {
                let cells = table.columns.iter().map(Value::spelled).zip(row.values.iter().map(Value::spelled));
                rows.push(DefinedRow { name: row.name.clone(), cells: cells.collect() });
            }
        }
        assert_eq!(rows, expected(run).rows, "{}", run.algorithm);
    });
}

#[test]
fn every_attempt_is_as_defined() {
    for_each_run(300, |run, _| {
        let defined = expected(run).attempts;
        let mut made = run.attempts();
        if run.engine.progress().counts.restarts > 0 {
            // A restart draws a new prime, so the definition ends with the first spurious hit.
            made.truncate(made.iter().position(|attempt| attempt.spurious).unwrap() + 1);
        }
        let made = Vec::from_iter(made.iter().map(|it| (it.at, it.hash, it.cost(), it.shift)));
        let defined = Vec::from_iter(defined.iter().map(|it| (it.at, it.hash, it.comparisons, it.shift)));
        assert_eq!(made, defined, "{}: (alignment, hash, comparisons, shift)", run.algorithm);
    });
}

/// The answers to all the questions of one kind that a run has, in order.
fn defined_answers(expected: Expected, kind: Kind) -> Vec<Answer> {
    let numbers =
        |row: &DefinedRow| row.cells.iter().map(|(_, value)| value.parse().ok()).collect::<Option<Vec<i64>>>();
    let rows = expected.rows.iter().filter(|row| row.name != "other").filter_map(numbers);
    match kind {
        Kind::TableRow => rows.map(Answer::Row).collect(),
        Kind::TableCell => rows.flatten().map(Answer::Number).collect(),
        Kind::NextShift => expected.attempts.iter().filter_map(|it| it.shift).map(Answer::from).collect(),
        Kind::Comparisons => vec![expected.attempts.iter().map(|it| it.comparisons).sum::<usize>().into()],
        _ => expected.answers.into_iter().filter(|(of, _)| *of == kind).map(|(_, answer)| answer).collect(),
    }
}

#[test]
fn every_kind_of_question_has_the_answer_of_the_definition() {
    for algorithm in Algorithm::all() {
        for &kind in &algorithm.card().quiz.kinds {
            for level in [Level::TableShown, Level::Longer] {
                let plan = Plan::new(&[algorithm], &[kind], level, Seed::newest(3), 6).unwrap();
                for question in plan.questions().unwrap() {
                    let run = &question.run;
                    let answer = |topic: Topic| Some((topic, topic.question(run, kind, level)?.answer));
                    let (topics, answers): (Vec<_>, Vec<_>) =
                        Topic::all(run, kind).into_iter().filter_map(answer).unzip();
                    let defined = defined_answers(expected(run), kind);
                    assert_eq!(answers, defined, "{algorithm}, {kind}: {:?}", run.query.patterns);
                    let asked = topics.iter().position(|&topic| topic == question.topic).unwrap();
                    assert_eq!(question.content.answer, defined[asked]);
                }
            }
        }
    }
}
