//! The algorithms by family, each with its idea and its costs: those of a course, or all of them.

use ratatui::layout::Rect;

use crate::algorithms::catalog::Algorithm;
use crate::model::card::DisplayOptions;
use crate::model::input::Options;
use crate::model::scene::{Size, Tone};
use crate::study::Tutor;
use crate::study::course::Course;
use crate::tui::Explorer;
use crate::tui::address::Address;
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::is_narrow;
use crate::tui::widgets::{Menu, Surface, centred, take_top};

#[derive(Clone, Copy)]
enum Intent {
    Open,
    ShowAll,
}

const KEYS: &[Binding<Intent>] =
    &[bind("Enter", "step through its example", &[(Enter, Intent::Open)]).footer("enter", "open")];
const FOLDED_KEYS: &[Binding<Intent>] =
    &[bind("a", "list all the algorithms", &[(Char('a'), Intent::ShowAll)]).footer("a", "all algorithms")];
const ABOUT_ROWS: usize = 4;

pub struct AlgorithmList {
    /// Never empty.
    listed: Vec<Algorithm>,
    menu: Menu,
    display: DisplayOptions,
}

impl AlgorithmList {
    pub fn of_course(course: &Course) -> Self {
        let met = course.all_algorithms();
        Self::of(Algorithm::all().filter(|it| met.is_empty() || met.contains(it)).collect(), None, course.display())
    }

    fn of(listed: Vec<Algorithm>, selected: Option<Algorithm>, display: DisplayOptions) -> Self {
        Self { menu: Menu::of_algorithms(&listed, selected, &Options::default()), listed, display }
    }

    fn is_folded(&self) -> bool {
        self.listed.len() < Algorithm::all().count()
    }

    fn keymaps(&self) -> impl Iterator<Item = &'static [Binding<Intent>]> {
        [KEYS].into_iter().chain(self.is_folded().then_some(FOLDED_KEYS))
    }
}

impl Screen for AlgorithmList {
    fn address(&self) -> Address {
        Address::of("list")
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let about_rows = if is_narrow(area) { 2 * ABOUT_ROWS } else { ABOUT_ROWS };
        let mut area = centred(area, Size::new(usize::MAX, 1 + self.menu.height() + about_rows));
        let rows = (1 + self.menu.height()).min(usize::from(area.height) - about_rows);
        let list = take_top(&mut area, rows);
        let about = surface.pane(area, "The idea", "");
        surface.prose(about, &self.menu.current().about, Tone::Plain);
        let title = if self.is_folded() { "In your course" } else { "Algorithms" };
        let inside =
            surface.pane(list, &format!("{title} · typical and worst cost"), "m: pattern length, n: text length");
        self.menu.draw(surface, inside);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let (intent, chosen) =
            (self.keymaps().find_map(|keys| keymap::intent(keys, input)), self.listed[self.menu.selected]);
        match intent {
            Some(Intent::Open) => return Next::open(Explorer::of_example(chosen, &self.display, tutor)),
            Some(Intent::ShowAll) => *self = Self::of(Algorithm::all().collect(), Some(chosen), self.display.clone()),
            None if self.menu.handle(input) => {}
            None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        Menu::keys().into_iter().chain(self.keymaps().flat_map(keymap::help)).collect()
    }
}
