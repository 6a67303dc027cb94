//! Sellers' algorithm: the table of edit distances, with a top row of 0s, so that a match may start anywhere.
//! D\[j\]\[i\] is the fewest errors between the pattern's first j symbols and a substring that ends at position i.
//!
//! ```text
//!           s u r g e r y
//!         0 0 0 0 0 0 0 0
//!     s   1 0 1 1 1 1 1 1
//!     u   2 1 0 1 2 2 2 2
//!     r   3 2 1 0 1 2 2 3
//!     v   4 3 2 1 1 2 3 3
//!     e   5 4 3 2 2 1 2 3     "surge" ends here, with one error
//! ```
//!
//! It fills m·n cells, and keeps only one column.
//!
//! Source: Sellers, "The theory and computation of evolutionary distances: pattern recognition", Journal of Algorithms
//! 1(4), 1980. We depart from it in that every error costs 1, and every end within the limit is reported.

use std::convert::Infallible;

use super::limits;
use crate::base::error::Result;
use crate::model::input::{Distance, Input, Matching};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, BuildLog, DONE, Flow, Hit, MORE, Probe, Search};

/// The Hamming distance to a text that is shorter than the prefix. Any entry from this one on means that.
pub const TOO_SHORT: u16 = 1 << 15;

pub struct Sellers {
    pub pattern: Vec<Symbol>,
    pub matching: Matching,
    pub distance: Distance,
    pub most_errors: u16,
}

#[derive(Clone)]
pub struct LastColumn {
    /// The position that is read next.
    pub read: usize,
    /// One for each row, from 0 to m.
    pub entries: Vec<u16>,
}

impl Sellers {
    pub fn new(input: &Input, _: &mut BuildLog<Infallible>) -> Result<Self> {
        limits::check(input)?;
        Ok(Self {
            pattern: input.pattern().to_vec(),
            matching: input.matching,
            distance: input.switches().distance.unwrap_or_default(),
            most_errors: input.switches().errors.unwrap_or_default().0,
        })
    }

    /// Before any text, each symbol of the prefix is missing.
    fn first_column(&self) -> Vec<u16> {
        let entry = |j| if j > 0 && self.distance == Distance::Hamming { TOO_SHORT } else { j };
        (0..=self.pattern.len() as u16).map(entry).collect()
    }

    /// Turns the column before position `i` into that of `i`.
    #[inline(always)]
    pub fn fill<U: Unit>(&self, column: &mut [u16], text: &[U], i: usize, probe: &mut impl Probe<()>) {
        if Some(text[i].symbol()) == self.matching.barrier {
            column.copy_from_slice(&self.first_column());
        } else if self.distance == Distance::default() && self.matching.wildcard.is_none() {
            // With constants, the compiler leaves the tests for the switches out of the loop.
            self.fill_by((Distance::default(), Matching::default()), column, text, i, probe);
        } else {
            self.fill_by((self.distance, self.matching), column, text, i, probe);
        }
    }

    #[inline(always)]
    fn fill_by<U: Unit>(
        &self,
        (distance, matching): (Distance, Matching),
        column: &mut [u16],
        text: &[U],
        i: usize,
        probe: &mut impl Probe<()>,
    ) {
        let mut diagonal = u32::from(column[0]);
        column[0] += u16::from(distance == Distance::Global);
        let mut above = u32::from(column[0]);
        // Invariant: the entries above `cell` are of position i. It and those below are still of position i − 1.
        for (j, cell) in column[1..=self.pattern.len()].iter_mut().enumerate() {
            let left = u32::from(*cell);
            let mut fewest = diagonal + u32::from(!probe.compare_by(matching, text, i, &self.pattern, j));
            if distance != Distance::Hamming {
                fewest = fewest.min(left + 1).min(above + 1);
            }
            (*cell, diagonal, above) = (fewest as u16, left, fewest);
        }
    }
}

impl Search for Sellers {
    type State = LastColumn;
    type Note = ();
    type BuildStep = Infallible;

    fn start(&self, from: usize) -> LastColumn {
        LastColumn { read: from, entries: self.first_column() }
    }

    fn position(&self, column: &LastColumn) -> usize {
        column.read
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], column: &mut LastColumn, probe: &mut impl Probe<()>) -> Flow {
        let i = column.read;
        let Some(c) = text.get(i).map(|unit| unit.symbol()) else { return DONE };
        probe.report(Action::Column(i), None);
        self.fill(&mut column.entries, text, i, probe);
        let errors = column.entries[self.pattern.len()];
        if errors <= self.most_errors && Some(c) != self.matching.barrier {
            probe.report(Action::Match(Hit { errors: errors.into(), ..Hit::exact(i, 1) }), None);
            probe.after_match()?;
        }
        column.read = i + 1;
        MORE
    }
}
