//! Where a watched run has put the pattern, and whether the algorithm would have gone further.

use itertools::Itertools;

use crate::code::judging::model::Model;
use crate::code::judging::subject::Trial;
use crate::code::running::{Case, Compared};

/// The program went on from one alignment to another, where the rule allows a later one.
#[derive(Clone, Copy)]
pub struct ShortShift {
    pub from: usize,
    pub yours: usize,
    pub least: usize,
}

/// An alignment that the pattern has surely not passed in its second attempt. The first comparison beyond the first
/// window shows one. If that is only a search for the symbol in the pattern, it seems to be further on, and no harm
/// is done.
pub fn second_alignment(model: &Model, trial: &Trial) -> Option<usize> {
    let mut comparisons = trial.record.comparisons().peekable();
    comparisons.peek().filter(|first| first.alignment() == Some(0))?;
    let m = trial.case.pattern.len();
    if model.looks_past_the_window() {
        // Only the symbol after the window is searched for, so a comparison of any other is part of an attempt.
        let alignments: Option<Vec<_>> =
            comparisons.filter(|it| (it.text, it.length) != (m, 1)).map(Compared::alignment).collect();
        return alignments?.into_iter().find(|&at| at > 0);
    }
    let beyond = comparisons.find(|it| it.text + it.length > m).and_then(Compared::alignment);
    beyond.into_iter().chain(alignment_within_the_first_window(trial)).min()
}

/// A search from the left can make several attempts before it leaves the first window. A shift can depend only on the
/// window's last symbol, or on those that the first attempt compared. So to compare any other is a new attempt.
fn alignment_within_the_first_window(trial: &Trial) -> Option<usize> {
    let comparisons = Vec::from_iter(trial.record.comparisons());
    let (first, later) = comparisons.split_at(comparisons.iter().rposition(|it| it.alignment() == Some(0))? + 1);
    let was_compared = |position| first.iter().any(|it| (it.text..it.text + it.length).contains(&position));
    later.iter().find(|it| it.text + 1 < trial.case.pattern.len() && !was_compared(it.text))?.alignment()
}

pub fn short_first_shift(model: &Model, trial: &Trial) -> Option<ShortShift> {
    let (yours, least) = (second_alignment(model, trial)?, model.least_first_shift(&trial.case)?);
    (yours < least).then_some(ShortShift { from: 0, yours, least })
}

/// Each alignment, and whether it had a mismatch. To look for a symbol of the text in the pattern is no attempt.
pub fn attempts(trial: &Trial) -> Vec<(usize, bool)> {
    let (mut attempts, mut latest) = (Vec::<(usize, bool)>::new(), None::<Compared>);
    for compared in trial.record.comparisons() {
        let is_lookup = latest.is_some_and(|latest| compared.looks_up(&latest, trial.case.pattern.len()));
        let (Some(at), false) = (compared.alignment(), is_lookup) else { continue };
        match attempts.last_mut() {
            Some((last, has_mismatch)) if *last == at => *has_mismatch |= !compared.equal,
            _ => attempts.push((at, !compared.equal)),
        }
        latest = Some(compared);
    }
    attempts
}

/// After a match, many books shift by 1. So only the shifts after a mismatch are judged.
pub fn short_later_shift(model: &Model, trial: &Trial) -> Option<ShortShift> {
    attempts(trial).into_iter().tuple_windows().find_map(|((from, has_mismatch), (yours, _))| {
        let rest = Case::of(trial.case.pattern.clone(), trial.case.text[from..].into());
        let least = from + model.least_first_shift(&rest)?;
        (has_mismatch && from < yours && yours < least).then_some(ShortShift { from, yours, least })
    })
}
