//! One table for each screen drives its keys, its footer and its help.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::input::Input;
use crate::model::scene::{Span, Tone};

#[derive(Debug, Clone, Copy)]
pub struct KeyHelp {
    pub keys: &'static str,
    pub does: &'static str,
    /// How the footer lists it. Those that come first are kept when room is short.
    pub brief: Option<(&'static str, &'static str)>,
}

/// One line of help, and the keys that it is about.
pub struct Binding<A: 'static> {
    pub help: KeyHelp,
    actions: &'static [(KeyCode, A)],
}

pub const fn bind<A>(keys: &'static str, does: &'static str, actions: &'static [(KeyCode, A)]) -> Binding<A> {
    Binding { help: KeyHelp { keys, does, brief: None }, actions }
}

/// The keys that scroll a page. Its argument makes an action of a number of rows.
macro_rules! scrolling {
    ($by:path) => {{
        use crossterm::event::KeyCode::{Down, PageDown, PageUp, Up};
        $crate::tui::keymap::bind(
            "↑ ↓  PgUp PgDn",
            "scroll",
            &[(Up, $by(-1)), (Down, $by(1)), (PageUp, $by(-15)), (PageDown, $by(15))],
        )
    }};
}
pub(super) use scrolling;

impl<A> Binding<A> {
    pub const fn footer(mut self, keys: &'static str, word: &'static str) -> Self {
        self.help.brief = Some((keys, word));
        self
    }
}

pub fn action<A: Copy>(keymap: &[Binding<A>], input: &Input) -> Option<A> {
    let Input::Key(key) = input else { return None };
    let bound = keymap.iter().flat_map(|binding| binding.actions).find(|(code, _)| *code == key.code);
    bound.filter(|_| !key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT)).map(|&(_, action)| action)
}

pub fn help<A>(keymap: &[Binding<A>]) -> Vec<KeyHelp> {
    keymap.iter().map(|binding| binding.help).collect()
}

/// Keys and what they do, each with two spaces after it.
pub fn spans<'a>(briefs: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<Span> {
    briefs
        .flat_map(|(keys, word)| [Span::new(keys, Tone::Heading), Span::new(format!(" {word}  "), Tone::Plain)])
        .collect()
}

/// Windows reports AltGr as Ctrl and Alt together, with the character that it types.
pub fn without_alt_gr(mut key: KeyEvent) -> KeyEvent {
    if matches!(key.code, KeyCode::Char(_)) && key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) {
        key.modifiers = KeyModifiers::NONE;
    }
    key
}

pub fn is_control(key: &KeyEvent, letter: char) -> bool {
    key.code == KeyCode::Char(letter) && key.modifiers == KeyModifiers::CONTROL
}
