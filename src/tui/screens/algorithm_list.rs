//! The algorithms by family, each with its idea and its costs.

use ratatui::layout::Rect;

use crate::algorithms::catalog::Algorithm;
use crate::model::card::DisplayOptions;
use crate::model::input::Options;
use crate::model::scene::{Size, Tone};
use crate::study::Tutor;
use crate::tui::Explorer;
use crate::tui::address::Address;
use crate::tui::input::Key::Enter;
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::is_narrow;
use crate::tui::widgets::{Menu, Surface, centred, take_top};

const KEYS: &[Binding<()>] =
    &[bind("Enter", "step through its example", &[(Enter, ())]).footer("enter", "step through its example")];

const ABOUT_ROWS: usize = 4;

pub struct AlgorithmList {
    menu: Menu,
    display: DisplayOptions,
}

impl AlgorithmList {
    pub fn new(display: DisplayOptions) -> Self {
        Self { menu: Menu::of_algorithms(None, &Options::default()), display }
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
        let inside = surface.pane(list, "Algorithms · typical and worst cost", "m: pattern length, n: text length");
        self.menu.draw(surface, inside);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match keymap::intent(KEYS, input).and_then(|()| Algorithm::all().nth(self.menu.selected)) {
            Some(algorithm) => Next::open(Explorer::of_example(algorithm, &self.display, tutor)),
            None if self.menu.handle(input) => Next::Stay,
            None => Next::Pass,
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        [Menu::keys(), keymap::help(KEYS)].concat()
    }
}
