//! Works out which function is the search, how to call it, and how it reports, by trying it on a few tame cases.

use std::cmp::Reverse;
use std::time::Duration;

use super::calls::{search_calls, words_of};
use super::cases::{probes, spelled_in};
use super::reporting::{Anchor, Channel, Numbering, Reporting, Returns, said, words_in};
use super::sets;
use super::subject::{Runner, Trial};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::code::running::{Call, Case, Ending, LineOrder, Python, PythonFunction, PythonValue, Recording};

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
    fn score(&self) -> (usize, usize, usize) {
        (self.found, self.right, self.readable)
    }

    /// A program that always says yes is right about every probe with a match, so one of the others must be right too.
    pub fn is_convincing(&self) -> bool {
        self.found > 1 && self.right > self.found
    }
}

/// The likeliest first, for a program that is wrong on every probe.
fn channels(records: &[Recording]) -> Vec<Channel> {
    let returned = records.iter().filter_map(|record| match &record.ending {
        Ending::Returned(PythonValue::Nothing) => None,
        Ending::Returned(value) => Some(value),
        _ => None,
    });
    let parts = returned.clone().map(|value| match value {
        PythonValue::Tuple(parts) => parts.len(),
        PythonValue::List(parts) if parts.iter().any(|part| matches!(part, PythonValue::List(_))) => parts.len(),
        PythonValue::Map(pairs) => pairs.len(),
        _ => 0,
    });
    let (said, mut labels) = (Vec::from_iter(records.iter().map(said)), Vec::new());
    let lines = said.iter().flat_map(|said| said.lines()).filter(|it| it.contains(|it: char| it.is_ascii_digit()));
    for word in lines.flat_map(words_in).filter(|word| word.len() > 1) {
        if labels.len() < MOST_LABELS && !labels.contains(&word) {
            labels.push(word);
        }
    }
    let has_printed = records.iter().any(|record| !record.printed.is_empty());
    let mut channels = Vec::from_iter((0..parts.max().unwrap_or(0).min(MOST_LABELS)).map(Channel::Part));
    channels.extend((returned.count() > 0 || !has_printed).then_some(Channel::Returned));
    channels.extend([Channel::Printed, Channel::PrintedAfterCount, Channel::LastOfEach]);
    channels.extend(labels.iter().map(|&word| Channel::PrintedAfter(word.into())));
    channels.extend(labels.iter().map(|&word| Channel::FirstPrintedAfter(word.into())));
    channels
}

/// Whether an answer of this kind can come through the channel. A single number is not a list of all matches.
fn suits(goal: Returns, channel: &Channel, records: &[Recording]) -> bool {
    let is_single = |record: &Recording| {
        matches!(record.ending, Ending::Returned(PythonValue::Number(_) | PythonValue::Truth(true)))
    };
    let is_list = |record: &Recording| matches!(record.ending, Ending::Returned(PythonValue::List(_)));
    let gives_single = records.iter().any(is_single) && !records.iter().any(is_list);
    !(goal == Returns::All && *channel == Channel::Returned && gives_single)
}

pub struct Chooser<'a> {
    pub algorithm: Algorithm,
    pub overrides: &'a Overrides,
    pub limit: Duration,
}

