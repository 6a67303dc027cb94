//! One problem of an exam: its input, and the lines to fill in.

use std::ops::Range;
use std::sync::Arc;

use crate::base::english::{agreeing, joined, list};
use crate::model::card::{Kind, Subject};
use crate::model::question::{Answer, Cell, Figure, Heads, Line, LineKey, RightEntry, Why};
use crate::model::scene::{Role, Strip, Table};
use crate::runs::run::Run;
use crate::study::quiz::{Level, Question, Topic};
use crate::study::solve::Parts;

pub struct ExamProblem {
    pub run: Arc<Run>,
    /// The rows of its tables come first. Each prompt has its conventions.
    pub lines: Vec<Line>,
    pub parts: Parts,
    /// The lines of the part that is not asked.
    pub unasked: Vec<Line>,
}

/// `(a)` for the first line.
pub fn part_letter(line: usize) -> String {
    format!("({})", char::from(b'a' + (line % 26) as u8))
}

fn table_line(run: &Arc<Run>, topic: Topic) -> Option<Line> {
    let question = Question::at(run, Kind::TableRow, topic, Level::TableHidden)?;
    let (Topic::Table { row, .. }, Answer::Row(right)) = (topic, &question.content.answer) else { return None };
    let table = run.table(row);
    // A first row of symbols or strings says what the columns stand for. Later ones would give answers away.
    let given = table.rows.iter().take(1).filter(|row| row.numbers().is_none()).cloned().collect();
    let heads = Heads::Table(Table { rows: given, tones: Vec::new(), ..table });
    let entries = (0..).zip(right).map(|(column, &value)| RightEntry { value, why: Why::Cell(Cell { row, column }) });
    Some(Line::boxes(LineKey::Row(row), Kind::TableRow, question.prompt(), heads, entries))
}

fn is_in(line: &Line, parts: Parts) -> bool {
    match line.kind {
        _ if parts == Parts::All => true,
        // Their prompts say what the search needs to know.
        Kind::Hash | Kind::Factorisation => true,
        Kind::TableRow | Kind::Branch | Kind::Tree | Kind::ExtensionRule => parts == Parts::Table,
        _ => parts == Parts::Search,
    }
}

impl ExamProblem {
    pub fn new(run: impl Into<Arc<Run>>) -> Self {
        let run = run.into();
        let mut lines =
            Vec::from_iter(Topic::all(&run, Kind::TableRow).into_iter().filter_map(|it| table_line(&run, it)));
        for line in run.engine.lines(&run.context()) {
            let conventions = run.card().quiz.states.get(&line.kind).map(|template| run.worded(template));
            lines.push(
                Line { prompt: joined([line.prompt].into_iter().chain(conventions), " "), ..line }
                    .into_shown(&run.context()),
            );
        }
        Self { run, lines, parts: Parts::All, unasked: Vec::new() }
    }

    /// It may then have no line.
    pub fn with_only(self, parts: Parts) -> Self {
        let (lines, unasked) = self.lines.into_iter().partition(|line| is_in(line, parts));
        Self { run: self.run, lines, parts, unasked }
    }

    /// For a search alone, its tables are given.
    pub fn has_tables_given(&self) -> bool {
        self.unasked.iter().any(|line| line.kind == Kind::TableRow)
    }

    /// A table is made from the pattern alone, and an index from the text alone.
    pub fn shows_text(&self) -> bool {
        self.parts != Parts::Table || self.run.card().shape.is_of_an_index()
    }

    /// As in `positions count from 0`.
    pub fn counting(&self) -> String {
        format!("positions count from {}", self.run.context().first_number)
    }

    pub fn marks(&self) -> usize {
        self.lines.iter().map(Line::marks).sum()
    }

    /// Lines that follow each other, and have equal heads, share a grid. A line without heads stands alone.
    pub fn grids(&self) -> Vec<Range<usize>> {
        let mut grids = Vec::<Range<usize>>::new();
        for lines in self.lines.chunk_by(|a, b| a.heads == b.heads && a.heads != Heads::None) {
            let start = grids.last().map_or(0, |grid| grid.end);
            grids.push(start..start + lines.len());
        }
        grids
    }

    /// What is searched for, without a full stop. A grid's figure shows that itself.
    pub fn sought(&self) -> Option<String> {
        if self.parts == Parts::Table && self.shows_text() {
            return Some("Build the index of this text".into());
        }
        let patterns = self.run.context().patterns();
        let noun = agreeing(patterns.len(), "pattern is", "patterns are");
        let needs_a_tree = !self.unasked.is_empty() && !self.has_tables_given() && self.parts == Parts::Search;
        let lead = if needs_a_tree { "Draw the tree on paper first. " } else { "" };
        (self.run.card().subject != Subject::Grid).then(|| format!("{lead}The {noun} {}", list(patterns, "and")))
    }

    pub fn figure(&self) -> Figure {
        let (run, context) = (&self.run, self.run.context());
        let mut strip = if self.shows_text() { context.text_strip(0..0, 0) } else { Strip::default() };
        strip.lanes.remove(&Role::Marks);
        let tables = if self.has_tables_given() { run.engine.tables(&context) } else { Vec::new() };
        match run.card().subject {
            Subject::Grid => Figure { picture: run.engine.picture(&context), ..Figure::default() },
            Subject::Patterns => {
                Figure { strip, tables, picture: run.engine.table_aid(&|_| false, &context), ..Figure::default() }
            }
            Subject::Text | Subject::Words => Figure { strip, tables, ..Figure::default() },
        }
    }
}
