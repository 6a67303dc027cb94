//! An exam on paper: its problems with empty grids, its review, and its key.

use crate::base::english::{capitalised, count};
use crate::base::error::Fallible;
use crate::model::paper::Paper;
use crate::model::question::{Answer, Heads, Line, LineShape, NONE};
use crate::model::scene::{Context, Tone, Value};
use crate::runs::run::report;
use crate::runs::run::report::Extent;
use crate::study::exam::{
    Assessed, BLANK, ExamProblem, GridRow, Mark, MarkedLine, MarkedProblem, Order, OwnPaper, Points, SetProblem, grids,
    part_letter, spelled,
};
use crate::study::solve::Parts;
use crate::study::task;

/// A list is given more boxes than it needs, in steps of this many, so that they do not tell its length.
const BOXES_STEP: usize = 12;
const SET_LINE: &str = "____________________";

pub const LEGEND: &str = "✓ right, ✗ wrong, * follows from your own error, ~ no mark";

pub fn label(number: usize, line: &Line, context: &Context) -> String {
    format!("{} {}", part_letter(number), line.label(context))
}

fn heading(number: usize, name: &str, marks: &str) -> String {
    format!("Problem {} · {name} · {marks}", number + 1)
}

fn input(problem: &ExamProblem, paper: &mut dyn Paper) -> Fallible {
    let figure = problem.figure();
    problem.sought().iter().try_for_each(|sought| paper.paragraph(&format!("{sought}.")))?;
    if problem.run.context().first_number == 1 {
        paper.paragraph("In this problem, positions and indexes count from 1.")?;
    }
    if !figure.strip.lanes.is_empty() {
        paper.strip(&figure.strip)?;
    }
    figure.picture.iter().try_for_each(|picture| paper.picture(picture))?;
    if problem.has_tables_given() {
        figure.tables.iter().try_for_each(|table| paper.table(table))?;
        paper.paragraph(&problem.run.tables_and_rule())?;
    }
    Ok(())
}

/// The problem's heading and its input. It is numbered from 0, and its `worth` is as in `5 marks`.
pub fn introduce(number: usize, problem: &SetProblem, worth: &str, paper: &mut dyn Paper) -> Fallible {
    paper.heading(&heading(number, &problem.name(), worth))?;
    match problem {
        SetProblem::Trace(problem) => input(problem, paper),
        SetProblem::Task(exercise) => task::report::pose(exercise, paper),
    }
}

/// Without its marks, which would tell how long a list is.
pub fn prompt(number: usize, line: &Line) -> String {
    format!("{} {}", part_letter(number), line.prompt)
}

/// The problem with a box for each entry.
fn pose(number: usize, problem: &SetProblem, worth: &str, paper: &mut dyn Paper) -> Fallible {
    introduce(number, problem, worth, paper)?;
    let Some(problem) = problem.trace() else { return paper.paragraph(&format!("Answer: {SET_LINE}")) };
    let (context, empty) = (problem.run.context(), if paper.is_page() { Value::Blank } else { "__".into() });
    let blank_row = |number: usize, line: &Line| {
        let boxes = |how_many| vec![(empty.clone(), Tone::Heading); how_many];
        let cells = match (line.shape, &line.heads) {
            (LineShape::Set | LineShape::OneOrNone, _) => vec![(SET_LINE.into(), Tone::Plain)],
            (LineShape::List, Heads::Counted(_)) => boxes((line.right.len() + 1).next_multiple_of(BOXES_STEP)),
            _ => boxes(line.room()),
        };
        vec![GridRow { label: label(number, line, &context), cells }]
    };
    for grid in grids(problem, blank_row) {
        grid.lines.clone().try_for_each(|number| paper.paragraph(&prompt(number, &problem.lines[number])))?;
        paper.table(&grid.table)?;
    }
    Ok(())
}

/// `gap` follows each entry, so that it lines up with one that has a mark.
fn right_row(label: String, right: &[i64], gap: &str) -> GridRow {
    let cells = Vec::from_iter(right.iter().map(|&entry| (Value::Text(format!("{entry}{gap}")), Tone::Plain)));
    GridRow { label, cells: if cells.is_empty() { vec![(NONE.into(), Tone::Plain)] } else { cells } }
}

