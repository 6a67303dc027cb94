//! `worksheet --problems` and `worksheet --paper`.

use std::io::Write;

use serde::Serialize;

use super::task::TaskJson;
use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::model::input::Pattern;
use crate::model::question::LineShape;
use crate::study::exam::{ExamProblem, Order, OwnPaper, Points, SetProblem};

#[derive(Serialize)]
struct PaperJson<'a> {
    course: &'a str,
    seed: u64,
    edition: u8,
    problems: Vec<SetProblemJson<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum SetProblemJson<'a> {
    Trace(ExamProblemJson<'a>),
    Task {
        #[serde(flatten)]
        task: TaskJson<'a>,
        marks: usize,
    },
}

#[derive(Serialize)]
struct ExamProblemJson<'a> {
    algorithm: &'static str,
    pattern: String,
    patterns: Vec<String>,
    text: String,
    flags: Vec<String>,
    lines: Vec<OneLine<LineJson<'a>>>,
}

#[derive(Serialize)]
struct LineJson<'a> {
    label: String,
    kind: String,
    shape: LineShape,
    prompt: &'a str,
    answer: &'a [i64],
    marks: usize,
}

impl<'a> SetProblemJson<'a> {
    fn new(problem: &'a SetProblem) -> Self {
        match problem {
            SetProblem::Trace(trace) => Self::Trace(ExamProblemJson::new(trace)),
            SetProblem::Task(exercise) => Self::Task { task: TaskJson::new(exercise), marks: problem.marks() },
        }
    }
}

impl<'a> ExamProblemJson<'a> {
    fn new(ExamProblem { run, lines, .. }: &'a ExamProblem) -> Self {
        let patterns = Vec::from_iter(run.query.patterns.iter().map(Pattern::spelled));
        let lines = lines.iter().map(|line| LineJson {
            label: line.label(&run.context()),
            kind: line.kind.to_string(),
            shape: line.shape,
            prompt: &line.prompt,
            answer: &line.right,
            marks: line.marks(),
        });
        Self {
            algorithm: run.algorithm.id(),
            pattern: patterns[0].clone(),
            patterns,
            text: run.input.spelled_text(),
            flags: run.flags(),
            lines: one_a_line(lines),
        }
    }
}

pub fn exam(order: &Order, problems: &[SetProblem], out: &mut dyn Write) -> Fallible {
    let (seed, problems) = (order.seed, problems.iter().map(SetProblemJson::new).collect());
    print(PaperJson { course: &order.course.id, seed: seed.number, edition: seed.edition as u8, problems }, out)
}

#[derive(Serialize)]
struct OwnPaperJson<'a> {
    title: &'a str,
    student: &'a str,
    course: Option<&'a str>,
    /// As for `--problems`, but a student's id takes a seed's place.
    seed: Option<u64>,
    edition: u8,
    out_of: Points,
    problems: Vec<WithPoints<'a>>,
}

#[derive(Serialize)]
struct WithPoints<'a> {
    #[serde(flatten)]
    problem: SetProblemJson<'a>,
    points: Points,
}

#[derive(Serialize)]
struct ClassJson<'a> {
    students: Vec<OwnPaperJson<'a>>,
}

impl<'a> OwnPaperJson<'a> {
    fn new(OwnPaper { assignment, student, .. }: &'a OwnPaper, problems: &'a [SetProblem]) -> Self {
        let with_points = |(problem, points)| WithPoints { problem: SetProblemJson::new(problem), points };
        Self {
            title: &assignment.title,
            student: student.as_str(),
            course: assignment.course.as_deref(),
            seed: None,
            edition: assignment.edition as u8,
            out_of: assignment.total(),
            problems: problems.iter().zip(assignment.points()).map(with_points).collect(),
        }
    }
}

pub fn own_paper(own: &OwnPaper, problems: &[SetProblem], out: &mut dyn Write) -> Fallible {
    print(OwnPaperJson::new(own, problems), out)
}

pub fn papers_of_a_class(papers: &[(OwnPaper, Vec<SetProblem>)], out: &mut dyn Write) -> Fallible {
    print(ClassJson { students: papers.iter().map(|(own, problems)| OwnPaperJson::new(own, problems)).collect() }, out)
}
