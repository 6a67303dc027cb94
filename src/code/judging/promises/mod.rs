//! Whether a program with right results also reads the text as its algorithm does.
//!
//! A false alarm is worse than a miss. So each rule is first tried on a long input, with much room for variants.
//! Only a program that breaks it there is shown the smallest input on which that can be seen.

mod breach;
mod shifts;
mod signs;

use std::collections::HashSet;

use super::cases::{short, spelled_in};
use super::hunt::shrink;
use super::model::Model;
use super::strings::random_string;
use super::subject::{Program, Trial};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::code::running::{Case, Compared, Detail, Observation};
use crate::model::card::Promise;
pub use breach::{Breach, Broken, Cost};
use shifts::{ShortShift, attempts, second_alignment, short_first_shift, short_later_shift};
pub use signs::hashes_without_comparing;
use signs::{MOST_USES, MOST_VISITS, repeated_comparing, repeated_hashing, step_back, uses, visits};

const LONG_TEXT: usize = 1000;
const LONG_PATTERN: usize = 12;
const SLOWING_BY_WATCHING: u32 = 10;

pub struct Inspector<'a, 'b> {
    pub subject: &'a mut Program<'b>,
    pub model: &'a Model,
    pub seed: u64,
}

impl Inspector<'_, '_> {
    /// `None` if watching changed what the program does.
    fn watch_for(&mut self, case: &Case, detail: Detail) -> Result<Option<Trial>> {
        let limit = SLOWING_BY_WATCHING * self.subject.limit;
        let mut trials = self.subject.try_within(std::slice::from_ref(case), detail, limit)?;
        Ok(trials.pop().filter(|trial| trial.failure().is_none()))
    }

    fn watch(&mut self, case: &Case) -> Result<Option<Trial>> {
        self.watch_for(case, Detail::Reads)
    }

    fn spelled(&self, pattern: &str, text: &str) -> Case {
        spelled_in(&self.subject.symbols, pattern, text)
    }

    /// For a search for several patterns, which must not pass over the text once for each.
    fn with_further(&self, count: usize, case: Case) -> Case {
        let count = if self.model.algorithm.card().subject.takes_a_set() { count } else { 0 };
        Case { further: (1..=count).map(|length| vec![self.subject.symbols[1]; length]).collect(), ..case }
    }

    /// The lengths of a long pattern and a long text that the program's arrays hold.
    fn lengths(&self, wanted: usize) -> (usize, usize) {
        let m = self.subject.capacity.longest_pattern(wanted);
        (m, self.subject.capacity.longest_text(m, LONG_TEXT))
    }

    fn random_case(&self, wanted: usize) -> Case {
        let (symbols, mut random) = (&self.subject.symbols, Random::new(self.seed, 1));
        let (m, n) = self.lengths(wanted);
        Case::of(random_string(symbols, m, &mut random), random_string(symbols, n, &mut random))
    }

    /// `None` where slices were compared, since their symbols cannot be counted, and where the difference is small.
    fn cost(&self, trial: &Trial) -> Option<Cost> {
        let mut yours = Vec::from_iter(trial.record.comparisons());
        yours.dedup();
        let attempts = self.model.run(&trial.case)?.attempts();
        let algorithm = attempts.iter().map(|attempt| attempt.pairs().len()).sum();
        let cost = Cost { length: trial.case.text.len(), yours: yours.len(), algorithm };
        (yours.iter().all(|it| it.length == 1) && algorithm > 0 && 4 * cost.yours > 5 * algorithm).then_some(cost)
    }

    fn smallest(&mut self, cases: &[Case], shows: impl Fn(&Trial) -> Option<Broken>) -> Result<Option<Breach>> {
        let wanted = |trial: &Trial| trial.failure().is_none() && shows(trial).is_some();
        let cases = Vec::from_iter(cases.iter().cloned().filter_map(|case| self.subject.capacity.fitted(case)));
        let trial = self.subject.find(&cases, Detail::Reads, self.subject.limit, wanted)?;
        Ok(trial.and_then(|trial| Some(Breach { broken: shows(&trial)?, trial, cost: None })))
    }

