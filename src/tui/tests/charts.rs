//! Charts, and tables that are too large for their panes.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{Student, THEME};
use crate::algorithms::catalog::Algorithm;
use crate::base::host::Medium;
use crate::runs::compare::Experiment;
use crate::tui::ExperimentScreen;
use crate::tui::widgets::Layer;
use crate::tui::widgets::{Curve, Stroke, Surface};

fn drawn(curves: &[Curve], corner: (f64, f64)) -> Vec<String> {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 80, 20));
    Surface { buffer: &mut buffer, theme: THEME, medium: Medium::Terminal, layer: Layer::default() }.chart(
        Rect::new(0, 0, 80, 20),
        curves,
        "n",
        corner,
    );
    buffer.content.chunks(80).map(|row| row.iter().map(|cell| cell.symbol()).collect()).collect()
}

fn measured(series: usize, points: &[(f64, f64)]) -> Curve {
    Curve { name: format!("curve{series}"), series, stroke: Stroke::Measured, points: points.to_vec() }
}

#[test]
fn a_line_has_no_gaps_and_its_points_stand_at_their_ticks() {
    let rows = drawn(&[measured(0, &[(0.0, 0.0), (50.0, 400.0), (100.0, 500.0)])], (100.0, 500.0));
    let row_of = |label: &str| rows.iter().find(|row| row.trim_start().starts_with(label)).unwrap();
    assert!(["0┤○", "400┤", "500┤"].iter().all(|label| row_of(label).contains('○')), "{rows:#?}");
    let is_drawn = |column: usize| rows[..18].iter().any(|row| row.chars().nth(column) != Some(' '));
    assert!((4..71).all(is_drawn), "{rows:#?}");
    assert_eq!(Vec::from_iter(rows[19].split_whitespace()), ["0", "20", "40", "60", "80", "100"]);
}

#[test]
fn curves_that_coincide_each_keep_their_signs_and_their_names() {
    let points = [(10.0, 10.0), (50.0, 50.0), (100.0, 100.0)];
    let screen = drawn(&[0, 1, 2].map(|series| measured(series, &points)), (100.0, 100.0)).concat();
    assert!(['─', '━', '╌'].iter().all(|line| screen.matches(*line).count() > 5));
    for (sign, name) in [("○", "curve0 ○"), ("●", "curve1 ●"), ("▲", "curve2 ▲")] {
        assert!(screen.matches(sign).count() == 1 + points.len() && screen.contains(name), "{name}");
    }
}

#[test]
fn a_wide_table_scrolls_to_its_end_and_back() {
    let mut student = Student::searching("kmp", &"ab".repeat(20), "ab");
    let first = student.text();
    assert!(!first.contains("38 39"));
    student.press(&">".repeat(20)).sees("38 39");
    assert_eq!(student.press(&"<".repeat(10)).text(), first);
}

#[test]
fn an_experiments_figures_scroll() {
    let algorithms = Algorithm::all().filter(|it| it.card().is_scanning() && it.id() != "kmp-fsa").collect();
    let experiment = Experiment { algorithms, text_length: 100, trials: 1, ..Experiment::default() };
    let mut student = Student::at(|tutor| ExperimentScreen::new(experiment, tutor));
    assert!(!student.press("Tab").text().contains("aho-corasick"));
    student.press(&"Down ".repeat(30)).sees("aho-corasick");
}
