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
        let (n, mut canvas) = (context.n(), Canvas::default());
        let rows = rows_near(self.focus.min(n), n + 1);
        let lines = Vec::from_iter(rows.clone().map(line));
        let shown = |line: &RotationLine| {
            Vec::from_iter((0..n.min(DRAWN)).map(|at| context.show(circling(line.start + at, context))))
        };
        let digits = (n + 1).to_string().len().max(3);
        let left = digits + 3;
        let widest = lines.iter().map(|line| width(&shown(line).concat()) + 1).fold("rotation".len(), usize::max);
        let last_x = left + widest + 1;
        let cell_width = |heading: &str| digits.max(heading.len()) + 2;
        let aligned = |cells: &[&str]| -> String {
            let cell = |(number, heading): (usize, &&str)| {
                format!("{:>1$}", cells.get(number).unwrap_or(&""), cell_width(heading))
            };
            self.columns.iter().enumerate().map(cell).collect()
        };
        let cells_x =
            last_x + lines.iter().map(|it| width(&context.show(circling(it.start + n, context)))).fold(4, usize::max);
        let numbered = |label: &str| format!("{:>digits$}", if order == RowOrder::Sorted { label } else { "" });
        canvas.put(0, 0, &(numbered("row") + "   rotation"), Tone::Dim);
        canvas.put(last_x, 0, "last", Tone::Dim);
        let note_x = 2 + canvas.put(cells_x, 0, &aligned(self.columns), Tone::Dim);
        // Room is kept for the longest note, such as `◀ at 12`, so that the panes stay where they are.
        canvas.put(note_x, 0, &" ".repeat(digits + 4), Tone::Dim);
        for ((y, row), line) in (1..).zip(rows.clone()).zip(&lines) {
            let tone = if line.is_ruled_out { Tone::Dim } else { Tone::Plain };
            canvas.put(0, y, &numbered(&row.to_string()), tone);
            canvas.put(digits + 1, y, self.range.map_or("", |range| bracket(range, row)), Tone::Pointing);
            let mut x = left;
            for (offset, symbol) in shown(line).iter().enumerate() {
                x = canvas.put(x, y, symbol, line.front.filter(|front| offset < front.0).map_or(tone, |front| front.1));
            }
            canvas.put(x, y, if n > DRAWN { "…" } else { "" }, Tone::Dim);
            canvas.put(last_x, y, &context.show(circling(line.start + n, context)), line.last.unwrap_or(tone));
            canvas.put(cells_x, y, &aligned(&Vec::from_iter(line.cells.iter().map(String::as_str))), tone);
            canvas.put(note_x, y, &line.note, Tone::Heading);
        }
        canvas.frozen = 1;
        canvas.cropped = rows.len() <= n;
        canvas.focus = (0, 1 + self.focus.min(n) - rows.start);
        Picture::plain(self.title, canvas)
    }
}
