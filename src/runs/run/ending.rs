//! The end of a run: what was found, and what it cost beside the naive search.

use std::fmt;

use super::Run;
use crate::base::english::{count, grouped, some_of};
use crate::model::card::{SearchShape, Subject};
use crate::model::scene::Context;
use crate::model::trace::{Counts, Tally, Trace};

/// The naive search is given this many steps, or twice the run's own if that is more.
const BASELINE_BUDGET: u64 = 20_000_000;

/// The naive search's comparisons on the same input.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Baseline {
    Exactly(u64),
    MoreThan(u64),
}

impl fmt::Display for Baseline {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Exactly(comparisons) => out.write_str(&grouped(comparisons)),
            Self::MoreThan(comparisons) => write!(out, "more than {}", grouped(comparisons)),
        }
    }
}

impl Run {
    pub(super) fn extend_baseline(&self, steps: u64) -> bool {
        let own = self.engine.progress();
        let budget = BASELINE_BUDGET.max(2 * own.counts.steps());
        let left = budget.saturating_sub(self.baselines.iter().map(|it| it.progress().counts.steps()).sum());
        let Some(open) = self.baselines.iter().find(|it| !it.progress().finished) else { return false };
        if left > 0 {
            open.extend(steps.min(left));
        }
        left > 0
    }

    pub fn baseline(&self) -> Option<Baseline> {
        let own = self.card().is_baseline.then(|| self.engine.progress());
        let progress: Vec<_> = self.baselines.iter().map(Trace::progress).chain(own).collect();
        let comparisons: u64 = progress.iter().map(|it| it.counts.comparisons).sum();
        match progress.as_slice() {
            [] => None,
            all if all.iter().all(|it| it.finished) => Some(Baseline::Exactly(comparisons)),
            _ => Some(Baseline::MoreThan(comparisons.saturating_sub(1))),
        }
    }

    pub fn baseline_curve(&self, points: usize) -> Option<Vec<(usize, u64)>> {
        if let [only] = self.baselines.as_slice() { Some(only.curve(points)) } else { None }
    }

    /// The counts that mean something for this algorithm, as `comparisons 12`.
    pub fn headline(&self, of: &Counts) -> Vec<String> {
        let mut counts = vec![("comparisons", of.comparisons), ("attempts", of.attempts), ("matches", of.matches)];
        let tallies = self.card().tallies.iter().filter(|&&tally| tally != Tally::Restarts || of.restarts > 0);
        counts.extend(tallies.map(|&tally| (tally.into(), of.tally(tally))));
        counts.push(("preprocessing", of.preprocessing));
        counts.into_iter().map(|(name, number)| format!("{name} {}", grouped(number))).collect()
    }

    pub(super) fn ending(&self, context: &Context) -> String {
        let counts = self.engine.progress().counts;
        format!("{} {}", self.findings(&counts, context), self.cost(&counts))
    }

    fn findings(&self, counts: &Counts, context: &Context) -> String {
        let hits = self.engine.match_map().first;
        let places =
            some_of(hits.iter().map(|&hit| self.engine.locate(hit).shown(context)), counts.matches as usize, 5);
        let allows_errors = self.card().shape == SearchShape::Fills;
        let at = match self.card().subject {
            Subject::Words => "at word",
            _ if allows_errors => "ending at",
            _ => "at",
        };
        let unit = self.card().subject.unit();
        let from = match self.input.options.from {
            0 => String::new(),
            from => format!(" from {unit} {} on", context.index(from)),
        };
        match counts.matches {
            0 if context.n() == 0 => "No match: the text is empty.".into(),
            0 if !allows_errors && self.input.patterns.iter().all(|it| it.len() > context.n()) => {
                "No match: the pattern is longer than the text.".into()
            }
            0 => format!("No match{from}."),
            _ if !self.input.options.all && self.card().subject.takes_a_set() => format!(
                "First match{from} {at} {places}. The search stops there; with --all it finds every match of every pattern."
            ),
            _ if !self.input.options.all => format!("First match{from} {at} {places}."),
            matches => format!("{}{from}, {at} {places}.", count(matches, "match")),
        }
    }

    fn cost(&self, counts: &Counts) -> String {
        let mut cost = format!("The search made {}", count(counts.comparisons, "comparison"));
        if counts.hash_checks > 0 {
            cost +=
                &format!(" and {} ({} spurious)", count(counts.hash_checks, "hash check"), grouped(counts.spurious));
        } else if counts.vector_tests > 0 {
            cost += &format!(" and {}", count(counts.vector_tests, "vector test"));
        } else if self.card().is_scanning() {
            cost += &format!(" in {}", count(counts.attempts, "attempt"));
        }
        let each = if self.baselines.len() > 1 { ", run once for each pattern," } else { "" };
        if self.card().is_baseline
            && let Some(bound) = self.card().bound(&self.input.options)
        {
            let most = bound.value(self.input.pattern().len(), self.input.text.len());
            return format!("{cost}. At worst, with these lengths, it would make {bound} = {}.", grouped(most));
        }
        if let Some(scan) = self.engine.word_scan(&self.context()) {
            let payoff = payoff(counts, Baseline::Exactly(scan));
            return format!("{cost}. Comparing the pattern with each word in turn takes {}. {payoff}", grouped(scan));
        }
        match self.baseline() {
            None => cost + ".",
            Some(baseline) if self.card().shape.is_of_an_index() => {
                format!("{cost}. The naive search makes {baseline}. {}", payoff(counts, baseline))
            }
            Some(baseline) => format!("{cost}. The naive search{each} makes {baseline}."),
        }
    }
}

fn payoff(counts: &Counts, baseline: Baseline) -> String {
    let built = format!(
        "Building took {}, and {} to memory",
        count(counts.preprocessing, "comparison"),
        count(counts.table_writes, "write")
    );
    let (scan, bound) = match baseline {
        Baseline::Exactly(scan) => (scan, ""),
        Baseline::MoreThan(scan) => (scan, "at most "),
    };
    match scan.saturating_sub(counts.comparisons) {
        0 => format!("{built}. A search like this one saves nothing."),
        saved => format!(
            "{built}. That much is saved after {bound}{} like this one.",
            count(counts.build_work().div_ceil(saved).max(1), "search")
        ),
    }
}
