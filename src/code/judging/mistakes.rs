//! Common mistakes, each as a small wrong search. One is named only if it answers as the student's program does.

use super::reporting::Reporting;
use super::subject::Trial;
use crate::algorithms::catalog::Algorithm;
use crate::code::running::Case;
use crate::model::card::Promise;
use crate::model::mistake::Mistake;

/// With fewer, too many searches would agree.
const LEAST_SAMPLE: usize = 20;

/// The mistake that a program seems to have, and what to do about it.
#[derive(Debug, Clone, Copy)]
pub struct Diagnosis {
    pub mistake: Mistake,
    pub advice: &'static str,
}

struct WrongSearch {
    diagnosis: Diagnosis,
    is_for: fn(Algorithm) -> bool,
    search: fn(&Case) -> Vec<i64>,
}

const fn wrong(
    mistake: Mistake,
    advice: &'static str,
    is_for: fn(Algorithm) -> bool,
    search: fn(&Case) -> Vec<i64>,
) -> WrongSearch {
    WrongSearch { diagnosis: Diagnosis { mistake, advice }, is_for, search }
}

fn any(_: Algorithm) -> bool {
    true
}

fn falls_back(algorithm: Algorithm) -> bool {
    algorithm.card().from_prefix.is_some()
}

fn skips(algorithm: Algorithm) -> bool {
    algorithm.card().promises.contains(&Promise::Skips)
}

const GIVES_UP: &str = "Check whether a return stands inside the loop, where it should come after it.";

/// The first that fits is named, so those for one family come first.
const WRONG_SEARCHES: &[WrongSearch] = &[
    wrong(
        Mistake::NoFallbackAfterMatch,
        "After a match, go on from the pattern's longest border. The next match may overlap this one.",
        falls_back,
        without_overlaps,
    ),
    wrong(
        Mistake::IfForWhile,
        "One fallback may not be enough. Fall back in a loop, until the symbols match or nothing is matched.",
        falls_back,
        |case| kmp(case, |border, matched| border[matched - 1]),
    ),
    wrong(
        Mistake::BorderIgnored,
        "After a mismatch, the end of what has matched can be the start of a match. The table says how much to keep.",
        falls_back,
        |case| kmp(case, |_, _| 0),
    ),
    wrong(
        Mistake::MismatchNotComparedAgain,
        "After a fallback, compare the same symbol of the text again. It may be part of a match.",
        falls_back,
        kmp_that_moves_on,
    ),
    wrong(
        Mistake::MismatchedSymbolForLast,
        "Horspool's table is for the symbol under the pattern's last position, wherever the mismatch was.",
        skips,
        |case| skipping(case, |case, at, mismatch| horspool_shift(case, case.text[at + mismatch])),
    ),
    wrong(Mistake::AlwaysWholeShift, "Shift by m only when the symbol does not occur in the pattern.", skips, |case| {
        skipping(case, |case, _, _| case.pattern.len())
    }),
    wrong(
        Mistake::OverlapsMissed,
        "After a match, do not shift by the whole pattern. The next match may overlap this one.",
        any,
        without_overlaps,
    ),
    wrong(
        Mistake::LastAlignmentMissed,
        "A match can start at position n - m, counted from 0. Check where your loop ends.",
        any,
        |case| matches_where(case, |at| at + case.pattern.len() < case.text.len()),
    ),
    wrong(Mistake::FirstAlignmentMissed, "A match can start at the text's first symbol.", any, |case| {
        matches_where(case, |at| at > 0)
    }),
    wrong(Mistake::StoppedAtFirstMatch, "Go on after a match, or use --returns first.", any, |case| {
        moved(case, 0).into_iter().take(1).collect()
    }),
    wrong(Mistake::OnlyLastMatchKept, "Stop at the first match, or collect all of them.", any, |case| {
        Vec::from_iter(moved(case, 0).pop())
    }),
    wrong(Mistake::EndForStart, "Subtract m - 1 from it.", any, |case| moved(case, case.pattern.len() as i64 - 1)),
    wrong(Mistake::PastEndForStart, "Subtract m from it.", any, |case| moved(case, case.pattern.len() as i64)),
    wrong(Mistake::PositionOneTooSmall, "A match that ends at position i starts at i - m + 1.", any, |case| {
        moved(case, -1)
    }),
    wrong(Mistake::PositionOneTooLarge, "A match that ends at position i starts at i - m + 1.", any, |case| {
        moved(case, 1)
    }),
    wrong(Mistake::FirstSymbolNotCompared, "Check where the loop that compares starts and ends.", any, |case| {
        windows_where(case, |window| window[1..] == case.pattern[1..])
    }),
    wrong(Mistake::LastSymbolNotCompared, "Check where the loop that compares starts and ends.", any, |case| {
        let last = case.pattern.len() - 1;
        windows_where(case, |window| window[..last] == case.pattern[..last])
    }),
    wrong(Mistake::GaveUpAfterFirstSymbol, GIVES_UP, any, |case| {
        matches_where(case, |at| at + case.pattern.len() == 1)
    }),
    wrong(Mistake::GaveUpAfterFirstAttempt, GIVES_UP, any, |case| matches_where(case, |at| at == 0)),
    wrong(Mistake::NoMatchReported, "Check the test for a full match, and what is returned or printed.", any, |_| {
        Vec::new()
    }),
];

