//! Skipping: look one text symbol up in a table, and shift past symbols that are never read.
//!
//! They differ in the symbol that they look up. `horspool` takes the one under the pattern's last
//! index, `sunday` the one just after the window, and `boyer_moore` the one that mismatched.
//! Boyer-Moore can add the good-suffix rule, and Galil's rule. All three use a `symbol_table`.

mod boyer_moore;
mod horspool;
mod sunday;
mod symbol_table;

use crate::model::engine::CatalogEntry;
use boyer_moore::search::BoyerMoore;
use horspool::search::Horspool;
use sunday::search::Sunday;

pub fn entries() -> Vec<CatalogEntry> {
    vec![
        CatalogEntry::new("horspool", Horspool::new),
        CatalogEntry::new("bm-bad-char", BoyerMoore::bad_character),
        CatalogEntry::new("boyer-moore", BoyerMoore::both_rules),
        CatalogEntry::new("bm-galil", BoyerMoore::galil),
        CatalogEntry::new("sunday", Sunday::new),
    ]
}
