//! The pseudocode, with the lines that run at this step lit.

use crate::model::card::{CodeLine, Tag};
use crate::model::paper::Style;
use crate::model::scene::{Canvas, Tone};

pub fn listing(lines: &[CodeLine], tag: Tag, style: Style) -> Canvas {
    let mut canvas = Canvas::default();
    for (y, line) in lines.iter().enumerate() {
        let code = match style {
            Style::Unicode => line.code.clone(),
            Style::Ascii => line.code.replace('←', ":=").replace('≤', "<=").replace('≥', ">=").replace('≠', "!="),
        };
        let is_lit = line.is_lit(tag);
        let (mark, tone) = if is_lit { ('▶', Tone::Heading) } else { (' ', Tone::Plain) };
        canvas.put(0, y, &format!("{mark} {code}"), tone);
        canvas.focus.1 = if is_lit { y } else { canvas.focus.1 };
    }
    canvas
}
