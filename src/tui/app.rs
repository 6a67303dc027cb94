//! The stack of screens, and the keys that work on all of them.

use ratatui::buffer::Buffer;
use std::time::Duration;

use ratatui::Frame;
use ratatui::layout::Rect;

use super::address::Address;
use super::input::UserInput;
use super::keymap;
use super::keymap::{Binding, KeyHelp, bind};
use super::reader::Reader;
use super::screen::{Next, Screen};
use super::screens::SolveScreen;
use super::theme::Theme;
use super::widgets::Layer;
use super::widgets::Surface;
use crate::base::direction::{followed_by_mark, is_right_to_left};
use crate::base::error::Error;
use crate::base::host::Medium;
use crate::base::link;
use crate::base::stand_in::{in_ascii, width};
use crate::model::paper::Style;
use crate::model::scene::{Span, Tone};
use crate::study::Tutor;
use crate::tui::input::Key::{Char, Esc, F1};

fn smallest(medium: Medium) -> (u16, u16) {
    match medium {
        Medium::Terminal => (60, 20),
        // A small phone, with its keyboard up.
        Medium::Page => (36, 12),
    }
}

#[derive(Clone, Copy)]
enum Intent {
    Define,
    Help,
    Link,
    Back,
    Quit,
}

const KEYS: &[Binding<Intent>] = &[
    bind("Esc", "back", &[(Esc, Intent::Back)]),
    bind("d  F1", "define the words in view", &[(Char('d'), Intent::Define), (F1, Intent::Define)])
        .footer("d", "define")
        .only_in(Medium::Terminal),
    bind("d", "define the words in view", &[]).footer("d", "define").only_in(Medium::Page),
    bind("?", "this help", &[(Char('?'), Intent::Help)]).footer("?", "help"),
    bind("q  Ctrl-C", "quit", &[(Char('q'), Intent::Quit)]).footer("q", "quit").only_in(Medium::Terminal),
    bind("q", "the home screen", &[]).only_in(Medium::Page),
];

/// Only where the web page's address is known.
const LINK_KEYS: &[Binding<Intent>] = &[
    bind("L", "print a link to this step", &[(Char('L'), Intent::Link)]).only_in(Medium::Terminal),
    bind("L", "copy a link to this step", &[]).footer("L", "link").only_in(Medium::Page),
];

pub struct App {
    /// The program ends when this is empty.
    screens: Vec<Box<dyn Screen>>,
    pub tutor: Tutor,
    pub theme: Theme,
    /// Takes the footer's place until the next key.
    pub warning: Option<String>,
    /// The words that were last drawn, without the footer.
    in_view: String,
    typed_ahead: Vec<UserInput>,
    /// Of the frame that was last drawn.
    pub layer: Layer,
    pub to_print: Option<String>,
    /// Why the program has ended, if the student did not end it.
    pub failure: Option<Error>,
}

impl App {
    pub fn new(screen: Box<dyn Screen>, tutor: Tutor, theme: Theme) -> Self {
        Self {
            screens: vec![screen],
            tutor,
            theme,
            warning: None,
            in_view: String::new(),
            typed_ahead: Vec::new(),
            layer: Layer::default(),
            to_print: None,
            failure: None,
        }
    }

    pub fn is_running(&self) -> bool {
        !self.screens.is_empty()
    }

    pub fn pace(&self) -> Option<Duration> {
        self.screens.last()?.pace()
    }

    pub fn tick(&mut self) {
        let next = self.screens.last_mut().map_or(Next::Stay, |screen| screen.tick(&self.tutor));
        self.follow(next);
    }

    /// Whether letters go into a field.
    pub fn is_typing(&self) -> bool {
        self.screens.last().is_some_and(|screen| screen.is_typing())
    }

    /// The keys of the screen in front, and then those that work everywhere.
    pub fn keys(&self) -> (Vec<KeyHelp>, Vec<KeyHelp>) {
        let working = |mut keys: Vec<KeyHelp>| {
            keys.retain(|key| key.works_in(self.tutor.host.medium()));
            keys
        };
        let own = self.screens.last().map_or_else(Vec::new, |screen| screen.keys());
        (working(own), working([keymap::help(KEYS), keymap::help(self.link_keys())].concat()))
    }

