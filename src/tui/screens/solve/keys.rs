//! The keys for making a move, and for what comes after the last one.

use crate::study::solve::Direction;
use crate::tui::input::Key;
use crate::tui::input::Key::{Char, Down, Enter, Left, Right, Up};
use crate::tui::keymap::{Binding, bind};

#[derive(Clone, Copy)]
pub enum Intent {
    Enter,
    Nudge(i64),
    Cursor(Direction),
    Shift,
    Hint,
    Skip,
    Scroll(isize),
    Another,
    Again,
    Explore,
}

pub type Keymap = &'static [Binding<Intent>];

const SIDEWAYS: &[(Key, Intent)] = &[(Left, Intent::Nudge(-1)), (Right, Intent::Nudge(1))];
const ANSWER: Binding<Intent> = bind("Enter", "give the answer", &[(Enter, Intent::Enter)]).footer("enter", "answer");
const HINT: Binding<Intent> =
    bind("h", "a hint: the method, then where to look", &[(Char('h'), Intent::Hint)]).footer("h", "hint");
const SCROLL: Binding<Intent> = bind("↑ ↓", "scroll", &[(Up, Intent::Scroll(-1)), (Down, Intent::Scroll(1))]);

pub const TYPING: Keymap = &[ANSWER, HINT, SCROLL];
pub const CHOOSING: Keymap = &[bind("← →", "choose", SIDEWAYS).footer("←→", "choose"), ANSWER, HINT, SCROLL];
pub const MEASURING: Keymap =
    &[bind("← →", "fewer or more symbols", SIDEWAYS).footer("←→", "count"), ANSWER, HINT, SCROLL];
pub const SHIFTING: Keymap = &[bind("← →", "shift the pattern", SIDEWAYS).footer("←→", "shift"), ANSWER, HINT, SCROLL];
pub const POINTING: Keymap = &[
    bind("← →", "point at a symbol of the pattern", SIDEWAYS).footer("←→", "point"),
    bind("Enter", "compare it", &[(Enter, Intent::Enter)]).footer("enter", "compare"),
    bind("s", "end the attempt, and shift", &[(Char('s'), Intent::Shift)]).footer("s", "shift"),
    HINT,
    SCROLL,
];
pub const FILLING: Keymap = &[
    bind(
        "← → ↑ ↓",
        "another cell",
        &[
            (Left, Intent::Cursor(Direction::Left)),
            (Right, Intent::Cursor(Direction::Right)),
            (Up, Intent::Cursor(Direction::Up)),
            (Down, Intent::Cursor(Direction::Down)),
        ],
    )
    .footer("←→↑↓", "cell"),
    ANSWER,
    HINT,
];
pub const SKIPPING: Keymap =
    &[bind("f", "have routine moves made for you, once mastered", &[(Char('f'), Intent::Skip)])];
pub const CORRECTED: Keymap =
    &[bind("Enter", "make the right move, and go on", &[(Enter, Intent::Enter)]).footer("enter", "go on"), SCROLL];
pub const FINISHED: Keymap = &[
    bind("Enter", "finish", &[(Enter, Intent::Enter)]).footer("enter", "finish"),
    bind("n", "another input", &[(Char('n'), Intent::Another)]).footer("n", "new"),
    bind("r", "the same input again", &[(Char('r'), Intent::Again)]).footer("r", "repeat"),
    bind("x", "step through it in the explorer", &[(Char('x'), Intent::Explore)]).footer("x", "explore"),
    SCROLL,
];
