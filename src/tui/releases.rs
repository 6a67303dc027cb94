//! Tells a key that comes up from a character that is typed by its number, as with Alt+0233 for `é`.
//!
//! Only Windows reports releases. It reports such a character as a release too, with no press before it.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind};

/// The characters whose keys are down, the oldest first.
#[derive(Default)]
pub struct HeldKeys(Vec<char>);

/// Nobody holds more. Without a limit, the list would only grow where there are no releases.
const MOST_HELD: usize = 4;

pub enum Stroke {
    Press(KeyEvent),
    AltCode(char),
    Release,
}

impl HeldKeys {
    pub fn stroke(&mut self, key: KeyEvent) -> Stroke {
        let is_release = key.kind == KeyEventKind::Release;
        let KeyCode::Char(letter) = key.code else {
            return if is_release { Stroke::Release } else { Stroke::Press(key) };
        };
        let held = self.0.iter().position(|&it| it == letter);
        if !is_release {
            if held.is_none() && self.0.len() < MOST_HELD {
                self.0.push(letter);
            }
            return Stroke::Press(key);
        }
        if self.0.is_empty() {
            return Stroke::AltCode(letter);
        }
        // A key can come up as another character, if Shift came up before it.
        self.0.remove(held.unwrap_or(0));
        Stroke::Release
    }
}
