//! Random inputs on which an algorithm has something to show.
//!
//! A worksheet's seed must always give the same sheet, so what is drawn here, and in which order,
//! may not change.

use unicode_segmentation::UnicodeSegmentation;

use super::Level;
use crate::base::random::Random;
use crate::model::card::{InputKind, Sample};
use crate::model::input::{Modulus, Pattern, Query, Switches};
use crate::model::text::Text;

/// More than half of all tries succeed, so no seed is expected to need this many.
const TRIES: usize = 200;
const RARE_WORDS: [&str; 12] =
    ["next", "size", "joke", "quiz", "back", "wave", "exam", "zebra", "key", "fox", "map", "give"];

const ALPHABETS: [&[u8]; 6] = [b"abcde", b"ABCDE", b"ACGTN", b"nasto", b"ERSAT", b"xyzwv"];
const WORDS: [&str; 32] = [
    "an", "and", "ant", "any", "art", "be", "bed", "bee", "beet", "bell", "best", "bet", "car", "card", "care", "cart",
    "cat", "do", "dog", "dot", "in", "inn", "ink", "into", "tea", "team", "ten", "tent", "to", "ton", "top", "toy",
];

impl InputKind {
    /// `brief` asks for a text that is short enough to search by hand.
    pub fn sample(self, level: Level, brief: bool, random: &mut Random) -> Sample {
        let longer = level == Level::Longer;
        let alphabet = *random.pick(&ALPHABETS);
        let m = random.within(match (brief, longer) {
            (true, false) => 3..=4,
            (true, true) => 4..=5,
            (false, false) => 5..=7,
            (false, true) => 8..=10,
        });
        let n = if brief { 2 * m + 4 } else { 30 };
        let mut switches = Switches::default();
        let mut also = Vec::new();
        let (pattern, text) = match self {
            Self::Borders | Self::Binary => {
                let symbols = &alphabet[..if self == Self::Binary { 2 } else { 3 }];
                let pattern = self_similar(symbols, m, random);
                let text = of_pieces(symbols, n, random, |random| pattern[..random.within(2..=m)].to_vec());
                (pattern, text)
            }
            Self::Skips | Self::Suffixes => {
                let mut pattern = if self == Self::Skips && !longer {
                    noise(&alphabet[..4], m, random)
                } else {
                    self_similar(&alphabet[..3], m, random)
                };
                pattern.reverse();
                let piece = |random: &mut Random| pattern[random.below(m)..].to_vec();
                let text = of_pieces(alphabet, n, random, piece);
                (pattern, text)
            }
            Self::Digits | Self::Bits => {
                let (symbols, m): (&[u8], _) = if self == Self::Bits {
                    (b"01", random.within(3..=5))
                } else {
                    (b"0123456789", random.within(2..=3) + usize::from(longer))
                };
                let pattern = noise(symbols, m, random);
                let mut text = noise(symbols, if longer { 14 } else { 11 }, random);
                let at = random.below(text.len() - m + 1);
                text[at..at + m].copy_from_slice(&pattern);
                let moduli: &[u64] = if longer && !brief { &[23, 29, 31, 97] } else { &[7, 11, 13] };
                // Released editions draw it for bits too, so leaving that out would change their later numbers.
                let modulus = Modulus::Fixed(*random.pick(moduli));
                switches.modulus = (self == Self::Digits).then_some(modulus);
                (pattern, text)
            }
            Self::Grid => {
                switches.modulus =
                    Some(Modulus::Fixed(*random.pick(if longer { &[23, 29, 31] } else { &[7, 11, 13] })));
                let mut grid = |rows, columns| {
                    (0..rows).map(|_| noise(b"0123456789", columns, random)).collect::<Vec<_>>().join(&b'\n')
                };
                (grid(2, 2 + usize::from(longer)), grid(3, 6))
            }
            Self::Words => {
                let first = random.below(WORDS.len());
                let words: Vec<&str> = (0..m - 1).map(|_| WORDS[(first + random.below(10)) % WORDS.len()]).collect();
                (words[0].into(), words.join(" ").into())
            }
            Self::Repeats => {
                let text = self_similar(&alphabet[..3], m + 1, random);
                let at = random.below(3);
                (text[at..at + random.within(1..=3)].to_vec(), text)
            }
            Self::Misspelt => {
                let symbols = &alphabet[..if brief { 3 } else { 4 }];
                let pattern = noise(symbols, if brief { 4 } else { m }, random);
                let parts = [noise(symbols, 2, random), misspelt(&pattern, symbols, random), noise(symbols, 1, random)];
                (pattern, parts.concat())
            }
            Self::Decoys => {
                let word = random.pick(&RARE_WORDS).as_bytes();
                (word.to_vec(), with_decoys(word, if brief { 15 } else { 23 } + word.len(), random))
            }
            Self::Patterns => {
                let source = noise(&alphabet[..3], m + 4, random);
                let patterns: Vec<Vec<u8>> = (0..3)
                    .map(|third| source[third + random.below(2)..][..random.within(m - 3..=m)].to_vec())
                    .collect();
                let text = of_pieces(&alphabet[..3], n, random, |random| random.pick(&patterns).clone());
                also = patterns[1..].iter().map(|pattern| spelled(pattern)).collect();
                (patterns[0].clone(), text)
            }
        };
        Sample { pattern: spelled(&pattern), also, text: spelled(&text), all: true, switches, ..Sample::default() }
    }
}

