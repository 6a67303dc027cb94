//! Where a course or a book differs from our usual way, the text says so.

use serde_json::json;

use crate::support::{printed, printed_json};

fn told(arguments: &str) -> String {
    Vec::from_iter(printed(arguments.split(' ')).split_whitespace()).join(" ")
}

#[test]
fn a_courses_own_table_is_shown_beside_the_one_that_was_named() {
    let comp2230 = told("table kmp -p PAPPAR --notation comp2230");
    assert!(comp2230.contains("kmp-shift") && comp2230.contains("1 1 2 2 3 3 6"), "{comp2230}");
    assert!(told("table kmp -p ABABAC --notation algs4").contains("A 1 1 3 1 5 1"));
    assert!(told("table kmp -p ABC --notation cos423").contains("kmp-fsa"));
    assert!(told("trace boyer-moore --notation algs4").contains("bm-bad-char"));
    let tables = printed_json("table kmp -p PAPPAR --notation comp2230".split(' '))["tables"].take();
    assert_eq!((tables.as_array().unwrap().len(), &tables[0]["rows"][1]["values"]), (1, &json!([0, 0, 1, 1, 2, 0])));
}

#[test]
fn a_courses_own_switches_are_named_with_their_flag() {
    let on_bits = "trace rabin-karp -p 01 -t 0011 --notation comp2230";
    assert!(told(on_bits).contains("add --radix 2") && !told(&format!("{on_bits} --radix 2")).contains("add --radix"));
    assert!(told("trace horspool --notation lecroq").contains("add --order last-first"));
    assert!(told("table horspool --notation lecroq").contains("with --order last-first"));
}

#[test]
fn gusfield_calls_the_patterns_length_n() {
    assert!(told("table z --notation gusfield").contains("Cost of preparing: 2n. Typical search: about m."));
    let page = told("trace z -p aab -t aaaab --notation gusfield --format html");
    assert!(page.contains("n = 3") && page.contains("m = 5"));
}

#[test]
fn a_tries_words_may_be_a_list_and_no_pattern_is_made_up() {
    let words = |text: &str| printed_json(["table", "trie", "-t", text])["words"].take();
    assert_eq!([words("to,tea,ten"), words("to, tea, ten\n"), words("so to,tea")], [3, 3, 2]);
    let listed = told("table trie -t sea,seat");
    assert!(!listed.contains("Pattern '") && !listed.contains("completions"), "{listed}");
    assert_eq!(printed_json(["trace", "trie", "-p", "to,", "-t", "to, tea"])["matches"], json!([0]));
}

#[test]
fn a_search_for_several_patterns_says_that_it_stops_at_the_first() {
    let first = "trace aho-corasick -p he -p she -p hers -t ushers";
    assert!(told(first).contains("with --all") && !told(&format!("{first} --all")).contains("stops there"));
}

#[test]
fn latex_has_no_mark_of_ours_as_a_code_point() {
    for step in 0..8 {
        let page = printed([
            "trace",
            "fm-index",
            "-t",
            "banana",
            "-p",
            "ana",
            "--at",
            &format!("step {step}"),
            "--format",
            "latex",
        ]);
        assert!(!page.split("begin{document}").nth(1).unwrap().contains("\\sym{"), "step {step}");
    }
}

#[test]
fn whole_problems_can_be_in_a_books_notation() {
    // 'ERS' is at position 6 of 'RERERRERSR', counted from 0.
    let sheet = told("worksheet --problems -a naive --count 1 --seed 7 --notation clrs --answers");
    assert!(sheet.contains("count from 1") && sheet.contains("(b) matches 7"), "{sheet}");
    for book in ["clrs", "yan", "levitin", "goodrich", "gusfield", "lecroq", "contest"] {
        let named = "naive,kmp,kmp-strong,kmp-dfa,horspool,bm-bad-char,boyer-moore,z,suffix-array";
        assert!(told(&format!("worksheet --problems -a {named} --notation {book} --answers")).contains("Problem 9"));
    }
}
