//! One task, as its file hands it to the catalog.

use super::givens::{GivenName, Givens};
use super::puzzle::Puzzle;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::Kind;
use crate::model::input::Switch;

const ALPHABETS: [&str; 4] = ["abcd", "ACGT", "nast", "xyzw"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TaskSize {
    Usual,
    Longer,
}

/// What a task draws its givens with. A seed must always give the same task, so the order of drawing may not change.
pub struct Dice<'a> {
    pub random: &'a mut Random,
    pub size: TaskSize,
    /// Those of the task's algorithms that are wanted. Never empty.
    pub algorithms: Vec<&'a str>,
}

type Pose = dyn Fn(&Givens) -> Result<Puzzle> + Send + Sync;

pub struct TaskEntry {
    pub id: String,
    pub kind: Kind,
    pub title: String,
    /// The ids of those that it is about.
    pub algorithms: Vec<String>,
    pub takes: &'static [GivenName],
    pub switches: &'static [Switch],
    pub pose: Box<Pose>,
    pub draw: fn(&mut Dice) -> Givens,
}

impl TaskEntry {
    /// It takes only a text, until it is told otherwise.
    pub fn new(
        kind: Kind,
        id: &str,
        title: &str,
        pose: impl Fn(&Givens) -> Result<Puzzle> + Send + Sync + 'static,
        draw: fn(&mut Dice) -> Givens,
    ) -> Self {
        let (id, title, pose) = (id.into(), title.into(), Box::new(pose));
        Self { id, kind, title, algorithms: Vec::new(), takes: &[GivenName::Text], switches: &[], pose, draw }
    }

    pub fn taking(self, takes: &'static [GivenName]) -> Self {
        Self { takes, ..self }
    }

    pub fn about(self, algorithms: &[&str]) -> Self {
        Self { algorithms: algorithms.iter().map(|&id| id.into()).collect(), ..self }
    }
}

impl Dice<'_> {
    /// From `least` to `most`, and `more` is added for a longer task.
    pub fn length(&mut self, least: usize, most: usize, more: usize) -> usize {
        self.random.within(least..=most) + if self.size == TaskSize::Longer { more } else { 0 }
    }

    /// Up to four.
    pub fn symbols(&mut self, how_many: usize) -> &'static str {
        &self.random.pick(&ALPHABETS)[..how_many]
    }

    pub fn string(&mut self, symbols: &str, length: usize) -> String {
        (0..length).map(|_| char::from(*self.random.pick(symbols.as_bytes()))).collect()
    }

    /// A string that often repeats its own start.
    pub fn self_similar(&mut self, symbols: &str, length: usize) -> String {
        let mut string = self.string(symbols, 2);
        while string.len() < length {
            let start = string[..self.random.within(1..=string.len())].to_owned();
            string += &if self.random.one_in(2) { start } else { self.string(symbols, 1) };
        }
        string[..length].into()
    }

    pub fn algorithm(&mut self) -> String {
        (*self.random.pick(&self.algorithms)).into()
    }
}
