//! The layout of a small screen: the text, the first pane, the words, and then as many panes as fit.

use ratatui::layout::Rect;

use super::chrome;
use super::panes::Panes;
use super::view::View;
use super::words::Words;
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Emphasis, Size, Tone};
use crate::tui::widgets::is_narrow;
use crate::tui::widgets::{Scroll, Surface, size_of, take_bottom, take_top};

/// The lines that are kept for the words, so that the panes seldom have to make way for them.
const USUAL_LINES: usize = 4;
const USUAL_NARROW_LINES: usize = 7;
/// The pseudocode and an automaton ask for no more rows than this, so that another pane has a chance.
const MOST_ROWS: usize = 14;
const LEAST_PICTURE_WIDTH: usize = 40;

/// A view, and its rows with its rule.
type Row = (View, usize);

/// Gives the pane that Tab should bring.
pub fn draw(surface: &mut Surface, mut area: Rect, panes: &Panes, words: &Words, scroll: &mut Scroll) -> Option<View> {
    let (scene, room, flags) = (panes.scene, usize::from(area.width) - 2, panes.run.flags().join(" "));
    let usual_lines = if is_narrow(area) { USUAL_NARROW_LINES } else { USUAL_LINES };
    let word_rows = words.rows(area.width, usual_lines);
    let strip_rows = |spacing| 1 + spaced_strip(&scene.strip, spacing, room).canvas.height();
    let is_grid = scene.strip.lanes.is_empty();
    if is_grid {
        let most = usize::from(area.height).saturating_sub(word_rows + 9).max(5);
        let spacing = panes.spacing(View::Picture, Size::new(room, most));
        let rows = scene.picture.as_ref().map_or(0, |picture| picture.size(spacing).height).min(most);
        panes.draw(surface, take_top(&mut area, 2 + rows), View::Picture, &flags, &mut Scroll::default());
    }
    let least = if is_grid { 0 } else { strip_rows(Spacing::Compact) };
    let mut left = usize::from(area.height).saturating_sub(least + 1 + usual_lines);
    let (mut rows, hidden) = fitting(panes, &mut left, area);

    // What is left over makes things larger, the picture first.
    if let Some((view @ (View::Picture | View::Tables), height)) = rows.first_mut() {
        let larger = panes.size(*view, panes.spacing(*view, Size::new(room, *height + left - 1))).height + 3;
        grow(height, larger, &mut left);
    }
    if !is_grid {
        let is_walled = spaced_strip(&scene.strip, Spacing::Tight, room).is_walled;
        let spacing = Spacing::largest(|spacing| is_walled && strip_rows(spacing) - least <= left);
        let strip = spaced_strip(&scene.strip, spacing, room).canvas;
        left -= 1 + strip.height() - least;
        let inside = chrome::pane_with_flags(surface, &mut area, strip.height(), &panes.strip_title(), &flags);
        surface.canvas(inside, &strip);
    }
    for (view, height) in &mut rows {
        grow(height, 1 + panes.size(*view, Spacing::Tight).height, &mut left);
    }

    let note = hidden.map_or(String::new(), |view| format!("Tab: {view}"));
    if rows.is_empty() {
        Words { passages: words.passages.clone(), note: &note }.draw(surface, area);
        return hidden;
    }
    let has_code = rows.iter().any(|row| row.0 == View::Code);
    let below: usize = rows[1..].iter().map(|row| row.1).sum();
    for (number, &(view, height)) in rows.iter().enumerate() {
        let is_last = number + 1 == rows.len();
        let row = match number {
            // A few spare rows are of more use to a pane than under the words.
            0 => {
                let most = usize::from(area.height).saturating_sub(word_rows + below);
                take_top(
                    &mut area,
                    if is_last && left <= USUAL_LINES && view != View::Tables { most } else { height.min(most) },
                )
            }
            _ => take_top(&mut area, if is_last { usize::MAX } else { height }),
        };
        let (note, mut unscrolled) = (if is_last { note.as_str() } else { "" }, Scroll::default());
        let scroll = if number == 0 { &mut *scroll } else { &mut unscrolled };
        match view {
            View::Tables => tables_and_variables(surface, row, panes, note, scroll),
            View::Code if is_narrow(row) => tables_over_code(surface, row, panes, note, scroll),
            View::Code => tables_and_code(surface, row, panes, note, scroll),
            View::Picture if !has_code => picture_and_tables(surface, row, panes, note, scroll),
            _ => _ = panes.draw(surface, row, view, note, scroll),
        }
        if number == 0 {
            words.draw(surface, take_top(&mut area, word_rows));
        }
    }
    hidden.or(rows.get(1).map(|row| row.0))
}

fn grow(height: &mut usize, wanted: usize, left: &mut usize) {
    let more = wanted.saturating_sub(*height).min(*left);
    (*height, *left) = (*height + more, *left - more);
}

