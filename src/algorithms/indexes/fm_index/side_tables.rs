//! The Burrows-Wheeler transform, as a row of symbols.

use super::build::FmIndex;
use super::explain_rows::circling;
use crate::model::card::Holds;
use crate::model::input::GivenMarker;
use crate::model::question::{LONGEST_FOR_A_GRID, SideTable};
use crate::model::scene::Context;
use crate::model::text::Symbol;

/// `rotation` gives a row's rotation. `None` if a symbol has several code points.
fn last_column<'a>(
    called: &str,
    last: impl Iterator<Item = Symbol>,
    rotation: impl Fn(usize) -> Vec<Symbol> + 'a,
    context: &'a Context,
) -> Option<SideTable<'a>> {
    let code = |symbol| {
        if symbol == Symbol::END_MARKER { Some('$'.into()) } else { context.input.alphabet.code_point(symbol) }
    };
    let entries: Vec<usize> = last.map(|symbol| Some(code(symbol)? as usize)).collect::<Option<_>>()?;
    let reason = move |row| {
        format!(
            "In sorted order that rotation is {}, and the entry is its last symbol.",
            context.string(&rotation(row))
        )
    };
    Some(SideTable { holds: Holds::Symbols, ..SideTable::row("bwt", called, "row", entries, reason) })
}

/// Burrows and Wheeler themselves add no marker. Then rotations do not sort as suffixes do, so they are sorted here.
fn without_marker<'a>(context: &'a Context) -> Option<SideTable<'a>> {
    let (n, input) = (context.n(), context.input);
    if input.given_marker != GivenMarker::None || n > LONGEST_FOR_A_GRID {
        return None;
    }
    let mut rotations = Vec::from_iter(
        (0..n).map(|start| Vec::from_iter(input.text.slice(start..n).chain(input.text.slice(0..start)))),
    );
    rotations.sort_by(|a, b| {
        a.iter()
            .zip(b)
            .map(|(&a, &b)| input.alphabet.order(a, b))
            .find(|it| it.is_ne())
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    let last = Vec::from_iter(rotations.iter().map(|rotation| rotation[n - 1]));
    last_column(
        "the Burrows-Wheeler transform without an end marker",
        last.into_iter(),
        move |row| rotations[row].clone(),
        context,
    )
}

impl FmIndex {
    pub fn transforms<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        let rotation =
            |row: usize| (0..self.rows()).map(|at| circling(self.starts[row] as usize + at, context)).collect();
        let usual = last_column("the Burrows-Wheeler transform", self.bwt.iter().copied(), rotation, context);
        usual.into_iter().chain(without_marker(context)).collect()
    }
}
