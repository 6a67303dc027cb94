//! Looks for a case on which a program fails, and makes it as small as it can.

use itertools::Itertools;

use super::subject::{Failure, Program, Trial};
use crate::base::error::Result;
use crate::code::running::{Case, Detail};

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
fn halvings(length: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(length / 2), |it| Some(it / 2)).take_while(|&it| it > 0)
}

/// The case without this piece of its pattern. A match stays one only if the text loses the same symbols.
fn without_piece(case: &Case, start: usize, length: usize) -> Vec<Case> {
    let Case { pattern, text, .. } = case;
    let shorter = without(pattern, start, length);
    let cut_everywhere = String::from_iter(text).replace(&case.spelled_pattern(), &String::from_iter(&shorter));
    let mut texts = vec![cut_everywhere.chars().collect(), text.clone()];
    for at in (0..text.len()).filter(|&at| text[at..].starts_with(&pattern[start..start + length])) {
        texts.push(without(text, at, length));
    }
    texts.into_iter().map(|text| Case { pattern: shorter.clone(), text, further: case.further.clone() }).collect()
}

/// The case with this one of its further patterns made shorter, put in the first one's place, or left out.
fn with_less_of(case: &Case, index: usize) -> Vec<Case> {
    let mut fewer = case.clone();
    let other = fewer.further.remove(index);
    let mut cases = Vec::new();
    if other.len() > 1 {
        // A pattern that is cut comes first, since only the first is checked against the others.
        let further = [&fewer.further[..], std::slice::from_ref(&case.pattern)].concat();
        for start in 0..other.len() {
            cases.push(Case { pattern: without(&other, start, 1), text: case.text.clone(), further: further.clone() });
        }
    }
    cases.extend([Case { pattern: other, ..fewer.clone() }, fewer]);
    cases
}

/// Smaller cases, those that cut most first.
pub fn smaller(case: &Case) -> Vec<Case> {
    let mut cases = Vec::new();
    for length in halvings(case.text.len()) {
        for start in (0..case.text.len()).step_by(length) {
            cases.push(Case { text: without(&case.text, start, length), ..case.clone() });
        }
    }
    for length in halvings(case.pattern.len()) {
        for start in 0..=case.pattern.len() - length {
            cases.extend(without_piece(case, start, length));
        }
    }
    for index in 0..case.further.len() {
        cases.extend(with_less_of(case, index));
    }
    cases.into_iter().filter(|it| !it.text.is_empty() && !it.further.contains(&it.pattern)).unique().collect()
}

/// Cuts symbols away for as long as the trial is still `wanted`.
pub fn shrink(
    subject: &mut Program,
    mut trial: Trial,
    detail: Detail,
    wanted: impl Fn(&Trial) -> bool,
) -> Result<Trial> {
    let patience = subject.patience();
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
    let stays_as_plain =
        |case: &Case| failure != Some(Failure::WrongResult) || case.has_room() || !trial.case.has_room();
    let small =
        shrink(subject, trial.clone(), Detail::Results, |it| it.failure() == failure && stays_as_plain(&it.case))?;
    // Shrinking waits only a short while, so the small case must be given the whole time once.
    let is_only_slow = failure == Some(Failure::Timeout)
        && small.case != trial.case
        && subject.try_one(&small.case, Detail::Results)?.failure() != failure;
    Ok(if is_only_slow { trial } else { small })
}

/// A wrong result is easier to follow where the pattern fits into the text, so such a case is shown if there is one.
fn plainest(subject: &mut Program, trial: Trial, cases: &[Case]) -> Result<Trial> {
    if trial.case.has_room() || trial.failure() != Some(Failure::WrongResult) {
        return Ok(trial);
    }
    let roomy = Vec::from_iter(cases.iter().filter(|case| case.has_room()).cloned());
    Ok(subject.first_failure(&roomy)?.unwrap_or(trial))
}

/// `progress` is told what share of the cases is done.
pub fn hunt(subject: &mut Program, cases: &[Case], progress: &mut dyn FnMut(f64)) -> Result<Hunt> {
    let (mut done, mut tried) = (0, 0);
    for batch in cases.chunks(subject.batch()) {
        for trial in subject.try_within(batch, Detail::Results, subject.limit)? {
            if trial.is_unknown() {
                continue;
            }
            let trial = subject.reconsider(trial);
            tried += 1;
            if trial.failure().is_some() {
                let trial = plainest(subject, trial, cases)?;
                return Ok(Hunt { tried, failing: Some(smallest(subject, trial)?) });
            }
        }
        done += batch.len();
        progress(done as f64 / cases.len() as f64);
    }
    Ok(Hunt { tried, failing: None })
}
