//! Where the student writes, and what a key does to that line.

use crate::model::question::{Line, LineShape};
use crate::study::exam::{ExamProblem, MOST_DIGITS, Sitting};
use crate::study::progress::Written;

#[derive(Clone, Copy)]
pub enum Edit {
    /// A digit, or a minus sign.
    Type(char),
    Erase,
    Delete,
    Insert,
    /// The answer is that the list has no entry.
    SayNone,
}

#[derive(Clone, Default)]
pub struct Pen {
    pub problem: usize,
    pub line: usize,
    pub column: usize,
    /// What was typed since the pen came to this box. The first key replaces the box's entry.
    pub typed: String,
}

/// The trace that the pen is on, with what is written on its lines.
#[derive(Clone, Copy)]
pub struct TracePage<'a> {
    pub problem: &'a ExamProblem,
    pub script: &'a [Written],
}

impl Pen {
    /// `None` on a task.
    pub fn page<'a>(&self, sitting: &'a Sitting) -> Option<TracePage<'a>> {
        Some(TracePage {
            problem: sitting.problems[self.problem].trace()?,
            script: &sitting.scripts[self.problem].lines,
        })
    }

    pub fn at((problem, line): (usize, usize)) -> Self {
        Self { problem, line, ..Self::default() }
    }

    pub fn line<'a>(&self, page: TracePage<'a>) -> &'a Line {
        &page.problem.lines[self.line]
    }

    pub fn written<'a>(&self, page: TracePage<'a>) -> &'a Written {
        &page.script[self.line]
    }

    /// A list has one empty box after its entries.
    fn last_column(&self, page: TracePage) -> usize {
        let (line, entries) = (self.line(page), self.written(page).as_ref().map_or(0, Vec::len));
        if line.shape == LineShape::Boxes { line.room() - 1 } else { entries.min(line.room() - 1) }
    }

    pub fn move_along(&mut self, by: isize, page: TracePage) {
        self.column = self.column.saturating_add_signed(by).min(self.last_column(page));
        self.typed.clear();
    }

    /// Within its problem. It keeps its column if the other line is in the same grid.
    pub fn move_down(&mut self, by: isize, page: TracePage) {
        let heads = &self.line(page).heads;
        self.line = self.line.saturating_add_signed(by).min(page.problem.lines.len() - 1);
        self.move_along(if self.line(page).heads == *heads { 0 } else { isize::MIN }, page);
    }

    /// To the next box, line or problem. False at the end of the exam.
    pub fn advance(&mut self, sitting: &Sitting) -> bool {
        if let Some(page) = self.page(sitting)
            && self.column < self.last_column(page)
        {
            self.move_along(1, page);
            return true;
        }
        let next = sitting.lines().into_iter().find(|&line| line > (self.problem, self.line));
        next.map(|next| *self = Self::at(next)).is_some()
    }

    /// What its line holds after this edit.
    pub fn edit(&mut self, edit: Edit, page: TracePage) -> Written {
        let (line, mut entries) = (self.line(page), self.written(page).clone().unwrap_or_default());
        let is_list = line.shape != LineShape::Boxes;
        entries.resize(entries.len().max(self.column + 1), None);
        match edit {
            Edit::Type(key) => {
                self.type_key(key);
                entries[self.column] = self.typed.parse().ok();
            }
            Edit::Erase => {
                if self.typed.is_empty() && entries[self.column].is_none() {
                    self.column = self.column.saturating_sub(1);
                }
                if self.typed.is_empty() {
                    self.typed = entries[self.column].map_or(String::new(), |entry| entry.to_string());
                }
                self.typed.pop();
                entries[self.column] = self.typed.parse().ok();
            }
            Edit::Delete if is_list => _ = entries.remove(self.column),
            Edit::Delete => entries[self.column] = None,
            Edit::Insert if is_list && entries.len() < line.room() => entries.insert(self.column, None),
            // One stray key must not wipe out a list.
            Edit::SayNone if is_list && entries.iter().all(Option::is_none) => return Some(Vec::new()),
            Edit::Insert | Edit::SayNone => {}
        }
        if matches!(edit, Edit::Delete | Edit::Insert) {
            self.typed.clear();
        }
        let last = entries.iter().rposition(Option::is_some)?;
        entries.truncate(last + 1);
        Some(entries)
    }

    fn type_key(&mut self, key: char) {
        if key == '-' {
            self.typed = key.into();
        } else if self.typed.trim_start_matches('-').len() < MOST_DIGITS {
            self.typed.push(key);
        }
    }
}
