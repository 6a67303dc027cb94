//! Tables and examples as students have them, from public questions, homework and course notes.

use serde_json::{Value, json};

use crate::support::{Printed, assert_refused, command, finish, printed, printed_json};

fn check(patterns: &[&str], table: &str, format: &str) -> Printed {
    let patterns = patterns.iter().flat_map(|&pattern| ["-p", pattern]);
    finish(&mut command(["check", "--table", table, "--format", format].into_iter().chain(patterns)))
}

fn checked(pattern: &str, table: &str) -> Value {
    serde_json::from_str(&check(&[pattern], table, "json").out).unwrap()
}

#[track_caller]
fn assert_told(pattern: &str, table: &str, words: &[&str]) {
    let told = check(&[pattern], table, "text").out.replace('\n', " ");
    assert!(words.iter().all(|words| told.contains(words)), "{told}");
}

#[test]
fn a_convention_of_several_changes_is_derived_step_by_step() {
    let stages =
        ["function 0 0 1 1 2 0 with", "-1 -1 0 0 1 1 2 0 without", "entry -1 0 0 1 1 2 1-based", "entry) 0 1 1 2 2 3"];
    let told = Vec::from_iter(check(&["abaabc"], "011223", "text").out.split_whitespace()).join(" ");
    assert!(stages.iter().all(|stage| told.contains(stage)), "{told}");
}

#[test]
fn a_list_without_quotes_is_refused_with_the_way_to_quote_it() {
    for rest in ["0", "-1"] {
        let refused = finish(&mut command(["check", "-p", "ab", "--table", "0", rest]));
        assert_eq!(refused.status, 2);
        assert!(refused.error.contains("in quotes"), "{}", refused.error);
    }
}

#[test]
fn a_switch_that_is_named_in_the_verdict_is_explained() {
    let told = printed(["check", "-p", "aabaa", "-t", "aabaabaaa", "--shifts", "3 3", "-a", "kmp", "--all"]);
    assert!(told.contains("--stop fit") && told.contains("no longer fits"), "{told}");
}

#[test]
fn right_tables_are_called_right() {
    let cases = [
        ("abaabc", "011223", "kmp"),
        ("aaaab", "0，0，0，0，4", "kmp-strong"),
        ("ABCDABD", "next = {-1,0,0,0,0,1,2}", "kmp"),
        ("abcab", "j 0 1 2 3 4\npat a b c a b\nf -1 -1 -1 0 1", "kmp"),
        ("sell", "{s : 0, e : 1, l : 3}", "bm-bad-char"),
        ("GCAGAGAG", "A=1, C=6, G=2, T=8", "horspool"),
        ("BAOBAB", "1 2 6 6 3 6 6", "horspool"),
        ("ab", "1 0\n1 2\n1 0", "kmp-dfa"),
        ("AT-THAT", "1 0 4 2 7", "bm-bad-char"),
        ("abcxxxabc", "14 13 12 11 10 9 11 10 1", "boyer-moore"),
        ("abbabab", "5 5 5 5 2 5 4 1", "boyer-moore"),
        ("bonobobo", "-6 -5 -4 -3 2 -1 2 6", "boyer-moore"),
        ("GCAGAGAG", "1 0 0 2 0 4 0 8", "boyer-moore"),
        ("abracadabra", "0 0 0 0 0 0 0 4 0 0 8", "boyer-moore"),
        ("abracadabra", "11 4 4 4 4 4 4 4 1 1 1", "boyer-moore"),
        ("aabaa", "X 1 0 2 1", "z"),
        ("banana", "5 3 1 0 4 2", "suffix-array"),
        ("banana", "6 5 3 1 0 4 2", "suffix-array"),
        ("banana", "1 3 0 0 2", "suffix-array"),
        ("abcc", "1110 1101 0011", "shift-or"),
        ("he she his hers", "0 0 0 1 2 0 3 0 3", "aho-corasick"),
    ];
    for (patterns, table, id) in cases {
        let printed = check(&Vec::from_iter(patterns.split(' ')), table, "json");
        let verdict: Value = serde_json::from_str(&printed.out).unwrap();
        assert!(
            printed.status == 0 && verdict["algorithms"].as_array().unwrap().contains(&json!(id)),
            "{table}: {verdict}"
        );
    }
    assert_told("a b a b a a", "0 1 1 2 3 4", &["'ababaa'", "✓ Right for kmp"]);
}

