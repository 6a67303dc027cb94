//! What a question practises.

use crate::algorithms::catalog::Algorithm;
use crate::model::card::Kind;

/// One kind of question on one algorithm.
#[derive(Debug, Clone, Copy)]
pub struct Skill {
    pub algorithm: Algorithm,
    pub kind: Kind,
    /// How often it is asked, beside the other skills of a quiz.
    pub weight: usize,
}

impl Skill {
    /// One for each of these kinds, of which the first is the main one. The next shift is asked most.
    pub fn weighed(algorithm: Algorithm, kinds: &[Kind]) -> Vec<Self> {
        let skill = |(rank, &kind): (usize, &Kind)| {
            let weight = match (kind, rank) {
                (Kind::NextShift, _) => 6,
                (_, 0) => 2,
                _ => 1,
            };
            Self { algorithm, kind, weight }
        };
        kinds.iter().enumerate().map(skill).collect()
    }
}
