//! What each step of the full automaton shows and says.

use super::build::Dfa;
use crate::algorithms::kmp::automaton::explain::{ExplainTransitions, tag};
use crate::algorithms::kmp::automaton::search::{Automaton, StateStep};
use crate::model::card::{RowKey, Vocabulary, vocabulary};
use crate::model::input::Extra;
use crate::model::scene::{Context, Scene, Table, Tone};
use crate::model::text::Symbol;

vocabulary! {
    rows { DFA = "dfa" }
}

impl ExplainTransitions for Dfa {
    const VOCABULARY: Vocabulary = VOCABULARY;
    const PICTURE: &str = "Automaton · edges to state 0 are not drawn";

    fn table(machine: &Automaton<Self>, context: &Context) -> Table {
        let states = 0..machine.pattern.len() + usize::from(context.input.has(Extra::AcceptingState));
        let mut rows = vec![context.pattern_row(&machine.pattern)];
        rows.extend(context.symbol_rows(&machine.transitions.symbols, |symbol| {
            states.clone().map(move |state| symbol.map_or(0, |it| machine.next(state, it)))
        }));
        Table::new("dfa[c][j]", "j", states, rows)
    }

    fn row(machine: &Automaton<Self>, _: usize, symbol: Symbol) -> Option<RowKey> {
        Some(if machine.transitions.symbols.contains(&symbol) { RowKey::Symbol(symbol) } else { RowKey::OtherSymbols })
    }

    fn fallbacks(machine: &Automaton<Self>, state: usize) -> Vec<(usize, Option<Symbol>)> {
        let edges = machine.transitions.symbols.iter().map(|&symbol| (machine.next(state, symbol), Some(symbol)));
        edges.filter(|edge| (1..=state).contains(&edge.0)).collect()
    }

    fn explain_state(machine: &Automaton<Self>, step: StateStep, context: &Context, scene: &mut Scene) {
        match step {
            StateStep::Mismatches { j, restart } => {
                let symbols = machine.transitions.symbols.iter().copied();
                for key in symbols.map(RowKey::Symbol).chain([RowKey::OtherSymbols]) {
                    let values = &mut scene.row(key).values;
                    values[j] = values[restart].clone();
                    scene.tone(key, restart, Tone::Known);
                    scene.light(key, j);
                }
                let rest = if j == 1 { "nothing".into() } else { context.string(&machine.pattern[1..j]) };
                scene.say(
                    tag::COPY,
                    format!(
                        "After a mismatch in state {j}, the next match can start one symbol later at the earliest. \
                         Since then the automaton has read {rest}, which leads to state X = {restart}. So on a \
                         mismatch, state {j} does what state {restart} does. Column {restart} is copied to column {j}."
                    ),
                );
            }
            StateStep::MatchEdge { j, .. } => {
                scene.light(RowKey::Symbol(machine.pattern[j]), j);
                scene.say(
                    tag::FORWARD,
                    format!(
                        "The copied column is right for every symbol but one. The pattern has {} at index {}, so in \
                         state {j} that symbol matches. Its entry becomes {}.",
                        context.symbol(machine.pattern[j]),
                        context.pattern_index(j),
                        j + 1
                    ),
                );
            }
            _ => {}
        }
    }
}
