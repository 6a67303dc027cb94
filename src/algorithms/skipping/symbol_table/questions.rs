//! Questions on a table of symbols, and the mistakes that students make.

use super::build::SymbolTable;
use crate::base::english::list;
use crate::model::mistake::Mistake;
use crate::model::question::{CellContent, WrongAnswer};
use crate::model::scene::Context;
use crate::model::text::Symbol;

/// How the entries of a table of symbols follow from indexes.
#[derive(Clone, Copy)]
pub enum Entries {
    /// The rightmost index itself.
    Indexes,
    /// The distance from the rightmost index before this one, to this one.
    DistancesTo(usize),
}

impl Entries {
    /// Turns an entry into its index, and an index into its entry.
    fn convert(self, number: i64) -> i64 {
        match self {
            Self::Indexes => number,
            Self::DistancesTo(end) => (end as i64).saturating_sub(number),
        }
    }

    /// An entry as a student writes it who counts indexes as the notation does.
    fn written(self, entry: i64, context: &Context) -> i64 {
        if let Self::Indexes = self { entry.saturating_add(context.first_index as i64) } else { entry }
    }

    /// The part of the pattern in which symbols are looked for.
    fn searched(self, pattern: &[Symbol]) -> &[Symbol] {
        match self {
            Self::Indexes => pattern,
            Self::DistancesTo(end) => &pattern[..end],
        }
    }
}

impl SymbolTable {
    pub fn explain_cell(&self, column: usize, entries: Entries, context: &Context) -> CellContent {
        let Some(&symbol) = self.symbols.get(column) else {
            let hint = "This is the entry of every symbol that is not in the pattern.".to_owned();
            let reason = format!("{hint} It is {} by definition.", entries.written(self.other as i64, context));
            return CellContent { reason, brief: "any other symbol".into(), hint, wrong_answers: Vec::new() };
        };
        let (pattern, c, entry) = (context.input.pattern(), context.symbol(symbol), self.get(symbol));
        let index = entries.convert(entry as i64);
        let before = if entries.searched(pattern).len() < pattern.len() { " before the last index" } else { "" };
        let shown = index + context.first_index as i64;
        let (reason, brief) = match entries {
            _ if index < 0 => (format!("The pattern has no {c}{before}. So the entry is {entry}."), format!("no {c}")),
            Entries::Indexes => (format!("The rightmost {c} is at index {shown}."), c.clone()),
            Entries::DistancesTo(end) => (
                format!("The rightmost {c}{before} is at index {index}. So the entry is {end} - {index} = {entry}."),
                format!("{c} at {index}"),
            ),
        };
        let indexes = (0..pattern.len()).filter(|&j| pattern[j] == symbol).map(|j| context.pattern_index(j));
        let hint = format!("Counting from {}, the pattern has {c} at {}.", context.first_index, list(indexes, "and"));
        let (mistake, counted) = if context.first_index == 0 {
            (Mistake::CountedFromOne, index + 1)
        } else {
            (Mistake::CountedFromZero, index - 1)
        };
        let slip = mistake.gives(entries.convert(counted), format!("that {c} is at index {shown}"));
        CellContent { reason, brief, hint, wrong_answers: Vec::from_iter((index >= 0).then_some(slip)) }
    }

    pub fn refute_cell(&self, column: usize, entries: Entries, given: i64, context: &Context) -> String {
        let (pattern, claimed) = (context.input.pattern(), entries.convert(given));
        let symbol = self.symbols.get(column).copied();
        let c = symbol.map_or("a symbol that is not in the pattern".into(), |it| context.symbol(it));
        let right = entries.convert(symbol.map_or(self.other, |it| self.get(it)) as i64);
        let shown = |index: i64| index.saturating_add(context.first_index as i64);
        let (given, right) = (entries.written(given, context), shown(right));
        let claim = format!("An entry of {given} would mean that {c} is at index {}.", shown(claimed));
        match usize::try_from(claimed).ok().filter(|&index| index < pattern.len()) {
            _ if claimed == -1 => {
                format!("{given} is the entry of a symbol that does not occur. But {c} is at index {right}.")
            }
            None => format!("{claim} There is no such index."),
            Some(index) if Some(pattern[index]) != symbol => {
                format!("{claim} But the pattern has {} there.", context.symbol(pattern[index]))
            }
            Some(index) if index >= entries.searched(pattern).len() => {
                format!("That counts the {c} at the last index. A shift of 0 would never move the pattern.")
            }
            Some(index) => {
                let index = context.pattern_index(index);
                format!("That goes by the {c} at index {index}. But there is another further right, at index {right}.")
            }
        }
    }

    /// The whole row by another rule. `None` from the rule leaves the entry of other symbols.
    pub fn row_by(&self, rule: impl Fn(Symbol) -> Option<isize>) -> Vec<isize> {
        self.symbols.iter().map(|&symbol| rule(symbol).unwrap_or(self.other)).chain([self.other]).collect()
    }
}

pub fn leftmost(pattern: &[Symbol], symbol: Symbol) -> Option<isize> {
    pattern.iter().position(|&it| it == symbol).map(|index| index as isize)
}

/// The distance to `end` from the leftmost occurrence before it.
pub fn from_leftmost(pattern: &[Symbol], end: usize, symbol: Symbol) -> Option<isize> {
    leftmost(&pattern[..end], symbol).map(|index| end as isize - index)
}

pub fn leftmost_answer(pattern: &[Symbol], end: usize, symbol: Symbol, context: &Context) -> Option<WrongAnswer> {
    Some(Mistake::LeftmostOccurrence.gives(
        from_leftmost(pattern, end, symbol)?,
        format!("the {} further right lines up after a smaller shift", context.symbol(symbol)),
    ))
}

pub const RIGHTMOST_COUNTS: &str = "of a repeated symbol, the rightmost counts";
