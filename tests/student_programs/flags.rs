//! What is guessed, what overrides it, and what is refused.

use libtest_mimic::Trial;
use serde_json::json;

use crate::effort::how_many;
use crate::support::{assert_refused, command, finish};
use crate::{PYTHON, Saved, assert_says, here, verdict, with};

pub fn trials() -> Vec<Trial> {
    with![PYTHON =>
        the_json_has_the_smallest_case_and_the_mistake,
        a_right_table_is_told_apart_from_a_wrong_search,
        the_words_tell_what_was_returned_and_which_lines_repeat,
        a_wrong_search_for_the_first_match_is_still_read_as_one,
        flags_override_the_guesses,
        a_naive_search_passes_for_no_other_algorithm,
        one_case_can_be_given,
        a_command_can_take_the_text_first,
        a_file_may_be_saved_in_other_ways,
        what_cannot_be_run_is_refused,
        what_was_assumed_can_be_given_back_as_flags,
        strict_guesses_nothing_in_the_students_favour,
        matches_may_be_kept_apart,
        a_command_that_ignores_its_input_is_told_so,
        a_slow_start_is_no_endless_loop,
        memory_is_capped,
    ]
}

fn the_json_has_the_smallest_case_and_the_mistake() {
    let report = verdict("kmp", &[&here("wrong/kmp_restarts_after_a_match.py")]);
    assert_eq!(report["case"], json!({"pattern": "aa", "text": "aaa", "expected": [0, 1], "got": [0]}));
    assert_eq!((&report["schema"], &report["traced"]), (&json!(1), &json!(true)));
    let table = verdict("kmp", &[&here("wrong/prefix_function_restarts.py")]);
    assert_eq!(table["case"], json!({"pattern": "aabaaa", "expected": [0, 1, 0, 1, 2, 2], "got": [0, 1, 0, 1, 2, 1]}));
}

fn a_right_table_is_told_apart_from_a_wrong_search() {
    for (file, is_right) in [("wrong/kmp_falls_back_once.py", true), ("wrong/kmp_table_falls_back_once.py", false)] {
        let tables = &verdict("kmp", &[&here(file)])["tables"];
        assert_eq!(*tables, json!([{"function": "prefix_function", "correct": is_right}]));
    }
}

fn the_words_tell_what_was_returned_and_which_lines_repeat() {
    let stuck = Saved::new("stuck.py", "def search(pattern, text):\n    j = 1\n    while j > 0:\n        j = j\n");
    let too_small = std::fs::read_to_string(here("wrong/kmp_position_too_small.py")).unwrap();
    let two_faults = Saved::new("two.py", too_small.replacen("while k > 0", "if k > 0", 1));
    for (file, words) in [
        (stuck.path(), "lines 3 and 4 run again and again"),
        (two_faults.path(), "should report a match at 0. But it returns [-1], which is read as no match."),
        (two_faults.path(), "There seems to be a second fault"),
    ] {
        let told = finish(&mut command(["test", "kmp", file])).out.replace('\n', " ");
        assert!(told.contains(words), "{told}");
    }
}

fn a_wrong_search_for_the_first_match_is_still_read_as_one() {
    let giving_up = verdict("kmp", &[&here("wrong/kmp_gives_up_inside_the_loop.py")]);
    assert_eq!((&giving_up["case"]["expected"], &giving_up["case"]["got"]), (&json!([1]), &json!([])));
    let too_small = std::fs::read_to_string(here("wrong/kmp_first_match_too_small.py")).unwrap();
    let too_large = Saved::new("large.py", too_small.replace("return i - j", "return i - j + 2"));
    assert_eq!(verdict("kmp", &[too_large.path(), "--zero-based"])["mistake"], "each position is 1 too large");
}

fn flags_override_the_guesses() {
    let from_one = here("right/kmp_one_based_with_padding.py");
    assert_eq!(verdict("kmp", &[&from_one, "--zero-based"])["verdict"], "wrong-result");
    assert_eq!(verdict("kmp", &[&from_one, "--all"])["verdict"], "wrong-result");
    assert_eq!(verdict("kmp", &[&from_one, "--pattern-first"])["verdict"], "wrong-result");
    let both = here("right/kmp_given_its_table_beside_a_naive_search.py");
    assert_eq!(verdict("kmp", &[&both, "--function", "naive_search"])["verdict"], "not-this-algorithm");
    let trusting = here("wrong/rabin_karp_trusts_a_huge_hash.py");
    assert_eq!(verdict("rabin-karp", &[&trusting, "--mode", "monte-carlo"])["verdict"], "right");
    let weak = here("right/boyer_moore_with_the_weak_rule.py");
    assert_eq!(verdict("boyer-moore", &[&weak, "--good-suffix", "strong"])["verdict"], "not-this-algorithm");
}

