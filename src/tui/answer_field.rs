//! The answer to a question while it is typed or chosen, with the hints that were asked for.

use ratatui::layout::Rect;

use super::input::UserInput;
use super::screen::Next;
use super::widgets::KeyboardUse;
use super::widgets::{Surface, TextField, take_left, take_top};
use crate::base::english::list;
use crate::model::question::Answer;
use crate::model::scene::ClickTarget;
use crate::model::scene::{Span, Tone};
use crate::study::quiz::Question;
use crate::tui::input::Key::{Char, Esc};
use crate::tui::widgets::Paragraphs;

#[derive(Default)]
pub struct AnswerField {
    typed: TextField,
    hints: usize,
    /// Why what was typed is no answer.
    refusal: Option<String>,
}

impl AnswerField {
    pub fn is_empty(&self) -> bool {
        self.typed.value().is_empty()
    }

    pub fn set(&mut self, typed: impl Into<String>) {
        (self.typed, self.refusal) = (TextField::new(typed), None);
    }

    /// What it holds so far, if that is an answer.
    pub fn answer(&self, question: &Question) -> Option<Answer> {
        question.read(self.typed.value()).ok()
    }

    /// As [`answer`](Self::answer), but it says why it holds none.
    pub fn submit(&mut self, question: &Question) -> Option<Answer> {
        question.read(self.typed.value()).inspect_err(|error| self.refusal = Some(error.sentence())).ok()
    }

    /// Whether this letter goes on to spell a choice, so that it is no command.
    pub fn is_spelling(&self, question: &Question, input: &UserInput) -> bool {
        let UserInput::Key(Char(letter)) = input else { return false };
        let spelled = format!("{}{letter}", self.typed.value());
        question.content.choices.iter().any(|choice| choice.0.to_lowercase().starts_with(&spelled))
    }

    /// Types the input, unless it is one of the keys that work on every screen.
    pub fn handle(&mut self, question: &Question, input: &UserInput) -> Next {
        let works_everywhere = matches!(input, UserInput::Key(Esc | Char('q' | '?' | 'd' | 'L')));
        if works_everywhere && !self.is_spelling(question, input) {
            return Next::Pass;
        }
        self.refusal = None;
        match *input {
            UserInput::Click(ClickTarget::Choice(number)) => self.set(question.content.choices[number].0),
            _ => self.typed.handle(input),
        }
        Next::Stay
    }

    /// To the next or the previous choice, or number.
    pub fn nudge(&mut self, question: &Question, by: i64) {
        let choices = question.content.choices;
        self.set(match self.answer(question) {
            Some(Answer::Choice(word)) => {
                let chosen = choices.iter().take_while(|it| it.0 != word).count() as i64;
                choices[(chosen + by).rem_euclid(choices.len() as i64) as usize].0.into()
            }
            Some(Answer::Number(number)) => number.saturating_add(by).max(0).to_string(),
            _ => choices.first().map_or("1", |choice| choice.0).into(),
        });
    }

    pub fn ask_for_hint(&mut self) {
        (self.hints, self.refusal) = (self.hints + 1, None);
    }

    pub fn say_hints(&self, question: &Question, words: &mut Paragraphs) {
        question.hints().iter().take(self.hints).for_each(|hint| words.say(&format!("Hint: {hint}"), Tone::Known));
    }

    /// A line for each choice. Those that need no explaining share one.
    pub fn say_choices(&self, question: &Question, words: &mut Paragraphs) {
        let (choices, chosen) = (question.content.choices, self.answer(question));
        if !choices.is_empty() && choices.iter().all(|(_, meaning)| meaning.is_empty()) {
            return words.say(&format!("Answer {}.", list(choices.iter().map(|it| it.0), "or")), Tone::Plain);
        }
        for (number, &(word, meaning)) in choices.iter().enumerate() {
            let (mark, tone) =
                if chosen == Some(Answer::Choice(word)) { ('▶', Tone::Heading) } else { ('·', Tone::Plain) };
            words.offer(&format!("{mark} {word}: {meaning}"), tone, ClickTarget::Choice(number));
        }
    }

    pub fn rows(&self) -> usize {
        1 + usize::from(self.refusal.is_some())
    }

    /// A row for the answer, and the rest for a refusal.
    pub fn draw(&self, surface: &mut Surface, mut rows: Rect, keyboard: KeyboardUse) {
        let mut row = take_top(&mut rows, 1);
        surface.line(take_left(&mut row, 13), &[Span::new("Your answer:", Tone::Plain)]);
        self.typed.draw(surface, row, true);
        surface.layer.keyboard = keyboard;
        if let Some(refusal) = &self.refusal {
            surface.speak(refusal);
        }
        surface.prose(rows, self.refusal.as_deref().unwrap_or_default(), Tone::Heading);
    }
}
