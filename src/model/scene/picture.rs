//! A tree, an automaton or another drawing that goes with a step.

use super::canvas::Canvas;
use super::diagram::Diagram;

#[derive(Clone)]
pub struct Picture {
    /// Also says what its marks mean.
    pub title: String,
    /// Its smallest form.
    pub canvas: Canvas,
    /// What larger forms and pages are drawn from. A very large picture has none.
    pub diagram: Option<Diagram>,
}

impl Picture {
    /// The title, for a figure that has circles and boxes where the terminal has characters.
    pub fn drawn_title(&self) -> String {
        match self.diagram {
            Some(Diagram::Tree(_)) => self.title.replace("● ", "double circle: ").replace("[i] ", "box i: "),
            _ => self.title.clone(),
        }
    }

    /// A picture that has only one form.
    pub fn plain(title: impl Into<String>, canvas: Canvas) -> Self {
        Self { title: title.into(), canvas, diagram: None }
    }
}
