//! Works out which function is the search, how to call it, and how it reports, by trying it on a few tame cases.

use std::cmp::Reverse;
use std::time::Duration;

use itertools::{Itertools, iproduct};

use super::calls::{search_calls, words_of};
use super::cases::{probes, spelled_in};
use super::reporting::{Anchor, Channel, Numbering, Reporting, Returns, said, words_in};
use super::sets;
use super::subject::{Runner, Trial};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::code::running::{Call, Case, Ending, LineOrder, ProgramValue, Python, Recording, StudentFunction};

const SEARCH_WORDS: [&str; 9] =
    ["search", "find", "match", "matcher", "matching", "strstr", "index", "occurrences", "contains"];
/// What the plain search is called, which many files keep beside their own to compare with.
const PLAIN_WORDS: [&str; 4] = ["naive", "brute", "bruteforce", "reference"];
const MOST_LABELS: usize = 20;

/// What the student has said, so that it is not guessed.
#[derive(Debug, Clone, Default)]
pub struct Overrides {
    pub function: Option<String>,
    pub order: Option<LineOrder>,
    pub goal: Option<Returns>,
    pub numbering: Option<Numbering>,
    pub symbols: Option<Vec<char>>,
}

/// How well one way to read a program fits what it did on the probes.
#[derive(Debug, Clone)]
pub struct Fit {
    pub reporting: Reporting,
    /// How many probes with a match were answered rightly.
    pub found: usize,
    /// How many were answered rightly in all.
    pub right: usize,
    /// How many answers could be read.
    pub readable: usize,
    pub crashes: usize,
    pub has_timed_out: bool,
}

impl Fit {
    fn new(reporting: Reporting, cases: &[Case], records: &[Recording]) -> Self {
        let mut fit = Self { reporting, found: 0, right: 0, readable: 0, crashes: 0, has_timed_out: false };
        for (case, record) in cases.iter().zip(records) {
            let trial = Trial::new(case, record.clone(), &fit.reporting);
            let is_right = trial.failure().is_none();
            fit.found += usize::from(is_right && !case.matches().is_empty());
            fit.right += usize::from(is_right);
            fit.readable += usize::from(trial.got.is_some());
            fit.crashes += usize::from(matches!(record.ending, Ending::Crashed { .. } | Ending::Refused { .. }));
            fit.has_timed_out |= matches!(record.ending, Ending::TimedOut { .. });
        }
        fit
    }

    fn score(&self) -> (usize, usize, usize) {
        (self.found, self.right, self.readable)
    }

    /// A program that always says yes is right about every probe with a match, so one of the others must be right too.
    pub fn is_convincing(&self) -> bool {
        self.found > 1 && self.right > self.found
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

/// The words that the program prints in a line with a number. A result may follow one of them.
fn labels(records: &[Recording]) -> Vec<String> {
    let said = Vec::from_iter(records.iter().map(said));
    let lines = said.iter().flat_map(|said| said.lines());
    let words = lines.filter(|line| line.contains(|letter: char| letter.is_ascii_digit())).flat_map(words_in);
    words.filter(|word| word.len() > 1).unique().take(MOST_LABELS).map(String::from).collect()
}

/// The likeliest first, for a program that is wrong on every probe.
fn channels(records: &[Recording]) -> Vec<Channel> {
    let returned = Vec::from_iter(records.iter().filter_map(|record| match &record.ending {
        Ending::Returned(ProgramValue::Nothing) => None,
        Ending::Returned(value) => Some(value),
        _ => None,
    }));
    let parts = returned.iter().copied().map(parts_of).max().unwrap_or(0);
    let mut channels = Vec::from_iter((0..parts.min(MOST_LABELS)).map(Channel::Part));
    if !returned.is_empty() || records.iter().all(|record| record.printed.is_empty()) {
        channels.push(Channel::Returned);
    }
    channels.extend([Channel::Printed, Channel::PrintedAfterCount, Channel::LastOfEach]);
    let labels = labels(records);
    channels.extend(labels.iter().cloned().map(Channel::PrintedAfter));
    channels.extend(labels.into_iter().map(Channel::FirstPrintedAfter));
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

fn is_named_for(algorithm: Algorithm, words: &[String]) -> bool {
    let names = algorithm.card().aliases.iter().map(String::as_str).chain([algorithm.id(), algorithm.name()]);
    names.map(words_of).any(|name| words.contains(&name.concat()) || name.iter().all(|word| words.contains(word)))
}

/// What a function's name says of it, from the likeliest search to the least likely.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NamedFor {
    TheAlgorithm,
    ItsFamily,
    Searching,
    Nothing,
    AnotherAlgorithm,
}

pub struct Chooser<'a> {
    pub algorithm: Algorithm,
    pub overrides: &'a Overrides,
    pub limit: Duration,
}

impl Chooser<'_> {
    /// Each way to report through these channels that the student has not ruled out.
    fn reportings(&self, channels: Vec<Channel>, returns_single_values: bool) -> Vec<Reporting> {
        let card = self.algorithm.card();
        let one = if card.shape.is_of_an_index() { Returns::Any } else { Returns::First };
        let goals = self.overrides.goal.map_or(vec![Returns::All, one, Returns::Truth, Returns::Count], |it| vec![it]);
        let numberings = self.overrides.numbering.map_or(vec![Numbering::FromZero, Numbering::FromOne], |it| vec![it]);
        let anchors = if card.subject.takes_a_set() { vec![Anchor::Start, Anchor::End] } else { vec![Anchor::Start] };
        let mut reportings = Vec::new();
        for (channel, goal, anchor, numbering) in iproduct!(channels, goals, anchors, numberings) {
            let is_impossible = goal == Returns::All && channel == Channel::Returned && returns_single_values;
            if !is_impossible || self.overrides.goal.is_some() {
                reportings.push(Reporting { channel, goal, numbering, anchor });
            }
        }
        reportings
    }

