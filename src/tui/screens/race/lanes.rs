//! Draws each lane of a race: a bar of the work done, and the pattern under the text.

use ratatui::layout::{Margin, Rect};

use crate::compare::Race;
use crate::english::{count, grouped, list};
use crate::run::{Position, Run};
use crate::scene::{Role, Span, Tone, draw as drawing};
use crate::trace::{Goal, Seek};
use crate::tui::widgets::{Surface, take_bottom, take_left, take_right, take_top};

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
    let rows = (usize::from(area.height) / race.lanes.len()).clamp(1, 6);
    let first = (selected + 1).saturating_sub(usize::from(area.height) / rows);
    for (number, run) in race.lanes.iter().enumerate().skip(first) {
        let mut lane = take_top(&mut area, rows).inner(Margin::new(1, 0));
        let here = position(run, work);
        let mut scene = run.scene(here);
        let done = scene.counts.work().min(work);
        let state = match () {
            () if run.is_end(here) => format!("done, {}", count(scene.counts.matches, "match")),
            () if work < scene.counts.build_work() => "preparing".into(),
            () => count(scene.counts.matches, "match"),
        };
        let mut row = take_top(&mut lane, 1);
        let (arrow, tone) = if number == selected { ('▶', Tone::Lit) } else { (' ', Tone::Heading) };
        surface.line(
            take_left(&mut row, 18),
            &[Span::new(format!("{arrow} "), Tone::Heading), Span::new(run.algorithm.id(), tone)],
        );
        let digits = grouped(longest).len();
        surface.line(
            take_right(&mut row, digits + 26),
            &[Span::new(format!(" {:>digits$} · {state}", grouped(done)), Tone::Plain)],
        );
        let cells = |work: u64| (work as f64 / longest.max(1) as f64 * f64::from(row.width)).round() as usize;
        let preparing = cells(done.min(scene.counts.build_work()));
        surface.line(
            row,
            &[
                Span::new("░".repeat(preparing), Tone::Known),
                Span::new("█".repeat(cells(done) - preparing), Tone::Known),
            ],
        );

        let wanted: &[Role] =
            if rows > 3 { &[Role::Text, Role::Marks, Role::Pattern] } else { &[Role::Text, Role::Pattern] };
        scene.strip.lanes.retain(|role, _| wanted.contains(role) && rows > 2);
        scene.strip.lanes.values_mut().for_each(|lane| lane.label.insert_str(0, "  "));
        scene.strip.lanes.values_mut().filter(|lane| lane.label.len() > 8).for_each(|lane| lane.label.clear());
        let mut strip = drawing::strip(&scene.strip, lane.width.into());
        if rows < 5 {
            strip.remove_row(0);
        }
        surface.canvas(lane, &strip);
    }
}
