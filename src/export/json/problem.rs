//! `solve`.

use std::io::Write;

use serde::Serialize;

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::model::input::Pattern;
use crate::model::question::{Answer, NONE};
use crate::study::solve::{Pieces, Problem, Step};

#[derive(Serialize)]
struct ProblemJson {
    algorithm: &'static str,
    pattern: String,
    patterns: Vec<String>,
    text: String,
    seed: Option<u64>,
    edition: Option<u8>,
    steps: Vec<OneLine<StepJson>>,
}

#[derive(Serialize)]
struct StepJson {
    part: String,
    kind: String,
    prompt: String,
    answer: Answer,
    choices: Vec<&'static str>,
    reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<String>,
}

impl StepJson {
    fn new(step: &Step) -> Self {
        let question = &step.whole.question;
        Self {
            part: step.part.to_string(),
            kind: question.kind.to_string(),
            prompt: question.prompt(),
            answer: match &question.content.answer {
                // Written out as an empty line, it would not be taken for an answer.
                Answer::Row(row) if row.is_empty() => Answer::Choice(NONE),
                answer => answer.clone(),
            },
            choices: question.content.choices.iter().map(|choice| choice.0).collect(),
            reason: question.reason(),
            row: if let Pieces::Cells(row) = step.pieces { Some(question.run.context().row_name(row)) } else { None },
        }
    }
}

pub fn problem(problem: &Problem, out: &mut dyn Write) -> Fallible {
    let run = &problem.run;
    let patterns = Vec::from_iter(run.query.patterns.iter().map(Pattern::spelled));
    let document = ProblemJson {
        algorithm: run.algorithm.id(),
        pattern: patterns[0].clone(),
        patterns,
        text: run.input.spelled_text(),
        seed: problem.seed().map(|seed| seed.number),
        edition: problem.seed().map(|seed| seed.edition as u8),
        steps: one_a_line(problem.steps.iter().map(StepJson::new)),
    };
    print(document, out)
}
