//! Marks a problem, so that the marks follow what the student knows. `docs/practice.md` states the rule.
//!
//! An error is charged once: an entry also earns its mark if the algorithm would make it from the student's own
//! work. That credit ends after a line that shows no understanding. And a grid that is no better than a guess
//! earns nothing.

use std::ops::Range;

use super::ExamProblem;
use super::line_marking::{Attempted, OwnLine};
use super::marks::{Credit, Mark, MarkedLine, Marks, Withheld};
use crate::model::question::{Following, Line, LineKey, LineShape, Work, WrongRow};
use crate::study::progress::Written;

pub struct MarkedProblem<'a> {
    pub problem: &'a ExamProblem,
    pub lines: Vec<MarkedLine>,
}

struct Examiner<'a> {
    problem: &'a ExamProblem,
    script: &'a [Written],
    wrong_rows: Vec<WrongRow>,
}

/// What the student wrote, with the right entries wherever they wrote nothing.
fn filled(line: &Line, written: &Written) -> Vec<i64> {
    let Some(entries) = written else { return line.right.clone() };
    let entry = |column: usize| entries.get(column).copied().flatten().or(line.right.get(column).copied());
    match line.shape {
        LineShape::Boxes => (0..line.right.len()).map_while(entry).collect(),
        LineShape::List => (0..entries.len()).map_while(entry).collect(),
        LineShape::Set | LineShape::OneOrNone => entries.iter().flatten().copied().collect(),
    }
}

/// Two equal entries say too little.
fn is_one_number(written: &Written) -> bool {
    let entries = Vec::from_iter(written.iter().flatten().flatten());
    entries.len() > 2 && entries.iter().all(|&entry| entry == entries[0])
}

/// The most marks that one number gets, in every box that the student has filled.
fn best_guess(line: &Line, marked: &MarkedLine) -> usize {
    let is_filled = |&column: &usize| marked.at(column).is_some_and(|entry| entry.mark != Mark::Blank);
    let right = Vec::from_iter((0..line.right.len()).filter(is_filled).map(|column| line.right[column]));
    right.iter().map(|number| right.iter().filter(|&other| other == number).count()).max().unwrap_or(0)
}

/// One error may always be a slip.
fn is_guess(lines: &[Line], marked: &[MarkedLine]) -> bool {
    let errors: usize = marked.iter().map(MarkedLine::errors).sum();
    let earned: usize = marked.iter().map(|line| line.marks().earned).sum();
    let guessed: usize = lines.iter().zip(marked).map(|(line, marked)| best_guess(line, marked)).sum();
    errors > 1 && earned <= guessed
}

/// An empty box is taken to hold the right entry.
fn is_mostly_right(line: &Line, marked: &MarkedLine) -> bool {
    let is_half_done =
        line.shape != LineShape::List || marked.written.is_none() || 2 * marked.reached() >= marked.length;
    is_half_done && (marked.errors() <= 1 || marked.errors() < marked.ticks())
}

/// Why what follows from the `marked` lines deserves no credit, if it does not.
fn reason_for_no_credit(lines: &[Line], marked: &[MarkedLine]) -> Option<Withheld> {
    // One number alone is always within one error, so those are judged in pairs.
    let is_wrong_number = |number: usize| lines[number].room() == 1 && marked[number].has(Mark::Wrong);
    let is_second_wrong_number = |number: usize| number > 0 && is_wrong_number(number - 1) && is_wrong_number(number);
    let guess =
        (0..marked.len()).find(|&it| marked[it].has(Mark::Lucky) || is_guess(&lines[it..=it], &marked[it..=it]));
    let weak = (0..marked.len()).find(|&it| !is_mostly_right(&lines[it], &marked[it]) || is_second_wrong_number(it));
    guess.map(Withheld::AfterGuess).or(weak.map(Withheld::AfterLine))
}

