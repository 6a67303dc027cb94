//! What a test is asked to do, whatever the program is.

use std::time::Duration;

use super::cases::spelled_in;
use super::model::Model;
use super::reporting::{Numbering, Overlaps, Returns};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::code::running::{Case, LineOrder};
use crate::model::input::Options;

/// A program that crashes on the first of these is tried on the others.
const ALPHABETS: [&str; 6] =
    ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ACGT", "0123456789", "ab", "01"];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Leniency {
    /// The program may do any task that a course could have set.
    #[default]
    Guessing,
    /// The task is a search for all matches, counted from 0, unless a flag says otherwise.
    Strict,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// To show the student the first fault.
    Learning,
    /// To tell for each group of cases whether it passes.
    Marking,
}

/// What the student has said, so that it is not guessed.
#[derive(Debug, Clone, Default)]
pub struct Overrides {
    pub function: Option<String>,
    pub order: Option<LineOrder>,
    pub goal: Option<Returns>,
    pub numbering: Option<Numbering>,
    pub overlaps: Overlaps,
    pub symbols: Option<Vec<char>>,
    pub limit: Option<Duration>,
    pub leniency: Leniency,
}

#[derive(Clone)]
pub struct TestSettings {
    pub algorithm: Algorithm,
    pub options: Options,
    /// A table may be in the layout of any of these.
    pub books: Books,
    pub overrides: Overrides,
    pub purpose: Purpose,
    /// The one case to try. For a table, its text is empty.
    pub input: Option<Case>,
    pub seed: u64,
}

impl Overrides {
    pub fn is_strict(&self) -> bool {
        self.leniency == Leniency::Strict
    }

    pub fn goal(&self) -> Option<Returns> {
        self.goal.or(self.is_strict().then_some(Returns::All))
    }

    pub fn numbering(&self) -> Option<Numbering> {
        self.numbering.or(self.is_strict().then_some(Numbering::FromZero))
    }
}

impl TestSettings {
    pub(super) fn model(&self) -> Model {
        Model { algorithm: self.algorithm, options: self.options.clone() }
    }

    /// Whether a file that only builds a table is refused.
    pub(super) fn needs_a_search(&self) -> bool {
        self.overrides.is_strict() || self.purpose == Purpose::Marking
    }

    /// Those that the algorithm itself can take. There is at least one.
    pub(super) fn alphabets(&self) -> Vec<Vec<char>> {
        let usual = ALPHABETS.iter().map(|symbols| Vec::from_iter(symbols.chars()));
        let taken = usual.filter(|symbols| self.model().run(&spelled_in(symbols, "abc", "abc")).is_some());
        let taken = taken.take(if self.overrides.is_strict() { 1 } else { ALPHABETS.len() });
        let alphabets = self.overrides.symbols.clone().map_or_else(|| taken.collect(), |symbols| vec![symbols]);
        if alphabets.is_empty() { vec![ALPHABETS[0].chars().collect()] } else { alphabets }
    }
}
