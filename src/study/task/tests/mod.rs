//! Each marker against brute force, and each generator against simple rules.

mod apply;
mod construct;
mod fairness;
mod invert;
mod prove;

use itertools::Itertools;

use super::*;
use crate::algorithms::conformance::assert_standard;
use crate::base::random::Random;
use crate::export::Sheet;

/// Every string of these symbols with one of these lengths.
fn strings(symbols: &str, lengths: std::ops::RangeInclusive<usize>) -> Vec<String> {
    let of_length =
        |length| itertools::repeat_n(symbols.chars(), length).multi_cartesian_product().map(String::from_iter);
    lengths.flat_map(of_length).collect()
}

fn givens(written: &str) -> Givens {
    toml::from_str(&written.replace(", ", "\n")).unwrap()
}

fn posed(id: &str, givens: Givens) -> Exercise {
    Exercise::new(&Task::find(id).unwrap(), givens).unwrap()
}

fn drawn(task: &Task, size: TaskSize, seed: u64) -> Exercise {
    Exercise::drawn(task, size, &[], &mut Random::new(seed, 0)).unwrap()
}

/// Of the `candidates` and "none", just the `right` ones are accepted. With no right one, that is "none".
#[track_caller]
fn assert_accepts(exercise: &Exercise, candidates: &[String], right: &[String]) {
    let accepts = |typed: &str| {
        let verdict = exercise.mark(typed).unwrap();
        assert!(verdict.is_right() || verdict.diagnosis().ends_with('.'), "{}", verdict.diagnosis());
        verdict.is_right()
    };
    for candidate in candidates {
        assert_eq!(accepts(candidate), right.contains(candidate), "{candidate}: {}", exercise.prompt());
    }
    assert_eq!(accepts("none"), right.is_empty(), "{}", exercise.prompt());
    assert!(accepts(&exercise.answer().to_string()), "{}", exercise.prompt());
}

#[test]
fn each_task_accepts_its_own_answer_names_its_slips_and_uses_the_textbooks_terms() {
    for (task, seed) in Task::all().iter().cartesian_product(0..6) {
        let exercise = drawn(task, if seed < 4 { TaskSize::Usual } else { TaskSize::Longer }, seed);
        let mut sheet = Sheet::new(80);
        report::worked(&exercise, &mut sheet).unwrap();
        for answer in exercise.all_answers().unwrap_or_default().iter().take(20).chain([exercise.answer()]) {
            assert!(exercise.mark(&answer.to_string()).unwrap().is_right(), "{answer}: {}", exercise.prompt());
        }
        for (mistake, answer) in exercise.slips() {
            let verdict = exercise.mark(&answer.to_string()).unwrap();
            assert!(verdict.mistakes.contains(mistake), "{answer}: {}", exercise.prompt());
            report::verdict(&exercise, &verdict, &mut sheet).unwrap();
        }
        assert!(exercise.hints().len() >= 2, "{task}");
        sheet.canvas.lines().chain(exercise.hints().iter().cloned()).for_each(|line| assert_standard(&line));
    }
}

#[test]
fn no_answer_causes_a_panic() {
    let long = "ab".repeat(3_000);
    let odd = [
        "",
        " ",
        "0",
        "-1",
        "99",
        "9223372036854775807",
        "-9223372036854775808",
        "$",
        "''",
        "é語",
        "\u{301}",
        "a a a",
        "[]",
        &long,
    ];
    for task in Task::all() {
        let exercise = drawn(task, TaskSize::Usual, 1);
        for typed in odd {
            exercise.preview(typed);
            if let Ok(verdict) = exercise.mark(typed) {
                assert!(verdict.is_right() || !verdict.diagnosis().is_empty(), "{task}: {typed}");
                report::verdict(&exercise, &verdict, &mut Sheet::new(80)).unwrap();
            }
        }
    }
}

#[test]
fn odd_givens_are_refused_or_solved() {
    let odd = ["a", "$", "a$", "$$", "#|#", "é語é", "\u{301}a", "🇩🇪🇫", "\n\r", " a ", "none"];
    for (task, (text, other)) in Task::all().iter().cartesian_product(odd.iter().cartesian_product(&odd[..4])) {
        let usual = (*drawn(task, TaskSize::Usual, 1).givens).clone();
        let pattern = usual.pattern.as_ref().map(|_| if usual.text.is_some() { other } else { text }.to_string());
        let changed = Givens { text: usual.text.as_ref().map(|_| text.to_string()), pattern, ..usual };
        if let Ok(exercise) = Exercise::new(task, changed) {
            assert!(exercise.mark(&exercise.answer().to_string()).unwrap().is_right(), "{}", exercise.prompt());
            report::worked(&exercise, &mut Sheet::new(80)).unwrap();
        }
    }
}

#[test]
fn givens_that_make_no_sense_or_pass_a_limit_are_refused_with_the_cause() {
    let long = format!("text = '{}'", "a".repeat(1_001));
    let cases = [
        ("period", "", "there is no text"),
        ("period", "text = ''", "the text is empty"),
        ("period", &long, "the limit for this task is 1,000"),
        ("period", "text = 'a', pattern = 'a'", "takes no -p"),
        ("most-comparisons", "algorithm = 'naive', pattern = 'ab', length = 21", "the limit for the length is 20"),
        ("most-comparisons", "algorithm = 'naive', pattern = 'ab', length = 1", "shorter than the pattern"),
        ("most-comparisons", "algorithm = 'trie', pattern = 'ab', length = 4", "does not shift one pattern"),
        ("collision", "pattern = '12', switches.modulus = 'random'", "a modulus up to 100,000"),
        ("counterexample", "algorithm = 'kmp', pattern = 'aba', table = '0 0'", "has 2 entries"),
        ("counterexample", "algorithm = 'horspool', pattern = 'aba', table = 'x=1'", "cannot be read at 'x'"),
        ("pattern-from-table", "algorithm = 'horspool', table = '1'", "no table of horspool"),
        ("text-from-bwt", "text = 'abc'", "one end marker"),
        ("trie-delete", "text = ',', pattern = 'a'", "a list of words"),
    ];
    for (id, written, cause) in cases {
        let refusal = Exercise::new(&Task::find(id).unwrap(), givens(written)).err().unwrap();
        assert!(refusal.cause().contains(cause), "{refusal}");
    }
}

#[test]
fn the_word_none_is_a_string_only_where_the_text_has_it() {
    assert!(posed("longest-common", Givens::of_both("xnone", "noney")).mark("none").unwrap().is_right());
    // The pattern 'none' has this prefix function.
    let exercise = posed("pattern-from-table", givens("table = '0 0 1 0'"));
    assert!(!exercise.mark("none").unwrap().is_right() && exercise.mark("'none'").unwrap().is_right());
}
