//! Common mistakes, each with a small wrong search that makes it.

use super::diagnosis::Diagnosis;
use super::models::*;
use crate::algorithms::catalog::Algorithm;
use crate::code::running::Case;
use crate::model::card::Promise;
use crate::model::mistake::Mistake;

pub struct WrongSearch {
    pub diagnosis: Diagnosis,
    pub is_for: fn(Algorithm) -> bool,
    pub search: fn(&Case) -> ModelRun,
}

const fn wrong(
    mistake: Mistake,
    advice: &'static str,
    is_for: fn(Algorithm) -> bool,
    search: fn(&Case) -> ModelRun,
) -> WrongSearch {
    WrongSearch { diagnosis: Diagnosis::new(mistake, advice), is_for, search }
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

fn is_linear(algorithm: Algorithm) -> bool {
    algorithm.card().promises == [Promise::Linear]
}

fn backs_up(algorithm: Algorithm) -> bool {
    algorithm.card().promises.is_empty() && !algorithm.card().shape.is_of_an_index()
}

const KEEPS_THE_BORDER: &str =
    "After a mismatch, the end of what has matched can be the start of a match. The table says how much to keep.";
const BACKS_UP: &str = "After a mismatch, go back to one position after the start of this attempt.";
const NEXT_BORDER: &str = "When a border cannot grow, try the next shorter border. The table has it already.";
const RIGHT_INDEX: &str =
    "With j symbols matched, the border's length stands at index j - 1, if the table counts from 0.";
const WITHIN_THE_BOX: &str = "Only the symbols inside the box are known. Take at most as many as are left of it.";
const GIVES_UP: &str = "Check whether a return stands inside the loop, where it should come after it.";

/// The first that fits is named, so those for one family come first.
pub const WRONG_SEARCHES: &[WrongSearch] = &[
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
    wrong(Mistake::BorderIgnored, KEEPS_THE_BORDER, falls_back, |case| kmp(case, |_, _| 0)),
    wrong(Mistake::BorderIgnored, KEEPS_THE_BORDER, falls_back, |case| restarting(case, AfterRestart::MovesOn)),
    wrong(Mistake::FallbackFromWrongIndex, RIGHT_INDEX, falls_back, kmp_from_the_wrong_index),
    wrong(Mistake::FallbackFromWrongIndex, RIGHT_INDEX, falls_back, |case| with_table(case, TableSlip::WrongIndex)),
    wrong(Mistake::TableFallsBackOnce, "Fall back in a loop, as the search does.", falls_back, |case| {
        with_table(case, TableSlip::FallsBackOnce)
    }),
    wrong(Mistake::ResetToZero, NEXT_BORDER, falls_back, |case| with_table(case, TableSlip::Restarts)),
    wrong(Mistake::ResetToZero, NEXT_BORDER, falls_back, |case| with_table(case, TableSlip::WritesZero)),
    wrong(Mistake::StepDownByOne, NEXT_BORDER, falls_back, |case| with_table(case, TableSlip::StepsDown)),
    wrong(Mistake::NoBackup, BACKS_UP, backs_up, |case| restarting(case, AfterRestart::MovesOn)),
    wrong(Mistake::NoBackup, BACKS_UP, backs_up, |case| restarting(case, AfterRestart::ComparesAgain)),
    wrong(Mistake::CopiedPastBox, WITHIN_THE_BOX, is_linear, |case| z_past_the_box(case, |z, m| z == m)),
    wrong(Mistake::CopiedPastBox, WITHIN_THE_BOX, is_linear, |case| z_past_the_box(case, |z, m| z >= m)),
    wrong(
        Mistake::LastIndexInShiftTable,
        "Its entry would be 0, and the pattern would stay where it is. Leave the last index out.",
        skips,
        |case| skipping(case, shift_with_the_last_index),
    ),
    wrong(
        Mistake::LeftmostOccurrence,
        "Each symbol's entry is for its rightmost occurrence. Fill the table from left to right.",
        skips,
        |case| skipping(case, shift_by_the_leftmost),
    ),
    wrong(
        Mistake::NegativeShift,
        "The symbol may occur to the right of the mismatch. Shift by at least 1.",
        skips,
        |case| skipping(case, bad_character_without_a_floor),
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
        |case| skipping(case, shift_by_the_mismatched_symbol),
    ),
    wrong(Mistake::AlwaysWholeShift, "Shift by m only when the symbol does not occur in the pattern.", skips, |case| {
        skipping(case, shift_by_the_whole_pattern)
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
        matches_where(case, |at| case.matches().first() == Some(&at))
    }),
    wrong(Mistake::OnlyLastMatchKept, "Stop at the first match, or collect all of them.", any, |case| {
        matches_where(case, |at| case.matches().last() == Some(&at))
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
        ModelRun::from_iter([])
    }),
];
