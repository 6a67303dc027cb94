//! The functions that listings call, each written from its definition in the glossary.

use std::collections::BTreeMap;

use super::machine::Machine;
use super::value::{Origin, Value};
use crate::model::definition::rightmost;

/// The nodes of a trie by their numbers. Node 0 is the root.
pub struct Trie {
    strings: Vec<Vec<char>>,
    /// How many patterns end at a node.
    marks: BTreeMap<usize, usize>,
}

impl Default for Trie {
    fn default() -> Self {
        Self { strings: vec![Vec::new()], marks: BTreeMap::new() }
    }
}

impl Trie {
    fn find(&self, string: &[char]) -> Option<usize> {
        self.strings.iter().position(|it| it == string)
    }

    fn extended(&self, node: &Value, symbol: &Value) -> Vec<char> {
        [&self.strings[node.index()][..], &[symbol.symbol()]].concat()
    }
}

impl Machine {
    pub fn call(&mut self, name: &str, arguments: &[Value]) -> Value {
        match (name, arguments) {
            ("max", [a, b]) => Value::Number(self.number(a).max(self.number(b))),
            ("divide", [a, b, Value::None]) | ("divide", [a, b]) => Value::Number(self.number(a) / self.number(b)),
            ("divide", [a, b, modulus]) => {
                let modulus = self.number(modulus);
                Value::Number(self.number(a) * self.number(b).modinv(&modulus).unwrap())
            }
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
                Value::Number((rightmost(before, c.symbol()) + self.first_index as isize).into())
            }
            ("before", [a, b, order]) => Value::Truth((a.symbol() < b.symbol()) == (order.index() == 1)),
            ("reported", [at]) => Value::Truth(self.reports.contains(&at.index())),
            _ => self.call_on_trie(name, arguments),
        }
    }

    fn call_on_trie(&mut self, name: &str, arguments: &[Value]) -> Value {
        let trie = &mut self.trie;
        let string = |node: &Value| trie.strings[node.index()].clone();
        match (name, arguments) {
            ("hasEdge", [node, c]) => {
                let has_edge = trie.find(&trie.extended(node, c)).is_some();
                self.count_comparison(c, c);
                Value::Truth(has_edge)
            }
            ("child", [node, c]) => trie.find(&trie.extended(node, c)).unwrap().into(),
            ("addEdge", [node, c]) => {
                trie.strings.push(trie.extended(node, c));
                Value::None
            }
            ("mark", [node]) => {
                *trie.marks.entry(node.index()).or_default() += 1;
                Value::None
            }
            ("marked", [node]) => Value::Truth(trie.marks.contains_key(&node.index())),
            ("leaf", [node]) => {
                Value::Truth(trie.strings.iter().filter(|it| it.starts_with(&string(node))).count() == 1)
            }
            ("parent", [node]) => trie.find(string(node).split_last().unwrap().1).unwrap().into(),
            ("last", [node]) => Value::Symbol(*string(node).last().unwrap(), Origin::Elsewhere),
            ("nodesByDepth", []) => {
                let mut nodes = Vec::from_iter(1..trie.strings.len());
                nodes.sort_by_key(|&node| trie.strings[node].len());
                Value::List(nodes.into_iter().map(Value::from).collect())
            }
            ("outputs", [node]) => Value::List(self.outputs(node.clone()).into()),
            _ => panic!("there is no function {name} of {} arguments", arguments.len()),
        }
    }

    /// The patterns that end at a node, and along the output links that the listing has built.
    fn outputs(&self, mut node: Value) -> Vec<Value> {
        let mut patterns = Vec::new();
        while !matches!(node, Value::None) {
            let pattern = Value::string(&self.trie.strings[node.index()], Origin::Pattern);
            patterns.extend(std::iter::repeat_n(pattern, self.trie.marks.get(&node.index()).copied().unwrap_or(0)));
            node = self.memory[&format!("output[{node}]")].clone();
        }
        patterns
    }
}
