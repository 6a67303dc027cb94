//! Knuth-Morris-Pratt: after a mismatch, keep the longest border of what matched.
//!
//! Books give this one idea six different tables. Four have one entry for each pattern index, and
//! follow from the prefix function in `borders`: `prefix`, `shift`, `next` and `strong`. Each has its
//! own book's loop, and they share their explanation and their questions. The other two, `dfa` and
//! `fsa`, are tables for the one loop in `automaton`.

mod answers;
pub mod automaton;
mod borders;
mod dfa;
mod explain;
mod explain_build;
mod form;
mod fsa;
mod limits;
mod next;
mod prefix;
pub mod questions;
mod questions_cells;
mod search;
mod shift;
mod strong;
#[cfg(test)]
mod tests;

use crate::model::engine::CatalogEntry;
use search::Kmp;

pub fn entries() -> Vec<CatalogEntry> {
    vec![
        CatalogEntry::new("kmp", Kmp::<prefix::search::Prefix>::new),
        CatalogEntry::new("kmp-shift", Kmp::<shift::search::Shift>::new),
        CatalogEntry::new("kmp-next", Kmp::<next::search::NextTable>::new),
        CatalogEntry::new("kmp-strong", Kmp::<strong::search::Strong>::new),
        CatalogEntry::new("kmp-dfa", dfa::build::automaton),
        CatalogEntry::new("kmp-fsa", fsa::build::automaton),
    ]
}
