//! Draws a picture in the form that its room allows.

use super::automaton::automaton;
use super::spacing::Spacing;
use super::table::walled_table;
use super::top_down::TopDown;
use crate::model::scene::diagram::Diagram;
use crate::model::scene::{Canvas, Picture, Size};

const GRID_GAP: usize = 6;

impl Picture {
    pub fn size(&self, spacing: Spacing) -> Size {
        match (&self.diagram, spacing) {
            (None, _) | (_, Spacing::Compact) => self.canvas.size(),
            // Finding the ways for its links takes time, and no room.
            (Some(Diagram::Tree(tree)), _) => TopDown::new(tree, spacing).size(),
            _ => self.drawn(spacing, 0).size().or(Size::new(self.kept_width, 0)),
        }
    }

    /// A tree spreads out over the `room` that it has.
    pub fn drawn(&self, spacing: Spacing, room: usize) -> Canvas {
        match &self.diagram {
            Some(_) if spacing == Spacing::Compact => self.canvas.clone(),
            None => self.canvas.clone(),
            Some(Diagram::Tree(tree)) => {
                TopDown::spread(tree, spacing, room).draw().unwrap_or_else(|| self.canvas.clone())
            }
            Some(Diagram::Automaton(diagram)) => automaton(diagram, spacing),
            Some(Diagram::Grids(grids)) => {
                let mut canvas = Canvas::default();
                for grid in grids {
                    let left = if canvas.height() == 0 { 0 } else { canvas.width() + GRID_GAP };
                    canvas.paste(left, 0, &walled_table(grid));
                }
                canvas
            }
        }
    }

    /// The largest form that fits.
    pub fn fitted(&self, room: Size) -> Canvas {
        self.drawn(Spacing::largest(|spacing| self.size(spacing).fits(room)), room.width)
    }
}
