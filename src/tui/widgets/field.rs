//! A line of text being typed.

use crossterm::event::Event;
use ratatui::layout::{Position, Rect};
use tui_input::backend::crossterm::to_input_request;
use unicode_segmentation::UnicodeSegmentation;

use super::Surface;
use crate::base::stand_in::{printable, width};
use crate::model::scene::{Span, Tone};
use crate::tui::input::Input;
use crate::tui::keymap::is_control;

#[derive(Default)]
pub struct TextField(tui_input::Input);

impl TextField {
    pub fn new(value: impl Into<String>) -> Self {
        Self(tui_input::Input::new(value.into()))
    }

    pub fn value(&self) -> &str {
        self.0.value()
    }

    fn around_cursor(&self) -> (&str, &str) {
        let value = self.value();
        value.split_at(value.char_indices().nth(self.0.cursor()).map_or(value.len(), |(at, _)| at))
    }

    pub fn handle(&mut self, input: &Input) {
        match input {
            // A copied line brings its line end along, which nobody means to search for.
            Input::Paste(text) => self.insert(text.replace("\r\n", "\n").replace('\r', "\n").trim_end_matches('\n')),
            Input::Key(key) if is_control(key, 'n') => self.insert("\n"),
            Input::Key(key) => _ = to_input_request(&Event::Key(*key)).map(|request| self.0.handle(request)),
        }
    }

    fn insert(&mut self, text: &str) {
        let (before, after) = self.around_cursor();
        let cursor = self.0.cursor() + text.chars().count();
        self.0 = tui_input::Input::new([before, text, after].concat()).with_cursor(cursor);
    }

    pub fn draw(&self, surface: &mut Surface, area: Rect, has_cursor: bool) {
        let room = usize::from(area.width);
        let (before, after) = if has_cursor { self.around_cursor() } else { ("", self.value()) };
        let mut used = 0;
        let mut shown: Vec<String> = (before.graphemes(true).rev().map(printable))
            .take_while(|grapheme| {
                used += width(grapheme);
                used + 2 < room
            })
            .collect();
        shown.reverse();
        let shown = shown.concat();
        if has_cursor && !area.is_empty() {
            surface.cursor = Some(Position::new(area.x + width(&shown) as u16, area.y));
        }
        let rest: String = after.graphemes(true).take(room + 1).map(printable).collect();
        surface.line(area, &[Span::new(shown + &rest, Tone::Plain)]);
    }
}
