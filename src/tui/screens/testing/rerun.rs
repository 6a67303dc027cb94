//! Tests again, off the drawing thread, whenever the program is saved.

use crate::base::error::Result;
use crate::base::host::Host;
use crate::code::judging::{Report, Saves, Test, TestVerdict};
use crate::tui::job::Job;

pub struct Rerun {
    test: Test,
    saves: Saves,
    job: Option<Job<Result<Report>>>,
    /// Told of each outcome, since the exit status is that of the last.
    on_outcome: Box<dyn Fn(Result<TestVerdict>)>,
}

impl Rerun {
    pub fn new(test: Test, saves: Saves, on_outcome: impl Fn(Result<TestVerdict>) + 'static) -> Self {
        Self { test, saves, job: None, on_outcome: Box::new(on_outcome) }
    }

    /// `None` while no test is running.
    pub fn percent(&self) -> Option<u8> {
        self.job.as_ref().map(Job::percent)
    }

    /// A save during a test is noticed after it, so that two never run at once.
    pub fn poll(&mut self, host: &dyn Host) -> Option<Result<Report>> {
        if self.job.is_none() && self.saves.has_new() {
            let test = self.test.clone();
            self.job = Some(Job::start(host, move |watch| test.run(&mut |share| _ = watch.report_share(share))));
        }
        let outcome = self.job.as_ref()?.poll()?;
        self.job = None;
        (self.on_outcome)(outcome.as_ref().map(Report::verdict).map_err(Clone::clone));
        Some(outcome)
    }
}
