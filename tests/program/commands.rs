//! The printing commands, and the input that they refuse.

use serde_json::json;

use crate::support::{assert_refused, command, finish, printed, printed_json};

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

#[test]
fn the_json_of_a_run_has_its_promised_shape() {
    let run = printed_json(words("trace horspool -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP"));
    assert_eq!(
        json!([run["schema"], run["algorithm"], run["pattern_length"], run["text_length"]]),
        json!([1, "horspool", 6, 26])
    );
    assert_eq!(
        run["tables"],
        json!([{"name": "Shift table", "columns": ["A", "B", "E", "R", "other"], "rows": [{"label": "shift", "values": [4, 2, 1, 3, 6]}]}])
    );
    assert_eq!(
        json!([run["attempts"][0], run["attempts"][5]]),
        json!([{"at": 0, "comparisons": 1, "shift": 4}, {"at": 16, "comparisons": 6, "shift": null}])
    );
    assert_eq!(json!([run["counts"]["attempts"], run["counts"]["preprocessing"]]), json!([6, 0]));
}

#[test]
fn a_summary_leaves_out_attempts_and_edges_and_json_is_always_zero_based() {
    let run = printed_json(words("trace ukkonen -p a -t ba --summary --one-based"));
    assert_eq!(
        (run.get("attempts"), &run["tree"], &run["matches"]),
        (None, &json!({"nodes": 4, "leaves": 3}), &json!([1]))
    );
    assert!(printed(words("trace ukkonen -p a -t ba --one-based")).contains("First match at 2"));
}

#[test]
fn a_grids_match_is_a_row_and_a_column_and_a_tries_is_a_word() {
    assert_eq!(
        printed_json(["trace", "rabin-karp-2d", "-p", "bc\nef", "-t", "xxx\nabc\ndef"])["matches"],
        json!([[1, 1]])
    );
    assert_eq!(printed_json(["trace", "trie", "-p", "to", "-t", "top to\ttea to", "--all"])["matches"], json!([1, 3]));
}

#[test]
fn the_text_of_a_run_is_a_staircase() {
    insta::assert_snapshot!(printed(words("trace horspool -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP")));
}

#[test]
fn the_six_kmp_tables_line_up() {
    let lines: Vec<String> =
        printed(words("table kmp -p aabaaabb --conventions")).lines().skip(1).take(9).map(Into::into).collect();
    let expected = [
        "j                -1  0  1  2  3  4  5  6  7  8",
        "pattern              a  a  b  a  a  a  b  b",
        "kmp prefix           0  1  0  1  2  2  3  0",
        "kmp-shift shift   1  1  1  3  3  3  4  4  8",
        "kmp-next Next        0  0  1  0  1  2  2  3",
        "kmp-strong next     -1 -1  1 -1 -1  2  1  3  0",
        "kmp-dfa a            1  2  2  4  5  6  2  4",
        "kmp-dfa b            0  0  3  0  0  3  7  8",
        "kmp-fsa next         0  0  2  0  0  3  2  4",
    ];
    assert_eq!(lines, expected);
}

#[test]
fn every_listed_algorithm_prints_its_example_and_its_tables() {
    for algorithm in printed_json(["list"])["algorithms"].as_array().unwrap() {
        let id = algorithm["id"].as_str().unwrap();
        assert!(printed(["trace", id]).contains("Result") && printed(["list"]).contains(id));
        assert!(printed(["table", id, "-p", "abab", "-t", "abba", "--ascii"]).is_ascii(), "{id}");
    }
}

#[test]
fn usual_names_work_in_any_case_and_a_pattern_may_start_with_a_hyphen() {
    for (name, id) in [
        ("Brute-Force", "naive"),
        ("karp-rabin", "rabin-karp"),
        ("BM", "boyer-moore"),
        ("bmh", "horspool"),
        ("KMP", "kmp"),
    ] {
        let run = printed_json(["trace", name, "-p", "--x", "-t", "-a--x"]);
        assert_eq!((&run["algorithm"], &run["matches"]), (&json!(id), &json!([2])));
    }
}

