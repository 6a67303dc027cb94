//! A proof as its file has it. `docs/tasks.md` describes the format.

use std::sync::Arc;

use serde::Deserialize;

use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::model::card::{DisplayOptions, Sample};
use crate::runs::run::{Position, Run};
use crate::study::numbers;
use crate::study::task::exhibit::Exhibit;

const VERSION: u32 = 1;
/// With the false one, they fit a screen of 24 rows.
const MOST_STEPS: usize = 7;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proof {
    version: u32,
    pub title: String,
    pub algorithms: Vec<String>,
    /// What is given, and what is to be shown.
    pub claim: String,
    pub hints: Vec<String>,
    /// In a valid order. The last is the conclusion.
    #[serde(rename = "step")]
    pub steps: Vec<ProofStep>,
    #[serde(rename = "false-step")]
    pub false_steps: Vec<FalseStep>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ProofStep {
    id: String,
    pub say: String,
    /// The ids of the steps that must come before it.
    #[serde(default)]
    needs: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FalseStep {
    pub say: String,
    /// Of the run that follows. Its numbers are written as in a lesson.
    refutation: String,
    algorithm: String,
    input: Sample,
    at: String,
}

impl Proof {
    pub fn parse(written: &str) -> Result<Self> {
        let proof: Self = toml::from_str(written).map_err(|error| Error::new(error.message(), "see docs/tasks.md"))?;
        proof.check().map(|()| proof)
    }

    fn check(&self) -> Result<()> {
        if self.version != VERSION {
            return Err(Error::new(
                format!("this strtutor reads proofs of version {VERSION}, not {}", self.version),
                "update strtutor",
            ));
        }
        if !(2..=MOST_STEPS).contains(&self.steps.len()) || self.false_steps.is_empty() {
            return Err(Error::new(
                "the proof has too few or too many steps",
                format!("give it 2 to {MOST_STEPS}, and a false one"),
            ));
        }
        for (number, step) in self.steps.iter().enumerate() {
            if self.needs(number).len() < step.needs.len() {
                return Err(Error::new(
                    format!("the step '{}' needs one that is not above it", step.id),
                    "write the steps in a valid order",
                ));
            }
            if number + 1 < self.steps.len() && self.steps.iter().all(|later| !later.needs.contains(&step.id)) {
                return Err(Error::new(format!("no step needs '{}'", step.id), "name it under needs, or leave it out"));
            }
        }
        Ok(())
    }

    /// The numbers of the steps that this one needs.
    pub fn needs(&self, step: usize) -> Vec<usize> {
        (0..step).filter(|&earlier| self.steps[step].needs.contains(&self.steps[earlier].id)).collect()
    }
}

impl FalseStep {
    pub fn exhibit(&self) -> Result<Exhibit> {
        let run =
            Arc::new(Run::finished(Algorithm::find(&self.algorithm)?, self.input.query(), DisplayOptions::USUAL)?);
        let position = run.find(&self.at)?;
        let words =
            numbers::filled_in(&self.refutation, &numbers::at(&run, position), |_| None).map_err(|(_, error)| error)?;
        let exhibit = Exhibit::new(&run, position, words);
        Ok(match (position, run.card().named_rows().next()) {
            (Position::Build(..), Some(row)) if run.card().is_scanning() => exhibit.lighting(row, []),
            _ => exhibit,
        })
    }
}
