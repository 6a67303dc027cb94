//! Finds a way for a line between what is drawn already, and draws it.

use pathfinding::directed::astar::astar;

use crate::model::scene::{Canvas, Size, Tone};

/// What a way costs. A row is twice as tall as a column is wide.
const COLUMN_COST: usize = 1;
const ROW_COST: usize = 2;
const TURN_COST: usize = 5;
const CROSSING_COST: usize = 12;
/// For a cell right beside something else, to which the line might seem to belong.
const TOUCHING_COST: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Bearing {
    Left,
    Right,
    Up,
    Down,
}

impl Bearing {
    fn is_level(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    fn turns(self) -> [Self; 2] {
        if self.is_level() { [Self::Up, Self::Down] } else { [Self::Left, Self::Right] }
    }
}

/// A cell of a line, and the direction in which the line enters it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stop {
    pub x: usize,
    pub y: usize,
    pub heading: Bearing,
}

impl Stop {
    pub fn new(x: usize, y: usize, heading: Bearing) -> Self {
        Self { x, y, heading }
    }

    fn next(self, heading: Bearing) -> Option<Self> {
        let Self { x, y, .. } = self;
        Some(match heading {
            Bearing::Left => Self::new(x.checked_sub(1)?, y, heading),
            Bearing::Right => Self::new(x + 1, y, heading),
            Bearing::Up => Self::new(x, y.checked_sub(1)?, heading),
            Bearing::Down => Self::new(x, y + 1, heading),
        })
    }
}

/// The glyphs of a kind of line.
pub struct LineWeight {
    level: &'static str,
    upright: &'static str,
    /// Top left, top right, bottom left and bottom right.
    corners: [&'static str; 4],
    tone: Tone,
}

impl LineWeight {
    pub const LINK: Self =
        Self { level: "╌", upright: "╎", corners: ["╭", "╮", "╰", "╯"], tone: Tone::Known };
    pub const LINK_IN_USE: Self =
        Self { level: "╍", upright: "╏", corners: ["┏", "┓", "┗", "┛"], tone: Tone::Pointing };
    pub const POINTER: Self =
        Self { level: "─", upright: "│", corners: ["╭", "╮", "╰", "╯"], tone: Tone::Pointing };
}

pub struct Route {
    cells: Vec<Stop>,
    pub crossings: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Terrain {
    Free,
    /// Another line runs across.
    Crossing,
    Blocked,
}

/// Which lines a way may cross.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Crossing {
    /// A tree's edges where they are upright. A way that passes under those is still easy to follow.
    UprightEdges,
    Any,
}

fn ground(canvas: &Canvas, Stop { x, y, heading }: Stop, crossing: Crossing) -> Terrain {
    match canvas.glyph(x, y) {
        Some("│") if heading.is_level() => Terrain::Crossing,
        Some("╎" | "╏") if heading.is_level() && crossing == Crossing::Any => Terrain::Crossing,
        Some("─" | "╌" | "╍") if !heading.is_level() && crossing == Crossing::Any => Terrain::Crossing,
        // A single space is part of a phrase or of a walled cell.
        None if canvas.is_blank(x..x + 2, y) || x == 0 || canvas.is_blank(x - 1..x + 1, y) => Terrain::Free,
        _ => Terrain::Blocked,
    }
}

impl Route {
    /// The cheapest way from one of the `starts` to one of the `ends`, where its arrowhead goes.
    pub fn find(canvas: &Canvas, bounds: Size, starts: &[Stop], ends: &[Stop], crossing: Crossing) -> Option<Self> {
        let is_free = |cell: &Stop| ground(canvas, *cell, crossing) == Terrain::Free;
        let ends = Vec::from_iter(ends.iter().copied().filter(is_free));
        if ends.is_empty() {
            return None;
        }
        // The search has one start, so `None` comes before all of ours.
        let onwards = |from: &Option<Stop>| {
            let moves = match from {
                None => starts.iter().filter(|start| is_free(start)).map(|&start| (start, 0)).collect(),
                Some(from) => moves(*from, is_free(from)),
            };
            let inside = moves.into_iter().filter(|(to, _)| to.x < bounds.width && to.y < bounds.height);
            inside.filter_map(|(to, turning)| Some((Some(to), turning + cost_of_entering(canvas, to, crossing)?)))
        };
        let least_to_go = |from: &Option<Stop>| {
            let Some(from) = from else { return 0 };
            let distance = |to: &Stop| from.x.abs_diff(to.x) * COLUMN_COST + from.y.abs_diff(to.y) * ROW_COST;
            ends.iter().map(distance).min().unwrap_or(0)
        };
        let (way, _) = astar(&None, onwards, least_to_go, |cell| cell.is_some_and(|it| ends.contains(&it)))?;
        let cells = Vec::from_iter(way.into_iter().flatten());
        Some(Self { crossings: cells.iter().filter(|cell| !is_free(cell)).count(), cells })
    }

    /// How many more cells it has than the shortest way between its ends.
    pub fn detour(&self) -> usize {
        let (first, last) = (self.cells[0], self.cells[self.cells.len() - 1]);
        self.cells.len() - 1 - first.x.abs_diff(last.x) - first.y.abs_diff(last.y)
    }

    /// It passes under the lines that it crosses.
    pub fn draw(&self, canvas: &mut Canvas, pen: &LineWeight) {
        use Bearing::{Down, Left, Right, Up};
        for (number, cell) in self.cells.iter().enumerate() {
            let glyph = match (cell.heading, self.cells.get(number + 1).map(|next| next.heading)) {
                (Left, None) => "◀",
                (Right, None) => "▶",
                (Up, None) => "▲",
                (Down, None) => "▼",
                (Up, Some(Right)) | (Left, Some(Down)) => pen.corners[0],
                (Up, Some(Left)) | (Right, Some(Down)) => pen.corners[1],
                (Down, Some(Right)) | (Left, Some(Up)) => pen.corners[2],
                (Down, Some(Left)) | (Right, Some(Up)) => pen.corners[3],
                (Left | Right, _) => pen.level,
                (Up | Down, _) => pen.upright,
            };
            if canvas.glyph(cell.x, cell.y).is_none() {
                canvas.put(cell.x, cell.y, glyph, pen.tone);
            }
        }
    }
}

/// Each next stop, with what turning to it costs.
fn moves(from: Stop, may_turn: bool) -> Vec<(Stop, usize)> {
    let mut moves = Vec::from_iter(from.next(from.heading).map(|ahead| (ahead, 0)));
    if may_turn {
        moves.extend(from.heading.turns().into_iter().filter_map(|turn| Some((from.next(turn)?, TURN_COST))));
    }
    moves
}

fn cost_of_entering(canvas: &Canvas, cell: Stop, crossing: Crossing) -> Option<usize> {
    let step = if cell.heading.is_level() { COLUMN_COST } else { ROW_COST };
    let is_touching = !canvas.is_blank(cell.x.saturating_sub(1)..cell.x + 2, cell.y);
    match ground(canvas, cell, crossing) {
        Terrain::Free if is_touching => Some(step + TOUCHING_COST),
        Terrain::Free => Some(step),
        Terrain::Crossing => Some(step + CROSSING_COST),
        Terrain::Blocked => None,
    }
}
