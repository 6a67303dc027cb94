//! A proof with its steps shuffled. Any order is right in which each step comes after those that it needs.

use itertools::Itertools;

use super::proof::Proof;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::study::task::exhibit::Exhibit;
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::{Response, step_letter};

/// A step as it is shown. Steps are known by their numbers in the shown list.
struct Shown {
    say: String,
    /// `None` for the false step.
    needs: Option<Vec<usize>>,
}

fn refute(steps: &[Shown], given: &[usize], against_false: &Exhibit) -> Option<Refutation> {
    if let Some(&step) = given.iter().find(|&&step| steps[step].needs.is_none()) {
        return Some(named(step, against_false).into());
    }
    let cited = |step: usize| format!("step {}: \"{}\"", step_letter(step), steps[step].say);
    for (place, &step) in given.iter().enumerate() {
        if given[..place].contains(&step) {
            return Some(format!("Step {} stands twice.", step_letter(step)).into());
        }
        if let Some(&needed) = steps[step].needs.iter().flatten().find(|needed| !given[..place].contains(needed)) {
            return Some(
                format!("Step {} comes too early. It still needs {}", step_letter(step), cited(needed)).into(),
            );
        }
    }
    let missing = (0..steps.len()).find(|&step| !given.contains(&step) && can_follow(steps, given, step))?;
    Some(format!("So far it is right, but the proof is not finished. It can go on with {}", cited(missing)).into())
}

fn can_follow(steps: &[Shown], given: &[usize], step: usize) -> bool {
    steps[step].needs.as_ref().is_some_and(|needs| needs.iter().all(|needed| given.contains(needed)))
}

fn named(step: usize, against_false: &Exhibit) -> Exhibit {
    let mut exhibit = against_false.clone();
    exhibit.words.insert_str(0, &format!("Step {} is false. ", step_letter(step)));
    exhibit
}

fn valid_orders(steps: &[Shown], begun: Vec<usize>) -> Vec<Response> {
    let next =
        Vec::from_iter((0..steps.len()).filter(|&step| !begun.contains(&step) && can_follow(steps, &begun, step)));
    if next.is_empty() {
        return vec![Response::Order(begun)];
    }
    next.into_iter().flat_map(|step| valid_orders(steps, [&begun[..], &[step]].concat())).collect()
}

pub fn pose(proof: &Proof, seed: u64) -> Result<Puzzle> {
    let (mut random, true_steps) = (Random::new(seed, 0), proof.steps.len());
    let false_step = random.pick(&proof.false_steps).get_ref();
    // For each step of the file, and last for the false one: its number in the shown list.
    let numbers = random.shuffled(Vec::from_iter(0..=true_steps));
    let shown = |step: usize| match proof.steps.get(step) {
        Some(written) => Shown {
            say: written.get_ref().say.clone(),
            needs: Some(proof.needs(step).into_iter().map(|it| numbers[it]).collect()),
        },
        None => Shown { say: false_step.say.clone(), needs: None },
    };
    let steps = Vec::from_iter((0..=true_steps).sorted_by_key(|&step| numbers[step]).map(shown));
    let against_false = false_step.exhibit()?;
    let (exhibit, all_answers) = (named(numbers[true_steps], &against_false), valid_orders(&steps, Vec::new()));
    let prompt =
        format!("{} One step is false. Give the letters of the others, in a valid order.", proof.claim.get_ref());
    let solution = exhibit.words.clone();
    let words = steps.iter().map(|step| step.say.clone()).collect();
    let refuter = Refuter::Order(words, Box::new(move |given| refute(&steps, given, &against_false)));
    Ok(Puzzle {
        hints: proof.hints.clone(),
        all_answers: Some(all_answers),
        exhibit: Some(exhibit),
        ..Puzzle::new(prompt, Response::Order(numbers[..true_steps].to_vec()), refuter, solution)
    })
}
