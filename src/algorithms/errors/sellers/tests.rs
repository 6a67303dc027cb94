//! Sellers' algorithm: a worked example, and its definition.

use super::search::Sellers;
use crate::algorithms::conformance::{Example, seeded, with_switches};
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput};
use crate::model::input::{Distance, Options};
use crate::model::question::Answer;
use crate::model::scene::{Match, Value};

/// Navarro, "A guided tour to approximate string matching", 2001, figures 8 and 9.
#[test]
fn survey_in_surgery() {
    let example = |name, value| {
        let options = Options::default().all().switch("errors", "2").and_then(|it| it.switch(name, value));
        Example::with("sellers", &["survey"], "surgery", options.unwrap())
    };
    assert_eq!(example("distance", "edit").row("6"), "6 5 4 3 3 2 2 2");
    assert_eq!(example("distance", "edit").matches(), [4, 5, 6].map(|end| Match::Ending(end, 2)));
    assert_eq!(example("distance", "global").row("1"), "1 0 1 2 3 4 5 6");
    assert_eq!(example("distance", "hamming").matches(), [Match::Ending(5, 2)]);
    assert_eq!(example("wildcard", "v").matches()[1], Match::Ending(4, 1));
}

#[test]
fn an_alignment_spells_the_pattern_and_the_text_up_to_its_end_and_has_its_errors() {
    let distances = proptest::sample::select(&["edit", "hamming", "global"][..]);
    seeded(150, &("[abc]{1,6}", "[abc]{0,40}", distances), |(pattern, text, distance): (String, String, &str)| {
        let run = with_switches("sellers", &pattern, &text, &[("errors", "3"), ("distance", distance)]);
        run.sweep(&mut |hit| {
            let table = run.engine.alignment(hit, &run.context()).unwrap();
            let [above, below] = [0, 2].map(|row| String::from_iter(table.rows[row].values.iter().map(Value::spelled)));
            assert_eq!(below.replace('-', ""), pattern);
            assert!(text[..=hit.at].ends_with(&above.replace('-', "")));
            assert_eq!(above.chars().zip(below.chars()).filter(|(a, b)| a != b).count(), hit.errors);
        });
    });
}

/// The fewest errors between the pattern's first `j` symbols and any substring that may end before `end`.
fn least(case: &PlainInput, j: usize, end: usize) -> Option<usize> {
    let (prefix, distance) = (String::from_iter(&case.pattern()[..j]), case.switches.distance.unwrap_or_default());
    let last_start = if distance == Distance::Global { case.from } else { end };
    let substrings = (case.from..=last_start).map(|start| String::from_iter(&case.text[start..end]));
    let errors = |substring: String| match distance {
        Distance::Hamming => strsim::hamming(&prefix, &substring).ok(),
        Distance::Edit | Distance::Global => Some(strsim::levenshtein(&prefix, &substring)),
    };
    substrings.filter_map(errors).min()
}

impl Definition for Sellers {
    fn expected(case: &PlainInput) -> Expected {
        let (m, heads) = (case.m(), case.from as isize - 1..case.n() as isize);
        let symbol = |at: isize| if at < case.from as isize { String::new() } else { case.text[at as usize].into() };
        let mut expected =
            Expected { rows: vec![DefinedRow::new("text", heads.clone(), symbol)], ..Expected::default() };
        for j in 0..=m {
            let entry = |at: isize| least(case, j, (at + 1) as usize).map_or("∞".into(), |it| it.to_string());
            expected.rows.push(DefinedRow::new(&j.to_string(), heads.clone(), entry));
        }
        for at in case.from..case.n() {
            let column = Vec::from_iter((1..=m).filter_map(|j| least(case, j, at + 1)));
            expected.answers.push((Kind::NextColumn, Answer::from_iter(column.iter().copied())));
            expected.answers.extend(column.iter().map(|&entry| (Kind::NextCell, entry.into())));
            expected.attempts.push(DefinedAttempt::new(at, m, End::Open));
            let errors = column.get(m - 1).filter(|&&it| it <= case.switches.errors.unwrap_or_default().0.into());
            expected.answers.extend(errors.map(|&errors| (Kind::Matches, Answer::from_iter([at, errors]))));
            if errors.is_some() && !case.all {
                break;
            }
        }
        expected
    }
}
