//! The plain way to answer what a trie answers: compare the pattern with each word in turn.

use super::build::Trie;
use crate::model::input::Input;

pub fn comparisons(trie: &Trie, input: &Input) -> u64 {
    let (pattern, mut comparisons) = (input.pattern(), 0);
    for range in trie.words.iter().skip(input.options.from) {
        let word = &trie.plain.tree.symbols[range.clone()];
        let mismatch = word.iter().zip(pattern).position(|(a, b)| a != b);
        comparisons += mismatch.map_or(word.len().min(pattern.len()), |j| j + 1) as u64;
        if word == pattern && !input.options.all {
            break;
        }
    }
    comparisons
}