fn matches_where(case: &Case, is_kept: impl Fn(usize) -> bool) -> Vec<i64> {
    case.matches().into_iter().filter(|&at| is_kept(at)).map(|at| at as i64).collect()
}

fn moved(case: &Case, by: i64) -> Vec<i64> {
    case.matches().into_iter().map(|at| at as i64 + by).collect()
}

fn windows_where(case: &Case, is_match: impl Fn(&[char]) -> bool) -> Vec<i64> {
    (0..).zip(case.text.windows(case.pattern.len())).filter(|(_, window)| is_match(window)).map(|it| it.0).collect()
}

fn without_overlaps(case: &Case) -> Vec<i64> {
    let mut kept = Vec::new();
    for at in moved(case, 0) {
        if kept.last().is_none_or(|last| at >= last + case.pattern.len() as i64) {
            kept.push(at);
        }
    }
    kept
}

fn borders(pattern: &[char]) -> Vec<usize> {
    let longest = |end: usize| (0..end).rev().find(|&length| pattern[..end].ends_with(&pattern[..length]));
    (1..=pattern.len()).filter_map(longest).collect()
}

/// KMP, in which `step` takes the number of matched symbols past one more symbol of the text.
fn scan(case: &Case, step: impl Fn(&[usize], usize, char) -> usize) -> Vec<i64> {
    let (border, m) = (borders(&case.pattern), case.pattern.len());
    let (mut matched, mut found) = (0, Vec::new());
    for (after, &symbol) in (1..).zip(&case.text) {
        matched = step(&border, matched, symbol);
        if matched == m {
            found.push(after - m as i64);
            matched = border[m - 1];
        }
    }
    found
}

/// On a mismatch it uses `fall_back` once, and then compares again.
fn kmp(case: &Case, fall_back: fn(&[usize], usize) -> usize) -> Vec<i64> {
    scan(case, |border, mut matched, symbol| {
        if matched > 0 && case.pattern[matched] != symbol {
            matched = fall_back(border, matched);
        }
        matched + usize::from(case.pattern[matched] == symbol)
    })
}

fn kmp_that_moves_on(case: &Case) -> Vec<i64> {
    scan(case, |border, matched, symbol| match matched {
        _ if case.pattern[matched] == symbol => matched + 1,
        0 => 0,
        _ => border[matched - 1],
    })
}

fn horspool_shift(case: &Case, symbol: char) -> usize {
    let m = case.pattern.len();
    case.pattern[..m - 1].iter().rposition(|&it| it == symbol).map_or(m, |index| m - 1 - index)
}

/// Compares from the right. `shift` is given the alignment and the pattern's index of the mismatch.
fn skipping(case: &Case, shift: fn(&Case, usize, usize) -> usize) -> Vec<i64> {
    let (m, mut at, mut found) = (case.pattern.len(), 0, Vec::new());
    while at + m <= case.text.len() {
        match (0..m).rfind(|&index| case.pattern[index] != case.text[at + index]) {
            Some(mismatch) => at += shift(case, at, mismatch),
            None => {
                found.push(at as i64);
                at += horspool_shift(case, case.text[at + m - 1]);
            }
        }
    }
    found
}

pub const TRUSTS_THE_HASH: Diagnosis = Diagnosis {
    mistake: Mistake::HitAsMatch,
    advice: "Two different strings can have the same hash. When the hashes are equal, compare the symbols too. \
        If you mean to trust the hash, use --mode monte-carlo.",
};

pub fn named(algorithm: Algorithm, reporting: &Reporting, failing: &Trial, sample: &[Trial]) -> Option<Diagnosis> {
    let agrees = |model: &WrongSearch, trial: &Trial| {
        let modelled = (model.search)(&trial.case);
        // A wrong position can be one that stands for "no match".
        let means_none = |at: &i64| reporting.means_none(at + reporting.numbering.first(), &trial.case);
        let is_read_as_none = modelled.first().is_some_and(means_none) && trial.got == Some(reporting.answer(&[]));
        trial.got == Some(reporting.answer(&modelled)) || is_read_as_none
    };
    let mut models = WRONG_SEARCHES.iter().filter(|model| sample.len() >= LEAST_SAMPLE && (model.is_for)(algorithm));
    models.find(|model| sample.iter().chain([failing]).all(|trial| agrees(model, trial))).map(|model| model.diagnosis)
}
