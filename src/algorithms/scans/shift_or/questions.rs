//! Questions on Shift-Or, and the mistakes that students make.

use super::search::ShiftOr;
use crate::algorithms::kmp::questions::lost_borders;
use crate::model::card::{Kind, RowKey};
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, QuestionContent, Questions, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};

impl ShiftOr {
    pub fn bit(&self, row: RowKey, j: usize) -> i64 {
        let mask = if let RowKey::Symbol(symbol) = row { self.mask(symbol) } else { &self.masks[self.symbols.len()] };
        (!mask.is_zero(j)).into()
    }
}

impl Questions for ShiftOr {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextShift, Action::Shift(by), Some(kept)) = (kind, moment.action, moment.note) else { return None };
        let read = moment.attempt.at..moment.state.read + 1;
        // With a wildcard, the active prefixes are not the pattern's borders.
        let wrong_answers = match context.input.has_wildcard() {
            true => Vec::new(),
            false => lost_borders(read.len(), kept, moment.attempt.found.is_some(), &self.pattern, context),
        };
        Some(
            QuestionContent::shift(
                by,
                format!(
                    "Which is the longest proper suffix of {} that is a prefix of the pattern?",
                    context.substring(read.clone())
                ),
                wrong_answers,
            )
            .with_cue(read.len()),
        )
    }

    fn cell(&self, Cell { row, column: j }: Cell, context: &Context) -> Option<CellContent> {
        let (c, bit) = (context.symbol(self.pattern[j]), self.bit(row, j));
        let hint = format!("The pattern has {c} at index {j}.");
        Some(CellContent { reason: format!("{hint} So this bit is {bit}."), brief: c, hint, wrong_answers: Vec::new() })
    }

    fn refute_cell(&self, Cell { row, column: j }: Cell, given: i64, context: &Context) -> Option<String> {
        let (c, own) = (context.symbol(self.pattern[j]), context.label(row));
        Some(match given {
            1 if context.input.matching.is_wildcard(self.pattern[j]) => {
                format!(
                    "A 1 would mean that '{own}' does not match at index {j}. But the wildcard {c} matches any symbol."
                )
            }
            0 => format!("A 0 would mean that the pattern has '{own}' at index {j}. But it has {c}."),
            1 => format!("A 1 would mean that the pattern does not have {c} at index {j}. But it does."),
            _ => format!("A bit is 0 or 1, and not {given}."),
        })
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let row = |&symbol| {
            Mistake::InvertedMask.builds(
                RowKey::Symbol(symbol),
                (0..self.pattern.len()).map(|j| 1 - self.bit(RowKey::Symbol(symbol), j)),
                "here 0 means 'equal'",
            )
        };
        self.symbols.iter().map(row).collect()
    }
}
