//! Which symbol each of a student's entries is for, in a table that has entries for each symbol.

use std::cell::OnceCell;

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::known::KnownTable;
use super::known::RightLane;
use super::respelling::look_alike;
use super::typed::TableShape;
use super::typed::{Entry, TypedLane, plain};
use crate::base::layout::Slot;
use crate::model::card::Holds;

/// What people call the symbols that are not in the pattern.
const OTHERS: [&str; 14] =
    ["other", "others", "otherwise", "else", "default", "rest", "any", "*", "?", "-", "_", "...", "", "其他"];
const SPACES: [&str; 4] = ["␣", "_", "space", ""];
/// A longer table with columns for absent symbols is not lined up.
const MOST_PAIRS: usize = 1 << 16;

/// One way in which entries without labels do not stand in alphabetical order, with the other symbols last.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Placing {
    InPatternsOrder,
    FromPatternsEnd,
    UnderEachSymbol,
    WithAbsentSymbols,
    WithoutOthers,
    OthersFirst,
}

pub struct Arrangement {
    /// For each of the student's lanes, the number of the right one. Lanes that they lack come last.
    pub lanes: Vec<usize>,
    pub given: Vec<Entry>,
    pub placings: Vec<Placing>,
    pub rarity: usize,
}

impl Placing {
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn reorders(self) -> bool {
        !matches!(self, Self::WithoutOthers | Self::OthersFirst)
    }

    /// Follows the name of a table.
    pub fn in_words(self) -> &'static str {
        match self {
            Self::InPatternsOrder => "in the pattern's order",
            Self::FromPatternsEnd => "in the pattern's order from the right",
            Self::UnderEachSymbol => "with an entry under each symbol of the pattern",
            Self::WithAbsentSymbols => "with columns for symbols that are not in the pattern",
            Self::WithoutOthers => "without the entry for other symbols",
            Self::OthersFirst => "with other symbols first",
        }
    }
}

impl Arrangement {
    fn of_row(given: &[Entry]) -> Self {
        Self { lanes: vec![0], given: given.to_vec(), placings: Vec::new(), rarity: 0 }
    }
}

fn flat(lanes: &[TypedLane]) -> Vec<Entry> {
    lanes.iter().flat_map(|lane| lane.entries.iter().copied()).collect()
}

/// The lane that a label names. The one after those of `symbols` is for all others. `None` if it is no symbol.
fn lane_of(key: &str, symbols: &[String], ignores_case: bool) -> Option<usize> {
    let lower = key.to_lowercase();
    let same = symbols.iter().position(|symbol| symbol == key || ignores_case && symbol.to_lowercase() == lower);
    let space = symbols.iter().position(|symbol| symbol == " " && SPACES.contains(&key));
    let alike = || symbols.iter().position(|symbol| look_alike(symbol, key));
    let is_other = key.graphemes(true).count() == 1 || lower.split(' ').any(|word| OTHERS.contains(&word));
    same.or(space).or_else(alike).or(is_other.then_some(symbols.len()))
}

/// `None` if a label is no symbol, or if none is a symbol of the pattern.
fn by_keys(table: &KnownTable, typed: &[TypedLane]) -> Option<Arrangement> {
    let other = table.lanes.len() - 1;
    let symbols = Vec::from_iter(table.lanes.iter().filter_map(|lane| lane.symbol.as_deref().map(plain)));
    let keys: Vec<&String> = typed.iter().map(|lane| lane.key.as_ref()).collect::<Option<_>>()?;
    let ignores_case = !keys.iter().any(|key| symbols.contains(key));
    let mut lanes: Vec<usize> = keys.iter().map(|key| lane_of(key, &symbols, ignores_case)).collect::<Option<_>>()?;
    if lanes.iter().all(|&lane| lane == other) {
        return None;
    }
    // A symbol that has the entry of all others need not be listed.
    for lane in 0..other {
        if !lanes.contains(&lane) && table.lanes[lane].entries != table.lanes[other].entries {
            lanes.push(lane);
        }
    }
    Some(Arrangement { lanes, given: flat(typed), placings: Vec::new(), rarity: 0 })
}