#[test]
fn a_wrong_table_is_explained_in_its_own_convention() {
    assert_told(
        "ababaabab",
        "0 1 0 1 0 1 0 1 1",
        &["'nextval'", "1-based", "entry 6 from the left, at j = 6: you have 1, and it should be 4"],
    );
    assert_told("ACTGACTA", "0,1,2,3,4,5,6,7\n-1,0,0,0,0,0,2,3", &["at index 5: you have 0, and it should be 1"]);
    assert_eq!(checked("aaaabb", "0 1 2 3 2 1")["mistake_id"], "if-for-while");
    assert_told("BARBER", "5 3 2 4 6", &["symbol   A  B  E  R other"]);
    let too_far = checked("BARBER", "5 3 2 4 6");
    assert_eq!(too_far["mistake_id"], "shift-one-too-far");
    assert_eq!(too_far["counterexample"], json!({"text": "ABARBER", "expected": [1], "got": []}));
}

#[test]
fn no_slip_is_guessed_when_nothing_is_close() {
    let verdict = checked("abcab", "9 4 7 7 3");
    assert_eq!((&verdict["close"], &verdict["mistake"]), (&json!(false), &Value::Null));
    assert_told("abcab", "9 4 7 7 3", &["Nothing is close", "0 0 0 1 2"]);
}

#[test]
fn a_reading_has_the_switches_under_which_it_holds() {
    assert_eq!(checked("abab", "2 2 2 1")["readings"][0]["switches"], json!({"good-suffix": "weak"}));
    let arguments = "check -a kmp -p ab -t bbb --attempts 0,1 --comparisons 2";
    assert_eq!(printed_json(arguments.split(' '))["readings"][0]["switches"], json!({"stop": "fit"}));
}

#[test]
fn a_table_comes_from_a_file_or_from_standard_input() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let utf16: Vec<u8> = "\u{feff}j\t0\t1\t2\r\nπ\t0\t1\t0\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    std::fs::write(&file, utf16).unwrap();
    assert!(printed(["check", "-p", "aab", "--table-file", file.path().to_str().unwrap()]).contains("✓ Right for kmp"));
    let own = printed(["table", "kmp", "-p", "aab", "--format", "markdown"]);
    assert_eq!(finish(command("check -p aab --table-file -".split(' ')).write_stdin(own)).status, 0);

    std::fs::write(&file, "0 ".repeat(600_000)).unwrap();
    assert_refused(&["check", "-p", "aab", "--table-file", file.path().to_str().unwrap()], &["1 MiB"]);
    assert_refused(&["check", "-p", "aab", "--table", "0 1.5 0"], &["'1.5' is not a whole number"]);
    assert_refused(&["check", "-p", "aab", "--attempts", "0 1"], &["-t"]);
    assert_refused(&["check", "-p", "aab", "--table", "none of it"], &["no numbers"]);
}

#[test]
fn a_books_table_is_printed_as_the_book_has_it() {
    let rows = |arguments: &str| printed_json(arguments.split(' '))["tables"][0]["rows"].take();
    assert_eq!(rows("table kmp -p abaabc --notation yan")[1], json!({"label": "next", "values": [0, 1, 1, 2, 2, 3]}));
    let delta = rows("table kmp-dfa -p aabab --notation clrs");
    assert_eq!((&delta[1]["values"][5], &delta[2]["values"][5]), (&json!(1), &json!(0)));
}

#[test]
fn hashes_and_counts_are_those_of_the_course_notes() {
    let hash = |flags: &str| printed_json(format!("trace rabin-karp {flags}").split(' '))["pattern_hash"].take();
    assert_eq!(hash("-p abc -t abdeabc --radix 26 --values letters1 --modulus none"), 731);
    assert_eq!(hash("-p abc -t abdeabc --radix 31 --values letters1 --powers rising --modulus 1000000009"), 2946);
    assert_eq!(hash("-p cba -t abccba --radix 1 --values letters --modulus none"), 3);
    let both =
        "trace boyer-moore -p GTAGCGGCG -t GTTATAGCTGATCGCGGCGTAGCGGCGAA --all --good-suffix weak --bad-char extended";
    let counts = printed_json(both.split(' '))["counts"].take();
    assert_eq!((&counts["attempts"], &counts["comparisons"]), (&json!(4), &json!(21)));
}

