//! An experiment's chart, as SVG or LaTeX.

use std::io::Write;

use super::slide::SlideFigure;
use super::{Format, figure, latex, svg};
use crate::base::error::Fallible;
use crate::model::paper::Paper;
use crate::runs::compare::{Experiment, Series};

const GAP: f32 = 20.0;

pub fn chart_only(experiment: &Experiment, all: &[Series], format: Format, out: &mut dyn Write) -> Fallible {
    let mut slide = SlideFigure::default();
    slide.add(figure::chart(experiment, all))?;
    Ok(out.write_all(slide.finish(format)?.as_bytes())?)
}

/// The chart, and under it what is written. The format is SVG or LaTeX.
pub fn chart(
    experiment: &Experiment,
    all: &[Series],
    format: Format,
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Paper) -> Fallible,
) -> Fallible {
    let drawing = figure::chart(experiment, all);
    let page = if format == Format::Svg {
        let mut svg = svg::Svg::default();
        svg.block(&drawing, GAP).and_then(|()| write(&mut svg)).map(|()| svg.finish())?
    } else {
        let mut latex = latex::Latex::default();
        latex.drawing(&drawing).and_then(|()| write(&mut latex)).map(|()| latex.finish())?
    };
    Ok(out.write_all(page.as_bytes())?)
}