fn a_naive_search_passes_for_no_other_algorithm() {
    let naive = std::fs::read_to_string(here("right/naive.py")).unwrap();
    let from_the_right = naive.replace("haystack[i + j] == needle[j]", "haystack[i + m - 1 - j] == needle[m - 1 - j]");
    let algorithms = "kmp horspool rabin-karp kmp-dfa kmp-fsa kmp-next kmp-shift kmp-strong z shift-or sunday \
        bm-bad-char boyer-moore bm-galil parity";
    for saved in [naive, from_the_right].map(|source| Saved::new("search.py", source)) {
        for algorithm in algorithms.split(' ').take(how_many(3, 15)) {
            assert_eq!(verdict(algorithm, &[saved.path()])["verdict"], "not-this-algorithm", "{algorithm}");
        }
    }
}

fn one_case_can_be_given() {
    let file = here("wrong/kmp_restarts_after_a_match.py");
    assert_eq!(verdict("kmp", &[&file, "-p", "né", "-t", "a né"])["case"]["got"], json!([2]));
    assert_eq!(verdict("kmp", &[&file, "-p", "abab", "-t", "ababab"])["case"]["expected"], json!([0, 2]));
    // The first paper's example: she ends at 3, he at 3 and hers at 5.
    let several =
        [&here("right/aho_corasick_filled_word_by_word.py"), "-p", "he", "-p", "she", "-p", "hers", "-t", "ushers"];
    assert_eq!(verdict("aho-corasick", &several)["case"]["expected"], json!([3, 3, 5]));
    // JSON counts from 0, also for a program that counts from 1.
    let from_one = here("right/kmp_one_based_with_padding.py");
    assert_eq!(verdict("kmp", &[&from_one, "-p", "b", "-t", "ab"])["case"]["got"], json!([1]));
}

fn a_command_can_take_the_text_first() {
    let run = ["--timeout", "30", "-p", "ab", "-t", "cab", "--", PYTHON, "-c", "print(input().find(input()))"];
    let report = verdict("naive", &run);
    assert!(report["correct"] == false && report["explanation"].to_string().contains("--text-first"), "{report}");
    assert_eq!(verdict("naive", &[&["--text-first"], &run[..]].concat())["verdict"], "right");
}

