//! The ways in which a definition may be meant to be called, going by the names of its parameters.

use crate::code::running::{Argument, Call, LineOrder, PythonFunction};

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
    let strings = [Argument::Text, Argument::Pattern];
    match () {
        () if is(&ALPHABET_NAMES) && !is(&["size", "len"]) => {
            vec![Argument::Alphabet(symbols.iter().collect()), Argument::Number(RADIX)]
        }
        () if is(&["len", "length", "n"]) => vec![Argument::TextLength, Argument::PatternLength],
        () if is(&["m"]) => vec![Argument::PatternLength, Argument::TextLength, Argument::Number(MODULUS)],
        () if is(&SET_NAMES) => vec![Argument::Pattern],
        () if is(&TABLE_NAMES) => tables.to_vec(),
        () if is(&MODULUS_NAMES) => vec![Argument::Number(MODULUS)],
        () if is(&RADIX_NAMES) => vec![Argument::Number(RADIX), Argument::PatternLength],
        () if is(&START_NAMES) => vec![Argument::Number(0)],
        () if name == "p" => vec![Argument::Pattern, Argument::Number(MODULUS)],
        // A name such as `pattern_info` may be for something made of the pattern.
        () if is(&PATTERN_NAMES) && words.len() > 1 => [&[Argument::Pattern], tables].concat(),
        () if is(&PATTERN_NAMES) => vec![Argument::Pattern],
        () if is(&TEXT_NAMES) => vec![Argument::Text],
        () if is(&STRING_NAMES) => strings.to_vec(),
        () => [&strings, tables].concat(),
    }
}

fn calls(
    definition: &PythonFunction,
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
pub fn table_calls(definition: &PythonFunction, symbols: &[char]) -> Vec<Call> {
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

/// The calls that search. A table that one needs is built by another function of the file.
pub fn search_calls(
    definition: &PythonFunction,
    all: &[PythonFunction],
    symbols: &[char],
    order: Option<LineOrder>,
) -> Vec<Call> {
    let mut others = Vec::from_iter(all.iter().filter(|it| it.full_name() != definition.full_name()).cloned());
    let mut classes = Vec::from_iter(others.iter().filter_map(PythonFunction::of_its_class));
    classes.dedup_by(|one, other| one.name == other.name);
    others.extend(classes);
    let first_call = |other: &PythonFunction| table_calls(other, symbols).into_iter().next();
    let of_pattern = Vec::from_iter(others.iter().filter_map(first_call));
    // An index is built from the text.
    let of_text = of_pattern.iter().cloned().map(|mut call| {
        for argument in &mut call.function.arguments {
            match argument {
                Argument::Pattern => *argument = Argument::Text,
                Argument::PatternLength => *argument = Argument::TextLength,
                _ => {}
            }
        }
        call
    });
    let tables = Vec::from_iter(of_pattern.iter().cloned().chain(of_text).map(|call| Argument::Built(call.into())));
    let meanings = |name: &str| match meanings(name, symbols, &tables) {
        // The student's word counts for more than the names.
        named if order.is_some() && matches!(named[..], [Argument::Text] | [Argument::Pattern, ..]) => {
            vec![Argument::Pattern, Argument::Text]
        }
        named => named,
    };
    let fits = |call: &Call| {
        let of_pattern = |it: &Argument| match it {
            Argument::Built(table) => table.arguments().any(|it| *it == Argument::Pattern),
            _ => *it == Argument::Pattern,
        };
        match (call.arguments().position(of_pattern), call.arguments().position(|it| *it == Argument::Text)) {
            (Some(pattern), Some(text)) => order.is_none_or(|it| (it == LineOrder::TextFirst) == (text < pattern)),
            _ => false,
        }
    };
    let plain = calls(definition, meanings, fits);
    // A function that nothing else calls may fill a table at the top level, which the search then reads.
    let preparations = others.iter().filter(|it| !it.is_helper && it.class.is_none()).filter_map(first_call);
    let prepared = preparations.flat_map(|preparation| {
        plain.iter().take(2).map(move |call| Call { preparation: Some(preparation.clone().into()), ..call.clone() })
    });
    plain.iter().cloned().chain(prepared).collect()
}
