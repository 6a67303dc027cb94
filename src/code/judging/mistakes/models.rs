//! Small searches, each with one mistake in it.

use std::collections::HashSet;

use crate::code::running::Case;

/// What a wrong search does with a case.
#[derive(Debug, Clone)]
pub struct ModelRun {
    pub found: Vec<i64>,
    pub end: ModelEnd,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ModelEnd {
    Done,
    Loops,
    /// It reads outside a string. What follows depends on the language.
    OutOfBounds,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AfterRestart {
    MovesOn,
    ComparesAgain,
}

/// What the building of the prefix function does when a border cannot grow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TableSlip {
    FallsBackOnce,
    Restarts,
    WritesZero,
    StepsDown,
    WrongIndex,
}

impl FromIterator<i64> for ModelRun {
    fn from_iter<T: IntoIterator<Item = i64>>(found: T) -> Self {
        Self { found: found.into_iter().collect(), end: ModelEnd::Done }
    }
}

pub fn matches_where(case: &Case, is_kept: impl Fn(usize) -> bool) -> ModelRun {
    case.matches().into_iter().filter(|&at| is_kept(at)).map(|at| at as i64).collect()
}

pub fn moved(case: &Case, by: i64) -> ModelRun {
    case.matches().into_iter().map(|at| at as i64 + by).collect()
}

pub fn windows_where(case: &Case, is_match: impl Fn(&[char]) -> bool) -> ModelRun {
    (0..).zip(case.text.windows(case.pattern.len())).filter(|(_, window)| is_match(window)).map(|it| it.0).collect()
}

pub fn without_overlaps(case: &Case) -> ModelRun {
    let mut spans = Vec::from_iter(case.spans());
    spans.dedup_by(|next, kept| next.start < kept.end);
    spans.into_iter().map(|span| span.start as i64).collect()
}

fn borders(pattern: &[char]) -> Vec<usize> {
    let longest = |end: usize| (0..end).rev().find(|&length| pattern[..end].ends_with(&pattern[..length]));
    (1..=pattern.len()).filter_map(longest).collect()
}

/// `step` takes the number of matched symbols past one more symbol of the text, or gives `None` if it never gets there.
fn scan(case: &Case, kept_after_a_match: usize, step: impl Fn(usize, char) -> Option<usize>) -> ModelRun {
    let (m, mut matched, mut found) = (case.pattern.len(), 0, Vec::new());
    for (after, &symbol) in (1..).zip(&case.text) {
        let Some(next) = step(matched, symbol) else { return ModelRun { found, end: ModelEnd::Loops } };
        matched = next;
        if matched == m {
            found.push(after - m as i64);
            matched = kept_after_a_match;
        }
    }
    ModelRun::from_iter(found)
}

/// Falls back until the symbol fits. `None` if a fallback leads nowhere.
fn extended(pattern: &[char], mut matched: usize, symbol: char, fall_back: impl Fn(usize) -> usize) -> Option<usize> {
    while matched > 0 && pattern[matched] != symbol {
        matched = Some(fall_back(matched)).filter(|&shorter| shorter < matched)?;
    }
    Some(matched + usize::from(pattern[matched] == symbol))
}

/// On a mismatch it uses `fall_back` once, and then compares again.
pub fn kmp(case: &Case, fall_back: fn(&[usize], usize) -> usize) -> ModelRun {
    let border = borders(&case.pattern);
    scan(case, border[border.len() - 1], |mut matched, symbol| {
        if matched > 0 && case.pattern[matched] != symbol {
            matched = fall_back(&border, matched);
        }
        Some(matched + usize::from(case.pattern[matched] == symbol))
    })
}

pub fn kmp_that_moves_on(case: &Case) -> ModelRun {
    let border = borders(&case.pattern);
    scan(case, border[border.len() - 1], |matched, symbol| match matched {
        _ if case.pattern[matched] == symbol => Some(matched + 1),
        0 => Some(0),
        _ => Some(border[matched - 1]),
    })
}

pub fn kmp_from_the_wrong_index(case: &Case) -> ModelRun {
    let border = borders(&case.pattern);
    scan(case, border[border.len() - 1], |matched, symbol| extended(&case.pattern, matched, symbol, |it| border[it]))
}

pub fn restarting(case: &Case, then: AfterRestart) -> ModelRun {
    scan(case, 0, |matched, symbol| match case.pattern[matched] == symbol {
        true => Some(matched + 1),
        false => Some(usize::from(then == AfterRestart::ComparesAgain && case.pattern[0] == symbol)),
    })
}

fn wrong_table(pattern: &[char], slip: TableSlip) -> Option<Vec<usize>> {
    let mut table = vec![0];
    for &symbol in &pattern[1..] {
        let length = table[table.len() - 1];
        let grown = |length: usize| length + usize::from(pattern[length] == symbol);
        table.push(match slip {
            _ if length == 0 || pattern[length] == symbol => grown(length),
            TableSlip::FallsBackOnce => grown(table[length - 1]),
            TableSlip::Restarts => grown(0),
            TableSlip::WritesZero => 0,
            TableSlip::StepsDown => extended(pattern, length, symbol, |it| it - 1)?,
            TableSlip::WrongIndex => extended(pattern, length, symbol, |it| table[it])?,
        });
    }
    Some(table)
}

/// A right search with a wrong table.
pub fn with_table(case: &Case, slip: TableSlip) -> ModelRun {
    let Some(table) = wrong_table(&case.pattern, slip) else {
        return ModelRun { found: Vec::new(), end: ModelEnd::Loops };
    };
    scan(case, table[table.len() - 1], |matched, symbol| extended(&case.pattern, matched, symbol, |it| table[it - 1]))
}

/// The Z algorithm on the pattern, a separator and the text. `is_match` is given a Z value and m.
pub fn z_past_the_box(case: &Case, is_match: fn(usize, usize) -> bool) -> ModelRun {
    let (m, joined) = (case.pattern.len(), [&case.pattern[..], &['\0'], &case.text].concat());
    let (mut z, mut left, mut right) = (vec![0; joined.len()], 0, 0);
    for at in 1..joined.len() {
        z[at] = if at < right { z[at - left] } else { 0 };
        while joined.get(at + z[at]).is_some_and(|&symbol| symbol == joined[z[at]]) {
            z[at] += 1;
        }
        if at + z[at] > right {
            (left, right) = (at, at + z[at]);
        }
    }
    (1..joined.len()).filter(|&at| is_match(z[at], m)).map(|at| at as i64 - m as i64 - 1).collect()
}

/// The shift of a window. It is told the pattern's index of the mismatch, or `None` after a match.
type ShiftRule = fn(pattern: &[char], window: &[char], mismatch: Option<usize>) -> isize;

/// Compares from the right.
pub fn skipping(case: &Case, shift: ShiftRule) -> ModelRun {
    let (m, mut at, mut found, mut visited) = (case.pattern.len(), 0, Vec::new(), HashSet::new());
    while let Some(window) = case.text.get(at..at + m) {
        if !visited.insert(at) {
            return ModelRun { found, end: ModelEnd::Loops };
        }
        let mismatch = (0..m).rfind(|&index| case.pattern[index] != window[index]);
        found.extend(mismatch.is_none().then_some(at as i64));
        let Some(next) = at.checked_add_signed(shift(&case.pattern, window, mismatch)) else {
            return ModelRun { found, end: ModelEnd::OutOfBounds };
        };
        at = next;
    }
    ModelRun::from_iter(found)
}

/// From an occurrence to the pattern's last index.
fn distance(pattern: &[char], occurrence: Option<usize>) -> isize {
    occurrence.map_or(pattern.len(), |index| pattern.len() - 1 - index) as isize
}

fn horspool_shift(pattern: &[char], symbol: char) -> isize {
    distance(pattern, pattern[..pattern.len() - 1].iter().rposition(|&it| it == symbol))
}

pub fn shift_by_the_mismatched_symbol(pattern: &[char], window: &[char], mismatch: Option<usize>) -> isize {
    horspool_shift(pattern, window[mismatch.unwrap_or(window.len() - 1)])
}

pub fn shift_by_the_whole_pattern(pattern: &[char], window: &[char], mismatch: Option<usize>) -> isize {
    if mismatch.is_some() { pattern.len() as isize } else { horspool_shift(pattern, window[window.len() - 1]) }
}

pub fn shift_with_the_last_index(pattern: &[char], window: &[char], _: Option<usize>) -> isize {
    distance(pattern, pattern.iter().rposition(|it| Some(it) == window.last()))
}

pub fn shift_by_the_leftmost(pattern: &[char], window: &[char], _: Option<usize>) -> isize {
    distance(pattern, pattern[..pattern.len() - 1].iter().position(|it| Some(it) == window.last()))
}

pub fn bad_character_without_a_floor(pattern: &[char], window: &[char], mismatch: Option<usize>) -> isize {
    let Some(index) = mismatch else { return 1 };
    index as isize - pattern.iter().rposition(|&it| it == window[index]).map_or(-1, |it| it as isize)
}
