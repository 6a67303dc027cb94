//! The explorer's keys.

use super::cursor::Motion;
use crate::tui::input::Key::{BackTab, Char, Down, End, Home, Left, Right, Tab, Up};
use crate::tui::keymap::{Binding, bind};

#[derive(Debug, Clone, Copy)]
pub enum Action {
    Move(Motion),
    Play,
    Speed(isize),
    Predict,
    Solve,
    NextPane,
    PreviousPane,
    Scroll(isize, isize),
    Conventions,
    GoTo,
    Algorithm,
    Edit,
    Options,
    Save,
}

const ON: Action = Action::Move(Motion::On(1));
const BACK: Action = Action::Move(Motion::Back);
const START: Action = Action::Move(Motion::Start);
const FINISH: Action = Action::Move(Motion::End);

/// The timeline names these, so that the footer has room for others.
pub const TIMELINE_KEYS: &[Binding<Action>] = &[
    bind("→ l  ← h", "one step on, or back", &[(Right, ON), (Char('l'), ON), (Left, BACK), (Char('h'), BACK)])
        .footer("←→", "step"),
    bind("Space", "play or pause", &[(Char(' '), Action::Play)]).footer("space", "play"),
];

pub const KEYS: &[Binding<Action>] = &[
    bind(
        "n  N",
        "next or previous attempt",
        &[(Char('n'), Action::Move(Motion::NextAttempt)), (Char('N'), Action::Move(Motion::PreviousAttempt))],
    )
    .footer("n", "attempt"),
    bind("t", "watch the table being built", &[(Char('t'), Action::Move(Motion::Build))]).footer("t", "table"),
    bind("a", "another algorithm on this input", &[(Char('a'), Action::Algorithm)]).footer("a", "algorithm"),
    bind("e", "edit the pattern and the text", &[(Char('e'), Action::Edit)]).footer("e", "edit"),
    bind("p", "predict each shift before you see it", &[(Char('p'), Action::Predict)]).footer("p", "predict"),
    bind("y", "your turn: solve this input by hand", &[(Char('y'), Action::Solve)]).footer("y", "solve"),
    bind(
        "m  M",
        "next or previous match",
        &[(Char('m'), Action::Move(Motion::NextMatch)), (Char('M'), Action::Move(Motion::PreviousMatch))],
    )
    .footer("m/M", "match"),
    bind("o", "options, switches and notation", &[(Char('o'), Action::Options)]).footer("o", "options"),
    bind(
        "Home g  End G",
        "start or end of the search",
        &[(Home, START), (Char('g'), START), (End, FINISH), (Char('G'), FINISH)],
    )
    .footer("g/G", "ends"),
    bind(":", "go to a text position", &[(Char(':'), Action::GoTo)]).footer(":", "go to"),
    bind("s", "save this run to a file", &[(Char('s'), Action::Save)]).footer("s", "save"),
    bind(
        "+  -",
        "play faster or slower",
        &[(Char('+'), Action::Speed(1)), (Char('='), Action::Speed(1)), (Char('-'), Action::Speed(-1))],
    ),
    bind("Tab", "next pane", &[(Tab, Action::NextPane), (BackTab, Action::PreviousPane)]),
    bind(
        "↑ ↓  < >",
        "scroll the pane",
        &[
            (Up, Action::Scroll(0, -1)),
            (Down, Action::Scroll(0, 1)),
            (Char('<'), Action::Scroll(-4, 0)),
            (Char('>'), Action::Scroll(4, 0)),
        ],
    ),
    bind("c", "the six KMP tables of this pattern", &[(Char('c'), Action::Conventions)]),
];
