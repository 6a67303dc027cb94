//! The search with errors, and wildcards.

use serde_json::json;

use crate::support::{assert_refused, command, finish, printed, printed_json, saved};

#[test]
fn a_match_is_its_end_and_its_errors() {
    let run = printed_json("trace sellers -p survey -t surgery --errors 2 --all".split(' '));
    assert_eq!(run["matches"], json!([[4, 2], [5, 2], [6, 2]]));
    assert_eq!(run["tables"][0]["rows"][7]["values"], json!([6, 5, 4, 3, 3, 2, 2, 2]));
}

#[test]
fn neither_an_error_nor_a_wildcard_reaches_across_two_records() {
    let folder = tempfile::tempdir().unwrap();
    let file = saved(&folder, "two.fa", ">one\nTTAC\n>two\nGTTT\n");
    let searches = ["sellers -p ACGT", "naive -p ACnGT --wildcard n", "shift-or -p ACnGT --wildcard n"];
    for search in searches {
        let arguments = ["trace", "--all", "-f", &file].into_iter().chain(search.split(' '));
        assert_eq!(printed_json(arguments)["matches"], json!([]), "{search}");
    }
}

#[test]
fn a_race_leaves_out_those_that_take_no_wildcard() {
    let race = printed_json("compare -a naive,kmp -p a? -t ab --wildcard ?".split(' '));
    assert_eq!(race["left_out"][0]["algorithm"], "kmp");
    assert_refused(&["trace", "horspool", "--wildcard", "?"], &["could skip a match", "naive, shift-or or sellers"]);
    assert!(printed("trace naive -p a* -t ab --wildcard *".split(' ')).contains("--wildcard \"*\""));
}

#[test]
fn a_table_of_distances_is_checked_in_each_layout() {
    let status =
        |table| finish(&mut command(["check", "-a", "sellers", "-p", "ab", "-t", "cab", "--table", table])).status;
    let right = ["  c a b\n  0 0 0 0\na 1 1 0 1\nb 2 2 1 0", "[[1, 0, 1], [2, 1, 0]]", "1 2\n0 1\n1 0", "2 2 1 0"];
    assert_eq!(right.map(status), [0; 4]);
    assert_eq!(["2 1 0\n1 0 1", "0 1 2 3\n1 1 0 1\n2 2 1 0", "2 1 1", "1 0"].map(status), [1, 1, 1, 2]);
}
