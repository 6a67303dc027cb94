//! What each step of Shift-Or shows and says.

use super::bits::Bits;
use super::search::ShiftOr;
use crate::base::english::some_of;
use crate::model::card::{Quantity, RowKey, Tag, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Role, Row, Scene, Table, Tone};
use crate::model::trace::{Action, Moment};

vocabulary! {
    tags { UPDATE = "update", WILDCARD = "wildcard" }
    rows { D = "D", SHIFTED = "shifted", MASK = "mask", NEW_D = "new D" }
}

/// On screen, the tables of a long pattern are cut to this many indexes around the one in play.
const INDEXES_SHOWN: usize = 200;

impl ShiftOr {
    fn masks_table(&self, indexes: std::ops::Range<usize>, context: &Context) -> Table {
        let mut rows = vec![context.pattern_row(&self.pattern[indexes.clone()])];
        let mask = |symbol: Option<_>| symbol.map_or(&self.masks[self.symbols.len()], |it| self.mask(it));
        rows.extend(context.symbol_rows(&self.symbols, |symbol| digits(mask(symbol), indexes.clone())));
        Table::new("Masks · 0 means equal", "j", indexes, rows)
    }

    fn around(&self, index: usize) -> std::ops::Range<usize> {
        let start = index.saturating_sub(INDEXES_SHOWN / 2);
        start..self.pattern.len().min(start + INDEXES_SHOWN)
    }
}

pub fn digits(bits: &Bits, indexes: std::ops::Range<usize>) -> impl Iterator<Item = usize> + '_ {
    indexes.map(|index| usize::from(!bits.is_zero(index)))
}

impl Explain for ShiftOr {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![self.masks_table(0..context.m(), context)]
    }

    fn stepping_tables(&self, _: &Context) -> Vec<Table> {
        Vec::new()
    }

    fn explain_build(&self, steps: &[Option<usize>], context: &Context, scene: &mut Scene) {
        let step = steps[steps.len() - 1];
        let indexes = self.around(step.unwrap_or(0));
        let mut table = self.masks_table(indexes.clone(), context);
        for row in table.rows.iter_mut().filter(|row| row.key != RowKey::PATTERN) {
            row.values[step.map_or(0, |index| index + 1 - indexes.start)..].fill(1usize.into());
        }
        scene.strip = context.pattern_strip(&self.pattern, step.unwrap_or(0));
        if let Some(index) = step {
            let symbol = self.pattern[index];
            scene.strip.put(Role::Marks, index, "▲", Tone::Heading);
            scene.set(Quantity::PLACE, index);
            let c = context.symbol(symbol);
            if context.input.matching.is_wildcard(symbol) {
                let keys = self.symbols.iter().map(|&it| RowKey::Symbol(it)).chain([RowKey::OtherSymbols]);
                keys.for_each(|key| table.light(key, index - indexes.start));
                let why = format!(
                    "The pattern has the wildcard {c} at index {index}. So bit {index} becomes 0 in every mask. The \
                     search itself needs no change."
                );
                scene.say(tag::WILDCARD, why);
            } else {
                table.light(RowKey::Symbol(symbol), index - indexes.start);
                let why = format!(
                    "The pattern has {c} at index {index}. So bit {index} in the mask of {c} becomes 0. A prefix can \
                     grow to this index only when {c} is read."
                );
                scene.say(Tag::SET, why);
            }
        } else {
            scene.say(
                Tag::FILL,
                "Each symbol gets a mask with one bit for each index of the pattern. All bits start as 1, which here \
                 means 'not equal'.",
            );
        }
        scene.tables = vec![table];
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (read, before, m) = (moment.state.read, &moment.state.bits, context.m());
        let focus = moment.attempt.comparisons.last().map_or(moment.attempt.known, |it| it.pattern);
        let indexes = self.around(focus);
        let mut rows = vec![
            context.pattern_row(&self.pattern[indexes.clone()]),
            context.row(row::D, digits(before, indexes.clone())),
        ];
        let mut after = before.clone();
        let has_read = read < context.n() && !matches!(moment.action, Action::Start | Action::Align { .. });
        if has_read {
            let symbol = context.input.text.at(read);
            after.shift_left();
            after |= self.mask(symbol);
            let shifted = indexes.clone().map(|index| usize::from(index > 0 && !before.is_zero(index - 1)));
            rows.push(context.row(row::SHIFTED, shifted));
            let mask = context.row(row::MASK, digits(self.mask(symbol), indexes.clone()));
            rows.push(Row { label: format!("mask {}", context.show(symbol)), ..mask });
            rows.push(context.row(row::NEW_D, digits(&after, indexes.clone())));
        }
        let mut table = Table::new("Bit vector D · 0 is active", "j", indexes.clone(), rows);
        let active: Vec<usize> = (1..=m).rev().filter(|length| after.is_zero(length - 1)).collect();
        active
            .iter()
            .rev()
            .filter_map(|length| (length - 1).checked_sub(indexes.start))
            .for_each(|column| table.light(if has_read { row::NEW_D } else { row::D }, column));
        scene.tables = vec![table];
        if moment.action == Action::Start {
            scene.tables = vec![self.masks_table(indexes, context)];
        }
        scene.set(Quantity::POINTER, read);
        let prefixes = some_of(active.iter().map(|&length| context.string(&self.pattern[..length])), active.len(), 3);
        match (moment.action, moment.note) {
            (Action::Start, _) => {
                scene.add("A prefix is active if the text read so far ends with it. Then its bit in D is 0.")
            }
            (Action::Align { known: 0, .. }, _) => {
                scene.why = format!(
                    "No proper prefix is active. So the next match starts at position {} at the earliest, which is \
                     read next.",
                    context.index(read)
                )
            }
            (Action::Align { at, known }, _) => {
                scene.why = format!(
                    "The longest proper prefix that is active is {}. So the pattern is aligned at position {}.",
                    context.string(&self.pattern[..known]),
                    context.index(at)
                )
            }
            (Action::Compare(_), _) => {
                scene.say(
                    tag::UPDATE,
                    format!(
                        "Read {0}. D << 1 makes every active prefix one longer, and starts a new one. The OR with the \
                         mask of {0} removes those that needed another symbol.",
                        context.text_symbol(read)
                    ),
                );
                scene.add(if active.is_empty() {
                    "No prefix is active now.".into()
                } else {
                    format!("Active now: {prefixes}.")
                });
            }
            (Action::Match(hit), _) => {
                scene.why = format!(
                    "Bit {}, the last, is 0: the whole pattern is active. That is a match at position {}.",
                    m - 1,
                    context.index(hit.at)
                )
            }
            (Action::Shift(by), Some(kept)) => {
                scene.strip.tone(&[Role::Text, Role::Next], read + 1 - kept..read + 1, Tone::Lit);
                let rest = if kept == 0 {
                    "No shorter one is active".into()
                } else {
                    format!("The longest shorter one that is active is {}", context.string(&self.pattern[..kept]))
                };
                scene.say(
                    if moment.attempt.found.is_some() { Tag::AGAIN } else { tag::UPDATE },
                    format!(
                        "The prefix that started at position {} cannot grow. {rest}. So the pattern shifts by {by}. \
                         That takes no work: the bits follow all alignments at once.",
                        context.index(moment.attempt.at)
                    ),
                );
            }
            _ => {}
        }
    }
}
