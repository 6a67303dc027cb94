//! KMP with a table of shifts: the table says how far the pattern moves, and not what it keeps.
//!
//! Here i is the alignment, so the text is read at i + j.
//!
//! Source: Johnsonbaugh and Schaefer, Algorithms, as the COMP2230 lecture has it. We add that `--all`
//! goes on after a match, and `--stop end` reads on once the pattern no longer fits.

use crate::algorithms::kmp::borders::BorderStep;
use crate::algorithms::kmp::search::{Kmp, KmpNote, KmpTable};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search};

/// The shifts for k = −1 to m − 1.
pub struct Shift(Vec<usize>);

impl Shift {
    /// `shift[k]`: how far to shift when the pattern has matched up to and including index k.
    #[inline(always)]
    fn get(&self, k: isize) -> usize {
        self.0[(k + 1) as usize]
    }
}

impl KmpTable for Shift {
    fn new(_: &[Symbol], prefix: &[usize], _: &mut BuildLog<BorderStep>) -> Self {
        // shift[−1] = 1, because the pattern must move even if nothing has matched.
        let mut shift = vec![1];
        shift.extend((0..prefix.len()).map(|k| k + 1 - prefix[k]));
        Self(shift)
    }

    fn entries(&self) -> Vec<isize> {
        self.0.iter().map(|&shift| shift as isize).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Window {
    at: usize,
    known: usize,
}

impl Search for Kmp<Shift> {
    type State = Window;
    type Note = KmpNote;
    type BuildStep = BorderStep;

    fn start(&self, from: usize) -> Window {
        Window { at: from, known: 0 }
    }

    fn position(&self, window: &Window) -> usize {
        window.at
    }

    #[inline(always)]
    fn first_test(&self, window: &Window) -> Option<FirstTest<'_>> {
        (window.known == 0).then(|| FirstTest::at_start(&self.pattern))
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], window: &mut Window, probe: &mut impl Probe<KmpNote>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: the j symbols from text[i] equal the pattern's first j, and every match that
        // starts before i has been reported.
        let Window { at: i, known: mut j } = *window;
        if self.stop.is_reached(i + j, j, m, n) {
            return DONE;
        }
        probe.align(i, j);
        while probe.compare(text, i + j, pattern, j) {
            j += 1;
            if j == m {
                probe.found(i, m)?;
                break;
            }
            if i + j == n {
                return DONE;
            }
        }
        let shift = self.table.get(j as isize - 1);
        probe.shift(shift, KmpNote::Shift { matched: j });
        // i = i + shift[j − 1], and j = max(j − shift[j − 1], 0).
        *window = Window { at: i + shift, known: j.saturating_sub(shift) };
        MORE
    }
}
