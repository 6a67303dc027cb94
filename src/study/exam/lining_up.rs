//! Lines a list up with the one that it should be, so that an entry too few or too many is one error.

use super::marks::{Mark, MarkedEntry};

/// By the fewest entries that are wrong, missing or extra. An entry that agrees gets the mark `agreeing`.
/// What the list lacks at its end gets no gap.
pub fn lined_up(given: &[Option<i64>], wanted: &[i64], agreeing: Mark) -> Vec<MarkedEntry> {
    let differ = |i: usize, j: usize| usize::from(given[i] != Some(wanted[j]));
    // errors[i][j]: the fewest errors between given[i..] and wanted[j..].
    let mut errors = vec![vec![0; wanted.len() + 1]; given.len() + 1];
    for i in (0..=given.len()).rev() {
        for j in (0..=wanted.len()).rev() {
            errors[i][j] = if i == given.len() || j == wanted.len() {
                given.len() - i + wanted.len() - j
            } else {
                (errors[i + 1][j + 1] + differ(i, j)).min(errors[i + 1][j] + 1).min(errors[i][j + 1] + 1)
            };
        }
    }

    let (mut entries, mut i, mut j) = (Vec::new(), 0, 0);
    while i < given.len() {
        let mark = if j == wanted.len() {
            Mark::PastTheEnd
        } else if errors[i][j] == errors[i + 1][j + 1] + differ(i, j) {
            match given[i] {
                None => Mark::Blank,
                Some(entry) if entry == wanted[j] => agreeing,
                Some(_) => Mark::Wrong,
            }
        } else if errors[i][j] == errors[i][j + 1] + 1 {
            Mark::Missing
        } else {
            Mark::Extra
        };
        let entry = if mark == Mark::Missing { None } else { given[i] };
        entries.push(MarkedEntry { given: entry, column: j, expected: wanted.get(j).copied(), mark });
        i += usize::from(mark != Mark::Missing);
        j += usize::from(mark != Mark::Extra && mark != Mark::PastTheEnd);
    }
    entries
}
