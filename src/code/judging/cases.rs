//! The inputs that a program is tried on. None has an empty pattern or text, since books differ on those.

use itertools::Itertools;

use super::capacity::Capacity;
use super::collisions::collisions;
use super::spliced;
use super::strings::{is_canonical, self_similar, strings_of_length};
use crate::base::random::Random;
use crate::code::running::Case;

/// Tame inputs, whose answers tell the ways of reporting apart. No match overlaps another or touches an end, and each
/// text fits an array of 10.
const PROBES: [(&str, &str); 9] = [
    ("ab", "ccabcc"),
    ("abc", "bbbbabcb"),
    ("ab", "cabccabc"),
    ("bca", "abcaabcac"),
    ("baac", "cccbaacc"),
    ("abc", "acbcabcb"),
    ("ab", "cacbcc"),
    ("abc", "bbbbbb"),
    ("ab", "cccc"),
];
const LONG_TEXT: usize = 1000;
const LONGEST_PATTERN: usize = 20;

/// The longer a case takes to start, the fewer there are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Thorough,
    /// A process is copied for each case, or classes are loaded afresh.
    Compiled,
    Brief,
    Least,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CaseGroup {
    Short,
    LongerPattern,
    SelfSimilar,
    Edges,
    Spliced,
    Collisions,
    Long,
    /// Those of a search for several patterns.
    Sets,
    /// The one case that was asked for.
    Given,
}

/// How many cases there are of each group.
struct CaseCounts {
    /// The sizes up to which all cases are tried, over two symbols and over three.
    short: [usize; 2],
    /// The lengths up to which all patterns get spliced texts, over three symbols and over two.
    spliced: [usize; 2],
    self_similar: usize,
    long: usize,
}

impl Effort {
    fn counts(self) -> CaseCounts {
        match self {
            Self::Thorough => CaseCounts { short: [8, 6], spliced: [6, 6], self_similar: 400, long: 12 },
            Self::Compiled => CaseCounts { short: [6, 4], spliced: [5, 5], self_similar: 120, long: 8 },
            Self::Brief => CaseCounts { short: [5, 4], spliced: [3, 4], self_similar: 70, long: 3 },
            Self::Least => CaseCounts { short: [3, 3], spliced: [0, 0], self_similar: 8, long: 2 },
        }
    }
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
    // This one shows whether it can take the symbols at both ends of the alphabet.
    let (first, last) = (symbols[0], symbols[symbols.len() - 1]);
    let text = vec![symbols[symbols.len() / 2], first, last, last, first, first, last, last];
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
pub fn all(
    symbols: &[char],
    effort: Effort,
    numbers: Option<&[u64]>,
    capacity: &Capacity,
    seed: u64,
) -> Vec<(CaseGroup, Case)> {
    let (counts, mut random) = (effort.counts(), Random::new(seed, 0));
    let mut shortest = [short(symbols, 2, counts.short[0]), short(symbols, 3, counts.short[1])].concat();
    shortest.sort_by_key(Case::size);
    let mut cases = Vec::from_iter(shortest.into_iter().map(|case| (CaseGroup::Short, case)));
    for round in 0..counts.self_similar {
        let kinds = [2, 2, 3, symbols.len()][round % 4].min(symbols.len());
        let m = random.within(2..=9);
        cases.push((CaseGroup::SelfSimilar, of_pieces(&symbols[..kinds], m, 3 * m, &mut random)));
    }
    let mut add = |group, more: Vec<Case>| cases.extend(more.into_iter().map(|case| (group, case)));
    let every = if effort == Effort::Least { 4 } else { 1 };
    add(CaseGroup::Edges, edges(symbols).into_iter().step_by(every).chain(probes(symbols)).collect());
    add(CaseGroup::Spliced, spliced::cases(symbols, counts.spliced, capacity));
    let collisions = numbers.map(|numbers| collisions(symbols, numbers, &mut random)).unwrap_or_default();
    add(CaseGroup::Collisions, collisions.into_iter().step_by(every).collect());
    for round in 0..counts.long {
        let (kinds, m) =
            (if round % 2 == 0 { 2 } else { symbols.len() }, capacity.longest_pattern(LONGEST_PATTERN - round));
        add(CaseGroup::Long, vec![of_pieces(&symbols[..kinds], m, LONG_TEXT, &mut random)]);
    }
    let fitted = cases.into_iter().filter_map(|(group, case)| Some((group, capacity.fitted(case)?)));
    let regrouped = |(group, case): (_, Case)| (if case.has_room() { group } else { CaseGroup::LongerPattern }, case);
    fitted.map(regrouped).unique_by(|(_, case)| case.clone()).collect()
}
