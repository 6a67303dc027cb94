//! A proof as its file has it. `docs/tasks.md` describes the format.

use std::sync::Arc;

use serde::Deserialize;
use toml::Spanned;

use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::model::card::{DisplayOptions, Sample};
use crate::runs::run::{Position, Run};
use crate::study::numbers;
use crate::study::task::exhibit::Exhibit;
use crate::study::written::Lines;

const VERSION: i64 = 1;
/// With the false one, they fit a screen of 24 rows.
const MOST_STEPS: usize = 7;
const MOST_FALSE_STEPS: usize = 8;
const LONGEST_STEP: usize = 150;
const LONGEST_CLAIM: usize = 400;
/// Of a refutation's text, and of its pattern times its text.
const TEXT_LIMIT: usize = 200;
const WORK_LIMIT: usize = 10_000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proof {
    #[serde(rename = "version")]
    _version: i64,
    pub title: String,
    pub algorithms: Vec<Spanned<String>>,
    /// What is given, and what is to be shown.
    pub claim: Spanned<String>,
    pub hints: Vec<String>,
    /// In a valid order. The last is the conclusion.
    #[serde(rename = "step")]
    pub steps: Vec<Spanned<ProofStep>>,
    #[serde(rename = "false-step")]
    pub false_steps: Vec<Spanned<FalseStep>>,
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

fn check_length(words: &str, longest: usize) -> Result<()> {
    if words.chars().count() <= longest {
        return Ok(());
    }
    Err(Error::new(format!("this has more than {longest} characters"), "shorten it, so that the proof fits a screen"))
}

impl Proof {
    pub fn parse(lines: &Lines) -> Result<Self> {
        let proof: Self = lines.read_version("proof", VERSION)?;
        lines.check_plain_text(&["claim", "refutation"])?;
        if !(2..=MOST_STEPS).contains(&proof.steps.len()) || !(1..=MOST_FALSE_STEPS).contains(&proof.false_steps.len())
        {
            let remedy = format!("give it 2 to {MOST_STEPS} steps, and 1 to {MOST_FALSE_STEPS} false ones");
            return Err(lines.at(0, Error::new("the proof has too few or too many steps", remedy)));
        }
        lines.check(&proof.claim, |claim| check_length(claim, LONGEST_CLAIM))?;
        for name in &proof.algorithms {
            lines.check(name, |name| Algorithm::find(name))?;
        }
        for (number, step) in proof.steps.iter().enumerate() {
            lines.check(step, |step| proof.check_step(number, step))?;
        }
        Ok(proof)
    }

    fn check_step(&self, number: usize, step: &ProofStep) -> Result<()> {
        let (id, steps) = (&step.id, Vec::from_iter(self.steps.iter().map(Spanned::get_ref)));
        if steps[..number].iter().any(|earlier| earlier.id == *id) {
            return Err(Error::new(format!("two steps have the id '{id}'"), "rename one"));
        }
        if self.needs(number).len() < step.needs.len() {
            let cause = format!("the step '{id}' needs one that is not above it");
            return Err(Error::new(cause, "write the steps in a valid order"));
        }
        if number + 1 < steps.len() && steps.iter().all(|later| !later.needs.contains(id)) {
            return Err(Error::new(format!("no step needs '{id}'"), "name it under needs, or leave it out"));
        }
        check_length(&step.say, LONGEST_STEP)
    }

    /// Makes the run of each false step, and so verifies its numbers.
    pub fn check_refutations(&self, lines: &Lines) -> Result<()> {
        let check = |step: &FalseStep| check_length(&step.say, LONGEST_STEP).and_then(|()| step.exhibit().map(drop));
        self.false_steps.iter().try_for_each(|step| lines.check(step, check))
    }

    /// The numbers of the steps that this one needs.
    pub fn needs(&self, step: usize) -> Vec<usize> {
        let needs = &self.steps[step].get_ref().needs;
        (0..step).filter(|&earlier| needs.contains(&self.steps[earlier].get_ref().id)).collect()
    }
}

impl FalseStep {
    pub fn exhibit(&self) -> Result<Exhibit> {
        self.input.check_size("a proof", TEXT_LIMIT, WORK_LIMIT)?;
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
