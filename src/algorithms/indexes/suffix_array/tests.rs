//! The suffix array: a worked example, and its definition.

use super::search::SuffixArray;
use crate::algorithms::conformance::Example;
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput, common_prefix};

#[test]
fn the_suffixes_of_banana() {
    let example = Example::new("suffix-array", "ana", "banana");
    // a, ana, anana, banana, na, nana
    assert_eq!(example.row("suffix"), "5 3 1 0 4 2");
    assert_eq!(example.row("lcp"), "0 1 3 0 0 2");
    // Binary search looks at rows 3, 1 and 0.
    example.assert_attempts(
        "
        banana
        x..
           ===
             =..",
    );
}

impl Definition for SuffixArray {
    fn expected(case: &PlainInput) -> Expected {
        // If `$` is the end marker, it sorts first.
        let first = |string: &[char]| {
            Vec::from_iter(string.iter().map(|&c| if c == '$' && case.text.ends_with(&['$']) { '\u{1}' } else { c }))
        };
        let case = &PlainInput { text: first(&case.text), patterns: vec![first(case.pattern())], ..case.clone() };
        let mut starts = Vec::from_iter(0..case.n());
        starts.sort_by_key(|&at| &case.text[at..]);
        let suffix = |row: usize| &case.text[starts[row]..];
        let lcp = |row| if row == 0 { 0 } else { common_prefix(suffix(row - 1), suffix(row)) };
        let rows =
            vec![DefinedRow::new("suffix", 0..case.n(), |row| starts[row]), DefinedRow::new("lcp", 0..case.n(), lcp)];

        let (mut attempts, mut low, mut high) = (Vec::new(), 0, case.n());
        while low < high {
            let middle = (low + high) / 2;
            attempts.push(case.compare(starts[middle], 0..case.m()));
            if suffix(middle) < case.pattern() {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Expected { rows, attempts, answers: Vec::new() }
    }
}