    fn link_keys(&self) -> &'static [Binding<Intent>] {
        if self.tutor.host.page_address().is_some() { LINK_KEYS } else { &[] }
    }

    /// How many screens are open, one over the other.
    pub fn depth(&self) -> usize {
        self.screens.len()
    }

    pub fn open(&mut self, screen: Box<dyn Screen>) {
        self.screens.push(screen);
    }

    pub fn go_back(&mut self) {
        self.follow(Next::Back);
    }

    /// Lets the screen in front read the log again.
    pub fn refresh(&mut self) {
        if let Some(screen) = self.screens.last_mut() {
            screen.resume(&self.tutor);
        }
    }

    /// Tells whether the screen in front has a use for it.
    pub fn offer_file(&mut self, name: &str) -> bool {
        self.screens.last_mut().is_some_and(|screen| screen.take_file(name, &self.tutor))
    }

    /// The command that opens what is in view. `None` if a link cannot hold its input.
    pub fn command(&self) -> Option<String> {
        let mut addresses = self.screens.iter().rev().map(|screen| screen.address());
        match addresses.find(|address| *address != Address::OfTheScreenBelow)? {
            Address::Command(command) => Some(command),
            Address::OfTheScreenBelow | Address::Missing => None,
        }
    }

    fn link(&self) -> Next {
        let page = self.tutor.host.page_address().unwrap_or_default();
        let command = self.command().ok_or_else(|| Error::new("a link cannot hold this input", "put it in a file"));
        match command.and_then(|command| link::to_page(&page, &command)) {
            Ok(link) => Next::Print(link),
            Err(error) => Next::open(Reader::refusal("There is no link to this step", &error)),
        }
    }

    pub fn handle(&mut self, input: UserInput) {
        self.layer.let_go();
        if input == UserInput::Control(Char('c')) {
            return self.screens.clear();
        }
        let is_first = self.screens.len() == 1;
        let everywhere = keymap::intent(KEYS, &input).or(keymap::intent(self.link_keys(), &input));
        let Some(screen) = self.screens.last_mut() else { return };
        // A form takes every letter, so this key does not wait for the screen to pass it on.
        let own = if input == UserInput::Key(F1) { Next::Pass } else { screen.handle(&input, &self.tutor) };
        let own = match own {
            // After a key that was kept, a letter may be meant for a form.
            Next::Later if everywhere.is_none() || !self.typed_ahead.is_empty() => return self.typed_ahead.push(input),
            Next::Later => Next::Pass,
            own => own,
        };
        let next = match (own, everywhere) {
            (Next::Pass, Some(Intent::Define)) => {
                Next::open(Reader::glossary(&self.in_view, screen.names(), screen.lettering()))
            }
            (Next::Pass, Some(Intent::Help)) => {
                let (own, everywhere) = self.keys();
                Next::open(Reader::help([own, everywhere].concat()))
            }
            (Next::Pass, Some(Intent::Link)) => self.link(),
            // A stray Esc should not end the program.
            (Next::Pass, Some(Intent::Back)) if !is_first => Next::Back,
            (Next::Pass, Some(Intent::Quit)) => return self.screens.clear(),
            (next, _) => next,
        };
        self.warning = self.tutor.log.take_warning();
        self.follow(next);
    }

    fn follow(&mut self, next: Next) {
        match next {
            Next::Stay | Next::Pass | Next::Later => {}
            Next::Open(screen) => self.screens.push(screen),
            Next::Replace { screen, warning } => {
                self.screens.pop();
                self.screens.push(screen);
                for input in std::mem::take(&mut self.typed_ahead) {
                    self.handle(input);
                }
                self.warning = warning.or(self.warning.take());
            }
            Next::Print(line) => self.to_print = Some(line),
            Next::Fail(error) => {
                self.screens.clear();
                self.failure = Some(error);
            }
            Next::Solve(problem) => self.screens.push(Box::new(SolveScreen::new(problem, &self.tutor))),
            Next::Back => {
                self.screens.pop();
                self.refresh();
            }
        }
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        self.paint(frame.buffer_mut());
        if let Some(cursor) = self.layer.cursor {
            frame.set_cursor_position(cursor);
        }
    }

    /// The web page has buttons in place of the footer, and shows a warning itself.
    pub fn paint(&mut self, buffer: &mut Buffer) {
        let (area, medium) = (buffer.area, self.tutor.host.medium());
        let layer = std::mem::take(&mut self.layer).renewed();
        let mut surface = Surface { buffer, theme: self.theme, medium, layer };
        let (columns, rows) = smallest(medium);
        match self.screens.last_mut() {
            Some(screen) if area.width >= columns && area.height >= rows => {
                let footer_rows = u16::from(medium == Medium::Terminal);
                screen.draw(&mut surface, Rect { height: area.height - footer_rows, ..area });
                let cells = surface.buffer.content.chunks(area.width.into());
                self.in_view = cells.flat_map(|row| row.iter().map(|cell| cell.symbol()).chain(["\n"])).collect();
                let row = Rect::new(1, area.height - 1, area.width - 1, footer_rows);
                surface.line(row, &self.footer(row.width.into()));
            }
            _ => surface.prose(area, &too_small(medium, area), Tone::Plain),
        }
        if self.theme.glyphs == Style::Ascii {
            redraw_in_ascii(surface.buffer);
        }
        for cell in surface.buffer.content.iter_mut().filter(|cell| is_right_to_left(cell.symbol())) {
            cell.set_symbol(&followed_by_mark(cell.symbol()));
        }
        self.layer = surface.layer;
    }

    fn footer(&self, room: usize) -> Vec<Span> {
        if let Some(warning) = &self.warning {
            return vec![Span::new(warning, Tone::Mismatched)];
        }
        let briefs =
            |keys: &[KeyHelp]| Vec::from_iter(keys.iter().filter(|key| !key.is_on_screen).filter_map(|key| key.brief));
        let keys = self.keys();
        let (mut own, mut everywhere) = (briefs(&keys.0), Vec::new());
        if !self.is_typing() {
            own.extend((self.screens.len() > 1).then_some(("esc", "back")));
            everywhere = briefs(&keys.1);
        }
        let size = |(keys, word): &(&str, &str)| width(keys) + width(word) + 3;
        while !own.is_empty() && own.iter().chain(&everywhere).map(size).sum::<usize>() > room + 2 {
            own.pop();
        }
        let mut spans = keymap::spans(own.into_iter().chain(everywhere));
        if let Some(last) = spans.last_mut() {
            last.text.truncate(last.text.trim_end().len());
        }
        spans
    }
}

fn too_small(medium: Medium, area: Rect) -> String {
    let (columns, rows) = smallest(medium);
    match medium {
        Medium::Terminal => format!(
            "strtutor needs {columns}x{rows}, and is best from 80x24. This terminal is {}x{}.",
            area.width, area.height
        ),
        Medium::Page => "There is too little room. Zoom out, or turn the phone upright.".into(),
    }
}

fn redraw_in_ascii(buffer: &mut Buffer) {
    let mut before = ' ';
    for cell in &mut buffer.content {
        let letter = cell.symbol().chars().next().unwrap_or(' ');
        if in_ascii(letter, before) != letter {
            cell.set_char(in_ascii(letter, before));
        }
        before = letter;
    }
}
