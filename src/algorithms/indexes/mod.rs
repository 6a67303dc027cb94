//! Indexes: prepare the text once, and then find any pattern without scanning it.
//!
//! A `trie` holds the text's words, and a `suffix_tree` all its suffixes. `ukkonen` builds that same
//! tree in linear time. All of these are searched by `lookup`. A `suffix_array` holds the suffixes in
//! sorted order, and is searched by binary search. An `fm_index` keeps only the symbol before each of those
//! suffixes, and is searched backwards.

mod fm_index;
mod lookup;
mod sorted_matches;
mod suffix_array;
mod suffix_tree;
pub mod trie;
mod ukkonen;

use crate::model::engine::CatalogEntry;
use fm_index::build::FmIndex;
use suffix_array::search::SuffixArray;
use trie::build::Trie;

pub fn entries() -> Vec<CatalogEntry> {
    vec![
        CatalogEntry::new("trie", Trie::plain),
        CatalogEntry::new("compressed-trie", Trie::compressed),
        CatalogEntry::new("suffix-tree", suffix_tree::build::tree),
        CatalogEntry::new("ukkonen", ukkonen::build::tree),
        CatalogEntry::new("suffix-array", SuffixArray::new),
        CatalogEntry::new("fm-index", FmIndex::new),
    ]
}
