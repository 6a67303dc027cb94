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

fn in_course_fixtures(home: &std::path::Path, arguments: &str, typed: &str) -> String {
    let mut command = command(arguments.split(' '));
    let printed = finish(command.current_dir(fixtures().join("course")).env("STRTUTOR_HOME", home).write_stdin(typed));
    assert_eq!(printed.status, 0, "{arguments}: {}", printed.error);
    printed.out
}

/// The folder has a notation, a lesson, a proof and a paper.
#[test]
fn a_released_course_opens_as_a_folder_and_packed() {
    let home = tempfile::tempdir().unwrap();
    for course in ["cs201", "cs201.course"] {
        let checked = in_course_fixtures(home.path(), &format!("course check {course}"), "");
        assert_eq!(checked.trim(), "3 lessons, 1 paper and 1 proof checked, 0 faults.");
    }
}

/// The paper asks each algorithm and each task, and both hand-ins are all right. So no drawn input can change unseen.
#[test]
fn released_hand_ins_answer_the_problems_that_their_paper_still_sets() {
    let home = tempfile::tempdir().unwrap();
    for paper in ["algorithms", "tasks"] {
        let marked = in_course_fixtures(home.path(), &format!("mark {paper}.toml {paper}-hand-ins --format json"), "");
        let students = serde_json::from_str::<Value>(&marked).unwrap()["students"].as_array().unwrap().clone();
        assert!(students.len() == 2 && students.iter().all(|it| it["points"] == it["out_of"]), "{marked}");
    }
}

#[test]
fn a_released_log_keeps_its_added_course_and_its_homework_resumes() {
    let home = tempfile::tempdir().unwrap();
    fs::copy(fixtures().join("course/progress.jsonl"), home.path().join("progress.jsonl")).unwrap();
    let resumed = in_course_fixtures(home.path(), "exam --paper homework-1 --student s1 --plain", "problem 2\nquit\n");
    assert!(resumed.contains("You have: 0 0 1 2 3 0 1."), "{resumed}");
}
