//! Skipping: look one text symbol up in a table, and shift past symbols that are never read.
//!
//! They differ in the symbol that they look up. `horspool` takes the one under the pattern's last
//! index, `sunday` the one just after the window, and `boyer_moore` the one that mismatched.
//! Boyer-Moore can add the good-suffix rule, and Galil's rule. All three use a `symbol_table`.

mod boyer_moore;
mod horspool;
mod sunday;
mod symbol_table;

use crate::model::engine::Entry;
use boyer_moore::search::BoyerMoore;
use horspool::search::Horspool;
use sunday::search::Sunday;

pub fn entries() -> Vec<Entry> {
    vec![
        Entry::new("horspool", Horspool::new),
        Entry::new("bm-bad-char", BoyerMoore::bad_character),
        Entry::new("boyer-moore", BoyerMoore::both_rules),
        Entry::new("bm-galil", BoyerMoore::galil),
        Entry::new("sunday", Sunday::new),
    ]
}
