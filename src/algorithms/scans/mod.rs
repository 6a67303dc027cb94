//! Other scans that take linear time.
//!
//! Three know what KMP knows, in another form: `z` as the prefix that repeats at each index,
//! `shift_or` as one bit for each prefix, and `aho_corasick` as links in a trie of many patterns.
//! `two_way` needs no table at all: it cuts the pattern where no short repeat can mislead it.

mod aho_corasick;
mod shift_or;
mod two_way;
pub mod z;

use crate::model::engine::Entry;
use aho_corasick::build::AhoCorasick;
use shift_or::search::ShiftOr;
use two_way::search::TwoWay;
use z::search::Z;

pub fn entries() -> Vec<Entry> {
    vec![
        Entry::new("z", Z::new),
        Entry::new("shift-or", ShiftOr::new),
        Entry::new("aho-corasick", AhoCorasick::new),
        Entry::new("two-way", TwoWay::new),
    ]
}
