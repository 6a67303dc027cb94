//! Tests a search, once it is known how to run it.

use itertools::Itertools;

use super::assumed::Assumed;
use super::cases::{self, CaseGroup, Effort};
use super::extent::{self, CaseKind, FaultExtent};
use super::fit::Fit;
use super::hunt::{Hunt, hunt};
use super::mistakes::{self, Diagnosis};
use super::model::Model;
use super::promises::{Breach, Inspector};
use super::replay::Replay;
use super::report::{CommandDoubt, Fault, GroupResult, MarkedGroups, Report, SearchReport, Watched};
use super::reporting::Returns;
use super::settings::{Purpose, TestSettings};
use super::subject::{Program, Trial};
use super::{measuring, sets};
use crate::base::error::Result;
use crate::code::running::{Case, Detail, Observation};
use crate::model::card::Promise;

pub struct SearchTest<'a> {
    pub settings: &'a TestSettings,
    pub effort: Effort,
    pub fit: &'a Fit,
    /// Whether a command does better with its two lines in the other order.
    pub fits_swapped: bool,
}

impl SearchTest<'_> {
    fn takes_a_set(&self) -> bool {
        self.settings.algorithm.card().subject.takes_a_set()
    }

    fn model(&self, subject: &Program) -> Model {
        let mut model = self.settings.model();
        model.options.all = matches!(subject.reporting.goal, Returns::All | Returns::Count);
        model
    }

    fn cases(&self, subject: &Program) -> Vec<(CaseGroup, Case)> {
        let (symbols, seed) = (&subject.symbols, self.settings.seed);
        if self.takes_a_set() {
            return sets::cases(symbols, seed).into_iter().map(|case| (CaseGroup::Sets, case)).collect();
        }
        let may_collide =
            self.settings.algorithm.card().promises.contains(&Promise::Rolls) && self.settings.model().verifies();
        let numbers = subject.runner.student().map_or(&[][..], |student| &student.outline.arithmetic.numbers);
        cases::all(symbols, self.effort, may_collide.then_some(numbers), &subject.capacity, seed)
    }

    fn doubt(&self, subject: &Program, trial: &Trial) -> Option<CommandDoubt> {
        let has_a_number = trial.record.printed.replace("-1", "").contains(|it: char| it.is_ascii_digit());
        let is_deaf = self.fit.always_prints_the_same && has_a_number && subject.runner.student().is_none();
        self.fits_swapped.then_some(CommandDoubt::FitsSwapped).or(is_deaf.then_some(CommandDoubt::IgnoresItsInput))
    }

    fn failure(&self, subject: &mut Program, trial: Trial, cases: &[Case]) -> Result<Fault> {
        if let doubt @ Some(_) = self.doubt(subject, &trial) {
            return Ok(Fault::Failure { trial, mistake: None, extent: None, doubt });
        }
        let is_of_all_cases = self.settings.input.is_none() && !self.takes_a_set();
        let extent = if is_of_all_cases { extent::of(subject, &trial, cases)? } else { None };
        let mistake = match extent {
            Some(FaultExtent::Only(CaseKind::LongerPattern, _)) => Some(Diagnosis::LONGER_PATTERN),
            _ => mistakes::named(subject, &self.settings.model(), &trial, cases)?,
        };
        Ok(Fault::Failure { trial, mistake, extent, doubt: None })
    }

    fn breach(&self, subject: &mut Program, watched: Watched) -> Result<Option<Breach>> {
        if watched == Watched::Unseen && subject.runner.student().is_none() {
            return Ok(None);
        }
        let model = self.model(subject);
        Inspector { subject, model: &model, seed: self.settings.seed }.breach()
    }

    fn marked(
        &self,
        subject: &mut Program,
        search: &SearchReport,
        cases: Vec<(CaseGroup, Case)>,
    ) -> Result<MarkedGroups> {
        if let Some(given) = &search.given {
            let failing = given.failure().map(|_| given.clone());
            let groups = vec![GroupResult { group: CaseGroup::Given, cases: 1, failing }];
            return Ok(MarkedGroups { groups, is_inspected: false, breach: None });
        }
        let (is_inspected, breach) = match &search.fault {
            None => (true, None),
            Some(Fault::Breach(breach)) => (true, Some(breach.clone())),
            Some(Fault::Failure { extent: None | Some(FaultExtent::Only(CaseKind::NoMatch, _)), .. }) => (false, None),
            Some(Fault::Failure { .. }) => (true, self.breach(subject, search.watched)?),
        };
        let has_failed = matches!(search.fault, Some(Fault::Failure { .. }));
        let mut groups = Vec::new();
        for (group, cases) in cases.into_iter().into_group_map().into_iter().sorted_by_key(|(group, _)| *group) {
            let failing = if has_failed { subject.first_failure(&cases)? } else { None };
            groups.push(GroupResult { group, cases: cases.len(), failing });
        }
        Ok(MarkedGroups { groups, is_inspected, breach })
    }

    fn replay(&self, subject: &mut Program, search: &SearchReport) -> Result<Option<Replay>> {
        let (trial, broken) = match (&search.fault, &search.given) {
            (Some(Fault::Failure { trial, .. }), _) | (None, Some(trial)) => (trial, None),
            (Some(Fault::Breach(breach)), _) => (&breach.trial, Some(breach.broken)),
            (None, None) => return Ok(None),
        };
        let record = subject.retrace(trial)?;
        Ok(Some(Replay::new(&self.model(subject), &Trial { record, ..trial.clone() }, broken)))
    }

    /// Puts its findings into the `report`.
    pub fn run(&self, mut subject: Program, report: &mut Report, progress: &mut dyn FnMut(f64)) -> Result<()> {
        if !self.takes_a_set() {
            subject.capacity = measuring::capacity(&mut subject)?;
        }
        let grouped = self.cases(&subject);
        let cases = Vec::from_iter(grouped.iter().map(|(_, case)| case.clone()));
        let given = self.settings.input.as_ref().map(|case| subject.try_one(case, Detail::Results)).transpose()?;
        let given = given.map(|trial| subject.reconsider(trial));
        let Hunt { tried, failing } = match &given {
            Some(trial) => Hunt { tried: 1, failing: trial.failure().map(|_| trial.clone()) },
            None => hunt(&mut subject, &cases, progress)?,
        };
        let watched = watched(&mut subject)?;
        let fault = match failing {
            Some(trial) => Some(self.failure(&mut subject, trial, &cases)?),
            None if given.is_some() => None,
            None => self.breach(&mut subject, watched)?.map(Fault::Breach),
        };
        let assumed = Assumed::of(&subject, &self.settings.overrides);
        let mut search = SearchReport { assumed, tried, watched, fault, given, marked: None };
        report.replay = self.replay(&mut subject, &search)?;
        let has_compared =
            report.replay.as_ref().is_some_and(|replay| replay.frames.iter().any(|frame| frame.attempt > 0));
        if has_compared || matches!(search.fault, Some(Fault::Breach(_))) {
            search.watched = Watched::Seen;
        }
        if self.settings.purpose == Purpose::Marking {
            search.marked = Some(self.marked(&mut subject, &search, grouped)?);
        }
        report.search = Some(search);
        Ok(())
    }
}

fn watched(subject: &mut Program) -> Result<Watched> {
    let probe = cases::probes(&subject.symbols).remove(0);
    let events = subject.try_within(&[probe], Detail::Reads, subject.patience())?.remove(0).record.events;
    if events.iter().any(|event| matches!(event, Observation::Compare(_) | Observation::Use { .. })) {
        return Ok(Watched::Seen);
    }
    Ok(if events.iter().any(Observation::hides) { Watched::Hidden } else { Watched::Unseen })
}
