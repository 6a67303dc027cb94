//! What each step of Rabin-Karp shows and says.

use super::search::RabinKarp;
use crate::algorithms::hashing;
use crate::algorithms::hashing::explain::quantity;
use crate::algorithms::hashing::hasher::HornerStep;
use crate::algorithms::hashing::hit::HashNote;
use crate::model::card::{RowKey, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Fact, Role, Scene, Table, Tone, Value};
use crate::model::trace::{Action, Attempt, Moment, Search};

vocabulary! {
    rows { HIT = "hit" }
}

impl Explain for RabinKarp {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, hashing::explain::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![self.hashing.horner_table("Hash of the pattern", &self.hashing.pattern, context)]
    }

    fn facts(&self, _: &Context) -> Vec<Fact> {
        self.hashing.facts(&self.start(0).pass)
    }

    fn explain_build(&self, steps: &[HornerStep], context: &Context, scene: &mut Scene) {
        let first = self.start(0);
        let window: Vec<_> = context.input.text.slice(first.at..first.at + context.m()).collect();
        self.hashing.explain_horner(steps[steps.len() - 1], &first.pass, context.m(), &window, context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (state, m) = (moment.state, context.m());
        let (at, arithmetic) = (state.at, state.pass.arithmetic);
        scene.set(quantity::HASH, state.hash);
        if at + m <= context.n() {
            scene.set(quantity::WINDOW_HASH, state.hash);
            if moment.action == Action::Start {
                scene.why = format!("We look for {}.", context.string(&self.hashing.pattern));
                self.hashing.explain_opening(
                    "The window is the part of the text above the pattern.",
                    &state.pass,
                    context,
                    scene,
                );
            }
        }
        self.hashing.explain_check(
            (moment.action, moment.note),
            &moment.attempt,
            &state.pass,
            &context.substring(at..at + m),
            scene,
        );
        if let Some(hash) = moment.attempt.hash {
            let relation = if hash == state.pass.pattern_hash { '=' } else { '≠' };
            scene.strip.lane(Role::Pattern).note = format!("hash {hash} {relation} {}", state.pass.pattern_hash);
        }
        if scene.history.iter().any(|attempt| attempt.hash.is_some()) {
            scene.tables = vec![window_hashes(&scene.history, context)];
        }
        if let Action::Hash { .. } = moment.action {
            scene.strip.tone(&[Role::Text], at..at + m, Tone::Lit);
        }
        let Some(HashNote::Roll { leaving, entering, hash }) = moment.note else { return };
        for (end, sign) in [(at, "-"), (at + m, "+")] {
            scene.strip.tone(&[Role::Text], end..end + 1, Tone::Lit);
            scene.strip.put(Role::Marks, end, sign, Tone::Heading);
        }
        scene.strip.lane(Role::Next).note = format!("new hash {hash}");
        let (out, new) = (context.text_symbol(at), context.text_symbol(at + m));
        scene.add(format!("The window shifts by 1: {out} leaves (-) and {new} enters (+)."));
        if arithmetic.is_parity() {
            let sum = arithmetic.worked(&format!("{} - {leaving} + {entering}", state.hash), hash);
            return scene.add(format!("Only those two change the sum: {sum}."));
        }
        let weight = context.letter(quantity::LEAD);
        if arithmetic.is_rising() {
            return scene.add(arithmetic.rising_roll(state.hash, (leaving, entering), state.pass.lead, weight));
        }
        let (subtract, append) = arithmetic.rolling(state.hash, leaving, state.pass.lead, entering);
        scene.add(format!("Subtract the leaving value times its weight {weight}: {subtract}."));
        scene.add(format!("Then multiply by the radix, and add the entering value: {append}."));
    }
}

/// The hashes of the latest windows, back to the last restart.
fn window_hashes(history: &[Attempt], context: &Context) -> Table {
    let pass = history.chunk_by(|a, b| a.at < b.at).next_back().unwrap_or_default();
    let hashes = pass.iter().map(|it| it.hash.map_or(Value::Unknown, Value::from));
    let hits = pass.iter().map(|it| match (it.spurious, it.found) {
        (true, _) => "✗".into(),
        (false, Some(_)) => "✓".into(),
        (false, None) => Value::Blank,
    });
    let rows = vec![context.row(RowKey::HASH, hashes), context.row(row::HIT, hits)];
    let mut table =
        Table::new("Window hashes · ✗ spurious", "at", pass.iter().map(|it| it.at + context.first_number), rows);
    for (column, attempt) in pass.iter().enumerate() {
        table.tone(row::HIT, column, if attempt.spurious { Tone::Mismatched } else { Tone::Found });
    }
    table.light(RowKey::HASH, pass.len().saturating_sub(1));
    table
}
