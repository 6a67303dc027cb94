//! Paragraphs in several tones, wrapped to one width.

use super::surface::lines_of;
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Tone};

pub struct Paragraphs {
    pub canvas: Canvas,
    room: u16,
}

impl Paragraphs {
    pub fn new(room: u16) -> Self {
        Self { canvas: Canvas::default(), room }
    }

    /// A paragraph that can be clicked.
    pub fn offer(&mut self, text: &str, tone: Tone, target: ClickTarget) {
        let top = self.canvas.height();
        self.say(text, tone);
        for y in top..self.canvas.height() {
            self.canvas.make_clickable(0..self.room.into(), y, target);
        }
    }

    /// An empty text takes no row.
    pub fn say(&mut self, text: &str, tone: Tone) {
        if !text.is_empty() {
            lines_of(text, self.room).iter().for_each(|line| self.canvas.push_line(line, tone));
        }
    }
}
