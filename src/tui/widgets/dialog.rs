//! A form or a menu in a window. What it asks for is done off the drawing thread, and if that fails
//! the window stays, with the message and all that was typed.

use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::{Form, Menu, Surface, lines_of, take_bottom};
use crate::base::error::{Error, Result};
use crate::base::host::Medium;
use crate::base::watch::Watch;
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::tui::input::Key::{Enter, Esc};
use crate::tui::input::UserInput;
use crate::tui::job::{self, Job};
use crate::tui::keymap::{self, Binding, KeyHelp, bind};

#[derive(Clone, Copy)]
enum Intent {
    Submit,
    Cancel,
}

const KEYS: &[Binding<Intent>] = &[
    bind("Enter", "do it", &[(Enter, Intent::Submit)]).footer("enter", "ok"),
    bind("Esc", "cancel", &[(Esc, Intent::Cancel)]).footer("esc", "cancel"),
];

const FORM_KEYS: &[Binding<()>] = &[
    bind("Tab ↑ ↓", "another field", &[]).footer("tab ↑↓", "field"),
    bind("← →", "move, or choose", &[]).footer("←→", "move or choose"),
    bind("Ctrl-U", "clear the field", &[]).footer("ctrl-u", "clear").only_in(Medium::Terminal),
    bind("Alt-Delete", "clear the field", &[]).footer("alt-delete", "clear").only_in(Medium::Page),
    bind("Shift-Enter", "type a new line", &[]).only_in(Medium::Page),
];

enum Body {
    Form(Form),
    Menu(Menu),
}

type Submit<T> = Arc<dyn Fn(&[String], &Watch) -> Result<T> + Send + Sync>;

pub struct Dialog<T> {
    title: &'static str,
    body: Body,
    submit: Submit<T>,
    working: Option<Job<Result<T>>>,
    error: Option<String>,
}

pub enum Closing<T> {
    Done(T),
    Cancelled,
}

impl<T: Send + 'static> Dialog<T> {
    /// `submit` is given the fields' values, in order.
    pub fn form(
        title: &'static str,
        form: Form,
        submit: impl Fn(&[String]) -> Result<T> + Send + Sync + 'static,
    ) -> Self {
        Self::slow_form(title, form, move |values, _| submit(values))
    }

    /// For work that can take long, and so tells its progress.
    pub fn slow_form(
        title: &'static str,
        form: Form,
        submit: impl Fn(&[String], &Watch) -> Result<T> + Send + Sync + 'static,
    ) -> Self {
        Self { title, body: Body::Form(form), submit: Arc::new(submit), working: None, error: None }
    }

    /// `submit` is given the chosen item's label.
    pub fn menu(
        title: &'static str,
        menu: Menu,
        submit: impl Fn(&str, &Watch) -> Result<T> + Send + Sync + 'static,
    ) -> Self {
        Self {
            title,
            body: Body::Menu(menu),
            submit: Arc::new(move |values, watch| submit(&values[0], watch)),
            working: None,
            error: None,
        }
    }

    /// The same dialog, with its result changed.
    pub fn map<U>(self, change: fn(T) -> U) -> Dialog<U>
    where
        U: 'static,
    {
        let Self { title, body, submit, .. } = self;
        Dialog {
            title,
            body,
            submit: Arc::new(move |values, watch| submit(values, watch).map(change)),
            working: None,
            error: None,
        }
    }

    pub fn keys(&self) -> Vec<KeyHelp> {
        [keymap::help(KEYS), if let Body::Form(_) = self.body { keymap::help(FORM_KEYS) } else { Menu::keys() }]
            .concat()
    }

    pub fn takes_files(&self) -> bool {
        matches!(&self.body, Body::Form(form) if form.file_field.is_some())
    }

    /// `value` is the file's name or its content, whichever the field is for.
    pub fn take_file(&mut self, value: &str) {
        if let Body::Form(form) = &mut self.body {
            form.take_file(value);
        }
    }

    pub fn refuse(&mut self, error: &Error) {
        self.error = Some(format!("✗ {}", error.sentence()));
    }

    pub fn pace(&self) -> Option<Duration> {
        self.working.as_ref().map(|_| job::PACE)
    }

    pub fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Option<Closing<T>> {
        self.error = None;
        match (keymap::intent(KEYS, input), &mut self.body) {
            (Some(Intent::Cancel), _) => return self.working.take().is_none().then_some(Closing::Cancelled),
            _ if self.working.is_some() => return self.tick(),
            (Some(Intent::Submit), body) => {
                let values = match body {
                    Body::Form(form) => form.values(),
                    Body::Menu(menu) => vec![menu.current().label.clone()],
                };
                let submit = Arc::clone(&self.submit);
                let outcome =
                    self.working.insert(Job::start(&*tutor.host, move |watch| submit(&values, watch))).wait_briefly();
                return self.finish(outcome?);
            }
            (None, Body::Form(form)) => form.handle(input),
            (None, Body::Menu(menu)) => _ = menu.handle(input),
        }
        None
    }

    pub fn tick(&mut self) -> Option<Closing<T>> {
        let outcome = self.working.as_ref()?.poll()?;
        self.finish(outcome)
    }

    fn finish(&mut self, outcome: Result<T>) -> Option<Closing<T>> {
        self.working = None;
        outcome.map(Closing::Done).map_err(|error| self.refuse(&error)).ok()
    }

    pub fn draw(&self, surface: &mut Surface, area: Rect) {
        let (rows, help) = match &self.body {
            Body::Form(form) => (form.height(), form.help()),
            Body::Menu(menu) => (menu.height(), menu.current().about.as_str()),
        };
        let (message, tone) = match (&self.error, &self.working) {
            (Some(error), _) => (error.clone(), Tone::Heading),
            (None, Some(job)) => (format!("Working… Esc cancels.\n{}", job.watch.status()), Tone::Heading),
            (None, None) => (help.into(), Tone::Plain),
        };
        let lines =
            lines_of(&message, area.width.min(78).saturating_sub(4)).len().clamp(if rows > 12 { 3 } else { 2 }, 6);
        let mut inside = surface.window(area, self.title, rows + 1 + lines);
        surface.prose(take_bottom(&mut inside, lines), &message, tone);
        take_bottom(&mut inside, 1);
        match &self.body {
            Body::Form(form) => form.draw(surface, inside),
            Body::Menu(menu) => menu.draw(surface, inside),
        }
        if self.error.is_some() || matches!(self.body, Body::Form(_)) {
            surface.speak(&message);
        }
    }
}
