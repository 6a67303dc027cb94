//! KMP with Knuth's own table, which passes over each border that is bound to fail.
//!
//! ```text
//! text      a b a x
//! pattern   a b a b       b fails against x
//! border        a b       the border "a" would put another b under x, so it is passed over
//! next            a       next[3] = 0
//! ```
//!
//! Source: Knuth, Morris and Pratt, "Fast pattern matching in strings", SIAM Journal on Computing 6(2),
//! 1977. We depart from it as follows. Indexes count from 0, so the paper's entry 0 is −1 here. And the
//! table is built from the prefix function, in a second pass.

use crate::algorithms::kmp::borders::BorderStep;
use crate::algorithms::kmp::search::{Kmp, KmpNote, KmpTable, Pointers};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search};

/// `next[j]` is the value that j takes after a mismatch at index j, and `next[m]` that after a match.
/// −1 says that no border is left.
pub struct Strong(Vec<isize>);

impl KmpTable for Strong {
    fn new(pattern: &[Symbol], prefix: &[usize], log: &mut BuildLog<BorderStep>) -> Self {
        let m = pattern.len();
        let mut next = vec![-1; m + 1];
        log.wrote(next.len());
        for j in 1..=m {
            let k = prefix[j - 1];
            let same_symbol = j < m && log.compare(pattern[j], pattern[k]);
            next[j] = if same_symbol { next[k] } else { k as isize };
            log.push(BorderStep::Strengthen { j, border: k, same_symbol });
        }
        Self(next)
    }

    fn entries(&self) -> Vec<isize> {
        self.0.clone()
    }
}

impl Search for Kmp<Strong> {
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
        let (pattern, Strong(next)) = (&self.pattern, &self.table);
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
        let (at, matched) = (i - j, j);
        if next[j] == -1 {
            // No match can cover text[i], so the pattern starts again after it.
            i += 1;
            j = 0;
        } else {
            j = next[j] as usize;
        }
        probe.shift(i - j - at, KmpNote::Shift { matched });
        *pointers = Pointers { i, j };
        MORE
    }
}
