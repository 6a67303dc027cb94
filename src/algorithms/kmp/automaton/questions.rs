//! Questions on KMP's automaton, and the mistakes that students make.

use super::search::{Automaton, Head, Transition, Transitions};
use crate::algorithms::kmp::questions::{lost_borders, prefix_function};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::refute::{self, or_none};
use crate::model::question::{CellContent, QuestionContent, WrongAnswer};
use crate::model::scene::{Context, Explain};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};

/// Slips in the one transition that leads `from` a state `to` another.
fn slips(from: usize, to: usize) -> Vec<WrongAnswer> {
    let mut slips = vec![Mistake::ForwardOnMismatch.gives(from + 1, "only the pattern's next symbol leads forward")];
    if to <= from {
        slips.push(Mistake::StayedInState.gives(from, "the symbols that matched before no longer end the text"));
        slips.push(Mistake::CountedFromOne.gives(to + 1, "the first state is 0"));
    }
    slips.extend((to > 0).then(|| Mistake::SymbolReadLeftOut.gives(to - 1, "it counts among those that match")));
    slips
}

impl<T: Transitions> Automaton<T> {
    /// The symbols that have been read when `symbol` comes in state `from`, and the state after them.
    fn after(&self, from: usize, symbol: Symbol) -> (Vec<Symbol>, usize) {
        ([&self.pattern[..from], &[symbol]].concat(), self.next(from, symbol))
    }

    pub fn explain_entry(&self, from: usize, symbol: Symbol, context: &Context) -> CellContent {
        let (read, to) = self.after(from, symbol);
        let (read, kept) = (context.string(&read), or_none(&self.pattern[..to], context));
        let reason = match to {
            0 => format!("No suffix of {read} is a prefix of the pattern. So the entry is 0."),
            _ => {
                format!("The longest suffix of {read} that is a prefix of the pattern is {kept}. So the entry is {to}.")
            }
        };
        let hint = format!("The symbols read are {read}. Which of its suffixes is a prefix of the pattern?");
        CellContent { reason, brief: format!("{read} has {kept}"), hint, wrong_answers: slips(from, to) }
    }

    pub fn refute_entry(&self, from: usize, symbol: Symbol, given: i64, context: &Context) -> String {
        let (read, to) = self.after(from, symbol);
        refute::state(&self.pattern, &read, given, to, context)
    }
}

pub fn question<T: Transitions>(
    machine: &Automaton<T>,
    kind: Kind,
    moment: &Moment<Automaton<T>>,
    context: &Context,
) -> Option<QuestionContent>
where
    Automaton<T>: Explain<Note = Transition, State = Head>,
{
    let (Transition { from, to }, pattern) = (moment.note?, &machine.pattern);
    let symbol = context.input.text.at(moment.state.read);
    let c = context.symbol(symbol);
    let border = from.checked_sub(1).map(|last| prefix_function(pattern)[last]);
    let read = context.string(&[&pattern[..from.min(pattern.len() - 1)], &[symbol]].concat());
    let hint = format!("Which is the longest suffix of {read} that is a prefix of the pattern?");
    let table_hint = format!("Look at the table's column {from}.");
    match (kind, moment.action) {
        (Kind::NextShift, Action::Shift(by)) if from == pattern.len() => Some(QuestionContent::shift(
            by,
            "The whole pattern has matched. Find its longest border.",
            lost_borders(from, to, true, pattern, context),
        )),
        (Kind::NextShift, Action::Shift(by)) => {
            let mut wrong_answers = lost_borders(from + 1, to, false, pattern, context);
            wrong_answers.push(Mistake::EntryForShift.gives(to, format!("{to} is the new state")));
            if let Some(border) = border {
                let beside = machine.transitions.next(from - 1, symbol);
                wrong_answers.push(
                    Mistake::NeighbouringEntry
                        .gives(from + 1 - beside, format!("column {} instead of column {from}", from - 1)),
                );
                wrong_answers.push(Mistake::OtherConvention.gives(
                    from - border,
                    format!("that is the shift of kmp, which does not use the {c} for its shift"),
                ));
            }
            Some(QuestionContent::shift(by, hint, wrong_answers).with_table_hint(table_hint).with_cue(from))
        }
        (Kind::NextState, Action::Compare(comparison)) => {
            let mut wrong_answers = Vec::new();
            if let (Some(border), false) = (border, comparison.equal) {
                wrong_answers.push(
                    Mistake::AlwaysStateZero.gives(0usize, "a suffix of what was read can be a prefix of the pattern"),
                );
                wrong_answers.push(
                    Mistake::OtherConvention
                        .gives(border, format!("that is where kmp-next goes on, before it has used the {c}")),
                );
            }
            wrong_answers.extend(slips(from, to));
            let prompt = format!("The automaton is in state {from}, and reads {c}. Which state comes next?");
            Some(QuestionContent::new(prompt, to, hint, wrong_answers).with_table_hint(table_hint).with_cue(from))
        }
        _ => None,
    }
}

pub const ALL_TO_ZERO: &str = "a mismatch need not lose all that was read";
