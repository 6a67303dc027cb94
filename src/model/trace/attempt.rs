//! The steps of one attempt, gathered.

use super::{Action, Comparison, Counts, Hit};
use crate::model::trace::Descent;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Attempt {
    /// Counted from 1; 0 before the first attempt.
    pub number: u64,
    pub at: usize,
    /// How many symbols at the pattern's start matched without being compared.
    pub known: usize,
    pub comparisons: Vec<Comparison>,
    /// In place of those, for a search down an index.
    pub descents: Vec<Descent>,
    pub hash: Option<u128>,
    /// The hashes agreed, but the symbols do not.
    pub spurious: bool,
    /// The latest match reported.
    pub found: Option<Hit>,
    pub shift: Option<usize>,
    spurious_before: u64,
}

impl Attempt {
    /// Takes in one more step. An alignment starts the record afresh.
    pub(super) fn absorb(&mut self, counts: &Counts, action: Action) {
        match action {
            Action::Align { at, known } => {
                let mut comparisons = std::mem::take(&mut self.comparisons);
                comparisons.clear();
                *self = Self {
                    number: counts.attempts,
                    at,
                    known,
                    comparisons,
                    spurious_before: counts.spurious,
                    ..Self::default()
                };
            }
            Action::Column(at) | Action::Block(at) => self.absorb(counts, Action::Align { at, known: 0 }),
            Action::Enter => self.number = counts.attempts,
            Action::Descend(descent) => self.descents.push(descent),
            Action::Compare(comparison) => self.comparisons.push(comparison),
            Action::Hash { value, .. } => self.hash = Some(value),
            Action::Match(hit) => self.found = Some(hit),
            Action::Shift(by) => self.shift = Some(by),
            Action::Start | Action::TestLanes | Action::Other | Action::End => {}
        }
        self.spurious = counts.spurious > self.spurious_before;
    }

    /// A loop may test one pair twice in a row, but a student makes that comparison once.
    pub fn pairs(&self) -> Vec<Comparison> {
        self.comparisons.chunk_by(|a, b| a == b).map(|same| same[0]).collect()
    }

    /// Where a match of this `length` would be, if it found one.
    pub fn as_hit(&self, length: usize) -> Hit {
        Hit::exact(self.at, length)
    }

    /// The comparisons that it is charged with.
    pub fn cost(&self) -> usize {
        self.comparisons.len() + self.descents.len()
    }

    /// With those that were known.
    pub fn matched(&self) -> usize {
        let equal = self.pairs().iter().filter(|pair| pair.equal).count();
        self.known + equal + self.descents.iter().filter(|descent| descent.goes_on).count()
    }

    pub fn has_failed(&self) -> bool {
        self.mismatch().is_some() || self.descents.last().is_some_and(|descent| !descent.goes_on)
    }

    pub fn mismatch(&self) -> Option<Comparison> {
        self.comparisons.last().copied().filter(|comparison| !comparison.equal)
    }
}
