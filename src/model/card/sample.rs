//! An input written down as data, in a card or a lesson.

use std::sync::Arc;

use serde::Deserialize;

use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::model::input::{Options, Query, Switches};
use crate::model::text::Text;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sample {
    pub pattern: String,
    /// Further patterns, for an algorithm that takes several.
    #[serde(default)]
    pub also: Vec<String>,
    #[serde(default)]
    pub text: String,
    /// How many times `text` stands in a row, before `tail`.
    pub repeat: Option<usize>,
    #[serde(default)]
    pub tail: String,
    #[serde(default)]
    pub all: bool,
    #[serde(default)]
    pub from: usize,
    #[serde(default)]
    pub switches: Switches,
}

impl Sample {
    /// The text's size in bytes, known before it is made.
    pub fn size(&self) -> usize {
        self.text.len().saturating_mul(self.repeat.unwrap_or(1)).saturating_add(self.tail.len())
    }

    /// The text may have so many bytes, and pattern times text may come to so much. `what` is what it is for.
    pub fn check_size(&self, what: &str, most_text: usize, most_work: usize) -> Result<()> {
        let patterns = self.pattern.len() + self.also.iter().map(String::len).sum::<usize>();
        if self.size() <= most_text && self.size().saturating_mul(patterns) <= most_work {
            return Ok(());
        }
        let (most_text, most_work) = (grouped(most_text), grouped(most_work));
        let cause =
            format!("the limit for {what} is {most_text} bytes of text, and {most_work} for pattern times text");
        Err(Error::new(cause, "use a smaller input"))
    }

    pub fn query(&self) -> Query {
        Query {
            patterns: [&self.pattern].into_iter().chain(&self.also).map(Into::into).collect(),
            text: Arc::new(Text::from_string(self.text.repeat(self.repeat.unwrap_or(1)) + &self.tail)),
            options: Options { all: self.all, from: self.from, ignore_case: false, switches: self.switches.clone() },
        }
    }
}
