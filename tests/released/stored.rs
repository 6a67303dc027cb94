//! What users stored with the release still opens, whole.

use std::fs;

use serde_json::Value;

use crate::fixtures;
use crate::support::{command, finish};

/// Each page states every number that the release gave at its moment, so a moment cannot move unseen.
#[test]
fn released_lesson_files_open_at_the_same_moments_with_the_same_numbers() {
    let files: Vec<_> = fs::read_dir(fixtures().join("lessons")).unwrap().map(|file| file.unwrap().path()).collect();
    assert!(files.len() > 24, "there is one for each algorithm, and one for the keys");
    for file in files {
        let checked = finish(command(["lesson", "--check"]).arg(&file));
        assert_eq!((checked.status, checked.error.as_str()), (0, ""), "{}", file.display());
    }
}

/// What is read from the log is compared with the release in `commands.jsonl`.
#[test]
fn a_released_log_is_added_to_and_never_rewritten() {
    let home = tempfile::tempdir().unwrap();
    let (log, released) = (home.path().join("progress.jsonl"), fs::read(fixtures().join("progress.jsonl")).unwrap());
    fs::write(&log, &released).unwrap();
    let run = |arguments: &str, typed: &str| {
        finish(command(arguments.split(' ')).env("STRTUTOR_HOME", home.path()).write_stdin(typed)).out
    };
    let answered = || serde_json::from_str::<Value>(&run("progress --format json", "")).unwrap()["answered"].as_u64();

    let before = answered().unwrap();
    run("quiz --plain -a kmp --kind next-shift --count 2", "99\n99\n");
    assert_eq!(answered(), Some(before + 2));
    assert!(fs::read(&log).unwrap().starts_with(&released));
}

/// The log has the course `algs4`, and a timed exam of two problems. Its first three lines are answered rightly, but
/// for one empty box.
#[test]
fn a_released_log_keeps_its_course_and_its_open_exam_resumes() {
    let home = tempfile::tempdir().unwrap();
    fs::copy(fixtures().join("progress-with-open-exam.jsonl"), home.path().join("progress.jsonl")).unwrap();
    let run = |arguments: &str, typed: &str| {
        let printed = finish(command(arguments.split(' ')).env("STRTUTOR_HOME", home.path()).write_stdin(typed));
        assert_eq!(printed.status, 0, "{}", printed.error);
        Vec::from_iter(printed.out.split_whitespace()).join(" ")
    };
    assert!(run("exam --plain --new", "quit\n").contains("--course algs4"));
    for flags in ["", " --course algs4 --count 2 --seed 7", " --course algs4 --count 2 --seed 7 --edition 2"] {
        let resumed = run(&format!("exam --plain{flags}"), "back\nquit\n");
        assert!(resumed.contains("You have: 0 0 _ 0 5 0.") && resumed.contains(" left)"), "{resumed}");
    }

    // The rest of the automaton for CGCGAC, and its run on CGCCACGGCCGCGACCG.
    let rest = "back\n0 0 0 0 5 0\n1 1 3 1 3 6\n0 2 0 4 0 0\n1 2 3 1 0 1 2 0 1 1 2 3 4 5 6\n9\n";
    let review = run("exam --plain", rest);
    assert!(review.ends_with("Score: 42/42"), "{review}");
}
