//! Draws an automaton. No two edges share a line.
//!
//! ```text
//!         ╭─────A──────╮
//!         ▼            │
//! (0)─A─▶(1)─B─▶(2)─A─▶(3)
//!        ▲ │
//!        ╰A╯
//! ```

use std::ops::Range;

use super::spacing::Spacing;
use crate::base::stand_in::width;
use crate::model::scene::diagram::{AutomatonDiagram, BackEdge, Side};
use crate::model::scene::{Canvas, Tone};

/// What stands next to a state, on one side of it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Port {
    Tail(usize),
    Head(usize),
    /// A column of a loop's label.
    Label,
    Restart,
}

/// From left to right, in the order in which edges that nest do not cross.
fn ports(diagram: &AutomatonDiagram, state: usize, side: Side) -> Vec<Port> {
    let mut edges = Vec::from_iter(diagram.back.iter().enumerate().filter(|(_, edge)| edge.side == side));
    edges.sort_by_key(|(_, edge)| edge.lane);
    let mut ports =
        Vec::from_iter(edges.iter().filter(|(_, it)| it.from == state && it.to < state).map(|it| Port::Tail(it.0)));
    for &(index, edge) in edges.iter().filter(|(_, it)| it.from == state && it.to == state) {
        ports.push(Port::Head(index));
        ports.extend(vec![Port::Label; width(&edge.label)]);
        ports.push(Port::Tail(index));
    }
    ports.extend((side == Side::Below && diagram.restart == Some(state)).then_some(Port::Restart));
    ports.extend(edges.iter().rev().filter(|(_, it)| it.to == state && it.from > state).map(|it| Port::Head(it.0)));
    ports
}

struct AutomatonLayout<'a> {
    diagram: &'a AutomatonDiagram,
    /// The columns of each state.
    states: Vec<Range<usize>>,
    /// The row of the states.
    row: usize,
    /// How far the first lane is from that row. At 1, it has the arrowheads in it.
    clearance: usize,
}

impl<'a> AutomatonLayout<'a> {
    fn new(diagram: &'a AutomatonDiagram, spacing: Spacing) -> Self {
        let labels = diagram.forward.iter().flatten().map(|edge| width(&edge.label));
        let gap = labels.max().unwrap_or(1) + if spacing == Spacing::Loose { 7 } else { 3 };
        let mut states: Vec<Range<usize>> = Vec::new();
        for (index, state) in diagram.states.iter().enumerate() {
            let needed = [Side::Below, Side::Above].map(|side| ports(diagram, index, side).len());
            let least = width(&state.name) + if spacing == Spacing::Loose { 4 } else { 2 };
            let padding = needed[0].max(needed[1]).saturating_sub(least).next_multiple_of(2);
            let start = states.last().map_or(0, |before| before.end + gap);
            states.push(start..start + least + padding);
        }
        // A line that crosses another must not do so at that one's arrowhead.
        let clearance = if spacing == Spacing::Compact && !diagram.has_crossings() { 1 } else { 2 };
        let row = diagram.lanes(Side::Above).checked_sub(1).map_or(0, |top| top + clearance);
        Self { diagram, states, row, clearance }
    }

    fn column(&self, state: usize, side: Side, port: Port) -> usize {
        let (ports, columns) = (ports(self.diagram, state, side), &self.states[state]);
        let number = ports.iter().position(|&it| it == port).expect("each edge has its ports");
        // Ports stand apart if there is room, so that arrowheads do not touch.
        let step = if 2 * ports.len() - 1 <= columns.len() { 2 } else { 1 };
        columns.start + (columns.len() - (ports.len() - 1) * step - 1) / 2 + number * step
    }

    fn y(&self, side: Side, distance: usize) -> usize {
        if side == Side::Above { self.row - distance } else { self.row + distance }
    }

    fn states_and_forward_edges(&self, canvas: &mut Canvas) {
        for (state, columns) in self.diagram.states.iter().zip(&self.states) {
            let (name, inside) = (&state.name, columns.len() - 2);
            let glyph = match state.tone {
                Tone::Lit => format!("[{name:^inside$}]"),
                _ if state.accepts => format!("({name:^inside$})✓"),
                _ => format!("({name:^inside$})"),
            };
            canvas.put(columns.start, self.row, &glyph, state.tone);
            if state.tone == Tone::Lit {
                canvas.focus = (columns.end, self.row);
            }
        }
        for (edge, pair) in self.diagram.forward.iter().zip(self.states.windows(2)) {
            let (start, length) = (pair[0].end, pair[1].start - pair[0].end);
            let Some(edge) = edge else {
                canvas.put(start + length / 2, self.row, "…", Tone::Dim);
                continue;
            };
            let (line, label) = tones(edge.is_in_use);
            canvas.put(start, self.row, &format!("{}▶", "─".repeat(length - 1)), line);
            canvas.put(start + (length - 1 - width(&edge.label)) / 2, self.row, &edge.label, label);
        }
    }

    fn back_edge(&self, canvas: &mut Canvas, index: usize, edge: &BackEdge) {
        let head = self.column(edge.to, edge.side, Port::Head(index));
        let tail = self.column(edge.from, edge.side, Port::Tail(index));
        let (distance, (line, label)) = (self.clearance + edge.lane, tones(edge.is_in_use));
        let (y, (left, right, arrow)) =
            (self.y(edge.side, distance), if edge.side == Side::Above { ('╭', '╮', "▼") } else { ('╰', '╯', "▲") });
        canvas.put(head, y, &format!("{left}{}{right}", "─".repeat(tail - head - 1)), line);
        for y in (1..distance).map(|distance| self.y(edge.side, distance)) {
            canvas.put(head, y, "│", line);
            canvas.put(tail, y, "│", line);
        }
        canvas.put(head, self.y(edge.side, 1), arrow, line);
        // Between two states no line runs up or down, so none can cross a label there.
        let gap = edge.to.midpoint(edge.from);
        let room = if edge.from == edge.to { head + 1..tail } else { self.states[gap].end..self.states[gap + 1].start };
        canvas.put(room.start + room.len().saturating_sub(width(&edge.label)) / 2, y, &edge.label, label);
        if edge.is_in_use {
            canvas.focus = (canvas.focus.0.max(tail), y);
        }
    }
}

/// Of an edge's line, and of its label.
fn tones(is_in_use: bool) -> (Tone, Tone) {
    if is_in_use { (Tone::Matched, Tone::Lit) } else { (Tone::Dim, Tone::Plain) }
}

pub fn automaton(diagram: &AutomatonDiagram, spacing: Spacing) -> Canvas {
    let (layout, mut canvas) = (AutomatonLayout::new(diagram, spacing), Canvas::default());
    layout.states_and_forward_edges(&mut canvas);
    // The edge in use goes last, so that it is whole where edges cross.
    let mut edges = Vec::from_iter(diagram.back.iter().enumerate());
    edges.sort_by_key(|(_, edge)| edge.is_in_use);
    edges.into_iter().for_each(|(index, edge)| layout.back_edge(&mut canvas, index, edge));
    if let Some(state) = diagram.restart {
        canvas.put(layout.column(state, Side::Below, Port::Restart), layout.row + 1, "X", Tone::Known);
    }
    canvas
}
