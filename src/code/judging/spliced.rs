//! Cases that are aimed at tables. Each piece of a text is a prefix of the pattern, perhaps one symbol, and a suffix.
//!
//! The prefix takes a search to one entry of its table. If it goes on from the wrong place, one of the suffixes
//! completes a match that is not there, or a match that is there gets lost. To save runs, a text has many pieces.

use itertools::{Itertools, iproduct};

use super::capacity::Capacity;
use super::strings::{is_canonical, strings_of_length};
use crate::code::running::Case;

const LONGEST_TEXT: usize = 300;

fn occurs_in(pattern: &[char], text: &[char]) -> bool {
    text.windows(pattern.len()).any(|window| window == pattern)
}

/// Those with no symbol in the middle come first.
fn pieces(pattern: &[char], symbols: &[char]) -> Vec<Vec<char>> {
    let middles = [&[][..]].into_iter().chain(symbols.chunks(1));
    let parts = iproduct!(middles, 1..=pattern.len(), 0..pattern.len());
    parts.map(|(middle, end, start)| [&pattern[..end], middle, &pattern[start..]].concat()).unique().collect()
}

/// Adds pieces to the text for as long as they fit.
fn fill(text: &mut Vec<char>, pieces: &mut Vec<Vec<char>>, separator: &[char], room: usize) {
    while let Some(piece) = pieces.pop_if(|piece| text.len() + piece.len() + separator.len() <= room) {
        text.extend(piece.iter().chain(separator));
    }
}

fn texts(pattern: &[char], symbols: &[char], room: usize) -> Vec<Vec<char>> {
    // Without a symbol that the pattern lacks, two pieces may make a match. That only hides the later ones.
    let separator = Vec::from_iter(symbols.iter().copied().find(|symbol| !pattern.contains(symbol)));
    let pieces = pieces(pattern, &symbols[..symbols.len().min(3)]).into_iter().filter(|piece| piece.len() < room).rev();
    let (mut with_match, mut without): (Vec<_>, Vec<_>) = pieces.partition(|piece| occurs_in(pattern, piece));

    // A search for the first match sees nothing behind it, so the pieces with no match have texts of their own.
    let mut texts = Vec::new();
    while !without.is_empty() {
        let mut text = Vec::new();
        fill(&mut text, &mut without, &separator, room);
        texts.push(text);
    }
    for prefix in 1..pattern.len() {
        let mut text = [&pattern[..prefix], pattern].concat();
        fill(&mut text, &mut with_match, &separator, room);
        texts.push(text);
    }
    texts
}

/// For each pattern over three symbols up to the first length, and over two up to the second.
pub fn cases(symbols: &[char], [of_three, of_two]: [usize; 2], capacity: &Capacity) -> Vec<Case> {
    let mut cases = Vec::new();
    for m in 2..=capacity.longest_pattern(of_two) {
        let kinds = &symbols[..symbols.len().min(if m <= of_three { 3 } else { 2 })];
        for pattern in strings_of_length(kinds, m).into_iter().filter(|it| is_canonical(it, kinds)) {
            let texts = texts(&pattern, symbols, capacity.longest_text(m, LONGEST_TEXT));
            // Short texts would be too many. Those that are kept have the plainest pieces, and the matches.
            let spare = texts.len().saturating_sub(2 * m + 1);
            let kept = texts.into_iter().enumerate().filter(|(index, _)| !(m + 2..m + 2 + spare).contains(index));
            cases.extend(kept.map(|(_, text)| Case::of(pattern.clone(), text)));
        }
    }
    cases
}
