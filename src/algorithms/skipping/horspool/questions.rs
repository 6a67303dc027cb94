//! Questions on Horspool, and the mistakes that students make.

use super::explain::row;
use super::search::Horspool;
use crate::algorithms::skipping::symbol_table::questions::{Entries, RIGHTMOST_COUNTS, from_leftmost, leftmost_answer};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, Moves, QuestionContent, Questions, SideTable, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

const CASES: &[(&str, &str)] = &[
    ("1", "it mismatches, and is not in the pattern"),
    ("2", "it mismatches, but is in the pattern"),
    ("3", "it matches, and is nowhere else in the pattern"),
    ("4", "it matches, and is elsewhere in the pattern too"),
];

impl Questions for Horspool {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.shift.working_of_distances(context.m() - 1, context)
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Action::Shift(by), Some(under_last)) = (moment.action, moment.note) else { return None };
        let (last, c) = (context.m() - 1, context.symbol(under_last));
        if kind == Kind::WhichRule {
            let outcome = if under_last == self.pattern[last] { "matches" } else { "mismatches" };
            let elsewhere = last
                .checked_sub(by)
                .map_or(format!("no {c} before its last index"), |index| format!("{c} at index {index}"));
            let prompt = "Which case is this, for the text symbol under the pattern's last index?";
            let content =
                QuestionContent::choice(prompt, CASES, self.case(under_last) - 1, format!("That symbol is {c}."));
            return Some(content.with_evidence(format!("The text's {c} {outcome}, and the pattern has {elsewhere}.")));
        }
        let mut wrong_answers = Vec::from_iter(leftmost_answer(&self.pattern, last, under_last, context));
        if let Some(failed) = moment.attempt.mismatch().map(|it| context.input.text.at(it.text)) {
            wrong_answers.push(
                Mistake::MismatchedSymbolForLast
                    .gives(self.shift.get(failed), format!("that is the entry for {}", context.symbol(failed))),
            );
        }
        if under_last == self.pattern[last] {
            wrong_answers.push(Mistake::LastIndexInShiftTable.gives(0usize, format!("the last {c} is left out")));
        }
        let content =
            QuestionContent::shift(by, format!("The text has {c} under the pattern's last index."), wrong_answers);
        (kind == Kind::NextShift).then(|| content.with_table_hint("Look at its entry."))
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        Some(self.shift.explain_cell(cell.column, Entries::DistancesTo(context.m() - 1), context))
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        Some(self.shift.refute_cell(cell.column, Entries::DistancesTo(context.m() - 1), given, context))
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let last = self.pattern.len() - 1;
        let with_last = |symbol| Some(if symbol == self.pattern[last] { 0 } else { self.shift.get(symbol) });
        let too_far = |symbol| Some(self.shift.get(symbol) + 1).filter(|&entry| entry <= self.shift.other);
        vec![
            Mistake::ShiftOneTooFar.builds(
                row::SHIFT,
                self.shift.row_by(too_far),
                "the distance is to the last index, which is m - 1",
            ),
            Mistake::LastIndexInShiftTable.builds(
                row::SHIFT,
                self.shift.row_by(with_last),
                "an entry of 0 would never move the pattern",
            ),
            Mistake::LeftmostOccurrence.builds(
                row::SHIFT,
                self.shift.row_by(|symbol| from_leftmost(&self.pattern, last, symbol)),
                RIGHTMOST_COUNTS,
            ),
        ]
    }
}

impl Moves for Horspool {}