#[test]
fn each_book_has_the_figures_of_its_public_course_notes() {
    let figures = [
        ("clrs", "kmp", "ababbabbabbababbabb", "π", json!([0, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 3, 4, 5, 6, 7, 8])),
        ("yan", "kmp", "abaabcac", "next", json!([0, 1, 1, 2, 2, 3, 1, 2])),
        ("yan", "kmp-strong", "abaabcac", "nextval", json!([0, 1, 0, 2, 1, 3, 0, 2])),
        ("levitin", "boyer-moore", "BAOBAB", "t", json!([1, 2, 3, 6])),
        ("levitin", "boyer-moore", "BAOBAB", "d2", json!([2, 5, 5, 5, 5])),
        ("levitin", "boyer-moore", "DRIDI", "d2", json!([2, 5, 5, 5])),
        ("goodrich", "bm-bad-char", "abacab", "last", json!([4, 5, 3, -1])),
        ("gusfield", "boyer-moore", "abracadabra", "L′", json!([0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 8])),
        ("gusfield", "boyer-moore", "abracadabra", "l′", json!([11, 4, 4, 4, 4, 4, 4, 4, 1, 1, 1])),
        ("lecroq", "boyer-moore", "GCAGAGAG", "bmBc", json!([1, 6, 2, 8])),
        ("lecroq", "boyer-moore", "GCAGAGAG", "suff", json!([1, 0, 0, 2, 0, 4, 0, 8])),
        ("lecroq", "boyer-moore", "GCAGAGAG", "bmGs", json!([7, 7, 7, 2, 7, 4, 7, 1])),
        ("contest", "z", "aaabaab", "z", json!([0, 2, 1, 0, 2, 1, 0])),
    ];
    for (book, id, pattern, label, values) in figures {
        let printed = printed_json(["table", id, "-p", pattern, "--notation", book]);
        let mut rows = printed["tables"].as_array().unwrap().iter().flat_map(|table| table["rows"].as_array().unwrap());
        assert_eq!(rows.find(|row| row["label"] == label).map(|row| &row["values"]), Some(&values), "{book} {label}");
    }
    let levitin = "check -a boyer-moore -p BAOBAB -t BESS_KNEW_ABOUT_BAOBABS --attempts 0,6,11,16 --shifts 6,5,5";
    assert_eq!(printed_json(levitin.split(' '))["correct"], true);
    let goodrich = printed_json("trace bm-bad-char -p abacab -t abacaabadcabacabaabb --notation goodrich".split(' '));
    assert_eq!(goodrich["counts"]["comparisons"], 13);
}

#[test]
fn a_verdict_claims_no_more_than_was_tried() {
    let told = |arguments: &str| finish(&mut command(arguments.split(' '))).out.replace('\n', " ");
    // Rabin-Karp verifies the one match, and so makes 6.
    let count = told("check -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP --comparisons 6");
    assert!(count.contains("None of the algorithms below") && count.contains("hashing"), "{count}");
    let table = told("check -a horspool -p abacabab --table 0,0,1,0,1,2,3,2");
    assert!(table.contains("tables that were tried") && table.contains("right for kmp"), "{table}");
    let positions = told("check -a horspool -p ab -t cccab --attempts 1,3,4");
    assert!(positions.contains("count from 1, or they are those of the pattern's last symbol"), "{positions}");
}

#[test]
fn a_mistake_gives_status_1_even_if_the_reader_has_gone() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = crate::support::saved(&folder, "my.toml", "version = 1");
    // This verdict is longer than any buffer, so the pipe is found closed while it is printed.
    let (pattern, zeros) = ("a".repeat(3_000), "0 ".repeat(3_000));
    let commands: [(&[&str], i32); 5] = [
        (&["check", "-p", "abab", "--table", "0 0 1 2"], 0),
        (&["check", "-p", "abab", "--table", "0 0 1 7"], 1),
        (&["check", "-a", "kmp", "-p", &pattern, "--table", &zeros, "--format", "json"], 1),
        (&["lesson", &lesson, "--check"], 1),
        (&["trace", "naive", "-p", "b", "-t", &pattern], 0),
    ];
    for (arguments, status) in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ended = std::process::Command::new(crate::support::PROGRAM).args(arguments).stdout(writer).output();
        assert_eq!(ended.unwrap().status.code(), Some(status), "{:?}", &arguments[..2]);
    }
}

#[test]
fn the_staircase_that_trace_prints_is_right_for_its_algorithm() {
    let folder = tempfile::tempdir().unwrap();
    for id in ["naive", "kmp", "horspool", "sunday", "boyer-moore", "rabin-karp", "two-way"] {
        for (pattern, text) in [("BARBER", "JIM SAW ME IN A BARBERSHOP"), ("abab", "abaabaabab"), ("011", "0100101")] {
            let printed = finish(&mut command(["trace", id, "-p", pattern, "-t", text])).out;
            let drawn = printed.split("\n\n").find(|part| part.contains("\ntext ")).unwrap();
            let file = crate::support::saved(&folder, "staircase.txt", drawn);
            let checked = finish(&mut command(["check", "-a", id, "-p", pattern, "--trace-file", &file]));
            assert!(checked.out.contains("✓ Right"), "{id}\n{drawn}\n{}", checked.out);
        }
    }
}
