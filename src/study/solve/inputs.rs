//! Generated inputs: short enough to work through by hand, and with something to show.
//!
//! A seed must always give the same problem, so what is drawn here, and in which order, may not change.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::{DisplayOptions, InputKind, Sample};
use crate::model::input::{Modulus, Options, Query, Switches};
use crate::runs::run::Run;
use crate::study::quiz::{Level, text_for};

pub(super) const CANDIDATES: usize = 60;
/// A longer search is cut short, or passed over.
const MOST_ATTEMPTS: usize = 8;
const MOST_COMPARISONS: usize = 20;
const MOST_NODES: usize = 14;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ProblemLength {
    Usual,
    /// For a first try.
    Short,
}

/// What kind of input to make.
#[derive(Clone)]
pub struct Recipe {
    pub algorithm: Algorithm,
    pub inputs: InputKind,
    pub length: ProblemLength,
    /// Its switches are set over those of the input.
    pub options: Options,
    pub display: DisplayOptions,
}

impl Recipe {
    pub fn new(algorithm: Algorithm, display: &DisplayOptions) -> Self {
        Self {
            algorithm,
            inputs: algorithm.card().quiz.inputs,
            length: ProblemLength::Usual,
            options: Options::default(),
            display: display.clone(),
        }
    }

    /// For another input like that of this run.
    pub fn like(run: &Run) -> Self {
        let switches =
            Switches::default().overlaid(&run.query.options.switches, |it| run.card().switches.contains(&it));
        // These could refuse a generated input, or make its numbers too large.
        let switches = Switches {
            values: None,
            seed: None,
            modulus: switches.modulus.filter(|it| matches!(it, Modulus::Fixed(_))),
            ..switches
        };
        let options = Options { all: run.query.options.all, switches, ..Options::default() };
        Self { options, ..Self::new(run.algorithm, &run.display) }
    }

    /// The best of some random inputs, made to its end.
    pub fn run(&self, random: &mut Random) -> Result<Run> {
        let candidates = (0..CANDIDATES).map(|_| self.candidate(random));
        Ok(best(candidates.collect::<Result<_>>()?))
    }

    pub(super) fn candidate(&self, random: &mut Random) -> Result<Run> {
        self.cut_short(self.sample(random))
    }

    pub(super) fn sample(&self, random: &mut Random) -> Sample {
        let wanted = &self.algorithm.card().quiz.problems;
        let mut sample = self.inputs.sample(Level::TableShown, wanted.brief, random);
        if self.inputs == InputKind::Grid {
            // A random block is hardly ever in the grid.
            let left = 1 + random.below(3);
            sample.pattern = joined(sample.text.lines().take(2).map(|row| &row[left..left + 2]), "\n");
        }
        if self.inputs == InputKind::Words {
            let mut seen = BTreeSet::new();
            sample.text = joined(sample.text.split(' ').filter(|&word| seen.insert(word)), " ");
        }
        let mut seen = BTreeSet::from([sample.pattern.clone()]);
        sample.also.retain(|pattern| seen.insert(pattern.clone()));
        let switches = sample.switches.overlaid(&self.options.switches, |_| true);
        Sample { all: self.options.all || wanted.all, switches, ..sample }
    }

    /// A scan's text ends soon after its first match, or with its last attempt that is still asked.
    fn cut_short(&self, mut sample: Sample) -> Result<Run> {
        let whole = Run::finished(self.algorithm, sample.query(), &self.display)?;
        let attempts = whole.alignments();
        let Some(last) = attempts.iter().take(MOST_ATTEMPTS).next_back() else {
            return Ok(whole);
        };
        let after = if sample.all { 0 } else { 2 };
        sample.text.truncate(last.at + sample.pattern.len() + after);
        Run::finished(self.algorithm, sample.query(), &self.display)
    }
}

/// Of those that are as good, the first.
fn best(mut runs: Vec<Run>) -> Run {
    let merits = Vec::from_iter(runs.iter().map(merit));
    runs.swap_remove(merits.iter().position(|merit| Some(merit) == merits.iter().max()).unwrap_or(0))
}

/// A run should find a match, be short, and show each thing that its algorithm can do.
pub(super) fn merit(run: &Run) -> (bool, bool, usize) {
    let (attempts, counts) = (run.attempts(), run.engine.progress().counts);
    let is_short = attempts.len() <= MOST_ATTEMPTS + 2 && counts.comparisons as usize <= MOST_COMPARISONS;
    let shifts = BTreeSet::from_iter(attempts.iter().filter_map(|attempt| attempt.shift));
    let partial = attempts.iter().filter(|it| it.has_failed() && it.matched() > it.known);
    let keeps = attempts.iter().filter(|attempt| attempt.known > 0);
    let nodes = match run.engine.graph(&run.context()) {
        Some(graph) if run.card().shape.is_of_an_index() => graph.nodes,
        _ => 0,
    };
    let prepared = if run.card().shape.is_of_an_index() {
        run.input.text.distinct()
    } else {
        run.input.alphabet.sorted(run.input.pattern().iter().copied())
    };
    let shown = [
        2 * prepared.len().min(3),
        attempts.len().min(5),
        2 * shifts.len().min(3),
        partial.count().min(2),
        2 * keeps.count().min(2),
        3 * counts.spurious.min(1) as usize,
        counts.matches.min(2) as usize,
        if nodes <= MOST_NODES { nodes.min(MOST_NODES - 2) } else { 0 },
    ];
    let is_long_enough = run.input.pattern().len() >= run.card().quiz.problems.shortest;
    (counts.matches > 0, is_long_enough && (is_short || !run.card().is_scanning()), shown.into_iter().sum())
}

/// A run on the student's own patterns, with a text that is made for them.
pub fn completed(algorithm: Algorithm, query: &Query, display: &DisplayOptions, seed: u64) -> Result<Run> {
    let mut random = Random::new(seed, 0);
    let with_text =
        |_| Run::finished(algorithm, Query { text: Arc::new(text_for(query, &mut random)), ..query.clone() }, display);
    Ok(best((0..CANDIDATES).map(with_text).collect::<Result<_>>()?))
}
