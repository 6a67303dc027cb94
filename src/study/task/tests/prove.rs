//! Proofs: every order of their steps, against what their files say that each step needs.

use itertools::Itertools;

use super::{givens, posed};
use crate::model::card::Kind;
use crate::study::task::{Task, step_letter};

fn file_of(task: &Task) -> toml::Table {
    let path = format!("{}/assets/proofs/{}.toml", env!("CARGO_MANIFEST_DIR"), &task.id()["proof-".len()..]);
    std::fs::read_to_string(path).unwrap().parse().unwrap()
}

#[test]
fn just_the_valid_orders_are_accepted_and_each_false_step_is_refuted_by_a_run() {
    let proofs = Vec::from_iter(Task::all().iter().filter(|task| task.kind() == Kind::Prove));
    assert!(proofs.len() >= 8);
    for task in proofs {
        let (file, exercise) = (file_of(task), posed(task.id(), givens("")));
        let steps = file["step"].as_array().unwrap();
        let letter = |step: &toml::Value| {
            step_letter(exercise.steps().iter().position(|it| Some(it.as_str()) == step["say"].as_str()).unwrap())
        };
        for order in steps.iter().permutations(steps.len()) {
            let is_ready = |(place, step): (usize, &&toml::Value)| {
                let needs = step.get("needs").and_then(toml::Value::as_array).into_iter().flatten();
                needs.into_iter().all(|id| order[..place].iter().any(|earlier| earlier["id"] == *id))
            };
            let verdict = exercise.mark(&order.iter().map(|step| letter(step)).join(" ")).unwrap();
            assert_eq!(verdict.is_right(), order.iter().enumerate().all(is_ready), "{task}");
            assert!(verdict.is_right() || verdict.diagnosis().contains("It still needs step"));
        }
        let right = exercise.answer().to_string();
        assert!(exercise.mark(&right[..right.len() - 1]).unwrap().diagnosis().contains("not finished"));
        assert!(exercise.mark(&format!("{right} {right}")).unwrap().diagnosis().contains("twice"));

        let with_all_steps = |seed| {
            let exercise = posed(task.id(), givens(&format!("switches.seed = {seed}")));
            let verdict = exercise.mark(&String::from_iter((0..exercise.steps().len()).map(step_letter))).unwrap();
            verdict.exhibit().unwrap().words.split_once("is false.").unwrap().1.to_owned()
        };
        assert_eq!(
            (0..12).map(with_all_steps).unique().count(),
            file["false-step"].as_array().unwrap().len(),
            "{task}"
        );
    }
}
