//! The screens, driven by keys and drawn to memory.

mod by_hand;
mod charts;
mod explorer;
mod large;
mod motion;
mod path;
mod robustness;
mod screens;
mod tasks;
mod waiting;

use std::sync::Arc;
use std::time::Duration;

use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::theme::{Animation, Theme};
use super::{Explorer, Screen};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::run;
use crate::base::host::fake::FakeHost;
use crate::base::stand_in::width;
use crate::model::card::DisplayOptions;
use crate::model::paper::Style;
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::tui::input::{Key, UserInput};
use std::path::Path;

const THEME: Theme = Theme { coloured: true, glyphs: Style::Unicode, animation: Animation::Off };

struct Student {
    app: App,
    size: (u16, u16),
    host: Arc<FakeHost>,
    tutor: Tutor,
}

impl Student {
    fn with_theme(theme: Theme, open: impl FnOnce(&Tutor) -> Box<dyn Screen>) -> Self {
        let host = Arc::new(FakeHost::default());
        let tutor = Tutor::new(host.clone(), Library::built_in());
        Self { app: App::new(open(&tutor), tutor.clone(), theme), size: (80, 24), host, tutor }
    }

    fn at<S: Screen + 'static>(open: impl FnOnce(&Tutor) -> S) -> Self {
        Self::with_theme(THEME, |tutor| Box::new(open(tutor)))
    }

    fn on_example(id: &str) -> Self {
        Self::at(|tutor| Explorer::of_example(Algorithm::find(id).unwrap(), DisplayOptions::USUAL, tutor))
    }

    fn searching(id: &str, pattern: &str, text: &str) -> Self {
        Self::at(|tutor| Explorer::at_opening(Arc::new(run(id, pattern, text)), tutor))
    }

    /// Closes the program, and opens it again at this screen.
    fn reopens<S: Screen + 'static>(&mut self, open: impl FnOnce(&Tutor) -> S) -> &mut Self {
        self.app = App::new(Box::new(open(&self.tutor)), self.tutor.clone(), THEME);
        self
    }

    fn waits(&mut self, time: Duration) -> &mut Self {
        self.host.machine().uptime += time;
        self.app.tick();
        self
    }

    fn file(&self, name: &str) -> String {
        String::from_utf8_lossy(&self.host.machine().files[Path::new(name)]).into()
    }

    /// Each word is a key's name, or else letters to type.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let named =
                [Key::Right, Key::Left, Key::Up, Key::Down, Key::Enter, Key::Esc, Key::Tab, Key::PageDown, Key::PageUp];
            let inputs = match named.into_iter().find(|key| format!("{key:?}") == word) {
                Some(key) => vec![UserInput::Key(key)],
                None if word == "Clear" => vec![UserInput::Control(Key::Char('u'))],
                None if word == "Space" => vec![UserInput::Key(Key::Char(' '))],
                None => word.chars().map(|letter| UserInput::Key(Key::Char(letter))).collect(),
            };
            inputs.into_iter().for_each(|input| self.app.handle(input));
            // A screen learns from being drawn, such as which words are in view.
            self.buffer();
        }
        self
    }

    fn buffer(&mut self) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| self.app.draw(frame)).unwrap().buffer.clone()
    }

    fn text(&mut self) -> String {
        let buffer = self.buffer();
        let line = |row: &[ratatui::buffer::Cell]| {
            let after_wide = |x: usize| x > 0 && width(row[x - 1].symbol()) == 2;
            (0..row.len())
                .filter(|&x| !after_wide(x))
                .map(|x| row[x].symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
        };
        buffer.content.chunks(usize::from(self.size.0).max(1)).map(line).collect::<Vec<_>>().join("\n")
    }

    /// The symbols of one row that have this tone.
    fn toned(&mut self, row: u16, tone: Tone) -> String {
        self.toned_in(row..row + 1, tone)
    }

    fn toned_in(&mut self, rows: std::ops::Range<u16>, tone: Tone) -> String {
        let (buffer, look) = (self.buffer(), THEME.look(tone));
        let cells = Rect::new(0, rows.start, self.size.0, rows.len() as u16).positions().map(|place| &buffer[place]);
        cells
            .filter(|cell| Some(cell.fg) == look.fg && cell.modifier == look.add_modifier)
            .map(|cell| cell.symbol())
            .collect()
    }

    /// Where the rule with this title starts, and the lines under it.
    fn pane(&mut self, title: &str) -> Option<((usize, usize), Vec<String>)> {
        let rows = Vec::from_iter(self.text().lines().map(|line| Vec::from_iter(line.chars())));
        let rule = Vec::from_iter(format!("─ {title}").chars());
        let (x, y) = (0..rows.len()).find_map(|y| Some((rows[y].windows(rule.len()).position(|it| it == rule)?, y)))?;
        let next_rule = rows[y][x..].windows(3).position(|it| matches!(it, ['─', ' ', '─' | ' '] | [_, '┬', _]));
        let line =
            |row: &Vec<char>| String::from_iter(row.iter().skip(x).take(next_rule.map_or(usize::MAX, |it| it + 1)));
        let lines = rows[y + 1..rows.len() - 2].iter().map(line).take_while(|line| !line.starts_with("─ "));
        Some(((x, y), lines.collect()))
    }

    /// Looks for the words in the screen read as one paragraph.
    #[track_caller]
    fn sees(&mut self, words: &str) -> &mut Self {
        let (text, squeezed) = (self.text(), |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" "));
        assert!(squeezed(&text).contains(&squeezed(words)), "'{words}' is not in\n{text}");
        self
    }
}
