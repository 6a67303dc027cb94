//! One table for each screen drives its keys, its footer and its help.

use super::input::UserInput;
use crate::base::host::Medium;
use crate::model::scene::{Span, Tone};
use crate::tui::input::Key;

#[derive(Debug, Clone, Copy)]
pub struct KeyHelp {
    pub keys: &'static str,
    pub does: &'static str,
    /// How the footer lists it. Those that come first are kept when room is short.
    pub brief: Option<(&'static str, &'static str)>,
    /// Whether the screen names it already, so that the footer need not.
    pub is_on_screen: bool,
    only_in: Option<Medium>,
    first_key: Option<Key>,
}

impl KeyHelp {
    pub fn works_in(&self, medium: Medium) -> bool {
        self.only_in.is_none_or(|only| only == medium)
    }

    pub fn is_for(&self, key: Key) -> bool {
        self.first_key == Some(key)
    }
}

/// One line of help, and the keys that it is about.
pub struct Binding<A: 'static> {
    pub help: KeyHelp,
    intents: &'static [(Key, A)],
}

pub const fn bind<A>(keys: &'static str, does: &'static str, intents: &'static [(Key, A)]) -> Binding<A> {
    let first_key = if let [(key, _), ..] = intents { Some(*key) } else { None };
    Binding { help: KeyHelp { keys, does, brief: None, is_on_screen: false, only_in: None, first_key }, intents }
}

/// The keys that scroll a page. Its argument makes an intent of a number of rows.
macro_rules! scrolling {
    ($by:path) => {{
        use $crate::tui::input::Key::{Down, PageDown, PageUp, Up};
        $crate::tui::keymap::bind(
            "↑ ↓  PgUp PgDn",
            "scroll",
            &[(Up, $by(-1)), (Down, $by(1)), (PageUp, $by(-15)), (PageDown, $by(15))],
        )
    }};
}
pub(super) use scrolling;

impl<A> Binding<A> {
    pub const fn only_in(mut self, medium: Medium) -> Self {
        self.help.only_in = Some(medium);
        self
    }

    pub const fn footer(mut self, keys: &'static str, word: &'static str) -> Self {
        self.help.brief = Some((keys, word));
        self
    }
}

pub fn intent<A: Copy>(keymap: &[Binding<A>], input: &UserInput) -> Option<A> {
    let mut intents = keymap.iter().flat_map(|binding| binding.intents);
    intents.find(|(key, _)| *input == UserInput::Key(*key)).map(|&(_, intent)| intent)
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
