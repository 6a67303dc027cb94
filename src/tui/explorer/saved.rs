//! Says where a run was saved, and gives the command that opens it again.

use ratatui::layout::Rect;

use crate::base::direction::is_right_to_left;
use crate::base::english::{agreeing, list};
use crate::base::stand_in::width;
use crate::export::Reopening;
use crate::model::paper::Style;
use crate::model::scene::{Span, Tone};
use crate::study::Tutor;
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Surface, lines_of, size_of, take_top};

#[derive(Clone, Copy)]
enum Intent {
    Print,
    Close,
}

const KEYS: &[Binding<Intent>] = &[
    bind("p", "print the command as one line, outside this screen", &[(Char('p'), Intent::Print)])
        .footer("p", "print as one line"),
    bind("Enter", "close", &[(Enter, Intent::Close)]),
];

pub struct Saved {
    words: String,
    command: Reopening,
}

impl Saved {
    pub fn new(file: &str, command: Reopening) -> Self {
        let mut words = format!("The run is saved in {file}.");
        if !command.files.is_empty() {
            let (files, it) =
                (command.files.iter().map(|file| file.0.display()), agreeing(command.files.len(), "it", "them"));
            words += &format!(" Your input does not fit in a command, so it is in {}. Keep {it}.", list(files, "and"));
        }
        if command.needs_standard_input {
            words += " The text came from standard input, so the command needs it there again.";
        }
        Self { words, command }
    }

    /// `None` unless all of it can be shown, and with nothing changed or added.
    fn lines(&self, area: Rect, glyphs: Style) -> Option<Vec<String>> {
        let (whole, room) = (self.command.one_line(), size_of(area));
        if width(&whole) > room.width * room.height
            || is_right_to_left(&whole)
            || glyphs.applied(whole.clone()) != whole
        {
            return None;
        }
        self.command.lines(room.width).filter(|lines| lines.len() <= room.height)
    }
}

impl Screen for Saved {
    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let mut inside = surface.pane(area, "Saved", "");
        let rows = lines_of(&self.words, inside.width).len();
        surface.prose(take_top(&mut inside, rows + 1), &self.words, Tone::Plain);
        let lead = take_top(&mut inside, 2);
        // A margin would be copied too, and would split an argument in two.
        let unindented = Rect { x: area.x, width: area.width, ..inside };
        let Some(lines) = self.lines(unindented, surface.theme.glyphs) else {
            return surface.prose(lead, "Press p for the command that opens it again at this step.", Tone::Heading);
        };
        surface.prose(lead, "This command opens it again at this step:", Tone::Plain);
        unindented.rows().zip(lines).for_each(|(row, line)| surface.line(row, &[Span::new(line, Tone::Heading)]));
    }

    fn handle(&mut self, input: &UserInput, _: &Tutor) -> Next {
        match keymap::intent(KEYS, input) {
            Some(Intent::Print) => Next::Print(self.command.one_line()),
            Some(Intent::Close) => Next::Back,
            None => Next::Pass,
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }
}
