//! The inputs that a program is tried on. None has an empty pattern or text, since books differ on those.

use std::collections::HashSet;

use super::collisions::collisions;
use super::strings::{is_canonical, self_similar, strings_of_length};
use crate::base::random::Random;
use crate::code::running::Case;

/// Tame inputs, whose answers tell the ways of reporting apart. No match overlaps another or touches an end.
const PROBES: [(&str, &str); 7] = [
    ("ab", "ccabcc"),
    ("abc", "bbbbabcbb"),
    ("abb", "cccabbccabbcabbcc"),
    ("bca", "aabcaaabcacc"),
    ("baac", "cccccbaaccc"),
    ("abc", "bbbbbb"),
    ("ab", "cccc"),
];
const LONG_TEXT: usize = 1000;
const LONGEST_PATTERN: usize = 20;

/// A program that is started for each case gets fewer cases.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Thorough,
    Brief,
}

/// Writes a case over a, b and c in the program's own symbols. With only two, c becomes b.
pub fn spelled_in(symbols: &[char], pattern: &str, text: &str) -> Case {
    let spelled = |string: &str| {
        string.bytes().map(|letter| symbols[usize::from(letter - b'a').min(symbols.len() - 1)]).collect()
    };
    Case::of(spelled(pattern), spelled(text))
}

pub fn probes(symbols: &[char]) -> Vec<Case> {
    let mut probes = Vec::from_iter(PROBES.iter().map(|(pattern, text)| spelled_in(symbols, pattern, text)));
    // This one shows whether it can take every symbol.
    let (first, last) = (symbols[0], symbols[symbols.len() - 1]);
    let text = [symbols, &[last, last, first, first, last, last]].concat();
    probes.push(Case::of(vec![last, first, first], text));
    probes
}

/// All cases up to this size, the smallest first. They include m = 1, m = n and m > n.
pub fn short(symbols: &[char], kinds: usize, most: usize) -> Vec<Case> {
    let (symbols, mut cases) = (&symbols[..kinds.min(symbols.len())], Vec::new());
    for size in 2..=most {
        let strings =
            Vec::from_iter(strings_of_length(symbols, size).into_iter().filter(|it| is_canonical(it, symbols)));
        for m in (1..size).filter(|&m| m <= size - m + 2) {
            cases.extend(strings.iter().map(|it| Case::of(it[..m].to_vec(), it[m..].to_vec())));
        }
    }
    cases
}

/// The text is made of the pattern's pieces, so it has near misses, overlaps, and matches at either end.
fn of_pieces(symbols: &[char], m: usize, n: usize, random: &mut Random) -> Case {
    let (pattern, mut text) = (self_similar(symbols, m, random), Vec::new());
    while text.len() < n {
        let cut = random.below(m);
        match random.below(5) {
            0 => text.extend(&pattern),
            1 | 2 => text.extend(&pattern[..=cut]),
            3 => text.extend(&pattern[cut..]),
            _ => text.push(*random.pick(symbols)),
        }
    }
    Case::of(pattern, text)
}

fn edges(symbols: &[char]) -> Vec<Case> {
    let last = symbols[symbols.len() - 1];
    let mut cases = vec![Case::of(vec![last], symbols.to_vec())];
    for pattern in ["ba", "cba", "abcab", "aaaaaa", "babababab", "abcabcabcabcabca"] {
        let texts =
            [pattern.into(), format!("c{pattern}"), format!("{pattern}c"), pattern.repeat(2), pattern[1..].into()];
        cases.extend(texts.iter().map(|text: &String| spelled_in(symbols, pattern, text)));
    }
    cases
}

/// In the order in which they are tried. `numbers` are those that a hash may be using.
pub fn all(symbols: &[char], effort: Effort, numbers: Option<&[u64]>, seed: u64) -> Vec<Case> {
    let (two, three, similar, long) = match effort {
        Effort::Thorough => (9, 7, 1500, 12),
        Effort::Brief => (5, 4, 100, 3),
    };
    let mut random = Random::new(seed, 0);
    let mut cases = [short(symbols, 2, two), short(symbols, 3, three)].concat();
    cases.sort_by_key(Case::size);
    for round in 0..similar {
        let kinds = [2, 2, 3, symbols.len()][round % 4].min(symbols.len());
        let m = random.within(2..=9);
        cases.push(of_pieces(&symbols[..kinds], m, 3 * m, &mut random));
    }
    cases.extend(edges(symbols).into_iter().chain(probes(symbols)));
    cases.extend(numbers.map(|numbers| collisions(symbols, numbers, &mut random)).unwrap_or_default());
    for round in 0..long {
        let m = LONGEST_PATTERN - round;
        cases.push(of_pieces(&symbols[..if round % 2 == 0 { 2 } else { symbols.len() }], m, LONG_TEXT, &mut random));
    }
    let mut seen = HashSet::new();
    cases.retain(|case| seen.insert(case.clone()));
    cases
}