fn spelled(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

fn noise(symbols: &[u8], length: usize, random: &mut Random) -> Vec<u8> {
    (0..length).map(|_| *random.pick(symbols)).collect()
}

/// A string that repeats its own prefixes, and has two different symbols at least.
fn self_similar(symbols: &[u8], length: usize, random: &mut Random) -> Vec<u8> {
    for _ in 0..TRIES {
        let mut string = noise(symbols, 2, random);
        while string.len() < length {
            if random.one_in(2) {
                string.push(*random.pick(symbols));
            } else {
                string.extend_from_within(..random.within(1..=string.len()));
            }
        }
        string.truncate(length);
        // One symbol over and over has nothing to teach.
        if string.iter().any(|&symbol| symbol != string[0]) {
            return string;
        }
    }
    symbols.iter().copied().cycle().take(length).collect()
}

/// With one symbol left out, put in or drawn afresh.
fn misspelt(string: &[u8], symbols: &[u8], random: &mut Random) -> Vec<u8> {
    let (at, (removed, added)) = (random.within(1..=string.len() - 2), *random.pick(&[(1, 0), (0, 1), (1, 1)]));
    [&string[..at], &noise(symbols, added, random), &string[at + removed..]].concat()
}

/// Copies of the word, most of them with one symbol drawn afresh. One in the second half is whole.
fn with_decoys(word: &[u8], length: usize, random: &mut Random) -> Vec<u8> {
    let mut text = of_pieces(word, length, random, |random| {
        let mut decoy = word.to_vec();
        decoy[random.below(word.len())] = *random.pick(word);
        decoy
    });
    let at = length - word.len() - random.below(length / 2);
    text[at..at + word.len()].copy_from_slice(word);
    text
}

fn of_pieces(
    symbols: &[u8],
    length: usize,
    random: &mut Random,
    mut piece: impl FnMut(&mut Random) -> Vec<u8>,
) -> Vec<u8> {
    let mut text = Vec::new();
    while text.len() < length {
        text.extend(noise(symbols, random.below(3), random));
        text.extend(piece(random));
    }
    text.truncate(length);
    text
}

/// A text of pieces of the query's patterns, which ends with one of them. It has no other symbols.
pub fn text_for(query: &Query, random: &mut Random) -> Text {
    let patterns = Vec::from_iter(query.patterns.iter().map(Pattern::spelled));
    let mut text = String::new();
    for _ in 0..random.within(2..=4) {
        let symbols = Vec::from_iter(random.pick(&patterns).graphemes(true));
        let (before, after) = symbols.split_at(random.below(symbols.len() + 1));
        text.extend(if random.one_in(2) { before } else { after }.iter().copied());
    }
    Text::typed((text + random.pick(&patterns).as_str()).into_bytes(), query.text.origin().reading)
}