/// The right entries, and the run that they come from.
pub fn solution(problem: &SetProblem, paper: &mut dyn Paper) -> Fallible {
    match problem {
        SetProblem::Trace(problem) => traced(problem, paper),
        SetProblem::Task(exercise) => {
            paper.paragraph(&format!("{}.", capitalised(&exercise.answer_in_words())))?;
            task::report::solution(exercise, paper)
        }
    }
}

fn traced(problem: &ExamProblem, paper: &mut dyn Paper) -> Fallible {
    let context = problem.run.context();
    let answers = grids(problem, |number, line| vec![right_row(label(number, line, &context), &line.right, "")]);
    answers.iter().try_for_each(|grid| paper.table(&grid.table))?;
    let extent = if problem.parts == Parts::Table { Extent::Tables } else { Extent::Whole };
    report::body(&problem.run, extent, paper, &mut |_| {})
}

/// Problems that are printed together.
pub struct Booklet<'a> {
    pub title: String,
    pub key_title: String,
    /// Begins its instructions, as in `Sheet 7, 17 marks`.
    pub lead: String,
    /// Paragraphs that stand before the first problem.
    pub notes: Vec<String>,
    /// Each with its worth.
    pub problems: Vec<(&'a SetProblem, String)>,
}

impl<'a> Booklet<'a> {
    pub fn of_order(order: &Order, problems: &'a [SetProblem], command: &str) -> Self {
        let (seed, marks) = (order.seed.number, problems.iter().map(SetProblem::marks).sum::<usize>());
        Self {
            title: "String search: whole problems".into(),
            key_title: format!("Key to sheet {seed}"),
            lead: format!("Sheet {seed}, {}", count(marks, "mark")),
            notes: vec![format!("To repeat this sheet: {command}"), "Name: ______________________________".into()],
            problems: problems.iter().map(|problem| (problem, count(problem.marks(), "mark"))).collect(),
        }
    }

    pub fn of_paper(own: &OwnPaper, problems: &'a [SetProblem], name: Option<&str>) -> Self {
        let (title, student) = (&own.assignment.title, &own.student);
        Self {
            title: title.clone(),
            key_title: format!("Key to {title} for {student}"),
            lead: format!(
                "For {student}{}. {} in all",
                name.map(|it| format!(", {it}")).unwrap_or_default(),
                own.assignment.total().in_words()
            ),
            notes: Vec::new(),
            problems: problems.iter().zip(own.assignment.points().map(Points::in_words)).collect(),
        }
    }

    fn questions(&self, paper: &mut dyn Paper) -> Fallible {
        paper.title(&self.title)?;
        let mut traces = self.problems.iter().filter_map(|(problem, _)| problem.trace());
        let counts_from_one = traces.any(|problem| problem.run.context().first_number == 1);
        let exception = if counts_from_one { ", unless a problem says otherwise" } else { "" };
        paper.paragraph(&format!(
            "{}. Positions count from 0{exception}. Where you must find out how many entries there are, there may be \
             more boxes than you need. If there is no entry, write {NONE}.",
            self.lead
        ))?;
        self.notes.iter().try_for_each(|note| paper.paragraph(note))?;
        (0..).zip(&self.problems).try_for_each(|(number, (problem, worth))| pose(number, problem, worth, paper))
    }

    fn key(&self, paper: &mut dyn Paper) -> Fallible {
        paper.title(&self.key_title)?;
        for (number, (problem, worth)) in (0..).zip(&self.problems) {
            paper.heading(&heading(number, &problem.name(), worth))?;
            solution(problem, paper)?;
        }
        Ok(())
    }
}

/// Each begins on a new page. The keys come after all questions, so that they are not handed out with them.
pub fn worksheets(booklets: &[Booklet], with_keys: bool, paper: &mut dyn Paper) -> Fallible {
    for (number, booklet) in booklets.iter().enumerate() {
        if number > 0 {
            paper.new_page()?;
        }
        booklet.questions(paper)?;
    }
    let keyed = if with_keys { booklets } else { &[] };
    keyed.iter().try_for_each(|booklet| paper.new_page().and_then(|()| booklet.key(paper)))
}

