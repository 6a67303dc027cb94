//! The picture of a suffix array: one suffix in each row.

use std::ops::Range;

use crate::base::english::grouped;
use crate::model::input::Extra;
use crate::model::scene::{Canvas, Context, Picture, Tone};
use crate::model::text::Symbol;

/// The rows drawn on either side of the one in play, and the symbols of each.
const REACH: usize = 40;
const NOTE_WIDTH: usize = 9;

/// How one row is shown.
#[derive(Default)]
pub struct SuffixLine {
    /// `None` for the row after the last, to which a bound can point.
    pub start: Option<usize>,
    /// One for each of the picture's own columns.
    pub cells: Vec<String>,
    /// Parts of the suffix that have a tone, by their offsets.
    pub toned: Vec<(Range<usize>, Tone)>,
    pub is_ruled_out: bool,
    pub note: String,
}

/// A row's number on screen. Some books keep row 0 for the end marker's suffix.
pub fn numbered(row: usize, context: &Context) -> usize {
    row + usize::from(context.input.has(Extra::EndMarkerRow))
}

/// The rows that are drawn around `focus`, of `total`.
pub fn rows_near(focus: usize, total: usize) -> Range<usize> {
    focus.saturating_sub(REACH)..total.min(focus + REACH)
}

pub struct Rows<'a> {
    pub title: String,
    /// The headings of the columns after `row` and `start`.
    pub columns: &'a [&'a str],
    pub focus: usize,
    pub total: usize,
}

impl Rows<'_> {
    pub fn draw(self, context: &Context, line: impl Fn(usize) -> SuffixLine) -> Picture {
        let rows = rows_near(self.focus, self.total);
        let least = grouped(context.n()).len().max(5);
        let headings = Vec::from_iter(["row", "start"].iter().chain(self.columns).map(|&it| it.to_owned()));
        let aligned = |cells: &[String]| {
            let padded = |(cell, heading): (&String, &String)| format!("{cell:>0$} ", least.max(heading.len() + 1));
            cells.iter().zip(&headings).map(padded).collect::<String>()
        };
        let mut canvas = Canvas::default();
        let left = 1 + canvas.put(0, 0, &aligned(&headings), Tone::Dim);
        canvas.put(left + NOTE_WIDTH, 0, "suffix", Tone::Dim);
        if numbered(0, context) > 0 && rows.start == 0 {
            canvas.put(0, 1, &aligned(&["0".into(), context.index(context.n())]), Tone::Dim);
            canvas.put(left + NOTE_WIDTH, 1, &context.show(Symbol::END_MARKER), Tone::Dim);
        }
        let top = canvas.height();
        for (y, row) in (top..).zip(rows.clone()) {
            let SuffixLine { start, cells, toned, is_ruled_out, note } = line(row);
            let tone = if is_ruled_out { Tone::Dim } else { Tone::Plain };
            let cells =
                [vec![numbered(row, context).to_string(), start.map_or(String::new(), |it| context.index(it))], cells]
                    .concat();
            canvas.put(0, y, &aligned(&cells), tone);
            canvas.put(left, y, &note, Tone::Heading);
            let mut x = left + NOTE_WIDTH;
            let Some(start) = start else {
                canvas.put(x, y, "(after the last row)", Tone::Dim);
                continue;
            };
            for (offset, symbol) in context.input.text.slice(start..start + REACH).enumerate() {
                let own = toned.iter().rfind(|(range, _)| range.contains(&offset));
                x = canvas.put(x, y, &context.show(symbol), own.map_or(tone, |it| it.1));
            }
            canvas.put(x, y, if start + REACH < context.n() { "…" } else { "" }, Tone::Dim);
        }
        canvas.frozen = 1;
        canvas.cropped = rows.len() < self.total;
        canvas.focus = (0, top + self.focus - rows.start);
        Picture::plain(self.title, canvas)
    }
}
