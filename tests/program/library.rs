//! All of the public API, as a program outside the crate uses it. Each line here is a promise.

use std::sync::Arc;

use strtutor::{Algorithm, Match, Options, Text};

fn matches(id: &str, patterns: &[&str], text: &str, options: &Options) -> Vec<Match> {
    Algorithm::find(id).unwrap().search(patterns, &Arc::new(Text::new(text)), options).unwrap().matches
}

#[test]
fn options_and_each_kind_of_match() {
    let all = Options::default().all();
    assert_eq!(
        matches("kmp", &["aB"], "ab AB ab", &all.clone().ignore_case().starting_at(1)),
        [Match::At(3), Match::At(6)]
    );
    assert_eq!(matches("trie", &["b"], "a b", &all), [Match::Word(1)]);
    assert_eq!(matches("rabin-karp-2d", &["d"], "ab\ncd", &all), [Match::Cell(1, 1)]);
    assert_eq!(matches("aho-corasick", &["x", "b"], "ab", &all), [Match::Pattern(1, 1)]);
}

#[test]
fn a_switch_changes_the_count_and_is_refused_where_it_does_not_apply() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "GCATCGCAGAGAGTATACAGTACG\n").unwrap();
    let text = Arc::new(Text::read(&file).unwrap());
    assert_eq!((text.len(), text.is_empty()), (24, false));
    let options = Options::default().all().switch("order", "last-first").unwrap();
    let count = |id| Algorithm::find(id).unwrap().count(&["GCAGAGAG"], &text, &options);
    assert_eq!(count("horspool").map(|counts| (counts.comparisons, counts.attempts)), Ok((17, 7)));
    assert!(count("kmp").unwrap_err().to_string().contains("--order"));
    assert!(Options::default().switch("order", "sideways").is_err());
}

#[test]
fn every_algorithm_is_found_by_its_id() {
    assert!(
        Algorithm::all()
            .all(|it| Algorithm::find(it.id()) == Ok(it) && it.to_string() == it.id() && !it.name().is_empty())
    );
}
