//! Documents as one SVG picture, in black and white.

use std::fmt::Write;

use super::figure::{self, Coordinates, Drawing, TextAlign};
use super::svg_shapes::{self, Styling};
use crate::base::error::Fallible;
use crate::model::paper::Paper;
use crate::model::scene::draw::Staircase;
use crate::model::scene::{Canvas, Picture, Strip, Table, Tone};

const COLUMNS: usize = 88;
/// The characters of a table's row that fit across the picture, once its cells are boxed.
const TABLE_COLUMNS: usize = 76;
const LINE: f32 = 20.0;
const MARGIN: f32 = 18.0;

#[derive(Default)]
pub struct Svg {
    body: String,
    /// What has been used so far.
    size: Coordinates,
}

impl Svg {
    pub fn finish(self) -> String {
        let (width, height) = ((self.size.x + 2.0 * MARGIN).ceil(), (self.size.y + MARGIN).ceil());
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"14\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            self.body
        )
    }

    /// Each block is a group, so that it can be taken out and put on a slide.
    pub fn block(&mut self, drawing: &Drawing, space_after: f32) -> Fallible {
        writeln!(self.body, r#"<g transform="translate({MARGIN} {})">"#, (MARGIN + self.size.y).round())?;
        svg_shapes::write(drawing, Styling::Attributes, &mut self.body)?;
        let size = drawing.size();
        self.size = Coordinates::new(self.size.x.max(size.x), self.size.y + size.y + space_after);
        Ok(writeln!(self.body, "</g>")?)
    }

    fn lines(&mut self, text: &str, tone: Tone) -> Fallible {
        let mut drawing = Drawing::default();
        for (number, line) in textwrap::wrap(text, COLUMNS).iter().enumerate() {
            drawing.text(Coordinates::new(0.0, (number as f32 + 0.5) * LINE), TextAlign::Start, line, tone);
        }
        self.block(&drawing, LINE / 2.0)
    }
}

pub fn of_drawing(drawing: &Drawing) -> Fallible<String> {
    let mut svg = Svg::default();
    svg.block(drawing, MARGIN)?;
    Ok(svg.finish())
}

impl Paper for Svg {
    fn title(&mut self, title: &str) -> Fallible {
        self.heading(title)
    }

    fn heading(&mut self, heading: &str) -> Fallible {
        self.lines(heading, Tone::Heading)
    }

    fn paragraph(&mut self, text: &str) -> Fallible {
        self.lines(text, Tone::Plain)
    }

    fn table(&mut self, table: &Table) -> Fallible {
        table.bands(TABLE_COLUMNS).try_for_each(|columns| self.block(&figure::table(table, columns), LINE))
    }

    fn figure(&mut self, canvas: &Canvas) -> Fallible {
        self.block(&figure::characters(canvas), LINE)
    }

    fn strip(&mut self, strip: &Strip) -> Fallible {
        self.block(&figure::strip(strip), LINE)
    }

    fn staircase(&mut self, staircase: &Staircase) -> Fallible {
        self.block(&figure::staircase(staircase), LINE)
    }

    fn picture(&mut self, picture: &Picture) -> Fallible {
        self.block(&figure::picture(picture), LINE)
    }

    fn is_page(&self) -> bool {
        true
    }
}
