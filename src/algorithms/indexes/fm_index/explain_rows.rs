//! The picture of an FM-index: one rotation in each row, with its first and its last symbol set apart.

use super::build::FmIndex;
use super::search::RowRange;
use crate::algorithms::indexes::suffix_array::explain_rows::rows_near;
use crate::base::stand_in::width;
use crate::model::scene::{Canvas, Context, Picture, Tone};
use crate::model::text::Symbol;

/// The symbols that are drawn of a rotation, before its last.
const DRAWN: usize = 26;

/// How one row is shown.
#[derive(Default)]
pub struct RotationLine {
    /// Where its rotation starts.
    pub start: usize,
    /// One for each of the picture's own columns.
    pub cells: Vec<String>,
    /// How many of its first symbols have which tone.
    pub front: Option<(usize, Tone)>,
    pub last: Option<Tone>,
    pub is_ruled_out: bool,
    pub note: String,
}

/// A rotation has a row only once they are sorted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowOrder {
    OfTheText,
    Sorted,
}

pub struct Rotations<'a> {
    pub title: String,
    /// The headings of the columns after the last symbol.
    pub columns: &'a [&'a str],
    pub focus: usize,
    /// It gets a bracket.
    pub range: Option<RowRange>,
}

/// The symbol at this position of the text with its end marker, read round and round.
pub fn circling(position: usize, context: &Context) -> Symbol {
    let position = position % (context.n() + 1);
    if position == context.n() { Symbol::END_MARKER } else { context.input.text.at(position) }
}

impl FmIndex {
    pub fn line(&self, row: usize) -> RotationLine {
        RotationLine { start: self.starts[row] as usize, ..RotationLine::default() }
    }
}

fn bracket(range: RowRange, row: usize) -> &'static str {
    match (row == range.lo, row + 1 == range.hi) {
        _ if !range.contains(row) => "",
        (true, true) => "▶",
        (true, false) => "┌",
        (false, true) => "└",
        (false, false) => "│",
    }
}

impl Rotations<'_> {
    pub fn draw(self, context: &Context, line: impl Fn(usize) -> RotationLine) -> Picture {
        self.draw_in(RowOrder::Sorted, context, line)
    }

    pub fn draw_in(self, order: RowOrder, context: &Context, line: impl Fn(usize) -> RotationLine) -> Picture {
        let n = context.n();
        let rows = rows_near(self.focus.min(n), n + 1);
        let lines = Vec::from_iter(rows.clone().map(line));
        let shown = |line: &RotationLine| {
            Vec::from_iter((0..n.min(DRAWN)).map(|at| context.show(circling(line.start + at, context))))
        };
        let digits = (n + 1).to_string().len().max(3);
        let left = digits + 3;
        let widest = lines.iter().map(|line| width(&shown(line).concat()) + 1).fold("rotation".len(), usize::max);
        let last_x = left + widest + 1;
        let last_symbol = |line: &RotationLine| context.show(circling(line.start + n, context));
        let cells_x = last_x + lines.iter().map(|line| width(&last_symbol(line))).fold(4, usize::max);
        let numbered = |label: &str| format!("{:>digits$}", if order == RowOrder::Sorted { label } else { "" });

        let mut canvas = Canvas::default();
        canvas.put(0, 0, &(numbered("row") + "   rotation"), Tone::Dim);
        canvas.put(last_x, 0, "last", Tone::Dim);
        let note_x = 2 + canvas.put(cells_x, 0, &self.aligned(self.columns, digits), Tone::Dim);
        // Room is kept for the longest note, such as `◀ at 12`, so that the panes stay where they are.
        canvas.put(note_x, 0, &" ".repeat(digits + 4), Tone::Dim);
        for ((y, row), line) in (1..).zip(rows.clone()).zip(&lines) {
            let tone = if line.is_ruled_out { Tone::Dim } else { Tone::Plain };
            canvas.put(0, y, &numbered(&row.to_string()), tone);
            canvas.put(digits + 1, y, self.range.map_or("", |range| bracket(range, row)), Tone::Pointing);
            let mut x = left;
            for (offset, symbol) in shown(line).iter().enumerate() {
                x = match line.front {
                    Some((length, front_tone)) if offset < length => canvas.put(x, y, symbol, front_tone),
                    _ => canvas.put(x, y, symbol, tone),
                };
            }
            canvas.put(x, y, if n > DRAWN { "…" } else { "" }, Tone::Dim);
            canvas.put(last_x, y, &last_symbol(line), line.last.unwrap_or(tone));
            canvas.put(cells_x, y, &self.aligned(&line.cells, digits), tone);
            canvas.put(note_x, y, &line.note, Tone::Heading);
        }
        canvas.frozen = 1;
        canvas.cropped = rows.len() <= n;
        canvas.focus = (0, 1 + self.focus.min(n) - rows.start);
        Picture::plain(self.title, canvas)
    }

    /// Each cell at the right of its column.
    fn aligned(&self, cells: &[impl AsRef<str>], digits: usize) -> String {
        let mut line = String::new();
        for (number, heading) in self.columns.iter().enumerate() {
            let cell = cells.get(number).map_or("", AsRef::as_ref);
            line += &format!("{cell:>0$}", digits.max(heading.len()) + 2);
        }
        line
    }
}
