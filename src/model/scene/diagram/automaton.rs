//! An automaton: its states in a row, and each edge back as an arc of its own above or below them.

use super::node::Node;

/// How many ends of edges fit on one side of a state before it has to be drawn wider.
const ENDS_AT_A_STATE: usize = 3;

#[derive(Clone)]
pub struct AutomatonDiagram {
    pub states: Vec<Node>,
    /// From each state to the next in the row. `None` where states are left out.
    pub forward: Vec<Option<ForwardEdge>>,
    pub back: Vec<BackEdge>,
    /// The state that is marked X.
    pub restart: Option<usize>,
}

#[derive(Clone)]
pub struct ForwardEdge {
    pub label: String,
    pub is_in_use: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Below,
    Above,
}

/// It leads to the left, or to its own state. States are given by their places in the row.
#[derive(Clone)]
pub struct BackEdge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub is_in_use: bool,
    pub side: Side,
    /// How far from the row it runs, from 0.
    pub lane: usize,
}

impl BackEdge {
    /// It is below the states until a diagram gives it a side.
    pub fn new(from: usize, to: usize, label: String, is_in_use: bool) -> Self {
        Self { from, to, label, is_in_use, side: Side::Below, lane: 0 }
    }

    /// Two edges that only meet at a state can share a lane.
    fn overlaps(&self, other: &Self) -> bool {
        self.side == other.side && self.to < other.from && other.to < self.from
    }

    fn crosses(&self, other: &Self) -> bool {
        let encloses = |outer: &Self, inner: &Self| outer.to <= inner.to && inner.from <= outer.from;
        self.overlaps(other) && !encloses(self, other) && !encloses(other, self)
    }
}

impl AutomatonDiagram {
    /// Adds the edge on the side where it crosses fewest others, then where its target has room for it, and then
    /// on the side that stays lower. Earlier edges keep their sides, so an automaton does not jump while it is built.
    pub fn add(&mut self, edge: BackEdge) {
        self.back.push(edge);
        let cost = |side| {
            self.put_last_on(side);
            let last = &self.back[self.back.len() - 1];
            let crossings = self.back.iter().filter(|other| last.crosses(other)).count();
            (crossings, self.ends_at(last.to, side).max(ENDS_AT_A_STATE), self.lanes(side), side)
        };
        let (.., side) = [Side::Below, Side::Above].map(cost).into_iter().min().expect("there are two sides");
        self.put_last_on(side);
    }

    /// For an edge that is drawn at one step only, and so should not push the states down.
    pub fn add_below(&mut self, edge: BackEdge) {
        self.back.push(edge);
        self.put_last_on(Side::Below);
    }

    pub fn has_crossings(&self) -> bool {
        self.back.iter().any(|edge| self.back.iter().any(|other| edge.crosses(other)))
    }

    pub fn lanes(&self, side: Side) -> usize {
        self.back.iter().filter(|edge| edge.side == side).map(|edge| edge.lane + 1).max().unwrap_or(0)
    }

    /// A loop counts for three: its two ends, and its label between them.
    fn ends_at(&self, state: usize, side: Side) -> usize {
        let ends = |edge: &BackEdge| match (edge.from == state, edge.to == state) {
            (true, true) => 3,
            (leaves, arrives) => usize::from(leaves || arrives),
        };
        self.back.iter().filter(|edge| edge.side == side).map(ends).sum()
    }

    /// Each edge runs outside the shorter ones that it overlaps.
    fn put_last_on(&mut self, side: Side) {
        let last = self.back.len() - 1;
        self.back[last].side = side;
        let mut by_length = Vec::from_iter(0..=last);
        by_length.sort_by_key(|&index| self.back[index].from - self.back[index].to);
        for (placed, &index) in by_length.iter().enumerate() {
            let inner = by_length[..placed].iter().map(|&other| &self.back[other]);
            let lane = inner.filter(|other| other.overlaps(&self.back[index])).map(|other| other.lane + 1).max();
            self.back[index].lane = lane.unwrap_or(0);
        }
    }
}
