//! The FM-index by hand: the rotations to sort, and both bounds at each step of the backward search.

use super::build::FmIndex;
use super::explain::row;
use super::explain_rows::{RotationLine, Rotations, RowOrder};
use super::questions::Bound;
use crate::model::card::Kind;
use crate::model::question::{Cell, Figure, Move, Moves};
use crate::model::scene::{Context, Picture};
use crate::model::trace::{Action, Moment};

impl Moves for FmIndex {
    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        let (Action::Descend(_), Some(narrowing)) = (moment.action, self.narrowing(moment.state)) else {
            return Vec::new();
        };
        let picture = self.draw_range(narrowing.before, context.m() - 1 - narrowing.j, context, |_, line| line);
        let figure = Figure { picture: Some(picture), ..before.clone() };
        let asked = |bound| Move::new(Kind::NextRange, self.which_bound(bound, narrowing, context), figure.clone());
        [Bound::Lo, Bound::Hi].map(asked).into()
    }

    /// The rotations in the order of the text, until all have their rows.
    fn table_aid(&self, is_filled: &dyn Fn(Cell) -> bool, context: &Context) -> Option<Picture> {
        let mut is_placed = vec![false; self.rows()];
        (0..self.rows())
            .for_each(|row| is_placed[self.starts[row] as usize] = is_filled(Cell { row: row::START, column: row }));
        let rotations = |title: &str| Rotations { title: title.into(), columns: &["start"], focus: 0, range: None };
        if is_placed.contains(&false) {
            let line = |start: usize| RotationLine {
                start,
                cells: vec![start.to_string()],
                is_ruled_out: is_placed[start],
                ..RotationLine::default()
            };
            return Some(rotations("The rotations, not yet sorted").draw_in(RowOrder::OfTheText, context, line));
        }
        Some(
            rotations("Sorted rotations")
                .draw(context, |row| RotationLine { cells: vec![self.starts[row].to_string()], ..self.line(row) }),
        )
    }
}
