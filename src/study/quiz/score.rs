//! How many answers were right, and the mistakes that fit the others.

use std::collections::BTreeMap;
use std::fmt;

use crate::base::english::{joined, times};
use crate::model::mistake::Mistake;
use crate::model::scene::Tone;

#[derive(Default)]
pub struct Score {
    pub answered: usize,
    pub correct: usize,
    /// How many answers each group of mistakes fits. One answer is counted once, however many mistakes give it.
    mistakes: BTreeMap<Vec<Mistake>, usize>,
}

impl Score {
    pub fn add(&mut self, is_right: bool, mistakes: &[Mistake]) {
        self.answered += 1;
        self.correct += usize::from(is_right);
        if !mistakes.is_empty() {
            *self.mistakes.entry(mistakes.to_vec()).or_default() += 1;
        }
    }

    /// The mistake that fits most answers.
    pub fn commonest_mistake(&self) -> Option<Mistake> {
        let fitted =
            |mistake: &Mistake| self.mistakes.iter().filter(|it| it.0.contains(mistake)).map(|it| it.1).sum::<usize>();
        self.mistakes.keys().flatten().copied().max_by_key(fitted)
    }

    /// A line for each mistake.
    pub fn mistakes(&self) -> Section {
        let line = |(mistakes, &made): (&Vec<Mistake>, &usize)| {
            format!("  You {} ({}).", joined(mistakes.iter().map(|it| it.sentence()), ", or you "), times(made))
        };
        Section { heading: "Mistakes that fit your answers:", lines: self.mistakes.iter().map(line).collect() }
    }
}

impl fmt::Display for Score {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Score: {}/{}", self.correct, self.answered)
    }
}

/// A part of a summary.
pub struct Section {
    pub heading: &'static str,
    pub lines: Vec<String>,
}

impl Section {
    /// The heading, the lines and an empty one. A section without lines has no heading either.
    pub fn toned_lines(&self) -> Vec<(&str, Tone)> {
        if self.lines.is_empty() {
            return Vec::new();
        }
        let lines = self.lines.iter().map(|line| (line.as_str(), Tone::Plain));
        [(self.heading, Tone::Heading)].into_iter().chain(lines).chain([("", Tone::Plain)]).collect()
    }
}

impl fmt::Display for Section {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.toned_lines().into_iter().try_for_each(|(line, _)| writeln!(out, "{line}"))
    }
}
