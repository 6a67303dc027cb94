//! Any part of the table. The search keeps one column, so the part that is shown is filled again by its loop.
//!
//! A column's number is how far the text has been read: column i + 1 is that of position i.

use std::ops::RangeInclusive;

use super::search::{Sellers, TOO_SHORT};
use crate::model::input::{Distance, Input};
use crate::model::trace::{Search, Unwatched};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub row: usize,
    pub column: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Neighbour {
    Diagonal,
    Above,
    Left,
}

/// One way to come to a cell.
#[derive(Debug, Clone, Copy)]
pub struct Way {
    pub from: Neighbour,
    pub entry: u16,
    pub cost: u16,
}

pub struct TablePart<'a> {
    search: &'a Sellers,
    input: &'a Input,
    first: usize,
    columns: Vec<Vec<u16>>,
}

impl Place {
    pub fn towards(self, neighbour: Neighbour) -> Self {
        let row = self.row - usize::from(neighbour != Neighbour::Left);
        Self { row, column: self.column - usize::from(neighbour != Neighbour::Above) }
    }
}

impl Neighbour {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Diagonal => "the diagonal",
            Self::Above => "the cell above",
            Self::Left => "the cell on the left",
        }
    }
}

impl Way {
    pub fn sum(self) -> u16 {
        self.entry + self.cost
    }
}

impl Sellers {
    /// How far left of a cell its path can begin. An entry is at most m, so its substring has at most 2m symbols.
    pub fn reach(&self) -> usize {
        if self.distance == Distance::Global { usize::MAX } else { 2 * self.pattern.len() }
    }

    /// Those of these columns that exist.
    pub fn part<'a>(&'a self, wanted: RangeInclusive<usize>, input: &'a Input) -> TablePart<'a> {
        let (first, last) = (input.options.from.max(*wanted.start()), input.text.len().min(*wanted.end()));
        let start = input.options.from.max(first.saturating_sub(self.reach()));
        let (text, mut entries) = (Vec::from_iter(input.text.slice(start..last)), self.start(start).entries);
        let mut columns = Vec::from_iter((start == first).then(|| entries.clone()));
        for i in 0..text.len() {
            self.fill(&mut entries, &text, i, &mut Unwatched);
            columns.extend((start + i + 1 >= first).then(|| entries.clone()));
        }
        TablePart { search: self, input, first, columns }
    }
}

impl TablePart<'_> {
    pub fn columns(&self) -> RangeInclusive<usize> {
        self.first..=self.first + self.columns.len() - 1
    }

    /// `None` where the text is too short for a Hamming distance.
    pub fn entry(&self, Place { row, column }: Place) -> Option<u16> {
        Some(self.columns[column - self.first][row]).filter(|&entry| entry < TOO_SHORT)
    }

    /// Whether it stands before the text, or between two records.
    pub fn is_first_column(&self, column: usize) -> bool {
        column == self.input.options.from || Some(self.input.text.at(column - 1)) == self.search.matching.barrier
    }

    /// Whether the symbols of its row and its column match.
    pub fn agrees(&self, Place { row, column }: Place) -> bool {
        self.input.agrees_at(column - 1, self.search.pattern[row - 1])
    }

    /// The ways that its distance allows, the diagonal first. Where a path begins there is none.
    pub fn ways(&self, place: Place) -> Vec<Way> {
        use Neighbour::{Above, Diagonal, Left};
        let neighbours: &[Neighbour] = match (place.row, self.is_first_column(place.column), self.search.distance) {
            (0, false, Distance::Global) => &[Left],
            (0, ..) | (_, true, Distance::Hamming) => &[],
            (_, true, _) => &[Above],
            (_, false, Distance::Hamming) => &[Diagonal],
            (_, false, _) => &[Diagonal, Above, Left],
        };
        let way = |&from: &Neighbour| {
            let cost = u16::from(from != Diagonal || !self.agrees(place));
            Some(Way { from, entry: self.entry(place.towards(from))?, cost })
        };
        neighbours.iter().filter_map(way).collect()
    }

    /// The first of the ways that give a cell its entry.
    pub fn best_way(&self, place: Place) -> Option<Way> {
        self.ways(place).into_iter().min_by_key(|way| way.sum())
    }

    /// Back from `end`: each cell with the way by which it was reached. The part must reach far enough to the left.
    pub fn path(&self, end: Place) -> Vec<(Place, Way)> {
        let step = |place: Place| Some((place, self.best_way(place)?));
        std::iter::successors(step(end), |&(place, way)| step(place.towards(way.from))).collect()
    }
}
