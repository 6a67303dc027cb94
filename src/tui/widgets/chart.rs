//! Curves on two axes. Each has a sign of its own, so that they can be told apart without colour.

use std::collections::{BTreeMap, HashSet};

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::symbols::Marker;
use ratatui::widgets::{Axis, Chart, Dataset, GraphType, Widget};

use super::joined_line::{is_level, joined_line};
use super::ticks::Ticks;
use super::{Surface, take_bottom, take_left, take_right, take_top};
use crate::base::english::grouped;
use crate::base::stand_in::width;
use crate::model::scene::{Span, Tone};

const SIGNS: [char; 8] = ['○', '●', '▲', '■', '+', 'x', '□', '▼'];
/// The columns from one sign of a curve to its next, at least.
const SIGN_DISTANCE: u16 = 6;
/// A curve with no more points than this has a sign at each.
const FEW_POINTS: usize = 10;
/// With fewer columns, the names stand above the chart and not at the curves' ends.
const LEAST_FOR_END_LABELS: u16 = 70;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    /// What was measured: a line, with signs at its points.
    Measured,
    /// What a formula says: a dotted line.
    Formula,
}

pub struct Curve {
    pub name: String,
    /// Chooses the colour and the sign.
    pub series: usize,
    pub stroke: Stroke,
    pub points: Vec<(f64, f64)>,
}

impl Curve {
    fn sign(&self) -> char {
        if self.stroke == Stroke::Formula { '·' } else { SIGNS[self.series % SIGNS.len()] }
    }

    fn label(&self) -> String {
        format!("{} {}", self.sign(), self.name)
    }
}

/// The area between the axes.
struct Plot {
    area: Rect,
    across: Ticks,
    up: Ticks,
}

impl Plot {
    fn column(&self, x: f64) -> u16 {
        self.area.x + cell(x / self.across.end, self.area.width)
    }

    fn row(&self, y: f64) -> u16 {
        self.area.y + cell(1.0 - y / self.up.end, self.area.height)
    }
}

/// The cell that a line goes through, at this share of the way.
fn cell(share: f64, cells: u16) -> u16 {
    (share.clamp(0.0, 1.0) * f64::from(cells - 1)).round() as u16
}

