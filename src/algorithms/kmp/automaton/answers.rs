//! KMP's automaton in an exam: the state after each symbol, by the student's own table.

use super::explain::ExplainTransitions;
use super::search::{Automaton, Head, Transition};
use crate::model::card::{Kind, RowKey};
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, Questions, RightEntry, Searched, Solution, Work, following,
};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Search;

const STATES: LineKey = LineKey::Named("state");

impl<T: ExplainTransitions> Automaton<T> {
    /// Where the student's table leads. `None` from a state that there is not.
    fn own_next(&self, state: usize, symbol: Symbol, work: &Work) -> Option<usize> {
        // Few tables have a column for the accepting state.
        let own_column = work.index(LineKey::Row(RowKey::Symbol(symbol)), state);
        let state = match state == self.pattern.len() {
            true if own_column.is_some() => return own_column,
            true => self.restart,
            false => state,
        };
        match (state < self.pattern.len()).then(|| T::row(self, state, symbol))? {
            None => Some(state + 1),
            Some(RowKey::OtherSymbols) => Some(0),
            Some(row) => work.index(LineKey::Row(row), state),
        }
    }

    /// State j fails as the restart state does, and the student's table tells which state that is.
    fn own_entry(&self, row: RowKey, j: usize, work: &Work) -> Option<usize> {
        let symbol = match row {
            RowKey::Symbol(symbol) => symbol,
            _ => *self.pattern.iter().find(|&&other| other != self.pattern[j])?,
        };
        if j == 0 || symbol == self.pattern[j] {
            return Some(self.transitions.next(j, symbol));
        }
        let restart = self.pattern[1..j].iter().try_fold(0, |state, &read| self.own_next(state, read, work))?;
        self.own_next(Some(restart).filter(|&restart| restart < j)?, symbol, work)
    }

    fn own_states(&self, work: &Work, context: &Context) -> Vec<Option<usize>> {
        let (given, options) = (work.line(STATES).len(), &context.input.options);
        let (mut states, mut state) = (Vec::new(), Some(0));
        for (column, symbol) in context.input.text.slice(options.from..context.n()).enumerate() {
            state = state.filter(|&state| options.all || state != context.m());
            if state.is_none() && column >= given {
                break;
            }
            states.push(state.and_then(|state| self.own_next(state, symbol, work)));
            state = work.index(STATES, column).or(states[column]);
        }
        states
    }
}

impl<T: ExplainTransitions> Answers for Automaton<T>
where
    Self: Questions + Search<Note = Transition, State = Head>,
{
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let options = &context.input.options;
        let end = if options.all { "Read the whole text." } else { "Stop at the first match." };
        let prompt = format!("The automaton starts in state 0. Give its state after each text symbol. {end}");
        let states = solution
            .steps()
            .filter_map(|(step, moment)| RightEntry::asked(self.question(Kind::NextState, moment, context)?, step, 0));
        let heads = Heads::of_text(options.from..context.n(), context);
        vec![Line::boxes(STATES, Kind::NextState, prompt, heads, states).open_ended(), solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        let (m, from) = (context.m(), context.input.options.from);
        match key {
            LineKey::Row(row) => following((0..m).map(|j| self.own_entry(row, j, work))),
            STATES => following(self.own_states(work, context)),
            MATCHES => {
                let ends = (0..work.line(STATES).len()).filter(|&column| work.index(STATES, column) == Some(m));
                following(ends.map(|column| (from + column + 1).checked_sub(m)))
            }
            _ => None,
        }
    }

    fn search_with(&self, tables: &Work, text: &[Symbol], context: &Context) -> Option<Searched> {
        Some(Searched::by_machine(text, 0, |state, position, matches| {
            let next = self.own_next(state as usize, text[position], tables).filter(|&next| next <= context.m())?;
            if next == context.m() {
                matches.push((position + 1).checked_sub(next)?);
            }
            Some(next as u64)
        }))
    }
}
