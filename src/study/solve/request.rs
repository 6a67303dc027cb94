//! The problem that a student asks for, with or without an input of their own.

use std::sync::Arc;

use super::inputs::Recipe;
use super::parts::Parts;
use super::problem::Problem;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::model::card::{DisplayOptions, Subject};
use crate::model::input::Query;
use crate::runs::run::Run;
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
    pub seed: SeedFlags,
    pub display: DisplayOptions,
}

impl Request {
    pub fn problem(self, host: &dyn Host) -> Result<Problem> {
        let Self { algorithm, mut query, given, parts, seed, display } = self;
        if given == Given::Nothing {
            if query.options.from > 0 || query.options.ignore_case {
                return Err(Error::new(
                    "--from and --ignore-case are for an input of your own",
                    "give one with -p and -t",
                ));
            }
            let recipe = Recipe { options: query.options, ..Recipe::new(algorithm, &display) };
            return Problem::generated(
                &recipe,
                parts.unwrap_or_default(),
                seed.for_problems(&Scope::of_algorithms(&[algorithm]), host)?,
            );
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
