//! What the suffixes that are neighbours in a suffix array have in common.

use std::sync::Arc;

use itertools::Itertools;

use crate::base::error::Result;
use crate::model::trace::{Action, Goal};
use crate::runs::run::{Position, Run};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::letters::Letters;
use crate::study::task::response::Response;
use crate::study::task::working::{self, LCP, SUFFIX};

pub struct SortedSuffixes {
    pub text: Letters,
    pub starts: Vec<usize>,
    pub lcp: Vec<usize>,
    run: Arc<Run>,
}

impl SortedSuffixes {
    pub fn of(text: &Letters) -> Result<Self> {
        let run = working::search("suffix-array", &text[..1], text)?;
        Ok(Self { text: text.clone(), starts: working::row(&run, SUFFIX), lcp: working::row(&run, LCP), run })
    }

    /// What a row shares with the one above it.
    pub fn shared(&self, row: usize) -> &[String] {
        &self.text[self.starts[row]..][..self.lcp[row]]
    }

    /// Of the rows that `counts`, those that share the most with the row above. Empty if none shares anything.
    pub fn best_rows(&self, counts: impl Fn(usize) -> bool) -> Vec<usize> {
        let rows = (1..self.starts.len()).filter(|&row| self.lcp[row] > 0 && counts(row));
        rows.max_set_by_key(|&row| self.lcp[row])
    }

    pub fn answers(&self, rows: &[usize]) -> Vec<Response> {
        if rows.is_empty() {
            vec![Response::None]
        } else {
            rows.iter().map(|&row| Response::text(self.shared(row))).unique_by(Response::to_string).collect()
        }
    }

    pub fn with_every_lcp_lit(&self, words: String) -> Exhibit {
        Exhibit::new(&self.run, working::built(&self.run), words).lighting(LCP, 0..self.lcp.len())
    }

    /// The search for what this row shares, at the step that comes to that row.
    pub fn at_row(&self, row: usize, words: String) -> Result<Exhibit> {
        let run = working::search("suffix-array", self.shared(row), &self.text)?;
        let mut steps = (1..).map_while(|number| run.reach(Goal::Match(number)));
        let step =
            steps.find(|&step| matches!(run.engine.action(step).0, Action::Match(hit) if hit.at == self.starts[row]));
        Ok(Exhibit::new(&run, step.map_or(working::end(&run), Position::Search), words).lighting(LCP, [row]))
    }
}
