//! What a cell of a table holds.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::base::stand_in::printable;

/// The name of the row or the column that all symbols outside the pattern share.
pub const OTHER_SYMBOLS: &str = "other";

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Value {
    Blank,
    /// Not known yet, or asked for.
    Unknown,
    Number(i64),
    Hash(u128),
    /// It is data as it stands; a screen shows it with stand-ins.
    Text(String),
    Symbol(Box<Spelling>),
    /// Heads the column that all symbols outside the pattern share.
    OtherSymbols,
}

/// A symbol as data, and as a screen shows it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Spelling {
    spelled: String,
    shown: String,
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Blank => out.serialize_none(),
            Self::Number(number) => out.serialize_i64(number),
            Self::Hash(hash) => out.serialize_u128(hash),
            _ => out.serialize_str(&self.spelled()),
        }
    }
}

impl Value {
    pub fn symbol(spelled: String, shown: String) -> Self {
        Self::Symbol(Box::new(Spelling { spelled, shown }))
    }

    pub fn number(&self) -> Option<i64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    /// As data, without stand-ins.
    pub fn spelled(&self) -> String {
        match self {
            Self::Symbol(symbol) => symbol.spelled.clone(),
            Self::Text(text) => text.clone(),
            _ => self.to_string(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => Ok(()),
            Self::Unknown => out.write_str("?"),
            Self::OtherSymbols => out.write_str(OTHER_SYMBOLS),
            Self::Number(number) => number.fmt(out),
            Self::Hash(hash) => hash.fmt(out),
            Self::Text(text) => out.write_str(&printable(text)),
            Self::Symbol(symbol) => out.write_str(&symbol.shown),
        }
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<isize> for Value {
    fn from(number: isize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<u128> for Value {
    fn from(hash: u128) -> Self {
        Self::Hash(hash)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}
