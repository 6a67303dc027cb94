//! Works out how a program reports, by trying it on a few tame cases.

use std::cmp::Reverse;
use std::time::Duration;

use itertools::{Itertools, iproduct};

use super::capacity::Capacity;
use super::cases::{probes, spelled_in};
use super::printed;
use super::reporting::{Anchor, Channel, Numbering, Reported, Reporting, Returns};
use super::settings::TestSettings;
use super::subject::{Program, Runner, Trial};
use crate::base::error::Result;
use crate::code::running::{Case, Ending, ProgramValue, Recording};
use crate::code::source::ValueKind;

const MOST_PARTS: usize = 20;
const MOST_RIVALS: usize = 8;

/// How well one way to read a program fits what it did on the probes.
#[derive(Debug, Clone)]
pub struct Fit {
    pub reporting: Reporting,
    /// Other ways to find the same answers in what it prints, which the probes cannot tell from this one.
    pub rivals: Vec<Reporting>,
    /// How many probes with a match were answered rightly.
    pub found: usize,
    /// How many were answered rightly in all.
    pub right: usize,
    /// How many answers could be read.
    pub readable: usize,
    pub crashes: usize,
    pub has_timed_out: bool,
    pub is_perfect: bool,
    /// Whether it prints as many positions as it should on every probe, be they right or not.
    pub prints_each_match: bool,
    /// Whether it says the same on each probe, and yet is right where the text is just the pattern.
    pub finds_only_the_easiest: bool,
    /// Apart from the strings that it was given.
    pub always_prints_the_same: bool,
}

/// A way to run the program, and how well it fits. `None` if there is none.
type Fitted<T> = Option<(T, Fit)>;

impl Fit {
    fn new(reporting: Reporting, cases: &[Case], records: &[Recording]) -> Self {
        let trials =
            Vec::from_iter(cases.iter().zip(records).map(|(case, it)| Trial::new(case, it.clone(), &reporting)));
        let right = Vec::from_iter(trials.iter().filter(|trial| trial.failure().is_none()));
        let has_as_many = |trial: &Trial| match (&trial.got, &trial.expected) {
            (Some(Reported::Positions(got)), Reported::Positions(expected)) => got.len() == expected.len(),
            _ => false,
        };
        Self {
            rivals: Vec::new(),
            found: right.iter().filter(|trial| !trial.case.matches().is_empty()).count(),
            right: right.len(),
            readable: trials.iter().filter(|trial| trial.got.is_some()).count(),
            crashes: records
                .iter()
                .filter(|it| matches!(it.ending, Ending::Crashed { .. } | Ending::Refused { .. }))
                .count(),
            has_timed_out: records.iter().any(Recording::has_timed_out),
            is_perfect: right.len() == cases.len(),
            prints_each_match: reporting.channel.is_printed()
                && trials.len() == cases.len()
                && trials.iter().all(has_as_many),
            always_prints_the_same: false,
            finds_only_the_easiest: false,
            reporting,
        }
    }

    /// The program, as it is read in this way.
    pub fn subject<'a>(&self, runner: Runner<'a>, symbols: &[char], limit: Duration) -> Program<'a> {
        let (reporting, rivals) = (self.reporting.clone(), self.rivals.clone());
        Program { runner, reporting, rivals, capacity: Capacity::default(), symbols: symbols.into(), limit }
    }

    fn lists_each_match(&self) -> bool {
        self.prints_each_match && self.reporting.goal == Returns::All
    }

    pub fn score(&self) -> (usize, usize, usize) {
        (self.found, self.right, self.readable)
    }

    /// A program that always says yes is right about every probe with a match, so one of the others must be right too.
    pub fn is_convincing(&self) -> bool {
        self.found > 1 && self.right > self.found
    }

    /// To be right only where there is no match is no sign that the program was run in the right way.
    pub fn is_better_than(&self, other: &Self) -> bool {
        let merit = |fit: &Self| (fit.is_convincing().then(|| fit.score()), fit.prints_each_match, fit.found);
        merit(self) > merit(other)
    }
}

