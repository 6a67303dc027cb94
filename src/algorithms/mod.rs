//! One algorithm a file, each a plain loop that reports to a probe.
//!
//! Throughout, `m` is the pattern's length and `n` the text's.

pub mod aho_corasick;
pub mod automaton;
pub mod borders;
pub mod boyer_moore;
mod build_log;
pub mod dfa;
pub mod fsa;
pub mod good_suffix;
pub mod hashing;
pub mod horspool;
pub mod kmp;
pub mod lookup;
pub mod naive;
pub mod naive_backup;
mod probe;
pub mod rabin_karp;
pub mod rabin_karp_2d;
pub mod shift_or;
pub mod suffix_array;
pub mod suffix_tree;
pub mod sunday;
pub mod symbol_table;
pub mod tree;
pub mod trie;
pub mod ukkonen;
pub mod z;
pub mod z_box;

pub use build_log::BuildLog;
pub use probe::{Action, Comparison, DONE, Flow, Hit, MORE, Probe, Tally};

use crate::text::Unit;

/// The most symbols of text for the algorithms that keep something for each of them.
pub const INDEX_LIMIT: usize = 1_000_000;

/// A search with its tables built, ready to run.
pub trait Search: Send + Sync + Sized + 'static {
    /// All that lasts between two calls of [`advance`](Self::advance). A copy is a checkpoint.
    type State: Clone + Send + Sync;
    /// What the algorithm adds to a step, such as the reason for a shift.
    type Note: Copy;
    /// One small change made while building the tables.
    type BuildStep: Copy + Send + Sync;

    fn start(&self, from: usize) -> Self::State;

    /// Where in the text the search stands.
    fn position(&self, state: &Self::State) -> usize;

    /// Does one turn of the textbook's outer loop: an attempt, or an automaton's one symbol.
    fn advance<U: Unit>(&self, text: &[U], state: &mut Self::State, probe: &mut impl Probe<Self::Note>) -> Flow;
}
