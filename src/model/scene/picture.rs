//! A tree, an automaton or another drawing that goes with a step.

use super::canvas::Canvas;
use super::diagram::Diagram;

#[derive(Clone)]
pub struct Picture {
    /// Also says what its marks mean.
    pub title: String,
    /// For a figure that has circles and boxes where the terminal has characters.
    pub drawn_title: String,
    /// Its smallest form.
    pub canvas: Canvas,
    /// What larger forms and pages are drawn from. A very large picture has none.
    pub diagram: Option<Diagram>,
    /// Its larger forms ask for at least this, if other steps will need it.
    pub kept_width: usize,
}

impl Picture {
    pub fn add_to_title(&mut self, words: &str) {
        self.title += words;
        self.drawn_title += words;
    }

    pub fn new(title: impl Into<String>, canvas: Canvas, diagram: Option<Diagram>) -> Self {
        let title = title.into();
        Self { drawn_title: title.clone(), title, canvas, diagram, kept_width: 0 }
    }

    /// A picture that has only one form.
    pub fn plain(title: impl Into<String>, canvas: Canvas) -> Self {
        Self::new(title, canvas, None)
    }
}
