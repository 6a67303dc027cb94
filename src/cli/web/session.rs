//! The screens of one tab. The home screen is always at the bottom, so there is always somewhere to go back to.

use std::path::Path;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::command::{self, Opened};
use super::frame::{self, PageFrame};
use super::request::{PageRequest, ScreenId};
use crate::base::link;
use crate::base::shell::Shell;
use crate::model::paper::Style;
use crate::model::text::{Source, read_string};
use crate::study::Tutor;
use crate::study::course::is_packed_course;
use crate::study::exam::is_paper;
use crate::tui::{Animation, App, ButtonGroup, Home, Key, Scroll, Theme, UserInput, key_named};

/// More cells would only make each frame slower.
const LARGEST: (u16, u16) = (400, 150);
/// A larger file is a text to search, and no course or paper.
const LONGEST_OWN_FILE: usize = 2 << 20;
const PROGRESS_FILE: &str = "strtutor-progress.jsonl";
/// For a text that is dropped where no screen has a use for it.
const FIRST_SEARCH: &str = "explore horspool";

pub struct Session {
    /// Without the courses that the student has added, which may change while the page is open.
    plain_tutor: Tutor,
    tutor: Tutor,
    app: App,
    course_fault: Option<String>,
    usual_theme: Theme,
    area: Rect,
    /// One for each open screen.
    screens: Vec<ScreenId>,
    last_id: u32,
}

impl Session {
    /// `course` is what the page has inside it: a packed course, or nothing.
    pub fn with_course(tutor: Tutor, course: &str, animation: Animation) -> Self {
        if course.trim().is_empty() {
            return Self::new(tutor, animation);
        }
        match (*tutor.library).clone().with_course_of_the_page(course) {
            Ok(library) => Self::new(tutor.with(library), animation),
            Err(error) => {
                let mut session = Self::new(tutor, animation);
                session.course_fault = Some(error.within("this page's course").sentence());
                session
            }
        }
    }

    pub fn new(plain_tutor: Tutor, animation: Animation) -> Self {
        let tutor = plain_tutor.with_kept_courses();
        let usual_theme = Theme { coloured: true, glyphs: Style::Unicode, animation };
        let app = App::new(Box::new(Home::new(&tutor)), tutor.clone(), usual_theme);
        Self {
            plain_tutor,
            course_fault: None,
            tutor,
            app,
            usual_theme,
            area: Rect::new(0, 0, 80, 24),
            screens: vec![ScreenId(0)],
            last_id: 0,
        }
    }

    pub fn answer(&mut self, request: PageRequest) -> PageFrame {
        match request {
            PageRequest::Link { fragment, screen } => self.follow_link(&fragment, screen),
            PageRequest::Command { line } => self.run(&line),
            PageRequest::Resize { columns, rows } => {
                self.area = Rect::new(0, 0, columns.min(LARGEST.0), rows.min(LARGEST.1))
            }
            PageRequest::Key { name } => self.pass_on(key_named(&name)),
            PageRequest::Text { text } => self.pass_on(text.chars().map(|letter| UserInput::Key(Key::Char(letter)))),
            PageRequest::Paste { text } => self.pass_on([UserInput::Paste(text)]),
            PageRequest::Click { x, y } => self.pass_on(self.app.layer.inputs_at(Position::new(x, y))),
            PageRequest::Drag { x, y, across, down } => {
                self.app.layer.drag(Position::new(x, y), Scroll { across, down })
            }
            PageRequest::File { name } => self.open_file(&name),
            PageRequest::Merge { name } => self.merge(&name),
            PageRequest::SaveProgress => {
                self.app.warning = self.tutor.log.save_as(Path::new(PROGRESS_FILE)).err().map(|error| error.sentence())
            }
            PageRequest::Tick => self.app.tick(),
        }
        self.keep_up();
        self.frame()
    }

    fn pass_on(&mut self, inputs: impl IntoIterator<Item = UserInput>) {
        for input in inputs {
            self.app.handle(input);
            self.keep_up();
        }
    }

    /// Where a terminal's program would have ended, the page shows its home screen. Each new screen gets an id.
    fn keep_up(&mut self) {
        let failure = self.app.failure.take();
        if !self.app.is_running() {
            self.app.open(Box::new(Home::new(&self.tutor)));
        }
        if let Some(error) = failure {
            self.app.open(Opened::refusal(&error).screen);
        }
        self.screens.resize_with(self.app.depth(), || {
            self.last_id += 1;
            ScreenId(self.last_id)
        });
    }

