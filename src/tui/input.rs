//! What a screen is given by the user, whether in a terminal or anywhere else.

use crate::model::scene::ClickTarget;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Enter,
    Esc,
    Tab,
    /// Tab with Shift.
    BackTab,
    Backspace,
    Delete,
    Insert,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    F1,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum UserInput {
    /// Alone, or with Shift.
    Key(Key),
    Control(Key),
    Alt(Key),
    Paste(String),
    Click(ClickTarget),
}
