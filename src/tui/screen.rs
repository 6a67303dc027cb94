//! What every screen can do.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::address::Address;
use super::input::UserInput;
use super::keymap::KeyHelp;
use super::widgets::Surface;
use crate::base::error::Error;
use crate::model::scene::Lettering;
use crate::study::Tutor;
use crate::study::glossary::Name;
use crate::study::solve::Problem;

/// What becomes of a screen after an input.
pub enum Next {
    Stay,
    /// The screen has no use for the input, so the keys that work everywhere get it.
    Pass,
    /// As `Pass`, but any other input is kept for the screen that replaces this one.
    Later,
    Open(Box<dyn Screen>),
    Replace {
        screen: Box<dyn Screen>,
        warning: Option<String>,
    },
    /// Opens the screen for this problem, which the explorer cannot name, since that screen opens explorers.
    Solve(Arc<Problem>),
    Back,
    /// Shows a line on the terminal's own screen, since only there can a line that wraps be copied as one. A page copies it.
    Print(String),
    /// Ends the program with this error.
    Fail(Error),
}

impl Next {
    pub fn open(screen: impl Screen + 'static) -> Self {
        Self::Open(Box::new(screen))
    }
}

pub trait Screen {
    /// `area` is all but the footer.
    fn draw(&mut self, surface: &mut Surface, area: Rect);

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next;

    /// The keys that work now, for the footer and the help.
    fn keys(&self) -> Vec<KeyHelp>;

    fn address(&self) -> Address {
        Address::OfTheScreenBelow
    }

    /// Is offered a file that was dropped on the web page. Tells whether it has a use for it.
    fn take_file(&mut self, _name: &str, _tutor: &Tutor) -> bool {
        false
    }

    /// The variables and the other names of the pseudocode in view, for the glossary.
    fn names(&self) -> Vec<Name> {
        Vec::new()
    }

    /// How the notation in view counts, for the glossary.
    fn lettering(&self) -> Lettering {
        Lettering::default()
    }

    /// The rows that it can make use of, so that a lesson's words can follow right after.
    fn most_rows(&self) -> usize {
        usize::MAX
    }

    /// Whether letters go into a field, so that `q` and `?` are not commands.
    fn is_typing(&self) -> bool {
        false
    }

    /// How soon it wants a tick. With `None` it is not drawn again until there is input.
    fn pace(&self) -> Option<Duration> {
        None
    }

    fn tick(&mut self, _tutor: &Tutor) -> Next {
        Next::Stay
    }

    /// The screen that was opened over this one has closed.
    fn resume(&mut self, _tutor: &Tutor) {}
}
