//! The explorer's keys.

use super::cursor::Motion;
use crate::base::host::Medium;
use crate::tui::input::Key::{BackTab, Char, Down, End, Home, Left, Right, Tab, Up};
use crate::tui::keymap::{Binding, bind};

#[derive(Debug, Clone, Copy)]
pub enum Intent {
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

const ON: Intent = Intent::Move(Motion::On(1));
const BACK: Intent = Intent::Move(Motion::Back);
const START: Intent = Intent::Move(Motion::Start);
const FINISH: Intent = Intent::Move(Motion::End);

/// The timeline names these, so that the footer has room for others.
pub const TIMELINE_KEYS: &[Binding<Intent>] = &[
    bind("→ l  ← h", "one step on, or back", &[(Right, ON), (Char('l'), ON), (Left, BACK), (Char('h'), BACK)])
        .footer("←→", "step"),
    bind("Space", "play or pause", &[(Char(' '), Intent::Play)]).footer("space", "play"),
];

pub const KEYS: &[Binding<Intent>] = &[
    bind("Tab", "next pane", &[]).footer("tab", "pane").only_in(Medium::Page),
    bind(
        "n  N",
        "next or previous attempt",
        &[(Char('n'), Intent::Move(Motion::NextAttempt)), (Char('N'), Intent::Move(Motion::PreviousAttempt))],
    )
    .footer("n", "attempt"),
    bind("t", "watch the table being built", &[(Char('t'), Intent::Move(Motion::Build))]).footer("t", "table"),
    bind("a", "another algorithm on this input", &[(Char('a'), Intent::Algorithm)]).footer("a", "algorithm"),
    bind("e", "edit the pattern and the text", &[(Char('e'), Intent::Edit)]).footer("e", "edit"),
    bind("p", "predict each shift before you see it", &[(Char('p'), Intent::Predict)]).footer("p", "predict"),
    bind("y", "your turn: solve this input by hand", &[(Char('y'), Intent::Solve)]).footer("y", "solve"),
    bind(
        "m  M",
        "next or previous match",
        &[(Char('m'), Intent::Move(Motion::NextMatch)), (Char('M'), Intent::Move(Motion::PreviousMatch))],
    )
    .footer("m/M", "match"),
    bind("o", "options, switches and notation", &[(Char('o'), Intent::Options)]).footer("o", "options"),
    bind(
        "Home g  End G",
        "start or end of the search",
        &[(Home, START), (Char('g'), START), (End, FINISH), (Char('G'), FINISH)],
    )
    .footer("g/G", "ends"),
    bind(":", "go to a text position", &[(Char(':'), Intent::GoTo)]).footer(":", "go to"),
    bind("s", "save this run to a file", &[(Char('s'), Intent::Save)]).footer("s", "save"),
    bind(
        "+  -",
        "play faster or slower",
        &[(Char('+'), Intent::Speed(1)), (Char('='), Intent::Speed(1)), (Char('-'), Intent::Speed(-1))],
    ),
    bind("Tab", "next pane", &[(Tab, Intent::NextPane), (BackTab, Intent::PreviousPane)]).only_in(Medium::Terminal),
    bind(
        "↑ ↓  < >",
        "scroll the pane",
        &[
            (Up, Intent::Scroll(0, -1)),
            (Down, Intent::Scroll(0, 1)),
            (Char('<'), Intent::Scroll(-4, 0)),
            (Char('>'), Intent::Scroll(4, 0)),
        ],
    ),
    bind("c", "the six KMP tables of this pattern", &[(Char('c'), Intent::Conventions)]),
];
