//! One test of one program, from start to end.

use super::report::Report;
use super::settings::TestSettings;
use super::{commands, files};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::code::running::{ExternalProgram, Submission};
use crate::model::card::SearchShape;

#[derive(Clone)]
pub enum Target {
    Files(Submission),
    Command(ExternalProgram),
}

#[derive(Clone)]
pub struct Test {
    pub target: Target,
    pub settings: TestSettings,
}

impl Test {
    pub fn check_that_it_applies(algorithm: Algorithm) -> Result<()> {
        let reason = match algorithm.card() {
            card if card.shape == SearchShape::Fills => "whose matches may have errors",
            card if card.shape == SearchShape::Filters => "whose vector instructions cannot be watched",
            card if card.subject.is_one_line() => return Ok(()),
            _ => "which does not search a line of text",
        };
        let cause = format!("test does not apply to {algorithm}, {reason}");
        Err(Error::new(cause, format!("compare your results with 'strtutor trace {algorithm}'")))
    }

    /// `progress` is told what share of the work is done.
    pub fn run(&self, progress: &mut dyn FnMut(f64)) -> Result<Report> {
        match &self.target {
            Target::Files(submission) => files::test(submission, &self.settings, progress),
            Target::Command(command) => commands::test(command, &self.settings, progress),
        }
    }
}
