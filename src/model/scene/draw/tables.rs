//! A step's tables: side by side if they have walls, and else one under the other.

use super::spacing::Spacing;
use super::table::{table_window, walled_table};
use crate::model::card::RowKey;
use crate::model::scene::{Canvas, Table, Tone};

/// A table with more cells than this is never given walls.
const MOST_WALLED: usize = 400;
const GAP: usize = 5;

pub struct TablesDrawing {
    pub canvas: Canvas,
    pub lit: Vec<LitColumn>,
}

/// The free cell over the column in which a row has its lit cell.
pub struct LitColumn {
    pub row: RowKey,
    pub x: usize,
    pub y: usize,
}

/// The first one's name is left for the pane's title. Of a table that is wider than `room`, the columns around
/// the one in use are shown, moved by `scroll` columns.
pub fn tables(tables: &[Table], spacing: Spacing, room: usize, scroll: &mut isize) -> TablesDrawing {
    let (mut all, mut lit, wanted) = (Canvas::default(), Vec::new(), std::mem::take(scroll));
    let is_walled =
        spacing == Spacing::Loose && tables.iter().all(|it| it.columns.len() * it.rows.len() <= MOST_WALLED);
    // Over each table, a row is left free for a line to start in.
    let free_rows = usize::from(spacing > Spacing::Compact);
    for (number, table) in tables.iter().enumerate() {
        let (left, name_row) = match is_walled {
            _ if number == 0 => (0, 0),
            true => (all.width() + GAP, 0),
            false => (0, all.height() + free_rows),
        };
        if number > 0 {
            all.put(left, name_row, &table.name, Tone::Heading);
        }
        let top = name_row + usize::from(number > 0 || is_walled && tables.len() > 1) + free_rows;
        let mut moved = wanted;
        let drawn = if is_walled { walled_table(table) } else { table_window(table, room, &mut moved) };
        if !is_walled && moved.abs() > scroll.abs() {
            *scroll = moved;
        }
        if let Some(cell) = table.tones.last() {
            all.focus = (0, top + drawn.focus.1);
            let head = drawn.cells(0).find(|(_, span)| span.tone == Tone::Heading);
            if cell.tone == Tone::Lit
                && free_rows > 0
                && let Some((x, _)) = head
            {
                lit.push(LitColumn { row: table.rows[cell.row].key, x: left + x, y: top - 1 });
            }
        }
        all.paste(left, top, &drawn);
    }
    all.frozen = usize::from(tables.len() == 1 && spacing == Spacing::Compact);
    TablesDrawing { canvas: all, lit }
}
