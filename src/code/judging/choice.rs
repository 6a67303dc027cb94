//! Works out how to run a program: which function is the search and how to call it, or else what to type.

use std::cmp::Reverse;

use itertools::Itertools;

use super::calls::search_calls;
use super::fit::{Fit, Fitter};
use super::names::NamedFor;
use super::reporting::Returns;
use super::subject::Runner;
use super::{feedings, sets};
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::code::running::{Argument, Call, Case, Detail, EntryPoint, Student};
use crate::code::source::{Dialect, StudentFunction};

/// What `--function` calls the whole program.
pub const MAIN: &str = "main";

pub type Chosen = (EntryPoint, Fit);

pub struct Chooser<'a> {
    pub fitter: Fitter<'a>,
}

fn is_convincing(chosen: &Option<Chosen>) -> bool {
    chosen.as_ref().is_some_and(|(_, fit)| fit.is_convincing())
}

fn has_positions(fit: &Fit) -> bool {
    !matches!(fit.reporting.goal, Returns::Truth | Returns::Count)
}

/// Whether the function shows more than the whole program does, or shows it more surely.
fn tells_more(function: &Fit, main: &Fit) -> bool {
    function.is_perfect && (!main.is_perfect || has_positions(function) && !has_positions(main))
}

impl Chooser<'_> {
    fn named_for(&self, function: &StudentFunction) -> NamedFor {
        NamedFor::of_method(&function.name, &function.full_name(), self.fitter.settings.algorithm)
    }

    fn may_run_main(&self) -> bool {
        let settings = self.fitter.settings;
        settings.overrides.function.as_ref().is_none_or(|name| name == MAIN)
            && !settings.algorithm.card().subject.takes_a_set()
    }

    /// The functions that `--function` names, or else all.
    pub fn wanted(&self, student: &Student, file_name: &str) -> Result<Vec<StudentFunction>> {
        let all = &student.outline.functions;
        let Some(name) = &self.fitter.settings.overrides.function else { return Ok(all.clone()) };
        let is_named =
            |it: &&StudentFunction| [Some(&it.name), Some(&it.full_name()), it.class.as_ref()].contains(&Some(name));
        let named = Vec::from_iter(all.iter().filter(is_named).cloned());
        let main = student.outline.main.is_some().then(|| MAIN.to_owned());
        if !named.is_empty() || main.as_ref() == Some(name) {
            return Ok(named);
        }
        let names = Vec::from_iter(all.iter().map(StudentFunction::full_name).chain(main).unique());
        let remedy =
            if names.is_empty() { "leave --function out".into() } else { format!("use {}", list(names, "or")) };
        Err(Error::new(format!("{file_name} has no function '{name}'"), remedy))
    }

    /// The best of the entries, and of equally good ones the first.
    fn best(&self, student: &mut Student, entries: Vec<EntryPoint>, symbols: &[char]) -> Result<Option<Chosen>> {
        let order = self.fitter.settings.overrides.order;
        let mut best: Option<Chosen> = None;
        for entry in entries.into_iter().filter(|entry| order.is_none() || entry.order() == order).unique() {
            let fit = self.fitter.fit(&mut Runner::Files(student, entry.clone()), symbols)?;
            let is_perfect = fit.is_perfect;
            if best.as_ref().is_none_or(|(_, best)| fit.is_better_than(best)) {
                best = Some((entry, fit));
            }
            if is_perfect {
                break;
            }
        }
        Ok(best)
    }

    fn calls_of(&self, student: &Student, function: &StudentFunction, symbols: &[char]) -> Vec<Call> {
        let (all, settings) = (&student.outline.functions, self.fitter.settings);
        let calls = search_calls(function, all, symbols, settings.overrides.order);
        if settings.algorithm.card().subject.takes_a_set() { sets::calls(calls, function, all) } else { calls }
    }

    fn best_function(
        &self,
        student: &mut Student,
        functions: &[StudentFunction],
        symbols: &[char],
    ) -> Result<Option<Chosen>> {
        let functions = Vec::from_iter(functions.iter().filter(|it| !it.parameters.is_empty() || it.class.is_some()));
        let mut candidates = Vec::new();
        for &function in functions.iter().sorted_by_key(|it| (self.named_for(it), it.is_helper)) {
            let (name, calls) = (self.named_for(function), self.calls_of(student, function, symbols));
            // A search that fails every probe is known only by its name, by its parameters, or by using all others.
            let has_one_call = calls.iter().filter(|call| call.preparation.is_none()).count() == 1;
            let looks_like_search = !function.is_helper && (name <= NamedFor::Searching || has_one_call);
            let uses_all_others = functions.iter().all(|it| it.is_helper != (it.full_name() == function.full_name()));
            let is_likely = looks_like_search || uses_all_others || functions.len() == 1;
            let Some((entry, fit)) = self.best(student, calls.into_iter().map(Into::into).collect(), symbols)? else {
                continue;
            };
            let is_perfect = fit.is_perfect;
            if fit.is_convincing() || is_likely {
                candidates.push(((name, !fit.is_convincing(), function.is_helper, Reverse(fit.score())), (entry, fit)));
            }
            if is_perfect {
                break;
            }
        }
        Ok(candidates.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, chosen)| chosen))
    }

    fn with_fixed_strings(&self, student: &mut Student, symbols: &[char]) -> Result<Option<Chosen>> {
        let Some(main) = student.outline.main.as_ref() else { return Ok(None) };
        let best = self.best(student, feedings::fixed(main, &student.outline.arithmetic), symbols)?;
        Ok(if is_convincing(&best) { best } else { None })
    }

    /// A way that does not convince is taken only if the source shows that the program reads so.
    fn best_main(&self, student: &mut Student, symbols: &[char]) -> Result<Option<Chosen>> {
        let Some(main) = student.outline.main.clone() else { return Ok(None) };
        let shown = self.best(student, feedings::from_the_source(&main), symbols)?;
        if let Some((entry, _)) = shown.as_ref().filter(|(_, fit)| fit.is_perfect) {
            let counted = self.best(student, Vec::from_iter(feedings::with_a_count(entry)), symbols)?;
            return Ok(counted.filter(|(_, fit)| fit.is_perfect).or(shown));
        }
        // What is left out would be read as garbage, which may work by chance.
        let least_items = if shown.is_some() { main.asks.len() } else { 0 };
        let guessed = self.best(student, feedings::usual(&main, least_items), symbols)?;
        let finds_matches = guessed.as_ref().is_some_and(|(_, fit)| match &shown {
            Some((_, shown)) if shown.is_convincing() => fit.is_perfect,
            _ => fit.is_convincing() || shown.is_none() && fit.prints_each_match,
        });
        Ok(if finds_matches { guessed } else { self.with_fixed_strings(student, symbols)?.or(shown) })
    }

    /// `None` if nothing in the program searches.
    pub fn search(
        &self,
        student: &mut Student,
        functions: &[StudentFunction],
        symbols: &[char],
    ) -> Result<Option<Chosen>> {
        let is_python = student.program.dialect == Dialect::Python;
        let is_other_search = |it: &StudentFunction| self.named_for(it) == NamedFor::AnotherAlgorithm;
        // With several searches in the file, it is not known which of them the main program runs.
        let is_one_of_several = functions.len() > 1 && functions.iter().any(is_other_search);
        let reads_input = student.outline.main.as_ref().is_some_and(|main| main.reads_input);
        let prefers_main = self.may_run_main() && reads_input && !is_python && !is_one_of_several;
        let mut main = if prefers_main { self.best_main(student, symbols)? } else { None };
        if main.as_ref().is_some_and(|(_, fit)| fit.is_perfect && has_positions(fit)) {
            return Ok(main);
        }
        let function = self.best_function(student, functions, symbols)?;
        if !prefers_main && self.may_run_main() && !is_convincing(&function) {
            main = self.best_main(student, symbols)?;
        }
        Ok(match (function, main) {
            (Some(function), Some(main)) => {
                let is_better = match (function.1.is_convincing(), main.1.is_convincing()) {
                    (true, true) => tells_more(&function.1, &main.1),
                    (false, false) => {
                        is_python || function.1.found > main.1.found || !function.1.reporting.channel.is_printed()
                    }
                    (true, false) => !main.1.finds_only_the_easiest,
                    (false, true) => false,
                };
                Some(if is_better { function } else { main })
            }
            (function, main) => function.or(main),
        })
    }

    /// The ways to make this call that do more beforehand, as the main program may do.
    fn more_prepared(&self, student: &Student, call: &Call, symbols: &[char]) -> Vec<EntryPoint> {
        let is_prepared =
            |call: &Call| call.preparation.is_some() || call.arguments().any(|it| matches!(it, Argument::Built(_)));
        let functions = student.outline.functions.iter().filter(|function| call.is_of(function));
        let calls = functions.flat_map(|function| self.calls_of(student, function, symbols));
        let mut entries = Vec::from_iter(calls.filter(is_prepared).map(EntryPoint::from));
        let is_alone = !student.outline.functions.iter().any(|it| self.named_for(it) == NamedFor::AnotherAlgorithm);
        if let (Some(main), true) = (&student.outline.main, self.may_run_main() && is_alone) {
            entries.extend(feedings::fixed(main, &student.outline.arithmetic));
        }
        entries
    }

    /// The probes cannot show that a table was left empty, or that a number means something else. So the `case` that
    /// has failed is tried in the other ways that do as well on the probes.
    pub fn another_way(
        &self,
        student: &mut Student,
        failed: &EntryPoint,
        case: &Case,
        symbols: &[char],
    ) -> Result<Option<Chosen>> {
        let mut entries = match (failed.call(), &student.outline.main) {
            (Some(call), _) => self.more_prepared(student, call, symbols),
            (None, main) => main.iter().flat_map(feedings::from_the_source).collect(),
        };
        entries.retain(|entry| entry != failed && (failed.call().is_some() || entry.order() == failed.order()));
        for entry in entries {
            let mut runner = Runner::Files(student, entry.clone());
            let fit = self.fitter.fit(&mut runner, symbols)?;
            let mut subject = fit.subject(runner, symbols, self.fitter.limit / 10);
            let tells_as_much = has_positions(&fit) || entry.call().is_some() || failed.call().is_none();
            if fit.is_perfect && tells_as_much && subject.try_one(case, Detail::Results)?.failure().is_none() {
                return Ok(Some((entry, fit)));
            }
        }
        Ok(None)
    }
}
