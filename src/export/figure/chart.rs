//! An experiment's chart in black and white. Each line has its own mark, and its name at its end.

use super::drawing::{Coordinates, Drawing, Fill, LETTER, Path, Shape, TextAlign, text_size};
use crate::base::english::grouped;
use crate::model::scene::{Span, Tone};
use crate::runs::compare::{Experiment, Series};

const PLOT: Coordinates = Coordinates::new(380.0, 250.0);
const TICK: f32 = 5.0;
const MOST_TICKS: f64 = 5.0;
const MARK: f32 = 4.0;

/// From 0 to a round number, over so many units of the drawing.
struct Scale {
    step: f64,
    end: f64,
    length: f32,
}

impl Scale {
    fn reaching(most: f64, length: f32) -> Self {
        let rough = (most / MOST_TICKS).max(1.0);
        let power = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|factor| factor * power)
            .find(|&step| step >= rough)
            .unwrap_or(10.0 * power);
        Self { step, end: (most / step).ceil().max(1.0) * step, length }
    }

    fn of(&self, value: f64) -> f32 {
        (value / self.end) as f32 * self.length
    }

    fn ticks(&self) -> impl Iterator<Item = (f32, String)> {
        let values = (0..).map(|number| f64::from(number) * self.step).take_while(|&value| value <= self.end);
        values.map(|value| (self.of(value), grouped(value as u64)))
    }
}

fn axes(drawing: &mut Drawing, across: &Scale, up: &Scale, experiment: &Experiment) {
    let at = Coordinates::new;
    drawing.line([at(0.0, -PLOT.y), at(0.0, 0.0), at(PLOT.x, 0.0)], Tone::Plain);
    for (x, label) in across.ticks() {
        drawing.line([at(x, 0.0), at(x, TICK)], Tone::Plain);
        drawing.text(at(x, LETTER.y), TextAlign::Middle, &label, Tone::Plain);
    }
    for (y, label) in up.ticks() {
        let width = text_size(&[Span::new(&label, Tone::Plain)]).x;
        drawing.line([at(-TICK, -y), at(0.0, -y)], Tone::Plain);
        drawing.text(at(-2.0 * TICK - width, -y), TextAlign::Start, &label, Tone::Plain);
    }
    drawing.text(at(PLOT.x / 2.0, 2.2 * LETTER.y), TextAlign::Middle, experiment.axis_name(), Tone::Plain);
    drawing.text(at(0.0, -PLOT.y - LETTER.y), TextAlign::Start, &experiment.title(), Tone::Heading);
}

/// Circles, squares, triangles and diamonds take turns.
fn mark(drawing: &mut Drawing, centre: Coordinates, series: usize) {
    let corners: &[(f32, f32)] = match series % 4 {
        0 => return drawing.circle(centre, MARK, false, Tone::Plain),
        1 => {
            let size = Coordinates::new(2.0 * MARK, 2.0 * MARK);
            return drawing.shapes.push(Shape::Box {
                corner: centre - size * 0.5,
                size,
                tone: Tone::Plain,
                fill: Fill::Shade,
            });
        }
        2 => &[(0.0, -1.2), (1.2, 1.0), (-1.2, 1.0), (0.0, -1.2)],
        _ => &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0), (0.0, -1.3)],
    };
    drawing.line(Vec::from_iter(corners.iter().map(|&(x, y)| centre + Coordinates::new(x, y) * MARK)), Tone::Plain);
}

/// Each name stands by its line's end, but moves up if the one below is in its way.
fn names(drawing: &mut Drawing, mut ends: Vec<(Coordinates, usize, &Series)>) {
    ends.sort_by(|a, b| b.0.y.total_cmp(&a.0.y));
    let mut lowest = 0.0_f32;
    for (end, number, series) in ends {
        let at = Coordinates::new(PLOT.x + 4.0 * MARK, end.y.min(lowest));
        mark(drawing, at, number);
        drawing.text(at + Coordinates::new(2.5 * MARK, 0.0), TextAlign::Start, series.algorithm.id(), Tone::Plain);
        lowest = at.y - LETTER.y;
    }
}

/// It shows the means.
pub fn chart(experiment: &Experiment, all: &[Series]) -> Drawing {
    let points = all.iter().flat_map(|series| &series.points);
    let across = Scale::reaching(points.clone().map(|it| it.x as f64).fold(0.0, f64::max), PLOT.x);
    let up = Scale::reaching(points.map(|it| it.mean).fold(0.0, f64::max), PLOT.y);
    let (mut drawing, mut ends) = (Drawing::default(), Vec::new());
    axes(&mut drawing, &across, &up, experiment);
    for (number, series) in all.iter().enumerate() {
        let places =
            Vec::from_iter(series.points.iter().map(|it| Coordinates::new(across.of(it.x as f64), -up.of(it.mean))));
        if places.len() > 1 {
            let path = Path::Straight(places.clone());
            drawing.shapes.push(Shape::Line { path, tone: Tone::Plain, is_dashed: number % 2 == 1, has_head: false });
        }
        places.iter().for_each(|&place| mark(&mut drawing, place, number));
        ends.extend(places.last().map(|&end| (end, number, series)));
    }
    names(&mut drawing, ends);
    drawing.settled()
}