#[test]
fn bad_input_gets_one_line_with_the_cause_and_the_way_out() {
    let long = "a".repeat(10_001);
    let cases: [(&[&str], &[&str]); 18] = [
        (&["trace", "kmp", "-p", "", "-t", "a"], &["empty", "at least one"]),
        (&["explore", "kmp", "-p", "a", "-f", "nowhere.txt"], &["nowhere.txt", "check the path"]),
        (&["trace", "horsepool"], &["did you mean 'horspool'"]),
        (&["trace", "kmp", "-p", "a"], &["no text", "-t"]),
        (&["trace", "kmp", "-p", "a", "-p", "b", "-t", "a"], &["one pattern", "aho-corasick"]),
        (&["trace", "kmp", "-p", &long, "-t", "a"], &["10,000"]),
        (&["trace", "kmp", "--order", "last-first"], &["--order does not apply", "horspool"]),
        (&["trace", "kmp", "--notation", "mit"], &["algs4"]),
        (&["trace", "kmp-fsa", "-p", "ab", "-t", "abc"], &["two symbols", "kmp-dfa"]),
        (&["trace", "rabin-karp", "--modulus", "1"], &["--modulus", "from 2"]),
        (&["trace", "rabin-karp", "--modulus", "none", "-p", &long[..17], "-t", "a"], &["128 bits", "--modulus"]),
        (&["trace", "rabin-karp-2d", "-p", "a", "-t", "ab\nc"], &["ragged", "line 2"]),
        (&["trace", "suffix-tree", "-p", "a", "-t", &long], &["5,000", "ukkonen"]),
        (&["trace", "horspool", "--format", "dot"], &["no tree", "svg"]),
        (&["trace", "naive", "-p", "b", "-t", &long, "--format", "svg"], &["too long for a page", "--summary"]),
        (&["quiz", "--plain", "-a", "naive", "--kind", "tree"], &["no tree questions", "--kind comparisons"]),
        (&["check", "-p", "ab", "--table", "0 x"], &["'x'"]),
        (&["lesson", "basic"], &["did you mean"]),
    ];
    cases.into_iter().for_each(|(arguments, words)| assert_refused(arguments, words));
}

#[test]
fn without_a_terminal_each_screen_points_to_its_printing_twin() {
    let twins = [
        ("explore kmp", "trace kmp"),
        ("compare", "--format"),
        ("experiment", "--format"),
        ("quiz", "--plain"),
        ("lesson", "--list"),
    ];
    twins.into_iter().for_each(|(screen, twin)| assert_refused(&words(screen), &["needs a terminal", twin]));
    assert_refused(&[], &["--help"]);
}

#[test]
fn a_random_modulus_is_a_seeded_prime_near_m_n_squared() {
    let modulus = |seed| {
        printed_json(words("trace rabin-karp -p abcd -t abcdefghij --modulus random --seed").into_iter().chain([seed]))
            ["modulus"]
            .as_u64()
            .unwrap()
    };
    assert!(
        ["1", "2", "3"].map(modulus).iter().all(|&q| (400..800).contains(&q) && (2..q).all(|divisor| q % divisor != 0))
    );
    assert!(modulus("1") == modulus("1") && modulus("1") != modulus("2"));
}

#[test]
fn a_monte_carlo_false_match_is_called_false_and_only_a_true_number_exact() {
    assert!(printed(words("trace rabin-karp -p 59265 -t 59362 --modulus 97 --mode monte-carlo")).contains("FALSE"));
    assert_eq!(printed_json(words("table rabin-karp -p 12 --modulus none"))["hashing"], "exact");
    assert_ne!(printed_json(words("table rabin-karp -p 12 --modulus none --radix 2"))["hashing"], "exact");
}

#[test]
fn compare_ranks_by_all_the_work_and_leaves_out_what_does_not_apply() {
    let race =
        printed_json(words("compare -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP -a naive,bmh,rabin-karp,kmp-fsa,trie"));
    let field = |name: &str| {
        race["runs"].as_array().unwrap().iter().map(|run| run.pointer(name).unwrap().clone()).collect::<Vec<_>>()
    };
    assert_eq!(field("/counts/comparisons"), [22, 12, 6]);
    assert_eq!((field("/rank"), field("/mean_shift")[1].clone()), (vec![json!(1), json!(1), json!(3)], json!(3.2)));
    assert_eq!(race["left_out"].as_array().unwrap().len(), 2);
    assert_eq!(printed_json(["compare"])["runs"].as_array().unwrap().len(), 6);
}

