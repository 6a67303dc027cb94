//! The tables that have an entry for each symbol.

use super::build::{EntryStep, SymbolTable};
use crate::model::card::{Quantity, RowKey, Tag};
use crate::model::scene::{Context, Role, Scene, Table, Tone, Value};
use crate::model::text::Symbol;

impl SymbolTable {
    pub fn table(&self, name: &str, key: RowKey, context: &Context) -> Table {
        let columns = self.symbols.iter().map(|&symbol| context.value(symbol)).chain([Value::OtherSymbols]);
        let entries = self.symbols.iter().map(|&symbol| self.get(symbol)).chain([self.other]);
        Table::new(name, "symbol", columns, vec![context.row(key, entries)])
    }

    pub fn column(&self, symbol: Symbol) -> usize {
        self.symbols.iter().position(|&known| known == symbol).unwrap_or(self.symbols.len())
    }

    /// Winds its row back to the last of `steps`, and lights the entry just set.
    pub fn show_build(
        &self,
        key: RowKey,
        steps: impl DoubleEndedIterator<Item = EntryStep> + Clone,
        context: &Context,
        scene: &mut Scene,
    ) {
        let pattern = context.input.pattern();
        let mut entries = vec![self.other; context.input.alphabet.size()];
        for step in steps.clone() {
            if let EntryStep::Set { index, new, .. } = step {
                entries[pattern[index].index()] = new;
            }
        }
        let so_far = self.symbols.iter().map(|symbol| entries[symbol.index()]).chain([self.other]);
        scene.row(key).values = so_far.map(Value::from).collect();
        scene.strip = context.pattern_strip(pattern, 0);
        if let Some(EntryStep::Set { index, .. }) = steps.into_iter().next_back() {
            scene.strip = context.pattern_strip(pattern, index);
            scene.strip.tone(&[Role::Text], index..index + 1, Tone::Lit);
            scene.strip.put(Role::Marks, index, "▲", Tone::Heading);
            scene.light(key, self.column(pattern[index]));
            scene.set(Quantity::PLACE, index);
        }
    }

    /// Tells of one step in the building of Horspool's table.
    pub fn explain_distance(&self, step: EntryStep, context: &Context, scene: &mut Scene) {
        let m = context.m();
        match step {
            EntryStep::Fill => scene.say(
                Tag::FILL,
                format!(
                    "Every entry starts as {m}, the pattern's length. If a text symbol is not in the pattern, the \
                     whole pattern can shift past it. The last index will be left out. Its entry would be 0, and the \
                     pattern would never move."
                ),
            ),
            EntryStep::Set { index, old, new } => scene.say(
                Tag::SET,
                format!(
                    "The distance from {0} at index {index} to the last index is {new}. So if the text has {0} under \
                     the last index, a shift of {new} lines the two up.{1}",
                    context.symbol(context.input.pattern()[index]),
                    overwriting(old, self.other, "the larger shift could skip a match"),
                ),
            ),
        }
    }

    /// Lights the entry for the text symbol at `at`, and that symbol with what the shift puts under it.
    pub fn show_use(&self, key: RowKey, at: usize, context: &Context, scene: &mut Scene) {
        scene.light(key, self.column(context.input.text.at(at)));
        scene.strip.tone(&[Role::Text, Role::Next], at..at + 1, Tone::Lit);
        scene.strip.lane(Role::Next).source = Some(key);
    }
}

/// Says so, if an entry is overwritten.
pub fn overwriting(old: isize, other: isize, reason: &str) -> String {
    if old == other { String::new() } else { format!(" This replaces {old}, because {reason}.") }
}
