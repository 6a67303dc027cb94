//! KMP with the `Next` table, which files each border under the index that mismatched.
//!
//! Whenever a mismatch leaves j at 0, this loop tests `text[i]` against `pattern[0]` once more. That
//! extra test is why it makes up to 3n comparisons.
//!
//! Source: the INF4130 lecture. We depart from it as follows. `--all` goes on after a match. And if j
//! has only just fallen to 0, the pattern has moved, so the extra test counts with the next attempt.

use crate::algorithms::kmp::borders::BorderStep;
use crate::algorithms::kmp::search::{Kmp, KmpNote, KmpTable, Pointers};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, BuildLog, Comparison, DONE, FirstTest, Flow, MORE, Probe, Search};

/// `Next[j]` is the value that j takes after a mismatch at index j.
pub struct NextTable(Vec<usize>);

impl KmpTable for NextTable {
    fn new(pattern: &[Symbol], prefix: &[usize], _: &mut BuildLog<BorderStep>) -> Self {
        let mut next = vec![0];
        next.extend((1..pattern.len()).map(|j| prefix[j - 1]));
        Self(next)
    }

    fn entries(&self) -> Vec<isize> {
        self.0.iter().map(|&j| j as isize).collect()
    }
}

#[derive(Clone, Copy)]
pub struct NextState {
    pointers: Pointers,
    /// The last attempt ended with j falling to 0, so this one starts with the extra test.
    fell_to_zero: bool,
}

impl Kmp<NextTable> {
    #[inline(always)]
    fn extra_test<U: Unit>(&self, text: &[U], i: usize, probe: &mut impl Probe<KmpNote>) -> bool {
        let equal = text[i].symbol() == self.pattern[0];
        probe.report(Action::Compare(Comparison { text: i, pattern: 0, equal }), Some(KmpNote::ExtraTest));
        equal
    }
}

impl Search for Kmp<NextTable> {
    type State = NextState;
    type Note = KmpNote;
    type BuildStep = BorderStep;

    fn start(&self, from: usize) -> NextState {
        NextState { pointers: Pointers { i: from, j: 0 }, fell_to_zero: false }
    }

    fn position(&self, state: &NextState) -> usize {
        state.pointers.i - state.pointers.j
    }

    #[inline(always)]
    fn first_test(&self, state: &NextState) -> Option<FirstTest<'_>> {
        (state.pointers.j == 0 && !state.fell_to_zero)
            .then(|| FirstTest { cost: 2, ..FirstTest::at_start(&self.pattern) })
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], state: &mut NextState, probe: &mut impl Probe<KmpNote>) -> Flow {
        let (pattern, NextTable(next)) = (&self.pattern, &self.table);
        let (m, n) = (pattern.len(), text.len());
        // Invariant: the j symbols before text[i] equal the pattern's first j, and every match that
        // starts before i − j has been reported.
        let Pointers { mut i, mut j } = state.pointers;
        if i >= n {
            return DONE;
        }
        probe.align(i - j, j);
        if state.fell_to_zero && !self.extra_test(text, i, probe) {
            probe.shift(1, KmpNote::Shift { matched: 0 });
            *state = self.start(i + 1);
            return MORE;
        }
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
        let (at, matched) = (i - j, j);
        if j == 0 {
            self.extra_test(text, i, probe);
            i += 1;
        } else if j == m {
            // The table has no entry for m, so this is the longest border of the whole pattern.
            j = self.prefix[m - 1];
        } else {
            j = next[j];
        }
        probe.shift(i - j - at, KmpNote::Shift { matched });
        *state = NextState { pointers: Pointers { i, j }, fell_to_zero: j == 0 && (1..m).contains(&matched) };
        MORE
    }
}
