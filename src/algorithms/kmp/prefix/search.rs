//! KMP with the prefix function: after a mismatch, keep the longest border of what matched.
//!
//! The text pointer i never goes back. Each comparison moves either i or the pattern to the right, so
//! there are at most 2n of them.
//!
//! Source: Cormen, Leiserson, Rivest and Stein, Introduction to Algorithms, where the table is π. We
//! depart from it as follows. Indexes count from 0. And the book tests a pair of symbols in a `while`
//! and again in an `if`, where we test it once.

use crate::algorithms::kmp::borders::BorderStep;
use crate::algorithms::kmp::search::{Kmp, KmpNote, KmpTable, Pointers};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search};

/// `prefix[j]` is the length of the longest border of the pattern up to and including index j.
pub struct Prefix(Vec<usize>);

impl KmpTable for Prefix {
    fn new(_: &[Symbol], prefix: &[usize], _: &mut BuildLog<BorderStep>) -> Self {
        Self(prefix.to_vec())
    }

    fn entries(&self) -> Vec<isize> {
        self.0.iter().map(|&border| border as isize).collect()
    }
}

impl Search for Kmp<Prefix> {
    type State = Pointers;
    type Note = KmpNote;
    type BuildStep = BorderStep;

    fn start(&self, from: usize) -> Pointers {
        Pointers { i: from, j: 0 }
    }

    fn position(&self, pointers: &Pointers) -> usize {
        pointers.i - pointers.j
    }

    #[inline(always)]
    fn first_test(&self, pointers: &Pointers) -> Option<FirstTest<'_>> {
        (pointers.j == 0).then(|| FirstTest::at_start(&self.pattern))
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], pointers: &mut Pointers, probe: &mut impl Probe<KmpNote>) -> Flow {
        let (pattern, Prefix(prefix)) = (&self.pattern, &self.table);
        let (m, n) = (pattern.len(), text.len());
        // Invariant: the j symbols before text[i] equal the pattern's first j, and every match that
        // starts before i − j has been reported.
        let Pointers { mut i, mut j } = *pointers;
        if self.stop.is_reached(i, j, m, n) {
            return DONE;
        }
        probe.align(i - j, j);
        while probe.compare(text, i, pattern, j) {
            i += 1;
            j += 1;
            if j == m {
                probe.found(i - m, m)?;
                break;
            }
            if i == n {
                return DONE;
            }
        }
        let matched = j;
        if j == 0 {
            i += 1;
            probe.shift(1, KmpNote::Shift { matched });
        } else {
            j = prefix[j - 1];
            probe.shift(matched - j, KmpNote::Shift { matched });
        }
        *pointers = Pointers { i, j };
        MORE
    }
}
