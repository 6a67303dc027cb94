//! The words of a step: its reason, or a lesson's prose.

use ratatui::layout::Rect;

use crate::base::stand_in::width;
use crate::model::scene::Tone;
use crate::tui::widgets::{Surface, lines_of, take_top};

const LEAST_WIDTH: usize = 40;

#[derive(Clone, Copy)]
pub struct Passage<'a> {
    pub title: &'a str,
    pub text: &'a str,
}

pub struct Words<'a> {
    pub passages: Vec<Passage<'a>>,
    /// Stands on the first rule.
    pub note: &'a str,
}

impl Words<'_> {
    /// With their rules, in a pane that has this many columns. The last one gets `least` lines.
    pub fn rows(&self, columns: u16, least: usize) -> usize {
        let lines = Vec::from_iter(self.passages.iter().map(|it| lines_of(it.text, columns.saturating_sub(2)).len()));
        let padding = lines.last().map_or(0, |&last| least.saturating_sub(last));
        lines.len() + lines.iter().sum::<usize>() + padding
    }

    /// The columns in which no title is cut.
    pub fn least_width(&self) -> usize {
        self.passages.iter().map(|it| width(it.title) + 4).fold(LEAST_WIDTH, usize::max)
    }

    pub fn draw(&self, surface: &mut Surface, mut area: Rect) {
        for (number, passage) in self.passages.iter().enumerate() {
            let rows = 1 + lines_of(passage.text, area.width.saturating_sub(2)).len();
            let inside =
                surface.pane(take_top(&mut area, rows), passage.title, if number == 0 { self.note } else { "" });
            surface.prose(inside, passage.text, Tone::Plain);
            surface.speak(passage.text);
        }
    }
}
