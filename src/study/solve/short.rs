//! A student's first problem on an algorithm, which takes about eight moves.
//!
//! A seed must always give the same problem, so what is drawn here, and in which order, may not change.

use std::cmp::Reverse;

use super::inputs::{Recipe, merit};
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::{InputKind, Sample};
use crate::runs::run::Run;

const MOVES: usize = 8;
/// A problem with so many moves more or fewer is as good.
const LEEWAY: usize = 1;

pub fn candidate(recipe: &Recipe, random: &mut Random) -> Result<Run> {
    let sample = shortened(recipe.sample(random), recipe.inputs, random);
    Run::finished(recipe.algorithm, sample.query(), &recipe.display)
}

/// The greatest is the best.
pub fn worth(run: &Run, moves: usize) -> impl Ord + use<> {
    let (has_match, _, variety) = merit(run);
    (has_match, is_worth_doing(run), Reverse(moves.abs_diff(MOVES).max(LEEWAY)), variety)
}

/// A pattern of two symbols has no border to speak of, and one attempt has no shift.
fn is_worth_doing(run: &Run) -> bool {
    if run.card().shape.is_of_an_index() {
        return run.input.text.len() >= 3 && run.input.text.distinct().len() >= 2;
    }
    run.input.pattern().len() >= 3 && run.alignments().len() != 1
}

/// The pattern is cut to a few symbols, and the text to a few more that end with it.
fn shortened(mut sample: Sample, inputs: InputKind, random: &mut Random) -> Sample {
    match inputs {
        InputKind::Grid => sample.text = joined(sample.text.lines().take(2), "\n"),
        InputKind::Words => {
            let words = Vec::from_iter(sample.text.split(' ').take(3 + random.below(3)));
            (sample.pattern, sample.text) = (words[random.below(words.len())].into(), words.join(" "));
        }
        _ => {
            sample.pattern.truncate(2 + random.below(3));
            sample.also.truncate(1);
            sample.also.iter_mut().for_each(|pattern| pattern.truncate(2));
            sample.also.retain(|pattern| *pattern != sample.pattern);
            let lead = 1 + random.below(5);
            let start = random.below(sample.text.len().saturating_sub(lead) + 1);
            sample.text = sample.text.chars().skip(start).take(lead).chain(sample.pattern.chars()).collect();
        }
    }
    sample
}
