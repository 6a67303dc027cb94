//! Paragraphs in several tones, wrapped to one width.

use super::surface::lines_of;
use crate::model::scene::{Canvas, Tone};

pub struct Paragraphs {
    pub canvas: Canvas,
    room: u16,
}

impl Paragraphs {
    pub fn new(room: u16) -> Self {
        Self { canvas: Canvas::default(), room }
    }

    /// An empty text takes no row.
    pub fn say(&mut self, text: &str, tone: Tone) {
        if !text.is_empty() {
            lines_of(text, self.room).iter().for_each(|line| self.canvas.push_line(line, tone));
        }
    }
}
