//! Questions on Boyer-Moore, and the mistakes that students make.

use super::explain_build::row;
use super::good_suffix::{GoodSuffix, Overlap};
use super::search::{BoyerMoore, Offers, Reason};
use crate::algorithms::skipping::symbol_table::questions::{Entries, RIGHTMOST_COUNTS, from_leftmost, leftmost};
use crate::base::english::capitalised;
use crate::model::card::Kind;
use crate::model::input::GoodSuffixRule;
use crate::model::mistake::Mistake;
use crate::model::question::refute::or_none;
use crate::model::question::{Cell, CellContent, Moves, QuestionContent, Questions, SideTable, WrongAnswer, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::{Action, BuildLog, Moment};

const CASES: &[(&str, &str)] = &[
    ("1", "it is not in the pattern"),
    ("2a", "its rightmost occurrence is left of the mismatch"),
    ("2b", "its rightmost occurrence is right of the mismatch"),
];
const RULES: &[(&str, &str)] = &[
    ("suffix", "the good-suffix rule gives more"),
    ("tie", "both give the same"),
    ("character", "the bad-character rule gives more"),
];
const PREFIX_CASE: &str = "a suffix of what matched is also a prefix of the pattern";
const WEAK_CASE: &str = "the same pattern symbol must not come under the mismatch again";

impl BoyerMoore {
    fn entries(&self) -> Entries {
        if self.distances.is_some() { Entries::DistancesTo(self.pattern.len() - 1) } else { Entries::Indexes }
    }

    fn weak_shifts(&self) -> Vec<usize> {
        GoodSuffix::build(&self.pattern, GoodSuffixRule::Weak, &mut BuildLog::<Overlap>::default()).shift
    }

    /// The good-suffix shift of one who only looks for the whole suffix again.
    fn without_prefix_case(&self, j: usize, shift: usize) -> usize {
        if shift > j + 1 { self.pattern.len() } else { shift }
    }

    fn wrong_answers(&self, offers: Offers, at: usize, context: &Context) -> Vec<WrongAnswer> {
        let (Offers { j, symbol, occurrence, good_suffix }, last) = (offers, context.m() - 1);
        let (bad, c) = (offers.bad_char(), context.symbol(symbol));
        let best = |bad: isize, good: usize| bad.max(good as isize);
        let (good, index) = (good_suffix.unwrap_or(1), context.pattern_index(j));
        let under_last = context.input.text.at(at + last);
        let horspool =
            self.pattern[..last].iter().rposition(|&it| it == under_last).map_or(last + 1, |index| last - index);
        let mut wrong_answers = vec![
            Mistake::LastSymbolForMismatched
                .gives(horspool, format!("going by {} is Horspool's rule", context.symbol(under_last)))
                .only_if(under_last != symbol),
            Mistake::ForgotMatchedSymbols.gives(
                best(last as isize - occurrence, good),
                format!("{c} mismatched at index {index}, and not at the last index"),
            ),
        ];
        wrong_answers.extend(leftmost(&self.pattern, symbol).map(|first| {
            let how = format!("the {c} at index {} is not the last one", context.pattern_index(first as usize));
            Mistake::LeftmostOccurrence
                .gives(best(j as isize - first, good), how)
                .only_if(first < self.right.get(symbol))
        }));
        if bad < 0 {
            wrong_answers
                .push(Mistake::NegativeShift.gives(bad, format!("the rightmost {c} is right of the mismatch")));
        }
        if good_suffix.is_some() {
            wrong_answers.push(Mistake::WeakForStrong.gives(best(bad, self.weak_shifts()[j]), WEAK_CASE));
            wrong_answers
                .push(Mistake::PrefixCaseMissed.gives(best(bad, self.without_prefix_case(j, good)), PREFIX_CASE));
            wrong_answers.extend((bad > 0).then(|| {
                Mistake::SmallerShift
                    .gives(bad.min(good as isize), format!("they give {bad} and {good}, and both are safe"))
            }));
        }
        if under_last == symbol && j < last {
            wrong_answers.push(Mistake::ShiftedAsHorspool.gives(
                horspool,
                format!("it lines up the {c} under the last index, and not the one at index {index}"),
            ));
        }
        wrong_answers
    }

    fn explain_good_suffix(&self, table: &GoodSuffix, j: usize, context: &Context) -> CellContent {
        let (shift, suffix) = (table.shift[j], &self.pattern[j + 1..]);
        let reason = capitalised(&self.good_suffix_reason(table, j, context));
        let covered = or_none(&self.pattern[shift.max(j + 1)..], context);
        let (brief, hint) = match suffix {
            [] => ("nothing".into(), "At the last index, nothing has matched before the mismatch.".into()),
            _ => (
                format!("{} keeps {covered}", context.string(suffix)),
                format!("The suffix that has matched is {}.", context.string(suffix)),
            ),
        };
        CellContent { reason: format!("{reason}. So the entry is {shift}."), brief, hint, wrong_answers: Vec::new() }
    }

    fn refute_good_suffix(&self, table: &GoodSuffix, j: usize, given: i64, context: &Context) -> String {
        let (pattern, right) = (&self.pattern, table.shift[j]);
        let Ok(given @ 1..) = usize::try_from(given) else {
            return format!("A shift of {given} does not move the pattern forward.");
        };
        if given > right {
            let reason = self.good_suffix_reason(table, j, context);
            return format!(
                "A shift of {given} could skip a match, because a shift of {right} may find one: {reason}."
            );
        }
        match (given.max(j + 1)..pattern.len()).rfind(|&k| pattern[k - given] != pattern[k]) {
            Some(k) => {
                let (new, matched) = (context.symbol(pattern[k - given]), context.symbol(pattern[k]));
                format!(
                    "A shift of {given} puts {new} under the {matched} that has matched at index {}. They differ.",
                    context.pattern_index(k)
                )
            }
            None => {
                let c = context.symbol(pattern[j]);
                format!("A shift of {given} puts {c} under the mismatch again. The strong rule does not allow that.")
            }
        }
    }
}

impl Questions for BoyerMoore {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.further_tables(context)
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let Action::Shift(by) = moment.action else { return None };
        let Reason::Mismatch(offers) = moment.note? else {
            let wrong_answers = Vec::from_iter(
                self.good_suffix.as_ref().map(|_| Mistake::PrefixCaseMissed.gives(context.m(), PREFIX_CASE)),
            );
            return (kind == Kind::NextShift).then(|| {
                QuestionContent::shift(
                    by,
                    "The whole pattern has matched, so there is no mismatch. Where does it agree with itself?",
                    wrong_answers,
                )
            });
        };
        let (j, c) = (offers.j, context.symbol(offers.symbol));
        let cell = self.good_suffix.as_ref().map(|table| context.cell(row::GOOD_SUFFIX, &table.shift, j));
        let is_left_out = cell.as_ref().is_some_and(|cell| !cell.is_shown);
        let also = cell.filter(|cell| cell.is_shown).map_or(String::new(), |cell| format!(", and at {}", cell.name));
        let hint = format!(
            "The text's {c} mismatched at index {}. Where does the pattern have that symbol?",
            context.pattern_index(j)
        );
        let content = match (kind, offers.good_suffix) {
            (Kind::NextShift, _) => {
                QuestionContent::shift(by, hint, self.wrong_answers(offers, moment.attempt.at, context)).with_cue(j)
            }
            (Kind::WhichRule, Some(good)) if !is_left_out => {
                let bad = offers.bad_char();
                let winner = 1 + bad.cmp(&(good as isize)) as isize;
                let evidence = format!("The bad-character rule gives {bad}, and the good-suffix rule gives {good}.");
                QuestionContent::choice("Which rule gives the larger shift here?", RULES, winner as usize, hint)
                    .with_evidence(evidence)
            }
            (Kind::WhichRule, None) => {
                let rightmost = self.right.get(offers.symbol);
                let case = usize::from(rightmost >= 0) + usize::from(rightmost > j as isize);
                let evidence = match rightmost {
                    -1 => format!("The pattern has no {c}."),
                    _ => format!("The mismatch is at index {j}, and the rightmost {c} is at index {rightmost}."),
                };
                QuestionContent::choice("Which case is this, for the text symbol that mismatched?", CASES, case, hint)
                    .with_evidence(evidence)
            }
            _ => return None,
        };
        Some(content.with_table_hint(format!("Look at {}[{c}]{also}.", context.label(row::RIGHT))))
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        Some(match &self.good_suffix {
            Some(table) if cell.row == row::GOOD_SUFFIX => self.explain_good_suffix(table, cell.column, context),
            Some(table) if cell.row != row::RIGHT => self.explain_extra_cell(table, cell, context),
            _ => self.symbol_table().explain_cell(cell.column, self.entries(), context),
        })
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        Some(match &self.good_suffix {
            Some(table) if cell.row == row::GOOD_SUFFIX => self.refute_good_suffix(table, cell.column, given, context),
            Some(table) if cell.row != row::RIGHT => self.refute_extra_cell(table, cell, given, context),
            _ => self.symbol_table().refute_cell(cell.column, self.entries(), given, context),
        })
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let mut rows = vec![Mistake::LeftmostOccurrence.builds(
            row::RIGHT,
            self.symbol_table().row_by(|symbol| match self.entries() {
                Entries::Indexes => leftmost(&self.pattern, symbol),
                Entries::DistancesTo(last) => from_leftmost(&self.pattern, last, symbol),
            }),
            RIGHTMOST_COUNTS,
        )];
        if let Some(table) = &self.good_suffix {
            let no_prefix = table.shift.iter().enumerate().map(|(j, &shift)| self.without_prefix_case(j, shift));
            rows.push(Mistake::PrefixCaseMissed.builds(row::GOOD_SUFFIX, no_prefix, PREFIX_CASE));
            rows.push(Mistake::WeakForStrong.builds(row::GOOD_SUFFIX, self.weak_shifts(), WEAK_CASE));
        }
        rows
    }
}

impl Moves for BoyerMoore {}
