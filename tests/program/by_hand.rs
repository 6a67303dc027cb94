//! `solve` and `exam` by lines, and whole problems on paper.

use std::path::Path;

use serde_json::{Value, json};

use crate::support::{assert_refused, command, finish, printed, printed_json};

fn typed_into(home: &Path, arguments: &str, typed: &str) -> String {
    let printed = finish(command(arguments.split(' ')).env("STRTUTOR_HOME", home).write_stdin(typed));
    assert_eq!(printed.status, 0, "{}", printed.error);
    printed.out
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

/// A line for each of an exam's answers, and its marks in all.
fn key(flags: &str) -> (Vec<String>, u64) {
    let paper = printed_json(["worksheet", "--problems"].into_iter().chain(flags.split(' ')));
    let lines = Vec::from_iter(items(&paper["problems"]).flat_map(|problem| items(&problem["lines"])));
    let typed =
        |line: &&Value| if line["answer"] == json!([]) { "none\n".into() } else { format!("{}\n", line["answer"]) };
    (lines.iter().map(typed).collect(), lines.iter().map(|line| line["marks"].as_u64().unwrap()).sum())
}

#[test]
fn solve_asks_the_steps_that_its_json_lists_and_asks_again_after_a_non_answer() {
    let home = tempfile::tempdir().unwrap();
    for algorithm in items(&printed_json(["list"])["algorithms"]) {
        let arguments = format!("solve {} --seed 5", algorithm["id"].as_str().unwrap());
        let steps = printed_json(arguments.split(' '))["steps"].take();
        let typed: String = items(&steps).map(|step| format!("\nwhat?\nhint\n{}\r\n", step["answer"])).collect();
        let score = format!("\nScore: {0}/{0}\n", items(&steps).count());
        assert!(typed_into(home.path(), &format!("{arguments} --plain"), &typed).ends_with(&score), "{arguments}");
    }
}

#[test]
fn solve_takes_the_students_own_input() {
    let steps = printed_json("solve horspool -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP".split(' '))["steps"].take();
    let answers = |kind| Value::from_iter(items(&steps).filter(|it| it["kind"] == kind).map(|it| it["answer"].clone()));
    assert_eq!((answers("table-row"), answers("next-shift")), (json!([[4, 2, 1, 3, 6]]), json!([4, 1, 6, 2, 3])));
    let home = tempfile::tempdir().unwrap();
    let marked = typed_into(home.path(), "solve kmp -p aabaaab --plain", "0 1 0 1 2 1 0\n");
    assert!(marked.contains("reset to 0") && marked.ends_with("Score: 0/1\n"), "{marked}");
}

#[test]
fn what_cannot_be_done_by_hand_is_refused() {
    assert_refused(&["solve", "naive", "--part", "table", "--plain"], &["no table"]);
    assert_refused(&["solve", "kmp", "-p", "a", "-t", &"a".repeat(101), "--plain"], &["101 symbols", "100"]);
    assert_refused(&["quiz", "-a", "kmp-fsa", "-p", "abc", "--plain"], &["two"]);
    assert_refused(&["exam", "--course", "algs5", "--plain"], &["no course 'algs5'", "algs4"]);
    assert_refused(&["worksheet", "--problems", "--format", "gift"], &["GIFT"]);
}

#[test]
fn a_seeded_exam_has_the_problems_that_the_worksheet_prints() {
    let home = tempfile::tempdir().unwrap();
    for course in ["basics", "comp2230", "algs4", "inf4130", "cos423", "comp20007", "beyond"] {
        let flags = format!("--course {course} --seed 2 --count 7");
        let (answers, marks) = key(&flags);
        let sat = typed_into(home.path(), &format!("exam --plain {flags}"), &answers.join("what?\nhint\n"));
        assert!(sat.ends_with(&format!("\nScore: {marks}/{marks}\n")), "{sat}");
        assert!(!sat.split("Your marks").next().unwrap().contains(['✓', '✗']));
    }
}

#[test]
fn an_interrupted_exam_resumes_and_an_answer_can_be_changed() {
    let (home, (answers, marks)) = (tempfile::tempdir().unwrap(), key("--seed 4"));
    let sit = |flags: &str, typed: &str| typed_into(home.path(), &format!("exam --plain{flags}"), typed);
    let wrong = answers[0].replace(|letter: char| letter.is_ascii_digit(), "9");
    assert!(!sit(" --seed 4", &format!("{wrong}{}", answers[1..3].concat())).contains("Score"));
    let progress: Value = serde_json::from_str(&typed_into(home.path(), "progress --format json", "")).unwrap();
    assert_eq!((&progress["next"]["command"], &progress["answered"]), (&json!("strtutor exam"), &json!(0)));
    assert!(!sit(" --seed 5", "").contains("resumes") && !sit(" --new", "").contains("resumes"));

    let resumed = sit("", &format!("{}problem 1\n{}submit\n", answers[3..].concat(), answers[0]));
    assert!(resumed.contains("resumes") && resumed.ends_with(&format!("Score: {marks}/{marks}\n")), "{resumed}");
    assert!(!sit(" --seed 4", "").contains("resumes"));
}

#[test]
fn a_sheet_of_problems_has_its_key_only_if_asked() {
    for format in ["text", "markdown", "latex"] {
        let flags =
            ["worksheet", "--problems", "--seed", "1", "--course", "beyond", "--count", "7", "--format", format];
        let (bare, with_key) = (printed(flags), printed(flags.into_iter().chain(["--answers"])));
        assert_eq!((bare.matches("Problem ").count(), with_key.matches("Problem ").count()), (7, 14));
        assert!(!bare.contains("Key to sheet") && with_key.contains("Key to sheet 1"));
    }
}

#[test]
fn printing_does_not_depend_on_the_students_course() {
    let (fresh, of_algs4) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let chosen = r#"{"version":1,"time":1700000000,"event":"course","id":"algs4"}"#;
    std::fs::write(of_algs4.path().join("progress.jsonl"), chosen).unwrap();
    for arguments in [
        "trace horspool",
        "worksheet --problems --seed 1",
        "solve kmp-dfa --seed 1 --format json",
        "exam --seed 1 --plain",
    ] {
        assert_eq!(typed_into(fresh.path(), arguments, ""), typed_into(of_algs4.path(), arguments, ""));
    }
    assert!(typed_into(of_algs4.path(), "exam --plain", "").contains("--course algs4"));
}

#[test]
fn a_generated_backward_search_has_several_steps() {
    for seed in 1..=12 {
        let problem = printed_json(["solve", "fm-index", "--seed", &seed.to_string()]);
        assert!(problem["pattern"].as_str().unwrap().len() >= 2, "{}", problem["pattern"]);
    }
}

#[test]
fn marks_follow_what_was_done() {
    let score = |flags: &str, typed: &str| {
        let sat =
            typed_into(tempfile::tempdir().unwrap().path(), &format!("exam --count 1 --seed 7 --plain {flags}"), typed);
        sat.rsplit("Score: ").next().unwrap().trim().to_owned()
    };
    // Three entries of the table, the first position, and the first attempt's comparisons.
    assert_eq!(score("-a horspool", "3 2 99 6\n0\n1\nnone\n"), "5/19");
    let ones = |line: &String| "1 ".repeat(line.split(',').count()) + "\n";
    assert_eq!(
        score("-a shift-or", &String::from_iter(key("--count 1 --seed 7 -a shift-or").0.iter().map(ones))),
        "0/53"
    );
    // 'ERS' in 'RERERRERSR' takes 1 3 1 3 1 1 3.
    assert_eq!(score("-a naive", "3 1 3 1 1 3\n6\n"), "7/8");
}

#[test]
fn a_pipe_stops_at_a_row_that_is_too_short_and_loses_no_answer() {
    let home = tempfile::tempdir().unwrap();
    let piped = |arguments: &str, typed: &str| {
        finish(command(arguments.split(' ')).env("STRTUTOR_HOME", home.path()).write_stdin(typed))
    };
    let stopped = piped("exam --plain --course algs4 --count 2 --seed 7", "1 3 1 3 1 1 3\n\n6\n0 0 0\n1 1 3 1 3 6\n");
    assert_eq!(stopped.status, 2);
    assert!(stopped.error.contains("line 4 of the input is no answer to question 2(a): that is 3 entries"));
    assert!(piped("exam --plain", "back\n").out.replace('\n', " ").contains("You have: 6."));

    let stopped = piped("solve kmp -p ababaca -t abab --plain", "0 0 1\n0 1 2 3\n");
    assert!(stopped.status == 2 && stopped.error.contains("line 1 of the input is no answer to step 1"));
    let stopped = piped("quiz -a kmp --kind next-shift --plain", "1\n1 2\n3\n");
    assert!(stopped.status == 2 && stopped.error.contains("line 2 of the input is no answer to question 2"));
}

#[test]
fn a_question_on_the_first_match_asks_for_one_number() {
    let asked = typed_into(
        tempfile::tempdir().unwrap().path(),
        "exam -a two-way --count 1 --seed 8 --plain",
        &"skip\n".repeat(5),
    );
    assert!(asked.contains("first match start? Type one number") && !asked.contains("them all"), "{asked}");
}
