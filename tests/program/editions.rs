//! Which edition a command uses, and what edition 3 does better.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{command, finish, printed_json};

fn json(arguments: &str) -> Value {
    printed_json(arguments.split(' '))
}

fn each(list: &Value, field: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap().to_owned()).collect()
}

#[test]
fn a_seed_alone_keeps_its_edition_and_without_one_the_newest_is_used() {
    for (name, of_seed_alone) in [("worksheet", 1), ("worksheet --problems", 2), ("solve kmp", 2)] {
        assert_eq!(json(&format!("{name} --seed 4"))["edition"], of_seed_alone, "{name}");
        assert_eq!(json(&format!("{name} --seed 4 --edition 3"))["edition"], 3, "{name}");
        assert_eq!(json(name)["edition"], 3, "{name}");
    }
    let left = |flags: &str| finish(command(format!("exam --plain --new{flags}").split(' ')).write_stdin("")).out;
    assert!(left(" --seed 4").contains("--edition 2") && left("").contains("--edition 3"));
}

#[test]
fn edition_3_leaves_out_no_algorithm_that_is_named() {
    for (seed, input) in (1..=6).flat_map(|seed| [(seed, ""), (seed, " -p 1213")]) {
        let sheet =
            json(&format!("worksheet -a kmp,horspool,z,suffix-tree --count 4 --seed {seed} --edition 3{input}"));
        assert_eq!(BTreeSet::from_iter(each(&sheet["questions"], "algorithm")).len(), 4, "{seed}{input}");
    }
    let six = "worksheet --problems -a kmp,horspool,z,trie,naive,sunday";
    assert_eq!(BTreeSet::from_iter(each(&json(six)["problems"], "algorithm")).len(), 6);

    let warning = |arguments: &str| finish(&mut command(arguments.split(' '))).error;
    assert!(warning(&format!("{six} --count 2")).contains("some are left out"));
    assert!(warning("worksheet -a kmp,trie --kind next-shift").contains("no next-shift questions on trie"));
}

#[test]
fn edition_3_asks_the_algorithm_that_the_course_means_by_a_name() {
    let courses = [
        ("comp2230", "kmp", "kmp-shift"),
        ("algs4", "kmp", "kmp-dfa"),
        ("algs4", "boyer-moore", "bm-bad-char"),
        ("inf4130", "kmp", "kmp-next"),
        ("cos423", "kmp", "kmp-fsa"),
        ("basics", "kmp", "kmp"),
    ];
    for (course, named, taught) in courses {
        let flags = format!("--course {course} -a {named} --count 1");
        assert_eq!(each(&json(&format!("worksheet {flags}"))["questions"], "algorithm"), [taught]);
        assert_eq!(each(&json(&format!("worksheet --problems {flags}"))["problems"], "algorithm"), [taught]);
    }
}

#[test]
fn edition_3_asks_for_no_shift_that_takes_no_thought_and_no_shift_tells_the_next_hash() {
    let asks_a_shift =
        |id| each(&json(&format!("solve {id} --seed 1 --edition 3"))["steps"], "kind").contains(&"next-shift".into());
    assert!(!["rabin-karp", "rabin-karp-2d", "parity", "naive", "z", "kmp-dfa"].into_iter().any(asks_a_shift));
    assert!(["kmp", "horspool", "two-way"].into_iter().all(asks_a_shift));

    for id in ["rabin-karp", "rabin-karp-2d", "parity"] {
        let steps = json(&format!("solve {id} --seed 1 --part search"))["steps"].take();
        let shifts = Vec::from_iter(steps.as_array().unwrap().iter().filter(|step| step["kind"] == "next-shift"));
        assert!(!shifts.is_empty() && shifts.iter().all(|step| !step["reason"].as_str().unwrap().contains("mod")));
    }
}
