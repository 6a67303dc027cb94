//! The format of a paper, which `docs/homework.md` describes.

use serde::Deserialize;
use toml::Spanned;

use crate::base::error::Result;
use crate::model::input::Switches;
use crate::study::solve::Parts;
use crate::study::task::Givens;
use crate::study::written::Lines;

const VERSION: i64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct WrittenPaper {
    #[serde(rename = "version")]
    _version: i64,
    pub title: Spanned<String>,
    pub edition: Option<Spanned<u32>>,
    pub course: Option<Spanned<String>>,
    pub notation: Option<Spanned<String>>,
    #[serde(default)]
    pub seed: u64,
    #[serde(default)]
    pub show_marks: bool,
    #[serde(default)]
    pub problem: Vec<Spanned<WrittenProblem>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenProblem {
    pub points: Spanned<f64>,
    pub algorithm: Option<Spanned<String>>,
    pub part: Option<Spanned<Parts>>,
    pub input: Option<Spanned<WrittenInput>>,
    pub switches: Option<Spanned<Switches>>,
    pub task: Option<Spanned<String>>,
    pub given: Option<Spanned<Givens>>,
}

/// What is left out is drawn for each student, or is not needed.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenInput {
    pub pattern: Option<String>,
    #[serde(default)]
    pub also: Vec<String>,
    pub text: Option<String>,
    #[serde(default)]
    pub all: bool,
    #[serde(default)]
    pub switches: Switches,
}

impl WrittenPaper {
    pub fn parse(lines: &Lines) -> Result<Self> {
        let paper = lines.read_version("paper", VERSION)?;
        lines.check_plain_text(&["pattern", "text"]).map(|()| paper)
    }
}
