//! `worksheet`.

use std::io::Write;

use serde::Serialize;

use super::task::TaskJson;
use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::model::question::Answer;
use crate::study::quiz::{Edition, Question, QuizItem, Seed, Topic};

#[derive(Serialize)]
struct SheetJson<'a> {
    seed: u64,
    edition: u8,
    questions: Vec<OneLine<ItemJson<'a>>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum ItemJson<'a> {
    Question(QuestionJson<'a>),
    Task(TaskJson<'a>),
}

#[derive(Serialize)]
struct QuestionJson<'a> {
    algorithm: &'static str,
    kind: String,
    pattern: String,
    text: String,
    at: Option<usize>,
    answer: &'a Answer,
    patterns: Vec<String>,
    convention: String,
    prompt: String,
    choices: Vec<&'static str>,
    reason: String,
    mistakes: Vec<WrongAnswerJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
}

#[derive(Serialize)]
struct WrongAnswerJson<'a> {
    answer: &'a Answer,
    mistake: &'static str,
    mistake_id: &'static str,
}

impl<'a> QuestionJson<'a> {
    fn new(question: &'a Question, edition: Edition) -> Self {
        let Question { run, content, .. } = question;
        let patterns: Vec<String> = run.query.patterns.iter().map(|pattern| pattern.spelled()).collect();
        let mistakes = edition.listed_wrong_answers(question).into_iter().map(|wrong| WrongAnswerJson {
            answer: &wrong.answer,
            mistake: wrong.mistake.first_released_name(),
            mistake_id: wrong.mistake.id(),
        });
        let (row, column) = match question.topic {
            Topic::Table { row, column } => (Some(run.context().row_name(row)), column),
            Topic::Step(_) | Topic::Building(_) | Topic::Run => (None, None),
        };
        Self {
            algorithm: run.algorithm.id(),
            kind: question.kind.to_string(),
            pattern: patterns[0].clone(),
            text: run.input.spelled_text(),
            at: question.attempt_start(),
            answer: &content.answer,
            patterns,
            convention: question.convention(),
            prompt: question.prompt(),
            choices: content.choices.iter().map(|choice| choice.0).collect(),
            reason: question.reason(),
            mistakes: mistakes.collect(),
            row,
            column,
        }
    }
}

pub fn questions(items: &[QuizItem], seed: Seed, out: &mut dyn Write) -> Fallible {
    let questions = one_a_line(items.iter().map(|item| match item {
        QuizItem::Question(question) => ItemJson::Question(QuestionJson::new(question, seed.edition)),
        QuizItem::Task(exercise) => ItemJson::Task(TaskJson::new(exercise)),
    }));
    print(SheetJson { seed: seed.number, edition: seed.edition as u8, questions }, out)
}
