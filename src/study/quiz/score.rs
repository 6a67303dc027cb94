//! How many answers were right, and the mistakes that fit the others.

use std::collections::BTreeMap;
use std::fmt;

use super::verdict::Verdict;
use crate::base::english::{joined, times};
use crate::model::mistake::Mistake;

#[derive(Default)]
pub struct Score {
    pub answered: usize,
    pub correct: usize,
    /// How many answers each group of mistakes fits. One answer is counted once, however many mistakes give it.
    mistakes: BTreeMap<Vec<Mistake>, usize>,
}

impl Score {
    pub fn add(&mut self, verdict: &Verdict) {
        self.answered += 1;
        self.correct += usize::from(verdict.correct);
        if !verdict.mistakes.is_empty() {
            *self.mistakes.entry(verdict.mistakes.clone()).or_default() += 1;
        }
    }

    /// The mistake that fits most answers.
    pub fn commonest_mistake(&self) -> Option<Mistake> {
        let fitted =
            |mistake: &Mistake| self.mistakes.iter().filter(|it| it.0.contains(mistake)).map(|it| it.1).sum::<usize>();
        self.mistakes.keys().flatten().copied().max_by_key(fitted)
    }

    /// A line for each mistake, under a heading.
    pub fn mistakes(&self) -> Vec<String> {
        let line = |(mistakes, &made): (&Vec<Mistake>, &usize)| {
            format!("  You {} ({}).", joined(mistakes.iter().map(|it| it.sentence()), ", or you "), times(made))
        };
        section("Mistakes that fit your answers:", self.mistakes.iter().map(line).collect())
    }
}

impl fmt::Display for Score {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Score: {}/{}", self.correct, self.answered)
    }
}

pub fn section(heading: &str, lines: Vec<String>) -> Vec<String> {
    if lines.is_empty() { lines } else { [vec![heading.into()], lines, vec![String::new()]].concat() }
}
