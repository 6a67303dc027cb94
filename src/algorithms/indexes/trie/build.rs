//! A trie: words with a common prefix share its path. A look-up costs the word's length, however many
//! words there are. Compressing a trie merges each chain of only children into one edge.
//!
//! ```text
//! root ── s ─┬─ e ── a●        root ── s ─┬─ ea●
//!            └─ h ── e●                   └─ he●
//! ```
//!
//! Source: the INF4130 lecture. Some books add a node or a symbol for a word's end. We only mark the
//! node at which it ends.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::algorithms::indexes::lookup::search::{Lookup, TextIndex};
use crate::base::error::Result;
use crate::model::input::{INDEX_LIMIT, Input};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::BuildLog;
use crate::model::tree::{NodeId, Tree};

/// A tree, with a mark where each word ends.
pub struct WordTree {
    pub tree: Tree,
    ends: HashMap<NodeId, Vec<u32>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TrieStep {
    Begin,
    /// A symbol of `word` leads to `node`, and the tree then has `size` nodes.
    Symbol {
        word: u32,
        node: NodeId,
        is_new: bool,
        size: u32,
    },
    Mark {
        word: u32,
        node: NodeId,
        size: u32,
    },
    /// The chain above `node` becomes one edge, and `size` nodes are left.
    Merge {
        node: NodeId,
        size: u32,
    },
}

impl WordTree {
    pub fn build<Step: From<TrieStep>>(mut tree: Tree, words: &[Range<usize>], log: &mut BuildLog<Step>) -> Self {
        let mut ends: HashMap<NodeId, Vec<u32>> = HashMap::new();
        log.push(TrieStep::Begin.into());
        for (word, range) in (0..).zip(words) {
            let mut node = NodeId::ROOT;
            // Invariant: `node` spells the word as far as it has been read.
            for position in range.clone() {
                let known = tree.child(node, tree.symbols[position]);
                node = known.unwrap_or_else(|| tree.add(node, range.start..position + 1));
                log.compared(1);
                log.push(TrieStep::Symbol { word, node, is_new: known.is_none(), size: tree.size() as u32 }.into());
            }
            ends.entry(node).or_default().push(word);
            log.push(TrieStep::Mark { word, node, size: tree.size() as u32 }.into());
        }
        log.wrote(tree.size());
        Self { tree, ends }
    }

    /// The numbers of the words that end at `node`, rising.
    pub fn words_at(&self, node: NodeId) -> &[u32] {
        self.ends.get(&node).map_or(&[], Vec::as_slice)
    }

    /// Whether nothing happens at `node`: no word ends, and no path branches.
    pub fn is_in_chain(&self, node: NodeId) -> bool {
        node != NodeId::ROOT && self.words_at(node).is_empty() && self.tree.children(node).nth(1).is_none()
    }

    fn compressed(&self, alphabet_size: usize, log: &mut BuildLog<TrieStep>) -> Self {
        let mut tree = Tree::new(Arc::clone(&self.tree.symbols), alphabet_size);
        let mut ends = HashMap::new();
        // For each old node, the new node that stands for it or for its nearest kept ancestor.
        let mut kept = vec![NodeId::ROOT; self.tree.size()];
        let mut size = self.tree.size();
        for node in self.tree.ids().skip(1) {
            let above = kept[self.tree.parent(node).index()];
            kept[node.index()] = above;
            if self.is_in_chain(node) {
                continue;
            }
            let (start, depth) = (self.tree.start(node), self.tree.depth(node));
            kept[node.index()] = tree.add(above, start..start + depth);
            ends.extend(self.ends.get(&node).map(|words| (kept[node.index()], words.clone())));
            let merged = depth - tree.depth(above) - 1;
            if merged > 0 {
                size -= merged;
                log.push(TrieStep::Merge { node, size: size as u32 });
            }
        }
        log.wrote(tree.size());
        Self { tree, ends }
    }
}

pub struct Trie {
    /// Where each word stands in the text.
    pub words: Vec<Range<usize>>,
    pub plain: WordTree,
    pub compressed: Option<WordTree>,
}

impl Trie {
    pub fn plain(input: &Input, log: &mut BuildLog<TrieStep>) -> Result<Lookup<Self>> {
        input.limit_text(INDEX_LIMIT, "a trie", "use a part of it")?;
        let symbols: Arc<[Symbol]> = input.text.symbols().collect();
        let words = split_into_words(&symbols, input);
        let plain = WordTree::build(Tree::new(symbols, input.alphabet.size()), &words, log);
        Ok(Lookup::new(Self { words, plain, compressed: None }, input))
    }

    pub fn compressed(input: &Input, log: &mut BuildLog<TrieStep>) -> Result<Lookup<Self>> {
        let mut lookup = Self::plain(input, log)?;
        lookup.index.compressed = Some(lookup.index.plain.compressed(input.alphabet.size(), log));
        Ok(lookup)
    }

    /// The same kind of trie, of only the first few words.
    pub fn of_first_words(&self, how_many: usize, input: &Input) -> Self {
        let (words, log, size) = (self.words[..how_many].to_vec(), &mut BuildLog::default(), input.alphabet.size());
        let plain = WordTree::build(Tree::new(Arc::clone(&self.plain.tree.symbols), size), &words, log);
        let compressed = self.compressed.as_ref().map(|_| plain.compressed(size, log));
        Self { words, plain, compressed }
    }

    pub fn finished(&self) -> &WordTree {
        self.compressed.as_ref().unwrap_or(&self.plain)
    }
}

/// Whether the text is a list such as `to,tea,ten` or `to, tea, ten`. In prose, a comma stays a part of its word.
fn is_comma_list(text: &[Symbol], is_space: &[bool], input: &Input) -> bool {
    let is_one_word =
        |item: &[Symbol]| item.split(|it| is_space[it.index()]).filter(|word| !word.is_empty()).count() <= 1;
    text.split(|&symbol| symbol == b','.symbol()).all(is_one_word) && !input.pattern().contains(&b','.symbol())
}

/// The stretches between white space, or the items of a list.
fn split_into_words(text: &[Symbol], input: &Input) -> Vec<Range<usize>> {
    let mut is_space: Vec<bool> =
        input.alphabet.symbols().map(|symbol| input.alphabet.is_white_space(symbol)).collect();
    is_space[usize::from(b',')] = is_comma_list(text, &is_space, input);
    let (mut words, mut start) = (Vec::new(), 0);
    for piece in text.split(|symbol| is_space[symbol.index()]) {
        if !piece.is_empty() {
            words.push(start..start + piece.len());
        }
        start += piece.len() + 1;
    }
    words
}

impl TextIndex for Trie {
    type Step = TrieStep;

    fn tree(&self) -> &Tree {
        &self.finished().tree
    }

    fn matches(&self, node: NodeId, length: usize) -> Vec<u32> {
        if self.tree().depth(node) == length { self.finished().words_at(node).to_vec() } else { Vec::new() }
    }
}
