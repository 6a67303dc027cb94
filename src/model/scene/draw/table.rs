//! Draws a table: whole and wrapped for paper, or only around the cell in use for a pane.

use std::ops::Range;

use crate::base::stand_in::width;
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Table, Tone, Value};

impl Table {
    fn has_heads(&self) -> bool {
        !self.corner.is_empty() || self.columns.iter().any(|head| *head != Value::Blank)
    }

    fn label_width(&self) -> usize {
        self.rows.iter().map(|row| width(&row.label)).fold(width(&self.corner), usize::max)
    }

    /// With a cell on either side for the brackets, which neighbours share.
    fn column_width(&self, column: usize) -> usize {
        let values = self.rows.iter().filter_map(|row| row.values.get(column)).chain([&self.columns[column]]);
        1 + values.map(|value| width(&value.to_string())).fold(2, usize::max)
    }

    /// Between its walls. It has room for brackets.
    fn walled_width(&self, column: usize) -> usize {
        let values = self.rows.iter().filter_map(|row| row.values.get(column));
        // A mark after a symbol stands where a bracket would.
        let widest = values.map(|value| width(value.to_string().trim_end_matches(['✓', '✗']))).fold(1, usize::max);
        (widest + 2).max(width(&self.columns[column].to_string()))
    }

    fn head_tone(&self, column: usize) -> Tone {
        let is_in_use = self.tones.iter().any(|cell| cell.column == column && cell.tone == Tone::Lit);
        if is_in_use { Tone::Heading } else { Tone::Dim }
    }

    fn fitting(&self, columns: impl Iterator<Item = usize>, mut room: usize) -> usize {
        columns
            .take_while(|&column| room.checked_sub(self.column_width(column)).inspect(|&left| room = left).is_some())
            .count()
    }

    /// The columns, cut into runs that are each no wider than `room`.
    pub fn bands(&self, room: usize) -> impl Iterator<Item = Range<usize>> + '_ {
        let room = room.saturating_sub(self.label_width() + 2);
        let band = move |start: usize| {
            (start < self.columns.len()).then(|| start..start + self.fitting(start..self.columns.len(), room).max(1))
        };
        std::iter::successors(band(0), move |last| band(last.end))
    }
}

pub fn table_bands(table: &Table, room: usize) -> impl Iterator<Item = Canvas> + '_ {
    table.bands(room).map(|columns| band(table, columns))
}

/// All the bands, one under the other.
pub fn table_wrapped(table: &Table, room: usize) -> Canvas {
    let mut canvas = Canvas::default();
    table_bands(table, room).for_each(|band| canvas.append(band));
    canvas
}

/// The columns around the one in use, moved by `scroll` columns. That is cut to how far they can move.
pub fn table_window(table: &Table, room: usize, scroll: &mut isize) -> Canvas {
    let total = table.columns.len();
    let focus = table.tones.last().map_or(0, |cell| cell.column);
    let room = room.saturating_sub(table.label_width() + 3);
    let mut columns = 0..table.fitting(0..total, room).max(total.min(1));
    if total > 0 && !columns.contains(&focus) {
        let end = total.min(focus + 1 + table.fitting(focus + 1..total, room / 4));
        columns = (end - table.fitting((0..end).rev(), room)).min(focus)..end;
    }
    let last_start = total - table.fitting((0..total).rev(), room).max(total.min(1));
    let start = columns.start.saturating_add_signed(*scroll).min(last_start.max(columns.start));
    *scroll = start as isize - columns.start as isize;
    if *scroll != 0 {
        columns = start..start + table.fitting(start..total, room).max(1);
    }
    let mut canvas = band(table, columns.clone());
    if columns.start > 0 {
        canvas.put(table.label_width(), 0, "…", Tone::Dim);
    }
    if columns.end < total {
        canvas.put(canvas.width(), 0, "…", Tone::Dim);
    }
    canvas
}

fn band(table: &Table, columns: Range<usize>) -> Canvas {
    let mut canvas = Canvas::default();
    canvas.put(0, 0, &table.corner, Tone::Dim);
    for (y, row) in (1..).zip(&table.rows) {
        canvas.put(0, y, &row.label, Tone::Dim);
    }
    let mut end = table.label_width() + 1;
    for column in columns {
        let left = end + 1;
        end += table.column_width(column);
        for row in 0..table.rows.len() {
            canvas.make_clickable(left..end + 1, row + 1, ClickTarget::Cell { row, column });
        }
        let mut put = |y, value: &Value, tone| {
            let text = bracketed(value, tone);
            canvas.put(end + usize::from(tone == Tone::Lit) - width(&text), y, &text, tone);
        };
        put(0, &table.columns[column], table.head_tone(column));
        for (number, row) in table.rows.iter().enumerate() {
            put(
                number + 1,
                row.values.get(column).unwrap_or(&Value::Blank),
                table.tone_at(number, column).unwrap_or_default(),
            );
        }
    }
    canvas.frozen = usize::from(table.has_heads());
    canvas.focus = (0, table.tones.last().map_or(0, |cell| cell.row + canvas.frozen));
    without_empty_heads(canvas, table)
}

/// The whole table, with walls around its cells.
pub fn walled_table(table: &Table) -> Canvas {
    let mut canvas = Canvas::default();
    let row_y = |row: usize| 2 + 2 * row;
    canvas.put(0, 0, &table.corner, Tone::Dim);
    for (number, row) in table.rows.iter().enumerate() {
        canvas.put(0, row_y(number), &row.label, Tone::Dim);
    }
    let mut left = table.label_width() + 1;
    for column in 0..table.columns.len() {
        let inside = table.walled_width(column);
        let is_last = column + 1 == table.columns.len();
        for rule in 0..=table.rows.len() {
            let [first, between, last] = match rule {
                0 => ['┌', '┬', '┐'],
                _ if rule == table.rows.len() => ['└', '┴', '┘'],
                _ => ['├', '┼', '┤'],
            };
            let ends = (if column == 0 { first } else { between }, if is_last { last } else { between });
            canvas.put(left, row_y(rule) - 1, &format!("{}{}{}", ends.0, "─".repeat(inside), ends.1), Tone::Dim);
        }
        let centred = |text: &str| left + 1 + (inside - width(text)).div_ceil(2);
        let head = table.columns[column].to_string();
        canvas.put(centred(&head), 0, &head, table.head_tone(column));
        for (number, row) in table.rows.iter().enumerate() {
            let (y, tone) = (row_y(number), table.tone_at(number, column).unwrap_or_default());
            let text = bracketed(row.values.get(column).unwrap_or(&Value::Blank), tone);
            canvas.put(left, y, &format!("│{}│", " ".repeat(inside)), Tone::Dim);
            canvas.put(centred(&text), y, &text, tone);
            canvas.make_clickable(left..left + inside + 1, y, ClickTarget::Cell { row: number, column });
        }
        left += inside + 1;
    }
    without_empty_heads(canvas, table)
}

fn without_empty_heads(mut canvas: Canvas, table: &Table) -> Canvas {
    if !table.has_heads() {
        canvas.remove_row(0);
    }
    canvas
}

fn bracketed(value: &Value, tone: Tone) -> String {
    if tone == Tone::Lit { format!("[{value}]") } else { value.to_string() }
}
