//! Tests a search, once it is known how to call it.

use super::cases::{self, Effort};
use super::hunt::{hunt, sample};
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
        let (call, order, numbers) = match &subject.runner {
            Runner::Function(python, call) => {
                (Some(call.clone()), LineOrder::PatternFirst, python.arithmetic.numbers.clone())
            }
            Runner::Command(command) => (None, command.order, Vec::new()),
        };
        let may_collide = self.model.algorithm.card().promises.contains(&Promise::Rolls) && model.verifies();
        let takes_a_set = self.model.algorithm.card().subject.takes_a_set();
        let cases = match takes_a_set {
            true => sets::cases(&subject.symbols, self.seed),
            false => cases::all(&subject.symbols, effort, may_collide.then_some(&numbers), self.seed),
        };
        let given = self.input.map(|case| subject.try_one(case, Detail::Results)).transpose()?;
        let (tried, failing) = match &given {
            Some(trial) => (1, trial.failure().map(|_| trial.clone())),
            None => hunt(&mut subject, &cases, progress).map(|hunt| (hunt.tried, hunt.failing))?,
        };
        let fault = match failing {
            Some(trial) => {
                let is_wrong = trial.failure() == Some(Failure::WrongResult);
                let sample = if is_wrong { sample(&mut subject, &cases)? } else { Vec::new() };
                let mut mistake = match takes_a_set {
                    true => sets::mistake(&reporting, &trial, &sample),
                    false => {
                        mistakes::named(self.model.algorithm, &reporting, &trial, &sample).filter(|_| !fits_swapped)
                    }
                };
                if may_collide && is_wrong && trial.case.matches().is_empty() && mistake.is_none() {
                    let watched = subject.try_one(&trial.case, Detail::Reads)?;
                    mistake = hashes_without_comparing(&watched).then_some(mistakes::TRUSTS_THE_HASH);
                }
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
    Ok(match () {
        () if events.iter().any(|event| matches!(event, Observation::Compare(_) | Observation::Use { .. })) => {
            Watched::Seen
        }
        () if events.contains(&Observation::Hidden) => Watched::LeftToPython,
        () => Watched::Unseen,
    })
}
