//! Figures for slides and handouts: boxes, circles and curves, which SVG and TikZ both draw.

mod automaton;
mod cells;
mod characters;
mod chart;
mod drawing;
mod strokes;
mod tree;

pub use cells::{staircase, strip, table};
pub use characters::characters;
pub use chart::chart;
pub use drawing::{Coordinates, Drawing, Fill, Path, Shape, TextAlign};

use crate::model::scene::Picture;
use crate::model::scene::diagram::Diagram;

const GRID_GAP: f32 = 40.0;

pub fn picture(picture: &Picture) -> Drawing {
    match &picture.diagram {
        None => characters(&picture.canvas),
        Some(Diagram::Tree(diagram)) => tree::draw(diagram),
        Some(Diagram::Automaton(diagram)) => automaton::draw(diagram),
        Some(Diagram::Grids(grids)) => grids.iter().fold(Drawing::default(), |mut all, grid| {
            let left = if all.shapes.is_empty() { 0.0 } else { all.size().x + GRID_GAP };
            all.paste(table(grid, 0..grid.columns.len()), Coordinates::new(left, 0.0));
            all
        }),
    }
}
