//! Generated inputs that are all about as hard, so that each student of a class can have their own.
//!
//! A paper must always give a student the same input, so what is drawn here, and in which order, may not change.

use itertools::Itertools;

use super::inputs::{CANDIDATES, Recipe, merit};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::SearchShape;
use crate::runs::run::Run;

/// An input is taken at once if it is no further than this from the model.
const NEAR_ENOUGH: usize = 2;
const MOST_TRIES: usize = 100;
/// Outweighs all else.
const UNFIT: usize = 1_000;

/// What a run asks of someone who makes it by hand.
#[derive(Debug, Clone, Copy)]
pub struct Difficulty {
    has_match: bool,
    is_short: bool,
    /// How much of its algorithm it shows.
    variety: usize,
    /// The entries of its tables, or the nodes of its tree.
    prepared: usize,
    /// Its attempts, or the symbols that a machine reads.
    steps: usize,
    comparisons: usize,
}

impl Difficulty {
    fn of(run: &Run) -> Self {
        let (context, counts) = (run.plain_context(), run.engine.progress().counts);
        let (has_match, is_short, variety) = merit(run);
        let rows = run.engine.tables(&context).into_iter().flat_map(|table| table.rows);
        let entries = rows.filter_map(|row| row.numbers()).map(|row| row.len()).sum::<usize>();
        let nodes = run.engine.graph(&context).map_or(0, |graph| graph.nodes);
        let steps = if run.card().shape == SearchShape::Reads { counts.comparisons } else { counts.attempts } as usize;
        let prepared = if entries > 0 { entries } else { nodes.max(context.m()) };
        Self { has_match, is_short, variety, prepared, steps, comparisons: counts.comparisons as usize }
    }

    fn distance_from(self, model: Self) -> usize {
        let is_unfit = model.has_match && !self.has_match || model.is_short && !self.is_short;
        // A difference counts by its share of the whole, in tenths.
        let apart = |own: usize, wanted: usize| (10 * own.abs_diff(wanted)).div_ceil(wanted.max(5));
        let size = apart(self.prepared, model.prepared) + apart(self.steps, model.steps);
        usize::from(is_unfit) * UNFIT
            + size
            + apart(self.comparisons, model.comparisons) / 2
            + model.variety.saturating_sub(self.variety) / 2
    }
}

impl Recipe {
    /// That of a good input, but not of the best, since the best has few that are like it.
    pub fn model(&self, random: &mut Random) -> Result<Difficulty> {
        let all: Vec<_> =
            (0..CANDIDATES).map(|_| self.candidate(random).map(|run| Difficulty::of(&run))).try_collect()?;
        let mut good = all.iter().copied().max_set_by_key(|it| (it.has_match, it.is_short));
        good.sort_by_key(|it| it.variety);
        let richest = &good[good.len() * 3 / 4..];
        let spread = |model: &&Difficulty| good.iter().map(|it| it.distance_from(**model)).sum::<usize>();
        Ok(*richest.iter().min_by_key(spread).expect("there are candidates"))
    }

    pub fn run_like(&self, model: Difficulty, random: &mut Random) -> Result<Run> {
        let mut with_distance = || self.candidate(random).map(|run| (Difficulty::of(&run).distance_from(model), run));
        let mut nearest = with_distance()?;
        for _ in 1..MOST_TRIES {
            if nearest.0 <= NEAR_ENOUGH {
                break;
            }
            nearest = std::cmp::min_by_key(nearest, with_distance()?, |(distance, _)| *distance);
        }
        Ok(nearest.1)
    }
}
