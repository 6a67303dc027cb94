//! The quiz by lines, and the progress log under it.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{PROGRAM, Printed, command, finish, printed, printed_json};

fn quiz(home: &Path, flags: &str, typed: &str) -> Printed {
    finish(
        command(["quiz", "--plain"].into_iter().chain(flags.split(' '))).env("STRTUTOR_HOME", home).write_stdin(typed),
    )
}

fn progress(home: &Path) -> Value {
    serde_json::from_str(&finish(command(["progress", "--format", "json"]).env("STRTUTOR_HOME", home)).out).unwrap()
}

fn sheet(flags: &str) -> Vec<Value> {
    printed_json(["worksheet"].into_iter().chain(flags.split(' ')))["questions"].as_array().unwrap().clone()
}

#[test]
fn a_seeded_quiz_asks_what_the_worksheet_prints() {
    let (home, flags) = (tempfile::tempdir().unwrap(), "--seed 9 --count 40");
    let typed: String =
        sheet(flags).iter().map(|question| format!("nonsense\nhint\n{}\r\n", question["answer"])).collect();
    assert!(quiz(home.path(), flags, &typed).out.ends_with("\nScore: 40/40\n"));
    assert_eq!((&progress(home.path())["answered"], &progress(home.path())["correct"]), (&json!(40), &json!(40)));
}

#[test]
fn a_next_shift_answer_is_the_shift_of_that_attempt_in_the_trace() {
    for question in sheet("--seed 4 --count 25 --kind next-shift") {
        let [algorithm, pattern, text] = ["algorithm", "pattern", "text"].map(|key| question[key].as_str().unwrap());
        let run = printed_json(["trace", algorithm, "-p", pattern, "-t", text, "--all"]);
        assert_eq!(
            run["attempts"].as_array().unwrap().iter().find(|it| it["at"] == question["at"]).unwrap()["shift"],
            question["answer"]
        );
    }
}

#[test]
fn the_summary_lists_the_mistakes_and_what_to_practise() {
    let home = tempfile::tempdir().unwrap();
    let mut seeded = (1..20).map(|seed| format!("--seed {seed} --count 1 -a horspool --kind next-shift"));
    let (wrong, flags) = seeded.find_map(|flags| Some((sheet(&flags)[0]["mistakes"].get(0)?.clone(), flags))).unwrap();
    let out = quiz(home.path(), &flags, &wrong["answer"].to_string()).out;
    assert_eq!(out.matches(wrong["mistake"].as_str().unwrap()).count(), 2, "{out}");
    assert!(out.contains("strtutor quiz -a horspool --kind next-shift") && out.ends_with("Score: 0/1\n"));
}

/// These lines are in the released format, and must always be read.
#[test]
fn a_log_with_torn_and_unknown_lines_loses_nothing() {
    let home = tempfile::tempdir().unwrap();
    let log = home.path().join("progress.jsonl");
    let before = [
        &br#"{"version":1,"time":1700000000,"event":"answer","algorithm":"kmp","kind":"next-shift","level":1,"correct":true,"mistakes":[]}"#[..],
        br#"{"version":1,"time":1700000100,"event":"lesson","id":"basics/borders","page":3,"finished":false}"#,
        br#"{"version":2,"event":"badge"}"#,
        b"\xff\xfe not JSON",
        br#"{"version":1,"time":17000"#,
    ]
    .join(&b'\n');
    fs::write(&log, &before).unwrap();
    quiz(home.path(), "-a horspool --kind next-shift --count 2", "99\n99\n");
    let progress = progress(home.path());
    assert!(fs::read(&log).unwrap().starts_with(&before));
    assert_eq!(json!([progress["answered"], progress["correct"], progress["lessons"][0]["page"]]), json!([3, 1, 3]));
    assert_eq!(
        progress["skills"][1],
        json!({"algorithm": "kmp", "kind": "next-shift", "answered": 1, "correct": 1, "mastery": 100, "due": true})
    );
}

#[test]
fn two_quizzes_at_once_lose_no_answer() {
    let home = tempfile::tempdir().unwrap();
    std::thread::scope(|scope| {
        (0..2).for_each(|_| _ = scope.spawn(|| quiz(home.path(), "--kind next-shift --count 100", &"1\n".repeat(100))))
    });
    assert_eq!(progress(home.path())["answered"], 200);
}

#[test]
fn an_answer_that_was_judged_survives_a_kill() {
    let home = tempfile::tempdir().unwrap();
    let mut quiz = Command::new(PROGRAM);
    quiz.args(["quiz", "--plain", "--kind", "next-shift"]).env("STRTUTOR_HOME", home.path());
    let mut child = quiz.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(b"1\n").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).lines().find(|line| line.as_ref().unwrap().starts_with("Why:"));
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(progress(home.path())["answered"], 1);
}

#[test]
fn a_folder_that_cannot_be_written_gives_one_warning_and_the_quiz_goes_on() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let printed = quiz(&file.path().join("below"), "--kind next-shift --count 3", "99\n99\n99\n");
    assert!(printed.status == 0 && printed.out.ends_with("Score: 0/3\n"));
    assert_eq!(printed.error.lines().count(), 1);
}

#[test]
fn a_seed_alone_means_edition_1() {
    let sheet = |flags: &str| printed(["worksheet", "--answers"].into_iter().chain(flags.split(' ')));
    assert_eq!(sheet("--seed 7"), sheet("--seed 7 --edition 1"));
    assert_eq!(printed_json(["worksheet", "--seed", "7"])["edition"], 1);
    let unknown = finish(&mut command(["worksheet", "--edition", "99"]));
    assert!(unknown.status == 2 && unknown.error.contains("--edition"), "{}", unknown.error);
}

