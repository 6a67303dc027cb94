//! The chart of the comparisons so far, beside the naive search's and the worst case.

use ratatui::layout::Rect;

use crate::model::scene::Scene;
use crate::runs::run::Run;
use crate::tui::widgets::{Curve, Stroke, Surface};

const CHART_POINTS: usize = 200;

pub fn draw(surface: &mut Surface, area: Rect, run: &Run, scene: &Scene) {
    let (m, n) = (run.input.pattern().len(), run.input.text.len());
    let here = (scene.strip.window.start, scene.counts.comparisons);
    let so_far = |curve: Vec<(usize, u64)>| curve.into_iter().filter(|point| point.0 <= here.0).collect::<Vec<_>>();
    let as_points = |curve: Vec<(usize, u64)>| curve.into_iter().map(|(x, y)| (x as f64, y as f64)).collect::<Vec<_>>();
    let mut own = so_far(run.engine.curve(CHART_POINTS));
    own.retain(|point| point.1 <= here.1);
    let mut curves = vec![Curve {
        name: run.algorithm.name().into(),
        series: 1,
        stroke: Stroke::Measured,
        points: as_points([own, vec![here]].concat()),
    }];
    let mut top = run.engine.progress().counts.comparisons;
    if let Some(naive) = run.baseline_curve(CHART_POINTS) {
        top = top.max(naive.last().map_or(0, |point| point.1));
        curves.push(Curve {
            name: "naive".into(),
            series: 0,
            stroke: Stroke::Measured,
            points: as_points(so_far(naive)),
        });
    }
    if let Some(bound) = run.card().bound(&run.input.options) {
        let at = |x: usize| (x as f64, bound.value(m, n.min(x + m)));
        let points = (0..=CHART_POINTS).map(|part| at(n * part / CHART_POINTS)).collect();
        curves.push(Curve {
            name: run.context().lettering().applied(&format!("at worst {bound}")),
            series: 2,
            stroke: Stroke::Formula,
            points,
        });
    }
    surface.chart(area, &curves, "position", (n as f64, top as f64));
}
