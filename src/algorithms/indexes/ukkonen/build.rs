//! Ukkonen's construction: the suffix tree in O(n), one symbol at a time, so that the index can follow a
//! growing text.
//!
//! After each symbol, every suffix of what was read is in the tree. A suffix that has occurred before has
//! no leaf yet. The remainder counts those, and the active point spells the longest of them.
//!
//! ```text
//! read "abab"      root ─┬─ a b▸a b     "abab" and "bab" have leaves.
//!                        └─ b a b       The remainder is 2: "ab" and "b" wait.
//! ```
//!
//! Source: Ukkonen, "On-line construction of suffix trees", Algorithmica 14, 1995. The three rules are
//! numbered as in Gusfield, Algorithms on Strings, Trees, and Sequences. We depart from both in that we
//! have the whole text, so a new leaf's edge runs to its end at once. A picture cuts it at what was
//! read.

use crate::algorithms::indexes::lookup::search::Lookup;
use crate::algorithms::indexes::suffix_tree::growing::{Active, Growth, SuffixTree, TreeStep, bare_root};
use crate::base::error::Result;
use crate::model::input::{INDEX_LIMIT, Input};
use crate::model::trace::BuildLog;
use crate::model::tree::NodeId;

pub struct Ukkonen;

pub fn tree(input: &Input, log: &mut BuildLog<TreeStep>) -> Result<Lookup<SuffixTree<Ukkonen>>> {
    input.limit_text(INDEX_LIMIT, "ukkonen", "use a part of it, or a method that scans")?;
    let mut tree = bare_root(input, log);
    // Invariant: the last `remainder` suffixes have no leaf, and `active` spells the longest of them.
    let mut active = Active::ROOT;
    let mut remainder = 0;
    for i in 0..tree.symbols.len() {
        log.watch().turn(i, tree.symbols.len())?;
        // Rule 1: every leaf's edge grows by symbol i. That takes no work, because it runs to the end.
        remainder += 1;
        log.push(active.step(Growth::Read, &tree));
        // The internal node made last. Its suffix link leads to where the next suffix is extended.
        let mut new_node = None;
        while remainder > 0 {
            if active.continues(&tree, i, log) {
                // Rule 3: this suffix is in the tree already, and so are all shorter ones.
                if let Some(node) = new_node {
                    tree.set_link(node, active.node);
                }
                log.push(active.step(Growth::Present, &tree));
                active.length += 1;
                active.walk_down(&tree, i + 1);
                break;
            }
            // Rule 2: this suffix is new, and gets a leaf. Inside an edge, that needs a new node too.
            let parent = active.branch(&mut tree, i, log);
            if let Some(node) = new_node {
                tree.set_link(node, parent);
            }
            new_node = (parent != active.node).then_some(parent);
            remainder -= 1;

            if remainder > 0 {
                // On to the next shorter suffix: drop the first symbol of the active point's path.
                if active.node == NodeId::ROOT {
                    active.length -= 1;
                } else {
                    active.node = tree.link(active.node);
                }
                active.walk_down(&tree, i);
                log.push(active.step(Growth::Hop, &tree));
            }
        }
    }
    Ok(SuffixTree::finish(tree, input, log))
}
