//! The gradebook for the teacher, and the feedback for each student.

use std::cmp::Reverse;

use itertools::Itertools;

use super::marking::{Gradebook, MarkedWork, StudentResult};
use crate::base::english::{capitalised, count, joined};
use crate::base::error::Fallible;
use crate::base::stand_in::width;
use crate::model::mistake::Mistake;
use crate::model::paper::Paper;
use crate::model::scene::{Canvas, Tone};
use crate::study::exam::Assignment;
use crate::study::exam::report::{LEGEND, review};

const MOST_MISTAKES: usize = 3;

/// How the class did on one problem.
pub struct Trouble {
    /// From 0.
    pub problem: usize,
    pub name: String,
    /// Of the marks, on average.
    pub percent: usize,
    pub right: usize,
    pub unanswered: usize,
    /// Each with the number of students whose answers it fits, the commonest first.
    pub mistakes: Vec<(Mistake, usize)>,
}

/// The hardest first. It is empty if nobody was marked.
pub fn troubles(book: &Gradebook) -> Vec<Trouble> {
    if book.students.is_empty() {
        return Vec::new();
    }
    let trouble = |(problem, name): (usize, String)| {
        let results = book.students.iter().map(|student| &student.problems[problem]);
        let shares: f64 = results.clone().map(|it| it.marks.earned as f64 / it.marks.out_of as f64).sum();
        let mistakes = results.clone().flat_map(|it| it.mistakes.iter().copied()).counts();
        Trouble {
            problem,
            name,
            percent: (100.0 * shares / book.students.len() as f64).round() as usize,
            right: results.clone().filter(|it| it.marks.earned == it.marks.out_of).count(),
            unanswered: results.filter(|it| !it.is_answered).count(),
            mistakes: mistakes.into_iter().sorted_by_key(|&(mistake, students)| (Reverse(students), mistake)).collect(),
        }
    };
    book.assignment.names().enumerate().map(trouble).sorted_by_key(|it| it.percent).collect()
}

/// The first `words` columns are set to the left, and the others to the right.
fn columns(rows: &[Vec<String>], words: usize) -> Canvas {
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    let (widths, mut canvas) = (Vec::from_iter((0..rows[0].len()).map(widest)), Canvas::default());
    for (y, row) in rows.iter().enumerate() {
        let mut x = 0;
        for (column, cell) in row.iter().enumerate().filter(|&(column, _)| widths[column] > 0) {
            canvas.put(x + if column < words { 0 } else { widths[column] - width(cell) }, y, cell, Tone::Plain);
            x += widths[column] + 2;
        }
    }
    canvas
}

fn marks(book: &Gradebook, paper: &mut dyn Paper) -> Fallible {
    let row = |student: String, name: String, points: Vec<String>| [vec![student, name], points].concat();
    let numbers = (1..=book.assignment.points().count()).map(|number| number.to_string());
    let most = book.assignment.points().chain([book.assignment.total()]).map(|points| points.to_string());
    let mut rows = vec![
        row("student".into(), String::new(), numbers.chain(["total".into()]).collect()),
        row("out of".into(), String::new(), most.collect()),
    ];
    for result in &book.students {
        let points = result.problems.iter().map(|it| it.points).chain([result.points()]).map(|it| it.to_string());
        rows.push(row(result.student.to_string(), result.name.clone().unwrap_or_default(), points.collect()));
    }
    paper.figure(&columns(&rows, 2))
}

fn on_trouble(trouble: &Trouble, class: usize) -> String {
    let Trouble { problem, name, percent, right, unanswered, mistakes } = trouble;
    let unanswered = (*unanswered > 0).then(|| format!("{unanswered} gave no answer."));
    let mistake =
        |&(mistake, students): &(Mistake, usize)| format!("{} ({})", mistake.sentence(), count(students, "student"));
    let mistakes = (!mistakes.is_empty())
        .then(|| format!("Likely mistakes: {}.", joined(mistakes.iter().take(MOST_MISTAKES).map(mistake), "; ")));
    let lead = format!("Problem {}, {name}: {percent}% on average, and {right} of {class} all right.", problem + 1);
    joined([Some(lead), unanswered, mistakes].into_iter().flatten(), " ")
}

/// Who is on the class list without a mark, and who has a mark but is not on it.
pub fn mismatches(book: &Gradebook) -> Vec<String> {
    let missing = joined(book.missing.iter().map(|it| &it.id), ", ");
    let strangers = joined(book.students.iter().filter(|it| !it.is_expected).map(|it| &it.student), ", ");
    let lists = [("on the class list, but without a mark", missing), ("marked, but not on the class list", strangers)];
    lists.into_iter().filter(|(_, ids)| !ids.is_empty()).map(|(what, ids)| format!("{what}: {ids}")).collect()
}

pub fn gradebook(book: &Gradebook, paper: &mut dyn Paper) -> Fallible {
    paper.title(&book.assignment.title)?;
    paper.paragraph(&format!(
        "{} marked, {} not marked.",
        count(book.students.len(), "hand-in"),
        count(book.unread.len(), "file")
    ))?;
    if !book.students.is_empty() {
        marks(book, paper)?;
        paper.heading("The problems, the hardest first")?;
        troubles(book).iter().try_for_each(|trouble| paper.paragraph(&on_trouble(trouble, book.students.len())))?;
    }
    if !mismatches(book).is_empty() {
        paper.heading("The class list")?;
        mismatches(book).iter().try_for_each(|words| paper.paragraph(&format!("{}.", capitalised(words))))?;
    }
    if !book.unread.is_empty() {
        paper.heading("Not marked")?;
        book.unread.iter().try_for_each(|unread| paper.paragraph(&format!("{}: {}.", unread.file, unread.reason)))?;
    }
    Ok(())
}

/// As in `Problem 1: 7.5 of 10. Problem 2: 5 of 5.`
pub fn in_brief(result: &StudentResult) -> String {
    joined(
        (1..).zip(&result.problems).map(|(number, it)| format!("Problem {number}: {} of {}.", it.points, it.out_of)),
        " ",
    )
}

/// One problem of a student's feedback.
pub fn on_problem(work: &MarkedWork, problem: usize, paper: &mut dyn Paper) -> Fallible {
    review(problem, &work.assessed[problem], Some(work.result.problems[problem].out_of), paper)
}

pub fn feedback(work: &MarkedWork, assignment: &Assignment, paper: &mut dyn Paper) -> Fallible {
    paper.title(&format!("{} · {}", assignment.title, work.result.student))?;
    paper.paragraph(&format!(
        "You have {} of {}. Your marks: {LEGEND}.",
        work.result.points(),
        assignment.total().in_words()
    ))?;
    (0..work.assessed.len()).try_for_each(|problem| on_problem(work, problem, paper))
}
