//! Shares the screen out among the picture, the source, its variables and the words.

use ratatui::layout::Rect;

use crate::base::english::{grouped, joined};
use crate::base::stand_in::printable;
use crate::code::judging::{Replay, Report, words};
use crate::export::Sheet;
use crate::model::scene::draw::{Spacing, spaced_strip};
use crate::model::scene::{Canvas, Size, Span, Tone};
use crate::tui::widgets::{Paragraphs, Scroll, Surface, centred, is_roomy, take_bottom, take_top};

const WIDEST_REPORT: usize = 110;
/// On a small screen: the rule, three lines of source, and one of variables.
const LEAST_SOURCE: usize = 5;
/// A pane with more rows has a blank one between its paragraphs.
const ROWS_FOR_GAPS: u16 = 16;

fn words(report: &Report, replay: &Replay, frame: usize, room: Rect) -> Canvas {
    let mut words = Paragraphs::new(room.width.saturating_sub(2));
    for paragraph in [words::why(report), words::caption(replay, frame)].concat() {
        words.say(&paragraph, Tone::Plain);
        if room.height > ROWS_FOR_GAPS {
            words.canvas.push_line("", Tone::Plain);
        }
    }
    words.say(&joined(words::assumptions(report), " "), Tone::Dim);
    words.canvas
}

/// Keeps the current line in the middle.
fn source(surface: &mut Surface, area: Rect, source: &str, line: usize) {
    let (listing, rows) = (words::source(source, line), usize::from(area.height));
    let first = line.saturating_sub(rows.div_ceil(2)).min(listing.height().saturating_sub(rows));
    surface.canvas(area, &listing.rows(first..first + rows));
}

pub fn draw(surface: &mut Surface, mut area: Rect, report: &Report, index: usize, scroll: &mut Scroll) {
    let Some(replay) = &report.replay else {
        let mut sheet = Sheet::new(usize::from(area.width).min(WIDEST_REPORT) - 2);
        words::write(report, &mut sheet).expect("a sheet takes anything");
        let inside = surface.pane(centred(area, Size::new(WIDEST_REPORT, sheet.canvas.height() + 1)), "Result", "");
        return surface.scrolled(inside, &sheet.canvas, scroll);
    };
    let (frame, is_large) = (&replay.frames[index], is_roomy(area));
    let spacing = if is_large { Spacing::Tight } else { Spacing::Compact };
    let picture = spaced_strip(&words::strip(replay, index), spacing, usize::from(area.width) - 2).canvas;
    let step = format!("step {} of {}", grouped(index + 1), grouped(replay.frames.len()));
    let inside = surface.pane(take_top(&mut area, picture.height() + 1), words::title(report), &step);
    surface.canvas(inside, &picture);

    if let Some((file, line)) = report.program.as_ref().zip(frame.line).map(|(program, line)| program.place(line)) {
        let listing = &file.code;
        let (name, before) = (printable(&file.path.to_string_lossy()), format!("Variables before line {line}"));
        if is_large {
            let columns = usize::from(area.width) / 2;
            let mut right = surface.beside(&mut area, columns);
            let inside = surface.pane(area, &name, "");
            source(surface, inside, listing, line);
            let most = replay.frames.iter().map(|frame| frame.variables.len()).max().unwrap_or(0);
            let rows = (most + 2).min(usize::from(right.height) / 2);
            let inside = surface.pane(take_top(&mut right, rows), &before, "");
            surface.canvas(inside, &words::variables(frame));
            area = right;
        } else {
            let rows = (usize::from(area.height) / 2).max(LEAST_SOURCE);
            let mut inside = surface.pane(take_top(&mut area, rows), &name, "variables: before the line");
            // Numbers change most, and are short, so they come first.
            let mut shortest_first = Vec::from_iter(words::variables(frame).lines());
            shortest_first.sort_by_key(|variable| variable.contains(['\'', '[', '{', '(']));
            surface.line(take_bottom(&mut inside, 1), &[Span::new(joined(shortest_first, "  "), Tone::Heading)]);
            source(surface, inside, listing, line);
        }
    }
    let inside = surface.pane(area, "Why", "");
    surface.scrolled(inside, &words(report, replay, index, inside), scroll);
}