/// The symbols in alphabetical order among columns for absent ones, where most entries then agree.
fn with_gaps(right: &[Vec<i64>], typed: &[&[Entry]]) -> Vec<usize> {
    let (symbols, other) = (right.len() - 1, right.len() - 1);
    let cost =
        |column: usize, lane: usize| right[lane].iter().zip(typed[column]).filter(|&(&a, &b)| Some(a) != b).count();
    // least[column][symbol]: the fewest wrong entries from this column on, when the symbols from this one on are left.
    let mut least = vec![vec![usize::MAX / 2; symbols + 2]; typed.len() + 1];
    least[typed.len()][symbols] = 0;
    for column in (0..typed.len()).rev() {
        for symbol in 0..=symbols {
            let as_symbol = least[column + 1][symbol + 1] + cost(column, symbol);
            let as_absent = least[column + 1][symbol] + cost(column, other);
            least[column][symbol] = as_symbol.min(as_absent);
        }
    }
    let mut lanes = Vec::new();
    let mut symbol = 0;
    for column in 0..typed.len() {
        if symbol < symbols && least[column][symbol] == least[column + 1][symbol + 1] + cost(column, symbol) {
            lanes.push(symbol);
            symbol += 1;
        } else {
            lanes.push(other);
        }
    }
    lanes
}

/// Each order in which entries without labels can stand. `right` has each lane in the convention that is tried.
fn by_order(table: &KnownTable, right: &[Vec<i64>], given: &[Entry]) -> Vec<Arrangement> {
    let pattern = table.lanes_along_pattern();
    let (other, width) = (table.lanes.len() - 1, right[0].len());
    let mut all = Vec::new();
    let mut add = |lanes: Vec<usize>, placings: [Option<Placing>; 2], rarity| {
        // One entry too few or too many may still be a slip.
        let allowed_gap = if rarity == 0 { 1 } else { 0 };
        if (lanes.len() * width).abs_diff(given.len()) <= allowed_gap {
            let placings = placings.into_iter().flatten().collect();
            all.push(Arrangement { lanes, given: given.to_vec(), placings, rarity });
        }
    };
    let orders = [
        (Vec::from_iter(0..other), None, 0),
        (pattern.iter().copied().unique().collect(), Some(Placing::InPatternsOrder), 1),
        (pattern.iter().copied().rev().unique().collect(), Some(Placing::FromPatternsEnd), 2),
        (pattern, Some(Placing::UnderEachSymbol), 2),
    ];
    for (order, placing, rarity) in orders {
        if width == 1 {
            add(order.clone(), [placing, Some(Placing::WithoutOthers)], rarity + 1);
        } else {
            // An automaton's row for other symbols is all 0, and few books write it.
            add(order.clone(), [placing, None], rarity);
        }
        add([&order[..], &[other]].concat(), [placing, None], rarity);
        add([&[other], &order[..]].concat(), [placing, Some(Placing::OthersFirst)], rarity + 2);
    }
    let typed = Vec::from_iter(given.chunks_exact(width));
    if typed.len() > other && typed.len().saturating_mul(other) <= MOST_PAIRS {
        add(with_gaps(right, &typed), [Some(Placing::WithAbsentSymbols), None], 2);
    }
    all
}

/// A known table in the layout of one convention.
pub struct LaidOut<'a> {
    table: &'a KnownTable,
    slots: &'a [Slot],
    /// The entries of each lane. Most readings never need them.
    lanes: OnceCell<Vec<Vec<i64>>>,
}

impl<'a> LaidOut<'a> {
    pub fn new(table: &'a KnownTable, slots: &'a [Slot]) -> Self {
        Self { table, slots, lanes: OnceCell::new() }
    }

    /// Each way in which the student's entries can stand for this table's. Empty if the shapes differ.
    pub fn arrangements(&self, shape: &TableShape) -> Vec<Arrangement> {
        let table = self.table;
        let holds_symbols = table.holds == Holds::Symbols;
        match shape {
            TableShape::Symbols(given) if holds_symbols => vec![Arrangement::of_row(given)],
            TableShape::Row(given, _) if !holds_symbols && !table.is_by_symbol() => vec![Arrangement::of_row(given)],
            // A row of numbers is not taken for a whole table with its working.
            TableShape::BySymbol(lanes) if table.side.is_some() && lanes.len() == 1 => Vec::new(),
            TableShape::BySymbol(lanes) if table.is_by_symbol() => self.of_lanes(lanes),
            TableShape::Bits(lanes) if table.is_by_symbol() && table.holds == Holds::Bits => self.of_lanes(lanes),
            _ => Vec::new(),
        }
    }

    fn of_lanes(&self, typed: &[TypedLane]) -> Vec<Arrangement> {
        let width = self.slots.len();
        let laid_out = |lane: &RightLane| self.slots.iter().map(|slot| slot.of(&lane.entries)).collect();
        let right = self.lanes.get_or_init(|| self.table.lanes.iter().map(laid_out).collect());
        match typed {
            _ if width == 0 => Vec::new(),
            [TypedLane { key: None, entries }] => by_order(self.table, right, entries),
            _ if typed.iter().any(|lane| lane.entries.len() != width) => Vec::new(),
            [TypedLane { key: None, .. }, ..] => by_order(self.table, right, &flat(typed)),
            _ => Vec::from_iter(by_keys(self.table, typed)),
        }
    }
}