fn marked_cell(entry: &str, mark: Mark) -> (Value, Tone) {
    let (sign, tone) = match mark {
        Mark::Right => ("✓", Tone::Matched),
        Mark::Follows(_) => ("*", Tone::Known),
        Mark::Lucky | Mark::Astray => ("~", Tone::Dim),
        Mark::Wrong | Mark::Extra | Mark::PastTheEnd | Mark::Missing => ("✗", Tone::Mismatched),
        Mark::Blank => (" ", Tone::Dim),
    };
    (Value::Text(format!("{entry}{sign}")), tone)
}

/// A set has one mark, so it is shown as one entry.
fn marked_cells(line: &Line, marked: &MarkedLine) -> Vec<(Value, Tone)> {
    match (&marked.written, &marked.entries[..]) {
        (None, _) => vec![marked_cell(BLANK, Mark::Blank)],
        (Some(set), [whole]) if line.shape.is_set() => vec![marked_cell(&spelled(set), whole.mark)],
        (Some(_), []) => vec![marked_cell(NONE, Mark::Wrong)],
        (Some(_), entries) => entries.iter().map(|entry| marked_cell(&spelled(&[entry.given]), entry.mark)).collect(),
    }
}

/// The right entries, with a gap under each entry that the student has too many.
fn right_row_under(line: &Line, marked: &MarkedLine) -> GridRow {
    let mut row = right_row("    right".into(), &line.right, " ");
    if line.shape.is_set() {
        row.cells = vec![(Value::Text(format!("{} ", Answer::Row(line.right.clone()))), Tone::Plain)];
    }
    for (place, entry) in marked.entries.iter().enumerate() {
        if entry.mark == Mark::Extra && place <= row.cells.len() {
            row.cells.insert(place, (Value::Blank, Tone::Plain));
        }
    }
    row
}

/// On a paper, the problem has `points`.
pub fn review(number: usize, assessed: &Assessed, points: Option<Points>, paper: &mut dyn Paper) -> Fallible {
    let marks = format!("{} of {}", assessed.marks().earned, count(assessed.marks().out_of, "mark"));
    let in_points = |points: Points| format!("{} of {}", points.share(assessed.marks()), points.in_words());
    let marks = match (points, assessed) {
        (None, _) => marks,
        (Some(points), Assessed::Task(..)) => in_points(points),
        (Some(points), Assessed::Trace(_)) => format!("{}, for {marks}", in_points(points)),
    };
    let (exercise, verdict) = match assessed {
        Assessed::Task(exercise, verdict) => (exercise, verdict),
        Assessed::Trace(marked) => {
            paper.heading(&heading(number, marked.problem.run.algorithm.name(), &marks))?;
            return review_lines(marked, paper);
        }
    };
    paper.heading(&heading(number, &exercise.title(), &marks))?;
    task::report::pose(exercise, paper)?;
    let answer = capitalised(&exercise.answer_in_words());
    paper.paragraph(&match verdict {
        None => format!("You gave no answer. {answer}."),
        Some(Err(error)) => format!("✗ Your answer cannot be read: {}. {answer}.", error.cause()),
        Some(Ok(verdict)) => {
            let headline = task::report::headline(exercise, verdict);
            format!("Your answer: {}. {headline} {}", verdict.given.shown(), verdict.diagnosis()).trim_end().into()
        }
    })
}

/// The student's entries over the right ones, and what is said of them.
fn review_lines(marked: &MarkedProblem, paper: &mut dyn Paper) -> Fallible {
    let (problem, context) = (marked.problem, marked.problem.run.context());
    input(problem, paper)?;
    let rows = |number: usize, line: &Line| {
        let own = &marked.lines[number];
        let yours = GridRow {
            label: format!("{} {}", label(number, line, &context), own.marks()),
            cells: marked_cells(line, own),
        };
        let right = (!own.is_right()).then(|| right_row_under(line, own));
        [yours].into_iter().chain(right).collect()
    };
    for grid in grids(problem, rows) {
        paper.table(&grid.table)?;
        for number in grid.lines {
            let sentences = marked.remarks(number).sentences;
            if !sentences.is_empty() {
                paper.paragraph(&format!("{} {}", part_letter(number), sentences.join(" ")))?;
            }
        }
    }
    Ok(())
}
