//! The naive search with one text pointer, i. After a partial match, i has to back up. That is what a
//! stream does not allow, and what KMP avoids.
//!
//! Source: the brute-force search with backup in Sedgewick and Wayne, Algorithms, as the algs4 lecture
//! has it. We add that `--all` goes on after a match, and `--stop fit` ends the loop early.

use std::convert::Infallible;

use crate::base::error::Result;
use crate::model::input::{Input, Stop};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search, Tally};

pub struct NaiveBackup {
    pattern: Vec<Symbol>,
    stop: Stop,
}

/// How far the pointer goes back before it steps on.
#[derive(Clone, Copy)]
pub struct Backup(pub usize);

impl NaiveBackup {
    pub fn new(input: &Input, _: &mut BuildLog<Infallible>) -> Result<Self> {
        Ok(Self { pattern: input.pattern().to_vec(), stop: input.switches().stop.unwrap_or_default() })
    }
}

impl Search for NaiveBackup {
    /// The text pointer.
    type State = usize;
    type Note = Backup;
    type BuildStep = Infallible;

    fn start(&self, from: usize) -> usize {
        from
    }

    fn position(&self, pointer: &usize) -> usize {
        *pointer
    }

    #[inline(always)]
    fn first_test(&self, _: &usize) -> Option<FirstTest<'_>> {
        Some(FirstTest::at_start(&self.pattern))
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], pointer: &mut usize, probe: &mut impl Probe<Backup>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: the j symbols before text[i] equal the pattern's first j.
        let (mut i, mut j) = (*pointer, 0);
        if self.stop.is_reached(i, j, m, n) {
            return DONE;
        }
        probe.align(i, 0);
        while probe.compare(text, i, pattern, j) {
            if j == m - 1 {
                probe.found(i - j, m)?;
                break;
            }
            i += 1;
            j += 1;
            if i == n {
                return DONE;
            }
        }
        if j > 0 {
            probe.tally(Tally::Backups);
        }
        probe.shift(1, Backup(j));
        // Back up over the j symbols that matched, and step on.
        *pointer = i - j + 1;
        MORE
    }
}