/// How many results a returned value may hold side by side.
fn parts_of(value: &ProgramValue) -> usize {
    match value {
        ProgramValue::Tuple(parts) => parts.len(),
        ProgramValue::List(parts) if parts.iter().any(|part| matches!(part, ProgramValue::List(_))) => parts.len(),
        ProgramValue::Map(pairs) => pairs.len(),
        _ => 0,
    }
}

/// The likeliest first, for a program that is wrong on every probe.
fn channels(cases: &[Case], records: &[Recording], returns_values: bool) -> Vec<Channel> {
    let returned = Vec::from_iter(records.iter().filter_map(|record| match &record.ending {
        Ending::Returned(ProgramValue::Nothing) => None,
        Ending::Returned(value) => Some(value),
        _ => None,
    }));
    let parts = returned.iter().copied().map(parts_of).max().unwrap_or(0);
    let mut channels = Vec::from_iter((0..parts.min(MOST_PARTS)).map(Channel::Part));
    if returns_values && (!returned.is_empty() || records.iter().all(|record| record.printed.is_empty())) {
        channels.push(Channel::Returned);
    }
    channels.extend(printed::places(cases, records).into_iter().map(Channel::Printed));
    let has_tuples =
        |value: &&ProgramValue| matches!(value, ProgramValue::List(items) if items.iter().any(|it| parts_of(it) > 0));
    channels.extend(returned.iter().any(has_tuples).then_some(Channel::LastOfEach));
    channels
}

/// A single number is not a list of all matches.
fn returns_single_values(records: &[Recording]) -> bool {
    let is_single = |record: &Recording| {
        matches!(record.ending, Ending::Returned(ProgramValue::Number(_) | ProgramValue::Truth(true)))
    };
    let is_list = |record: &Recording| matches!(record.ending, Ending::Returned(ProgramValue::List(_)));
    records.iter().any(is_single) && !records.iter().any(is_list)
}

#[derive(Clone, Copy)]
pub struct Fitter<'a> {
    pub settings: &'a TestSettings,
    pub limit: Duration,
}

