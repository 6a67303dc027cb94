//! The explorer's first and last rows: the counts, and the timeline.

use ratatui::layout::{Margin, Rect};

use super::Cursor;
use super::keys::TIMELINE_KEYS;
use crate::base::english::grouped;
use crate::base::host::Medium;
use crate::base::stand_in::width;
use crate::model::scene::{Scene, Span, Tone};
use crate::runs::run::{Position, Run};
use crate::tui::keymap;
use crate::tui::widgets::{Surface, fits_rule, take_right, take_top};

/// From this many symbols on, the timeline is a map of the text, with the matches marked.
const LONG_TEXT: usize = 100;

/// Gives the counts for which there was no room.
pub fn header(surface: &mut Surface, area: &mut Rect, run: &Run, position: Position, scene: &Scene) -> String {
    let (phase, counts) = match position {
        Position::Build(step, part) => {
            let mut steps = format!("step {} of {}", grouped(step + 1), grouped(run.engine.build_steps()));
            if let lead_ins @ 1.. = run.engine.lead_ins(step) {
                steps += &format!(", part {} of {}", run.part_number(step, part) + 1, lead_ins + 1);
            }
            ("building", vec![steps, format!("preprocessing {}", grouped(scene.counts.preprocessing))])
        }
        Position::Search(_) => ("search", run.headline(&scene.counts)),
    };
    let name = format!("{} · {phase}", run.algorithm.name());
    let room = usize::from(area.width).saturating_sub(width(&name) + 4);
    let fitting = (1..=counts.len()).rfind(|&kept| width(&counts[..kept].join(" · ")) <= room).unwrap_or(1);
    surface.header(area, &name, &counts[..fitting].join(" · "));
    counts[fitting..].join(" · ")
}

/// A pane of `rows` whose rule names the flags in force. If they do not fit there, they get a row.
pub fn pane_with_flags(surface: &mut Surface, area: &mut Rect, rows: usize, title: &str, flags: &str) -> Rect {
    let overflows = !flags.is_empty() && !fits_rule(*area, title, flags);
    let all_rows = surface.title_lines(*area, title).len() + usize::from(overflows) + rows;
    let mut inside = surface.pane_with_whole_title(take_top(area, all_rows), title, if overflows { "" } else { flags });
    surface.line(take_top(&mut inside, overflows.into()), &[Span::new(flags, Tone::Plain)]);
    inside
}

pub fn timeline(surface: &mut Surface, row: Rect, cursor: &Cursor, scene: &Scene) {
    let mut row = row.inner(Margin::new(1, 0));
    if let Some(notice) = cursor.notice {
        surface.speak(notice);
        return surface.line(row, &[Span::new(notice, Tone::Lit)]);
    }
    let status = format!("{:>11}", format!(" {}", cursor.status()));
    surface.line(take_right(&mut row, width(&status)), &[Span::new(status, Tone::Plain)]);
    if surface.medium == Medium::Terminal {
        let keys = keymap::spans(TIMELINE_KEYS.iter().filter_map(|binding| binding.help.brief));
        surface.line(take_right(&mut row, keys.iter().map(|span| width(&span.text)).sum()), &keys);
        take_right(&mut row, 2);
    }
    let (run, n) = (&cursor.run, cursor.run.input.text.len());
    let mut spans = Vec::new();
    let mut room = usize::from(row.width);
    if let Some(last) = run.engine.build_steps().checked_sub(1) {
        let length = if run.card().shape.is_of_an_index() { room.saturating_sub(14) / 2 } else { room / 6 };
        let share = if let Position::Build(step, _) = cursor.position { step as f64 / last.max(1) as f64 } else { 2.0 };
        spans.push(Span::new(if run.card().shape.is_of_an_index() { "build " } else { "table " }, Tone::Plain));
        spans.extend(bar(length, Some(share), &[]));
        spans.push(Span::new(" ", Tone::Plain));
        room = room.saturating_sub(length + 7);
    }
    let is_map = run.card().is_scanning() && n >= LONG_TEXT;
    let (label, marks) = match is_map {
        true => ("text ", run.engine.match_map().positions().into_iter().map(|at| at as f64 / n as f64).collect()),
        false => ("search ", Vec::new()),
    };
    let share = match cursor.position {
        Position::Build(..) => None,
        Position::Search(_) if is_map => Some(scene.strip.window.start as f64 / n as f64),
        Position::Search(step) => Some(step as f64 / (run.engine.progress().counts.steps() + 1) as f64),
    };
    spans.push(Span::new(label, Tone::Plain));
    spans.extend(bar(room.saturating_sub(label.len()), share, &marks));
    surface.line(row, &spans);
}

/// `share` and `marks` run from 0 to 1. A share above 1 has passed the end.
fn bar(length: usize, share: Option<f64>, marks: &[f64]) -> Vec<Span> {
    let cell = |share: f64| (share * length.saturating_sub(1) as f64).round() as usize;
    let here = share.map(cell);
    let mut cells: Vec<Span> = (0..length)
        .map(|at| if Some(at) < here { Span::new("━", Tone::Known) } else { Span::new("─", Tone::Dim) })
        .collect();
    let signs = marks
        .iter()
        .map(|&mark| (cell(mark), Span::new("┼", Tone::Matched)))
        .chain(here.map(|at| (at, Span::new("●", Tone::Heading))));
    signs.filter(|sign| sign.0 < length).for_each(|(at, sign)| cells[at] = sign);
    cells
}
