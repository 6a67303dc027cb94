//! The strings that cases are made of.

use std::collections::HashSet;

use crate::base::random::Random;

pub fn strings_of_length(symbols: &[char], length: usize) -> Vec<Vec<char>> {
    (0..length).fold(vec![Vec::new()], |strings, _| {
        strings.iter().flat_map(|string| symbols.iter().map(move |&symbol| [string, &[symbol][..]].concat())).collect()
    })
}

/// Whether the symbols first appear in their order. Any other string is one of those with its symbols renamed.
pub fn is_canonical(string: &[char], symbols: &[char]) -> bool {
    let mut seen = HashSet::new();
    string.iter().filter(|&&symbol| seen.insert(symbol)).zip(symbols).all(|(one, other)| one == other)
}

pub fn random_string(symbols: &[char], length: usize, random: &mut Random) -> Vec<char> {
    (0..length).map(|_| *random.pick(symbols)).collect()
}

/// It grows by repeating its own start, so it has borders within borders.
pub fn self_similar(symbols: &[char], length: usize, random: &mut Random) -> Vec<char> {
    let mut string = random_string(symbols, 1, random);
    while string.len() < length {
        string.extend(random_string(symbols, random.below(2), random));
        string.extend_from_within(..random.within(1..=string.len()));
    }
    string.truncate(length);
    if random.one_in(2) {
        string[length - 1] = *random.pick(symbols);
    }
    if random.one_in(3) {
        string.reverse();
    }
    string
}
