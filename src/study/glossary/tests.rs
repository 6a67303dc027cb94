//! Everything that the glossary points to exists, and everything in a listing has a meaning.

use std::collections::BTreeSet;

use super::*;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::algorithms::conformance::for_each_run;
use crate::model::card::DisplayOptions;
use crate::runs::run::{Position, Run};
use crate::study::course::Library;

/// The words of the pseudocode itself.
const KEYWORDS: &str = "for to each in every symbol while if else and not return report break continue mod OR bit of \
                        all ones no more matches found start again with a new";

#[test]
fn each_term_has_its_own_words_and_a_lesson_that_exists() {
    let lessons: Vec<String> = Library::built_in().lessons().into_iter().map(|lesson| lesson.id).collect();
    let mut words = BTreeSet::new();
    for term in Term::all() {
        assert!(lessons.contains(&term.lesson), "{}", term.term);
        assert!(term.definition.ends_with('.') && term.example.ends_with('.'), "{}", term.term);
        for word in BTreeSet::from_iter(term.words().map(spaced)) {
            assert!(words.insert(word), "{} shares a word with another term", term.term);
        }
    }
    for meaning in GLOSSARY.variables.iter().chain(&GLOSSARY.names) {
        assert_eq!(Term::find(&meaning.term).unwrap().term, meaning.term);
        assert!(meaning.algorithms.iter().all(|id| Algorithm::find(id).is_ok()));
    }
}

#[test]
fn terms_are_found_as_whole_words_and_across_lines() {
    let used = |text| Vec::from_iter(Term::used_in(text).into_iter().map(|it| it.term.as_str()));
    assert_eq!(used("Its failure\n  link, and two Borders ✗"), ["failure link", "border", "mismatch"]);
    assert_eq!(used("borderline"), [""; 0]);
    assert!(Term::find("boarder").unwrap_err().to_string().contains("did you mean 'border'"));
}

#[test]
fn every_variable_and_every_name_in_a_listing_has_a_meaning() {
    for_each_run(12, |run, _| {
        for notation in run.card().notations() {
            let book = Books::built_in().find_if_named(notation.course.as_deref()).unwrap();
            let run =
                Run::finished(run.algorithm, run.query.clone(), &DisplayOptions { book, one_based: false }).unwrap();
            for (letter, quantity) in notation.variables() {
                let is_explained =
                    GLOSSARY.variables.iter().any(|it| it.known_as.iter().any(|known| known == quantity));
                assert!(is_explained, "{}: {letter}", run.algorithm);
            }
            // The other listings are partly in English.
            if !run.card().is_scanning() {
                continue;
            }
            for position in run.building().take(1).chain([Position::Search(0)]) {
                let names = names_at(&run, position);
                for line in run.listing(position) {
                    let code = line.code.replace("good-suffix", "");
                    let words = code.split(|letter: char| !letter.is_alphanumeric() && letter != '\'');
                    for word in words.filter(|word| word.starts_with(char::is_alphabetic)) {
                        let is_known =
                            KEYWORDS.split(' ').any(|it| it == word) || names.iter().any(|it| it.name == word);
                        assert!(is_known, "{} does not explain '{word}' in '{}'", run.algorithm, line.code);
                    }
                }
            }
        }
    });
}

#[test]
fn the_terms_count_as_the_notation_in_view_does() {
    let from_one = Lettering { first_position: 1, first_index: 1, swaps_lengths: false };
    let example = |term: &str, lettering| Term::find(term).unwrap().example(lettering);
    assert_eq!(example("position", Lettering::default()), "In the text 'sea', 'a' is at position 2.");
    assert_eq!(example("position", from_one), "In the text 'sea', 'a' is at position 3.");
    assert_eq!(example("index", from_one), "In the pattern 'sea', 's' is at index 1.");
    assert!(Term::all().iter().all(|term| !(term.definition(from_one) + &term.example(from_one)).contains('{')));
}
