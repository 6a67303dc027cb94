//! One test of one program, from start to end.

use super::report::Report;
use super::settings::TestSettings;
use super::{commands, files};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::code::running::{ExternalProgram, Submission};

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
        if algorithm.card().subject.is_one_line() {
            return Ok(());
        }
        let cause = format!("test does not apply to {algorithm}, which does not search a line of text");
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
