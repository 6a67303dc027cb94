//! The Z-box: the substring, reaching furthest right, that is known to equal a prefix of the pattern.
//! Inside it, a Z value can be read from the table, with no comparison.
//!
//! ```text
//! a a b x a a b
//! └───┘   └───┘     the box equals the prefix,
//!   ^       ^       so index 5 starts as index 1 does
//! ```

use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct ZBox {
    pub start: usize,
    pub end: usize,
}

/// What the box tells of one position.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Knowledge {
    /// The agreement ends inside the box, so its length is certain.
    Exactly(usize),
    /// The agreement may go on past the box, and only comparing can tell.
    AtLeast(usize),
}

impl ZBox {
    #[inline(always)]
    pub fn knowledge(self, at: usize, z: &[usize]) -> Knowledge {
        if at >= self.end {
            return Knowledge::AtLeast(0);
        }
        let (mirrored, left) = (z[at - self.start], self.end - at);
        if mirrored < left { Knowledge::Exactly(mirrored) } else { Knowledge::AtLeast(left) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ZEntry {
    pub at: usize,
    pub length: usize,
    /// The box before this entry, and what it told.
    pub zbox: ZBox,
    pub knew: Knowledge,
}

/// For each position, how many symbols from there repeat the string's start, in O(m).
/// `each` is called for every position but 0, once its comparisons are counted.
pub fn z_values<Step>(
    string: &[Symbol],
    log: &mut BuildLog<Step>,
    mut each: impl FnMut(ZEntry, &mut BuildLog<Step>),
) -> Vec<usize> {
    let mut z = vec![string.len(); string.len()];
    let mut zbox = ZBox::default();
    for at in 1..string.len() {
        let knew = zbox.knowledge(at, &z);
        let before = zbox;
        z[at] = match knew {
            Knowledge::Exactly(length) => length,
            Knowledge::AtLeast(mut length) => {
                while at + length < string.len() && log.compare(string[at + length], string[length]) {
                    length += 1;
                }
                zbox = ZBox { start: at, end: at + length };
                length
            }
        };
        each(ZEntry { at, length: z[at], zbox: before, knew }, log);
    }
    z
}
