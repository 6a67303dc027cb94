//! Judges a table: the conventions in which it is right, or else the one that it is nearest to.

use std::collections::HashSet;
use std::sync::Arc;

use itertools::Itertools;

use super::conventions::COMMON;
use super::harm::harm;
use super::known::KnownTable;
use super::printed::Label;
use super::reading::{Reading, readings};
use super::shelf::{Naming, Shelf};
use super::slip::{Doubt, Slip};
use super::typed::{Parsing, Typed};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::Holds;
use crate::model::mistake::Mistake;
use crate::runs::harm::Harm;

/// How many are shown when none is close.
const LIKELIEST: usize = 3;

pub enum TableVerdict {
    /// At least one reading, the simplest first. `doubt` is a more usual table that it may have been meant for.
    Right {
        readings: Vec<Reading>,
        doubt: Option<Doubt>,
    },
    Wrong {
        slip: Slip,
        harm: Option<Harm>,
    },
    /// At least one, the likeliest first.
    NothingClose(Vec<Slip>),
}

/// The verdict on one table.
pub struct Judged {
    pub verdict: TableVerdict,
    /// The label that says what it holds, as the student wrote it.
    pub label: Option<String>,
    /// What it would be right as, but for its label or the notation.
    pub otherwise: Option<Reading>,
}

/// One number throughout is some table's right row for many patterns. So it counts only as a usual table, or by name.
fn is_likely(reading: &Reading, naming: Naming) -> bool {
    let table = &reading.table;
    let is_one_number = reading.given.len() > 2 && reading.given.iter().flatten().all_equal();
    let most_rarity = if naming == Naming::Algorithm { COMMON } else { 1 };
    let is_usual_table = !table.is_extra && reading.rarity <= most_rarity;
    let is_usual_side_table = table.side.is_some() && table.holds != Holds::Lengths;
    let is_named = naming == Naming::Table || reading.is_called_so();
    !is_one_number || is_usual_table || is_usual_side_table || is_named
}

/// The right readings, and the slips with the likeliest first. Another book's table counts as a mistake only for a
/// student who has named their algorithm.
fn sorted(all: Vec<Reading>, naming: Naming) -> (Vec<Reading>, Vec<Slip>) {
    let (mut right, mut slips) = (Vec::new(), Vec::new());
    for of_one_table in all.chunk_by(|a, b| Arc::ptr_eq(&a.table, &b.table)) {
        let run = &of_one_table[0].table.run;
        let mut wrong_rows = run.engine.wrong_rows(&run.plain_context());
        wrong_rows.retain(|row| naming == Naming::Algorithm || row.mistake != Mistake::OtherConvention);
        for reading in of_one_table.iter().cloned() {
            let Some(first_wrong) = reading.first_wrong() else {
                right.push(reading);
                continue;
            };
            let mut mistake = if reading.is_common() { reading.explained_by(&wrong_rows).cloned() } else { None };
            // Another book's table in yet another layout would explain too much.
            mistake.take_if(|row| row.mistake == Mistake::OtherConvention && !reading.changes.is_empty());
            slips.push(Slip { reading, first_wrong, mistake });
        }
    }
    right.sort_by_cached_key(Reading::rarity_by_name);
    slips.sort_by_cached_key(|slip| slip.rank(naming));
    (right, slips)
}

impl TableVerdict {
    /// `None` if there is no reading.
    fn of(all: Vec<Reading>, naming: Naming) -> Option<Self> {
        let (mut right, mut slips) = sorted(all, naming);
        if let Some(least) = right.iter().map(|reading| reading.rarity).min() {
            let is_named = naming == Naming::Table || right[0].is_called_so();
            let doubt = if is_named { None } else { Doubt::about(&right, slips) };
            let simplest = Vec::from_iter(right.iter().filter(|it| it.rarity <= least.max(COMMON)).cloned());
            let mut seen = HashSet::new();
            right.retain(|reading| {
                simplest.iter().any(|it| it.is_like(reading)) && seen.insert(reading.table.run.algorithm)
            });
            return Some(Self::Right { readings: right, doubt });
        }
        if slips.first()?.is_close(naming) {
            let slip = slips.swap_remove(0);
            return Some(Self::Wrong { harm: harm(&slip.reading), slip });
        }
        // They are for comparing, so each is a usual table, and no two are alike.
        let mut shown = Vec::<Slip>::new();
        let is_usual = |slip: &Slip| slip.reading.changes.is_empty() && slip.reading.arranged.is_empty();
        slips.sort_by_key(|slip| (!is_usual(slip), !slip.reading.has_right_length(), slip.reading.rarity));
        for slip in slips {
            if shown.len() < LIKELIEST
                && shown.iter().all(|it| !it.reading.table.has_same_definition(&slip.reading.table))
            {
                shown.push(slip);
            }
        }
        Some(Self::NothingClose(shown))
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right { .. })
    }

    fn is_close(&self) -> bool {
        !matches!(self, Self::NothingClose(_))
    }

    pub fn is_right_for(&self, algorithm: Algorithm) -> bool {
        matches!(self, Self::Right { readings, .. } if readings.iter().any(|it| it.table.run.algorithm == algorithm))
    }

    /// The reading that the student most likely meant.
    pub fn likeliest(&self) -> &Reading {
        match self {
            Self::Right { readings, .. } => &readings[0],
            Self::Wrong { slip, .. } => &slip.reading,
            Self::NothingClose(slips) => &slips[0].reading,
        }
    }
}

