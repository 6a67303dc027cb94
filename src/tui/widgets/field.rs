//! A line of text being typed.

use ratatui::layout::{Position, Rect};
use tui_input::InputRequest;
use unicode_segmentation::UnicodeSegmentation;

use super::KeyboardUse;
use super::Surface;
use crate::base::stand_in::{printable, width};
use crate::model::scene::{Span, Tone};
use crate::tui::input::Key::{Backspace, Char, Delete, End, Home, Left, Right};
use crate::tui::input::UserInput;

#[derive(Default)]
pub struct TextField(tui_input::Input);

/// The keys that edit a line in a shell.
fn edit(input: &UserInput) -> Option<InputRequest> {
    use UserInput::{Alt, Control, Key};
    Some(match *input {
        Key(Char(letter)) => InputRequest::InsertChar(letter),
        Key(Left) | Control(Char('b')) => InputRequest::GoToPrevChar,
        Key(Right) | Control(Char('f')) => InputRequest::GoToNextChar,
        Key(Home) | Control(Char('a')) => InputRequest::GoToStart,
        Key(End) | Control(Char('e')) => InputRequest::GoToEnd,
        Control(Left) => InputRequest::GoToPrevWord,
        Control(Right) => InputRequest::GoToNextWord,
        Key(Backspace) | Control(Char('h')) => InputRequest::DeletePrevChar,
        Key(Delete) => InputRequest::DeleteNextChar,
        Alt(Backspace) | Control(Char('w')) => InputRequest::DeletePrevWord,
        Control(Delete) => InputRequest::DeleteNextWord,
        Control(Char('k')) => InputRequest::DeleteTillEnd,
        Control(Char('u')) => InputRequest::DeleteLine,
        Control(Char('y')) => InputRequest::Yank,
        _ => return None,
    })
}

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

    pub fn handle(&mut self, input: &UserInput) {
        match input {
            // A copied line brings its line end along, which nobody means to search for.
            UserInput::Paste(text) => {
                self.insert(text.replace("\r\n", "\n").replace('\r', "\n").trim_end_matches('\n'))
            }
            UserInput::Control(Char('n')) => self.insert("\n"),
            _ => {
                if let Some(edit) = edit(input) {
                    self.0.handle(edit);
                }
            }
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
            surface.layer.cursor = Some(Position::new(area.x + width(&shown) as u16, area.y));
            surface.layer.keyboard = KeyboardUse::Needed;
        }
        let rest: String = after.graphemes(true).take(room + 1).map(printable).collect();
        surface.line(area, &[Span::new(shown + &rest, Tone::Plain)]);
    }
}
