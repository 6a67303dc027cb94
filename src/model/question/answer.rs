//! Answers, and reading them as people type them.

use std::fmt;

use serde::Serialize;

use crate::base::english::joined;
use crate::base::error::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Number(i64),
    Row(Vec<i64>),
    Choice(&'static str),
}

/// What may be given as an answer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum AnswerForm {
    /// A number, a choice or a row of fixed length, as the right answer is.
    #[default]
    Fixed,
    NumberOrChoice,
    /// Any number of numbers, in order.
    List,
    /// Any number of numbers, in any order.
    Set,
}

/// How an empty list or set is written.
pub const NONE: &str = "none";

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Row(row) if row.is_empty() => out.write_str(NONE),
            Self::Row(row) => out.write_str(&joined(row, " ")),
            Self::Choice(choice) => out.write_str(choice),
        }
    }
}

impl FromIterator<usize> for Answer {
    fn from_iter<I: IntoIterator<Item = usize>>(numbers: I) -> Self {
        Self::Row(numbers.into_iter().map(|number| number as i64).collect())
    }
}

impl From<usize> for Answer {
    fn from(number: usize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<isize> for Answer {
    fn from(number: isize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<i64> for Answer {
    fn from(number: i64) -> Self {
        Self::Number(number)
    }
}

/// Whole numbers as copied from a slide: with spaces, commas or brackets, and any minus sign.
pub fn numbers(typed: &str) -> Result<Vec<i64>> {
    let plain = typed.replace(['−', '–', '—', '‐'], "-");
    let words = plain.split(|letter: char| letter.is_whitespace() || ",;|[](){}".contains(letter));
    let number = |word: &str| {
        word.parse().map_err(|_| Error::new(format!("'{word}' is not a whole number"), "type numbers only"))
    };
    words.filter(|word| !word.is_empty()).map(number).collect()
}

/// As [`numbers`], but one digit for each of the `length` entries needs no spaces.
pub fn numbers_in_row(typed: &str, length: usize) -> Result<Vec<i64>> {
    let digits: Option<Vec<i64>> = typed.chars().map(|letter| letter.to_digit(10).map(i64::from)).collect();
    digits.filter(|digits| digits.len() == length).map_or_else(|| numbers(typed), Ok)
}

/// An empty line is no answer, so an empty list has to be spelled out.
pub fn read_list(typed: &str) -> Result<Vec<i64>> {
    match typed.to_lowercase().as_str() {
        "" => Err(Error::new("there is no answer yet", format!("type numbers with spaces between them, or {NONE}"))),
        NONE => Ok(Vec::new()),
        _ => numbers(typed),
    }
}
