//! What the tutor's words and letters mean, read from `assets/glossary.toml`.

mod names;
pub mod report;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use serde::Deserialize;

pub use names::{Name, names_at};

use crate::base::error::{Error, Result, nearest};
use crate::model::scene::Lettering;

static GLOSSARY: LazyLock<Glossary> =
    LazyLock::new(|| toml::from_str(include_str!("../../../assets/glossary.toml")).expect("the glossary is valid"));

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Glossary {
    variables: Vec<Meaning>,
    names: Vec<Meaning>,
    term: Vec<Term>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub term: String,
    /// Other words by which it is recognised.
    #[serde(default)]
    forms: Vec<String>,
    definition: String,
    example: String,
    /// The id of the lesson that teaches it.
    pub lesson: String,
}

/// What a variable or another name in the pseudocode stands for.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Meaning {
    known_as: Vec<String>,
    meaning: String,
    term: String,
    /// Empty if it means the same in all of them.
    #[serde(default)]
    algorithms: Vec<String>,
}

impl Term {
    /// The general ones first.
    pub fn all() -> &'static [Self] {
        &GLOSSARY.term
    }

    pub fn definition(&self, lettering: Lettering) -> String {
        lettering.applied(&self.definition)
    }

    pub fn example(&self, lettering: Lettering) -> String {
        lettering.applied(&self.example)
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        [&self.term].into_iter().chain(&self.forms).map(String::as_str)
    }

    /// Finds one by itself or by another of its forms, in any letter case.
    pub fn find(word: &str) -> Result<&'static Self> {
        let plain = |word: &str| word.trim().to_lowercase().replace(['-', '_'], " ");
        let by_term = Self::all().iter().find(|it| plain(&it.term) == plain(word));
        by_term.or_else(|| Self::all().iter().find(|it| it.words().any(|form| plain(form) == plain(word)))).ok_or_else(
            || {
                let guess = nearest(&plain(word), Self::all().iter().flat_map(Self::words))
                    .map(|it| format!("did you mean '{it}'? "));
                Error::new(
                    format!("the glossary has no term '{word}'"),
                    guess.unwrap_or_default() + "'strtutor glossary' shows them all",
                )
            },
        )
    }

    /// The terms that a text uses, the most special first.
    pub fn used_in(text: &str) -> Vec<&'static Self> {
        let text = spaced(text);
        Self::all().iter().rev().filter(|term| term.words().any(|word| text.contains(&spaced(word)))).collect()
    }
}

/// The words and marks in lower case, each with one space on either side.
fn spaced(text: &str) -> String {
    let is_kept = |letter: char| letter.is_alphanumeric() || "✓✗".contains(letter);
    let lower = text.to_lowercase();
    let words = lower.split(|letter| !is_kept(letter)).filter(|word| !word.is_empty());
    words.fold(String::from(" "), |spaced, word| spaced + word + " ")
}
