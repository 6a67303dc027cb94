//! Pseudocode, as a card writes it and as a screen shows it.

use serde::Deserialize;

use super::Tag;
use super::names::UnknownName;
use super::template::{Condition, InForce, Template};
use crate::model::input::Switch;

/// Each line is `words | code`. A word is a tag, at whose steps the line is lit, or a condition
/// such as `?weak`, without which the line is left out.
///
/// A line has one statement. The word `+` says that it may join the line before it when rows are short.
#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Listing(Vec<ListingLine>);

#[derive(Debug)]
struct ListingLine {
    tags: Vec<String>,
    conditions: Vec<Condition>,
    may_join: bool,
    code: Template,
}

/// A line that applies under the options in force.
pub struct CodeLine<'a> {
    tags: Vec<&'a str>,
    may_join: bool,
    pub code: String,
}

impl CodeLine<'_> {
    pub fn is_lit(&self, tag: Tag) -> bool {
        self.tags.contains(&tag.name())
    }

    fn indent(&self) -> usize {
        self.code.len() - self.code.trim_start().len()
    }

    /// The same program in fewer lines, as in `if j = m: return i`.
    pub fn folded(lines: Vec<Self>) -> Vec<Self> {
        let mut folded: Vec<Self> = Vec::new();
        let mut last_indent = 0;
        for line in lines {
            let is_body = line.indent() > last_indent;
            last_indent = line.indent();
            match folded.last_mut() {
                Some(last) if line.may_join => {
                    last.code += if is_body { ": " } else { ";  " };
                    last.code += line.code.trim_start();
                    last.tags.extend(line.tags);
                }
                _ => folded.push(line),
            }
        }
        folded
    }

    /// Whether this name stands in the code as a whole word.
    pub fn uses(&self, name: &str) -> bool {
        let is_in_name = |letter: char| letter.is_alphanumeric() || letter == '\'';
        let is_whole =
            |(at, _)| !self.code[..at].ends_with(is_in_name) && !self.code[at + name.len()..].starts_with(is_in_name);
        self.code.match_indices(name).any(is_whole)
    }
}

impl TryFrom<String> for Listing {
    type Error = String;

    fn try_from(written: String) -> Result<Self, String> {
        written.lines().map(ListingLine::parse).collect::<Result<_, _>>().map(Self)
    }
}

impl ListingLine {
    fn parse(written: &str) -> Result<Self, String> {
        let (words, code) = written
            .split_once("| ")
            .ok_or_else(|| format!("the line '{written}' has no '| '; write its tags, then '| ', and then its code"))?;
        let mut line =
            Self { tags: Vec::new(), conditions: Vec::new(), may_join: false, code: code.to_owned().try_into()? };
        for word in words.split_whitespace() {
            match Condition::parse(word) {
                Some(condition) => line.conditions.push(condition),
                None if word == "+" => line.may_join = true,
                None => line.tags.push(word.into()),
            }
        }
        Ok(line)
    }
}

impl Listing {
    pub fn lines(&self, in_force: &InForce) -> Vec<CodeLine<'_>> {
        let lines = self.0.iter().filter(|line| in_force.meets(&line.conditions));
        lines
            .map(|line| CodeLine {
                tags: line.tags.iter().map(String::as_str).collect(),
                may_join: line.may_join,
                code: line.code.fill(in_force),
            })
            .collect()
    }

    /// Refuses a tag that is not among `tags`, and a condition that none of the `switches` can meet.
    pub fn check(&self, tags: &[Tag], switches: &[Switch]) -> Result<(), UnknownName> {
        for line in &self.0 {
            if let Some(name) = line.tags.iter().find(|name| tags.iter().all(|tag| tag.name() != *name)) {
                return Err(UnknownName::new("no step has the tag", name, tags.iter().map(|tag| tag.name())));
            }
            line.conditions.iter().try_for_each(|condition| condition.check(switches))?;
            line.code.check(switches)?;
        }
        Ok(())
    }
}