    fn is_linear(&mut self, shows: fn(&Trial) -> Option<Broken>) -> Result<Option<Breach>> {
        let (m, n) = self.lengths(LONG_PATTERN);
        for (before, after) in [("", "b"), ("", "a"), ("b", "")] {
            let pattern = |m: usize| format!("{before}{}{after}", "a".repeat(m - 1));
            let long = self.watch(&self.with_further(MOST_VISITS + 1, self.spelled(&pattern(m), &"a".repeat(n))))?;
            let Some(long) = long.filter(|trial| visits(trial).len() > MOST_VISITS * n) else { continue };
            let sizes = (2..=6).flat_map(|m| (m + 1..2 * m).map(move |n| (m, n)));
            let small =
                Vec::from_iter(sizes.map(|(m, n)| self.with_further(1, self.spelled(&pattern(m), &"a".repeat(n)))));
            return Ok(self.smallest(&small, shows)?.map(|breach| Breach { cost: self.cost(&long), ..breach }));
        }
        Ok(None)
    }

    /// Each has a first window that allows a skip, and just enough text for the second attempt.
    fn cases_that_skip(&self) -> Vec<Case> {
        let most = if self.subject.runner.student().is_some() { 4 } else { 3 };
        let mut cases = short(&self.subject.symbols, 3, 2 * most);
        cases.retain(|case| {
            case.pattern.len() > 1 && case.text.len() == case.pattern.len() && case.text != case.pattern
        });
        if self.subject.runner.student().is_some_and(|student| student.program.dialect.is_c_or_cpp()) {
            // Each case costs a process there, and most of them have the longest pattern.
            let longest = cases.split_off(cases.partition_point(|case| case.pattern.len() < most));
            cases.extend(longest.into_iter().step_by(4));
        }
        for case in &mut cases {
            case.text.extend(vec![case.text[case.text.len() - 1]; case.pattern.len() + 1]);
        }
        cases.retain_mut(|case| {
            let least = self.model.least_first_shift(case).unwrap_or(0);
            case.text.truncate(case.pattern.len() + least);
            least > 1
        });
        cases
    }

    fn skips(&mut self) -> Result<Option<Breach>> {
        let mut trials = Vec::new();
        for batch in self.cases_that_skip().chunks(self.subject.batch()) {
            trials.extend(self.subject.try_within(batch, Detail::Reads, self.subject.limit)?);
        }
        trials.retain(|trial| trial.failure().is_none());
        let first_short = |model: &Model| trials.iter().find_map(|it| Some((it, short_first_shift(model, it)?)));
        let Some((trial, ShortShift { from, yours, least })) = first_short(self.model) else {
            return self.goes_on_skipping();
        };
        let never_skips = trials.iter().all(|trial| second_alignment(self.model, trial).is_none_or(|at| at <= 1));
        let kin = self.model.kin().find(|kin| !never_skips && first_short(kin).is_none()).map(|kin| kin.algorithm);
        let broken = Broken::ShiftsTooLittle { from, yours, least, never_skips, kin };
        let cost = self.watch(&self.random_case(6))?.and_then(|long| self.cost(&long));
        Ok(Some(Breach { broken, trial: trial.clone(), cost }))
    }

    /// Whether it makes clearly more attempts than any variant, and compares clearly more of the text too.
    fn is_slower(&self, long: &Trial) -> bool {
        let compared = HashSet::<_>::from_iter(long.record.comparisons().map(|it| it.text)).len();
        let exceeds = |yours: usize, algorithm: usize| 3 * yours > 4 * algorithm + 6;
        let mut variants = self.model.runs(&long.case).map(|run| run.attempts()).peekable();
        variants.peek().is_some()
            && variants.all(|own| {
                // A shift that is worked out on the fly compares the symbol after the window.
                let after_windows = if self.model.looks_past_the_window() { own.len() } else { 0 };
                let pairs = own.iter().map(|attempt| attempt.pairs().len()).sum::<usize>();
                exceeds(attempts(long).len(), own.len()) && exceeds(compared, pairs + after_windows)
            })
    }

