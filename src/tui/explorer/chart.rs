//! The chart of the comparisons so far, beside the naive search's and the worst case.

use ratatui::layout::Rect;

use crate::model::scene::Scene;
use crate::runs::run::Run;
use crate::tui::widgets::{Curve, Stroke, Surface};

const CHART_POINTS: usize = 200;

pub fn draw(surface: &mut Surface, area: Rect, run: &Run, scene: &Scene) {
    let (m, n) = (run.input.pattern().len(), run.input.text.len());
    let (position, comparisons) = (scene.strip.window.start, scene.counts.comparisons);
    let measured = |name: &str, series, points: Vec<(usize, u64)>| {
        let so_far = points.into_iter().filter(|&(x, _)| x <= position);
        let points = so_far.map(|(x, y)| (x as f64, y as f64)).collect();
        Curve { name: name.into(), series, stroke: Stroke::Measured, points }
    };
    let mut own = run.engine.curve(CHART_POINTS);
    own.retain(|&(_, y)| y <= comparisons);
    own.push((position, comparisons));
    let mut curves = vec![measured(run.algorithm.name(), 1, own)];
    let mut top = run.engine.progress().counts.comparisons;
    if let Some(naive) = run.baseline_curve(CHART_POINTS) {
        top = top.max(naive.last().map_or(0, |&(_, y)| y));
        curves.push(measured("naive", 0, naive));
    }
    if let Some(bound) = run.card().bound(&run.input.options) {
        let at = |x: usize| (x as f64, bound.value(m, n.min(x + m)));
        // The product may not fit the 32 bits of a web page.
        let position = |part: usize| (n as u64 * part as u64 / CHART_POINTS as u64) as usize;
        let points = (0..=CHART_POINTS).map(position).map(at).collect();
        curves.push(Curve {
            name: run.context().lettering().applied(&format!("at worst {bound}")),
            series: 2,
            stroke: Stroke::Formula,
            points,
        });
    }
    surface.chart(area, &curves, "position", (n as f64, top as f64));
}
