//! Each kind of slip in a table, and what is said of it. The prefix function of `ababaca` is 0 0 1 2 3 0 1.

use super::{Homework, check, homework, told};
use crate::algorithms::catalog::{Algorithm, Books};

#[track_caller]
fn assert_told(pattern: &str, table: &str, said: &[&str], not_said: &[&str]) {
    let told = told(&check(pattern, table));
    assert!(said.iter().all(|words| told.contains(words)), "{told}");
    assert!(!not_said.iter().any(|words| told.contains(words)), "{told}");
}

#[test]
fn a_cell_may_be_blank_only_where_books_leave_it_blank() {
    assert!(check("ababaca", "_ 0 1 2 3 0 1").is_right());
    assert!(check("ababaca", "-1 0 -1 0 -1 3 -1 _").is_right());
    assert!(check("ABABAC", "A 1 1 3 1 5 1\nB _ 2 _ 4 _ 4\nC _ _ _ _ _ 6").is_right());

    assert!(!check("ABABAC", "A 1 _ 3 1 5 1\nB 0 2 0 4 0 4\nC 0 0 0 0 0 6").is_right());
    let said = ["Not right. The nearest is kmp: the prefix function.", "j = 3: you have nothing"];
    assert_told("ababaca", "0 0 1 _ 3 0 1", &said, &[]);
}

#[test]
fn an_entry_that_is_left_out_or_written_twice_is_one_slip() {
    let nearest = "The nearest is kmp: the prefix function.";
    // A table of the wrong length cannot be searched with.
    assert_told("ababaca", "0 0 2 3 0 1", &[nearest, "Yours has 6 entries"], &["a search with your table"]);
    assert_told("ababaca", "0 0 1 2 2 3 0 1", &[nearest, "Yours has 8 entries"], &[]);
}

#[test]
fn a_swap_or_a_change_to_every_entry_is_one_slip() {
    assert_told("ababaca", "0 0 2 1 3 0 1", &["Two entries have changed places"], &["stands for"]);
    assert_told("abc", "1 1 1", &["The nearest is kmp: the prefix function."], &[]);
    // One wrong cell is still the likelier slip: the rightmost occurrences are 1 2 -1, and the prefix function is 0 1 0.
    assert_told("aab", "1 2 1", &["The nearest is bm-bad-char", "at other symbols: you have 1"], &[]);
}

#[test]
fn a_named_algorithm_allows_more_wrong_cells_and_a_rare_layout_fewer() {
    let named = Homework { algorithms: vec![Algorithm::find("kmp").unwrap()], ..homework("ababaca", "0 0 1 2 3 4 4") };
    assert!(told(&named.check(&Books::built_in()).unwrap()).contains("The nearest is kmp"));
    assert_told("accb", "1 0 1 3", &["Nothing is close"], &[]);
}

#[test]
fn when_nothing_is_close_three_different_tables_are_shown() {
    let told = told(&check("ababaca", "2 2 3 4 5 2 3"));
    let (_, shown) = told.split_once("likeliest tables for it:").unwrap();
    let tables = Vec::from_iter(shown.lines().filter_map(|line| Some(line.split_once(':')?.0.trim())));
    assert_eq!(tables.len(), 3, "{told}");
    assert!(!tables.iter().any(|table| table.contains("with")), "each is in its usual layout: {told}");
}

#[test]
fn a_cell_is_named_and_refuted_as_the_student_counts() {
    // The columns have moved, and books number them differently.
    assert_told("ababaca", "-1 0 0 1 3 3 0", &["entry 5: you have 3, and it should be 2"], &[]);
    assert_told("abab", "a -1 0 0 2\nb -1 -1 1 0", &["at 'b', index 3: you have 0"], &[]);
    assert_told("aab", "2 3 2", &["An entry of 2 would mean", "at index 2"], &["stands for"]);
    assert_told("banana", "SA = 6 4 2 1 3 5", &["Here, rows are numbered as"], &[]);
}

#[test]
fn a_safe_table_is_called_slower_only_with_a_text_on_which_it_is() {
    // Counted from 1, the last entry should be 1.
    assert_told("ababaca", "0 1 1 2 3 4 5", &["just the right matches"], &["text ''"]);
}

#[test]
fn a_tables_own_name_settles_a_doubt() {
    assert_told("aaaa", "shift = 1 1 1 1", &["✓ Right"], &["Take care"]);
    assert_told("aab", "next = -1 0 1", &["✓ Right"], &["Take care"]);
}
