//! A question bank in GIFT, the format that Moodle imports.

mod spellings;
mod task;
mod text;

use std::collections::BTreeSet;
use std::io::Write;

use self::text::{escaped, html, preformatted};
use super::Sheet;
use crate::base::direction::Setting;
use crate::base::error::Fallible;
use crate::model::paper::{Paper, WIDTH};
use crate::model::question::Answer;
use crate::study::quiz::{Plan, Question, QuizItem, worksheet};

/// Moodle shows a question alone, so it has all that a worksheet says once.
fn stem(question: &Question, number: usize) -> Fallible<String> {
    let (mut sheet, run) = (Sheet::new(WIDTH), &question.run);
    worksheet::pose(question, &format!("Question {number}"), &question.figure(), &mut sheet)?;
    if let Answer::Row(_) = question.content.answer {
        sheet.paragraph("Type one space between the numbers.")?;
    }
    sheet.paragraph(&worksheet::legend(&[question]))?;
    sheet.paragraph(&format!("Convention: {}", run.context().renamed(&run.card().rule(&run.input.options))))?;
    Ok(preformatted(&sheet))
}

fn written(answer: &Answer, spell_row: fn(&[i64]) -> Vec<String>) -> Vec<String> {
    match answer {
        // What follows the colon is the error that is allowed.
        Answer::Number(number) => vec![format!("{number}:0")],
        Answer::Row(row) => spell_row(row).iter().map(|spelling| escaped(spelling)).collect(),
        Answer::Choice(choice) => vec![html(choice, Setting::Sentence)],
    }
}

fn answers(question: &Question, out: &mut dyn Write) -> Fallible {
    let right = &question.content.answer;
    for spelling in written(right, spellings::all) {
        writeln!(out, "  ={spelling}#Right.")?;
    }
    let choices = question.content.choices.iter().map(|choice| Answer::Choice(choice.0));
    let likely = question.likely_answers().map(|wrong| wrong.answer.clone());
    for answer in BTreeSet::from_iter(likely.chain(choices).filter(|it| it != right)) {
        let sign = if matches!(answer, Answer::Choice(_)) { "~" } else { "=%0%" };
        let verdict = question.judge(answer);
        for spelling in written(&verdict.given, spellings::common) {
            writeln!(out, "  {sign}{spelling}#{}", html(&verdict.diagnosis(), Setting::Sentence))?;
        }
    }
    Ok(())
}

pub fn gift(items: &[QuizItem], plan: &Plan, out: &mut dyn Write) -> Fallible {
    if let Some(note) = worksheet::repeating_note(plan) {
        writeln!(out, "// {note}\n")?;
    }
    for (number, item) in (1..).zip(items) {
        let question = match item {
            QuizItem::Question(question) => question,
            QuizItem::Task(exercise) => {
                task::write(exercise, plan.seed.number, number, out)?;
                continue;
            }
        };
        let title = escaped(&format!("{}-{number} {} {}", plan.seed.number, question.run.algorithm, question.kind));
        let numeric_mark = if matches!(question.content.answer, Answer::Number(_)) { "#" } else { "" };
        writeln!(out, "::{title}::{}{{{numeric_mark}", stem(question, number)?)?;
        answers(question, out)?;
        writeln!(out, "  ####{}\n}}\n", html(&question.reason(), Setting::Sentence))?;
    }
    Ok(())
}
