//! The tutor's own algorithm, which the student's program is held against.

use std::sync::Arc;

use crate::algorithms::catalog::Algorithm;
use crate::code::running::Case;
use crate::model::card::{DisplayOptions, Promise};
use crate::model::input::{Mode, Options, Query, Switch};
use crate::model::text::Text;
use crate::runs::run::Run;
use crate::study::check::under_switches;

/// A program may follow any choice of these, unless the student has named one.
const OPEN_SWITCHES: [Switch; 4] = [Switch::Stop, Switch::Order, Switch::GoodSuffix, Switch::BadChar];

#[derive(Clone)]
pub struct Model {
    pub algorithm: Algorithm,
    pub options: Options,
}

impl Model {
    pub fn query(&self, case: &Case) -> Query {
        let text = Arc::new(Text::new(&case.spelled_text()));
        Query {
            patterns: case.spelled_patterns().iter().map(Into::into).collect(),
            text,
            options: self.options.clone(),
        }
    }

    /// One for each variant, the usual one first. Empty if the algorithm refuses the case.
    pub fn runs(&self, case: &Case) -> impl Iterator<Item = Run> + use<> {
        let (algorithm, queries) = (self.algorithm, under_switches(self.algorithm, &self.query(case), &OPEN_SWITCHES));
        queries.into_iter().filter_map(move |query| Run::finished(algorithm, query, DisplayOptions::USUAL).ok())
    }

    pub fn run(&self, case: &Case) -> Option<Run> {
        self.runs(case).next()
    }

    /// The smallest first shift that any variant makes.
    pub fn least_first_shift(&self, case: &Case) -> Option<usize> {
        self.runs(case).filter_map(|run| run.attempts().first()?.shift).min()
    }

    /// Whether the symbol after the window decides the shift. Only then can a shift be longer than the pattern.
    pub fn looks_past_the_window(&self) -> bool {
        self.least_first_shift(&Case::new("a", "bbb")) == Some(2)
    }

    /// The other algorithms that skip.
    pub fn kin(&self) -> impl Iterator<Item = Self> + '_ {
        let skips = |it: &Algorithm| *it != self.algorithm && it.card().promises.contains(&Promise::Skips);
        Algorithm::all().filter(skips).map(|algorithm| Self { algorithm, options: Options::default() })
    }

    pub fn verifies(&self) -> bool {
        self.options.switches.mode != Some(Mode::MonteCarlo)
    }
}
