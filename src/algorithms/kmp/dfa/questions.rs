//! Questions on the full automaton, and the mistakes that students make.

use super::build::Dfa;
use crate::algorithms::kmp::automaton::questions::{ALL_TO_ZERO, question};
use crate::algorithms::kmp::automaton::search::Automaton;
use crate::model::card::{Kind, RowKey};
use crate::model::input::Extra;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, QuestionContent, Questions, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::Moment;

impl Questions for Automaton<Dfa> {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        question(self, kind, moment, context)
    }

    fn refute(&self, moment: &Moment<Self>, given: i64, context: &Context) -> Option<String> {
        Some(self.refute_entry(moment.state.state, context.input.text.at(moment.state.read), given, context))
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        let RowKey::Symbol(symbol) = cell.row else { return None };
        Some(self.explain_entry(cell.column, symbol, context))
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        let RowKey::Symbol(symbol) = cell.row else { return None };
        Some(self.refute_entry(cell.column, symbol, given, context))
    }

    fn wrong_rows(&self, context: &Context) -> Vec<WrongRow> {
        let row = |&symbol| {
            let only_matches =
                (1..).zip(&self.pattern).map(move |(next, &expected)| if expected == symbol { next } else { 0 });
            let accepting = context.input.has(Extra::AcceptingState).then_some(0);
            Mistake::ResetToZero.builds::<usize>(RowKey::Symbol(symbol), only_matches.chain(accepting), ALL_TO_ZERO)
        };
        self.transitions.symbols.iter().map(row).collect()
    }
}
