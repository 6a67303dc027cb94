//! Traces and counts, from the textbooks' examples.

use super::told;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::study::check::{Claim, Homework};

const BARBER: (&str, &str) = ("BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP");

fn traced((pattern, text): (&str, &str), attempts: Option<&str>, shifts: Option<&str>, count: Option<u64>) -> Homework {
    let claim = Claim::read(attempts, shifts, count).unwrap();
    Homework { patterns: vec![pattern.into()], text: Some(text.into()), claim, ..Homework::default() }
}

fn by(id: &str, homework: Homework) -> Homework {
    Homework { algorithms: vec![Algorithm::find(id).unwrap()], ..homework }
}

#[track_caller]
fn assert_told(homework: Homework, words: &[&str]) {
    let told = told(&homework.check(&Books::built_in()).unwrap());
    assert!(words.iter().all(|words| told.contains(words)), "{told}");
}

#[test]
fn a_right_trace_is_named_however_its_positions_are_counted() {
    assert_told(traced(BARBER, Some("0 4 5 11 13 16"), None, Some(12)), &["✓ Right for horspool"]);
    assert_told(traced(BARBER, Some("1 → 5 → 6 → 12 → 14 → 17"), None, None), &["horspool", "count from 1"]);
    assert_told(traced(BARBER, Some("5, 9, 10, 16, 18, 21"), None, None), &["horspool", "last symbol"]);
    assert_told(traced(BARBER, None, Some("4 1 6 2 3"), None), &["✓ Right for horspool"]);
    assert_told(traced(BARBER, None, Some("4 1 6 2 3 3"), None), &["horspool --all"]);
    assert_told(traced(BARBER, Some("0 4 5 11 13 16 19 25"), None, None), &["horspool --all"]);
}

#[test]
fn a_count_is_named_with_the_switches_that_give_it() {
    let gusfield = ("GTAGCGGCG", "GTTATAGCTGATCGCGGCGTAGCGGCGAA");
    assert_told(by("boyer-moore", traced(gusfield, None, None, Some(21))), &["✓ Right for boyer-moore"]);
    // 'aab' in 'aaab': a a ✗, then a b. The loop with a while and an if tests the second a, the a and the b twice.
    assert_told(by("kmp", traced(("aab", "aaab"), None, None, Some(8))), &["✓", "twice"]);
    assert_told(by("kmp", traced(("ab", "bbb"), None, None, Some(2))), &["✓ Right for kmp --stop fit"]);
}

#[test]
fn a_wrong_trace_is_told_where_it_parts_and_why() {
    let words = [
        "nearest is horspool",
        "attempt 6: yours is at 17, and it should be at 16",
        "would skip the match at 16",
        "mismatched symbol",
    ];
    assert_told(traced(BARBER, Some("0 4 5 11 13 17"), None, None), &words);
    assert_told(traced(BARBER, None, Some("4 1 6"), None), &["ends too early: the shift after attempt 4 is 2"]);
    assert_told(traced(BARBER, Some("0 9 3"), None, None), &["Nothing is close"]);
    assert_told(by("kmp", traced(BARBER, Some("0 4 5 11 13 16"), None, None)), &["✗", "It is right for horspool"]);
}

#[test]
fn a_wrong_count_is_shown_attempt_by_attempt() {
    let words = ["The attempts are right", "makes 12 comparisons", "left out the mismatches", "(12 so far)"];
    assert_told(by("horspool", traced(BARBER, Some("0 4 5 11 13 16"), None, Some(7))), &words);
    assert_told(
        traced(BARBER, None, None, Some(999)),
        &["None of the algorithms below makes", "first match", "sunday"],
    );
}

#[test]
fn a_trace_that_follows_from_a_wrong_table_is_told_so() {
    let homework = Homework { table: Some("4 5 1 3 6".into()), ..traced(BARBER, Some("0 4 5 11 16"), None, None) };
    assert_told(homework, &["leftmost", "follow correctly from your own table"]);
}

#[test]
fn shifts_that_follow_from_a_wrong_table_are_said_to() {
    // With 5 for 'B', the attempt at 11 leads straight to the match.
    let homework = Homework { table: Some("A 4 B 5 E 1 R 3".into()), ..traced(BARBER, None, Some("4 1 6 5"), None) };
    assert_told(by("horspool", homework), &["from your own table"]);
}
