//! What each step of the automaton for two symbols shows and says.

use super::build::Fsa;
use crate::algorithms::kmp::automaton::explain::{self, ExplainTransitions};
use crate::algorithms::kmp::automaton::search::{Automaton, StateStep};
use crate::model::card::{RowKey, Vocabulary, vocabulary};
use crate::model::scene::{Context, Scene, Table, Tone};
use crate::model::text::Symbol;

vocabulary! {
tags { ADVANCE = "advance", RETREAT = "retreat" }
    rows { NEXT = "next" }
}

impl ExplainTransitions for Fsa {
    const VOCABULARY: Vocabulary = VOCABULARY;
    const PICTURE: &str = "Automaton";

    fn table(machine: &Automaton<Self>, context: &Context) -> Table {
        let rows = vec![
            context.pattern_row(&machine.pattern),
            context.row(row::NEXT, machine.transitions.next.iter().copied()),
        ];
        Table::new("Mismatch states", "j", 0..machine.pattern.len(), rows)
    }

    fn row(machine: &Automaton<Self>, state: usize, symbol: Symbol) -> Option<RowKey> {
        (machine.pattern[state] != symbol).then_some(row::NEXT)
    }

    fn fallbacks(machine: &Automaton<Self>, state: usize) -> Vec<(usize, Option<Symbol>)> {
        vec![(machine.transitions.next[state], None)]
    }

    fn name_restart(from: usize, to: usize, scene: &mut Scene) {
        scene.older_tag = Some(scene.tag);
        scene.tag = if to > from { tag::ADVANCE } else { tag::RETREAT };
    }

    fn explain_state(machine: &Automaton<Self>, step: StateStep, context: &Context, scene: &mut Scene) {
        let StateStep::Mismatches { j, restart } = step else { return };
        let (expected, to) = (context.symbol(machine.pattern[j]), machine.transitions.next[j]);
        let lead = format!(
            "State {j} expects {expected}, so a mismatch there means the other symbol. It goes where that symbol \
             leads from X = {restart}."
        );
        if machine.pattern[j] == machine.pattern[restart] {
            scene.tone(row::NEXT, restart, Tone::Known);
            scene.say(
                explain::tag::COPY,
                format!(
                    "{lead} State {restart} expects {expected} too, so it has the same mismatch: next[{j}] = \
                     next[{restart}] = {to}."
                ),
            );
        } else {
            scene.say(
                explain::tag::FORWARD,
                format!(
                    "{lead} State {restart} expects that other symbol, so it moves on: next[{j}] = {restart} + 1 = \
                     {to}."
                ),
            );
        }
        scene.light(row::NEXT, j);
    }
}
