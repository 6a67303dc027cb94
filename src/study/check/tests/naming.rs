//! What a label and a notation say of a table, and what no book prints.

use super::{check, homework, told};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::study::check::{Findings, Homework, TableVerdict};

fn in_notation(notation: &str, named: &str, pattern: &str, table: &str) -> Findings {
    let (notation, algorithms) = (Books::built_in().find(notation).ok(), Algorithm::find_all(named).unwrap());
    Homework { book: notation, algorithms, ..homework(pattern, table) }.check(&Books::built_in()).unwrap()
}

#[test]
fn a_label_binds_in_every_form() {
    // The first is the prefix function of 'ababaca', and the second Yan's next.
    for (entries, is_right) in [("0, 0, 1, 2, 3, 0, 1", true), ("0, 1, 1, 2, 3, 4, 1", false)] {
        let by_index = Vec::from_iter(entries.split(", ").enumerate().map(|(j, entry)| format!("lps[{j}] = {entry}")));
        let forms = [
            format!("pi=[{entries}]"),
            format!("π: {entries}"),
            format!("int[] lpsArray = {{{entries}}};"),
            format!("Prefix function: {entries}"),
            format!("q, 1, 2, 3, 4, 5, 6, 7\nπ[q], {entries}"),
            format!("| LPS | {} |", entries.replace(',', " |")),
            format!(
                "j,lps\n{}",
                Vec::from_iter(entries.split(", ").enumerate().map(|(j, entry)| format!("{j},{entry}"))).join("\n")
            ),
            by_index.join("\n"),
        ];
        for typed in forms {
            let findings = check("ababaca", &typed);
            assert_eq!(findings.is_right(), is_right, "{typed}");
            assert_eq!(
                told(&findings).contains("another table: the prefix function, with a leading -1"),
                !is_right,
                "{typed}"
            );
        }
    }
    assert!(
        ["next", "f", "fail", "table"].iter().all(|it| check("ababaca", &format!("{it} = 0 1 1 2 3 4 1")).is_right())
    );
    assert!(!check("abab", "z = 0 0 1 2").is_right() && !check("banana", "lcp = 5 3 1 0 4 2").is_right());
}

#[test]
fn a_change_that_no_book_makes_is_a_slip_and_is_named() {
    let cases = [
        ("pi=[1,1,2,3,4,1,2]", "Each entry is 1 too large."),
        ("1 1 2 3 4 1 2", "Each entry is 1 too large."),
        ("1 0 3 2 1 0 0", "in reverse order"),
        ("-1 0 1 2 3 0 1", "you have -1, and it should be 0"),
    ];
    for (table, words) in cases {
        let findings = check("ababaca", table);
        assert!(!findings.is_right() && told(&findings).contains(words), "{}", told(&findings));
    }
}

#[test]
fn a_row_of_zeros_is_right_only_as_a_usual_table_or_by_name() {
    assert!(!check("aabab", "0 0 0 0 0").is_right() && !check("aaab", "0 0 0 0").is_right());
    assert!(check("aaab", "L' = 0 0 0 0").is_right() && check("abcd", "0 0 0 0").is_right());
}

#[test]
fn there_is_one_verdict_and_a_usual_table_gets_no_warning() {
    let named = Homework { algorithms: Algorithm::find_all("horspool").unwrap(), ..homework("aabb", "a=2, b=3") };
    assert!(!told(&named.check(&Books::built_in()).unwrap()).contains('✓'));
    let warned = told(&check("BARBER", "4 2 1 0 6"));
    assert!(warned.contains("Take care") && !warned.contains("wrong") && !warned.contains('✗'), "{warned}");
    for (pattern, table) in [("ABCD", "-1 0 0 0"), ("abab", "0 0 2 0")] {
        assert!(matches!(check(pattern, table).tables[0].verdict, TableVerdict::Right { doubt: None, .. }), "{table}");
    }
}

#[test]
fn a_notation_takes_only_its_own_layout() {
    let layouts = [
        ("clrs", "0 0 1 1 2 0"),
        ("yan", "0 1 1 2 2 3"),
        ("lecroq", "-1 0 0 1 1 2 0"),
        ("inf4130", "0 0 0 1 1 2"),
        ("comp2230", "1 1 2 2 3 3 6"),
    ];
    for ((notation, _), named) in layouts.into_iter().flat_map(|layout| [(layout, "kmp"), (layout, "")]) {
        for (of, table) in layouts {
            assert_eq!(
                in_notation(notation, named, "abaabc", table).is_right(),
                of == notation,
                "{table} in {notation}"
            );
        }
    }
    assert!(told(&in_notation("clrs", "kmp", "abaabc", "0 1 1 2 2 3")).contains("those of another table"));
    assert!(in_notation("levitin", "boyer-moore", "BAOBAB", "A=1, B=2, O=3, other=6").is_right());
    assert!(in_notation("levitin", "boyer-moore", "BAOBAB", "2 5 5 5 5").is_right());
    assert!(in_notation("contest", "suffix-array", "cocoon$", "6 0 2 5 1 4 3").is_right());
}
