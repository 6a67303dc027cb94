//! Questions on Sunday's quick search, and the mistakes that students make.

use super::explain::row;
use super::search::Sunday;
use crate::algorithms::skipping::symbol_table::questions::{Entries, RIGHTMOST_COUNTS, from_leftmost, leftmost_answer};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, Moves, QuestionContent, Questions, SideTable, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

impl Questions for Sunday {
    fn side_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        self.shift.working_of_distances(context.m(), context)
    }

    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextShift, Action::Shift(by), Some(past)) = (kind, moment.action, moment.note) else { return None };
        let end = moment.attempt.at + context.m();
        let last = context.input.text.at(end - 1);
        let mut wrong_answers = vec![
            Mistake::LastSymbolForNext
                .gives(self.shift.get(last), format!("that is the entry for {}", context.symbol(last))),
            Mistake::ShiftOneShort.gives(by - 1, "the symbol is one position after the pattern"),
        ];
        wrong_answers.extend(leftmost_answer(&self.pattern, context.m(), past, context));
        let hint = format!("The text has {} just after the pattern.", context.symbol(past));
        let content = QuestionContent::shift(by, hint, wrong_answers).with_table_hint("Look at its entry.");
        Some(QuestionContent { also_read: Some(end), ..content })
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        Some(self.shift.explain_cell(cell.column, Entries::DistancesTo(context.m()), context))
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        Some(self.shift.refute_cell(cell.column, Entries::DistancesTo(context.m()), given, context))
    }

    fn wrong_rows(&self, context: &Context) -> Vec<WrongRow> {
        let right = self.shift.row_by(|symbol| Some(self.shift.get(symbol)));
        vec![
            Mistake::ShiftOneShort.builds(
                row::SHIFT,
                right.into_iter().map(|entry| entry - 1),
                "the symbol is one position after the pattern",
            ),
            Mistake::LeftmostOccurrence.builds(
                row::SHIFT,
                self.shift.row_by(|symbol| from_leftmost(&self.pattern, context.m(), symbol)),
                RIGHTMOST_COUNTS,
            ),
        ]
    }
}

impl Moves for Sunday {}
