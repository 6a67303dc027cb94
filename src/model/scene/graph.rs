//! A tree or an automaton as nodes and edges, made one node at a time so that any size can stream.

use crate::model::text::Symbol;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GraphKind {
    Tree { leaves: usize },
    Automaton,
}

pub struct Graph<'a> {
    pub kind: GraphKind,
    /// Nodes are numbered from 0, which is the root or the start.
    pub nodes: usize,
    pub vertex: Box<dyn Fn(usize) -> Vertex + 'a>,
}

pub struct Vertex {
    pub label: String,
    /// A word ends here, or the automaton accepts.
    pub accepts: bool,
    pub edges: Vec<Edge>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EdgeKind {
    Forward,
    /// A fallback edge, a failure link or a suffix link.
    Back,
    Output,
}

pub struct Edge {
    pub to: usize,
    pub label: String,
    pub kind: EdgeKind,
    /// In an automaton, the symbol that takes this edge. `None` is any other.
    pub on: Option<Symbol>,
}

impl Edge {
    pub fn link(to: usize, kind: EdgeKind) -> Self {
        Self { to, label: String::new(), kind, on: None }
    }
}
