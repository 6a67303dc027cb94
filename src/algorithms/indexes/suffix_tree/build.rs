//! The suffix tree: a compressed trie of all the text's suffixes. Every substring is a prefix of a suffix,
//! so a search costs m comparisons. Inserting one suffix after the other, as here, takes up to n²/2.
//!
//! Source: the naive construction in Gusfield, Algorithms on Strings, Trees, and Sequences. We also
//! insert the end marker alone as a suffix, so there are n + 1 leaves.

use super::growing::{Active, Growth, SuffixTree, TreeStep, bare_root};
use crate::algorithms::indexes::lookup::search::Lookup;
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::trace::BuildLog;

const QUADRATIC_LIMIT: usize = 5_000;

pub struct SuffixBySuffix;

pub fn tree(input: &Input, log: &mut BuildLog<TreeStep>) -> Result<Lookup<SuffixTree<SuffixBySuffix>>> {
    input.limit_text(QUADRATIC_LIMIT, "suffix-tree", "use ukkonen, which builds the same tree in linear time")?;
    let mut tree = bare_root(input, log);
    // Invariant: each suffix that starts before i has its leaf.
    for i in 0..tree.symbols.len() {
        let (mut point, mut next) = (Active::ROOT, i);
        // The end marker occurs only once, so this stops before the suffix ends.
        while point.continues(&tree, next, log) {
            point.length += 1;
            next += 1;
            point.walk_down(&tree, next);
        }
        log.push(point.step(Growth::Walk, &tree));
        point.branch(&mut tree, next, log);
    }
    Ok(SuffixTree::finish(tree, input, log))
}
