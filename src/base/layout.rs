//! The ways in which books lay out one and the same row of numbers.
//!
//! A notation lists the changes that give its table, and so does each layout that `check` knows.

use std::str::FromStr;

use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, strum::IntoStaticStr)]
#[serde(try_from = "String")]
#[strum(serialize_all = "kebab-case")]
pub enum Change {
    /// This entry is put in front.
    Lead(i64),
    /// The row's length is put in front, as the end marker's suffix is.
    LeadLength,
    /// The first entry stands twice.
    RepeatFirst,
    /// This entry replaces the first.
    First(i64),
    /// This entry replaces the last.
    Last(i64),
    /// The last entry stands twice.
    RepeatLast,
    /// This entry is put at the end.
    Trail(i64),
    DropFirst,
    DropLast,
    Reversed,
    Plus(i64),
    /// How far the text pointer jumps, for a shift: m − 1 − j is added.
    Jump,
    /// The column's index minus the entry.
    FromColumn,
    /// m − 1 minus the entry.
    FromEnd,
    /// A smaller entry is raised to this.
    AtLeast(i64),
    /// 1 for 0, and 0 for 1.
    Inverted,
}

/// One cell of a changed row. Its entry is `sign` times the entry in column `source`, plus `offset`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Slot {
    pub source: Option<usize>,
    sign: i64,
    offset: i64,
    least: i64,
    /// Its column in the changed row, from 0. A dropped cell has the one that it would have had.
    pub column: isize,
    pub is_dropped: bool,
}

impl Slot {
    fn fixed(offset: i64) -> Self {
        Self { source: None, sign: 0, offset, least: i64::MIN, column: 0, is_dropped: false }
    }

    /// It keeps its `source`, so that a step which speaks of that column still finds it.
    fn fix(&mut self, entry: i64) {
        *self = Self { source: self.source, ..Self::fixed(entry) };
    }

    /// The column that its entry depends on. `None` for an entry that is the same for every pattern.
    pub fn varying_source(self) -> Option<usize> {
        if self.sign == 0 { None } else { self.source }
    }

    pub fn written(self, entry: i64) -> i64 {
        self.sign.saturating_mul(entry).saturating_add(self.offset).max(self.least)
    }

    /// The entry before the changes, for one that is `written`.
    pub fn unchanged(self, written: i64) -> i64 {
        self.sign.saturating_mul(written.saturating_sub(self.offset))
    }

    /// Its entry in the row that these entries give.
    pub fn of(self, entries: &[i64]) -> i64 {
        self.written(self.varying_source().map_or(0, |source| entries[source]))
    }

    fn subtracted_from(self, number: i64) -> Self {
        Self { sign: -self.sign, offset: number - self.offset, ..self }
    }
}

impl Change {
    /// As a card writes it, without its number.
    pub fn word(self) -> &'static str {
        self.into()
    }

    pub fn number(self) -> Option<i64> {
        use Change::{AtLeast, First, Last, Lead, Plus, Trail};
        match self {
            Lead(number) | First(number) | Last(number) | Trail(number) | Plus(number) | AtLeast(number) => {
                Some(number)
            }
            _ => None,
        }
    }

    /// Whether it changes each entry by itself, whatever its column.
    pub fn keeps_columns(self) -> bool {
        matches!(self, Self::Plus(_) | Self::FromEnd | Self::AtLeast(_) | Self::Inverted)
    }

    fn apply(self, slots: &mut Vec<Slot>, length: usize, m: usize) {
        let (last_index, source) = (m as i64 - 1, |slot: &Slot| slot.source.map_or(0, |source| source as i64));
        let mut each = |change: &dyn Fn(Slot) -> Slot| slots.iter_mut().for_each(|slot| *slot = change(*slot));
        match self {
            Self::Plus(step) => each(&|slot| Slot { offset: slot.offset + step, ..slot }),
            Self::Jump => each(&|slot| Slot { offset: slot.offset + last_index - source(&slot), ..slot }),
            Self::FromColumn => each(&|slot| slot.subtracted_from(source(&slot))),
            Self::FromEnd => each(&|slot| slot.subtracted_from(last_index)),
            Self::Inverted => each(&|slot| slot.subtracted_from(1)),
            Self::AtLeast(least) => each(&|slot| Slot { least, ..slot }),
            Self::Trail(entry) => slots.push(Slot::fixed(entry)),
            Self::Lead(entry) => slots.insert(0, Slot::fixed(entry)),
            Self::LeadLength => slots.insert(0, Slot::fixed(length as i64)),
            Self::Reversed => slots.reverse(),
            _ if slots.is_empty() => {}
            Self::RepeatFirst => slots.insert(0, slots[0]),
            Self::First(entry) => slots[0].fix(entry),
            Self::RepeatLast => slots.push(slots[slots.len() - 1]),
            Self::Last(entry) => slots.last_mut().into_iter().for_each(|slot| slot.fix(entry)),
            Self::DropFirst => slots[0].is_dropped = true,
            Self::DropLast => slots.last_mut().into_iter().for_each(|slot| slot.is_dropped = true),
        }
    }
}

