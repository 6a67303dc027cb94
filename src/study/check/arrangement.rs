//! Which symbol each of a student's entries is for, in a table that has entries for each symbol.

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::known::KnownTable;
use super::respelling::look_alike;
use super::typed::{Entry, TypedLane, plain};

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
    pub fn of_row(given: &[Entry]) -> Self {
        Self { lanes: vec![0], given: given.to_vec(), placings: Vec::new(), rarity: 0 }
    }
}

fn flat(lanes: &[TypedLane]) -> Vec<Entry> {
    lanes.iter().flat_map(|lane| lane.entries.iter().copied()).collect()
}

/// `None` if a label is no symbol, or if none is a symbol of the pattern.
fn by_keys(table: &KnownTable, typed: &[TypedLane]) -> Option<Arrangement> {
    let other = table.lanes.len() - 1;
    let symbols = Vec::from_iter(table.lanes.iter().filter_map(|lane| lane.symbol.as_deref().map(plain)));
    let keys: Vec<&String> = typed.iter().map(|lane| lane.key.as_ref()).collect::<Option<_>>()?;
    let is_same_case = keys.iter().any(|key| symbols.contains(key));
    let lane = |key: &&String| {
        let is_it = |symbol: &String| symbol == *key || !is_same_case && symbol.to_lowercase() == key.to_lowercase();
        let space = || symbols.iter().position(|symbol| symbol == " " && SPACES.contains(&key.as_str()));
        let is_other = key.graphemes(true).count() == 1
            || OTHERS.iter().any(|word| key.to_lowercase().split(' ').any(|it| it == *word));
        let alike = || symbols.iter().position(|symbol| look_alike(symbol, key));
        symbols.iter().position(is_it).or_else(space).or_else(alike).or(is_other.then_some(other))
    };
    let mut lanes: Vec<usize> = keys.iter().map(lane).collect::<Option<_>>()?;
    let has_a_symbol = lanes.iter().any(|&lane| lane != other);
    // A symbol that has the entry of all others need not be listed.
    let lacking =
        (0..other).filter(|lane| !lanes.contains(lane) && table.lanes[*lane].entries != table.lanes[other].entries);
    lanes.extend(Vec::from_iter(lacking));
    has_a_symbol.then(|| Arrangement { lanes, given: flat(typed), placings: Vec::new(), rarity: 0 })
}

/// The symbols in alphabetical order among columns for absent ones, where most entries then agree.
fn with_gaps(right: &[Vec<i64>], typed: &[&[Entry]]) -> Vec<usize> {
    let (symbols, other) = (right.len() - 1, right.len() - 1);
    let cost =
        |column: usize, lane: usize| right[lane].iter().zip(typed[column]).filter(|&(&a, &b)| Some(a) != b).count();
    // least[column][symbol]: the fewest wrong entries from this column on, when the symbols from this one on are left.
    let mut least = vec![vec![usize::MAX / 2; symbols + 2]; typed.len() + 1];
    least[typed.len()][symbols] = 0;
    for (column, symbol) in (0..typed.len()).rev().flat_map(|column| (0..=symbols).map(move |symbol| (column, symbol)))
    {
        let taken = least[column + 1][symbol + 1] + cost(column, symbol);
        least[column][symbol] = taken.min(least[column + 1][symbol] + cost(column, other));
    }
    let lane = |symbol: &mut usize, column: usize| {
        let is_taken =
            least[column][*symbol] == least[column + 1][*symbol + 1] + cost(column, *symbol) && *symbol < symbols;
        *symbol += usize::from(is_taken);
        Some(if is_taken { *symbol - 1 } else { other })
    };
    (0..typed.len()).scan(0, lane).collect()
}

/// Each order in which entries without labels can stand. `right` has each lane in the convention that is tried.
fn by_order(table: &KnownTable, right: &[Vec<i64>], given: &[Entry], pattern: &[usize]) -> Vec<Arrangement> {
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
        (pattern.to_vec(), Some(Placing::UnderEachSymbol), 2),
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
    if typed.len() > other && typed.len() * other <= MOST_PAIRS {
        add(with_gaps(right, &typed), [Some(Placing::WithAbsentSymbols), None], 2);
    }
    all
}

/// `pattern` has the lane of each symbol of the pattern.
pub fn arrangements(
    table: &KnownTable,
    right: &[Vec<i64>],
    typed: &[TypedLane],
    pattern: &[usize],
) -> Vec<Arrangement> {
    let width = right[0].len();
    match typed {
        [TypedLane { key: None, entries }] if width > 0 => by_order(table, right, entries, pattern),
        _ if width == 0 || typed.iter().any(|lane| lane.entries.len() != width) => Vec::new(),
        [TypedLane { key: None, .. }, ..] => by_order(table, right, &flat(typed), pattern),
        _ => Vec::from_iter(by_keys(table, typed)),
    }
}
