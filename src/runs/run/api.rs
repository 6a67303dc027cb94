//! Running an algorithm from another program.

use std::sync::Arc;

use super::Run;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::DisplayOptions;
use crate::model::input::{Options, Query};
use crate::model::scene::Match;
use crate::model::text::Text;
use crate::model::trace::{Counts, Hit, MORE};

/// What a search found, and what it cost.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// In the order in which the algorithm reports them.
    pub matches: Vec<Match>,
    /// The totals of the whole run.
    pub counts: Counts,
}

impl Algorithm {
    /// Searches `text` for the `patterns`, of which most algorithms take exactly one.
    ///
    /// # Errors
    ///
    /// If a pattern is empty, a switch does not apply, or the input is outside the algorithm's limits.
    pub fn search(self, patterns: &[&str], text: &Arc<Text>, options: &Options) -> Result<Outcome> {
        let run = self.run(patterns, text, options)?;
        let mut matches = Vec::new();
        let counts = run.sweep(&mut |hit| matches.push(run.engine.locate(hit)));
        Ok(Outcome { matches, counts })
    }

    /// As [`search`](Self::search), without keeping the matches.
    ///
    /// # Errors
    ///
    /// As for [`search`](Self::search).
    pub fn count(self, patterns: &[&str], text: &Arc<Text>, options: &Options) -> Result<Counts> {
        Ok(self.run(patterns, text, options)?.sweep(&mut |_| {}))
    }

    fn run(self, patterns: &[&str], text: &Arc<Text>, options: &Options) -> Result<Run> {
        Self::check_switches(&[self], &options.switches)?;
        let query = Query {
            patterns: patterns.iter().map(Into::into).collect(),
            text: Arc::clone(text),
            options: options.clone(),
        };
        Run::new(self, query, DisplayOptions::USUAL)
    }
}

impl Run {
    /// Runs to the end at full speed, keeping nothing.
    pub fn sweep(&self, on_match: &mut dyn FnMut(Hit)) -> Counts {
        self.engine.sweep(on_match, &mut |_| MORE).counts
    }
}
