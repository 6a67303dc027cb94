//! Questions on the automaton for two symbols, and the mistakes that students make.

use super::build::Fsa;
use super::explain::row;
use crate::algorithms::kmp::automaton::questions::{ALL_TO_ZERO, question};
use crate::algorithms::kmp::automaton::search::Automaton;
use crate::algorithms::kmp::form::KmpForm;
use crate::algorithms::kmp::questions::prefix_function;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, QuestionContent, Questions, WrongRow};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Moment;

const NO_OTHER: &str = "The other symbol is not in the pattern, so nothing matches after it.";

impl Automaton<Fsa> {
    /// The pattern's symbol that mismatches in this state, if it has two.
    fn other_symbol(&self, state: usize) -> Option<Symbol> {
        self.pattern.iter().copied().find(|&symbol| symbol != self.pattern[state])
    }
}

impl Questions for Automaton<Fsa> {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        question(self, kind, moment, context)
    }

    fn refute(&self, moment: &Moment<Self>, given: i64, context: &Context) -> Option<String> {
        Some(self.refute_entry(moment.state.state, context.input.text.at(moment.state.read), given, context))
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        Some(match self.other_symbol(cell.column) {
            Some(symbol) => self.explain_entry(cell.column, symbol, context),
            None => CellContent {
                reason: NO_OTHER.into(),
                brief: "none".into(),
                hint: NO_OTHER.into(),
                wrong_answers: Vec::new(),
            },
        })
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        let symbol = self.other_symbol(cell.column);
        Some(symbol.map_or(NO_OTHER.into(), |symbol| self.refute_entry(cell.column, symbol, given, context)))
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let pattern = &self.pattern;
        vec![
            Mistake::ResetToZero.builds(row::NEXT, pattern.iter().map(|_| 0), ALL_TO_ZERO),
            Mistake::OtherConvention.builds(
                row::NEXT,
                KmpForm::Next.entries(pattern, &prefix_function(pattern)),
                "that of kmp-next, which does not count the symbol as read",
            ),
        ]
    }
}
