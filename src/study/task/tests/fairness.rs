//! Generated tasks are worth doing.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::drawn;
use crate::algorithms::conformance::how_many;
use crate::study::task::{Exercise, Response, Task, TaskSize, step_letter};

/// Simple rules, each with its name and its answer.
fn guesses(exercise: &Exercise) -> Vec<(String, String)> {
    let (givens, answer) = (&exercise.givens, exercise.answer());
    let mut guesses = vec![(format!("always {answer}"), answer.to_string())];
    let strings = [("text", &givens.text), ("pattern", &givens.pattern), ("symbols", &givens.symbols)];
    for (name, string) in strings.into_iter().filter_map(|(name, string)| Some((name, string.as_deref()?))) {
        let n = string.len();
        if let Response::Number(number) = answer {
            guesses.push((format!("the length of the {name} {:+}", number - n as i64), number.to_string()));
        }
        guesses.push((format!("half the {name}'s length"), (n / 2).to_string()));
        guesses.push((format!("the {name} backwards"), string.chars().rev().collect()));
        guesses.push((format!("the {name} sorted"), string.chars().sorted().collect()));
        guesses.push((format!("the {name} twice"), string.repeat(2)));
        for k in 1..=n.min(4) {
            let repeated = |part: &str| String::from_iter(part.chars().cycle().take(givens.length.unwrap_or(k)));
            guesses.push((format!("the {name}'s first {k}"), repeated(&string[..k])));
            guesses.push((format!("the {name}'s last {k}"), repeated(&string[n - k..])));
            guesses.push((format!("the {name} after its first {k}"), format!("{}{string}", &string[..k])));
        }
    }
    let cells = givens.table.as_deref().map_or(0, |table| table.split(' ').count());
    for part in ["a", "ab", "abcdefghijklmnop"] {
        guesses.push((format!("{part} again and again"), part.chars().cycle().take(cells).collect()));
    }
    for left_out in 0..exercise.steps().len() {
        let letters = (0..exercise.steps().len()).filter(|&step| step != left_out).map(step_letter);
        guesses.push((format!("in order, without step {left_out}"), letters.collect()));
    }
    guesses
}

/// `STRTUTOR_THOROUGH=1 cargo test simple_rule -- --nocapture` prints the scores.
#[test]
fn no_simple_rule_solves_a_task_and_none_is_sometimes_the_answer() {
    let (count, allowance) = (how_many(50, 300), how_many(20, 0));
    let (mut too_easy, mut with_none) = (Vec::new(), Vec::new());
    for task in Task::all() {
        let mut scores: BTreeMap<String, usize> = BTreeMap::new();
        for exercise in (0..count).map(|seed| drawn(task, TaskSize::Usual, seed as u64)) {
            let right =
                guesses(&exercise).into_iter().filter(|(_, guess)| exercise.mark(guess).is_ok_and(|it| it.is_right()));
            right.for_each(|(rule, _)| *scores.entry(rule).or_default() += 1);
        }
        let (rule, score) = scores.iter().max_by_key(|&(_, score)| score).unwrap();
        let (score, nones) = (100 * score / count, 100 * scores.get("always none").unwrap_or(&0) / count);
        let line = format!("{task}: '{rule}' scores {score}%, and none {nones}%");
        println!("{line}");
        too_easy.extend((score >= 40 + allowance).then_some(line));
        with_none.extend((nones > 0).then(|| task.id()));
    }
    assert_eq!(too_easy, [""; 0]);
    let expected = [
        "collision",
        "counterexample",
        "pattern-from-table",
        "text-from-bwt",
        "text-from-suffix-array",
        "borders",
        "rotation",
    ];
    assert_eq!(with_none, expected);
}
