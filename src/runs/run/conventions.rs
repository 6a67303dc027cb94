//! One pattern's KMP table in every convention.

use super::Run;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Fallible, Result};
use crate::model::card::{DisplayOptions, RowKey};
use crate::model::input::{Options, Query};
use crate::model::paper::Paper;
use crate::model::scene::{Row, Table, Value};

pub struct Conventions {
    /// Each algorithm's own table, or why this pattern has none.
    pub tables: Vec<(Algorithm, Result<Table>)>,
}

impl Conventions {
    /// Each in its own words, under the tables.
    pub fn write(&self, paper: &mut dyn Paper) -> Fallible {
        let table = self.lined_up();
        paper.title(&table.name)?;
        paper.table(&table)?;
        for (algorithm, table) in &self.tables {
            let missing = table
                .as_ref()
                .err()
                .map_or(String::new(), |error| format!(" There is none for this pattern: {}.", error.cause()));
            paper.paragraph(&format!(
                "{algorithm}: {}{missing}",
                algorithm.card().from_prefix.as_deref().unwrap_or_default()
            ))?;
        }
        Ok(())
    }

    pub fn of(query: &Query) -> Self {
        let options = Options { ignore_case: query.options.ignore_case, ..Options::default() };
        let query = Query { patterns: query.patterns.clone(), text: query.text.start(0).into(), options };
        let table = |algorithm| {
            let run = Run::new(algorithm, query.clone(), DisplayOptions::USUAL)?;
            Ok(run.engine.tables(&run.context()).remove(0))
        };
        Self {
            tables: Algorithm::all().filter(|it| it.card().from_prefix.is_some()).map(|it| (it, table(it))).collect(),
        }
    }

    /// All their rows under one ruler, from −1 to m.
    pub fn lined_up(&self) -> Table {
        let mut rows: Vec<Row> = Vec::new();
        for (algorithm, table) in &self.tables {
            let Ok(table) = table else { continue };
            let indent = table.columns[0].number().map_or(0, |first| first + 1) as usize;
            let lined_up = |row: &Row, label: String| {
                let values = std::iter::repeat_n(Value::Blank, indent).chain(row.values.iter().cloned());
                Row { label, values: values.collect(), ..row.clone() }
            };
            if rows.is_empty() {
                let pattern = table.row(RowKey::PATTERN);
                rows.push(lined_up(pattern, pattern.label.clone()));
            }
            rows.extend(table.rows_to_work_out().map(|(row, _)| lined_up(row, format!("{algorithm} {}", row.label))));
        }
        let width = rows.iter().map(|row| row.values.len()).max().unwrap_or(0) as isize;
        Table::new("One pattern, six tables", "j", -1..width - 1, rows)
    }
}
