//! Draws the lanes of a strip under a ruler.

use std::ops::Range;

use crate::base::stand_in::width;
use crate::model::scene::ClickTarget;
use crate::model::scene::{Canvas, Lane, Role, Span, Strip, Tone};

pub const LABEL_WIDTH: usize = 9;

/// The positions in view, and where each is drawn.
pub struct Columns {
    pub positions: Range<usize>,
    pub pitch: usize,
    /// The columns of a cell before its symbol: a wall and its padding.
    pub indent: usize,
}

impl Columns {
    /// Turns a page at a time, so that the text stands still while the pattern moves along it.
    pub fn of(strip: &Strip, room: usize) -> Self {
        let spans = strip.lanes.values().flat_map(|lane| lane.cells.values());
        let pitch = 1 + spans.map(|span| width(&span.text)).max().unwrap_or(1);
        let columns = (room.saturating_sub(LABEL_WIDTH) / pitch).max(1);
        let (at, m) = (strip.window.start, strip.window.len());
        let wanted = 2 * m + 3;
        let start = if strip.length.max(strip.window.end) <= columns {
            0
        } else if wanted < columns {
            (at - at % (columns - wanted)).saturating_sub(2)
        } else if m < columns {
            at.saturating_sub(1)
        } else {
            let half = columns.div_ceil(2);
            (strip.cursor - strip.cursor % half).saturating_sub(columns / 4)
        };
        // The last page is kept full, with room for the pattern to hang over the end.
        let start = start.min((strip.length + m + 1).saturating_sub(columns));
        Self::plain(start..start + columns, pitch)
    }

    /// For cells without walls.
    pub fn plain(positions: Range<usize>, pitch: usize) -> Self {
        Self { positions, pitch, indent: 0 }
    }

    pub fn x(&self, position: usize) -> usize {
        LABEL_WIDTH + self.indent + (position - self.positions.start) * self.pitch
    }

    /// The cells of a lane that are in view, each with its position and its column.
    pub(super) fn cells<'a>(&'a self, lane: &'a Lane) -> impl Iterator<Item = (usize, usize, &'a Span)> {
        let lag = (lane.lag * self.pitch as f32).round() as isize;
        let last = self.x(self.positions.end - 1) - self.x(self.positions.start);
        lane.cells.iter().filter_map(move |(&at, span)| {
            let offset = (at as isize - self.positions.start as isize) * self.pitch as isize - lag;
            let offset = usize::try_from(offset).ok().filter(|&offset| offset <= last)?;
            Some((at, self.x(self.positions.start) + offset, span))
        })
    }

    pub fn ruler(&self, canvas: &mut Canvas, y: usize, length: usize, first_number: usize) {
        let digits = (self.positions.end + 1).to_string().len();
        let every = if self.indent > 0 && digits < self.pitch {
            1
        } else if digits < 5 * self.pitch - 2 {
            5
        } else {
            10
        };
        canvas.extend_to(y + 1);
        for at in self.positions.start..self.positions.end.min(length) {
            let number = (at + first_number).to_string();
            let fits = self.x(at) + number.len() <= self.x(self.positions.end);
            if fits && (at == 0 || (at + first_number).is_multiple_of(every)) {
                let overhang = if every == 1 { (number.len() - 1).div_ceil(2) } else { 0 };
                canvas.put(self.x(at) - overhang, y, &number, Tone::Dim);
            }
        }
    }
}

pub fn strip(strip: &Strip, room: usize) -> Canvas {
    let page = Columns::of(strip, room);
    let mut canvas = Canvas::default();
    page.ruler(&mut canvas, 0, strip.length, strip.first_number);
    for (y, (&role, of)) in (1..).zip(&strip.lanes) {
        lane(&mut canvas, y, (role, of), &of.note, &page, room);
    }
    canvas
}

/// Draws a lane's label, its cells and its note. Gives the columns of the note, if that found room.
pub(super) fn lane(
    canvas: &mut Canvas,
    y: usize,
    (role, lane): (Role, &Lane),
    note: &str,
    page: &Columns,
    room: usize,
) -> Option<Range<usize>> {
    canvas.put(0, y, &lane.label, Tone::Dim);
    for at in page.positions.clone() {
        let left = page.x(at) - page.indent;
        canvas.make_clickable(left..left + page.pitch, y, ClickTarget::Position(at));
    }
    let mut drawn: Option<Range<usize>> = None;
    for (at, x, span) in page.cells(lane) {
        let end = canvas.put(x, y, &span.text, span.tone);
        if role == Role::Signs && matches!(span.text.as_str(), "└" | "─") && lane.cells.contains_key(&(at + 1)) {
            canvas.put(end, y, &"─".repeat(page.pitch - 1), span.tone);
        }
        let right = if page.indent > 0 { x - page.indent + page.pitch + 1 } else { end };
        drawn = Some(drawn.map_or(x - page.indent, |it| it.start)..right);
    }
    let is_cut_off = lane.cells.range(page.positions.end..).next().is_some();
    if lane.cells.range(..page.positions.start).next().is_some() && width(&lane.label) < LABEL_WIDTH - 1 {
        canvas.put(LABEL_WIDTH - 1, y, "…", Tone::Dim);
    }
    if is_cut_off {
        canvas.put(page.x(page.positions.end) - page.indent.max(1), y, "…", Tone::Dim);
    }
    if note.is_empty() || lane.lag != 0.0 {
        return None;
    }
    let (drawn, needs) = (drawn.unwrap_or(LABEL_WIDTH..LABEL_WIDTH), width(note) + 2);
    let x = match drawn {
        _ if drawn.end + needs <= room => drawn.end,
        _ if drawn.start > LABEL_WIDTH + needs => drawn.start - needs - 2,
        // It may cover the end of a lane only if that is cut off anyway.
        _ if is_cut_off => room.saturating_sub(needs),
        _ => return None,
    };
    if x < drawn.end && x > drawn.start {
        canvas.put(x - 1, y, "…", Tone::Dim);
    }
    Some(x + 2..canvas.put(x, y, &format!("  {note}"), Tone::Heading))
}
