//! A canvas as it is, for what has no drawing of its own.

use super::drawing::{Coordinates, Drawing, LETTER, TextAlign};
use super::strokes::strokes;
use crate::base::stand_in::width;
use crate::model::scene::{Canvas, Tone};

pub fn characters(canvas: &Canvas) -> Drawing {
    let mut drawing = Drawing::default();
    for row in 0..canvas.height() {
        for (column, span) in canvas.cells(row) {
            let middle = column as f32 + width(&span.text) as f32 / 2.0;
            drawing.glyph(Coordinates::new(middle * LETTER.x, (row as f32 + 0.5) * LETTER.y), &span.text, span.tone);
        }
    }
    drawing
}

impl Drawing {
    /// A mark is drawn with lines, so that a page needs no special font.
    pub(super) fn glyph(&mut self, middle: Coordinates, glyph: &str, tone: Tone) {
        let Some(strokes) = strokes(glyph) else { return self.text(middle, TextAlign::Middle, glyph, tone) };
        let placed = |&(x, y): &(f32, f32)| middle + Coordinates::new((x - 0.5) * LETTER.x, (y - 0.5) * LETTER.y);
        strokes.iter().for_each(|stroke| self.line(Vec::from_iter(stroke.iter().map(placed)), tone));
    }
}
