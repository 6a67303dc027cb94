//! Asks which lesson is meant, where several courses have one of that name.

use ratatui::layout::Rect;

use super::LessonPlayer;
use crate::study::Tutor;
use crate::study::lesson::LessonEntry;
use crate::tui::address::{Address, quoted};
use crate::tui::input::Key::Enter;
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Item, Menu, Surface};

const KEYS: &[Binding<()>] = &[bind("Enter", "open the lesson", &[(Enter, ())]).footer("enter", "open")];

pub struct Namesakes {
    name: String,
    entries: Vec<LessonEntry>,
    menu: Menu,
}

impl Namesakes {
    pub fn new(name: &str, entries: Vec<LessonEntry>) -> Self {
        let item = |entry: &LessonEntry| Item {
            group: String::new(),
            label: entry.id.clone(),
            detail: entry.title(),
            about: String::new(),
        };
        Self { name: name.into(), menu: Menu { items: entries.iter().map(item).collect(), selected: 0 }, entries }
    }
}

impl Screen for Namesakes {
    fn address(&self) -> Address {
        Address::of(&format!("lesson {}", quoted(&self.name)))
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let inside = surface.pane(area, "Several courses have this lesson", "");
        self.menu.draw(surface, inside);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match keymap::intent(KEYS, input) {
            Some(()) => LessonPlayer::open(&self.entries[self.menu.selected], tutor),
            None if self.menu.handle(input) => Next::Stay,
            None => Next::Pass,
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        [Menu::keys(), keymap::help(KEYS)].concat()
    }
}
