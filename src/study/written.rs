//! A TOML file that a teacher wrote. Each fault in it is told with the file, the line and the remedy.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::base::error::{Error, Result};
use crate::base::stand_in::is_unprintable;

/// A file's text, for turning a place in it into a line number.
pub struct Lines<'a> {
    pub name: &'a str,
    pub written: &'a str,
}

impl Lines<'_> {
    pub fn at(&self, offset: usize, error: Error) -> Error {
        let line = 1 + self.written.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        error.within(format_args!("{}:{line}", self.name))
    }

    pub fn check<'v, T, U>(&self, value: &'v Spanned<T>, read: impl FnOnce(&'v T) -> Result<U>) -> Result<U> {
        read(value.get_ref()).map_err(|error| self.at(value.span().start, error))
    }

    pub fn check_if_given<T, U>(
        &self,
        value: &Option<Spanned<T>>,
        check: impl FnOnce(&T) -> Result<U>,
    ) -> Result<Option<U>> {
        value.as_ref().map(|value| self.check(value, check)).transpose()
    }

    /// Reads a file that must have this version. `noun` says what it is, as in `lesson`.
    pub fn read_version<T: DeserializeOwned>(&self, noun: &str, known: i64) -> Result<T> {
        #[derive(Deserialize)]
        struct VersionLine {
            version: Option<Spanned<i64>>,
        }
        // The version comes first: a later format's new keys are not this file's fault.
        match self.read::<VersionLine>()?.version {
            None => {
                let remedy = format!("start it with 'version = {known}'");
                Err(self.at(0, Error::new(format!("the {noun} has no version"), remedy)))
            }
            Some(version) if *version.get_ref() == known => self.read(),
            Some(version) => self.check(&version, |version| {
                let cause = format!("this strtutor reads {noun}s of version {known}, not {version}");
                Err(Error::new(cause, "update strtutor"))
            }),
        }
    }

    /// Refuses any string with a sign that a terminal would obey. Only the keys that are named may have several lines.
    pub fn check_plain_text(&self, with_lines: &[&str]) -> Result<()> {
        let Ok(table) = DeTable::parse(self.written) else { return Ok(()) };
        let mut open = Vec::from_iter(table.get_ref());
        while let Some((key, value)) = open.pop() {
            let may_break = with_lines.contains(&key.get_ref().as_ref());
            let is_control = |letter: char| is_unprintable(letter) && !(may_break && letter == '\n');
            let has_control = value.get_ref().as_str().is_some_and(|text| text.contains(is_control));
            if has_control || key.get_ref().contains(is_unprintable) {
                let cause = format!("{} has a tab, a line break or another control character", key.get_ref());
                return Err(self.at(value.span().start, Error::new(cause, "write it with plain spaces")));
            }
            match value.get_ref() {
                DeValue::Array(items) => open.extend(items.iter().map(|item| (key, item))),
                DeValue::Table(table) => open.extend(table),
                _ => {}
            }
        }
        Ok(())
    }

    fn read<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(self.written).map_err(|error| {
            let message = error.message().trim().replace('\n', ", ");
            let start = error.span().map_or(0, |span| span.start);
            let line = self.written.get(..start).and_then(|before| before.rsplit('\n').next()).unwrap_or_default();
            let fault = match message.split_once(", expected ") {
                Some((cause, known)) if cause.starts_with("unknown") => {
                    Error::new(cause.replace("field", "key").replace("variant", "value"), format!("use {known}"))
                }
                _ if message.starts_with("missing") => {
                    let key = message.split('`').nth(1).unwrap_or_default();
                    Error::new(message.replace("field", "key"), format!("add a line that begins {key} ="))
                }
                // One of the tutor's own errors, which has its remedy.
                None if message.contains("; ") => {
                    let (cause, remedy) = message.split_once("; ").unwrap_or_default();
                    Error::new(cause, remedy)
                }
                parts => Error::new(
                    ["i64", "usize", "u32", "u64", "f64"]
                        .iter()
                        .fold(message.clone(), |all, it| all.replace(it, "a number")),
                    remedy_for_value(parts.map_or("", |(_, expected)| expected), line),
                ),
            };
            self.at(start, fault)
        })
    }
}

/// For a value that the TOML parser has refused. `expected` is what the parser wanted, and `line` is where.
fn remedy_for_value(expected: &str, line: &str) -> String {
    let key = line.split_once('=').map_or("key", |(key, _)| key.trim());
    match expected {
        "a string" => format!("put the value in quotes, as in {key} = \"…\""),
        "a boolean" => "write true or false, without quotes".into(),
        "a sequence" => format!("write a list in brackets, as in {key} = [\"…\"]"),
        "i64" | "usize" | "u32" | "u64" => "write a whole number from 0, without quotes".into(),
        "f64" => "write a number, without quotes".into(),
        "`\"`" => "close the quotes, or use \"\"\" at both ends of a text of several lines".into(),
        _ if expected.starts_with("struct") => format!("write keys in braces, as in {key} = {{ … = \"…\" }}"),
        _ => "write key = \"value\" on each line".into(),
    }
}
