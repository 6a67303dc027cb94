//! Staircases as students draw them.

use super::told;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::error::Result;
use crate::study::check::{Findings, Homework};

/// Horspool has 'tent' at 0, 2, 6 and 8 here: the windows end in e, o, e and t, and the shifts for e and o are 2 and 4.
const TENTS: (&str, &str) = ("tent", "attendtotents");

fn drawn(id: &str, given: Option<(&str, &str)>, staircase: &str) -> Result<Findings> {
    Homework {
        patterns: given.iter().map(|(pattern, _)| pattern.to_string()).collect(),
        text: given.map(|(_, text)| text.into()),
        staircase: Some(staircase.into()),
        algorithms: vec![Algorithm::find(id).unwrap()],
        ..Homework::default()
    }
    .check(&Books::built_in())
}

#[track_caller]
fn assert_right(id: &str, given: Option<(&str, &str)>, staircase: &str) {
    let findings = drawn(id, given, staircase).unwrap_or_else(|error| panic!("{staircase}\n{error}"));
    assert!(findings.is_right(), "{staircase}\n{}", told(&findings));
}

#[test]
fn a_staircase_is_read_in_each_way_that_it_is_drawn() {
    for staircase in [
        "attendtotents\ntent\n  tent\n      tent\n        tent",
        "\u{feff}attendtotents\r\ntent\r\n  tent\r\n\r\n      tent\r\n        tent\r\n",
        "```\n0123456789012\nattendtotents\ntent\n..tent\n......tent\n........tent\n```",
        "T: attendtotents\nP: tent   shift 2\nP:   tent  shift 4\nP:       tent\nP:         tent match!",
        "a t t e n d t o t e n t s\nt e n t\n    t e n t\n            t e n t\n                t e n t match",
        "a t t e n d t o t e n t s\ntent\n    tent\n            tent\n                tent",
        "attendtotents\n   x\ntent\nattendtotents\n  tent\nshift by 4\n      tent\n        ||||\n        tent",
        "T,a,t,t,e,n,d,t,o,t,e,n,t,s\nP,t,e,n,t\nP,,,t,e,n,t\nP,,,,,,,t,e,n,t\nP,,,,,,,,,t,e,n,t",
        "a\tt\tt\te\tn\td\tt\to\tt\te\tn\tt\ts\nt\te\tn\tt\n\t\tt\te\tn\tt\n\t\t\t\t\t\tt\te\tn\tt\n\t\t\t\t\t\t\t\tt\te\tn\tt",
        "|a|t|t|e|n|d|t|o|t|e|n|t|s|\n|-|-|\n|t|e|n|t|\n| | |t|e|n|t|\n|||||||t|e|n|t|\n|||||||||t|e|n|t|",
        "Sheet 3,,\n\"a\",\"t\",\"t\",e,n,d,t,o,t,e,n,t,s\nt,e,n,t\n,,t,e,n,t\n,,,,,,t,e,n,t\n,,,,,,,,t,e,n,t",
        // Steps side by side.
        "attendtotents\ntent  tent\n  tent  tent",
        "a t t e n d t o t e n t s\nt e n t     t e n t\n    t e n t     t e n t",
        // Only what was compared.
        "attendtotents\n   t\n     t\n         t\n        tent",
    ] {
        assert_right("horspool", Some(TENTS), staircase);
        assert_right("horspool", None, staircase);
    }
    assert_right("horspool", Some(TENTS), "tent\n  tent\n      tent\n        tent");
    assert_right("naive", None, "文字文列\n文列\n  文列\n    文列");
    assert_right("naive", None, "0 1 1 0\n1 0\n  1 0\n    1 0");
    assert_right("horspool", Some(("a b", "ab a b")), "ab a b\na b\n a b\n   a b");
}

#[test]
fn a_step_that_shows_a_part_is_right_only_where_that_part_is_compared() {
    // After 'aba' has matched at 0, KMP has the pattern at 2 and goes on at position 3. Then it starts afresh at 3.
    assert_right("kmp", Some(("abab", "abaabab")), "abaabab\nabab\n   b\n   abab");
    let skips_a_step = drawn("kmp", Some(("abab", "abaabab")), "abaabab\nabab\n   abab").unwrap();
    assert!(told(&skips_a_step).contains("attempt 2: yours is at 3, and it should be at 2"));
    // Horspool compares the last t first, so a t under position 0 is not its first attempt.
    assert!(
        !drawn("horspool", Some(TENTS), "attendtotents\n    t\n     t\n         t\n        tent").unwrap().is_right()
    );
}

#[test]
fn a_step_in_the_wrong_place_is_located_and_a_staircase_has_no_other_origin() {
    let findings = drawn("horspool", None, "attendtotents\ntent\n tent\n      tent\n        tent").unwrap();
    let told = told(&findings);
    assert!(told.contains("attempt 2: yours is at 1, and it should be at 2"));
    let start = |label: &str| told.lines().find(|line| line.starts_with(label)).unwrap().find("t  e  n  t").unwrap();
    assert_eq!([start("yours"), start("right")], [3, 6].map(|columns| start("attempt 1") + columns), "{told}");
    assert!(!drawn("horspool", None, "attendtotents\n tent\n   tent\n       tent\n         tent").unwrap().is_right());
}

#[test]
fn a_staircase_that_is_pasted_as_the_table_is_still_one() {
    let table = Some("attendtotents\ntent\n  tent\n      tent\n        tent".into());
    let findings = Homework { table, ..Homework::default() }.check(&Books::built_in()).unwrap();
    assert!(findings.algorithms().iter().any(|it| it.id() == "horspool"));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    for (given, staircase, cause) in [
        (Some(TENTS), "attendtotents\ntent\n  tnet", "line 3 of the staircase shows 'tnet'"),
        (Some(TENTS), "attendtotent\ntent", "line 1 of the staircase shows 'attendtotent'"),
        (None, "a t t e n d\nt e n t\n   t e n t", "line 3 of the staircase starts between"),
        (None, "attendtotents\n   t\n    nt", "do not show which pattern"),
        (None, "attendtotents", "no steps"),
        (None, &"ab\n".repeat(501), "limit of 500 lines"),
    ] {
        let error = drawn("horspool", given, staircase).err().unwrap_or_else(|| panic!("{staircase} is refused"));
        assert!(error.cause().contains(cause), "{staircase}\n{error}");
    }
}