#[test]
fn an_experiment_is_seeded_and_meets_the_formulas() {
    let points = |flags| {
        printed_json(["experiment"].into_iter().chain(words(flags)))["series"][0]["points"].as_array().unwrap().clone()
    };
    for point in points("-a naive --corpus worst --vary pattern -n 100") {
        let m = point["x"].as_f64().unwrap();
        assert_eq!(
            (point["mean"].as_f64(), point["predicted"].as_f64()),
            (Some(m * (101.0 - m)), Some(m * (101.0 - m)))
        );
    }
    assert!(
        points("-a kmp --searches successful").iter().all(|point| point["found"] == 20 && point["deviation"] != 0.0)
    );
    assert!(
        points("-a kmp-dfa").iter().all(|point| point["found"] == 0 && point["mean"].as_f64() == point["x"].as_f64())
    );
    assert!(
        points("-a kmp-dfa --corpus binary -m 2")
            .iter()
            .all(|point| point["found"] == 20 && point["mean"].as_f64() == point["x"].as_f64())
    );
    assert!(
        points("-a kmp-next --corpus worst")
            .iter()
            .all(|point| point["mean"].as_f64() > point["x"].as_f64().map(|n| 2.99 * n))
    );
    let spurious = points("-a rabin-karp --measure spurious --modulus 97 --corpus dna -m 16").pop().unwrap();
    assert!((spurious["mean"].as_f64().unwrap() / (9_984.0 / 97.0) - 1.0).abs() < 0.1);
    assert!(points("--seed 5") == points("--seed 5") && points("--seed 5") != points("--seed 6"));
}

#[test]
fn a_page_of_a_whole_course_is_refused() {
    crate::support::assert_refused(&["lesson", "basics", "--page", "2"], &["--page is for one lesson"]);
}

#[test]
fn check_and_lesson_check_tell_by_their_status() {
    assert!(printed(["check", "-p", "ababaca", "--table", "-1, 0, 0, 1, 2, 3, 0"]).contains("kmp-next"));
    let wrong = finish(&mut command(["check", "-p", "ABACABABC", "--table", "0 0 1 0 1 2 3 0 0"]));
    assert!(wrong.status == 1 && wrong.out.contains("j = 7") && wrong.out.contains("reset to 0"));

    assert!(printed(["lesson", "--check"]).contains(" 0 faults"));
    let lesson = "version = 1\ntitle = 'T'\n[[page]]\nalgorithm = 'horspool'\nsay = '{total.comparisons = 11}'";
    let faulty = finish(command(["lesson", "-", "--check"]).write_stdin(lesson));
    assert!(faulty.status == 1 && faulty.error.contains(":5: ") && faulty.error.contains("gives 12"));
    assert_eq!(
        printed_json(["lesson", "--list"])["lessons"][0],
        json!({"id": "basics/first-search", "course": "basics", "title": "Your first search"})
    );
}

#[test]
fn the_manual_the_completions_and_the_version_print() {
    assert!(printed(["man"]).contains("good\\-suffix") && printed(["--help"]).contains("Examples:"));
    assert!(["bash", "zsh", "fish"].iter().all(|shell| printed(["completions", shell]).contains("worksheet")));
    assert_eq!(printed(["--version"]).trim(), concat!("strtutor ", env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for line in [
        "list",
        "man",
        "completions bash",
        "trace naive --format json",
        "worksheet",
        "compare --format csv",
        "lesson --list",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output =
            std::process::Command::new(crate::support::PROGRAM).args(words(line)).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &b""[..]), "{line}");
    }
}

#[test]
fn the_glossary_prints_one_term_or_all() {
    let all = printed_json(["glossary"]);
    let terms = all["terms"].as_array().unwrap();
    assert!(terms.iter().all(|it| it["term"].is_string() && it["definition"].is_string()));
    assert!(["border", "good suffix", "active point"].iter().all(|word| terms.iter().any(|it| it["term"] == *word)));
    assert_eq!(printed_json(words("glossary Suffix links"))["terms"][0]["term"], "suffix link");
    assert!(printed(words("glossary border")).contains("Lesson: basics/borders"));
    assert_refused(&["glossary", "boarder"], &["did you mean 'border'"]);
}
