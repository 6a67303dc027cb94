//! A worked example, in a form that a test can write down as a book does.

use textwrap::dedent;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::model::card::DisplayOptions;
use crate::model::input::{Options, Query};
use crate::model::scene::{Match, Value};
use crate::model::trace::Attempt;
use crate::runs::run::Run;

pub struct Example {
    pub run: Run,
}

impl Example {
    /// The search for the first match, by the algorithm's usual rule.
    pub fn new(id: &str, pattern: &str, text: &str) -> Self {
        Self::with(id, &[pattern], text, Options::default())
    }

    pub fn with(id: &str, patterns: &[&str], text: &str, options: Options) -> Self {
        let query = Query { patterns: patterns.iter().map(Into::into).collect(), ..Query::typed("", text, options) };
        Self { run: Run::finished(Algorithm::find(id).unwrap(), query, DisplayOptions::USUAL).unwrap() }
    }

    /// The cells of the row with this name, with spaces between them.
    pub fn row(&self, name: &str) -> String {
        let tables = self.run.engine.tables(&self.run.context());
        let row = tables.iter().flat_map(|table| &table.rows).find(|row| row.name == name).unwrap();
        joined(row.values.iter().map(Value::spelled), " ")
    }

    pub fn hashes(&self) -> Vec<u128> {
        self.run.attempts().iter().filter_map(|attempt| attempt.hash).collect()
    }

    pub fn matches(&self) -> Vec<Match> {
        let mut matches = Vec::new();
        self.run.sweep(&mut |hit| matches.push(self.run.engine.locate(hit)));
        matches
    }

    /// The picture is the text, and under it a line for each attempt. For each index of the pattern,
    /// `=` is equal, `x` a mismatch, `-` known without comparing, and `.` not compared.
    #[track_caller]
    pub fn assert_attempts(&self, picture: &str) {
        let mut lines = vec![self.run.input.text.spelled()];
        lines.extend(self.run.attempts().iter().map(|attempt| self.line(attempt)));
        assert_eq!(lines, Vec::from_iter(dedent(picture).trim().lines()));
    }

    fn line(&self, attempt: &Attempt) -> String {
        let mark = |j| match attempt.comparisons.iter().find(|comparison| comparison.pattern == j) {
            Some(comparison) if comparison.equal => '=',
            Some(_) => 'x',
            None if j < attempt.known => '-',
            None => '.',
        };
        " ".repeat(attempt.at) + &String::from_iter((0..self.run.input.pattern().len()).map(mark))
    }
}
