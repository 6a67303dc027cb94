//! What a command has printed, where there is no terminal to print on.

use std::path::Path;

use ratatui::layout::Rect;

use crate::base::english::grouped;
use crate::base::error::Error;
use crate::base::host::Overwrite;
use crate::base::stand_in::printable;
use crate::model::scene::{Canvas, Tone};
use crate::study::Tutor;
use crate::tui::address::Address;
use crate::tui::input::Key::{Char, Left, Right};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::reader::Reader;
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Scroll, Surface};

/// The file has the rest.
const MOST_LINES: usize = 2_000;
const MOST_COLUMNS: usize = 300;

#[derive(Clone, Copy)]
enum Intent {
    Save,
    Down(isize),
    Across(isize),
}

const KEYS: &[Binding<Intent>] = &[
    bind("s", "download it as a file", &[(Char('s'), Intent::Save)]).footer("s", "download"),
    keymap::scrolling!(Intent::Down).footer("↑↓", "scroll"),
    bind("← →", "scroll sideways", &[(Left, Intent::Across(-8)), (Right, Intent::Across(8))]),
];

pub struct PrintedScreen {
    command: String,
    file_name: String,
    printed: Vec<u8>,
    shown: Canvas,
    scroll: Scroll,
}

impl PrintedScreen {
    pub fn new(command: &str, file_name: String, printed: Vec<u8>) -> Self {
        let (text, mut shown) = (String::from_utf8_lossy(&printed), Canvas::default());
        for line in text.lines().take(MOST_LINES) {
            let mut start = String::from_iter(line.chars().take(MOST_COLUMNS));
            if start.len() < line.len() {
                start.push('…');
            }
            shown.push_line(&printable(&start), Tone::Plain);
        }
        if text.lines().nth(MOST_LINES).is_some() {
            shown.push_line(
                &format!("These are the first {} lines. Download the rest.", grouped(MOST_LINES)),
                Tone::Lit,
            );
        }
        Self { command: command.into(), file_name, printed, shown, scroll: Scroll::default() }
    }
}

impl Screen for PrintedScreen {
    fn address(&self) -> Address {
        Address::of(&self.command)
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let inside = surface.pane(area, "Printed", &self.file_name);
        surface.scrolled(inside, &self.shown, &mut self.scroll);
        surface.speak_lines(&self.shown.rows(0..area.height.into()));
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match keymap::intent(KEYS, input) {
            Some(Intent::Down(rows)) => self.scroll.down += rows,
            Some(Intent::Across(columns)) => self.scroll.across += columns,
            Some(Intent::Save) => {
                if let Err(error) = tutor.host.write(Path::new(&self.file_name), &self.printed, Overwrite::Allowed) {
                    return Next::open(Reader::refusal("It is not saved", &Error::new(error.to_string(), "try again")));
                }
            }
            None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }
}