impl Surface<'_> {
    /// `corner` is the largest x and y that must be in view.
    pub fn chart(&mut self, mut area: Rect, curves: &[Curve], x_name: &str, corner: (f64, f64)) {
        let all_end_together = curves.iter().all(|it| it.points.last().is_some_and(|last| last.0 == corner.0));
        let has_end_labels =
            all_end_together && area.width >= LEAST_FOR_END_LABELS && usize::from(area.height) > curves.len() + 2;
        if !has_end_labels {
            self.legend(&mut area, curves);
        }
        let limit = area.right();
        let labelled = if has_end_labels { curves } else { &[] };
        let labels = labelled.iter().map(|it| width(&it.label()));
        let margin = take_right(&mut area, 1 + labels.fold(width(x_name), usize::max));
        take_bottom(&mut area, 2);
        let up = Ticks::past(corner.1, usize::from(area.height / 3).max(2));
        let y_labels = take_left(&mut area, 1 + width(&grouped(up.end)));
        if area.is_empty() {
            return;
        }
        let plot = Plot { area, across: Ticks::up_to(corner.0, usize::from(area.width / 10).max(2)), up };
        self.y_axis(y_labels, &plot);
        self.x_axis(&plot, limit);
        self.line(Rect::new(margin.x, area.bottom(), margin.width, 1), &[Span::new(format!(" {x_name}"), Tone::Plain)]);
        self.joined_lines(&plot, curves);
        self.dotted_lines(&plot, curves);
        self.signs(&plot, curves);
        if has_end_labels {
            self.end_labels(margin, &plot, curves);
        }
    }

    fn legend(&mut self, area: &mut Rect, curves: &[Curve]) {
        let mut row = take_top(area, 1);
        for curve in curves {
            if width(&curve.label()) > usize::from(row.width) {
                row = take_top(area, 1);
            }
            self.label(take_left(&mut row, width(&curve.label()) + 2), &curve.label(), curve);
        }
    }

    fn label(&mut self, place: Rect, text: &str, curve: &Curve) {
        if !place.is_empty() {
            self.buffer.set_stringn(place.x, place.y, text, place.width.into(), self.theme.series(curve.series));
        }
    }

    fn y_axis(&mut self, area: Rect, plot: &Plot) {
        let digits = usize::from(area.width) - 1;
        for row in area.rows() {
            let tick = plot.up.values().find(|&value| plot.row(value) == row.y);
            let (label, line) = tick.map_or((String::new(), "│"), |value| (grouped(value), "┤"));
            self.line(row, &[Span::new(format!("{label:>digits$}"), Tone::Plain), Span::new(line, Tone::Dim)]);
        }
    }

    /// The labels end before the column `limit`.
    fn x_axis(&mut self, plot: &Plot, limit: u16) {
        let y = plot.area.bottom();
        let row = Rect::new(plot.area.x - 1, y, plot.area.width + 1, 1);
        self.line(row, &[Span::new(format!("└{}", "─".repeat(plot.area.width.into())), Tone::Dim)]);
        for value in plot.across.values() {
            let (x, label) = (plot.column(value), grouped(value));
            let place = Rect::new(x.saturating_sub(width(&label) as u16 / 2), y + 1, width(&label) as u16, 1);
            if place.right() <= limit {
                self.line(Rect::new(x, y, 1, 1), &[Span::new("┬", Tone::Dim)]);
                self.line(place, &[Span::new(label, Tone::Plain)]);
            }
        }
    }

    fn dotted_lines(&mut self, plot: &Plot, curves: &[Curve]) {
        let formulas = curves.iter().filter(|curve| curve.stroke == Stroke::Formula).map(|curve| {
            let line = Dataset::default().data(&curve.points).graph_type(GraphType::Line);
            line.marker(Marker::Custom('·')).style(self.theme.series(curve.series))
        });
        let axis = |ticks: &Ticks| Axis::default().bounds([0.0, ticks.end]);
        let chart = Chart::new(formulas.collect()).x_axis(axis(&plot.across)).y_axis(axis(&plot.up));
        let mut dots = Buffer::empty(plot.area);
        chart.legend_position(None).render(plot.area, &mut dots);
        for place in plot.area.positions().filter(|&place| dots[place].symbol() != " ") {
            // Where a measured line follows the formula, the two take turns.
            let is_shared = place.x % 3 == 0 && is_level(self.buffer[place].symbol());
            if is_shared || self.buffer[place].symbol() == " " {
                self.buffer[place] = dots[place].clone();
            }
        }
    }

    /// Where lines run together, they take turns, so that each is seen to be there.
    fn joined_lines(&mut self, plot: &Plot, curves: &[Curve]) {
        let mut cells: BTreeMap<(u16, u16), Vec<(char, usize)>> = BTreeMap::new();
        for curve in curves.iter().filter(|curve| curve.stroke == Stroke::Measured) {
            let points = Vec::from_iter(curve.points.iter().map(|&(x, y)| (plot.column(x), y)));
            for (place, glyph) in joined_line(&points, |y| plot.row(y), curve.series) {
                cells.entry(place).or_default().push((glyph, curve.series));
            }
        }
        for (place, lines) in cells {
            let (glyph, series) = lines[usize::from(place.0 / 2) % lines.len()];
            self.buffer[place].set_char(glyph).set_style(self.theme.series(series));
        }
    }

    /// Where curves coincide, their signs stand side by side.
    fn signs(&mut self, plot: &Plot, curves: &[Curve]) {
        let mut taken = HashSet::new();
        for curve in curves.iter().filter(|curve| curve.stroke == Stroke::Measured) {
            let mut next = u16::MAX;
            // From the right, so that the last point has one.
            for &(x, y) in curve.points.iter().rev().filter(|point| point.1 <= plot.up.end) {
                let (column, row) = (plot.column(x), plot.row(y));
                let near = (0..SIGN_DISTANCE).flat_map(|by| [column.saturating_sub(by), column + by]);
                let mut near = near.map(|column| Position::new(column, row)).filter(|&it| plot.area.contains(it));
                if let Some(place) = near.find(|place| column <= next && taken.insert(*place)) {
                    self.buffer[place].set_char(curve.sign()).set_style(self.theme.series(curve.series).bold());
                    next = column.saturating_sub(if curve.points.len() > FEW_POINTS { SIGN_DISTANCE } else { 1 });
                }
            }
        }
    }

    /// Each name stands by its curve's end, or as near as the others allow. They keep the order of the ends.
    fn end_labels(&mut self, margin: Rect, plot: &Plot, curves: &[Curve]) {
        let mut ends = Vec::from_iter(curves.iter().filter_map(|curve| Some((curve.points.last()?.1, curve))));
        ends.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut free = plot.area.y;
        for (number, &(end, curve)) in ends.iter().enumerate() {
            let y = plot.row(end).max(free).min(plot.area.bottom() - (ends.len() - number) as u16);
            // The sign comes last, so that it is not taken for one more point.
            self.label(
                Rect::new(margin.x + 1, y, margin.width - 1, 1),
                &format!("{} {}", curve.name, curve.sign()),
                curve,
            );
            free = y + 1;
        }
    }
}
