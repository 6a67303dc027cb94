//! The parsers of what users write, on damaged forms of valid input. None may panic, and an error names its cause.

use super::how_many;
use crate::algorithms::catalog::Books;
use crate::algorithms::conformance::run;
use crate::base::host::fake::FakeHost;
use crate::base::random::Random;
use crate::export::{self, Sheet};
use crate::model::text::{Decoding, Fasta, Source, Text};
use crate::study::check::{Homework, report};
use crate::study::lesson::Lesson;
use crate::study::repertoire::Repertoire;

const PIECES: [&str; 40] = [
    "",
    " ",
    "\n",
    "\r",
    "\t",
    "\0",
    ",",
    ";",
    ":",
    "=",
    "->",
    "|",
    "&",
    "\\",
    "\\\\",
    "\\begin{",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "'",
    "\"",
    "-",
    "0",
    "1",
    "0b",
    "-1",
    "9223372036854775807",
    "-9223372036854775808",
    "18446744073709551616",
    "é",
    "語",
    "\u{301}",
    "\u{feff}",
    "，",
    ">",
    "//",
    "x",
];

fn damaged(seeds: &[&str], random: &mut Random) -> String {
    let mut letters = Vec::from_iter(random.pick(seeds).chars());
    for _ in 0..random.within(1..=4) {
        let start = random.below(letters.len() + 1);
        let end = letters.len().min(start + random.below(4));
        let other = Vec::from_iter(random.pick(seeds).chars());
        let new = match random.below(3) {
            0 => other[random.below(other.len())..].iter().take(random.below(12)).copied().collect(),
            _ => Vec::from_iter(random.pick(&PIECES).chars()),
        };
        letters.splice(start..end, new);
    }
    letters.into_iter().collect()
}

fn fuzz(usual: usize, seeds: &[&str], parse: impl Fn(&str) + std::panic::RefUnwindSafe) {
    let times = how_many(usual, usual);
    let mut random = Random::new(1, 0);
    for input in (0..times).map(|_| damaged(seeds, &mut random)) {
        assert!(std::panic::catch_unwind(|| parse(&input)).is_ok(), "on {input:?}");
    }
}

fn check(homework: Homework) {
    match homework.check(&Books::built_in()) {
        Ok(findings) => {
            report::write(&findings, &mut Sheet::new(80)).unwrap();
            export::json::check(&findings, &mut Vec::new()).unwrap();
            findings.run().unwrap();
        }
        Err(error) => assert!(!error.cause().is_empty()),
    }
}

#[test]
fn tables() {
    let seeds = [
        "int next[5] = {-1, 0, 0, 1, 2};",
        "| j | 0 | 1 | 2 | 3 | 4 |\n|---|---|\n| P | a | b | a | b | c |\n| f | - | 0 | 1 | 2 | 0 |",
        "\\begin{tabular}{c|c}a & b & c \\\\ \\hline 2 & 1 & 5\\end{tabular}",
        "{'a': 2, 'b': 1, 'c': 5}",
        "a: 1 1 3 1 3\nb: 0 2 0 4 0\nc: 0 0 0 0 5",
        "{0: {'a': 1, 'b': 0}, 1: {'a': 1, 'b': 2}}",
        "11010 10101 01111",
        "next 01123\nnextval 01013",
        "5 5 5 5 1",
        "0 2 1 3 4",
        "BWT = c$baab",
        "rank2 = 0 1 0 2 3",
        "a(2) b(1) c(5)",
        "(0, a, 1)\n(1, b, 2)\n(2, a, 3)\n(3, b, 4)\n(4, c, 5)",
    ];
    fuzz(1_500, &seeds, |table| {
        check(Homework { patterns: vec!["ababc".into()], table: Some(table.into()), ..Homework::default() })
    });
}

#[test]
fn staircases() {
    let seeds = [
        "T: abaabab\nP: abab shift 2\n     ab\n      abab",
        "0 1 2 3 4\na b ␣ a b\na b✗\n  · b✗\n      a b match",
        "a,b,a,a,b\na,a\n,a,a\n,,a,a",
    ];
    fuzz(500, &seeds, |staircase| {
        let alone = Homework { staircase: Some(staircase.into()), ..Homework::default() };
        check(Homework { patterns: vec!["abab".into()], text: Some("abaabab".into()), ..alone.clone() });
        check(alone);
    });
}

#[test]
fn lessons() {
    let guide = include_str!("../../../docs/lessons.md").replace('\r', "");
    let example = guide.split("```toml\n").nth(1).and_then(|rest| rest.split("```").next()).unwrap();
    let asking = "version = 1\ntitle = 'T'\n[[page]]\nalgorithm = 'kmp'\ninput = { pattern = 'aab', text = 'a', repeat = 9, from = 1 }\n\
                  ask = 'table-cell'\nrow = 'prefix'\ncolumn = '1'\nsay = '{prefix[1]}'\n[[page]]\nsolve = 'all'\nsay = '{m}'";
    fuzz(1_500, &[example, asking], |written| {
        if let Err(faults) = Lesson::parse("id", "my.toml", written, &Repertoire::of(Books::built_in())) {
            assert!(faults.iter().all(|fault| fault.cause().starts_with("my.toml")) && !faults.is_empty());
        }
    });
}

#[test]
fn moments() {
    let seeds = [
        "attempt 2 comparison 1",
        "attempt 1 shift",
        "build set 2",
        "build step 3 part 1",
        "spurious 1",
        "match 1",
        "step 7",
        "end",
    ];
    fuzz(600, &seeds, |name| {
        for run in ["boyer-moore", "ukkonen", "parity"].map(|id| run(id, "abab", "aababab")) {
            match run.find(name) {
                Ok(position) => assert!(!run.scene(position).why.is_empty()),
                Err(error) => assert!(!error.cause().is_empty()),
            }
        }
    });
}

#[test]
fn sequence_files() {
    let seeds = [
        ">one\nACGT\nacgt\n>two words\r\nNN-A*\r\n",
        ";note\n>only\nMKV\n\n",
        ">\n>\nA",
        ">n\n1 acgt 4\n",
        "@r\nAC\nGT\n+\n@I\nII\n@s\nA\n+\nI",
    ];
    fuzz(1_500, &seeds, |written| {
        for fasta in [Fasta::Auto, Fasta::Yes] {
            let host = FakeHost::with_file("reads", written);
            if let Ok(text) =
                Text::load(&host, &Source::File("reads".into()), Decoding::text(None, fasta).unwrap(), 1 << 20)
            {
                assert!(text.origin().sequences.is_none() || !text.spelled().contains('\n'));
            }
        }
    });
}
