//! A task on paper: its question, what is said of an answer, and its worked solution.

use super::exercise::{Exercise, TaskVerdict};
use super::exhibit::Exhibit;
use super::response::{Response, step_letter};
use crate::base::english::{capitalised, joined};
use crate::base::error::Fallible;
use crate::model::paper::Paper;
use crate::model::question::Figure;

/// A larger table is left to the explorer.
const MOST_CELLS: usize = 600;

fn figure(figure: &Figure, paper: &mut dyn Paper) -> Fallible {
    if !figure.strip.lanes.is_empty() {
        paper.strip(&figure.strip)?;
    }
    if let Some(picture) = &figure.picture {
        paper.paragraph(&paper.title_of(picture))?;
        paper.picture(picture)?;
    }
    let small = figure.tables.iter().filter(|table| table.columns.len() * table.rows.len() <= MOST_CELLS);
    small.into_iter().try_for_each(|table| paper.table(table))
}

fn exhibit(exhibit: Option<&Exhibit>, paper: &mut dyn Paper) -> Fallible {
    exhibit.iter().try_for_each(|it| figure(&it.figure(), paper))
}

pub fn pose(exercise: &Exercise, paper: &mut dyn Paper) -> Fallible {
    figure(exercise.figure(), paper)?;
    paper.paragraph(exercise.prompt())?;
    (0..)
        .zip(exercise.steps())
        .try_for_each(|(step, words)| paper.paragraph(&format!("({}) {words}", step_letter(step))))
}

/// Without the answer itself.
pub fn solution(exercise: &Exercise, paper: &mut dyn Paper) -> Fallible {
    if let Response::Order(order) = exercise.answer() {
        let steps = order.iter().map(|&step| format!("({}) {}", step_letter(step), exercise.steps()[step]));
        paper.paragraph(&joined(steps, " "))?;
    }
    paper.paragraph(exercise.solution())?;
    exhibit(exercise.exhibit(), paper)
}

pub fn worked(exercise: &Exercise, paper: &mut dyn Paper) -> Fallible {
    paper.heading(&capitalised(&exercise.title()))?;
    pose(exercise, paper)?;
    paper.heading(&capitalised(&exercise.answer_in_words()))?;
    solution(exercise, paper)
}

pub fn headline(exercise: &Exercise, verdict: &TaskVerdict) -> String {
    if verdict.is_right() { "✓ Right.".into() } else { format!("✗ Not quite: {}.", exercise.answer_in_words()) }
}

/// All that follows the headline.
pub fn explanation(exercise: &Exercise, verdict: &TaskVerdict, paper: &mut dyn Paper) -> Fallible {
    if !verdict.is_right() {
        paper.paragraph(&verdict.diagnosis())?;
    }
    // A proof's solution shows the run that refutes its false step.
    if exercise.steps().is_empty() {
        exhibit(verdict.exhibit(), paper)?;
    }
    paper.heading("Worked solution")?;
    solution(exercise, paper)
}

pub fn verdict(exercise: &Exercise, verdict: &TaskVerdict, paper: &mut dyn Paper) -> Fallible {
    paper.paragraph(&headline(exercise, verdict))?;
    explanation(exercise, verdict, paper)
}
