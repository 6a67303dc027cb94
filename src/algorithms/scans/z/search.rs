//! The Z algorithm: at each text index, find the longest prefix of the pattern that starts there. Inside
//! the Z-box that is read from the pattern's own Z values, so there are at most 2n comparisons.
//!
//! Source: Gusfield, Algorithms on Strings, Trees, and Sequences, sections 1.4 and 1.5. The book joins
//! pattern and text into one string. We keep them apart, so that only the pattern's Z values are
//! stored.

use super::z_box::{Knowledge, ZBox, ZEntry, z_values};
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search};

pub struct Z {
    pub pattern: Vec<Symbol>,
    pub z: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Window {
    pub at: usize,
    pub zbox: ZBox,
}

impl Z {
    /// The first build step, `None`, is the entry for position 0.
    pub fn new(input: &Input, log: &mut BuildLog<Option<ZEntry>>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        log.wrote(pattern.len());
        log.push(None);
        Ok(Self { z: z_values(&pattern, log, |entry, log| log.push(Some(entry))), pattern })
    }
}

impl Search for Z {
    type State = Window;
    /// How far the text agrees with the pattern here.
    type Note = usize;
    type BuildStep = Option<ZEntry>;

    fn start(&self, from: usize) -> Window {
        Window { at: from, zbox: ZBox::default() }
    }

    fn position(&self, window: &Window) -> usize {
        window.at
    }

    #[inline(always)]
    fn first_test(&self, window: &Window) -> Option<FirstTest<'_>> {
        (window.zbox.end <= window.at).then(|| FirstTest::at_start(&self.pattern))
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], window: &mut Window, probe: &mut impl Probe<usize>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: of the prefixes found in the text before i, the Z-box is one that ends furthest right.
        let i = window.at;
        if i + m > n {
            return DONE;
        }
        let k = match window.zbox.knowledge(i, &self.z) {
            Knowledge::Exactly(k) => {
                probe.align(i, k);
                k
            }
            Knowledge::AtLeast(mut k) => {
                probe.align(i, k);
                while k < m && probe.compare(text, i + k, pattern, k) {
                    k += 1;
                }
                window.zbox = ZBox { start: i, end: i + k };
                k
            }
        };
        if k == m {
            probe.found(i, m)?;
        }
        probe.shift(1, k);
        window.at = i + 1;
        MORE
    }
}
