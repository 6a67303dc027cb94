//! A task, in a worksheet and for `check --task`.

use std::io::Write;

use serde::Serialize;

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::study::task::{Exercise, Response, TaskVerdict, step_letter};

#[derive(Serialize)]
pub struct TaskJson<'a> {
    task: &'a str,
    kind: String,
    given: OneLine<Vec<String>>,
    prompt: &'a str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    steps: Vec<OneLine<StepJson<'a>>>,
    answer: OneLine<&'a Response>,
    reason: &'a str,
    mistakes: Vec<OneLine<SlipJson<'a>>>,
}

#[derive(Serialize)]
struct StepJson<'a> {
    letter: char,
    step: &'a str,
}

#[derive(Serialize)]
struct SlipJson<'a> {
    answer: &'a Response,
    mistake: &'static str,
    mistake_id: &'static str,
}

#[derive(Serialize)]
struct CheckedJson<'a> {
    #[serde(flatten)]
    verdict: Option<VerdictJson<'a>>,
    #[serde(flatten)]
    task: TaskJson<'a>,
}

#[derive(Serialize)]
struct VerdictJson<'a> {
    correct: bool,
    your_answer: OneLine<&'a Response>,
    refutation: Option<String>,
    mistake_id: Option<&'static str>,
}

impl<'a> TaskJson<'a> {
    pub fn new(exercise: &'a Exercise) -> Self {
        let steps = (0..).zip(exercise.steps()).map(|(number, step)| StepJson { letter: step_letter(number), step });
        let slips =
            exercise.slips().map(|(it, answer)| SlipJson { answer, mistake: it.sentence(), mistake_id: it.id() });
        Self {
            task: exercise.task.id(),
            kind: exercise.task.kind().to_string(),
            given: OneLine(exercise.givens.arguments()),
            prompt: exercise.prompt(),
            steps: one_a_line(steps),
            answer: OneLine(exercise.answer()),
            reason: exercise.solution(),
            mistakes: one_a_line(slips),
        }
    }
}

pub fn task(exercise: &Exercise, verdict: Option<&TaskVerdict>, out: &mut dyn Write) -> Fallible {
    let verdict = verdict.map(|verdict| VerdictJson {
        correct: verdict.is_right(),
        your_answer: OneLine(&verdict.given),
        refutation: (!verdict.is_right()).then(|| verdict.diagnosis()),
        mistake_id: verdict.mistakes.first().map(|mistake| mistake.id()),
    });
    print(CheckedJson { verdict, task: TaskJson::new(exercise) }, out)
}
