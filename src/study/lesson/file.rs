//! The lesson file format, which `docs/lessons.md` describes.

use serde::Deserialize;
use toml::Spanned;

use super::{Pane, remedies};
use crate::base::error::{Error, Result};
use crate::model::card::{Kind, Sample};
use crate::model::input::Switches;
use crate::runs::compare::{Axis, Corpus, Measure, Searches};
use crate::study::solve::Parts;
use crate::study::task::Givens;

const VERSION: i64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: i64,
    pub title: String,
    pub notation: Option<Spanned<String>>,
    pub remember: Option<Spanned<Vec<String>>>,
    pub quiz: Option<Spanned<WrittenQuiz>>,
    #[serde(default)]
    pub page: Vec<Spanned<WrittenPage>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenQuiz {
    #[serde(default)]
    pub algorithms: Vec<String>,
    #[serde(default)]
    pub kinds: Vec<Kind>,
    #[serde(default)]
    pub tasks: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenPage {
    pub say: Spanned<String>,
    pub algorithm: Option<Spanned<String>>,
    pub input: Option<Spanned<Sample>>,
    pub at: Option<Spanned<String>>,
    pub show: Option<Spanned<Pane>>,
    pub ask: Option<Spanned<Kind>>,
    pub row: Option<String>,
    pub column: Option<toml::Value>,
    #[serde(default, rename = "hide-table")]
    pub hide_table: bool,
    pub solve: Option<Spanned<Parts>>,
    pub race: Option<Spanned<Vec<String>>>,
    pub chart: Option<Spanned<Chart>>,
    pub task: Option<Spanned<String>>,
    pub given: Option<Spanned<Givens>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Chart {
    pub algorithms: Vec<String>,
    #[serde(default)]
    pub vary: Axis,
    #[serde(default)]
    pub corpus: Corpus,
    #[serde(default)]
    pub searches: Searches,
    #[serde(default)]
    pub measure: Measure,
    pub length: Option<usize>,
    pub pattern_length: Option<usize>,
    #[serde(default)]
    pub switches: Switches,
}

/// A file's text, for turning a place in it into a line number.
pub struct Lines<'a> {
    pub name: &'a str,
    pub written: &'a str,
}

impl Lines<'_> {
    pub fn check_if_given<T, U>(
        &self,
        value: &Option<Spanned<T>>,
        check: impl FnOnce(&T) -> Result<U>,
    ) -> Result<Option<U>> {
        value.as_ref().map(|value| self.check(value, check)).transpose()
    }

    pub fn at(&self, offset: usize, error: Error) -> Error {
        let line = 1 + self.written.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        error.within(format_args!("{}:{line}", self.name))
    }

    pub fn check<'v, T, U>(&self, value: &'v Spanned<T>, read: impl FnOnce(&'v T) -> Result<U>) -> Result<U> {
        read(value.get_ref()).map_err(|error| self.at(value.span().start, error))
    }

    fn read<T: serde::de::DeserializeOwned>(&self) -> Result<T> {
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
                parts => Error::new(
                    message.replace("i64", "a number").replace("usize", "a number"),
                    remedies::for_value(parts.map_or("", |(_, expected)| expected), line),
                ),
            };
            self.at(start, fault)
        })
    }
}

impl File {
    pub fn parse(lines: &Lines) -> Result<Self> {
        #[derive(Deserialize)]
        struct VersionLine {
            version: Option<Spanned<i64>>,
        }
        // The version comes first: a later format's new keys are not this file's fault.
        match lines.read::<VersionLine>()?.version {
            None => {
                Err(lines
                    .at(0, Error::new("the lesson has no version", format!("start it with 'version = {VERSION}'"))))
            }
            Some(version) if *version.get_ref() == VERSION => lines.read(),
            Some(version) => lines.check(&version, |version| {
                Err(Error::new(
                    format!("this strtutor reads lessons of version {VERSION}, not {version}"),
                    "update strtutor",
                ))
            }),
        }
    }
}
