//! A document's figures without its words, as one picture for a slide.

use std::io::Write;

use super::figure::{self, Coordinates, Drawing};
use super::{Format, svg, tikz};
use crate::base::error::{Error, Fallible};
use crate::model::paper::Paper;
use crate::model::scene::draw::Staircase;
use crate::model::scene::{Canvas, Picture, Strip, Table};

/// What a Beamer frame of 4:3 holds under its title. A larger figure is scaled down.
const FRAME: Coordinates = Coordinates::new(470.0, 300.0);
/// A figure that would be scaled to less than this could not be read from a seat.
const LEAST_SCALE: f32 = 0.3;
const GAP: f32 = 18.0;
const TABLE_COLUMNS: usize = 76;

/// The figures, one under the other.
#[derive(Default)]
pub struct SlideFigure(Drawing);

impl SlideFigure {
    pub(super) fn add(&mut self, drawing: Drawing) -> Fallible {
        let top = if self.0.shapes.is_empty() { 0.0 } else { self.0.size().y + GAP };
        self.0.paste(drawing, Coordinates::new(0.0, top));
        Ok(())
    }

    pub fn finish(self, format: Format) -> Fallible<String> {
        if self.0.shapes.is_empty() {
            return Err(Error::new("there is no figure here", "leave --figure-only out").into());
        }
        if format == Format::Svg {
            return svg::of_drawing(&self.0);
        }
        let size = self.0.size();
        let scale = (FRAME.x / size.x).min(FRAME.y / size.y).min(1.0);
        if scale < LEAST_SCALE {
            return Err(Error::new(
                "the figure is too large for a slide",
                "use a shorter input, one step with --at, or --format svg",
            )
            .into());
        }
        Ok(tikz::by_itself(&self.0, scale)?)
    }
}

impl Paper for SlideFigure {
    fn title(&mut self, _: &str) -> Fallible {
        Ok(())
    }

    fn heading(&mut self, _: &str) -> Fallible {
        Ok(())
    }

    fn paragraph(&mut self, _: &str) -> Fallible {
        Ok(())
    }

    fn table(&mut self, table: &Table) -> Fallible {
        table.bands(TABLE_COLUMNS).try_for_each(|columns| self.add(figure::table(table, columns)))
    }

    fn figure(&mut self, canvas: &Canvas) -> Fallible {
        self.add(figure::characters(canvas))
    }

    fn strip(&mut self, strip: &Strip) -> Fallible {
        self.add(figure::strip(strip))
    }

    fn staircase(&mut self, staircase: &Staircase) -> Fallible {
        self.add(figure::staircase(staircase))
    }

    fn picture(&mut self, picture: &Picture) -> Fallible {
        self.add(figure::picture(picture))
    }

    fn is_page(&self) -> bool {
        true
    }
}

/// Only the figures of what is written, as one SVG or one `tikzpicture`.
pub fn figure_only(format: Format, out: &mut dyn Write, write: impl FnOnce(&mut dyn Paper) -> Fallible) -> Fallible {
    format.check_that_it_draws()?;
    let mut slide = SlideFigure::default();
    write(&mut slide)?;
    Ok(out.write_all(slide.finish(format)?.as_bytes())?)
}
