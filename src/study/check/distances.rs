//! A student's table of distances: whole or only its last row, with or without row 0 and the first column, and with
//! the pattern down the side or along the top.

use std::sync::Arc;

use super::typed::plain;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::count;
use crate::base::error::{Error, Fallible, Result};
use crate::model::card::{DisplayOptions, RowKey};
use crate::model::input::Query;
use crate::model::paper::Paper;
use crate::model::scene::{Table, Tone};
use crate::runs::run::{Position, Run};

const LONGEST: usize = 200;
/// Lines above the table, or numbers before a row, that may be its heads.
const MOST_HEADS: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct DistanceCell {
    /// How many text symbols have been read. It comes first, so that cells sort as the search fills them.
    pub column: usize,
    pub row: usize,
    pub expected: i64,
}

pub struct DistanceVerdict {
    pub run: Arc<Run>,
    table: Table,
    /// Follows "read as".
    pub how: &'static str,
    /// Each with what the student has there, in the order of the search.
    pub wrong: Vec<(DistanceCell, i64)>,
}

/// The numbers of each line that has any. Labels and `∞` are passed over.
fn numbers_by_line(typed: &str) -> Vec<Vec<i64>> {
    let numbers = |line: &str| {
        let words = line.split(|letter: char| letter.is_whitespace() || ",;:|&[](){}\\".contains(letter));
        Vec::from_iter(words.filter_map(|word| word.parse().ok()))
    };
    let lines = typed.replace("],", "\n");
    lines.split(['\n', '\r', ';', '/']).map(|line| numbers(&plain(line))).filter(|line| !line.is_empty()).collect()
}

/// Lays the lines over the right ones from the bottom right corner. `None` if they have another shape.
fn wrong_cells(given: &[Vec<i64>], right: &[Vec<DistanceCell>]) -> Option<Vec<(DistanceCell, i64)>> {
    let is_needed = |cell: &&DistanceCell| cell.row > 0 && cell.column > 0;
    let right = Vec::from_iter(right.iter().filter(|line| !line.is_empty()));
    let needed = right.iter().filter(|line| line.iter().any(|cell| is_needed(&cell))).count();
    if !(needed..=right.len() + MOST_HEADS).contains(&given.len()) {
        return None;
    }
    let mut wrong = Vec::new();
    for (given, right) in given.iter().rev().zip(right.into_iter().rev()) {
        let needed = right.iter().filter(|cell| is_needed(cell)).count();
        if !(needed..=right.len() + MOST_HEADS).contains(&given.len()) {
            return None;
        }
        let pairs = right.iter().copied().rev().zip(given.iter().copied().rev());
        wrong.extend(pairs.filter(|(cell, given)| cell.expected != *given));
    }
    wrong.sort_unstable();
    Some(wrong)
}

impl DistanceVerdict {
    pub fn new(algorithm: Algorithm, query: Query, typed: &str) -> Result<Self> {
        let query = Query { options: query.options.clone().all(), ..query };
        let run = Run::new(algorithm, query, DisplayOptions::USUAL)?;
        let (m, n) = (run.input.pattern().len(), run.input.text.len());
        if !(1..=LONGEST).contains(&n) || m > LONGEST {
            let cause = format!("this table needs a pattern and a text of 1 to {LONGEST} symbols each");
            return Err(Error::new(cause, "give them with -p and -t"));
        }
        while run.work(u64::MAX) {}
        let table = run.table(RowKey::Prefix(0));
        let cell = |row, column: usize| {
            Some(DistanceCell { row, column, expected: table.row(RowKey::Prefix(row)).values[column].number()? })
        };
        let rows = Vec::from_iter((0..=m).map(|row| Vec::from_iter((0..=n).filter_map(|column| cell(row, column)))));
        let columns = Vec::from_iter((0..=n).map(|column| Vec::from_iter((0..=m).filter_map(|row| cell(row, column)))));
        let given = numbers_by_line(typed);
        let mut layouts =
            vec![(&rows[..], "a row for each prefix of the pattern"), (&columns, "a row for each text symbol")];
        layouts.extend((given.len() == 1).then_some((&rows[m..], "the last row alone")));
        let readings = layouts.into_iter().filter_map(|(right, how)| Some((wrong_cells(&given, right)?, how)));
        let (wrong, how) = readings.min_by_key(|(wrong, _)| wrong.len()).ok_or_else(|| {
            let remedy =
                format!("give {} of {}, one a line, or the last row alone", count(m, "row"), count(n, "number"));
            Error::new("the table of distances for this pattern and text has another shape", remedy)
        })?;
        Ok(Self { run: Arc::new(run), table, how, wrong })
    }

    pub fn is_right(&self) -> bool {
        self.wrong.is_empty()
    }

    /// The step that fills this cell.
    fn position(&self, DistanceCell { row, column, .. }: DistanceCell) -> Position {
        let name = match (row, column) {
            (_, 0) => "start".into(),
            (0, _) => format!("attempt {column}"),
            _ => format!("attempt {column} comparison {row}"),
        };
        self.run.find(&name).expect("the search fills every cell")
    }

    pub fn write(&self, paper: &mut dyn Paper) -> Fallible {
        let Some(&(first, given)) = self.wrong.first() else {
            return paper.paragraph(&format!("✓ Right. It was read as the table of distances, with {}.", self.how));
        };
        let place = match first.column {
            0 => "left of the text".into(),
            column => format!("under position {}", column - 1),
        };
        paper.paragraph(&format!(
            "✗ The table has {}. It was read with {}. The first that the search fills is in row {}, {place}. You have \
             {given} there, and it should be {}.",
            count(self.wrong.len(), "wrong cell"),
            self.how,
            first.row,
            first.expected
        ))?;
        match first.column {
            0 => paper.paragraph("Before any text, each symbol of the prefix is missing. So row j has j.")?,
            _ => paper.paragraph(&self.run.scene(self.position(first)).why)?,
        }
        let mut table = self.table.clone();
        self.wrong.iter().for_each(|(cell, _)| table.tone(RowKey::Prefix(cell.row), cell.column, Tone::Lit));
        paper.heading("The right table · [ ] where yours differs")?;
        paper.table(&table)
    }
}
