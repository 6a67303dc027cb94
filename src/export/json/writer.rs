//! Lays JSON out with one field or item a line, and writes it as it is made.

use std::cell::RefCell;
use std::io::{self, Write};

use serde::ser::{Error as _, SerializeSeq};
use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use serde_json::value::RawValue;

use crate::base::error::Fallible;
use crate::base::stand_in::is_unprintable;
use crate::model::trace::{DONE, Flow, MORE};

const SCHEMA: u32 = 1;

/// An object that starts with the schema's number.
#[derive(Serialize)]
pub struct Versioned<T> {
    schema: u32,
    #[serde(flatten)]
    fields: T,
}

impl<T> Versioned<T> {
    pub fn new(fields: T) -> Self {
        Self { schema: SCHEMA, fields }
    }
}

pub fn print(fields: impl Serialize, out: &mut dyn Write) -> Fallible {
    let mut serializer = serde_json::Serializer::with_formatter(&mut *out, ItemALine);
    // As an `io::Error`, a closed pipe is still recognised as one.
    Versioned::new(fields).serialize(&mut serializer).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}

/// A value that stays on one line, whatever it holds.
#[derive(Clone, Copy)]
pub struct OneLine<T>(pub T);

impl<T: Serialize> Serialize for OneLine<T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let line: Box<RawValue> = serde_json::value::to_raw_value(&self.0).map_err(S::Error::custom)?;
        line.serialize(out)
    }
}

pub fn one_a_line<T>(items: impl IntoIterator<Item = T>) -> Vec<OneLine<T>> {
    items.into_iter().map(OneLine).collect()
}

/// Takes one item of a streamed list, and tells whether to go on.
pub type Sink<'a, T> = dyn FnMut(T) -> Flow + 'a;
type Fill<'a, T> = dyn FnMut(&mut Sink<T>) + 'a;

/// A list whose items are written as they are made, and never kept.
pub struct Streamed<'a, T>(RefCell<Box<Fill<'a, T>>>);

impl<'a, T> Streamed<'a, T> {
    pub fn new(fill: impl FnMut(&mut Sink<T>) + 'a) -> Self {
        Self(RefCell::new(Box::new(fill)))
    }
}

impl<T: Serialize> Serialize for Streamed<'_, T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let (mut list, mut written) = (out.serialize_seq(None)?, Ok(()));
        self.0.borrow_mut()(&mut |item| {
            if written.is_ok() {
                written = list.serialize_element(&OneLine(item));
            }
            if written.is_ok() { MORE } else { DONE }
        });
        written.and_then(|()| list.end())
    }
}

struct ItemALine;

impl Formatter for ItemALine {
    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b",\n" })
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    /// JSON allows some characters that a terminal would obey, so those are escaped too.
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        if !fragment.contains(is_unprintable) {
            return out.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|letter| match is_unprintable(letter) {
            true => write!(out, "\\u{:04x}", u32::from(letter)),
            false => write!(out, "{letter}"),
        })
    }

    fn write_raw_fragment<W: Write + ?Sized>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        self.write_string_fragment(out, fragment)
    }
}

/// An object whose keys are data, in the order given.
pub struct Fields<V>(pub Vec<(&'static str, V)>);

impl<V: Serialize> Serialize for Fields<V> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}
