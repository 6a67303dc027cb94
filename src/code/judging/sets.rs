//! What is different for a search for several patterns at once.

use super::reporting::Anchor;
use super::strings::{random_string, self_similar};
use crate::base::random::Random;
use crate::code::running::{Argument, Call, Case, SetMethods};
use crate::code::source::StudentFunction;

const ADDING_WORDS: [&str; 3] = ["add", "insert", "enter"];
const FINISHING_WORDS: [&str; 7] = ["build", "make", "fail", "link", "final", "construct", "compute"];
const SHORT_CASES: usize = 2000;
const LONG_CASES: usize = 6;

/// The patterns are short and have few symbols, so that many lie inside each other. The smallest cases come first.
pub fn cases(symbols: &[char], seed: u64) -> Vec<Case> {
    let mut random = Random::new(seed, 3);
    let mut case = |symbols: &[char], most_patterns: usize, longest: usize, n: usize| {
        let mut patterns = Vec::new();
        for _ in 0..random.within(1..=most_patterns) {
            let pattern = self_similar(symbols, random.within(1..=longest), &mut random);
            if !patterns.contains(&pattern) {
                patterns.push(pattern);
            }
        }
        Case { pattern: patterns.remove(0), text: random_string(symbols, n, &mut random), further: patterns }
    };
    let few = |round: usize| &symbols[..symbols.len().min(2 + round % 3 / 2)];
    let mut cases = Vec::from_iter((0..SHORT_CASES).map(|round| case(few(round), 4, 4, 1 + round % 11)));
    cases.extend((0..LONG_CASES).map(|round| case(if round == 0 { symbols } else { few(round) }, 12, 8, 1000)));
    cases.sort_by_key(Case::size);
    cases.dedup();
    cases
}

fn with_a_list(mut call: Call) -> Call {
    call.preparation = call.preparation.map(|preparation| with_a_list(*preparation).into());
    for argument in call.object.iter_mut().chain([&mut call.function]).flat_map(|it| &mut it.arguments) {
        match argument {
            Argument::Pattern => *argument = Argument::Patterns,
            Argument::Built(table) => **table = with_a_list((**table).clone()),
            _ => {}
        }
    }
    call
}

/// The `usual` calls with a list in the pattern's place, and those that first fill an object through its methods.
pub fn calls(usual: Vec<Call>, definition: &StudentFunction, all: &[StudentFunction]) -> Vec<Call> {
    let method = |parameters: usize, words: &[&str]| {
        let fits = |it: &&StudentFunction| it.class == definition.class && it.parameters.len() == parameters;
        let is_named = |it: &&StudentFunction| words.iter().any(|word| it.name.to_lowercase().contains(word));
        all.iter().filter(fits).filter(is_named).min_by_key(|it| it.is_helper).map(|it| it.name.clone())
    };
    let (add, finish) = (method(1, &ADDING_WORDS), method(0, &FINISHING_WORDS));
    let mut calls = Vec::from_iter(usual.into_iter().map(with_a_list));
    if finish.is_some() {
        for call in calls.clone().into_iter().filter(|call| call.object.is_some()) {
            calls.push(Call { filling: Some(SetMethods { add: None, finish: finish.clone() }), ..call });
        }
    }
    if definition.class_parameters.as_ref().is_some_and(Vec::is_empty)
        && definition.parameters.len() == 1
        && add.is_some()
    {
        calls.push(Call { filling: Some(SetMethods { add, finish }), ..Call::new(definition, vec![Argument::Text]) });
    }
    calls
}

/// What a search reports if each node reports only its own pattern.
pub fn without_output_links(case: &Case, anchor: Anchor) -> Vec<i64> {
    let mut reported = Vec::new();
    for end in 1..=case.text.len() {
        let is_a_node = |&start: &usize| case.patterns().any(|pattern| pattern.starts_with(&case.text[start..end]));
        if let Some(start) = (0..end).find(is_a_node)
            && case.patterns().any(|pattern| *pattern == case.text[start..end])
        {
            reported.push(anchor.of(start..end));
        }
    }
    reported.sort_unstable();
    reported
}
