//! Algorithms side by side: a race on one input, and experiments on many.

mod clock;
mod corpus;
mod experiment;
mod race;

pub use clock::Timing;
pub use corpus::Corpus;
pub use experiment::{Axis, Experiment, Measure, Measurement, Searches, Series};
pub use race::Race;

use crate::algorithms::catalog::Algorithm;

/// The `chosen` algorithms, or else one of each family.
pub fn or_family_leaders(chosen: &[Algorithm]) -> Vec<Algorithm> {
    if chosen.is_empty() { Algorithm::all().filter(|it| it.card().leads_family).collect() } else { chosen.to_vec() }
}
