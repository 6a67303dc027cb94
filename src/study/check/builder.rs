//! Judges a function that builds a table. It must keep to one convention, for every pattern.

use std::sync::Arc;

use super::conventions::Convention;
use super::known::{KnownTable, Variant, plain_context};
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
    Wrong { pattern: String, slip: Slip },
}

impl BuiltTable {
    fn parsings(&self) -> Vec<Arc<Parsing>> {
        let symbols = Vec::from_iter(self.query.patterns[0].spelled().chars().map(String::from));
        typed::read(&self.table, &symbols)
            .map(|typed| typed.whole)
            .unwrap_or_default()
            .into_iter()
            .map(Arc::new)
            .collect()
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
fn owners(algorithm: Algorithm) -> impl Iterator<Item = Algorithm> {
    let is_kin = move |it: &Algorithm| *it != algorithm && it.card().family == algorithm.card().family;
    let is_boyer_moore = algorithm.card().switches.iter().any(|it| matches!(it, Switch::GoodSuffix | Switch::BadChar));
    let kin =
        Algorithm::all().filter(move |it| (algorithm.card().from_prefix.is_some() || is_boyer_moore) && is_kin(it));
    [algorithm].into_iter().chain(kin).filter(|it| it.card().has_rows())
}

fn slip(reading: Reading, first_wrong: usize) -> Slip {
    let mut wrong_rows = reading.table.run.engine.wrong_rows(&plain_context(&reading.table.run));
    wrong_rows.retain(|row| row.mistake != Mistake::OtherConvention);
    let mistake = reading.explained_by(&wrong_rows).map(|row| (row.mistake, row.how.clone()));
    Slip { reading, first_wrong, mistake }
}

impl BuilderVerdict {
    /// The convention is chosen on the `telling` patterns, and then held against `all`. `None` if no convention is
    /// near: the function may build some other table, and be right.
    pub fn on<'a>(
        algorithm: Algorithm,
        telling: &'a [BuiltTable],
        all: &'a [BuiltTable],
        books: &Books,
    ) -> Option<Self> {
        let mut conventions = Vec::<Reading>::new();
        for built in telling {
            let tables =
                owners(algorithm).flat_map(|owner| KnownTable::of(owner, &built.query, books).unwrap_or_default());
            let parsings = built.parsings();
            for reading in tables.map(Arc::new).flat_map(|table| readings(&table, table.all_variants(), &parsings)) {
                let is_same = |it: &Reading| it.table.is_same_kind(&reading.table) && it.changes == reading.changes;
                if (reading.rarity <= 1 || reading.first_wrong().is_none()) && !conventions.iter().any(is_same) {
                    conventions.push(reading);
                }
            }
        }
        let errors = |convention: &Reading| -> usize {
            let errors = |built: &BuiltTable| built.read_like(convention).map_or(built.table.len(), |it| it.distance());
            telling.iter().map(errors).sum()
        };
        // A table that is wrong is likelier to be meant as the named algorithm's than as a neighbour's.
        conventions.sort_by_cached_key(|it| match errors(it) {
            0 => (0, it.rarity),
            errors => (errors + 2 * it.rarity + 4 * usize::from(it.table.run.algorithm != algorithm), it.rarity),
        });
        conventions.truncate(MOST_TRIED);
        let read_all = |convention: &Reading| {
            Vec::from_iter(all.iter().filter_map(|built| Some((built, built.read_like(convention)?))))
        };
        let is_right = |it: &&Reading| errors(it) == 0 && read_all(it).iter().all(|it| it.1.first_wrong().is_none());
        if let Some(right) = conventions.iter().find(is_right) {
            return Some(Self::Right(right.clone()));
        }
        let nearest = conventions.first()?;
        let entries: usize = telling.iter().filter_map(|it| it.read_like(nearest)).map(|it| it.given.len()).sum();
        let slip_of = |(built, reading): (&'a BuiltTable, Reading)| {
            reading.first_wrong().map(|first_wrong| (built, slip(reading, first_wrong)))
        };
        let slips = Vec::from_iter(read_all(nearest).into_iter().filter_map(slip_of));
        // On one short pattern, two mistakes can give the same table.
        let mistakes = Vec::from_iter(slips.iter().map(|(_, slip)| slip.mistake.as_ref().map(|it| it.0)));
        let of_telling = telling.iter().filter_map(|built| slip_of((built, built.read_like(nearest)?)));
        let (built, mut first) = slips.into_iter().chain(of_telling).next()?;
        let is_a_known_slip = first.mistake.is_some();
        first.mistake.take_if(|(mistake, _)| mistakes.iter().any(|other| *other != Some(*mistake)));
        let is_often_right = 2 * mistakes.len() <= all.len();
        let is_near = 3 * errors(nearest) <= entries || is_often_right || is_a_known_slip;
        is_near.then(|| Self::Wrong { pattern: built.query.patterns[0].spelled(), slip: first })
    }
}