impl Chooser<'_> {
    /// `easiest` is of a case that nearly any search gets right, so it shows what kind of value a match gives.
    fn best_fit(&self, cases: &[Case], records: &[Recording], easiest: &[Recording], is_command: bool) -> Fit {
        let with_easiest = [records, easiest].concat();
        let one = if self.algorithm.card().shape.is_of_an_index() { Returns::Any } else { Returns::First };
        let goals =
            self.overrides.goal.map_or(vec![Returns::All, one, Returns::Truth, Returns::Count], |goal| vec![goal]);
        let numberings = self.overrides.numbering.map_or(vec![Numbering::FromZero, Numbering::FromOne], |it| vec![it]);
        let anchors = if self.algorithm.card().subject.takes_a_set() {
            &[Anchor::Start, Anchor::End][..]
        } else {
            &[Anchor::Start]
        };
        let mut fits = Vec::new();
        for channel in channels(records).into_iter().filter(|channel| !is_command || channel.is_printed()) {
            for &goal in goals.iter().filter(|&&goal| goals.len() == 1 || suits(goal, &channel, &with_easiest)) {
                for (anchor, numbering) in
                    anchors.iter().flat_map(|&anchor| numberings.iter().map(move |&it| (anchor, it)))
                {
                    let reporting = Reporting { channel: channel.clone(), goal, numbering, anchor };
                    let trials = cases.iter().zip(records).map(|(case, it)| Trial::new(case, it.clone(), &reporting));
                    let trials = Vec::from_iter(trials);
                    let right = trials.iter().filter(|trial| trial.failure().is_none());
                    fits.push(Fit {
                        found: right.clone().filter(|trial| !trial.case.matches().is_empty()).count(),
                        right: right.count(),
                        readable: trials.iter().filter(|trial| trial.got.is_some()).count(),
                        crashes: records
                            .iter()
                            .filter(|it| matches!(it.ending, Ending::Crashed { .. } | Ending::Refused { .. }))
                            .count(),
                        has_timed_out: records.iter().any(|it| matches!(it.ending, Ending::TimedOut { .. })),
                        reporting,
                    });
                }
            }
        }
        // A few right answers by luck must not make a wrong search pass for some other kind of search.
        let answered = records.iter().filter(|record| !record.has_broken_off()).count();
        let rank = |fit: &Fit| {
            let is_clear = fit.is_convincing() && 4 * fit.right >= 3 * answered;
            Reverse((is_clear.then(|| fit.score()), fit.readable))
        };
        fits.into_iter().min_by_key(rank).expect("printing is always a channel")
    }

    pub fn fit(&self, runner: &mut Runner, symbols: &[char]) -> Result<Fit> {
        let cases = probes(symbols);
        let records = runner.run_past_crashes(&cases, runner.patience(self.limit))?;
        let gives_only_minus_one =
            records.iter().all(|it| matches!(it.ending, Ending::Returned(PythonValue::Number(-1))));
        let easiest = Vec::from_iter(gives_only_minus_one.then(|| spelled_in(symbols, "a", "a")));
        let easiest = runner.run_past_crashes(&easiest, runner.patience(self.limit))?;
        Ok(self.best_fit(&cases, &records, &easiest, matches!(runner, Runner::Command(_))))
    }

    /// The lower, the more the name says that this is the search that was asked for.
    fn distance_by_name(&self, definition: &PythonFunction) -> usize {
        let words = words_of(&definition.full_name());
        let is_named_for = |algorithm: &Algorithm| {
            let names = algorithm.card().aliases.iter().map(String::as_str).chain([algorithm.id(), algorithm.name()]);
            names.map(words_of).any(|name| words.contains(&name.concat()) || name.iter().all(|it| words.contains(it)))
        };
        let has_any = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        let mut named = Algorithm::all().filter(is_named_for);
        match () {
            () if is_named_for(&self.algorithm) => 0,
            () if named.clone().any(|it| it.card().family == self.algorithm.card().family) => 1,
            () if named.next().is_some() || has_any(&PLAIN_WORDS) => 4,
            () if has_any(&SEARCH_WORDS) => 2,
            () => 3,
        }
    }

    /// `None` if none of the `definitions` searches.
    pub fn search(
        &self,
        python: &mut Python,
        definitions: &[PythonFunction],
        symbols: &[char],
    ) -> Result<Option<(Call, Fit)>> {
        let mut candidates = Vec::new();
        let definitions =
            Vec::from_iter(definitions.iter().filter(|it| !it.parameters.is_empty() || it.class.is_some()));
        for &definition in &definitions {
            let distance = self.distance_by_name(definition);
            let calls = search_calls(definition, &python.definitions, symbols, self.overrides.order);
            let calls = if self.algorithm.card().subject.takes_a_set() {
                sets::calls(calls, definition, &python.definitions)
            } else {
                calls
            };
            let is_plain = calls.iter().filter(|call| call.preparation.is_none()).count() == 1 && !definition.is_helper;
            let is_the_only_top =
                definitions.iter().all(|it| it.is_helper != (it.full_name() == definition.full_name()))
                    || definitions.len() == 1;
            for call in calls {
                let fit = self.fit(&mut Runner::Function(python, call.clone()), symbols)?;
                let is_perfect = fit.right == probes(symbols).len();
                // A search that fails every probe is known only by its name, by its parameters, or by using all others.
                let is_likely = distance < 3 && !definition.is_helper || is_plain || is_the_only_top;
                if fit.is_convincing() || is_likely {
                    let rank = (distance, !fit.is_convincing(), definition.is_helper, Reverse(fit.score()));
                    candidates.push((rank, call, fit));
                }
                if is_perfect {
                    break;
                }
            }
        }
        Ok(candidates.into_iter().min_by_key(|it| it.0).map(|(_, call, fit)| (call, fit)))
    }
}