#[test]
fn a_worksheet_without_a_seed_names_the_seed_and_edition_that_repeat_it() {
    let first = printed_json(["worksheet"]);
    assert_eq!(
        sheet(&format!("--seed {} --edition {}", first["seed"], first["edition"])),
        first["questions"].as_array().unwrap()[..]
    );
    for format in ["text", "gift"] {
        assert!(
            printed(["worksheet", "--format", format]).contains("To repeat this sheet: strtutor worksheet --seed ")
        );
    }
}

#[test]
fn a_quiz_without_a_seed_prints_the_command_that_repeats_it_even_if_it_was_adapted() {
    let home = tempfile::tempdir().unwrap();
    let typed = "99\n".repeat(4);
    for selection in ["--count 4", "--questions "] {
        let first = quiz(home.path(), "--kind next-shift --level 2 --count 4", &typed).out;
        let (asked, rest) = first.split_once("To repeat these questions:\n  strtutor quiz ").unwrap();
        let flags = rest.lines().next().unwrap();
        assert!(flags.contains(selection), "{flags}");
        assert!(quiz(home.path(), flags, &typed).out.starts_with(asked), "{flags}");
    }
}

#[test]
fn a_table_cell_question_names_its_row_and_column() {
    for question in sheet("--seed 5 --count 12 --kind table-cell -a kmp-shift,horspool,kmp-dfa") {
        let [algorithm, pattern] = ["algorithm", "pattern"].map(|key| question[key].as_str().unwrap());
        let table = &printed_json(["table", algorithm, "-p", pattern])["tables"][0];
        let row = table["rows"].as_array().unwrap().iter().find(|row| row["label"] == question["row"]).unwrap();
        assert_eq!(row["values"][question["column"].as_u64().unwrap() as usize], question["answer"]);
    }
}

#[test]
fn progress_says_what_to_do_next_and_a_course_has_its_own_questions() {
    let home = tempfile::tempdir().unwrap();
    let next = &progress(home.path())["next"];
    assert_eq!(next["command"], "strtutor lesson basics/first-search");
    assert!(next["reason"].as_str().unwrap().contains("Your first search"));

    let sheet = crate::support::printed_json(["worksheet", "--course", "algs4", "--seed", "1", "--count", "30"]);
    let taught = ["naive", "naive-backup", "kmp-dfa", "bm-bad-char", "rabin-karp"];
    assert!(sheet["questions"].as_array().unwrap().iter().all(|it| taught.iter().any(|id| it["algorithm"] == *id)));
    crate::support::assert_refused(&["quiz", "--plain", "--course", "algs5"], &["no course 'algs5'", "algs4"]);
}

#[test]
fn a_quiz_on_ones_own_input_asks_each_question_once_and_can_be_repeated() {
    let barber = "-a horspool --kind next-shift -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP --seed 1";
    let mut asked =
        Vec::from_iter(sheet(barber).iter().map(|it| (it["at"].as_u64().unwrap(), it["answer"].as_u64().unwrap())));
    asked.sort_unstable();
    assert_eq!(asked, [(0, 4), (4, 1), (5, 6), (11, 2), (13, 3), (16, 3), (19, 6)]);

    let home = tempfile::tempdir().unwrap();
    // The seed is a fresh one, so the kind must be one that any single number answers.
    let first = quiz(home.path(), "-p abcab --kind next-shift --count 6", &"0\n".repeat(6)).out;
    let flags = first.split("  strtutor quiz ").nth(1).unwrap().lines().next().unwrap();
    let questions = |printed: &str| printed.split("To repeat").next().unwrap().to_owned();
    assert_eq!(questions(&quiz(home.path(), flags, &"0\n".repeat(6)).out), questions(&first));
}

#[test]
fn an_answer_that_two_mistakes_explain_is_counted_once() {
    let shared_answer = |flags: &String| {
        let mistakes = sheet(flags)[0]["mistakes"].as_array()?.clone();
        let is_shared =
            |mistake: &&Value| mistakes.iter().filter(|other| other["answer"] == mistake["answer"]).count() > 1;
        Some(mistakes.iter().find(is_shared)?["answer"].to_string())
    };
    let mut seeded =
        (1..60).map(|seed| format!("--seed {seed} --edition 3 --count 1 -a boyer-moore --kind next-shift"));
    let (wrong, flags) = seeded.find_map(|flags| Some((shared_answer(&flags)?, flags))).unwrap();
    let out = quiz(tempfile::tempdir().unwrap().path(), &flags, &wrong).out;
    assert!(out.matches("(once)").count() == 1 && out.contains(", or you "), "{out}");
}

#[test]
fn another_books_rule_is_suspected_only_of_a_student_who_has_met_one() {
    let in_other_form = |flags: &String| {
        let mistakes = sheet(flags)[0]["mistakes"].as_array()?.clone();
        Some(mistakes.iter().find(|mistake| mistake["mistake_id"] == "other-convention")?["answer"].to_string())
    };
    let mut seeded =
        (1..60).map(|seed| format!("--seed {seed} --edition 3 --count 1 -a kmp --kind table-cell --level 2"));
    let (wrong, flags) = seeded.find_map(|flags| Some((in_other_form(&flags)?, flags))).unwrap();
    let home = tempfile::tempdir().unwrap();
    assert!(!quiz(home.path(), &flags, &wrong).out.contains("another book"));
    quiz(home.path(), "-a kmp-next --kind next-shift --count 1", "1");
    assert!(quiz(home.path(), &flags, &wrong).out.contains("another book"));
}
