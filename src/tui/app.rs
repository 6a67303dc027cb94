//! The stack of screens, and the keys that work on all of them.

use std::time::Duration;

use ratatui::Frame;
use ratatui::layout::Rect;

use super::input::UserInput;
use super::keymap;
use super::keymap::{Binding, KeyHelp, bind};
use super::reader::Reader;
use super::screen::{Next, Screen};
use super::screens::SolveScreen;
use super::theme::Theme;
use super::widgets::Surface;
use crate::base::direction::{followed_by_mark, is_right_to_left};
use crate::base::error::Error;
use crate::base::stand_in::{in_ascii, width};
use crate::model::paper::Style;
use crate::model::scene::{Span, Tone};
use crate::study::Tutor;
use crate::tui::input::Key::{Char, Esc, F1};

const SMALLEST: (u16, u16) = (60, 20);

#[derive(Clone, Copy)]
enum Intent {
    Define,
    Help,
    Back,
    Quit,
}

const KEYS: &[Binding<Intent>] = &[
    bind("Esc", "back", &[(Esc, Intent::Back)]),
    bind("d  F1", "define the words in view", &[(Char('d'), Intent::Define), (F1, Intent::Define)])
        .footer("d", "define"),
    bind("?", "this help", &[(Char('?'), Intent::Help)]).footer("?", "help"),
    bind("q  Ctrl-C", "quit", &[(Char('q'), Intent::Quit)]).footer("q", "quit"),
];

pub struct App {
    /// The program ends when this is empty.
    screens: Vec<Box<dyn Screen>>,
    tutor: Tutor,
    theme: Theme,
    /// Takes the footer's place until the next key.
    warning: Option<String>,
    /// The words that were last drawn, without the footer.
    in_view: String,
    typed_ahead: Vec<UserInput>,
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

    pub fn handle(&mut self, input: UserInput) {
        if input == UserInput::Control(Char('c')) {
            return self.screens.clear();
        }
        let is_first = self.screens.len() == 1;
        let Some(screen) = self.screens.last_mut() else { return };
        // A form takes every letter, so this key does not wait for the screen to pass it on.
        let own = if input == UserInput::Key(F1) { Next::Pass } else { screen.handle(&input, &self.tutor) };
        let everywhere = keymap::intent(KEYS, &input);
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
            (Next::Pass, Some(Intent::Help)) => Next::open(Reader::help([screen.keys(), keymap::help(KEYS)].concat())),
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
                self.screens.last_mut().into_iter().for_each(|screen| screen.resume(&self.tutor));
            }
        }
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        let area = frame.area();
        let mut surface = Surface { buffer: frame.buffer_mut(), theme: self.theme, cursor: None };
        let can_go_back = self.screens.len() > 1;
        match self.screens.last_mut() {
            Some(screen) if area.width >= SMALLEST.0 && area.height >= SMALLEST.1 => {
                screen.draw(&mut surface, Rect { height: area.height - 1, ..area });
                let cells = surface.buffer.content.chunks(area.width.into());
                self.in_view = cells.flat_map(|row| row.iter().map(|cell| cell.symbol()).chain(["\n"])).collect();
                let row = Rect::new(1, area.height - 1, area.width - 1, 1);
                match &self.warning {
                    Some(warning) => surface.line(row, &[Span::new(warning, Tone::Mismatched)]),
                    None => {
                        surface.line(row, &footer(&screen.keys(), screen.is_typing(), can_go_back, row.width.into()))
                    }
                }
            }
            _ => surface.prose(
                area,
                &format!(
                    "strtutor needs {}x{}, and is best from 80x24. This terminal is {}x{}.",
                    SMALLEST.0, SMALLEST.1, area.width, area.height
                ),
                Tone::Plain,
            ),
        }
        if self.theme.glyphs == Style::Ascii {
            let mut before = ' ';
            for cell in &mut surface.buffer.content {
                let letter = cell.symbol().chars().next().unwrap_or(' ');
                if in_ascii(letter, before) != letter {
                    cell.set_char(in_ascii(letter, before));
                }
                before = letter;
            }
        }
        for cell in surface.buffer.content.iter_mut().filter(|cell| is_right_to_left(cell.symbol())) {
            cell.set_symbol(&followed_by_mark(cell.symbol()));
        }
        if let Some(cursor) = surface.cursor {
            frame.set_cursor_position(cursor);
        }
    }
}

fn footer(keys: &[KeyHelp], is_typing: bool, can_go_back: bool, room: usize) -> Vec<Span> {
    let mut own = Vec::from_iter(keys.iter().filter_map(|key| key.brief));
    let mut everywhere = Vec::new();
    if !is_typing {
        own.extend(can_go_back.then_some(("esc", "back")));
        everywhere.extend(KEYS.iter().filter_map(|it| it.help.brief));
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
