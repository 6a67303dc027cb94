//! `mark`.

use std::io::Write;

use serde::Serialize;

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::study::exam::Points;
use crate::study::gradebook::report::{Trouble, troubles};
use crate::study::gradebook::{Gradebook, ProblemResult, StudentResult, Unread};

#[derive(Serialize)]
struct GradebookJson<'a> {
    title: &'a str,
    students: Vec<OneLine<StudentJson<'a>>>,
    unread: Vec<OneLine<UnreadJson<'a>>>,
    missing: Vec<&'a str>,
    hardest: Vec<OneLine<TroubleJson>>,
}

#[derive(Serialize)]
struct StudentJson<'a> {
    student: &'a str,
    points: Points,
    out_of: Points,
    problems: Vec<ResultJson>,
    name: Option<&'a str>,
    expected: bool,
    file: &'a str,
}

#[derive(Serialize)]
struct ResultJson {
    points: Points,
    out_of: Points,
    answered: bool,
    mistake_ids: Vec<&'static str>,
}

#[derive(Serialize)]
struct UnreadJson<'a> {
    file: &'a str,
    reason: String,
}

#[derive(Serialize)]
struct TroubleJson {
    problem: usize,
    percent: usize,
    right: usize,
    unanswered: usize,
    mistakes: Vec<CountJson>,
}

#[derive(Serialize)]
struct CountJson {
    mistake_id: &'static str,
    students: usize,
}

fn result(it: &ProblemResult) -> ResultJson {
    let mistake_ids = it.mistakes.iter().map(|mistake| mistake.id()).collect();
    ResultJson { points: it.points, out_of: it.out_of, answered: it.is_answered, mistake_ids }
}

fn student(it: &StudentResult, out_of: Points) -> StudentJson<'_> {
    StudentJson {
        student: it.student.as_str(),
        points: it.points(),
        out_of,
        problems: it.problems.iter().map(result).collect(),
        name: it.name.as_deref(),
        expected: it.is_expected,
        file: &it.file,
    }
}

fn trouble(Trouble { problem, percent, right, unanswered, mistakes, .. }: Trouble) -> TroubleJson {
    let mistakes = mistakes.into_iter().map(|(mistake, students)| CountJson { mistake_id: mistake.id(), students });
    TroubleJson { problem: problem + 1, percent, right, unanswered, mistakes: mistakes.collect() }
}

pub fn gradebook(book: &Gradebook, out: &mut dyn Write) -> Fallible {
    let unread = book.unread.iter().map(|Unread { file, reason }| UnreadJson { file, reason: reason.to_string() });
    let fields = GradebookJson {
        title: &book.assignment.title,
        students: one_a_line(book.students.iter().map(|it| student(it, book.assignment.total()))),
        unread: one_a_line(unread),
        missing: book.missing.iter().map(|listed| listed.id.as_str()).collect(),
        hardest: one_a_line(troubles(book).into_iter().map(trouble)),
    };
    print(fields, out)
}
