//! A new problem that one of the algorithms solves, once the right string is built and the right cell is read.

mod borders;
mod distinct_substrings;
mod edit_distance;
mod longest_common;
mod longest_repeat;
mod neighbours;
mod palindromic_prefix;
mod period;
mod rotation;
mod trie_delete;

use super::entry::TaskEntry;

pub fn entries() -> Vec<TaskEntry> {
    vec![
        period::entry(),
        borders::entry(),
        rotation::entry(),
        longest_repeat::entry(),
        longest_common::entry(),
        distinct_substrings::entry(),
        palindromic_prefix::entry(),
        trie_delete::entry(),
        edit_distance::entry(),
    ]
}