impl Fitter<'_> {
    /// Each way to report through these channels that the student has not ruled out.
    fn reportings(&self, channels: Vec<Channel>, returns_single_values: bool) -> Vec<Reporting> {
        let (card, overrides) = (self.settings.algorithm.card(), &self.settings.overrides);
        let one = if card.shape.is_of_an_index() { Returns::Any } else { Returns::First };
        let goals = overrides.goal().map_or(vec![Returns::All, one, Returns::Truth, Returns::Count], |it| vec![it]);
        let numberings = overrides.numbering().map_or(vec![Numbering::FromZero, Numbering::FromOne], |it| vec![it]);
        let anchors = if card.subject.takes_a_set() { vec![Anchor::Start, Anchor::End] } else { vec![Anchor::Start] };
        let mut reportings = Vec::new();
        for (channel, goal, anchor, numbering) in iproduct!(channels, goals, anchors, numberings) {
            let is_impossible = goal == Returns::All && channel == Channel::Returned && returns_single_values;
            if !is_impossible || overrides.goal().is_some() {
                reportings.push(Reporting { channel, goal, numbering, anchor, overlaps: overrides.overlaps });
            }
        }
        // Of all that a program prints, the list of its matches says most.
        reportings.sort_by_key(|it| it.channel.is_printed().then_some(it.goal != Returns::All));
        reportings
    }

    /// The best way to read what the program does on the probes.
    pub fn fit(&self, runner: &mut Runner, symbols: &[char]) -> Result<Fit> {
        let (mut cases, patience, is_a_function) =
            (probes(symbols), runner.patience(self.limit), runner.call().is_some());
        let mut records = runner.run_past_crashes(&cases, patience)?;
        // An endless loop may have printed a great deal, and none of it is an answer.
        records.iter_mut().filter(|record| record.has_timed_out()).for_each(|record| record.printed.clear());
        let result = runner.call().map(|call| call.function.result.kind);
        let is_single = |records: &[Recording]| result == Some(ValueKind::Number) || returns_single_values(records);
        let usual = self.best(&cases, &records, is_a_function, is_single(&records));
        let returns_none = records.iter().all(|it| matches!(it.ending, Ending::Returned(ProgramValue::Number(-1))));
        let is_silent = records.iter().all(|it| it.ending == Ending::Returned(ProgramValue::Nothing));
        let may_print = usual.reporting.channel.is_printed() || is_silent;
        let prints_none = may_print && usual.found == 0 && !usual.prints_each_match && !usual.has_timed_out;
        if !returns_none && !prints_none {
            return Ok(usual);
        }
        // Nearly any search gets this case right, so it shows how a match is told.
        cases.push(spelled_in(symbols, "a", "a"));
        records.extend(runner.run_past_crashes(&cases[cases.len() - 1..], patience)?);
        let told = if returns_none { &records[..records.len() - 1] } else { &records[..] };
        let best = self.best(&cases[..told.len()], told, is_a_function, is_single(&records));
        let finds_only_the_easiest = usual.always_prints_the_same && best.found == 1 && best.right > best.found;
        Ok(Fit { is_perfect: false, finds_only_the_easiest, ..best })
    }

    fn best(&self, cases: &[Case], records: &[Recording], is_a_function: bool, returns_single_values: bool) -> Fit {
        let reportings = self.reportings(channels(cases, records, is_a_function), returns_single_values);
        let mut fits = Vec::from_iter(reportings.into_iter().map(|reporting| Fit::new(reporting, cases, records)));
        // A right total must not cover up wrong positions beside it.
        if fits.iter().any(Fit::lists_each_match) {
            fits.retain(|fit| {
                !matches!(fit.reporting.goal, Returns::Count | Returns::Truth) || !fit.reporting.channel.is_printed()
            });
        }

        // A few right answers by luck must not make a wrong search pass for some other kind of search.
        let answered = records.iter().filter(|record| !record.has_broken_off()).count();
        let merit = |fit: &Fit| {
            let is_clear = fit.is_convincing() && 4 * fit.right >= 3 * answered;
            let prints_positions =
                fit.reporting.channel.is_printed() && matches!(fit.reporting.goal, Returns::All | Returns::First);
            let found_in_print = if prints_positions { fit.found } else { 0 };
            let as_a_last_resort =
                (!is_clear).then_some((fit.lists_each_match(), fit.prints_each_match, fit.readable, found_in_print));
            (is_clear.then(|| fit.score()), as_a_last_resort)
        };
        let best = fits.iter().min_by_key(|fit| Reverse(merit(fit))).expect("printing is always a channel");
        let is_rival = |fit: &&Fit| {
            let is_alike =
                Reporting { channel: best.reporting.channel.clone(), ..fit.reporting.clone() } == best.reporting;
            is_alike && fit.is_perfect && fit.reporting.channel.is_printed() && best.reporting.channel.is_printed()
        };
        let rivals = fits.iter().filter(is_rival).skip(1).take(MOST_RIVALS).map(|fit| fit.reporting.clone()).collect();
        let always_prints_the_same = cases.iter().zip(records).map(|(case, it)| printed::wording(it, case)).all_equal();
        Fit { rivals, always_prints_the_same, ..best.clone() }
    }
}

/// The first alphabet, unless the program crashes on that and works on another.
pub fn with_alphabet<T>(
    settings: &TestSettings,
    mut fit: impl FnMut(&[char]) -> Result<Fitted<T>>,
) -> Result<(Vec<char>, Fitted<T>)> {
    let alphabets = settings.alphabets();
    let usual = fit(&alphabets[0])?;
    if usual.as_ref().is_none_or(|(_, fit)| fit.crashes > 0 && !fit.has_timed_out) {
        // Where nothing searches at all, two symbols might make something seem to.
        for symbols in alphabets[1..].iter().filter(|symbols| usual.is_some() || symbols.len() > 2) {
            let other = fit(symbols)?;
            let works = |fit: &Fit| fit.is_perfect || usual.is_some() && (fit.is_convincing() || fit.has_timed_out);
            if other.as_ref().is_some_and(|(_, fit)| fit.crashes == 0 && works(fit)) {
                return Ok((symbols.clone(), other));
            }
        }
    }
    Ok((alphabets[0].clone(), usual))
}