fn a_file_may_be_saved_in_other_ways() {
    let source = format!("# café\n{}", std::fs::read_to_string(here("right/naive.py")).unwrap());
    let utf_16 = Vec::from_iter(format!("\u{feff}{source}").encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [format!("\u{feff}{}", source.replace('\n', "\r\n")).into_bytes(), utf_16] {
        assert_eq!(verdict("naive", &[Saved::new("my search.py", bytes).path()])["verdict"], "right");
    }
}

fn what_cannot_be_run_is_refused() {
    let right = here("right/naive.py");
    assert_refused(&["test", "kmp", Saved::new("a.py", "x = 1\ndef f(:\n").path()], &["a.py", "line 2", "SyntaxError"]);
    assert_refused(&["test", "kmp", Saved::new("a.py", "print(1)").path()], &["defines no function"]);
    assert_refused(&["test", "kmp", &right, "--function", "f"], &["no function 'f'", "find_all"]);
    assert_refused(&["test", "kmp", "absent.py"], &["absent.py"]);
    assert_refused(&["test", "kmp", "search.go"], &["is not a .py, .c, .cpp, .java or .js file", "--"]);
    let table = std::fs::read_to_string(here("right/prefix_function_alone.py")).unwrap();
    let unclear = Saved::new("a.py", format!("{table}\ndef search(options, log):\n    return options.run(log)\n"));
    assert_ne!(verdict("kmp", &[unclear.path()])["verdict"], "right");
    assert_refused(&["test", "kmp", "a.c", "b.java"], &["different languages"]);
    let old = Saved::new("old.py", "def search(text, pattern):\n    print \"found\"\n");
    assert_refused(&["test", "kmp", old.path()], &["line 2 is Python 2", "parentheses"]);
    assert_refused(&["test", "kmp", "--", "./absent"], &["./absent", "cannot be run"]);
    assert_refused(&["test", "kmp", &right, "--timeout", "0"], &["--timeout"]);
    assert_refused(&["test", "trie", &right], &["does not apply"]);
    let without_python = finish(command(["test", "kmp", &right]).env("PATH", ""));
    assert!(without_python.status == 2 && without_python.error.contains("no python3"), "{}", without_python.error);
}

fn what_was_assumed_can_be_given_back_as_flags() {
    for (file, flags) in [
        ("right/kmp_one_based_with_padding.py", ["--text-first", "--returns", "first", "--one-based"]),
        ("right/kmp_script_that_reads_one_line.py", ["--text-first", "--returns", "all", "--zero-based"]),
    ] {
        let file = here(file);
        let assumed = verdict("kmp", &[&file, "-p", "a", "-t", "ba"])["assumed"].clone();
        let assumed = Vec::from_iter(assumed.as_array().unwrap().iter().map(|flag| flag.as_str().unwrap()));
        assert_eq!((assumed[0], &assumed[2..]), ("--function", &flags[..]));
        let again = verdict("kmp", &[&[&file, "-p", "a", "-t", "ba"], &assumed[..]].concat());
        assert_eq!((&again["verdict"], &again["assumed"]), (&json!("right"), &json!([])));
    }
}

fn strict_guesses_nothing_in_the_students_favour() {
    let from_one = here("right/kmp_one_based_with_padding.py");
    assert_eq!(verdict("kmp", &[&from_one, "--strict"])["verdict"], "wrong-result");
    assert_eq!(verdict("kmp", &[&from_one, "--strict", "--returns", "first"])["verdict"], "wrong-result");
    assert_eq!(verdict("kmp", &[&from_one, "--strict", "--returns", "first", "--one-based"])["verdict"], "right");
    let table = verdict("kmp", &[&here("right/prefix_function_alone.py"), "--strict"]);
    assert!(table["verdict"] == "cannot-run" && table["error"].as_str().unwrap().contains("no search"), "{table}");
}

fn matches_may_be_kept_apart() {
    assert_eq!(verdict("kmp", &[&here("wrong/kmp_counts_matches_apart.py"), "--no-overlap"])["verdict"], "right");
    let overlapping = verdict("kmp", &[&here("right/kmp_all_matches.py"), "--no-overlap"]);
    assert_eq!(overlapping["case"], json!({"pattern": "aa", "text": "aaa", "expected": [0], "got": [0, 1]}));
}

fn a_command_that_ignores_its_input_is_told_so() {
    assert_says(&verdict("kmp", &["--", PYTHON, "-c", "print('Found at', 10)"]), "seems to ignore its input");
}

fn a_slow_start_is_no_endless_loop() {
    let slow = "import time\nfor _ in range(10**9):\n    if time.process_time() > 0.1 + START: break\n";
    let search = std::fs::read_to_string(here("right/naive.py")).unwrap();
    let prepared =
        format!("{search}\nimport time\nSTART = time.process_time()\n{slow}print(*find_all(*input().split()))\n");
    let flags = ["--function", "main", "--timeout", "0.1", "-p", "a", "-t", "ba"];
    assert_eq!(verdict("naive", &[&[Saved::new("slow.py", prepared).path()], &flags[..]].concat())["verdict"], "right");
}

fn memory_is_capped() {
    let greedy = "kept = []\nwhile len(kept) < 2000: kept.append(b'x' * 10**6)\nimport signal; signal.pause()";
    let function = Saved::new("a.py", format!("def search(text, pattern):\n    {}\n", greedy.replace('\n', "\n    ")));
    for program in [&[function.path()][..], &["--", PYTHON, "-c", greedy]] {
        let flags = ["--memory", "50", "--timeout", "60", "--symbols", "ab", "-p", "a", "-t", "a"];
        let report = verdict("naive", &[&flags[..], program].concat());
        assert_eq!(report["verdict"], "crash");
        assert_says(&report, "more than 50 MB of memory");
    }
}
