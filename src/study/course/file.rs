//! The format of `course.toml`, which `docs/courses.md` describes.

use serde::Deserialize;
use toml::Spanned;

use crate::base::error::Result;
use crate::model::card::InputKind;
use crate::model::input::Switches;
use crate::study::written::Lines;

const VERSION: i64 = 1;

pub type Names = Vec<Spanned<String>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenCourse {
    #[serde(rename = "version")]
    _version: i64,
    pub id: Spanned<String>,
    pub title: Spanned<String>,
    #[serde(default)]
    pub about: String,
    pub notation: Option<Spanned<String>>,
    pub switches: Option<Spanned<Switches>>,
    #[serde(default)]
    pub algorithms: Names,
    #[serde(default)]
    pub lessons: Names,
    #[serde(default)]
    pub papers: Names,
    #[serde(default)]
    pub proofs: Names,
    #[serde(default)]
    pub exam: Vec<Spanned<WrittenKind>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenKind {
    pub algorithm: Option<String>,
    pub inputs: Option<InputKind>,
    #[serde(default)]
    pub switches: Switches,
    pub task: Option<String>,
}

impl WrittenCourse {
    pub fn parse(lines: &Lines) -> Result<Self> {
        let course = lines.read_version("course", VERSION)?;
        lines.check_plain_text(&["about"]).map(|()| course)
    }
}
