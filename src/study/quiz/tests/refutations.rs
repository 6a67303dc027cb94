//! Every wrong answer is refuted, and what a refutation says of strings is true.

use std::sync::Arc;

use super::{each_skill, shift_question};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::run;
use crate::model::card::{Kind, RowKey};
use crate::model::question::Answer;
use crate::study::quiz::{Edition, Level, Plan, Question, Seed, Topic};

/// Near misses, absurd numbers, and every modelled mistake.
fn wrong_answers(question: &Question) -> Vec<Answer> {
    let numbers = || (-2..=12).chain([i64::MIN, i64::MAX]);
    let mut answers: Vec<Answer> = match &question.content.answer {
        Answer::Number(_) => numbers().map(Answer::Number).collect(),
        Answer::Choice(_) => question.content.choices.iter().map(|choice| Answer::Choice(choice.0)).collect(),
        Answer::Row(right) => {
            let changed =
                |column: usize, entry| Answer::Row([&right[..column], &[entry], &right[column + 1..]].concat());
            (0..right.len()).flat_map(|column| numbers().step_by(2).map(move |entry| changed(column, entry))).collect()
        }
    };
    answers.extend(question.likely_answers().map(|wrong| wrong.answer.clone()));
    answers.retain(|answer| *answer != question.content.answer);
    answers
}

/// The strings in quotes. An apostrophe follows a letter, and so opens none.
fn quoted(sentence: &str) -> Vec<&str> {
    let words = sentence.split(' ').filter_map(|word| word.strip_prefix('\''));
    words.filter_map(|word| Some(word.split_once('\'')?.0)).collect()
}

fn is_border(part: &str, whole: &str) -> bool {
    part.len() < whole.len() && whole.starts_with(part) && whole.ends_with(part)
}

/// Checks a refutation of a form that we can check, and tells whether it had one.
fn check(refutation: &str, question: &Question) -> bool {
    let (pattern, n) = (question.run.input.pattern(), question.run.input.text.len());
    let says = |words| refutation.contains(words);
    let number_after = |words| {
        let digits = refutation.split_once(words).unwrap().1.chars().take_while(char::is_ascii_digit);
        String::from_iter(digits).parse::<usize>().unwrap()
    };
    let holds = match quoted(refutation)[..] {
        [.., prefix, whole, suffix] if says("equals its suffix") => {
            whole.starts_with(prefix) && whole.ends_with(suffix) && prefix.len() == suffix.len() && prefix != suffix
        }
        [.., a, b] if says("They differ.") => a.len() == b.len() && a != b,
        [.., short, whole, long] if says("is a longer one") => {
            is_border(short, whole) && is_border(long, whole) && short.len() < long.len()
        }
        [.., whole, border] if says("both its prefix and its suffix") => is_border(border, whole),
        [.., read, prefix, suffix] if says("But it ends with") => read.ends_with(suffix) && !read.ends_with(prefix),
        [.., a, b, shared] if says("agree for longer") => a.starts_with(shared) && b.starts_with(shared),
        [imagined] if says("could have") => number_after("' at ") + imagined.len() <= n,
        [] if says("would skip the match") && question.run.input.patterns.len() == 1 => {
            let start = number_after("match at ");
            question.run.input.text.slice(start..start + pattern.len()).eq(pattern.iter().copied())
        }
        _ => return false,
    };
    assert!(holds, "{}: {refutation}", question.title());
    true
}

#[test]
fn every_wrong_answer_is_refuted_and_truly() {
    let mut checked = 0;
    for (_, kind, questions) in each_skill(Level::TableShown, 6) {
        for question in &questions {
            for given in wrong_answers(question) {
                let verdict = question.judge(given);
                let (refutation, title) = (&verdict.refutation, question.title());
                assert!(
                    refutation.ends_with('.') && !refutation.contains("''"),
                    "{title}, {}: {refutation}",
                    verdict.given
                );
                // Counts may be called too few or too many, but a cell is refuted in the question's own symbols.
                let is_vague = refutation.starts_with("That is too ");
                assert!(!(is_vague && matches!(kind, Kind::TableCell | Kind::TableRow)), "{title}: {refutation}");
                checked += usize::from(check(refutation, question));
            }
        }
    }
    assert!(checked > 1_000, "only {checked} refutations had a form that can be checked");
}

