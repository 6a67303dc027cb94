//! Turns the terminal's events into what the screens take.
//!
//! Only Windows reports that a key comes up. A character that is typed by its number, as with Alt+0233 for `é`, is
//! reported in that way too, with no press before it.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::{App, Key, UserInput};

/// Nobody holds more. Without a limit, the list would only grow where there are no releases.
const MOST_HELD: usize = 4;

#[derive(Default)]
pub struct Keyboard {
    /// The characters whose keys are down, the oldest first.
    held: Vec<char>,
}

impl Keyboard {
    pub fn pass_on(&mut self, event: Event, app: &mut App) {
        if let Some(input) = self.input(event, app.is_typing()) {
            app.handle(input);
        }
    }

    fn input(&mut self, event: Event, is_typing: bool) -> Option<UserInput> {
        match event {
            Event::Paste(text) => Some(UserInput::Paste(text)),
            Event::Key(event) if event.kind == KeyEventKind::Release => {
                let letter = event.code.as_char()?;
                let was_held = self.release(letter);
                // Outside a field, a key that was down when the program started could be taken for a command.
                (is_typing && !was_held).then_some(UserInput::Key(Key::Char(letter)))
            }
            Event::Key(event) => {
                if let KeyCode::Char(letter) = event.code {
                    self.hold(letter);
                }
                pressed(event)
            }
            _ => None,
        }
    }

    fn hold(&mut self, letter: char) {
        if !self.held.contains(&letter) && self.held.len() < MOST_HELD {
            self.held.push(letter);
        }
    }

    /// Tells whether any key was down.
    fn release(&mut self, letter: char) -> bool {
        if self.held.is_empty() {
            return false;
        }
        // A key can come up as another character, if Shift came up before it.
        let index = self.held.iter().position(|&held| held == letter).unwrap_or(0);
        self.held.remove(index);
        true
    }
}

fn pressed(event: KeyEvent) -> Option<UserInput> {
    let key = key(event.code)?;
    let has_control = event.modifiers.contains(KeyModifiers::CONTROL);
    let has_alt = event.modifiers.contains(KeyModifiers::ALT);
    match (has_control, has_alt) {
        (false, false) => Some(UserInput::Key(key)),
        (true, false) => Some(UserInput::Control(key)),
        (false, true) => Some(UserInput::Alt(key)),
        // Windows reports AltGr in this way, with the character that it types.
        (true, true) => matches!(key, Key::Char(_)).then_some(UserInput::Key(key)),
    }
}

fn key(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Char(letter) => Key::Char(letter),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Insert => Key::Insert,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::F(1) => Key::F1,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use KeyEventKind::{Press, Release};

    use super::*;

    fn typed(strokes: &[(char, KeyEventKind)], is_typing: bool) -> String {
        let mut keyboard = Keyboard::default();
        let mut typed = String::new();
        for &(letter, kind) in strokes {
            let event = KeyEvent::new_with_kind(KeyCode::Char(letter), KeyModifiers::NONE, kind);
            if let Some(UserInput::Key(Key::Char(letter))) = keyboard.input(Event::Key(event), is_typing) {
                typed.push(letter);
            }
        }
        typed
    }

    #[test]
    fn on_windows_an_alt_code_is_typed_and_no_key_is_typed_twice() {
        let shift_comes_up_first = [('C', Press), ('c', Release)];
        let overlapping = [('a', Press), ('f', Press), ('a', Release), ('f', Release)];
        let alt_codes = [('é', Release), ('~', Release)];
        assert_eq!(typed(&[&shift_comes_up_first[..], &overlapping, &alt_codes].concat(), true), "Café~");
    }

    #[test]
    fn a_release_is_no_command() {
        assert_eq!(typed(&[('q', Release), ('e', Press), ('e', Release)], false), "e");
        let arrow = KeyEvent::new_with_kind(KeyCode::Right, KeyModifiers::NONE, Release);
        assert_eq!(Keyboard::default().input(Event::Key(arrow), true), None);
    }

    #[test]
    fn alt_gr_types_its_character() {
        let event = KeyEvent::new(KeyCode::Char('@'), KeyModifiers::CONTROL | KeyModifiers::ALT);
        assert_eq!(pressed(event), Some(UserInput::Key(Key::Char('@'))));
    }
}
