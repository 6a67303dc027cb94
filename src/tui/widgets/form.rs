//! A few labelled fields, each typed in or chosen from.

use std::fmt::Display;
use std::str::FromStr;

use ratatui::layout::Rect;

use super::{Surface, TextField, take_left, take_top};
use crate::base::error::{Error, Result};
use crate::base::stand_in::width;
use crate::model::scene::{Span, Tone};
use crate::tui::input::{Key, UserInput};

const NO: &str = "no";
const YES: &str = "yes";

enum FieldValue {
    Text(TextField),
    Choice { options: Vec<String>, chosen: usize },
}

struct Field {
    label: String,
    help: String,
    entry: FieldValue,
}

#[derive(Default)]
pub struct Form {
    fields: Vec<Field>,
    focus: usize,
    /// The field that a dropped file goes into.
    pub(super) file_field: Option<usize>,
}

/// A field's value as a number or a choice. `label` names the field in an error.
pub fn parsed<T: FromStr>(label: &str, value: &str) -> Result<T> {
    value
        .trim()
        .replace(',', "")
        .parse()
        .map_err(|_| Error::new(format!("{label} cannot be '{value}'"), "type a whole number"))
}

/// The value of a field that [`Form::yes_or_no`] has made.
pub fn is_yes(value: &str) -> bool {
    value == YES
}

fn choice_after(key: Key, options: &[String], chosen: usize) -> usize {
    match key {
        Key::Right | Key::Char(' ') => (chosen + 1) % options.len(),
        Key::Left => (chosen + options.len() - 1) % options.len(),
        Key::Char(letter) => options.iter().position(|option| option.starts_with(letter)).unwrap_or(chosen),
        _ => chosen,
    }
}

impl Form {
    fn with(mut self, label: &str, help: &str, entry: FieldValue) -> Self {
        self.fields.push(Field { label: label.into(), help: help.into(), entry });
        self
    }

    pub fn text(self, label: &str, value: impl Display, help: &str) -> Self {
        self.with(label, help, FieldValue::Text(TextField::new(value.to_string())))
    }

    pub fn choice(
        self,
        label: &str,
        options: impl IntoIterator<Item: Display>,
        value: impl Display,
        help: &str,
    ) -> Self {
        let options: Vec<String> = options.into_iter().map(|it| it.to_string()).collect();
        let chosen = options.iter().position(|it| *it == value.to_string()).unwrap_or(0);
        self.with(label, help, FieldValue::Choice { options, chosen })
    }

    pub fn yes_or_no(self, label: &str, value: bool, help: &str) -> Self {
        self.choice(label, [NO, YES], if value { YES } else { NO }, help)
    }

    /// For the field that was added last.
    pub fn taking_files(self) -> Self {
        Self { file_field: self.fields.len().checked_sub(1), ..self }
    }

    pub(super) fn take_file(&mut self, value: &str) {
        if let Some(number) = self.file_field {
            self.fields[number].entry = FieldValue::Text(TextField::new(value));
        }
    }

    pub fn values(&self) -> Vec<String> {
        let value = |field: &Field| match &field.entry {
            FieldValue::Text(text) => text.value().to_owned(),
            FieldValue::Choice { options, chosen } => options[*chosen].clone(),
        };
        self.fields.iter().map(value).collect()
    }

    pub fn help(&self) -> &str {
        &self.fields[self.focus].help
    }

    pub fn height(&self) -> usize {
        self.fields.len()
    }

    pub fn handle(&mut self, input: &UserInput) {
        let fields = self.fields.len();
        match (input, &mut self.fields[self.focus].entry) {
            (UserInput::Key(Key::Tab | Key::Down), _) => self.focus = (self.focus + 1) % fields,
            (UserInput::Key(Key::BackTab | Key::Up), _) => self.focus = (self.focus + fields - 1) % fields,
            (_, FieldValue::Text(text)) => text.handle(input),
            (&UserInput::Key(key), FieldValue::Choice { options, chosen }) => {
                *chosen = choice_after(key, options, *chosen)
            }
            _ => {}
        }
    }

    pub fn draw(&self, surface: &mut Surface, mut area: Rect) {
        let labels = self.fields.iter().map(|field| width(&field.label)).max().unwrap_or(0) + 4;
        // Above a phone's keyboard, there may be no room for all.
        let first = (self.focus + 1).saturating_sub(area.height.into());
        surface.layer.takes_files = self.file_field.is_some();
        for (number, field) in self.fields.iter().enumerate().skip(first) {
            let (mut row, has_focus) = (take_top(&mut area, 1), number == self.focus);
            let keys_to_field = presses(Key::Down, self.focus, number, self.fields.len());
            surface.on_click(row, keys_to_field.clone());
            let label = if has_focus {
                Span::new(format!("▶ {}", field.label), Tone::Heading)
            } else {
                Span::new(format!("  {}", field.label), Tone::Plain)
            };
            surface.line(take_left(&mut row, labels), &[label]);
            match &field.entry {
                FieldValue::Text(text) => text.draw(surface, row, has_focus),
                FieldValue::Choice { options, chosen } => {
                    let chosen_tone = if has_focus { Tone::Lit } else { Tone::Heading };
                    draw_choice(surface, row, options, (*chosen, chosen_tone), &keys_to_field);
                }
            }
        }
        // The student's screen reader says what they type.
        let Field { label, entry, .. } = &self.fields[self.focus];
        match entry {
            FieldValue::Text(_) => surface.speak(&format!("{label}.")),
            FieldValue::Choice { options, chosen } => surface.speak(&format!("{label}: {}.", options[*chosen])),
        }
    }
}

/// The presses of a key that go round from one of `count` things to another.
fn presses(key: Key, from: usize, to: usize, count: usize) -> Vec<UserInput> {
    vec![UserInput::Key(key); (to + count - from) % count]
}

fn draw_choice(
    surface: &mut Surface,
    row: Rect,
    options: &[String],
    (chosen, chosen_tone): (usize, Tone),
    keys_to_field: &[UserInput],
) {
    let fits = options.iter().map(|it| width(it) + 2).sum::<usize>() <= row.width.into();
    let first = if fits { 0 } else { chosen.saturating_sub(1) };
    let (mut spans, mut rest) = (Vec::new(), row);
    for (number, option) in options.iter().enumerate().skip(first) {
        spans.push(if number == chosen {
            Span::new(format!("[{option}]"), chosen_tone)
        } else {
            Span::new(format!(" {option} "), Tone::Dim)
        });
        let keys = [keys_to_field, &presses(Key::Right, chosen, number, options.len())].concat();
        surface.on_click(take_left(&mut rest, width(option) + 2), keys);
    }
    surface.line(row, &spans);
}