/// The cells that these changes make of a row of this `length`, with those that they drop.
pub fn all_slots(changes: &[Change], length: usize, m: usize) -> Vec<Slot> {
    let mut slots = Vec::from_iter((0..length).map(|column| Slot { source: Some(column), sign: 1, ..Slot::fixed(0) }));
    changes.iter().for_each(|change| change.apply(&mut slots, length, m));
    let dropped_in_front = slots.iter().take_while(|slot| slot.is_dropped).count() as isize;
    // A row never loses its only entry.
    let may_drop = dropped_in_front < slots.len() as isize;
    (-dropped_in_front..)
        .zip(slots)
        .map(|(column, slot)| Slot { column, is_dropped: slot.is_dropped && may_drop, ..slot })
        .collect()
}

pub fn slots(changes: &[Change], length: usize, m: usize) -> Vec<Slot> {
    all_slots(changes, length, m).into_iter().filter(|slot| !slot.is_dropped).collect()
}

/// A card writes a change as `lead -1` or `drop-last`.
impl TryFrom<String> for Change {
    type Error = String;

    fn try_from(written: String) -> Result<Self, String> {
        let (word, number) = written.split_once(' ').unwrap_or((&written, ""));
        match (word, i64::from_str(number)) {
            ("lead", Ok(entry)) => Ok(Self::Lead(entry)),
            ("first", Ok(entry)) => Ok(Self::First(entry)),
            ("plus", Ok(step)) => Ok(Self::Plus(step)),
            ("last", Ok(entry)) => Ok(Self::Last(entry)),
            ("trail", Ok(entry)) => Ok(Self::Trail(entry)),
            ("at-least", Ok(entry)) => Ok(Self::AtLeast(entry)),
            ("repeat-first", _) => Ok(Self::RepeatFirst),
            ("repeat-last", _) => Ok(Self::RepeatLast),
            ("jump", _) => Ok(Self::Jump),
            ("from-column", _) => Ok(Self::FromColumn),
            ("from-end", _) => Ok(Self::FromEnd),
            ("inverted", _) => Ok(Self::Inverted),
            ("lead-length", _) => Ok(Self::LeadLength),
            ("drop-first", _) => Ok(Self::DropFirst),
            ("drop-last", _) => Ok(Self::DropLast),
            ("reversed", _) => Ok(Self::Reversed),
            _ => {
                Err(format!("'{written}' is no change to a table; use one such as 'lead -1', 'drop-last' or 'plus 1'"))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Change::*;
    use super::*;

    fn changed(changes: &[Change], entries: &[i64]) -> Vec<i64> {
        slots(changes, entries.len(), entries.len()).into_iter().map(|slot| slot.of(entries)).collect()
    }

    #[test]
    fn changes_compose_to_the_books_tables() {
        assert_eq!(changed(&[Lead(-1), DropLast, Plus(1)], &[0, 0, 1, 1, 2, 0]), [0, 1, 1, 2, 2, 3]);
        assert_eq!(changed(&[DropLast, Reversed], &[5, 5, 5, 5, 2, 1]), [2, 5, 5, 5, 5]);
        assert_eq!(changed(&[Jump], &[6, 6, 6, 6, 6, 6, 9, 9, 1]), [14, 13, 12, 11, 10, 9, 11, 10, 1]);
        assert_eq!(changed(&[LeadLength], &[5, 3, 1, 0, 4, 2]), [6, 5, 3, 1, 0, 4, 2]);
    }
}
