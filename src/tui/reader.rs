//! A page to read and scroll: the help, the glossary, the six KMP tables, and a refusal.

use ratatui::layout::Rect;

use super::address::{Address, quoted};
use super::widgets::lines_of;
use crate::base::english::joined;
use crate::base::error::{Error, Fallible};
use crate::base::stand_in::width;
use crate::export::Sheet;
use crate::model::input::Query;
use crate::model::paper::Paper;
use crate::model::scene::{Canvas, Lettering, Size, Tone};
use crate::runs::run::Conventions;
use crate::study::Tutor;
use crate::study::glossary::{Name, Term, report};
use crate::tui::input::Key::{Char, Enter};
use crate::tui::input::UserInput;
use crate::tui::keymap;
use crate::tui::keymap::{Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Scroll, Surface, centred};

#[derive(Clone, Copy)]
enum Intent {
    Scroll(isize),
    Close,
}

const KEYS: &[Binding<Intent>] = &[
    keymap::scrolling!(Intent::Scroll).footer("↑↓", "scroll"),
    bind("Enter", "close", &[(Enter, Intent::Close), (Char('?'), Intent::Close)]),
];

const MARKS: [(&str, Tone, &str); 10] = [
    ("✓", Tone::Matched, "matched"),
    ("✗", Tone::Mismatched, "mismatched"),
    ("=", Tone::Known, "known, not compared"),
    ("[3]", Tone::Lit, "in use: the reason"),
    ("▼ i", Tone::Pointing, "where i points"),
    ("╌╌▶", Tone::Known, "a tree's link"),
    ("looks", Tone::Dim, "times compared"),
    ("┼", Tone::Matched, "a match, far off"),
    ("␣ ↵ ⇥", Tone::Plain, "space, line, tab"),
    ("▲ ▼", Tone::Heading, "at an edge: scroll"),
];

type Write = dyn Fn(&mut Sheet, usize) -> Fallible;

pub struct Reader {
    title: &'static str,
    /// Is given the width that it may use.
    write: Box<Write>,
    address: Address,
    scroll: Scroll,
}

impl Reader {
    fn new(title: &'static str, write: impl Fn(&mut Sheet, usize) -> Fallible + 'static) -> Self {
        Self { title, write: Box::new(write), address: Address::OfTheScreenBelow, scroll: Scroll::default() }
    }

    pub fn help(keys: Vec<KeyHelp>) -> Self {
        Self::new("Help", move |sheet, room| {
            let mut canvas = Canvas::default();
            let column = keys.iter().map(|key| width(key.keys)).max().unwrap_or(0) + 2;
            for key in &keys {
                let top = canvas.height();
                canvas.put(0, top, key.keys, Tone::Heading);
                for (y, line) in (top..).zip(lines_of(key.does, room.saturating_sub(column) as u16)) {
                    canvas.put(column, y, &line, Tone::Plain);
                }
            }
            let beside = canvas.width() + 2;
            let (x, top) = if beside + 25 <= room { (beside, 0) } else { (0, canvas.height() + 1) };
            canvas.put(x, top, "Marks in a search", Tone::Heading);
            for (y, (mark, tone, meaning)) in (top + 1..).zip(MARKS) {
                canvas.put(x, y, mark, tone);
                canvas.put(x + 6, y, meaning, Tone::Plain);
            }
            sheet.figure(&canvas)
        })
    }

    /// The names of the pseudocode in view, and the terms that the screen's `text` or those names use.
    pub fn glossary(text: &str, names: Vec<Name>, lettering: Lettering) -> Self {
        let used = joined(names.iter().filter_map(|name| name.term).map(|term| &term.term), ". ");
        let terms = Term::used_in(&format!("{text}. {used}"));
        Self::new("What the words on that screen mean", move |sheet, room| {
            if !names.is_empty() {
                report::names(&names, room, sheet)?;
            }
            report::terms(&terms, lettering, room, sheet)?;
            sheet.paragraph("'strtutor glossary' prints all terms, and 'strtutor lesson ID' opens a lesson.")
        })
    }

    /// All terms, or the one that was looked up.
    pub fn terms(terms: Vec<&'static Term>) -> Self {
        let address = match terms[..] {
            [only] => Address::of(&format!("glossary {}", quoted(&only.term))),
            _ => Address::of("glossary"),
        };
        let write = move |sheet: &mut Sheet, room| report::terms(&terms, Lettering::default(), room, sheet);
        Self { address, ..Self::new("Glossary", write) }
    }

    pub fn refusal(title: &'static str, error: &Error) -> Self {
        Self::message(title, error.sentence())
    }

    pub fn message(title: &'static str, words: String) -> Self {
        Self::new(title, move |sheet, _| {
            words.lines().filter(|line| !line.is_empty()).try_for_each(|line| sheet.paragraph(line))
        })
    }

    pub fn conventions(query: &Query) -> Self {
        let conventions = Conventions::of(query);
        Self::new("KMP conventions", move |sheet, _| conventions.write(sheet))
    }
}

impl Screen for Reader {
    fn address(&self) -> Address {
        self.address.clone()
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let room = usize::from(area.width - 2).min(120);
        let mut sheet = Sheet::new(room);
        (self.write)(&mut sheet, room).expect("a sheet takes anything");
        let size = Size::new(sheet.canvas.width().max(room) + 2, sheet.canvas.height() + 1);
        let inside = surface.pane(centred(area, size), self.title, "");
        surface.scrolled(inside, &sheet.canvas, &mut self.scroll);
        surface.speak(self.title);
        surface.speak_lines(&sheet.canvas);
    }

    fn handle(&mut self, input: &UserInput, _: &Tutor) -> Next {
        match keymap::intent(KEYS, input) {
            Some(Intent::Scroll(rows)) => self.scroll.down += rows,
            Some(Intent::Close) => return Next::Back,
            None => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }
}
