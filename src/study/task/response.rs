//! An answer to a task, and the ways in which it is typed.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Serialize, Serializer};

use super::letters::{Letters, quoted};
use crate::base::english::joined;
use crate::base::error::{Error, Result};
use crate::model::question::{NONE, numbers};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Response {
    /// There is no such thing.
    None,
    Number(i64),
    Set(BTreeSet<i64>),
    Text(Letters),
    /// Steps of a proof, each by its number in the list that is shown.
    Order(Vec<usize>),
}

pub fn step_letter(step: usize) -> char {
    char::from(b'a' + step as u8)
}

impl Response {
    pub fn text(symbols: &[String]) -> Self {
        Self::Text(Letters(symbols.to_vec()))
    }

    /// As a sentence has it.
    pub fn shown(&self) -> String {
        if let Self::Text(text) = self { quoted(text) } else { self.to_string() }
    }
}

impl From<usize> for Response {
    fn from(number: usize) -> Self {
        Self::Number(number as i64)
    }
}

impl FromIterator<usize> for Response {
    fn from_iter<I: IntoIterator<Item = usize>>(numbers: I) -> Self {
        let set = BTreeSet::from_iter(numbers.into_iter().map(|number| number as i64));
        if set.is_empty() { Self::None } else { Self::Set(set) }
    }
}

/// As it would be typed.
impl fmt::Display for Response {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => out.write_str(NONE),
            Self::Number(number) => number.fmt(out),
            Self::Set(set) => out.write_str(&joined(set, " ")),
            Self::Text(text) if text.concat().eq_ignore_ascii_case(NONE) => write!(out, "'{text}'"),
            Self::Text(text) => text.fmt(out),
            Self::Order(steps) => out.write_str(&joined(steps.iter().copied().map(step_letter), " ")),
        }
    }
}

impl Serialize for Response {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => number.serialize(out),
            Self::Set(set) => set.serialize(out),
            _ => out.collect_str(self),
        }
    }
}

pub(super) fn unquoted(typed: &str) -> &str {
    let pairs = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];
    pairs.iter().find_map(|&(open, close)| typed.strip_prefix(open)?.strip_suffix(close)).unwrap_or(typed)
}

pub(super) fn read_number(typed: &str) -> Result<i64> {
    match numbers(unquoted(typed))?[..] {
        [number] => Ok(number),
        _ => Err(Error::new("that is not one number", "type a whole number")),
    }
}

/// The plainest reading comes first. Spaces and quotes around a text may belong to it, or not.
pub(super) fn read_text(typed: &str) -> Vec<Letters> {
    [&unquoted(typed.trim()).replace('␣', " "), typed].map(Letters::of).into()
}

/// Whether it is typed as the screens show a string: `a b a`.
pub(super) fn is_spaced_out(typed: &str) -> bool {
    typed.trim().contains(' ') && typed.trim().split(' ').all(|symbol| Letters::of(symbol).len() == 1)
}

/// Letters with anything between them, as in `c a e`, `c, a, e` or `cae`.
pub(super) fn read_order(typed: &str, steps: usize) -> Result<Vec<usize>> {
    let step = |letter: char| {
        (0..steps).find(|&step| step_letter(step) == letter.to_ascii_lowercase()).ok_or_else(|| {
            Error::new(
                format!("there is no step {letter}"),
                format!("type letters from a to {}", step_letter(steps - 1)),
            )
        })
    };
    typed.chars().filter(|letter| letter.is_alphanumeric()).map(step).collect()
}