impl Examiner<'_> {
    /// In the engine's numbers.
    fn work(&self, source: Credit) -> Work {
        let context = self.problem.run.context();
        let entries = |(line, written): (&Line, &Written)| match line.key {
            LineKey::Row(_) if source != Credit::OwnTable => (line.key, line.right.clone()),
            _ => (line.key, filled(line, written).into_iter().map(|entry| entry - line.added(&context)).collect()),
        };
        let given = self.problem.unasked.iter().zip(std::iter::repeat(&None)).map(entries);
        Work(given.chain(self.problem.lines.iter().zip(self.script).map(entries)).collect())
    }

    /// As the sheet counts.
    fn follows(&self, line: &Line, work: &Work) -> Option<Following> {
        let (run, context) = (&self.problem.run, self.problem.run.context());
        let entries = run.engine.follows(line.key, work, &context)?;
        Some(entries.into_iter().map(|entry| Some(entry? + line.added(&context))).collect())
    }

    /// `None` for a line that depends on nothing that the student writes.
    fn own_line(&self, number: usize, source: Credit) -> Option<OwnLine> {
        let (line, mut work) = (&self.problem.lines[number], self.work(source));
        let stepwise = self.follows(line, &work)?;
        let mut faultless = Vec::new();
        if line.shape == LineShape::List {
            work.0[self.problem.unasked.len() + number..].iter_mut().for_each(|(_, entries)| entries.clear());
            faultless = self.follows(line, &work)?;
        }
        Some(OwnLine { source, stepwise, faultless })
    }

    fn is_by_wrong_rule(&self, number: usize) -> bool {
        let (key, written) = (self.problem.lines[number].key, &self.script[number]);
        let is_written = |row: &WrongRow| row.values.iter().copied().map(Some).eq(written.iter().flatten().copied());
        self.wrong_rows.iter().any(|row| LineKey::Row(row.key) == key && is_written(row))
    }

    fn with_credit(&self, number: usize) -> MarkedLine {
        let own = [Credit::EarlierAnswer, Credit::OwnTable].map(|source| self.own_line(number, source));
        let mut marked = self.attempted(number).marked(&Vec::from_iter(own.into_iter().flatten()));
        self.charge_wrong_rule_once(number, &mut marked);
        marked
    }

    fn charge_wrong_rule_once(&self, number: usize, marked: &mut MarkedLine) {
        if self.is_by_wrong_rule(number) {
            let wrong = marked.entries.iter_mut().filter(|entry| entry.mark == Mark::Wrong);
            wrong.skip(1).for_each(|entry| entry.mark = Mark::Follows(Credit::SameMistake));
        }
    }

    fn attempted(&self, number: usize) -> Attempted<'_> {
        Attempted { line: &self.problem.lines[number], written: &self.script[number] }
    }

    fn without_credit(&self, number: usize, withheld: Withheld) -> MarkedLine {
        let mut marked = self.attempted(number).marked(&[]);
        if withheld != Withheld::OneNumber {
            self.charge_wrong_rule_once(number, &mut marked);
        }
        let goes_by_own_work = self.with_credit(number).marks().earned > marked.marks().earned;
        if goes_by_own_work {
            marked.withheld = Some(withheld);
            // Even with a nonsense table, much of a search agrees with the right one.
            match (self.problem.lines[number].key, withheld) {
                (LineKey::Row(_), _) | (_, Withheld::OneNumber) => {}
                (_, Withheld::AfterGuess(_)) => marked.forfeit_after(0, Mark::Astray),
                _ => marked.forfeit_after(marked.faultless_start(), Mark::Astray),
            }
        }
        marked
    }

    /// `marked` has the lines before this grid, and gets those of the grid.
    fn grid(&self, grid: Range<usize>, marked: &mut Vec<MarkedLine>) {
        let lines = &self.problem.lines;
        let has_one_number = self.script[grid.clone()].iter().filter(|written| written.is_some()).all(is_one_number);
        for number in grid.clone() {
            let withheld = if has_one_number { Some(Withheld::OneNumber) } else { reason_for_no_credit(lines, marked) };
            marked.push(withheld.map_or_else(|| self.with_credit(number), |it| self.without_credit(number, it)));
        }
        if is_guess(&lines[grid.clone()], &marked[grid.clone()]) {
            marked[grid].iter_mut().for_each(|line| line.forfeit_after(0, Mark::Lucky));
        }
    }
}

impl<'a> MarkedProblem<'a> {
    /// `script` has what was written on each line.
    pub fn new(problem: &'a ExamProblem, script: &[Written]) -> Self {
        let marker = Examiner { problem, script, wrong_rows: problem.run.engine.wrong_rows(&problem.run.context()) };
        let mut lines = Vec::new();
        problem.grids().into_iter().for_each(|grid| marker.grid(grid, &mut lines));
        Self { problem, lines }
    }

    pub fn marks(&self) -> Marks {
        self.lines.iter().map(MarkedLine::marks).sum()
    }
}
