//! Other scans. All but `vector`, which is quick on ordinary text, take linear time.
//!
//! Three know what KMP knows, in another form: `z` as the prefix that repeats at each index,
//! `shift_or` as one bit for each prefix, and `aho_corasick` as links in a trie of many patterns.
//! `two_way` needs no table at all: it cuts the pattern where no short repeat can mislead it.

mod aho_corasick;
mod shift_or;
mod two_way;
mod vector;
pub mod z;

use crate::model::engine::CatalogEntry;
use aho_corasick::build::AhoCorasick;
use shift_or::search::ShiftOr;
use two_way::search::TwoWay;
use vector::search::Vector;
use z::search::Z;

pub fn entries() -> Vec<CatalogEntry> {
    vec![
        CatalogEntry::new("z", Z::new),
        CatalogEntry::new("shift-or", ShiftOr::new),
        CatalogEntry::new("aho-corasick", AhoCorasick::new),
        CatalogEntry::new("two-way", TwoWay::new),
        CatalogEntry::new("vector", Vector::new),
    ]
}
