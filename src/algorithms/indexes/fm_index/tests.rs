//! The FM-index: worked examples, and its definition.

use std::collections::BTreeSet;

use super::build::FmIndex;
use crate::algorithms::conformance::Example;
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput};
use crate::model::input::Options;
use crate::model::scene::Match;

#[test]
fn the_transform_of_banana() {
    let example = Example::new("fm-index", "ana", "banana");
    assert_eq!(example.row("bwt"), "a n n b $ a a");
    assert_eq!(example.row("C"), "0 1 4 5");
    assert_eq!(example.row("lf"), "1 5 6 4 0 2 3");
}

/// Ferragina and Manzini's example.
#[test]
fn the_backward_search_in_mississippi() {
    let example = Example::with("fm-index", &["ssi"], "mississippi", Options::default().all());
    assert_eq!(example.row("bwt").replace(' ', ""), "ipssm$pissii");
    let search = example.run.engine.search_table(&example.run.context()).unwrap();
    // The rows that begin with i are 1 to 4, with si 8 and 9, and with ssi 10 and 11.
    assert_eq!([1, 2].map(|row| search.rows[row].numbers().unwrap()), [[1, 8, 10], [5, 10, 12]]);
    assert_eq!(example.matches(), [Match::At(2), Match::At(5)]);
}

impl Definition for FmIndex {
    /// `None` is the end marker, and sorts first.
    fn expected(case: &PlainInput) -> Expected {
        let case = &case.without_given_marker();
        let marked = Vec::from_iter(case.text.iter().copied().map(Some).chain([None]));
        let rotation = |start: usize| [&marked[start..], &marked[..start]].concat();
        let mut starts = Vec::from_iter(0..marked.len());
        starts.sort_by_key(|&start| rotation(start));
        let (rows, spelled) = (0..marked.len(), |symbol: Option<char>| symbol.unwrap_or('$'));
        let lf = |row: usize| starts.iter().position(|&it| (it + 1) % marked.len() == starts[row]).unwrap();
        let smaller =
            |c: Option<char>| (spelled(c).to_string(), marked.iter().filter(|&&it| it < c).count().to_string());
        let rows = vec![
            DefinedRow::new("start", rows.clone(), |row| starts[row]),
            DefinedRow {
                name: "C".into(),
                cells: BTreeSet::from_iter(marked.iter().copied()).into_iter().map(smaller).collect(),
            },
            DefinedRow::new("bwt", rows.clone(), |row| spelled(rotation(starts[row])[case.n()])),
            DefinedRow::new("lf", rows, lf),
        ];

        let mut answers = Vec::new();
        for j in (0..case.m()).rev() {
            let read = Vec::from_iter(case.pattern()[j..].iter().map(|&c| (c != '∎').then_some(c)));
            let lo = (0..marked.len()).filter(|&start| marked[start..] < read[..]).count();
            let found = (0..marked.len()).filter(|&start| marked[start..].starts_with(&read)).count();
            answers.push((Kind::NextRange, if j % 2 == 0 { lo } else { lo + found }.into()));
            if found == 0 {
                break;
            }
        }
        Expected { rows, attempts: vec![DefinedAttempt::new(0, answers.len(), End::Open)], answers }
    }
}