    /// The best way to read what the program does on the probes.
    pub fn fit(&self, runner: &mut Runner, symbols: &[char]) -> Result<Fit> {
        let cases = probes(symbols);
        let patience = runner.patience(self.limit);
        let records = runner.run_past_crashes(&cases, patience)?;
        let mut with_easiest = records.clone();
        if records.iter().all(|it| matches!(it.ending, Ending::Returned(ProgramValue::Number(-1)))) {
            // Nearly any search gets this case right, so it shows what kind of value a match gives.
            with_easiest.extend(runner.run_past_crashes(&[spelled_in(symbols, "a", "a")], patience)?);
        }
        let mut channels = channels(&records);
        if matches!(runner, Runner::Command(_)) {
            channels.retain(Channel::is_printed);
        }

        // A few right answers by luck must not make a wrong search pass for some other kind of search.
        let answered = records.iter().filter(|record| !record.has_broken_off()).count();
        let merit = |fit: &Fit| {
            let is_clear = fit.is_convincing() && 4 * fit.right >= 3 * answered;
            (is_clear.then(|| fit.score()), fit.readable)
        };
        let reportings = self.reportings(channels, returns_single_values(&with_easiest));
        let fits = reportings.into_iter().map(|reporting| Fit::new(reporting, &cases, &records));
        Ok(fits.min_by_key(|fit| Reverse(merit(fit))).expect("printing is always a channel"))
    }

    fn named_for(&self, definition: &StudentFunction) -> NamedFor {
        let words = words_of(&definition.full_name());
        let has_any = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        let named = Vec::from_iter(Algorithm::all().filter(|&algorithm| is_named_for(algorithm, &words)));
        if named.contains(&self.algorithm) {
            NamedFor::TheAlgorithm
        } else if named.iter().any(|it| it.card().family == self.algorithm.card().family) {
            NamedFor::ItsFamily
        } else if !named.is_empty() || has_any(&PLAIN_WORDS) {
            NamedFor::AnotherAlgorithm
        } else if has_any(&SEARCH_WORDS) {
            NamedFor::Searching
        } else {
            NamedFor::Nothing
        }
    }

    /// `None` if none of the `definitions` searches.
    pub fn search(
        &self,
        python: &mut Python,
        definitions: &[StudentFunction],
        symbols: &[char],
    ) -> Result<Option<(Call, Fit)>> {
        let definitions =
            Vec::from_iter(definitions.iter().filter(|it| !it.parameters.is_empty() || it.class.is_some()));
        let mut candidates = Vec::new();
        for &definition in &definitions {
            let mut calls = search_calls(definition, &python.definitions, symbols, self.overrides.order);
            if self.algorithm.card().subject.takes_a_set() {
                calls = sets::calls(calls, definition, &python.definitions);
            }
            // A search that fails every probe is known only by its name, by its parameters, or by using all others.
            let name = self.named_for(definition);
            let has_one_call = calls.iter().filter(|call| call.preparation.is_none()).count() == 1;
            let looks_like_search = !definition.is_helper && (name <= NamedFor::Searching || has_one_call);
            let uses_all_others =
                definitions.iter().all(|it| it.is_helper != (it.full_name() == definition.full_name()));
            let is_likely = looks_like_search || uses_all_others || definitions.len() == 1;
            for call in calls {
                let fit = self.fit(&mut Runner::Function(python, call.clone()), symbols)?;
                let is_perfect = fit.right == probes(symbols).len();
                if fit.is_convincing() || is_likely {
                    let rank = (name, !fit.is_convincing(), definition.is_helper, Reverse(fit.score()));
                    candidates.push((rank, call, fit));
                }
                if is_perfect {
                    break;
                }
            }
        }
        Ok(candidates.into_iter().min_by_key(|(rank, ..)| *rank).map(|(_, call, fit)| (call, fit)))
    }
}
