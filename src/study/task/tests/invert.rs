//! Every small table, against the tables of all small strings.

use itertools::Itertools;

use super::{assert_accepts, givens, posed, strings};
use crate::study::task::{Givens, Response};

fn prefix_function(text: &str) -> Vec<usize> {
    (1..=text.len()).map(|end| (0..end).rfind(|&length| text[..end].ends_with(&text[..length])).unwrap()).collect()
}

fn z_values(text: &str) -> Vec<usize> {
    (0..text.len()).map(|at| text[at..].chars().zip(text.chars()).take_while(|(a, b)| a == b).count()).collect()
}

fn suffix_array(text: &str) -> Vec<usize> {
    (0..text.len()).sorted_by_key(|&at| &text[at..]).collect()
}

fn transform(text: &str) -> String {
    let marked = format!("{text}$");
    suffix_array(&marked)
        .into_iter()
        .map(|at| char::from(marked.as_bytes()[(at + text.len()) % marked.len()]))
        .collect()
}

/// Three symbols are enough for any such table of up to seven entries.
#[test]
fn a_pattern_is_found_just_if_there_is_one() {
    let tables =
        |m: usize, id| (0..m).map(move |at| if id == "kmp" { 0..=at } else { (if at == 0 { m } else { 0 })..=m - at });
    for (id, table_of) in [("kmp", prefix_function as fn(&str) -> Vec<usize>), ("z", z_values)] {
        for m in 1..=6 {
            let by_table = strings("abc", m..=m).into_iter().into_group_map_by(|pattern| table_of(pattern));
            for table in tables(m, id).multi_cartesian_product() {
                let exercise = posed(
                    "pattern-from-table",
                    givens(&format!("algorithm = '{id}', table = '{}'", table.iter().join(" "))),
                );
                let candidates = if m <= 4 { strings("abc", m..=m) } else { Vec::new() };
                assert_accepts(&exercise, &candidates, by_table.get(&table).map_or(&[], Vec::as_slice));
            }
        }
    }
}

#[test]
fn the_cell_that_is_blamed_is_the_first_that_no_pattern_can_have() {
    let solution = |written| posed("pattern-from-table", givens(written)).solution().to_owned();
    assert!(solution("table = '0 1 0 1 1 0'").starts_with("The entry 1 at index 4 is impossible."));
    assert!(solution("table = '0 0 2'").starts_with("The entry 2 at index 2 is impossible."));
    assert!(solution("algorithm = 'z', table = '4 2 0 0'").starts_with("The entry 0 at index 2 is impossible."));
}

#[test]
fn a_transform_has_one_text_or_none() {
    for n in 1..=4 {
        let texts = strings("abc", n..=n);
        for last in strings("abc$", n + 1..=n + 1).into_iter().filter(|it| it.matches('$').count() == 1) {
            let right = Vec::from_iter(
                texts.iter().filter(|text| transform(text) == last).flat_map(|text| [text.clone(), format!("{text}$")]),
            );
            let candidates = Vec::from_iter(texts.iter().step_by(n * n).chain(&right).cloned());
            assert_accepts(&posed("text-from-bwt", Givens::of_text(&last)), &candidates, &right);
        }
    }
    assert_eq!(posed("text-from-bwt", Givens::of_text("annb$aa")).answer().to_string(), "banana");
}

#[test]
fn every_order_of_the_positions_is_a_suffix_array_and_nothing_else_is() {
    let texts = strings("abc", 3..=3);
    for table in itertools::repeat_n(0..4, 3).multi_cartesian_product() {
        let right = Vec::from_iter(texts.iter().filter(|text| suffix_array(text) == table).cloned());
        let exercise = posed("text-from-suffix-array", givens(&format!("table = '{}'", table.iter().join(" "))));
        assert_accepts(&exercise, &texts, &right);
    }
    for table in (0..5).permutations(5) {
        let exercise = posed("text-from-suffix-array", givens(&format!("table = '{}'", table.iter().join(" "))));
        assert!(matches!(exercise.answer(), Response::Text(text) if suffix_array(&text.to_string()) == table));
    }
}
