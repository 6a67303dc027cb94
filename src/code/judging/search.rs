//! Tests a search, once it is known how to call it.

use super::cases::{self, Effort};
use super::hunt::Hunt;
use super::hunt::{hunt, sample};
use super::mistakes::Diagnosis;
use super::model::Model;
use super::promises::{Inspector, hashes_without_comparing};
use super::replay::Replay;
use super::report::{Assumed, Fault, Report, SearchReport, Watched};
use super::reporting::Returns;
use super::subject::{Failure, Program, Runner, Trial};
use super::{mistakes, sets};
use crate::base::error::Result;
use crate::code::running::{Case, Detail, LineOrder, Observation};
use crate::model::card::Promise;

pub struct SearchTest<'a> {
    pub model: Model,
    pub input: Option<&'a Case>,
    pub seed: u64,
}

impl SearchTest<'_> {
    fn takes_a_set(&self) -> bool {
        self.model.algorithm.card().subject.takes_a_set()
    }

    fn may_collide(&self) -> bool {
        self.model.algorithm.card().promises.contains(&Promise::Rolls) && self.model.verifies()
    }

    fn cases(&self, subject: &Program, effort: Effort) -> Vec<Case> {
        if self.takes_a_set() {
            return sets::cases(&subject.symbols, self.seed);
        }
        let numbers = match &subject.runner {
            Runner::Function(python, _) => &python.arithmetic.numbers[..],
            Runner::Command(_) => &[],
        };
        cases::all(&subject.symbols, effort, self.may_collide().then_some(numbers), self.seed)
    }

    /// The modelled mistake that gives the program's answers, on the `failing` trial and on a sample of the `cases`.
    fn mistake(
        &self,
        subject: &mut Program,
        failing: &Trial,
        cases: &[Case],
        fits_swapped: bool,
    ) -> Result<Option<Diagnosis>> {
        let is_wrong = failing.failure() == Some(Failure::WrongResult);
        let sample = if is_wrong { sample(subject, cases)? } else { Vec::new() };
        let named = if self.takes_a_set() {
            sets::mistake(&subject.reporting, failing, &sample)
        } else if fits_swapped {
            None
        } else {
            mistakes::named(self.model.algorithm, &subject.reporting, failing, &sample)
        };
        let invents_a_match = is_wrong && failing.case.matches().is_empty();
        if named.is_none() && invents_a_match && self.may_collide() {
            let watched = subject.try_one(&failing.case, Detail::Reads)?;
            return Ok(hashes_without_comparing(&watched).then_some(mistakes::TRUSTS_THE_HASH));
        }
        Ok(named)
    }

    /// Puts its findings into the `report`.
    pub fn run(
        &self,
        mut subject: Program,
        effort: Effort,
        fits_swapped: bool,
        report: &mut Report,
        progress: &mut dyn FnMut(f64),
    ) -> Result<()> {
        let reporting = subject.reporting.clone();
        let mut model = self.model.clone();
        model.options.all = matches!(reporting.goal, Returns::All | Returns::Count);
        let (call, order) = match &subject.runner {
            Runner::Function(_, call) => (Some(call.clone()), LineOrder::PatternFirst),
            Runner::Command(command) => (None, command.order),
        };
        let cases = self.cases(&subject, effort);
        let given = self.input.map(|case| subject.try_one(case, Detail::Results)).transpose()?;
        let Hunt { tried, failing } = match &given {
            Some(trial) => Hunt { tried: 1, failing: trial.failure().map(|_| trial.clone()) },
            None => hunt(&mut subject, &cases, progress)?,
        };
        let fault = match failing {
            Some(trial) => {
                let mistake = self.mistake(&mut subject, &trial, &cases, fits_swapped)?;
                Some(Fault::Failure { trial, mistake, fits_swapped })
            }
            None if given.is_some() => None,
            None => Inspector { subject: &mut subject, model: &model, seed: self.seed }.breach()?.map(Fault::Breach),
        };
        let (shown, broken) = match &fault {
            Some(Fault::Failure { trial, .. }) => (Some(trial), None),
            Some(Fault::Breach(breach)) => (Some(&breach.trial), Some(breach.broken)),
            None => (given.as_ref(), None),
        };
        if let Some(trial) = shown {
            let record = subject.retrace(trial)?;
            report.replay = Some(Replay::new(&model, &Trial { record, ..trial.clone() }, broken));
        }
        let has_compared = report.replay.as_ref().is_some_and(|it| it.frames.iter().any(|frame| frame.attempt > 0));
        let watched = if has_compared || broken.is_some() { Watched::Seen } else { watched(&mut subject)? };
        report.search =
            Some(SearchReport { assumed: Assumed { call, order, reporting }, tried, watched, fault, given });
        Ok(())
    }
}

fn watched(subject: &mut Program) -> Result<Watched> {
    let (probe, patience) = (cases::probes(&subject.symbols).remove(0), subject.runner.patience(subject.limit));
    let events = subject.try_within(&[probe], Detail::Reads, patience)?.remove(0).record.events;
    if events.iter().any(|event| matches!(event, Observation::Compare(_) | Observation::Use { .. })) {
        return Ok(Watched::Seen);
    }
    Ok(if events.contains(&Observation::Hidden) { Watched::LeftToPython } else { Watched::Unseen })
}
