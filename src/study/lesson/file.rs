//! The lesson file format, which `docs/lessons.md` describes.

use serde::Deserialize;
use toml::Spanned;

use super::Pane;
use crate::base::error::Result;
use crate::model::card::{Kind, Sample};
use crate::model::input::Switches;
use crate::runs::compare::{Axis, Corpus, Measure, Searches};
use crate::study::solve::Parts;
use crate::study::task::Givens;
use crate::study::written::Lines;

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
    pub slide: Option<u32>,
    pub algorithm: Option<Spanned<String>>,
    pub input: Option<Spanned<Sample>>,
    pub at: Option<Spanned<String>>,
    pub show: Option<Spanned<Pane>>,
    pub ask: Option<Spanned<Kind>>,
    pub question: Option<String>,
    pub row: Option<String>,
    pub column: Option<toml::Value>,
    #[serde(default, rename = "hide-table")]
    pub hide_table: bool,
    pub solve: Option<Spanned<Parts>>,
    pub race: Option<Spanned<Vec<String>>>,
    #[serde(default)]
    pub clock: bool,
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

impl File {
    pub fn parse(lines: &Lines) -> Result<Self> {
        lines.read_version("lesson", VERSION)
    }
}
