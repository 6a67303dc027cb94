//! A string as a task has it: a row of symbols, each spelled out.

use std::fmt;
use std::ops::Deref;

use crate::base::english::count;
use crate::base::error::{Error, Result};
use crate::base::stand_in::for_symbol;
use crate::model::text::Text;

/// A longer string is quoted by its two ends.
const LONGEST_QUOTE: usize = 40;

#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Letters(pub Vec<String>);

impl Letters {
    /// It is split as every text is.
    pub fn of(typed: &str) -> Self {
        let text = Text::new(typed);
        Self(text.symbols().map(|symbol| text.alphabet().spell(symbol).into_owned()).collect())
    }

    /// Refuses parts that would melt into one symbol where they meet, as a letter and an accent do.
    pub fn joined(parts: &[&[String]]) -> Result<Self> {
        let whole = Self(parts.concat());
        if Self::of(&whole.to_string()) == whole {
            return Ok(whole);
        }
        Err(Error::new("two of these symbols become one when they stand side by side", "use other symbols"))
    }

    /// As [`joined`](Self::joined), with a symbol between the two that is in neither.
    pub fn kept_apart(left: &[String], right: &[String]) -> Result<(Self, String)> {
        let signs = "#|@%&".chars().chain('\u{4e00}'..'\u{9fff}').map(String::from);
        let sign = signs.into_iter().find(|sign| !left.contains(sign) && !right.contains(sign)).unwrap_or_default();
        Ok((Self::joined(&[left, std::slice::from_ref(&sign), right])?, sign))
    }

    pub fn reversed(&self) -> Self {
        Self(self.iter().rev().cloned().collect())
    }

    /// Where this part occurs. It may overlap itself.
    pub fn occurrences(&self, part: &[String]) -> Vec<usize> {
        (0..self.len()).filter(|&at| self[at..].starts_with(part)).collect()
    }
}

impl Deref for Letters {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.0
    }
}

impl fmt::Display for Letters {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.concat())
    }
}

/// As a sentence has it.
pub fn quoted(symbols: &[String]) -> String {
    let shown = |symbols: &[String]| String::from_iter(symbols.iter().map(|symbol| for_symbol(symbol)));
    match symbols.len() {
        ..=LONGEST_QUOTE => format!("'{}'", shown(symbols)),
        length => {
            format!("'{}…{}' ({})", shown(&symbols[..12]), shown(&symbols[length - 8..]), count(length, "symbol"))
        }
    }
}

pub fn quoted_at(symbols: &[String], index: usize) -> String {
    quoted(&symbols[index..=index])
}

/// The first index at which two strings differ, as far as both go.
pub fn first_difference(a: &[String], b: &[String]) -> Option<usize> {
    a.iter().zip(b).position(|(a, b)| a != b)
}