fn table_question(id: &str, pattern: &str, row: &'static str, column: Option<usize>) -> Question {
    let (kind, topic) = (
        if column.is_some() { Kind::TableCell } else { Kind::TableRow },
        Topic::Table { row: RowKey::Named(row), column },
    );
    Question::at(&Arc::new(run(id, pattern, "")), kind, topic, Level::TableShown).unwrap()
}

#[test]
fn a_wrong_cell_shows_the_two_strings_or_the_longer_border() {
    let refutation =
        |given| table_question("kmp", "ababaca", "prefix", Some(4)).judge(Answer::Number(given)).refutation;
    assert!(refutation(2).contains("the prefix 'ab' of 'ababa' equals its suffix 'ba'"));
    assert_eq!(refutation(1), "'a' is a border of 'ababa', but 'aba' is a longer one.");
}

#[test]
fn the_cells_in_view_rule_out_another_convention() {
    let verdict = table_question("kmp", "ababaca", "prefix", Some(2)).judge(Answer::Number(0));
    assert!(verdict.mistakes.iter().all(|it| it.id() != "other-convention"), "{}", verdict.diagnosis());
}

#[test]
fn one_number_that_fits_a_mistake_is_only_a_possibility() {
    let verdict = shift_question("kmp", "ababaca", "abababacaba", 1).judge(Answer::Number(3));
    assert!(verdict.cause.starts_with("Perhaps you"), "{}", verdict.cause);
}

#[test]
fn the_key_to_a_row_explains_each_cell() {
    let key = table_question("kmp", "abab", "prefix", None).reason();
    assert!(key.ends_with("'a' has none (0); 'ab' has none (0); 'aba' has 'a' (1); 'abab' has 'ab' (2)."), "{key}");
}

#[test]
fn a_wrong_count_shows_each_attempts_share() {
    let question =
        Question::at(&Arc::new(run("naive", "aab", "aaab")), Kind::Comparisons, Topic::Run, Level::TableShown);
    let verdict = question.unwrap().judge(Answer::Number(12));
    let lines = Vec::from_iter(verdict.picture.unwrap().canvas.lines());
    assert!(lines[2].ends_with("3  (3 so far)") && lines[3].ends_with("3  (6 so far)"), "{lines:#?}");
    assert!(verdict.cause.contains("3·4 is only an upper limit"), "{}", verdict.cause);
}

#[test]
fn an_imagined_match_fits_the_text() {
    let verdict = shift_question("horspool", "abc", "xxb", 1).judge(Answer::Number(3));
    assert!(verdict.refutation.contains("only because the text ends"), "{}", verdict.refutation);
}

fn released_question(id: &str, number: usize) -> Question {
    let (algorithm, seed) = (Algorithm::find(id).unwrap(), Seed::new(11, Edition::First));
    Plan::new(&[algorithm], &[Kind::NextShift], Level::TableShown, seed, 4).unwrap().questions().unwrap().remove(number)
}

/// The text has 'A' both at the mismatch and under the last index.
#[test]
fn a_mistake_is_not_named_if_its_rule_does_not_differ_here() {
    let verdict = released_question("bm-bad-char", 0).judge(Answer::Number(2));
    assert!(!verdict.correct && verdict.mistakes.iter().all(|it| it.id() != "last-symbol-for-mismatched"));
}

/// 'SSES' has matched at 8, and 'SES' at 9 was reported with it.
#[test]
fn a_match_that_is_reported_already_is_not_called_lost() {
    let question = released_question("aho-corasick", 1);
    assert!(question.prompt().starts_with("The patterns are 'SSES' and 'SES'."));
    assert!(!question.judge(Answer::Number(5)).refutation.contains("at 9"));
}
