//! A class's points for a spreadsheet, for Moodle's grade import, and for Gradescope.

use std::io::Write;

use super::csv::as_text;
use super::gradescope::{self, GradescopeTest};
use super::plain::Plain;
use crate::base::english::joined;
use crate::base::error::Fallible;
use crate::model::paper::Style;
use crate::study::exam::Assignment;
use crate::study::gradebook::{Gradebook, MarkedWork, Unread, report};

fn write_rows(rows: impl IntoIterator<Item = Vec<String>>, out: &mut dyn Write) -> Fallible {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.write_record(row))?;
    Ok(out.write_all(&writer.into_inner()?)?)
}

/// A student of the class list who has no hand-in gets a row with empty points.
pub fn csv(book: &Gradebook, out: &mut dyn Write) -> Fallible {
    let (problems, out_of) = (book.assignment.points().count(), book.assignment.total().to_string());
    let (first, last) =
        (["student", "points", "out_of"].map(String::from), ["name", "status", "file"].map(String::from));
    let header =
        first.into_iter().chain((1..=problems).map(|number| format!("problem_{number}"))).chain(last).collect();
    let name = |name: &Option<String>| as_text(name.as_deref().unwrap_or_default());
    let marked = book.students.iter().map(|it| {
        let first = [as_text(it.student.as_str()), it.points().to_string(), out_of.clone()];
        let status = if it.is_expected { "marked" } else { "not on the list" };
        let points = it.problems.iter().map(|problem| problem.points.to_string());
        first.into_iter().chain(points).chain([name(&it.name), status.into(), as_text(&it.file)]).collect()
    });
    let missing = book.missing.iter().map(|it| {
        let first = [as_text(it.id.as_str()), String::new(), out_of.clone()];
        first
            .into_iter()
            .chain(vec![String::new(); problems])
            .chain([name(&it.name), "missing".into(), String::new()])
            .collect()
    });
    write_rows([header].into_iter().chain(marked).chain(missing), out)
}

/// Moodle gives up the whole import at an id that it does not know, and an empty grade erases one that is there. So only
/// students who are marked and expected have a row. It may read feedback as HTML, so that has only numbers and our words.
pub fn moodle(book: &Gradebook, out: &mut dyn Write) -> Fallible {
    let expected = Vec::from_iter(book.students.iter().filter(|it| it.is_expected));
    let are_addresses = !expected.is_empty() && expected.iter().all(|it| it.student.as_str().contains('@'));
    let (id, title) = (if are_addresses { "Email address" } else { "ID number" }, &book.assignment.title);
    let header = vec![id.into(), as_text(title), format!("Feedback on {title}")];
    let rows =
        expected.iter().map(|it| vec![as_text(it.student.as_str()), it.points().to_string(), report::in_brief(it)]);
    write_rows([header].into_iter().chain(rows), out)
}

/// One student's `results.json`, with a test for each problem. It has the right answers only if the paper shows its marks.
pub fn gradescope(work: &MarkedWork, assignment: &Assignment, out: &mut dyn Write) -> Fallible {
    let mut tests = Vec::new();
    for (number, (name, result)) in assignment.names().zip(&work.result.problems).enumerate() {
        let mut review = Vec::new();
        if assignment.shows_marks {
            report::on_problem(work, number, &mut Plain::new(&mut review, Style::Unicode))?;
        }
        let (score, out_of, has_passed) =
            (result.points.number(), result.out_of.number(), result.marks.earned == result.marks.out_of);
        tests.push(GradescopeTest { name, score, out_of, has_passed, output: String::from_utf8(review)? });
    }
    let output = format!("{}, for student {}.", assignment.title, work.result.student);
    gradescope::write(work.result.points().number(), &output, &tests, out)
}

/// For a submission in which nothing could be marked.
pub fn gradescope_without_marks(unread: &[Unread], out: &mut dyn Write) -> Fallible {
    let reasons = unread.iter().map(|it| format!("{}: {}.", it.file, it.reason.cause()));
    let output = joined(["There is no hand-in for this paper.".into()].into_iter().chain(reasons), "\n");
    gradescope::write(0.0, &output, &[], out)
}
