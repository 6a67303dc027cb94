//! The further tables that courses set, and the further ways to write them. Each was worked out from its definition.

use super::{homework, told};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::model::input::{Options, Switch};
use crate::study::check::{Claim, Findings, Homework, TableVerdict};

fn by(id: &str, homework: Homework) -> Findings {
    let typed = format!("{homework:?}");
    Homework { algorithms: vec![Algorithm::find(id).unwrap()], ..homework }
        .check(&Books::built_in())
        .unwrap_or_else(|error| panic!("{typed}: {error}"))
}

const EDGES: &str =
    "δ(0,a)=0\nδ(0,b)=1\nδ(1,a)=2\nδ(1,b)=1\nδ(2,a)=3\nδ(2,b)=1\nδ(3,a)=0\nδ(3,b)=4\nδ(4,a)=2\nδ(4,b)=1";
const TRIPLES: &str = "(0, a, 1)\n(0, b, 0)\n(1, a, 1)\n(1, b, 2)\n(2, a, 1)\n(2, b, 0)";
const WORKING: &str = "   S  E  E  S  A  W\nc  0  1  2  3  4  5  right[c]\nA -1 -1 -1 -1  4  4    4\n\
                       E -1  1  2  2  2  2    2\nS  0  0  0  3  3  3    3\nW -1 -1 -1 -1 -1  5    5";

/// The algorithm, the string, a right table, and a part of it with a slip for that part.
const TABLES: [(&str, &str, &str, (&str, &str)); 19] = [
    ("fm-index", "banana", "BWT = annb$aa", ("nnb", "nbb")),
    ("fm-index", "banana$", "bwt a n n b $ a a", ("n n", "n a")),
    ("fm-index", "banana", "BWT: nnbaaa", ("nnb", "nab")),
    ("fm-index", "peppers$", "LF = 7 3 4 0 5 1 2 6", ("5 1", "4 1")),
    ("suffix-array", "banana", "rank = 3 2 5 1 4 0", ("5 1", "5 2")),
    ("suffix-array", "alfalfa$", "ISA = [4, 8, 6, 3, 7, 5, 2, 1]", ("6, 3", "3, 6")),
    ("suffix-array", "abaababb$", "rank2 = 2 4 1 2 4 2 5 3 0", ("1 2", "1 3")),
    ("suffix-array", "tatatatt", "rank4: 4, 1, 4, 1, 5, 2, 6, 3", ("5, 2", "4, 2")),
    ("suffix-array", "bonbon", "SA = 7 4 1 6 3 5 2", ("6 3", "3 6")),
    ("boyer-moore", "cabdabcab", "L' = 0 0 0 0 0 0 3 6 0 8", ("3 6", "3 5")),
    ("boyer-moore", "abaacaba", "l′ 8 3 3 3 3 3 1 1 0", ("3 1 1", "3 3 1")),
    ("z", "bacbaaba", "Z_suffix = 0 2 0 0 2 1 0 8", ("2 1", "2 0")),
    ("kmp", "ababcababa", "π' = 0 0 0 2 0 0 0 0 4", ("2", "1")),
    ("kmp-dfa", "baab", EDGES, ("(2,b)=1", "(2,b)=0")),
    ("kmp-dfa", "ab", TRIPLES, ("(1, a, 1)", "(1, a, 0)")),
    ("horspool", "rarebit", "a(5) b(2) e(3) i(1) r(4) t(7)", ("r(4)", "r(6)")),
    ("bm-bad-char", "kinking", "g (6), i (4), k (3), n (5)", ("i (4)", "i (1)")),
    ("bm-bad-char", "SEESAW", WORKING, ("0  3  3  3", "0  0  3  3")),
    // С and О are Cyrillic.
    ("horspool", "COMPACT", "A=2, С=1, M=4, О=5, P=3, T=7, other=7", ("M=4", "M=3")),
];

#[test]
fn each_is_right_and_a_slip_in_it_is_located() {
    for (id, string, table, (part, slip)) in TABLES {
        let findings = by(id, homework(string, table));
        assert!(findings.is_right(), "{table}\n{}", told(&findings));
        let findings = by(id, homework(string, &table.replacen(part, slip, 1)));
        assert!(matches!(findings.tables[0].verdict, TableVerdict::Wrong { .. }), "{table}\n{}", told(&findings));
    }
}

#[test]
fn the_hash_of_each_window_is_checked_under_the_students_numbers() {
    let mut options = Options::default();
    options.switches.set(Switch::Radix, "10").unwrap();
    options.switches.set(Switch::Modulus, "11").unwrap();
    let hashes = |table: &str| {
        by("rabin-karp", Homework { text: Some("81625947".into()), options: options.clone(), ..homework("47", table) })
    };
    let right = Vec::from_iter([81, 16, 62, 25, 59, 94, 47].map(|window| (window % 11).to_string()));
    assert!(hashes(&format!("hash = {}", right.join(" "))).is_right());
    assert!(told(&hashes("hash = 4 5 7 4 4 6 3")).contains("at position 3: you have 4, and it should be 3"));
}

#[test]
fn a_text_that_was_copied_from_a_sheet_is_taken_as_it_was_meant() {
    // The last pattern is in Cyrillic letters.
    for (pattern, text, attempts) in
        [("TOMATO", "P O T A T O M A T T O M A T O", "0 4 5 9"), ("ТЕХТ", "EXETEXETTEXT", "0 3 5 8")]
    {
        let claim = Claim::read(Some(attempts), None, None).unwrap();
        let homework =
            Homework { patterns: vec![pattern.into()], text: Some(text.into()), claim, ..Homework::default() };
        let findings = by("horspool", homework);
        assert!(findings.is_right() && told(&findings).contains("is taken to be"), "{}", told(&findings));
    }
}
