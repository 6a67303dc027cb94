//! The file that a student hands in. It has answers and no marks. `docs/formats.md` describes it.

use serde::{Deserialize, Serialize};

use super::digest::digest;
use crate::base::error::{Error, Result};
use crate::model::question::{Line, LineKey};
use crate::study::exam::problem::ExamProblem;
use crate::study::exam::reading::fits_a_box;
use crate::study::exam::set::{Script, SetProblem};
use crate::study::progress::Written;

const FORMAT: &str = "strtutor hand-in";
const VERSION: u32 = 1;
pub const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum HandedAnswer {
    Trace(Vec<Written>),
    Task(String),
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HandIn {
    format: String,
    version: u32,
    pub title: String,
    /// The paper's fingerprint.
    pub paper: String,
    /// Stands for the inputs that this student was given.
    pub problems: String,
    pub student: String,
    /// Seconds since 1970, by the student's clock.
    pub time: i64,
    answers: Vec<HandedAnswer>,
    /// Stands for all the rest. It shows damage and editing, but is no signature: anyone can work it out.
    check: String,
}

/// A row that a book lays out in another way is another question.
fn layout_of(line: &Line, problem: &ExamProblem) -> Vec<(&'static str, Option<i64>)> {
    let LineKey::Row(row) = line.key else { return Vec::new() };
    problem.run.context().changes(row).iter().map(|change| (change.word(), change.number())).collect()
}

/// What was asked, without its words and its right answers, which a later release may correct.
pub fn digest_of(problems: &[SetProblem]) -> String {
    let asked = |problem: &SetProblem| match problem {
        SetProblem::Trace(trace @ ExamProblem { run, lines, .. }) => {
            let patterns = Vec::from_iter(run.query.patterns.iter().map(|pattern| pattern.spelled()));
            let options = (run.query.options.all, Vec::from_iter(run.query.options.switches.flags()));
            let layouts = Vec::from_iter(lines.iter().map(|line| layout_of(line, trace)));
            digest((
                run.algorithm.id(),
                patterns,
                run.input.spelled_text(),
                options,
                run.context().first_number,
                layouts,
            ))
        }
        SetProblem::Task(exercise) => digest((exercise.task.id(), exercise.givens.arguments(), exercise.steps().len())),
    };
    digest(Vec::from_iter(problems.iter().map(asked)))
}

fn altered() -> Error {
    Error::new("it was changed after it was handed in", "ask the student to hand in again")
}

impl HandIn {
    pub(super) fn new(
        title: &str,
        paper: &str,
        student: &str,
        time: i64,
        problems: &[SetProblem],
        scripts: &[Script],
    ) -> Self {
        let answer = |(problem, script): (&SetProblem, &Script)| match problem {
            SetProblem::Trace(_) => HandedAnswer::Trace(script.lines.clone()),
            SetProblem::Task(_) => HandedAnswer::Task(script.typed.clone()),
        };
        let unchecked = Self {
            format: FORMAT.into(),
            version: VERSION,
            title: title.into(),
            paper: paper.into(),
            problems: digest_of(problems),
            student: student.into(),
            time,
            answers: problems.iter().zip(scripts).map(answer).collect(),
            check: String::new(),
        };
        Self { check: digest(&unchecked), ..unchecked }
    }

    /// On one line, so that no system's line ends matter.
    pub fn written(&self) -> String {
        serde_json::to_string(self).expect("it is plain data") + "\n"
    }

    pub fn parse(written: &str) -> Result<Self> {
        let again = "ask the student to hand in again";
        let fields: serde_json::Value = match serde_json::from_str(written) {
            Ok(fields) => fields,
            Err(_) if written.trim().is_empty() => return Err(Error::new("it is empty", again)),
            Err(_) if written.contains(FORMAT) => return Err(Error::new("it is damaged, or cut short", again)),
            Err(_) => serde_json::Value::Null,
        };
        if fields["format"] != FORMAT {
            return Err(Error::new("it is not a hand-in", "ask for the file that strtutor wrote on submitting"));
        }
        if let Some(version) = fields["version"].as_u64().filter(|&version| version != u64::from(VERSION)) {
            return Err(Error::new(
                format!("this strtutor reads hand-ins of version {VERSION}, not {version}"),
                "update strtutor",
            ));
        }
        let hand_in = Self::deserialize(fields).map_err(|_| altered())?;
        if hand_in.check == digest(Self { check: String::new(), ..hand_in.clone() }) {
            Ok(hand_in)
        } else {
            Err(altered())
        }
    }

    /// One for each of these problems, which were set afresh from the paper.
    pub fn scripts(&self, problems: &[SetProblem]) -> Result<Vec<Script>> {
        if self.problems != digest_of(problems) {
            let remedy = "mark it with the paper and the course that the student had";
            return Err(Error::new("it answers other problems than this paper sets for its student", remedy));
        }
        let fits = |(line, written): (&Line, &Written)| {
            written
                .iter()
                .all(|entries| entries.len() <= line.room() && entries.iter().flatten().copied().all(fits_a_box))
        };
        let script = |(problem, answer): (&SetProblem, &HandedAnswer)| match (problem, answer) {
            (SetProblem::Task(_), HandedAnswer::Task(typed)) => Ok(Script { typed: typed.clone(), lines: Vec::new() }),
            (SetProblem::Trace(ExamProblem { lines, .. }), HandedAnswer::Trace(written))
                if lines.len() == written.len() && lines.iter().zip(written).all(fits) =>
            {
                Ok(Script { lines: written.clone(), typed: String::new() })
            }
            _ => Err(altered()),
        };
        if problems.len() == self.answers.len() {
            problems.iter().zip(&self.answers).map(script).collect()
        } else {
            Err(altered())
        }
    }
}