/// The views that get some of the rows that are `left`, and the next one, which Tab would show.
fn fitting(panes: &Panes, left: &mut usize, area: Rect) -> (Vec<Row>, Option<View>) {
    let height = |view| panes.size(view, Spacing::Compact).height;
    let with_variables = if panes.has_tables() { height(View::Tables) + 2 } else { 0 };
    let (allowed, held_back): (Vec<View>, Vec<View>) =
        panes.rotation().into_iter().partition(|&view| panes.selection.allows(view));
    let mut rows: Vec<Row> = Vec::new();
    for view in allowed {
        let wanted = 1 + match view {
            // With room to spare, even a large picture leaves some for the pseudocode.
            View::Picture if panes.run.card().shape.is_of_an_index() => {
                height(view).min(if *left >= 26 { *left - 11 } else { *left })
            }
            View::Picture => height(view).max(with_variables).clamp(8, MOST_ROWS),
            View::Code if is_narrow(area) => height(view).min(MOST_ROWS) + 1 + with_variables.max(1),
            View::Code => height(view).max(with_variables).min(MOST_ROWS),
            View::Tables => with_variables,
            _ => height(view),
        };
        let is_beside_picture = view == View::Tables && rows.iter().any(|row| row.0 == View::Picture);
        if !rows.is_empty() && (wanted > *left || is_beside_picture) {
            return (rows, Some(view));
        }
        rows.push((view, wanted.min(*left).max(1)));
        *left -= wanted.min(*left);
    }
    (rows, held_back.first().copied())
}

fn tables_and_variables(surface: &mut Surface, area: Rect, panes: &Panes, note: &str, scroll: &mut Scroll) {
    let mut inside = surface.pane(area, panes.title(View::Tables), note);
    let lines = panes.variables(inside.width);
    let room = Size { height: usize::from(inside.height).saturating_sub(lines.len()), ..size_of(inside) };
    let spacing =
        Some(panes.spacing(View::Tables, room)).filter(|&it| it == Spacing::Loose).unwrap_or(Spacing::Compact);
    let rows = if panes.has_tables() { panes.size(View::Tables, spacing).height } else { 0 };
    // The tables come first, and the variables keep one row at least.
    let spare = usize::from(inside.height).saturating_sub(rows).max(lines.len().min(1));
    let below = spare - usize::from(rows > 0 && spare > lines.len());
    surface.prose(take_bottom(&mut inside, below), &lines.join("\n"), Tone::Plain);
    if panes.has_tables() {
        panes.tables(surface, inside, spacing, scroll);
    }
}

fn tables_and_code(surface: &mut Surface, mut area: Rect, panes: &Panes, note: &str, scroll: &mut Scroll) {
    let whole = usize::from(area.width);
    let spare = whole.saturating_sub(panes.size(View::Code, Spacing::Compact).width + 3);
    let tables = panes.size(View::Tables, Spacing::Compact).width + 1;
    let tables = tables.max(spare.min(32)).max(whole * 2 / 5).min(spare.max(20));
    let right = surface.beside(&mut area, whole.saturating_sub(tables + 1));
    let mut code_scroll = *scroll;
    panes.draw(surface, right, View::Code, note, &mut code_scroll);
    tables_and_variables(surface, area, panes, "", scroll);
    // Whichever of the two can go further is the limit.
    for (own, of_code) in [(&mut scroll.down, code_scroll.down), (&mut scroll.across, code_scroll.across)] {
        *own = if of_code.abs() > own.abs() { of_code } else { *own };
    }
}

fn tables_over_code(surface: &mut Surface, mut area: Rect, panes: &Panes, note: &str, scroll: &mut Scroll) {
    let tables = if panes.has_tables() { panes.size(View::Tables, Spacing::Compact).height } else { 0 };
    let rows = 1 + tables + panes.variables(area.width - 2).len();
    let above = take_top(&mut area, rows);
    tables_and_variables(surface, above, panes, "", scroll);
    panes.draw(surface, area, View::Code, note, &mut Scroll::default());
}

fn picture_and_tables(surface: &mut Surface, mut area: Rect, panes: &Panes, note: &str, scroll: &mut Scroll) {
    let (whole, tables) = (usize::from(area.width), (panes.size(View::Tables, Spacing::Compact).width + 1).max(26));
    let needs = match panes.scene.emphasis {
        Emphasis::Tables => LEAST_PICTURE_WIDTH,
        Emphasis::Picture => panes.size(View::Picture, Spacing::Compact).width + 3,
    };
    if panes.has_tables() && tables + needs <= whole {
        let right = surface.beside(&mut area, tables.max(whole / 4));
        tables_and_variables(surface, right, panes, "", &mut Scroll::default());
    }
    panes.draw(surface, area, View::Picture, note, scroll);
}
