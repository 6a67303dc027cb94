//! The ways in which a definition may be meant to be called, going by the names of its parameters.

use itertools::Itertools;

use crate::code::running::{Argument, Call, LineOrder, StudentFunction};

const MOST_CALLS: usize = 24;
const PATTERN_NAMES: [&str; 11] =
    ["pattern", "pat", "patt", "ptn", "p", "needle", "sub", "substr", "substring", "query", "motif"];
const SET_NAMES: [&str; 3] = ["patterns", "words", "keywords"];
const TEXT_NAMES: [&str; 5] = ["text", "txt", "haystack", "genome", "document"];
const STRING_NAMES: [&str; 10] = ["s", "t", "str", "string", "word", "w", "seq", "sequence", "source", "target"];
const TABLE_NAMES: [&str; 14] =
    ["lps", "pi", "table", "next", "nxt", "fail", "failure", "dfa", "shift", "bad", "badchar", "prefix", "sa", "arr"];
const MODULUS_NAMES: [&str; 5] = ["q", "mod", "modulus", "modulo", "prime"];
const RADIX_NAMES: [&str; 5] = ["d", "base", "radix", "r", "size"];
const ALPHABET_NAMES: [&str; 5] = ["alphabet", "sigma", "chars", "symbols", "letters"];
const START_NAMES: [&str; 4] = ["start", "pos", "offset", "begin"];
const MODULUS: i64 = 101;
const RADIX: i64 = 256;

/// The words of `snake_case` or `camelCase`, in lower case.
pub fn words_of(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (letter, before) in name.chars().zip(" ".chars().chain(name.chars())) {
        if letter.is_uppercase() && before.is_lowercase() {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// What a parameter of this name may want, the likeliest first.
fn meanings(name: &str, symbols: &[char], tables: &[Argument]) -> Vec<Argument> {
    let words = words_of(name);
    let is = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
    if is(&ALPHABET_NAMES) && !is(&["size", "len"]) {
        return vec![Argument::Alphabet(symbols.iter().collect()), Argument::Number(RADIX)];
    }
    // A name such as `pattern_info` may be for something made of the pattern.
    let of_pattern = if words.len() > 1 { [&[Argument::Pattern], tables].concat() } else { vec![Argument::Pattern] };
    let by_name: [(bool, &[Argument]); 11] = [
        (is(&["len", "length", "n"]), &[Argument::TextLength, Argument::PatternLength]),
        (is(&["m"]), &[Argument::PatternLength, Argument::TextLength, Argument::Number(MODULUS)]),
        (is(&SET_NAMES), &[Argument::Pattern]),
        (is(&TABLE_NAMES), tables),
        (is(&MODULUS_NAMES), &[Argument::Number(MODULUS)]),
        (is(&RADIX_NAMES), &[Argument::Number(RADIX), Argument::PatternLength]),
        (is(&START_NAMES), &[Argument::Number(0)]),
        (name == "p", &[Argument::Pattern, Argument::Number(MODULUS)]),
        (is(&PATTERN_NAMES), &of_pattern),
        (is(&TEXT_NAMES), &[Argument::Text]),
        (is(&STRING_NAMES), &[Argument::Text, Argument::Pattern]),
    ];
    match by_name.into_iter().find(|&(applies, _)| applies) {
        Some((_, meanings)) => meanings.to_vec(),
        None => [&[Argument::Text, Argument::Pattern], tables].concat(),
    }
}

fn calls(
    definition: &StudentFunction,
    meanings: impl Fn(&str) -> Vec<Argument>,
    fits: impl Fn(&Call) -> bool,
) -> Vec<Call> {
    let for_object = definition.class_parameters.as_deref().unwrap_or_default();
    let mut choices = vec![Vec::new()];
    for name in for_object.iter().chain(&definition.parameters) {
        let meanings = meanings(name);
        let longer = choices.iter().flat_map(|before: &Vec<Argument>| {
            let unused = meanings.iter().filter(|it| matches!(it, Argument::Number(_)) || !before.contains(it));
            unused.map(move |next| [before, std::slice::from_ref(next)].concat())
        });
        choices = longer.take(MOST_CALLS * MOST_CALLS).collect();
    }
    choices.into_iter().map(|arguments| Call::new(definition, arguments)).filter(fits).take(MOST_CALLS).collect()
}

/// The calls that build a table from one string, which is given as the pattern.
pub fn table_calls(definition: &StudentFunction, symbols: &[char]) -> Vec<Call> {
    let of_one_string = |name: &str| {
        let mut meanings = meanings(name, symbols, &[Argument::ListToFill]);
        if meanings == [Argument::Text] {
            return vec![Argument::Pattern];
        }
        meanings.retain(|it| !matches!(it, Argument::Text | Argument::TextLength));
        meanings
    };
    calls(definition, of_one_string, |call| call.arguments().any(|it| *it == Argument::Pattern))
}

/// The same call for the text, from which an index is built.
fn on_text(mut call: Call) -> Call {
    for argument in &mut call.function.arguments {
        match argument {
            Argument::Pattern => *argument = Argument::Text,
            Argument::PatternLength => *argument = Argument::TextLength,
            _ => {}
        }
    }
    call
}

/// Whether the call gets both strings, and in the order that the student has named. A table stands for its pattern.
fn gets_both_strings(call: &Call, order: Option<LineOrder>) -> bool {
    let pattern = call.arguments().position(|argument| match argument {
        Argument::Built(table) => table.arguments().contains(&Argument::Pattern),
        _ => *argument == Argument::Pattern,
    });
    let text = call.arguments().position(|argument| *argument == Argument::Text);
    let (Some(pattern), Some(text)) = (pattern, text) else { return false };
    order.is_none_or(|order| (order == LineOrder::TextFirst) == (text < pattern))
}

/// The calls that search. A table that one needs is built by another function of the file.
pub fn search_calls(
    definition: &StudentFunction,
    all: &[StudentFunction],
    symbols: &[char],
    order: Option<LineOrder>,
) -> Vec<Call> {
    let mut others = Vec::from_iter(all.iter().filter(|it| it.full_name() != definition.full_name()).cloned());
    let mut classes = Vec::from_iter(others.iter().filter_map(StudentFunction::of_its_class));
    classes.dedup_by(|one, other| one.name == other.name);
    others.extend(classes);

    let first_call = |other: &StudentFunction| table_calls(other, symbols).into_iter().next();
    let mut builders = Vec::from_iter(others.iter().filter_map(first_call));
    builders.extend(builders.clone().into_iter().map(on_text));
    let tables = Vec::from_iter(builders.into_iter().map(|call| Argument::Built(call.into())));
    let meanings = |name: &str| {
        let named = meanings(name, symbols, &tables);
        let is_a_string = matches!(named[..], [Argument::Text] | [Argument::Pattern, ..]);
        // The student's word counts for more than the names.
        if is_a_string && order.is_some() { vec![Argument::Pattern, Argument::Text] } else { named }
    };
    let plain = calls(definition, meanings, |call| gets_both_strings(call, order));

    // A function that nothing else calls may fill a table at the top level, which the search then reads.
    let mut calls = plain.clone();
    for preparation in others.iter().filter(|it| !it.is_helper && it.class.is_none()).filter_map(first_call) {
        for call in plain.iter().take(2) {
            calls.push(Call { preparation: Some(preparation.clone().into()), ..call.clone() });
        }
    }
    calls
}
