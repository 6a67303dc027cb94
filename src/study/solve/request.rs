//! The problem that a student asks for, with or without an input of their own.

use std::sync::Arc;

use super::inputs::{ProblemLength, Recipe};
use super::parts::Parts;
use super::problem::{Problem, typical_kinds};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::model::card::{DisplayOptions, Subject};
use crate::model::input::Query;
use crate::runs::run::Run;
use crate::study::progress::Record;
use crate::study::quiz::{Scope, SeedFlags};

/// For the text that is made for a student's own pattern, so that one request always sets one problem.
pub const USUAL_SEED: u64 = 1;

/// What the student has given of the input.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Given {
    Nothing,
    /// The pattern, or for an index the text.
    WhatIsPrepared,
    Both,
}

pub struct Request {
    pub algorithm: Algorithm,
    /// Of a generated input, only the options count.
    pub query: Query,
    pub given: Given,
    /// By default, all that the given input allows.
    pub parts: Option<Parts>,
    pub length: ProblemLength,
    pub seed: SeedFlags,
    pub display: DisplayOptions,
}

impl Request {
    /// With a short problem, if the student leaves everything open and has never got to the end of one on this algorithm.
    pub fn suited_to(self, record: &Record) -> Self {
        let is_open = self.given == Given::Nothing && self.parts.is_none() && self.seed.number.is_none();
        if is_open && !has_solved(self.algorithm, record) {
            Self { length: ProblemLength::Short, ..self }
        } else {
            self
        }
    }

    pub fn problem(self, host: &dyn Host) -> Result<Problem> {
        let Self { algorithm, mut query, given, parts, length, seed, display } = self;
        if given == Given::Nothing {
            if query.options.from > 0 || query.options.ignore_case {
                return Err(Error::new(
                    "--from and --ignore-case are for an input of your own",
                    "give one with -p and -t",
                ));
            }
            let recipe = Recipe { length, options: query.options, ..Recipe::new(algorithm, &display) };
            return Problem::generated(
                &recipe,
                parts.unwrap_or_default(),
                seed.for_problems(&Scope::of_algorithms(&[algorithm]), host)?,
            );
        }
        if length == ProblemLength::Short {
            return Err(Error::new("--short is for a generated input", "leave it out, or leave your input out"));
        }
        query.options.switches.seed = seed.number;
        let run = Run::new(algorithm, query, &display)?;
        let has_only_a_table = given == Given::WhatIsPrepared && run.engine.build_steps() > 0;
        let parts = parts.unwrap_or(if has_only_a_table { Parts::Table } else { Parts::All });
        let remedy = "give one, or ask for the part 'table'";
        match run.card() {
            _ if given == Given::Both || parts == Parts::Table => Problem::new(Arc::new(run), parts),
            card if card.shape.is_of_an_index() => Err(Error::new("there is no pattern to search for", remedy)),
            card if card.subject == Subject::Grid => Err(Error::new("there is no grid to search in", remedy)),
            _ => Problem::with_text_made(&run, parts, seed.number.unwrap_or(USUAL_SEED)),
        }
    }
}

/// The log has no event for that, so it goes by the kind of move with which a problem ends.
fn has_solved(algorithm: Algorithm, record: &Record) -> bool {
    typical_kinds(algorithm).last().is_some_and(|&kind| record.skill(algorithm, kind).is_some())
}