    fn goes_on_skipping(&mut self) -> Result<Option<Breach>> {
        let Some(long) = self.watch(&self.random_case(8))?.filter(|long| self.is_slower(long)) else { return Ok(None) };
        let (model, cost) = (self.model, self.cost(&long));
        let shows = |trial: &Trial| trial.failure().is_none() && short_later_shift(model, trial).is_some();
        if !shows(&long) {
            return Ok(None);
        }
        let trial = shrink(self.subject, long, Detail::Reads, shows)?;
        Ok(short_later_shift(model, &trial).map(|ShortShift { from, yours, least }| Breach {
            broken: Broken::ShiftsTooLittle { from, yours, least, never_skips: false, kin: None },
            trial,
            cost,
        }))
    }

    /// To call a library's search is no fault by itself: it may check a result, or find a symbol in the pattern.
    /// But a program that does its own searching runs more of its own lines on a longer text.
    fn searches_by_itself(&mut self) -> Result<Option<Breach>> {
        let (m, n) = self.lengths(3);
        let ending_in_a_match = |n: usize| self.spelled(&"aab"[3 - m..], &format!("{}b", "a".repeat(n - 1)));
        let (short, long) = (ending_in_a_match(m + 1), ending_in_a_match(n));
        let (Some(short), Some(long)) = (self.watch_for(&short, Detail::Steps)?, self.watch_for(&long, Detail::Steps)?)
        else {
            return Ok(None);
        };
        let calls_a_search = |trial: &Trial| trial.record.events.iter().any(|it| matches!(it, Observation::BuiltIn(_)));
        let least_growth = ((n - m) / (m + 1) / 2) as u64;
        let is_idle = long.record.steps < short.record.steps + least_growth && visits(&long).len() < n / (m + 1);
        let is_built_in = is_idle && calls_a_search(&long) && calls_a_search(&short);
        Ok(is_built_in.then_some(Breach { broken: Broken::BuiltIn, trial: short, cost: None }))
    }

    fn hashes(&mut self) -> Result<Option<Breach>> {
        let Some(long) = self.watch(&self.random_case(LONG_PATTERN))? else { return Ok(None) };
        if uses(&long).count() > MOST_USES * long.case.text.len() {
            let small = Vec::from_iter((5..=7).map(|m| self.spelled(&"b".repeat(m), &"a".repeat(2 * m - 1))));
            return self.smallest(&small, repeated_hashing);
        }
        let alignments = |trial: &Trial| HashSet::<_>::from_iter(trial.record.comparisons().map(Compared::alignment));
        let compares_everywhere = |it: &Trial| alignments(it).len() + it.case.pattern.len() > it.case.text.len();
        if compares_everywhere(&long) {
            let small = [self.spelled("ab", "bbaa"), self.spelled("abc", "ccbba")];
            return self.smallest(&small, |trial| compares_everywhere(trial).then_some(Broken::DoesNotHash));
        }
        // Only a hash that is cut down to a fixed size can be the same for two strings.
        let is_reduced = self.subject.runner.student().is_some_and(|student| student.outline.arithmetic.reduces);
        let trusts_the_hash = |trial: &Trial| hashes_without_comparing(trial).then_some(Broken::DoesNotVerify);
        match is_reduced && self.model.verifies() {
            true => self.smallest(&[self.spelled("ab", "aab")], trusts_the_hash),
            false => Ok(None),
        }
    }

    pub fn breach(&mut self) -> Result<Option<Breach>> {
        if let Some(built_in) = self.searches_by_itself()? {
            return Ok(Some(built_in));
        }
        for promise in &self.model.algorithm.card().promises {
            let breach = match promise {
                Promise::NeverGoesBack => self.is_linear(step_back)?,
                Promise::Linear => self.is_linear(repeated_comparing)?,
                Promise::Skips => self.skips()?,
                Promise::Rolls => self.hashes()?,
            };
            if breach.is_some() {
                return Ok(breach);
            }
        }
        Ok(None)
    }
}
