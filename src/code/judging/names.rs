//! What the name of a parameter, a variable or a function suggests. A name only orders the guesses; trying decides.

use itertools::Itertools;

use crate::algorithms::catalog::Algorithm;
use crate::code::running::Argument;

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
const LENGTH_NAMES: [&str; 3] = ["len", "length", "n"];
const SEARCH_WORDS: [&str; 9] =
    ["search", "find", "match", "matcher", "matching", "strstr", "index", "occurrences", "contains"];
/// What the plain search is called, which many files keep beside their own to compare with.
const PLAIN_WORDS: [&str; 4] = ["naive", "brute", "bruteforce", "reference"];
pub const MODULUS: i64 = 101;
pub const RADIX: i64 = 256;

/// What a function's name says of it, from the likeliest search to the least likely.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NamedFor {
    TheAlgorithm,
    ItsFamily,
    Searching,
    Nothing,
    AnotherAlgorithm,
}

/// The words of `snake_case` or `camelCase`, in lower case.
fn words_of(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, letter, after) in format!(" {name} ").chars().tuple_windows() {
        // The second test parts `KMPSearch`.
        if letter.is_uppercase() && (before.is_lowercase() || before.is_uppercase() && after.is_lowercase()) {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn has_any(words: &[String], names: &[&str]) -> bool {
    words.iter().any(|word| names.contains(&word.as_str()))
}

/// What a parameter of this name may want, the likeliest first. It is empty if the name says nothing.
pub fn meanings(name: &str, symbols: &[char], tables: &[Argument]) -> Vec<Argument> {
    let words = words_of(name);
    let is = |names: &[&str]| has_any(&words, names);
    if is(&ALPHABET_NAMES) && !is(&["size", "len"]) {
        return vec![Argument::Alphabet(symbols.iter().collect()), Argument::Number(RADIX)];
    }
    // A name such as `pattern_info` may be for something made of the pattern.
    let of_pattern = if words.len() > 1 { [&[Argument::Pattern], tables].concat() } else { vec![Argument::Pattern] };
    let is_a_length = is(&LENGTH_NAMES);
    let by_name: [(bool, &[Argument]); 12] = [
        (is_a_length && is(&PATTERN_NAMES), &[Argument::PatternLength, Argument::TextLength]),
        (is_a_length, &[Argument::TextLength, Argument::PatternLength]),
        (is(&["m"]), &[Argument::PatternLength, Argument::TextLength, Argument::Number(MODULUS)]),
        (is(&SET_NAMES), &[Argument::Pattern]),
        (is(&TABLE_NAMES) && !tables.is_empty(), tables),
        (is(&MODULUS_NAMES), &[Argument::Number(MODULUS)]),
        (is(&RADIX_NAMES), &[Argument::Number(RADIX), Argument::PatternLength]),
        (is(&START_NAMES), &[Argument::Number(0)]),
        (name == "p", &[Argument::Pattern, Argument::Number(MODULUS)]),
        (is(&PATTERN_NAMES), &of_pattern),
        (is(&TEXT_NAMES), &[Argument::Text]),
        (is(&STRING_NAMES), &[Argument::Text, Argument::Pattern]),
    ];
    by_name.into_iter().find(|&(applies, _)| applies).map(|(_, meanings)| meanings.to_vec()).unwrap_or_default()
}

/// Whether a variable's name and its prompt speak of the pattern, and not of the text.
pub fn suggests_the_pattern(hint: &str) -> bool {
    let words = words_of(hint);
    has_any(&words, &PATTERN_NAMES) && !has_any(&words, &TEXT_NAMES)
}

pub fn suggests_a_length(hint: &str) -> bool {
    has_any(&words_of(hint), &["n", "m", "len", "length", "size", "characters"])
}

/// The number that a variable's name and its prompt ask for, if it is one that belongs to a hash.
pub fn suggested_number(hint: &str) -> Option<i64> {
    let words = words_of(hint);
    has_any(&words, &MODULUS_NAMES).then_some(MODULUS).or(has_any(&words, &["d", "base", "radix"]).then_some(RADIX))
}

fn is_named_for(algorithm: Algorithm, words: &[String]) -> bool {
    let names = algorithm.card().aliases.iter().map(String::as_str).chain([algorithm.id(), algorithm.name()]);
    names.map(words_of).any(|name| words.contains(&name.concat()) || name.iter().all(|word| words.contains(word)))
}

impl NamedFor {
    pub fn of(name: &str, wanted: Algorithm) -> Self {
        let words = words_of(name);
        let named = Vec::from_iter(Algorithm::all().filter(|&algorithm| is_named_for(algorithm, &words)));
        if named.contains(&wanted) {
            Self::TheAlgorithm
        } else if named.iter().any(|it| it.card().family == wanted.card().family) {
            Self::ItsFamily
        } else if !named.is_empty() || has_any(&words, &PLAIN_WORDS) {
            Self::AnotherAlgorithm
        } else if has_any(&words, &SEARCH_WORDS) {
            Self::Searching
        } else {
            Self::Nothing
        }
    }

    /// A method goes by its own name, if that names an algorithm, and else by its class too.
    pub fn of_method(name: &str, full_name: &str, wanted: Algorithm) -> Self {
        match Self::of(name, wanted) {
            Self::Searching | Self::Nothing => Self::of(full_name, wanted),
            named => named,
        }
    }
}
