//! Reads a row of symbols, which is a Burrows-Wheeler transform.

use unicode_normalization::UnicodeNormalization;

use super::{Parsing, TableShape};
use crate::base::english::count;

/// In lower case, and the longer first.
const LABELS: [&str; 5] = ["last column", "bwt(t)", "bwt(s)", "bwt", "l"];
const BETWEEN: [char; 8] = [' ', '\t', ',', ';', '|', '&', '\'', '"'];
/// Other ways to write the end marker.
const MARKERS: [char; 4] = ['#', '∎', '■', '＄'];

/// What follows the line's label. `L` is also a table of numbers, so it counts only before a marker.
fn after_label(line: &str) -> Option<&str> {
    let line = line.trim_start_matches([' ', '|']);
    LABELS.into_iter().find_map(|label| {
        let (start, rest) = line.split_at_checked(label.len())?;
        let is_label = start.eq_ignore_ascii_case(label) && rest.starts_with([' ', '\t', '=', ':', '|', ',', ';']);
        (is_label && (label != "l" || rest.contains('$'))).then(|| rest.trim_start().trim_start_matches(['=', ':']))
    })
}

/// `string` has the symbols of the text that is transformed. Only those can stand in the row.
fn parsing(row: &str, string: &[String]) -> Parsing {
    let is_symbol = |letter: char| string.iter().any(|symbol| symbol.contains(letter));
    let mut row = row.trim();
    if !is_symbol('[') && !is_symbol('(') && row.starts_with(['[', '(']) && row.ends_with([']', ')']) {
        row = &row[1..row.len() - 1];
    }
    let row = row.trim_matches(|letter| BETWEEN.contains(&letter) && !is_symbol(letter));
    let symbol = |letter: char| match letter {
        _ if is_symbol(letter) => Some(letter),
        '_' | '␣' if is_symbol(' ') => Some(' '),
        _ if BETWEEN.contains(&letter) => None,
        _ if MARKERS.contains(&letter) => Some('$'),
        _ => Some(letter),
    };
    // Where a space has a sign of its own, the others only stand between the symbols.
    let has_sign_for_space = row.contains(['_', '␣']) && !is_symbol('_');
    let letters = row.nfc().filter(|&letter| letter != ' ' || !has_sign_for_space);
    let entries = Vec::from_iter(letters.filter_map(symbol).map(|letter| Some(u32::from(letter).into())));
    let how = format!("a row of {}", count(entries.len(), "symbol"));
    Parsing { shape: TableShape::Symbols(entries), name: Some("BWT".into()), how, doubt: 0 }
}

/// The row, if the text has one, and the other lines.
pub fn split_off<'a>(text: &'a str, string: &[String]) -> Option<(Parsing, Vec<&'a str>)> {
    let mut lines = Vec::from_iter(text.trim_start_matches('\u{feff}').lines().filter(|line| !line.trim().is_empty()));
    if let Some(labelled) = lines.iter().position(|line| after_label(line).is_some()) {
        return Some((parsing(after_label(lines.remove(labelled))?, string), lines));
    }
    let [line] = lines[..] else { return None };
    let is_of_string =
        |letter: char| letter == '$' || BETWEEN.contains(&letter) || string.iter().any(|it| it.contains(letter));
    let has_marker = line.matches('$').count() == 1 && !line.contains(['=', ':']);
    let is_row = if line.contains(char::is_numeric) {
        has_marker && line.chars().all(is_of_string)
    } else {
        has_marker || line.chars().all(is_of_string)
    };
    is_row.then(|| (parsing(line, string), Vec::new()))
}
