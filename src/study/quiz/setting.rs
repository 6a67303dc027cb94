//! How a course wants its questions to be set.

use itertools::Itertools;

use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::{Book, DisplayOptions, Sample};
use crate::model::input::Switches;
use crate::runs::run::Run;

#[derive(Debug, Clone, Default)]
pub struct QuizSetting {
    pub display: DisplayOptions,
    /// They are set over those of each generated input.
    pub switches: Switches,
    /// For a course that is not built in: the flag that names it.
    pub course_flag: Option<String>,
}

impl QuizSetting {
    pub(super) fn run(&self, algorithm: Algorithm, sample: Sample) -> Result<Run> {
        let switches = sample.switches.overlaid(&self.switches, |_| true);
        Run::finished(algorithm, Sample { switches, ..sample }.query(), &self.display)
    }

    pub(super) fn flags(&self) -> Vec<String> {
        self.course_flag.iter().cloned().chain(self.display.book.iter().map(Book::flag)).unique().collect()
    }
}
