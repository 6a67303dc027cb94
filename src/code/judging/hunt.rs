//! Looks for a case on which a program fails, and makes it as small as it can.

use super::subject::{Failure, Program, Trial};
use crate::base::error::Result;
use crate::code::running::{Case, Detail};

/// The trials that are kept, for comparing the program with the modelled mistakes.
const SAMPLE: usize = 600;
/// All cases up to this size are tried first, so a failing one of them needs no shrinking.
const TRIED_IN_FULL: usize = 4;

pub struct Hunt {
    /// Without the cases whose result could not be read in full.
    pub tried: usize,
    pub failing: Option<Trial>,
}

fn without(string: &[char], start: usize, length: usize) -> Vec<char> {
    [&string[..start], &string[(start + length).min(string.len())..]].concat()
}

/// Smaller cases, those that cut most first.
pub fn smaller(case: &Case) -> Vec<Case> {
    let (Case { pattern, text, further }, mut cases) = (case, Vec::new());
    let halvings = |length: usize| std::iter::successors(Some(length / 2), |it| Some(it / 2)).take_while(|&it| it > 0);
    for length in halvings(text.len()) {
        let cuts = (0..text.len()).step_by(length).map(|start| without(text, start, length));
        cases.extend(cuts.map(|text| Case::of(pattern.clone(), text)));
    }
    for length in halvings(pattern.len()) {
        for start in 0..=pattern.len() - length {
            let shorter = without(pattern, start, length);
            // A match stays one only if the text loses the same symbols.
            let everywhere = String::from_iter(text).replace(&case.spelled_pattern(), &String::from_iter(&shorter));
            let is_same_piece = |&at: &usize| text[at..].starts_with(&pattern[start..start + length]);
            let cuts = (0..text.len()).filter(is_same_piece).map(|at| without(text, at, length));
            let texts = [everywhere.chars().collect(), text.clone()].into_iter().chain(cuts);
            cases.extend(texts.map(|text| Case::of(shorter.clone(), text)));
        }
    }
    cases.iter_mut().for_each(|it| it.further = further.clone());
    for index in 0..further.len() {
        let mut fewer = case.clone();
        let other = fewer.further.remove(index);
        // A pattern that is cut comes first, since only the first is checked against the others.
        let swapped = |shorter| Case {
            pattern: shorter,
            text: text.clone(),
            further: [&fewer.further[..], std::slice::from_ref(pattern)].concat(),
        };
        cases.extend((0..other.len()).filter(|_| other.len() > 1).map(|start| swapped(without(&other, start, 1))));
        cases.extend([Case { pattern: other, ..fewer.clone() }, fewer]);
    }
    let mut seen = std::collections::HashSet::new();
    cases.retain(|it| !it.text.is_empty() && !it.further.contains(&it.pattern) && seen.insert(it.clone()));
    cases
}

/// Cuts symbols away for as long as the trial is still `wanted`.
pub fn shrink(
    subject: &mut Program,
    mut trial: Trial,
    detail: Detail,
    wanted: impl Fn(&Trial) -> bool,
) -> Result<Trial> {
    let patience = subject.runner.patience(subject.limit);
    while let Some(less) = subject.find(&smaller(&trial.case), detail, patience, &wanted)? {
        trial = less;
    }
    Ok(trial)
}

fn smallest(subject: &mut Program, trial: Trial) -> Result<Trial> {
    if trial.case.size() <= TRIED_IN_FULL {
        return Ok(trial);
    }
    let failure = trial.failure();
    let small = shrink(subject, trial.clone(), Detail::Results, |it| it.failure() == failure)?;
    // Shrinking waits only a short while, so the small case must be given the whole time once.
    let is_only_slow = failure == Some(Failure::Timeout)
        && small.case != trial.case
        && subject.try_one(&small.case, Detail::Results)?.failure() != failure;
    Ok(if is_only_slow { trial } else { small })
}

/// `progress` is told what share of the cases is done.
pub fn hunt(subject: &mut Program, cases: &[Case], progress: &mut dyn FnMut(f64)) -> Result<Hunt> {
    let (mut done, mut tried) = (0, 0);
    for batch in cases.chunks(subject.batch()) {
        for trial in subject.try_within(batch, Detail::Results, subject.limit)? {
            // Of a program that prints very much, the positions may be in the part that was not kept.
            let is_unknown = trial.record.is_cut && !trial.record.has_broken_off() && trial.case.size() > 100;
            if trial.failure().is_some() && is_unknown {
                continue;
            }
            tried += 1;
            if trial.failure().is_some() {
                return Ok(Hunt { tried, failing: Some(smallest(subject, trial)?) });
            }
        }
        done += batch.len();
        progress(done as f64 / cases.len() as f64);
    }
    Ok(Hunt { tried, failing: None })
}

/// Trials from all over the list of cases, without those that broke off.
pub fn sample(subject: &mut Program, cases: &[Case]) -> Result<Vec<Trial>> {
    let most = SAMPLE.min(subject.batch() * 15);
    let short = Vec::from_iter(cases.iter().filter(|case| case.size() < 50));
    let chosen = Vec::from_iter(short.iter().step_by(short.len().div_ceil(most).max(1)).map(|&case| case.clone()));
    let records = subject.runner.run_past_crashes(&chosen, subject.runner.patience(subject.limit))?;
    let trials = chosen.iter().zip(records).map(|(case, record)| Trial::new(case, record, &subject.reporting));
    Ok(trials.filter(|trial| trial.got.is_some()).collect())
}
