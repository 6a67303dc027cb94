//! The good-suffix table: for a mismatch at index j, the shortest shift after which the pattern agrees
//! with the suffix that matched. The strong rule also wants another symbol under the mismatch.
//!
//! ```text
//! the suffix occurs again          a prefix of the pattern is a suffix of it
//!
//! pattern   c a b d a b            pattern   b c d a b
//! mismatch        ^                mismatch      ^
//! shift 3         c a b d a b      shift 4           b c d a b
//! ```
//!
//! Source: Gusfield, Algorithms on Strings, Trees, and Sequences, which gets both cases from the Z
//! values of the reversed pattern in O(m). We depart from it in that its two tables hold indexes, and
//! our one table holds the shifts.

use crate::algorithms::scans::z::z_box::z_values;
use crate::model::input::GoodSuffixRule;
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

pub struct GoodSuffix {
    pub rule: GoodSuffixRule,
    pub shift: Vec<usize>,
    /// The smallest shift after which the pattern agrees with itself.
    pub period: usize,
    /// For each shift from 0 to m, as in [`Overlap`].
    pub agree: Vec<usize>,
}

/// A copy of the pattern shifted by `by` agrees with the pattern's last `agree` symbols.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Overlap {
    pub by: usize,
    pub agree: usize,
}

impl GoodSuffix {
    /// What the weak rule gives after a mismatch at `j`, whichever rule is in force.
    pub fn weak_shift(&self, j: usize) -> usize {
        let m = self.shift.len();
        (1..m).find(|&s| self.agree[s] >= (m - 1 - j).min(m - s)).unwrap_or(m)
    }

    /// Gusfield's N: for each index, the length of the longest suffix of the pattern that ends there.
    pub fn suffix_lengths(&self) -> Vec<usize> {
        self.agree[..self.shift.len()].iter().rev().copied().collect()
    }

    /// Gusfield's L′, or by the weak rule his L: for the suffix from each index, the length of the longest proper
    /// prefix that ends in a copy of it. 0 if there is no copy.
    pub fn copy_ends(&self) -> Vec<usize> {
        let m = self.shift.len();
        let mut ends = vec![0; m];
        for (length, end) in self.suffix_lengths().into_iter().zip(1..m).filter(|&(length, _)| length > 0) {
            ends[m - length] = end;
        }
        if self.rule == GoodSuffixRule::Weak {
            (1..m).for_each(|i| ends[i] = ends[i].max(ends[i - 1]));
        }
        ends
    }

    /// Gusfield's l′: for the suffix from each index, the length of its longest suffix that is a prefix of the pattern.
    pub fn prefix_lengths(&self) -> Vec<usize> {
        let m = self.shift.len();
        let mut lengths = vec![0; m + 1];
        (0..m).rev().for_each(|i| lengths[i] = if i + self.agree[i] == m { m - i } else { lengths[i + 1] });
        lengths.truncate(m);
        lengths
    }

    pub fn build<Step: From<Overlap>>(pattern: &[Symbol], rule: GoodSuffixRule, log: &mut BuildLog<Step>) -> Self {
        let m = pattern.len();
        let agree = agreements(pattern, log);
        let mut shift = vec![0; m];
        log.wrote(m);

        // A prefix of the pattern is a suffix of what matched: the copy agrees over its whole overlap. Such a shift s suits
        // every mismatch to the left of s.
        let mut first_unset = 0;
        for s in 1..=m {
            if s + agree[s] == m {
                shift[first_unset..s].fill(s);
                first_unset = s;
            }
        }
        let period = shift[0];

        // The suffix occurs again: the copy agrees, and then differs at j. Shorter shifts are written
        // later, so the shortest stays.
        for s in (1..m).rev() {
            if s + agree[s] < m {
                let j = m - 1 - agree[s];
                shift[j] = s;
            }
        }

        // By the weak rule, a shift that suits a longer suffix suits each shorter one too.
        if rule == GoodSuffixRule::Weak {
            for j in 1..m {
                shift[j] = shift[j].min(shift[j - 1]);
            }
        }
        Self { rule, shift, period, agree }
    }
}

/// For each shift s from 0 to m: on how many of the pattern's last symbols a copy shifted by s agrees.
fn agreements<Step: From<Overlap>>(pattern: &[Symbol], log: &mut BuildLog<Step>) -> Vec<usize> {
    let reversed: Vec<Symbol> = pattern.iter().rev().copied().collect();
    let mut agree =
        z_values(&reversed, log, |entry, log| log.push(Overlap { by: entry.at, agree: entry.length }.into()));
    agree.push(0);
    log.push(Overlap { by: pattern.len(), agree: 0 }.into());
    agree
}
