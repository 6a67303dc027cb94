//! Splits a string into graphemes, and numbers them.
//!
//! Unicode's rules are slow, and few letters need them. Between two letters that never join a neighbour there is
//! always a boundary. So the segmenter is asked only around the others, such as accents, joiners and CR.

use unicode_segmentation::UnicodeSegmentation;

use super::alphabet::{Alphabet, Symbol};
use super::units::Units;
use crate::base::error::Result;
use crate::base::watch::Watch;

const MOST_REMEMBERED: usize = 1 << 16;
/// The bytes between two reports of progress.
const PORTION: usize = 1 << 18;

#[derive(Clone, Copy)]
struct Letter {
    letter: char,
    stands_alone: bool,
    /// `None` until it has been met as a whole grapheme.
    symbol: Option<Symbol>,
}

impl Letter {
    #[cold]
    fn new(letter: char) -> Self {
        // A letter that can join any neighbour joins a plain letter, or itself. Only CR waits for LF.
        let stands_alone = letter != '\r' && format!("a{letter}{letter}a").graphemes(true).count() == 4;
        Self { letter, stands_alone, symbol: None }
    }
}

/// What is known of the letters met so far, by the last bits of their code points.
struct Letters(Vec<Option<Letter>>);

impl Letters {
    fn for_text(text: &str) -> Self {
        Self(vec![None; text.len().next_power_of_two().min(MOST_REMEMBERED)])
    }

    #[inline]
    fn get(&mut self, letter: char) -> &mut Letter {
        let last = self.0.len() - 1;
        let slot = &mut self.0[letter as usize & last];
        slot.take_if(|known| known.letter != letter);
        slot.get_or_insert_with(|| Letter::new(letter))
    }
}

/// How many bytes at the start are ASCII. It tests eight at once, and is quick on the short runs between accents.
#[inline]
fn ascii_run(bytes: &[u8]) -> usize {
    let (words, rest) = bytes.as_chunks::<8>();
    for (number, &word) in words.iter().enumerate() {
        let high_bits = u64::from_le_bytes(word) & 0x8080_8080_8080_8080;
        if high_bits != 0 {
            return 8 * number + high_bits.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + rest.iter().take_while(|byte| byte.is_ascii()).count()
}

pub fn split(text: &str, alphabet: &mut Alphabet, watch: &Watch) -> Result<Units> {
    let (mut units, mut letters) = (Units::Narrow(Vec::with_capacity(text.len())), Letters::for_text(text));
    // Invariant: `rest` starts at a boundary.
    let (mut rest, mut next_report) = (text, text.len());
    // The length of the text from its next CR on.
    let mut from_next_cr = usize::MAX;
    while let Some(first) = rest.chars().next() {
        if rest.len() <= next_report {
            watch.reached(text.len() - rest.len(), text.len())?;
            next_report = rest.len().saturating_sub(PORTION);
        }
        if rest.len() < from_next_cr {
            from_next_cr = memchr::memchr(b'\r', rest.as_bytes()).map_or(0, |at| rest.len() - at);
        }
        let before_cr = &rest.as_bytes()[..PORTION.min(rest.len() - from_next_cr)];
        let run = if first.is_ascii() { ascii_run(before_cr) } else { 0 };
        // The last letter of a run may have an accent after it.
        let is_whole = run == 0 || rest[run..].chars().next().is_none_or(|next| letters.get(next).stands_alone);
        let plain = if is_whole { run } else { run - 1 };
        if plain > 0 {
            units.extend_with_ascii(&rest.as_bytes()[..plain]);
            rest = &rest[plain..];
            continue;
        }
        let (own, after) = rest.split_at(first.len_utf8());
        let is_alone = after.chars().next().is_none_or(|next| letters.get(next).stands_alone);
        let known = letters.get(first);
        if is_alone && known.stands_alone {
            units.push(*known.symbol.get_or_insert_with(|| alphabet.intern(own)));
            rest = after;
        } else {
            let grapheme = rest.graphemes(true).next().unwrap_or(own);
            units.push(alphabet.intern(grapheme));
            rest = &rest[grapheme.len()..];
        }
    }
    Ok(units)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::text::Text;

    /// A letter of each class in Unicode's rules for graphemes.
    const AWKWARD: &str = "ab \r\n\0é“\u{301}\u{200d}\u{fe0f}\u{600}\u{903}👩🏽🇳🇴각가각क्त漢\u{212a}";

    #[test]
    fn the_short_cuts_change_no_boundary_and_no_symbol() {
        let letters = prop::sample::select(Vec::from_iter(AWKWARD.chars()));
        crate::algorithms::conformance::seeded(5_000, &prop::collection::vec(letters, 0..12), |letters| {
            let (string, mut alphabet) = (String::from_iter(letters), Alphabet::default());
            let expected = Vec::from_iter(string.graphemes(true).map(|grapheme| alphabet.intern(grapheme)));
            assert_eq!(Vec::from_iter(Text::new(&string).symbols()), expected, "{string:?}");
        });
    }

    #[test]
    fn an_accent_keeps_its_letter_at_the_end_of_a_portion() {
        for length in PORTION - 1..=PORTION + 1 {
            assert_eq!(Text::new(&("e".repeat(length) + "\u{301}")).len(), length);
        }
    }
}