fn printed_readings(tables: &[Arc<KnownTable>], parsings: &[Arc<Parsing>]) -> Vec<Reading> {
    tables.iter().flat_map(|table| readings(table, table.printed_variants(), parsings)).collect()
}

/// The simplest of all tables that it is, whatever the student calls it.
fn right_as_anything(shelf: &Shelf, parsings: &[Arc<Parsing>]) -> Option<Reading> {
    let open = Shelf { named: Vec::new(), book: None, ..shelf.clone() };
    let mut all = printed_readings(&open.tables().ok()?, parsings);
    all.retain(|it| it.first_wrong().is_none() && !it.is_rare() && is_likely(it, Naming::Nothing));
    all.into_iter().min_by_key(|reading| reading.rarity)
}

/// The first name among the parsings that has one meaning. A symbol of the pattern may just head its own row.
fn label_of<'a>(parsings: &'a [Arc<Parsing>], shelf: &Shelf) -> Option<(&'a String, &'static Label)> {
    let is_symbol =
        |name: &str| name.chars().count() == 1 && shelf.query.patterns.iter().any(|it| it.spelled().contains(name));
    let names = parsings.iter().filter_map(|parsing| parsing.name.as_ref()).filter(|name| !is_symbol(name));
    names.into_iter().find_map(|name| Some((name, Label::of(name)?)))
}

impl Judged {
    /// `None` if none of the tables has this shape.
    fn of(shelf: &Shelf, tables: &[Arc<KnownTable>], parsings: &[Parsing]) -> Option<Self> {
        if parsings.is_empty() {
            return None;
        }
        let mut parsings = Vec::from_iter(parsings.iter().cloned().map(Arc::new));
        let mut all = printed_readings(tables, &parsings);
        all.retain(|reading| is_likely(reading, shelf.naming()));
        let mut verdict = TableVerdict::of(all, shelf.naming());
        let mut bound_by = None;
        // A label that the named algorithm does not have can only keep a table from being right.
        if let Some((name, label)) = label_of(&parsings, shelf).map(|(name, label)| (name.clone(), label))
            && (shelf.expects(label) || verdict.as_ref().is_some_and(TableVerdict::is_right))
        {
            parsings.retain(|parsing| parsing.name.as_ref() == Some(&name));
            if let Some(bound) = TableVerdict::of(shelf.under_label(&name, label, &parsings), Naming::Table) {
                (verdict, bound_by) = (Some(bound), Some(name));
            }
        }
        let verdict = verdict?;
        let is_restricted = bound_by.is_some() || shelf.book.is_some();
        let otherwise = if is_restricted && !verdict.is_right() { right_as_anything(shelf, &parsings) } else { None };
        Some(Self { verdict, label: bound_by, otherwise })
    }

    /// One, or one for each row if the rows are tables of their own. Empty if no table has this shape.
    pub fn all(typed: &Typed, shelf: &Shelf) -> Result<Vec<Self>> {
        let mut tables = shelf.tables()?;
        tables.retain(|table| !table.layouts().needs_label);
        let of_symbols = Self::of(shelf, &tables, &typed.symbols);
        Ok(of_symbols.into_iter().chain(Self::of_numbers(typed, shelf, &tables)).collect())
    }

    fn of_numbers(typed: &Typed, shelf: &Shelf, tables: &[Arc<KnownTable>]) -> Vec<Self> {
        let whole = Self::of(shelf, tables, &typed.whole);
        if whole.as_ref().is_some_and(|it| it.verdict.is_right()) {
            return Vec::from_iter(whole);
        }
        let rows: Vec<Self> =
            typed.rows.iter().map(|row| Self::of(shelf, tables, row)).collect::<Option<_>>().unwrap_or_default();
        let are_labelled = rows.iter().filter(|row| row.label.is_some()).count() > 1;
        let are_tables = rows.iter().all(|row| row.verdict.is_close()) && rows.iter().any(|row| row.verdict.is_right());
        let is_one_table = whole.as_ref().is_some_and(|it| it.verdict.is_close());
        if are_labelled || are_tables && !is_one_table { rows } else { Vec::from_iter(whole) }
    }
}
