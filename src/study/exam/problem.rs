//! One problem of an exam: its input, and the lines to fill in.

use std::ops::Range;
use std::sync::Arc;

use crate::base::english::{agreeing, joined, list};
use crate::model::card::{Kind, Subject};
use crate::model::question::{Answer, Cell, Figure, Heads, Line, LineKey, RightEntry, Why};
use crate::model::scene::{Role, Table};
use crate::runs::run::Run;
use crate::study::quiz::{Level, Question, Topic};

pub struct ExamProblem {
    pub run: Arc<Run>,
    /// The rows of its tables come first. Each prompt has its conventions.
    pub lines: Vec<Line>,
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

impl ExamProblem {
    pub fn new(run: Run) -> Self {
        let run = Arc::new(run);
        let mut lines =
            Vec::from_iter(Topic::all(&run, Kind::TableRow).into_iter().filter_map(|it| table_line(&run, it)));
        for line in run.engine.lines(&run.context()) {
            let conventions = run.card().quiz.states.get(&line.kind).map(|template| run.worded(template));
            lines.push(
                Line { prompt: joined([line.prompt].into_iter().chain(conventions), " "), ..line }
                    .as_shown(&run.context()),
            );
        }
        Self { run, lines }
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
        let patterns = self.run.context().patterns();
        let noun = agreeing(patterns.len(), "pattern is", "patterns are");
        (self.run.card().subject != Subject::Grid).then(|| format!("The {noun} {}", list(patterns, "and")))
    }

    pub fn figure(&self) -> Figure {
        let (run, context) = (&self.run, self.run.context());
        let mut strip = context.text_strip(0..0, 0);
        strip.lanes.remove(&Role::Marks);
        match run.card().subject {
            Subject::Grid => Figure { picture: run.engine.picture(&context), ..Figure::default() },
            Subject::Patterns => {
                Figure { strip, picture: run.engine.table_aid(&|_| false, &context), ..Figure::default() }
            }
            Subject::Text | Subject::Words => Figure { strip, ..Figure::default() },
        }
    }
}
