//! The panes, and which of them are wanted.

use crate::model::scene::Scene;
use crate::runs::run::{Position, Run};

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum View {
    Picture,
    #[strum(serialize = "table")]
    Tables,
    /// On a small screen it has the tables beside it.
    #[strum(serialize = "pseudocode")]
    Code,
    History,
    Chart,
    #[strum(serialize = "six tables")]
    Conventions,
    #[strum(serialize = "C program")]
    Program,
}

#[derive(Debug, Clone, Default)]
pub struct Selection {
    /// The pane that comes first. By default it is the picture, if there is one.
    pub first: Option<View>,
    /// In a lesson, the panes that it has introduced so far.
    pub only: Option<Vec<View>>,
}

impl Selection {
    pub(super) fn allows(&self, view: View) -> bool {
        self.only.as_ref().is_none_or(|only| only.contains(&view))
    }

    /// Whether the student knows the pseudocode's letters. A lecture's lesson uses them from its first page.
    pub(super) fn has_letters(&self, run: &Run) -> bool {
        self.allows(View::Code) || run.display.book.is_some()
    }

    /// The views that Tab goes through at this step, starting with the first.
    pub(super) fn rotation(&self, run: &Run, scene: &Scene, position: Position) -> Vec<View> {
        let has_past = run.has_history(position);
        let views = [
            (View::Picture, scene.picture.is_some() && !scene.strip.lanes.is_empty()),
            (View::Tables, !scene.tables.is_empty() && !self.allows(View::Code)),
            (View::Code, true),
            (View::History, has_past),
            (View::Chart, has_past),
            (View::Conventions, run.card().from_prefix.is_some()),
            (View::Program, self.first == Some(View::Program)),
        ];
        let mut views: Vec<View> = views.into_iter().filter(|view| view.1).map(|view| view.0).collect();
        let start = self.first.and_then(|first| {
            let is_with_code = |view| first == View::Tables && view == View::Code;
            views.iter().position(|&view| view == first || is_with_code(view))
        });
        views.rotate_left(start.unwrap_or(0));
        views
    }

    /// The next view that is not `shown` yet, in the order of Tab. `None` once all have had their turn.
    pub(super) fn next_unseen(&self, shown: &[View], run: &Run, scene: &Scene, position: Position) -> Option<View> {
        let views = Self::default().rotation(run, scene, position);
        let passed = if self.only.is_some() { None } else { views.iter().position(|&view| Some(view) == self.first) };
        views.into_iter().skip(passed.unwrap_or(0)).find(|view| !shown.contains(view))
    }

    /// Brings the view before the first one to the front.
    pub(super) fn turn_back(&mut self, run: &Run, position: Position) {
        *self = Self { first: self.rotation(run, &run.scene(position), position).pop(), only: None };
    }
}
