//! Sellers' table in an exam: a line for each row, with each cell by the student's own neighbours.

use super::search::Sellers;
use super::table::{Place, TablePart};
use crate::model::card::Kind;
use crate::model::input::Distance;
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, RightEntry, Solution, Work, following,
};
use crate::model::scene::Context;

fn line_of(row: usize) -> LineKey {
    LineKey::Numbered("row", row)
}

impl Sellers {
    /// As far as the search fills it.
    fn filled<'a>(&'a self, solution: &Solution<Self>, context: &Context<'a>) -> TablePart<'a> {
        self.part(0..=context.input.options.from + solution.attempts().count(), context.input)
    }

    /// The cells that a student fills in this row.
    fn asked(part: &TablePart, row: usize) -> Vec<Place> {
        let places = part.columns().skip(1).map(|column| Place { row, column });
        places.filter(|&place| part.entry(place).is_some()).collect()
    }

    /// What the student has in a cell. Row 0 and the first column are given.
    fn own_entry(part: &TablePart, place: Place, work: &Work) -> Option<i64> {
        match Self::asked(part, place.row).iter().position(|&it| it == place) {
            Some(column) if place.row > 0 => work.entry(line_of(place.row), column),
            _ => part.entry(place).map(i64::from),
        }
    }

    fn task(&self, row: usize, context: &Context) -> String {
        let given = match self.distance {
            Distance::Edit => "Row 0 is all 0. Left of the text, row j has j.",
            Distance::Global => "Row 0 counts 1, 2, 3 and so on. Left of the text, row j has j.",
            Distance::Hamming => "Row 0 is all 0. A row starts where the text is long enough for it.",
        };
        format!("Fill in row {row} of the table, for the pattern's {}. {given}", context.symbol(self.pattern[row - 1]))
    }
}

impl Answers for Sellers {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let part = self.filled(solution, context);
        let line = |row: usize| {
            let places = Self::asked(&part, row);
            let heads = Heads::of_text(places.first()?.column - 1..places.last()?.column, context);
            let entries =
                places.into_iter().filter_map(|place| RightEntry::asked(self.which_cell(place, context)?, 0, 0));
            Some(Line::boxes(line_of(row), Kind::NextCell, self.task(row, context), heads, entries))
        };
        let ends = solution.found();
        let matches = Line::set(MATCHES, Kind::Matches, self.ask_for_ends(context), &ends, self.on_ends(&ends));
        (1..=context.m()).filter_map(line).chain([Line { shape: solution.matches(context).shape, ..matches }]).collect()
    }

    fn follows(&self, key: LineKey, work: &Work, solution: &Solution<Self>, context: &Context) -> Option<Following> {
        let part = self.filled(solution, context);
        let own = |place| Self::own_entry(&part, place, work);
        match key {
            LineKey::Numbered(_, row) => {
                let by_neighbours = |place: Place| {
                    let sums = part
                        .ways(place)
                        .into_iter()
                        .map(|way| Some(own(place.towards(way.from))? + i64::from(way.cost)));
                    sums.min().flatten()
                };
                Some(Self::asked(&part, row).into_iter().map(by_neighbours).collect())
            }
            MATCHES => {
                let is_end = |&place: &Place| own(place).is_some_and(|entry| entry <= self.most_errors.into());
                let ends =
                    Self::asked(&part, context.m()).into_iter().filter(is_end).map(|place| Some(place.column - 1));
                following(ends.take(if context.input.options.all { usize::MAX } else { 1 }))
            }
            _ => None,
        }
    }
}