    fn go_back_to(&mut self, depth: usize) {
        while self.app.depth() > depth {
            self.app.go_back();
        }
        self.keep_up();
    }

    fn follow_link(&mut self, fragment: &str, screen: Option<ScreenId>) {
        if let Some(open) = self.screens.iter().position(|&id| Some(id) == screen) {
            return self.go_back_to(open + 1);
        }
        self.go_back_to(1);
        match link::command_in(fragment) {
            Ok(line) => self.run(&line),
            Err(error) => self.app.open(Opened::refusal(&error).screen),
        }
        self.app.warning = self.course_fault.take().or(self.app.warning.take());
    }

    fn run(&mut self, line: &str) {
        if link::arguments(line).is_ok_and(|arguments| arguments.is_empty()) {
            return self.go_back_to(1);
        }
        let Opened { screen, looks, warning } = command::open(line, &self.tutor);
        self.take_in_courses();
        self.app.theme = self.usual_theme;
        if let Some(looks) = looks {
            self.app.theme.glyphs = looks.glyphs;
            if looks.animation == Animation::Off {
                self.app.theme.animation = Animation::Off;
            }
        }
        self.app.open(screen);
        // A screen that only waits for its input to be read gives way in its first tick.
        self.app.tick();
        self.app.warning = self.app.warning.take().or(warning);
        self.keep_up();
    }

    fn take_in_courses(&mut self) {
        self.tutor = self.plain_tutor.with_kept_courses();
        self.app.tutor = self.tutor.clone();
    }

    fn open_file(&mut self, name: &str) {
        let (quoted, source) = (Shell::Link.quoted_anyhow(name.as_bytes()), Source::File(name.into()));
        let written = read_string(&*self.tutor.host, &source, LONGEST_OWN_FILE).unwrap_or_default();
        match Path::new(name).extension().map(|ending| ending.to_ascii_lowercase()) {
            _ if is_packed_course(&written) => self.run(&format!("course add -- {quoted}")),
            Some(ending) if ending == "jsonl" => self.merge(name),
            Some(ending) if ending == "toml" && is_paper(&written) => self.run(&format!("exam --paper={quoted}")),
            Some(ending) if ending == "toml" => self.run(&format!("lesson -- {quoted}")),
            _ if self.app.offer_file(name) => {}
            _ => {
                self.run(FIRST_SEARCH);
                self.app.offer_file(name);
            }
        }
    }

    fn merge(&mut self, name: &str) {
        let merged = self.tutor.log.merge(&Source::File(name.into()));
        self.take_in_courses();
        self.app.refresh();
        self.app.warning = Some(merged.map_or_else(|error| error.sentence(), |merged| merged.to_string()));
    }

    /// The screen's own come first, since the page shows as many as it has room for.
    fn hints(&self) -> Vec<ButtonGroup> {
        let (own, everywhere) = self.app.keys();
        let mut hints = Vec::from_iter(own.iter().filter_map(|key| key.brief_buttons()));
        if !self.app.is_typing() {
            hints.extend(everywhere.iter().filter_map(|key| key.brief_buttons()));
        }
        hints
    }

    fn frame(&mut self) -> PageFrame {
        let mut buffer = Buffer::empty(self.area);
        self.app.paint(&mut buffer);
        let (mut keys, everywhere) = self.app.keys();
        if !self.app.is_typing() {
            keys.extend(everywhere);
        }
        let layer = &self.app.layer;
        PageFrame {
            rows: frame::rows(&buffer),
            cursor: layer.cursor.map(Into::into),
            keyboard: layer.keyboard,
            takes_files: layer.takes_files,
            clickable: layer.invitations().map(|area| (area.x, area.y, area.width)).collect(),
            spoken: layer.spoken.join(" "),
            hints: self.hints(),
            all_keys: keys.iter().map(|key| key.buttons()).filter(|group| !group.keys.is_empty()).collect(),
            screens: self.screens.clone(),
            fragment: self.app.command().and_then(|command| link::fragment(&command).ok()).unwrap_or_default(),
            notice: self.app.warning.take(),
            to_copy: self.app.to_print.take(),
            pace: self.app.pace().map(|pace| pace.as_millis()),
        }
    }
}
