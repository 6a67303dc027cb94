//! Reads what a student has typed as an answer to a question.

use std::collections::BTreeSet;

use super::question::Question;
use crate::base::english::{count, list};
use crate::base::error::{Error, Result};
use crate::model::question::{Answer, AnswerForm, numbers, numbers_in_row, read_list};

impl Question {
    /// An error means that it is no answer at all, not that it is wrong.
    pub fn read(&self, typed: &str) -> Result<Answer> {
        let typed = typed.trim().trim_matches('"');
        match (self.content.form, &self.content.answer) {
            (AnswerForm::Fixed, Answer::Choice(_)) => self.read_choice(typed),
            (AnswerForm::Fixed, Answer::Number(_)) => read_number(typed),
            (AnswerForm::Fixed, Answer::Row(right)) => self.read_row(typed, right.len()),
            (AnswerForm::NumberOrChoice, _) => self.read_choice(typed).or_else(|_| read_number(typed)),
            (AnswerForm::List, _) => read_list(typed).map(Answer::Row),
            (AnswerForm::Set, _) => Ok(Answer::Row(BTreeSet::from_iter(read_list(typed)?).into_iter().collect())),
        }
    }

    /// A choice may be cut short, as long as no other begins alike.
    fn read_choice(&self, typed: &str) -> Result<Answer> {
        let (wanted, words) = (typed.to_lowercase(), self.content.choices.iter().map(|choice| choice.0));
        let whole = words.clone().find(|word| word.to_lowercase() == wanted);
        let fitting = words.clone().filter(|word| !wanted.is_empty() && word.to_lowercase().starts_with(&wanted));
        match (whole, &Vec::from_iter(fitting)[..]) {
            (Some(word), _) | (None, &[word]) => Ok(Answer::Choice(word)),
            _ => Err(Error::new("that is not one of the choices", format!("type {}", list(words, "or")))),
        }
    }

    fn read_row(&self, typed: &str, length: usize) -> Result<Answer> {
        let row = numbers_in_row(typed, length)?;
        let (given, answer) = (row.len(), Answer::Row(row));
        if given == length || self.content.wrong_answers.iter().any(|wrong| wrong.answer == answer) {
            return Ok(answer);
        }
        Err(Error::new(
            format!("that is {}", count(given, "number")),
            format!("type {length}, with spaces between them"),
        ))
    }
}

fn read_number(typed: &str) -> Result<Answer> {
    match numbers(typed)?[..] {
        [number] => Ok(Answer::Number(number)),
        [] => Err(Error::new("there is no answer yet", "type a whole number, or ask for a hint")),
        _ => Err(Error::new("that is not one number", "type a whole number")),
    }
}
