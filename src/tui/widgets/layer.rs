//! What a frame has besides its cells: where it can be clicked and dragged, and what a screen reader should say.

use ratatui::layout::{Position, Rect};

use crate::model::scene::ClickTarget;
use crate::tui::input::UserInput;

/// How far the student has scrolled away from a canvas's focus.
#[derive(Debug, Clone, Copy, Default)]
pub struct Scroll {
    pub across: isize,
    pub down: isize,
}

/// Whether a touch screen should show its keyboard.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum KeyboardUse {
    #[default]
    Unused,
    /// An answer can be typed, but also given with the arrows.
    Offered,
    Needed,
}

pub struct Region {
    pub area: Rect,
    /// What a click on it does.
    pub inputs: Vec<UserInput>,
}

#[derive(Default)]
pub struct Layer {
    pub cursor: Option<Position>,
    pub keyboard: KeyboardUse,
    pub takes_files: bool,
    pub regions: Vec<Region>,
    pub spoken: Vec<String>,
    /// Each pane that is too small for its canvas, and how far it has been dragged.
    dragged: Vec<(Rect, Scroll)>,
    dragged_before: Vec<(Rect, Scroll)>,
}

impl Layer {
    /// For the next frame. Only the dragging lasts.
    pub fn renewed(self) -> Self {
        Self { dragged_before: self.dragged, ..Self::default() }
    }

    /// A window has been drawn over all that there was.
    pub(super) fn cover(&mut self) {
        *self = Self { dragged_before: std::mem::take(&mut self.dragged_before), ..Self::default() };
    }

    /// The places that look as if they can be clicked. A symbol or a cell takes a click only at some moments.
    pub fn invitations(&self) -> impl Iterator<Item = Rect> {
        let is_of_a_figure = |region: &Region| {
            matches!(region.inputs[..], [UserInput::Click(ClickTarget::Position(_) | ClickTarget::Cell { .. })])
        };
        self.regions.iter().filter(move |region| !is_of_a_figure(region)).map(|region| region.area)
    }

    pub fn inputs_at(&self, place: Position) -> Vec<UserInput> {
        let region = self.regions.iter().rfind(|region| region.area.contains(place));
        region.map_or_else(Vec::new, |region| region.inputs.clone())
    }

    /// Drags the pane at this place. If that one has nothing more to show, it drags the last pane that has.
    pub fn drag(&mut self, place: Position, by: Scroll) {
        let under_finger = self.dragged.iter().rposition(|(pane, _)| pane.contains(place));
        if let Some(number) = under_finger.or(self.dragged.len().checked_sub(1)) {
            let (_, scroll) = &mut self.dragged[number];
            *scroll = Scroll { across: scroll.across + by.across, down: scroll.down + by.down };
        }
    }

    /// Lets each pane show its focus again.
    pub fn let_go(&mut self) {
        self.dragged.clear();
    }

    /// The first column and row to show in this pane, after dragging. `last` has the highest that they can be.
    pub(super) fn dragged_corner(
        &mut self,
        pane: Rect,
        corner: (usize, usize),
        last: (usize, usize),
    ) -> (usize, usize) {
        if last == (0, 0) {
            return corner;
        }
        let before = self.dragged_before.iter().find(|(area, _)| *area == pane);
        let by = before.map_or_else(Scroll::default, |&(_, by)| by);
        let left = corner.0.saturating_add_signed(by.across).min(last.0);
        let top = corner.1.saturating_add_signed(by.down).min(last.1);
        let possible = Scroll { across: left as isize - corner.0 as isize, down: top as isize - corner.1 as isize };
        self.dragged.push((pane, possible));
        (left, top)
    }
}
