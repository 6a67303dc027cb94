//! Draws each lane of a race: a bar of the work done, and the pattern under the text.

use ratatui::layout::{Margin, Rect};

use crate::base::english::{count, grouped, list};
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Canvas, Role, Scene, Span, Strip, Tone};
use crate::model::trace::{Goal, Seek};
use crate::runs::compare::Race;
use crate::runs::run::{Position, Run};
use crate::tui::widgets::is_narrow;
use crate::tui::widgets::{Surface, take_bottom, take_left, take_right, take_top};

/// For one lane: its bar, a ruler, the walled text and pattern with their marks, and a free row.
const MOST_ROWS: usize = 10;

/// Where a run stands once it has done this much work.
pub fn position(run: &Run, work: u64) -> Position {
    let progress = run.engine.progress();
    let goal = if progress.finished && work >= progress.counts.work() { Goal::End } else { Goal::Work(work) };
    Position::Search(if let Seek::Found(step) = run.engine.seek(goal) { step } else { 0 })
}

/// `longest` is the work that fills a bar.
pub fn draw(surface: &mut Surface, mut area: Rect, race: &Race, work: u64, longest: u64, selected: usize) {
    if !race.left_out.is_empty() && usize::from(area.height) > race.lanes.len() {
        let (names, cause) = (list(race.left_out.iter().map(|it| it.0), "and"), race.left_out[0].1.cause());
        surface.line(
            take_bottom(&mut area, 1).inner(Margin::new(1, 0)),
            &[Span::new(format!("Left out: {names} ({cause})"), Tone::Plain)],
        );
    }
    let scenes = race.lanes.iter().map(|run| (run, position(run, work)));
    let standings =
        Vec::from_iter(scenes.map(|(run, here)| LaneState { run, is_done: run.is_end(here), scene: run.scene(here) }));
    let rows = (usize::from(area.height) / standings.len()).clamp(1, MOST_ROWS);
    let first = (selected + 1).saturating_sub(usize::from(area.height) / rows);
    for (number, standing) in standings.into_iter().enumerate().skip(first) {
        let mut strip = standing.scene.strip.clone();
        let canvas = pattern_under_text(&mut strip, rows - 1, usize::from(area.width) - 2);
        let mut lane = take_top(&mut area, rows.min(canvas.height() + 2)).inner(Margin::new(1, 0));
        standing.bar(surface, take_top(&mut lane, 1), work, longest, number == selected);
        surface.canvas(lane, &canvas);
    }
}

/// The rows that a race can make use of.
pub fn most_rows(race: &Race) -> usize {
    MOST_ROWS * race.lanes.len()
}

/// The largest drawing that fits these rows.
fn pattern_under_text(strip: &mut Strip, rows: usize, room: usize) -> Canvas {
    let wanted: &[Role] =
        if rows > 2 { &[Role::Text, Role::Marks, Role::Pattern] } else { &[Role::Text, Role::Pattern] };
    strip.lanes.retain(|role, _| wanted.contains(role) && rows > 1);
    strip.lanes.values_mut().for_each(|lane| lane.label.insert_str(0, "  "));
    strip.lanes.values_mut().filter(|lane| lane.label.len() > 8).for_each(|lane| lane.label.clear());
    strip.ruler = "";
    let drawn = |spacing| {
        let mut canvas = spaced_strip(strip, spacing, room).canvas;
        if spacing > Spacing::Compact {
            // A race has no pointers, so it needs no rows for them.
            canvas.remove_row(canvas.height() - 1);
            canvas.remove_row(1);
        }
        if canvas.height() > rows {
            canvas.remove_row(0);
        }
        canvas
    };
    // Walled lanes need a free row between them.
    let can_be_walled = rows > 2 && spaced_strip(strip, Spacing::Tight, room).is_walled;
    drawn(Spacing::largest(|spacing| can_be_walled && drawn(spacing).height() < rows))
}

/// Where one lane stands.
struct LaneState<'a> {
    run: &'a Run,
    scene: Scene,
    is_done: bool,
}

impl LaneState<'_> {
    fn bar(&self, surface: &mut Surface, mut row: Rect, work: u64, longest: u64, is_selected: bool) {
        let counts = &self.scene.counts;
        let done = counts.work().min(work);
        let state = if self.is_done {
            format!("done, {}", count(counts.matches, "match"))
        } else if work < counts.build_work() {
            "preparing".into()
        } else {
            count(counts.matches, "match")
        };
        let (arrow, tone) = if is_selected { ('▶', Tone::Lit) } else { (' ', Tone::Heading) };
        let name = [Span::new(format!("{arrow} "), Tone::Heading), Span::new(self.run.algorithm.id(), tone)];
        let is_narrow = is_narrow(row);
        surface.line(take_left(&mut row, 18), &name);
        let digits = grouped(longest).len();
        let (figures, room) = if is_narrow {
            (format!(" {:>digits$} {}", grouped(done), if self.is_done { "done" } else { "" }), digits + 6)
        } else {
            (format!(" {:>digits$} · {state}", grouped(done)), digits + 26)
        };
        surface.line(take_right(&mut row, room), &[Span::new(figures, Tone::Plain)]);
        let cells = |work: u64| (work as f64 / longest.max(1) as f64 * f64::from(row.width)).round() as usize;
        let preparing = cells(done.min(counts.build_work()));
        let bar = "░".repeat(preparing) + &"█".repeat(cells(done) - preparing);
        surface.line(row, &[Span::new(bar, Tone::Known)]);
    }
}
