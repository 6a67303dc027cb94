//! What is said of a wrong table, held against textbook loops that use it on every short text.

use std::collections::BTreeSet;

use super::books::{BookTable, tables};
use super::homework;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::algorithms::conformance::for_each_run;
use crate::base::english::joined;
use crate::base::random::Random;
use crate::model::question::{LineKey, Work};
use crate::runs::harm::Harm;
use crate::study::check::{Homework, TableVerdict};

/// `None` if the search does not get to the end.
type Search = fn(&[char], &[i64], &[char]) -> Option<Vec<usize>>;

fn kmp(p: &[char], prefix: &[i64], text: &[char]) -> Option<Vec<usize>> {
    let fall_back = |j: usize| usize::try_from(prefix[j - 1]).ok().filter(|&border| border < j);
    let (mut j, mut found) = (0, Vec::new());
    for (i, &c) in text.iter().enumerate() {
        while j > 0 && p[j] != c {
            j = fall_back(j)?;
        }
        j += usize::from(p[j] == c);
        if j == p.len() {
            found.push(i + 1 - j);
            j = fall_back(j)?;
        }
    }
    Some(found)
}

fn horspool(p: &[char], shifts: &[i64], text: &[char]) -> Option<Vec<usize>> {
    let symbols = Vec::from_iter(BTreeSet::from_iter(p));
    let (mut at, mut found) = (0, Vec::new());
    while let Some(window) = text.get(at..at + p.len()) {
        found.extend((window == p).then_some(at));
        let column = symbols.iter().position(|&c| Some(c) == window.last()).unwrap_or(symbols.len());
        at += usize::try_from(shifts[column]).ok().filter(|&by| by > 0)?;
    }
    Some(found)
}

fn matches(p: &[char], text: &[char]) -> Vec<usize> {
    (0..text.len()).filter(|&at| text[at..].starts_with(p)).collect()
}

/// The shortest first.
fn texts(longest: u32) -> impl Iterator<Item = Vec<char>> {
    let of_length = |length| {
        (0..3usize.pow(length))
            .map(move |number| (0..length).map(|digit| ['a', 'b', 'x'][number / 3usize.pow(digit) % 3]).collect())
    };
    (0..=longest).flat_map(of_length)
}

fn harm(id: &str, pattern: &str, table: &str) -> Option<Harm> {
    let homework = Homework { algorithms: vec![Algorithm::find(id).unwrap()], ..homework(pattern, table) };
    match homework.check(&Books::built_in()).unwrap().tables.remove(0).verdict {
        TableVerdict::Wrong { slip, harm } if slip.reading.layout().is_empty() => harm,
        _ => None,
    }
}

#[test]
fn a_counterexample_is_true_and_shortest_and_a_safe_table_has_none() {
    let (mut random, mut seen) = (Random::new(4, 0), BTreeSet::new());
    for (id, name, search) in [("kmp", "prefix", kmp as Search), ("horspool", "t", horspool)].repeat(60) {
        let p = Vec::from_iter(['a', 'b'].into_iter().chain((0..2).map(|_| *random.pick(&['a', 'b']))));
        let mut entries = match tables(&p).into_iter().find(|it| it.1 == name).unwrap().2 {
            BookTable::BySymbol(pairs, other) => pairs.iter().map(|pair| pair.1).chain([other]).collect(),
            mut row => Vec::from_iter(row.entries_mut().into_iter().map(|entry| *entry)),
        };
        let column = random.below(entries.len());
        entries[column] = random.below(6) as i64;
        let is_wrong = |text: &Vec<char>| search(&p, &entries, text).is_some_and(|found| found != matches(&p, text));
        let (shortest, case) = (texts(8).find(is_wrong), format!("{id} {p:?} {entries:?}"));
        match harm(id, &String::from_iter(&p), &joined(&entries, " ")) {
            Some(Harm::Counterexample { text, expected, got }) => {
                let text = Vec::from_iter(text.chars());
                assert_eq!((Some(got), expected), (search(&p, &entries, &text), matches(&p, &text)), "{case}");
                assert_eq!(shortest.map_or(text.len().max(9), |it| it.len()), text.len(), "{case}");
                seen.insert((id, "counterexample"));
            }
            Some(Harm::Stuck { text }) => {
                assert!(shortest.is_none() && search(&p, &entries, &Vec::from_iter(text.chars())).is_none(), "{case}");
                seen.insert((id, "stuck"));
            }
            Some(Harm::Safe { .. }) => {
                assert!(texts(8).all(|text| search(&p, &entries, &text) == Some(matches(&p, &text))), "{case}");
                seen.insert((id, "safe"));
            }
            None => {}
        }
    }
    assert!(seen.len() >= 5, "{seen:?}");
}

#[test]
fn a_search_with_the_right_tables_finds_what_the_engine_finds() {
    for_each_run(30, |run, _| {
        let (context, options) = (run.context(), &run.input.options);
        let rows = run.engine.tables(&context).into_iter().flat_map(|table| table.rows);
        let tables = Work(rows.filter_map(|row| Some((LineKey::Row(row.key), row.numbers()?))).collect());
        let searched = run.engine.search_with(&tables, &Vec::from_iter(run.input.text.symbols()), &context);
        if options.all
            && options.from == 0
            && let Some(searched) = searched
        {
            let mut found = BTreeSet::new();
            run.sweep(&mut |hit| _ = found.insert(hit.at));
            assert_eq!(BTreeSet::from_iter(searched.matches), found, "{}", run.algorithm);
        }
    });
}

#[test]
fn each_family_of_tables_is_tried() {
    let text = |id, pattern, table| match harm(id, pattern, table) {
        Some(Harm::Counterexample { text, .. }) => text,
        _ => panic!("{id} has no counterexample"),
    };
    assert_eq!(text("kmp-dfa", "ab", "a 1 0\nb 0 2"), "aab");
    assert_eq!(text("boyer-moore", "abab", "2 2 4 3").len(), 5);
    assert_eq!(text("sunday", "abc", "3 2 2 4").len(), 4);
    assert_eq!(text("z", "aab", "3 0 0"), "aaab");
    assert_eq!(text("shift-or", "aab", "a 0 0 0\nb 1 1 0"), "aaa");
    assert!(matches!(harm("horspool", "BARBER", "4 1 1 3 6"), Some(Harm::Safe { slower: Some(_) })));
}
