//! A reading under which a table is wrong, and how likely it is that the student meant it.

use std::collections::BTreeMap;

use super::conventions::{COMMON, noun};
use super::reading::Reading;
use super::shelf::Naming;
use crate::model::card::Holds;
use crate::model::mistake::Mistake;
use crate::model::question::WrongRow;

pub struct Slip {
    pub reading: Reading,
    pub first_wrong: usize,
    /// The modelled mistake that builds this very table, and how.
    pub mistake: Option<WrongRow>,
}

impl Slip {
    pub fn mistake_id(&self) -> Option<Mistake> {
        self.mistake.as_ref().map(|row| row.mistake)
    }

    /// Shows that the first wrong entry cannot be right, in the student's convention.
    pub fn refutation(&self) -> Option<String> {
        let reading = &self.reading;
        let table = &reading.table;
        let given = (*reading.given.get(self.first_wrong)?)?;
        let (cell, entry) = reading.own_cell(self.first_wrong)?;
        if !reading.has_right_length() || reading.unchanged_entry(self.first_wrong) == Some(entry) {
            return None;
        }
        let mut context = table.run.plain_context();
        context.first_index = reading.is_one_based().into();
        if table.side.is_some() {
            return reading.side_reason(self.first_wrong, &context);
        }
        let mut refutation = table.run.engine.refute_cell(cell, entry, &context)?;
        if table.run.card().shape.is_of_an_index() && table.holds != Holds::Lengths && !reading.changes.is_empty() {
            refutation += &format!(" (Here, rows are numbered as 'strtutor table {}' has them.)", table.run.algorithm);
        }
        let is_said_in_those_terms = table.holds == Holds::Occurrences && reading.is_one_based();
        if given == entry || is_said_in_those_terms {
            return Some(refutation);
        }
        Some(format!("In this convention, {given} stands for {} {entry}. {refutation}", noun(table.holds)))
    }

    /// Two cells that are swapped are one error, and so is a change to all entries.
    fn errors(&self) -> usize {
        let reading = &self.reading;
        match self.mistake {
            Some(_) => 0,
            None if reading.is_common() && (reading.twist().is_some() || reading.is_one_swap()) => 1,
            None => reading.distance(),
        }
    }

    /// A rarer convention must fit better, since some convention always fits a little. The more the student has said
    /// of their table, the less it needs to fit.
    pub fn is_close(&self, naming: Naming) -> bool {
        let (length, rarity) = (self.reading.given.len(), self.reading.rarity);
        let allowed = match (rarity, naming) {
            (_, Naming::Table) => length / 2,
            (0..=COMMON, Naming::Algorithm) => (2 * length) / 5,
            (0..=1, _) => length / 3,
            (COMMON, _) => length / 4,
            (3..=4, _) => usize::from(length > 5),
            _ => 0,
        };
        self.errors() <= allowed.max((rarity <= COMMON && length > 1).into())
    }

    /// The lower, the likelier it is that the student meant this reading.
    pub fn rank(&self, naming: Naming) -> (bool, usize) {
        let reading = &self.reading;
        // A table that is right but for a twist fits less well than one with a wrong cell.
        let is_twisted = self.mistake.is_none() && reading.distance() > 1 && self.errors() == 1;
        let doubts = usize::from(!reading.has_right_length()) + usize::from(is_twisted);
        (!self.is_close(naming), 3 * self.errors() + doubts + reading.rarity_by_name())
    }
}

/// Why a table that is right may still have been meant as another.
pub struct Doubt {
    pub slip: Slip,
    pub ground: Ground,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ground {
    /// A known mistake turns another algorithm's usual table into this one.
    KnownMistake,
    /// It is rare, and one cell away from a common table.
    RareLayout,
    /// It is so short, and so near to other tables, that a slip in one of those may well have given it.
    ShortRow,
}

/// From this chance on, a row gets a warning. `docs/checking.md` has what that costs and what it catches.
const LIKELY_SLIP: f64 = 0.155;

impl Slip {
    /// The chance that a slip in one cell of its table gives the student's row. Half of all slips are taken to be off by
    /// 1, and the others to be any index.
    fn chance(&self) -> f64 {
        let reading = &self.reading;
        let m = reading.table.run.input.pattern().len();
        let given = reading.given.get(self.first_wrong).copied().flatten();
        let off_by = given.zip(reading.right(self.first_wrong)).map(|(given, right)| given.abs_diff(right));
        let as_off_by_one = if off_by == Some(1) { 0.25 } else { 0.0 };
        let as_any_index = 0.5 / (m + 1) as f64;
        (as_off_by_one + as_any_index) / reading.given.len() as f64
    }

    fn is_one_cell_away(&self) -> bool {
        self.reading.has_right_length() && self.reading.distance() == 1 && !self.reading.is_rare()
    }
}

/// Whether slips give this row often, beside the ways in which it is right.
fn is_likely_by_chance(right: &[Reading], slips: &[Slip]) -> bool {
    let near = slips.iter().filter(|slip| slip.is_one_cell_away());
    let by_table = BTreeMap::from_iter(near.map(|slip| (slip.reading.right_entries(), slip.chance())));
    let usual = Vec::from_iter(right.iter().filter(|reading| !reading.is_rare()));
    // A table of where KMP goes on is a table of borders in another layout, and so no second way.
    let is_of_borders = |it: &Reading| matches!(it.table.holds, Holds::Borders | Holds::Resumptions);
    let is_same = |a: &Reading, b: &Reading| a.is_like(b) || is_of_borders(a) && is_of_borders(b);
    let ways = (0..usual.len()).filter(|&it| !usual[..it].iter().any(|earlier| is_same(earlier, usual[it]))).count();
    let has_symbols = right[0].table.is_by_symbol() && !right[0].is_bare();
    !has_symbols && by_table.values().sum::<f64>() >= LIKELY_SLIP * ways.max(1) as f64
}

impl Doubt {
    /// Many right tables are one cell away from some other, so that alone is no ground. `right` is not empty.
    pub fn about(right: &[Reading], slips: Vec<Slip>) -> Option<Self> {
        let simplest = right.iter().min_by_key(|reading| reading.rarity)?;
        let is_rare = right.iter().all(Reading::is_rare);
        let is_by_chance = is_likely_by_chance(right, &slips);
        for slip in slips {
            let reading = &slip.reading;
            let is_known_mistake = slip.mistake_id().is_some_and(|mistake| mistake != Mistake::OtherConvention);
            let is_of_more_usual_table =
                reading.table.holds != simplest.table.holds && reading.rarity == 0 && simplest.rarity > 0;
            let ground = if is_known_mistake && is_of_more_usual_table {
                Ground::KnownMistake
            } else if is_rare && (reading.is_common() && reading.distance() == 1 || slip.is_one_cell_away()) {
                Ground::RareLayout
            } else if is_by_chance && slip.is_one_cell_away() {
                Ground::ShortRow
            } else {
                continue;
            };
            return Some(Self { slip, ground });
        }
        None
    }
}
