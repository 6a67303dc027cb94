//! The functions that listings call, each written from its definition in the glossary.

use std::collections::BTreeMap;

use super::machine::Interpreter;
use super::value::{Datum, Whose};
use crate::model::definition::rightmost;

/// The nodes of a trie by their numbers. Node 0 is the root.
pub struct PlainTrie {
    strings: Vec<Vec<char>>,
    /// How many patterns end at a node.
    marks: BTreeMap<usize, usize>,
}

impl Default for PlainTrie {
    fn default() -> Self {
        Self { strings: vec![Vec::new()], marks: BTreeMap::new() }
    }
}

impl PlainTrie {
    fn find(&self, string: &[char]) -> Option<usize> {
        self.strings.iter().position(|it| it == string)
    }

    fn extended(&self, node: &Datum, symbol: &Datum) -> Vec<char> {
        [&self.strings[node.index()][..], &[symbol.symbol()]].concat()
    }
}

/// A symbol that is not in the list comes before all that are.
fn rarest(pattern: &[char], except: Option<char>) -> Option<usize> {
    (0..pattern.len())
        .filter(|&j| Some(pattern[j]) != except)
        .min_by_key(|&j| "zqxjkvbpygfwmucldrhsnioate ".find(pattern[j]))
}

impl Interpreter {
    pub fn call(&mut self, name: &str, arguments: &[Datum]) -> Datum {
        match (name, arguments) {
            ("max", [a, b]) => Datum::Number(self.number(a).max(self.number(b))),
            ("min", numbers) => Datum::Number(numbers.iter().map(|it| self.number(it)).min().unwrap()),
            ("cost", [a, b]) => {
                self.count_comparison(a, b);
                usize::from(a.symbol() != b.symbol()).into()
            }
            ("divide", [a, b, Datum::None]) | ("divide", [a, b]) => Datum::Number(self.number(a) / self.number(b)),
            ("divide", [a, b, modulus]) => {
                let modulus = self.number(modulus);
                Datum::Number(self.number(a) * self.number(b).modinv(&modulus).unwrap())
            }
            ("rarest", [pattern]) => rarest(&pattern.symbols(), None).unwrap().into(),
            ("rarestOther", [pattern, a]) => {
                let pattern = pattern.symbols();
                rarest(&pattern, Some(pattern[a.index()])).unwrap_or(pattern.len() - 1).into()
            }
            ("testLanes", [text, i, j]) => {
                let (text, j) = (text.symbols(), j.index());
                let windows = text[i.index()..].windows(self.pattern.len()).take(8).enumerate();
                windows.map(|(lane, window)| usize::from(window[j] == self.pattern[j]) << lane).sum::<usize>().into()
            }
            ("ones", [mask]) => Datum::List(
                (0..8).filter(|lane| mask.index() >> lane & 1 == 1).map(|lane: usize| lane.into()).collect(),
            ),
            ("length", [string]) => string.list().len().into(),
            ("longestBorder", [string]) => {
                let string = string.symbols();
                (0..string.len()).rfind(|&length| string.ends_with(&string[..length])).unwrap().into()
            }
            ("commonSuffix", [a, b]) => {
                a.symbols().iter().rev().zip(b.symbols().iter().rev()).take_while(|(a, b)| a == b).count().into()
            }
            ("nearest", [c, j]) => {
                let before = &self.pattern[..j.index() - self.first_index];
                Datum::Number((rightmost(before, c.symbol()) + self.first_index as isize).into())
            }
            ("before", [a, b, order]) => Datum::Truth((a.symbol() < b.symbol()) == (order.index() == 1)),
            ("reported", [at]) => Datum::Truth(self.reports.contains(&at.index())),
            _ => self.call_on_trie(name, arguments),
        }
    }

    fn call_on_trie(&mut self, name: &str, arguments: &[Datum]) -> Datum {
        let trie = &mut self.trie;
        let string = |node: &Datum| trie.strings[node.index()].clone();
        match (name, arguments) {
            ("hasEdge", [node, c]) => {
                let has_edge = trie.find(&trie.extended(node, c)).is_some();
                self.count_comparison(c, c);
                Datum::Truth(has_edge)
            }
            ("child", [node, c]) => trie.find(&trie.extended(node, c)).unwrap().into(),
            ("addEdge", [node, c]) => {
                trie.strings.push(trie.extended(node, c));
                Datum::None
            }
            ("mark", [node]) => {
                *trie.marks.entry(node.index()).or_default() += 1;
                Datum::None
            }
            ("marked", [node]) => Datum::Truth(trie.marks.contains_key(&node.index())),
            ("leaf", [node]) => {
                Datum::Truth(trie.strings.iter().filter(|it| it.starts_with(&string(node))).count() == 1)
            }
            ("parent", [node]) => trie.find(string(node).split_last().unwrap().1).unwrap().into(),
            ("last", [node]) => Datum::Symbol(*string(node).last().unwrap(), Whose::Elsewhere),
            ("nodesByDepth", []) => {
                let mut nodes = Vec::from_iter(1..trie.strings.len());
                nodes.sort_by_key(|&node| trie.strings[node].len());
                Datum::List(nodes.into_iter().map(Datum::from).collect())
            }
            ("outputs", [node]) => Datum::List(self.outputs(node.clone()).into()),
            _ => panic!("there is no function {name} of {} arguments", arguments.len()),
        }
    }

    /// The patterns that end at a node, and along the output links that the listing has built.
    fn outputs(&self, mut node: Datum) -> Vec<Datum> {
        let mut patterns = Vec::new();
        while !matches!(node, Datum::None) {
            let pattern = Datum::string(&self.trie.strings[node.index()], Whose::Pattern);
            patterns.extend(std::iter::repeat_n(pattern, self.trie.marks.get(&node.index()).copied().unwrap_or(0)));
            node = self.memory[&format!("output[{node}]")].clone();
        }
        patterns
    }
}
