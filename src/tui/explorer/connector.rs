//! The line from a table's cell in use to the shift that comes from it.

use std::cmp::Reverse;
use std::ops::Range;

use ratatui::layout::{Margin, Rect};

use crate::model::scene::Canvas;
use crate::model::scene::draw::{Bearing, Crossing, LineWeight, LitColumn, PlacedNote, Route, Stop};
use crate::tui::widgets::Surface;

/// A line that would go further round than this confuses more than it helps.
const LONGEST_DETOUR: usize = 40;

/// A line stays within the tables' pane and the strip, so it is drawn only if the two touch.
pub fn draw(surface: &mut Surface, (tables, lit): (Rect, &[LitColumn]), (strip, notes): (Rect, &[PlacedNote])) {
    let screen = Rect::new(0, 0, tables.right().max(strip.right()), tables.bottom());
    // A line that passed left of the pane's title would seem to be the pane's border.
    let pane = tables.inner(Margin::new(2, 0)).union(Rect { x: tables.right().saturating_sub(2), width: 2, ..tables });
    let (left, top) = (usize::from(strip.x), usize::from(strip.y));
    let ends = |note: &PlacedNote| {
        let (Range { start, end }, y) = (note.columns.clone(), top + note.y);
        vec![
            Stop::new(left + end + 1, y, Bearing::Left),
            Stop::new((left + start).saturating_sub(2), y, Bearing::Right),
            Stop::new(left + start.midpoint(end), y + 1, Bearing::Up),
        ]
    };
    let wanted = |column: &LitColumn| {
        let note = notes.iter().find(|note| note.source == column.row)?;
        Some((Stop::new(column.x, column.y, Bearing::Up), ends(note)))
    };
    let lines = Vec::from_iter(lit.iter().filter_map(wanted));
    if lines.is_empty() {
        return;
    }
    let drawn = surface.copy(screen, |place| pane.contains(place) || strip.contains(place));
    // One line can stand in the way of the next, so both orders are tried.
    let tries = [routes(drawn.clone(), lines.iter()), routes(drawn, lines.iter().rev())];
    let best =
        tries.into_iter().max_by_key(|routes| (routes.len(), Reverse(routes.iter().map(Route::detour).sum::<usize>())));
    let mut canvas = Canvas::default();
    best.iter().flatten().for_each(|route| route.draw(&mut canvas, &LineWeight::POINTER));
    surface.canvas(screen, &canvas);
}

/// Each line is given by its start, and by the cells in which it may end.
fn routes<'a>(mut drawn: Canvas, lines: impl Iterator<Item = &'a (Stop, Vec<Stop>)>) -> Vec<Route> {
    let route = |(start, ends): &(Stop, Vec<Stop>)| {
        let route = Route::find(&drawn, drawn.size(), &[*start], ends, Crossing::Any)
            .filter(|it| it.detour() <= LONGEST_DETOUR)?;
        route.draw(&mut drawn, &LineWeight::POINTER);
        Some(route)
    };
    lines.filter_map(route).collect()
}
