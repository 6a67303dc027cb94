//! Lesson files, built-in and broken.

use std::collections::BTreeSet;

use super::*;
use crate::algorithms::catalog::Books;
use crate::study::course::Library;
use crate::study::quiz::QuizItem;

const VALID: &str = "version = 1\ntitle = \"T\"\n\n[[page]]\nalgorithm = \"horspool\"\nat = \"end\"\nsay = \"It took {comparisons = 12}.\"\n";

fn fault(from: &str, to: &str) -> String {
    let Err(faults) = Lesson::parse("id", "my.toml", &VALID.replace(from, to), &Repertoire::of(Books::built_in()))
    else {
        panic!("'{to}' was accepted")
    };
    faults[0].to_string()
}

#[test]
fn every_built_in_lesson_checks_and_has_questions_and_a_summary() {
    let entries = Library::built_in().lessons();
    for entry in &entries {
        let lesson = entry.open().unwrap_or_else(|faults| panic!("{faults:?}"));
        assert!(
            lesson.pages.iter().filter(|page| matches!(page.stage, Stage::Ask(_) | Stage::Task(_))).count() >= 2,
            "{}",
            entry.id
        );
        let prompt = match lesson.quiz(Seed::newest(1)).item(0).unwrap() {
            QuizItem::Question(question) => question.prompt(),
            QuizItem::Task(exercise) => exercise.prompt().into(),
        };
        assert!(!lesson.remember.is_empty() && prompt.ends_with(['?', '.']), "{}", entry.id);
    }
    assert_eq!(entries.iter().map(|it| &it.id).collect::<BTreeSet<_>>().len(), entries.len());
    assert!(Library::built_in().courses.iter().all(|course| entries.iter().any(|it| it.course == course.id)));
}

#[test]
fn the_guides_example_checks() {
    let guide = include_str!("../../../docs/lessons.md").replace('\r', "");
    let example = guide.split("```toml\n").nth(1).and_then(|rest| rest.split("```").next()).unwrap();
    assert_eq!(
        Lesson::parse("id", "guide", example, &Repertoire::of(Books::built_in())).map(|lesson| lesson.pages.len()),
        Ok(4)
    );
}

#[test]
fn numbers_are_filled_in_by_the_engine() {
    let lesson = Lesson::parse(
        "id",
        "my.toml",
        &VALID.replace("{comparisons = 12}", "{comparisons} {{to}} {found}, {shift[A]}"),
        &Repertoire::of(Books::built_in()),
    )
    .unwrap();
    assert_eq!(lesson.pages[0].prose, "It took 12 {to} 16, 4.");
}

#[test]
fn each_fault_names_the_file_the_line_and_the_fix() {
    let cases = [
        (
            "= 12",
            "= 13",
            "my.toml:7: the page says that comparisons is 13, but the engine gives 12; write {comparisons = 12}",
        ),
        ("comparisons", "comparison", "my.toml:7: this page has no number {comparison}; did you mean {comparisons}?"),
        (
            "\"end\"",
            "\"attempt 9\"",
            "my.toml:6: this run has no moment 'attempt 9'; name one within its 6 build steps, 6 attempts",
        ),
        ("\"end\"", "\"later\"", "my.toml:6: 'later' does not name a moment; use start"),
        ("at =", "when =", "my.toml:6: unknown key `when`; use one of `say`"),
        ("horspool", "horspol", "my.toml:5: there is no algorithm 'horspol'; did you mean 'horspool'?"),
        ("at = \"end\"", "show = \"picture\"", "my.toml:6: horspool has no such pane"),
        (
            "at = \"end\"",
            "ask = \"next-hash\"",
            "my.toml:6: horspool has no next-hash question here; write ask = \"next-shift\"",
        ),
        ("at = \"end\"", "input = { pattern = \"\" }", "my.toml:6: the pattern is empty"),
        (
            "at = \"end\"",
            "input = { pattern = \"a\", text = \"ab\", repeat = 9999999999 }",
            "my.toml:6: the limit for a lesson",
        ),
        (
            "version = 1",
            "version = 2\nnew = 1",
            "my.toml:1: this strtutor reads lessons of version 1, not 2; update strtutor",
        ),
        ("version = 1", "", "my.toml:1: the lesson has no version"),
        ("It took", &"word ".repeat(90), "my.toml:7: this takes 7 lines"),
    ];
    for (from, to, expected) in cases {
        assert!(fault(from, to).starts_with(expected), "{}", fault(from, to));
    }
}

#[test]
fn no_control_sequence_gets_through() {
    let lesson = Lesson::parse(
        "id",
        "my.toml",
        &VALID.replace("It took", "\\u001b[2J\\u009b").replace("\"T\"", "\"\\u001b]0;x\\u0007\""),
        &Repertoire::of(Books::built_in()),
    )
    .unwrap();
    assert!(!lesson.pages[0].prose.contains(char::is_control) && !lesson.title.contains(char::is_control));
}

#[test]
fn the_advice_on_a_fault_says_what_to_write() {
    let cases = [
        ("at = \"end\"", "at = \"start\"\nask = \"next-shift\"", "at = \"attempt 1 shift\""),
        ("at = \"end\"", "ask = \"table-cell\"", "row = \"shift\" with column = \"A\""),
        ("at = \"end\"", "show = \"program\"", "write show = \"text\", \"table\""),
        ("at = \"end\"", "at = 3", "as in at = \"…\""),
        ("at = \"end\"", "hide-table = \"yes\"", "true or false"),
        ("at = \"end\"\nsay = \"It took {comparisons = 12}", "say = \"{shift}", "such as at = \"attempt 1 shift\""),
    ];
    for (from, to, advice) in cases {
        assert!(fault(from, to).contains(advice), "{}", fault(from, to));
    }
}

#[test]
fn no_built_in_page_has_a_line_break_by_accident() {
    for entry in Library::built_in().lessons() {
        assert!(entry.open().unwrap().pages.iter().all(|page| !page.prose.contains('\n')), "{}", entry.id);
    }
}
