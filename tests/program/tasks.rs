//! Tasks, from the command line.

use serde_json::{Value, json};

use crate::support::{assert_refused, command, finish, printed, printed_json};

/// As it would be typed.
fn typed(answer: &Value) -> String {
    answer.as_str().map_or_else(|| answer.to_string(), Into::into)
}

fn status(arguments: &str) -> i32 {
    finish(&mut command(arguments.split(' '))).status
}

#[test]
fn check_accepts_the_answer_of_each_question_on_a_sheet_and_so_does_the_quiz() {
    let tasks = printed_json(["list"])["tasks"].as_array().unwrap().len().to_string();
    let sheet = ["--kind", "construct,invert,apply,prove", "--seed", "5", "--count", &tasks];
    let questions = printed_json(["worksheet"].into_iter().chain(sheet))["questions"].take();
    let mut answers = String::new();
    for question in questions.as_array().unwrap() {
        let (given, answer) = (question["given"].as_array().unwrap().iter().map(typed), typed(&question["answer"]));
        let flags = ["check", "--task", question["task"].as_str().unwrap(), "--answer", &answer].map(String::from);
        assert!(printed(flags.into_iter().chain(given)).starts_with("✓ Right."), "{question}");
        answers += &format!("{answer}\n");
    }
    let quiz = finish(command(["quiz", "--plain"].into_iter().chain(sheet)).write_stdin(answers));
    assert!(quiz.out.contains(&format!("Score: {tasks}/{tasks}")), "{}", quiz.out);
}

#[test]
fn the_exit_status_tells_right_from_wrong_and_from_no_answer() {
    let period = |answer| status(&format!("check --task period -t abaab --answer {answer}"));
    assert_eq!(["3", "2", "none", "three"].map(period), [0, 1, 1, 2]);
    assert_eq!(printed_json("check --task period -t abaab".split(' '))["answer"], json!(3));
    assert_refused(&["check", "--task", "perod"], &["did you mean 'period'"]);
}

#[test]
fn tasks_and_sellers_are_of_edition_3() {
    for wanted in ["--task period", "--kind prove", "-a sellers", "--course methods", "--problems --course methods"] {
        let arguments = format!("worksheet --seed 1 --count 1 {wanted}");
        assert_eq!(printed_json(arguments.split(' '))["edition"], json!(3), "{wanted}");
        assert_refused(&Vec::from_iter(arguments.split(' ').chain(["--edition", "2"])), &["edition 2 does not have"]);
    }
}

#[test]
fn an_exam_by_lines_marks_its_tasks() {
    let order = "--task period,borders,text-from-bwt --count 3 --seed 2";
    let problems = printed_json(format!("worksheet --problems {order}").split(' '))["problems"].take();
    let lines = format!("{}\nskip\n{}\n", typed(&problems[0]["answer"]), typed(&problems[2]["answer"]));
    let exam = finish(command(format!("exam --plain --new {order}").split(' ')).write_stdin(lines));
    assert!(exam.out.contains("Score: 10/15"), "{}", exam.out);
}

#[test]
fn a_bank_lists_every_right_answer_or_asks_for_an_essay() {
    let bank = |task| printed(["worksheet", "--task", task, "--seed", "1", "--count", "1", "--format", "gift"]);
    // Its five steps have a chain of three, and one that may stand anywhere before the last. Each has four spellings.
    assert_eq!(bank("proof-period").matches("#Right.").count(), 4 * 4);
    let essay = bank("pattern-from-table");
    assert!(essay.contains("{\n  ####") && essay.contains("strtutor check --task pattern-from-table"), "{essay}");
}
