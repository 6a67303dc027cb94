//! Judges a function that builds a table. It must keep to one convention, for every pattern.

use std::sync::Arc;

use super::conventions::Convention;
use super::known::{KnownTable, Variant};
use super::reading::{Reading, readings};
use super::slip::Slip;
use super::typed::{self, Parsing};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::model::input::{Query, Switch};
use crate::model::mistake::Mistake;

/// The conventions that are tried on every pattern.
const MOST_TRIED: usize = 6;

/// What the function gave for one pattern.
pub struct BuiltTable {
    pub query: Query,
    pub table: String,
}

pub enum BuilderVerdict {
    /// One of its tables, as it was read.
    Right(Reading),
    /// The first pattern for which it is wrong, in the convention that fits best.
    Wrong { pattern: String, slip: Box<Slip> },
}

impl BuiltTable {
    fn parsings(&self) -> Vec<Arc<Parsing>> {
        let symbols = Vec::from_iter(self.query.patterns[0].spelled().chars().map(String::from));
        let typed = typed::read(&self.table, &symbols).unwrap_or_default();
        typed.whole.into_iter().map(Arc::new).collect()
    }

    /// In the same convention as `other`, which is of another pattern. `None` if it cannot be laid over that table.
    fn read_like(&self, other: &Reading) -> Option<Reading> {
        let table = Arc::new(other.table.for_input(&self.query)?);
        let variant =
            Variant { convention: Convention { changes: other.changes.clone(), rarity: 0 }, book: other.book.clone() };
        readings(&table, vec![variant], &self.parsings()).into_iter().min_by_key(|it| (it.distance(), it.rarity))
    }
}

/// The student's name for an algorithm may cover its neighbours: "KMP" and "Boyer-Moore" are said of all their tables.
fn owners(algorithm: Algorithm) -> Vec<Algorithm> {
    let card = algorithm.card();
    let is_boyer_moore = card.switches.iter().any(|it| matches!(it, Switch::GoodSuffix | Switch::BadChar));
    let mut owners = vec![algorithm];
    if card.from_prefix.is_some() || is_boyer_moore {
        owners.extend(Algorithm::all().filter(|it| *it != algorithm && it.card().family == card.family));
    }
    owners.retain(|it| it.card().has_rows());
    owners
}

/// A reading in each convention that is usual, or that makes one of the tables right.
fn conventions_of(algorithm: Algorithm, tables: &[BuiltTable], books: &Books) -> Vec<Reading> {
    let mut conventions: Vec<Reading> = Vec::new();
    for built in tables {
        let parsings = built.parsings();
        let known = owners(algorithm).into_iter().flat_map(|it| KnownTable::of(it, &built.query, books)).flatten();
        for table in known.map(Arc::new) {
            for reading in readings(&table, table.all_variants(), &parsings) {
                let is_listed =
                    conventions.iter().any(|it| it.table.is_same_kind(&table) && it.changes == reading.changes);
                if !is_listed && (reading.rarity <= 1 || reading.first_wrong().is_none()) {
                    conventions.push(reading);
                }
            }
        }
    }
    conventions
}

/// A table that cannot be read in the convention is wrong throughout.
fn errors_in(tables: &[BuiltTable], convention: &Reading) -> usize {
    tables.iter().map(|built| built.read_like(convention).map_or(built.table.len(), |it| it.distance())).sum()
}

/// Each table that is wrong in the convention, by its pattern.
fn slips_in<'a>(tables: &'a [BuiltTable], convention: &'a Reading) -> impl Iterator<Item = (String, Slip)> {
    tables.iter().filter_map(|built| {
        let reading = built.read_like(convention)?;
        let first_wrong = reading.first_wrong()?;
        let run = &reading.table.run;
        let mut wrong_rows = run.engine.wrong_rows(&run.plain_context());
        wrong_rows.retain(|row| row.mistake != Mistake::OtherConvention);
        let mistake = reading.explained_by(&wrong_rows).cloned();
        Some((built.query.patterns[0].spelled(), Slip { reading, first_wrong, mistake }))
    })
}

impl BuilderVerdict {
    /// The convention is chosen on the `telling` patterns, and then held against `all`. `None` if no convention is
    /// near: the function may build some other table, and be right.
    pub fn on(algorithm: Algorithm, telling: &[BuiltTable], all: &[BuiltTable], books: &Books) -> Option<Self> {
        let mut conventions = conventions_of(algorithm, telling, books);
        conventions.sort_by_cached_key(|convention| {
            let errors = errors_in(telling, convention);
            // A table that is wrong is likelier to be meant as the named algorithm's than as a neighbour's.
            let as_neighbours = if convention.table.run.algorithm == algorithm { 0 } else { 4 };
            let unlikeliness = if errors == 0 { 0 } else { errors + 2 * convention.rarity + as_neighbours };
            (unlikeliness, convention.rarity)
        });
        for convention in conventions.iter().take(MOST_TRIED) {
            if errors_in(telling, convention) == 0 && slips_in(all, convention).next().is_none() {
                return Some(Self::Right(convention.clone()));
            }
        }
        Self::wrong_in(conventions.first()?, telling, all)
    }

    fn wrong_in(nearest: &Reading, telling: &[BuiltTable], all: &[BuiltTable]) -> Option<Self> {
        let slips = Vec::from_iter(slips_in(all, nearest));
        let mistakes = Vec::from_iter(slips.iter().map(|(_, slip)| slip.mistake_id()));
        let (pattern, mut slip) = slips.into_iter().chain(slips_in(telling, nearest)).next()?;

        let entries: usize = telling.iter().filter_map(|it| it.read_like(nearest)).map(|it| it.given.len()).sum();
        let has_few_errors = 3 * errors_in(telling, nearest) <= entries;
        let is_often_right = 2 * mistakes.len() <= all.len();
        if !has_few_errors && !is_often_right && slip.mistake.is_none() {
            return None;
        }
        // On one short pattern, two mistakes can give the same table. So it is named only if all patterns show it.
        if mistakes.iter().any(|&other| other != slip.mistake_id()) {
            slip.mistake = None;
        }
        Some(Self::Wrong { pattern, slip: slip.into() })
    }
}
