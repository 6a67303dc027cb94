//! The hints as buttons, for where there may be no keyboard. A hint's keys are known by their names.

use super::input::{Key, UserInput};
use super::keymap::KeyHelp;

const NAMED: [(&str, UserInput); 24] = [
    ("enter", UserInput::Key(Key::Enter)),
    ("esc", UserInput::Key(Key::Esc)),
    ("tab", UserInput::Key(Key::Tab)),
    ("space", UserInput::Key(Key::Char(' '))),
    ("backspace", UserInput::Key(Key::Backspace)),
    ("bksp", UserInput::Key(Key::Backspace)),
    ("delete", UserInput::Key(Key::Delete)),
    ("insert", UserInput::Key(Key::Insert)),
    ("home", UserInput::Key(Key::Home)),
    ("end", UserInput::Key(Key::End)),
    ("pgup", UserInput::Key(Key::PageUp)),
    ("pgdn", UserInput::Key(Key::PageDown)),
    ("f1", UserInput::Key(Key::F1)),
    ("←", UserInput::Key(Key::Left)),
    ("→", UserInput::Key(Key::Right)),
    ("↑", UserInput::Key(Key::Up)),
    ("↓", UserInput::Key(Key::Down)),
    ("shift-tab", UserInput::Key(Key::BackTab)),
    ("ctrl-left", UserInput::Control(Key::Left)),
    ("ctrl-right", UserInput::Control(Key::Right)),
    ("ctrl-backspace", UserInput::Alt(Key::Backspace)),
    ("ctrl-delete", UserInput::Control(Key::Delete)),
    // A browser keeps Ctrl-N and Ctrl-U for itself.
    ("shift-enter", UserInput::Control(Key::Char('n'))),
    ("alt-delete", UserInput::Control(Key::Char('u'))),
];
const ARROWS: [char; 4] = ['←', '→', '↑', '↓'];

/// The key that has this name, such as `PgDn` or `n`.
pub fn key_named(name: &str) -> Option<UserInput> {
    if let Some((_, input)) = NAMED.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
        return Some(input);
    }
    name.parse().ok().map(|letter| UserInput::Key(Key::Char(letter)))
}

/// The keys in a list such as `←→`, `m/M` or `Enter  PgDn`.
fn names_in(list: &str) -> Vec<String> {
    let words = list.split([' ', '/', ',']).flat_map(|word| word.split_inclusive(ARROWS));
    words.filter(|word| key_named(word).is_some()).map(String::from).collect()
}

/// A button for each of its keys.
#[derive(Debug, PartialEq, Eq, serde::Serialize)]
pub struct ButtonGroup {
    pub keys: Vec<String>,
    pub does: &'static str,
}

impl KeyHelp {
    /// As the footer has it.
    pub fn brief_buttons(&self) -> Option<ButtonGroup> {
        self.brief.map(|(keys, does)| ButtonGroup { keys: names_in(keys), does })
    }

    /// As the help has it.
    pub fn buttons(&self) -> ButtonGroup {
        ButtonGroup { keys: names_in(self.keys), does: self.does }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_to_list_keys_is_read() {
        assert_eq!(names_in("tab ↑↓"), ["tab", "↑", "↓"]);
        assert_eq!(names_in("m/M"), ["m", "M"]);
        assert_eq!(names_in("Esc, while working"), ["Esc"]);
        assert_eq!(key_named("PgDn"), Some(UserInput::Key(Key::PageDown)));
    }
}
