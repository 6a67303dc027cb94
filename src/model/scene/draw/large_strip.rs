//! Draws a strip where there are rows to spare: with pointers and brackets, and with walls if the text fits.
//!
//! ```text
//!                       ▼ i
//!          ┌───┬───┬───┬───┐
//! text     │ a │ b │ a │ a │
//!          └───┴───┴───┴───┘
//!            ✓   ✓   ✓   ✗
//! pattern  │ a │ b │ a │ b │
//!         border   ╰───╯ ▲ j
//! ```

use std::ops::Range;

use super::spacing::Spacing;
use super::strip::{Columns, LABEL_WIDTH, lane, strip};
use crate::base::stand_in::width;
use crate::model::card::RowKey;
use crate::model::scene::{Canvas, Lane, Role, Strip, Tone};

/// Cells are made wider only if this many more would fit, for a pattern that hangs over the text's end.
const OVERHANG: usize = 7;

pub struct StripDrawing {
    pub canvas: Canvas,
    pub is_walled: bool,
    pub notes: Vec<PlacedNote>,
}

/// A note that comes from the lit cell of a table's row.
pub struct PlacedNote {
    pub source: RowKey,
    pub columns: Range<usize>,
    pub y: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Walls {
    None,
    Sides,
    Box,
}

struct LargeStrip<'a> {
    strip: &'a Strip,
    page: Columns,
    room: usize,
    /// `None` if the text is too long for walls.
    walled: Option<Spacing>,
    canvas: Canvas,
    notes: Vec<PlacedNote>,
}

pub fn spaced_strip(of: &Strip, spacing: Spacing, room: usize) -> StripDrawing {
    if spacing == Spacing::Compact {
        return StripDrawing { canvas: strip(of, room), is_walled: false, notes: Vec::new() };
    }
    let mut large = LargeStrip::new(of, spacing, room);
    large.draw();
    StripDrawing { canvas: large.canvas, is_walled: large.walled.is_some(), notes: large.notes }
}

impl<'a> LargeStrip<'a> {
    fn new(strip: &'a Strip, spacing: Spacing, room: usize) -> Self {
        let plain = Columns::of(strip, room);
        let fitting = |padding: usize, cells: usize| {
            let pitch = plain.pitch + 2 * padding;
            let columns = room.saturating_sub(LABEL_WIDTH + 1) / pitch;
            (cells <= columns).then_some(Columns { positions: 0..columns, pitch, indent: 1 + padding })
        };
        let wide = if spacing == Spacing::Loose { fitting(2, strip.length + OVERHANG) } else { None };
        let in_parts = || {
            // The pattern must fit twice, so that any shift can be seen.
            let page = fitting(1, 2 * strip.window.len() + 4)?;
            let positions = Columns::of(strip, LABEL_WIDTH + page.positions.len() * plain.pitch).positions;
            strip.prefers_walls.then_some(Columns { positions, ..page })
        };
        let page = wide.or_else(|| fitting(1, strip.length)).or_else(in_parts);
        let walled = page.is_some().then_some(spacing);
        Self { strip, page: page.unwrap_or(plain), room, walled, canvas: Canvas::default(), notes: Vec::new() }
    }

    fn walls(&self, role: Role) -> Walls {
        match self.walled {
            _ if !role.has_symbols() => Walls::None,
            None => Walls::None,
            Some(Spacing::Tight) if role != Role::Text => Walls::Sides,
            Some(_) => Walls::Box,
        }
    }

    /// Every row is there at every step, so that nothing below the strip jumps.
    fn draw(&mut self) {
        let strip = self.strip;
        // These counts are about the text, so they stay with it.
        if let Some(looks) = strip.lanes.get(&Role::Looks) {
            self.lane(Role::Looks, looks);
        }
        let y = self.canvas.height();
        self.canvas.put(0, y, strip.ruler, Tone::Dim);
        self.page.ruler(&mut self.canvas, y, strip.length, strip.first_number);
        for (&role, lane) in strip.lanes.range(..Role::Looks) {
            if role == Role::Text {
                self.annotations(lane, "▼");
            }
            self.lane(role, lane);
            if matches!(role, Role::Pattern | Role::Next) {
                self.annotations(lane, "▲");
            }
        }
        // With two shifts, two lines come from the tables, and each needs a free row.
        self.canvas.extend_to(self.canvas.height() + usize::from(strip.lanes.contains_key(&Role::Alternative)));
    }

    fn lane(&mut self, role: Role, of: &Lane) {
        let (walls, top) = (self.walls(role), self.canvas.height());
        let y = top + usize::from(walls == Walls::Box);
        self.canvas.extend_to(y + 1 + usize::from(walls == Walls::Box));
        if walls != Walls::None {
            self.draw_walls(of, y, walls);
        }
        let note = of.working.as_ref().unwrap_or(&of.note);
        let columns = lane(&mut self.canvas, y, (role, of), note, &self.page, self.room);
        self.notes.extend(of.source.zip(columns).map(|(source, columns)| PlacedNote { source, columns, y }));
    }

    fn draw_walls(&mut self, lane: &Lane, y: usize, walls: Walls) {
        let inside = self.page.pitch - 1;
        let cells = Vec::from_iter(self.page.cells(lane).map(|(_, x, _)| x - self.page.indent));
        for (number, &left) in cells.iter().enumerate() {
            self.canvas.put(left, y, &format!("│{}│", " ".repeat(inside)), Tone::Dim);
            if walls == Walls::Box {
                let (top, bottom) = if number == 0 { ('┌', '└') } else { ('┬', '┴') };
                self.canvas.put(left, y - 1, &format!("{top}{}┐", "─".repeat(inside)), Tone::Dim);
                self.canvas.put(left, y + 1, &format!("{bottom}{}┘", "─".repeat(inside)), Tone::Dim);
            }
        }
    }

    /// A row for the lane's bracket and its pointers.
    fn annotations(&mut self, lane: &Lane, arrow: &str) {
        let (y, page) = (self.canvas.height(), &self.page);
        self.canvas.extend_to(y + 1);
        if lane.lag != 0.0 {
            return;
        }
        let is_in_view = |at: &usize| page.positions.contains(at);
        let bracket = lane.bracket.as_ref().filter(|it| is_in_view(&it.range.start) && is_in_view(&(it.range.end - 1)));
        let mut names: Vec<(Range<usize>, String, Tone)> = Vec::new();
        if let Some(bracket) = bracket {
            let reach = page.indent.saturating_sub(1);
            let columns = page.x(bracket.range.start) - reach..page.x(bracket.range.end - 1) + reach + 1;
            let (inside, padded) = (columns.len().saturating_sub(2), format!(" {} ", bracket.name));
            let holds_name = width(&padded) <= inside;
            let line = format!("╰{:─^inside$}╯", if holds_name { &padded } else { "" });
            self.canvas.put(columns.start, y, if columns.len() > 1 { &line } else { "╵" }, Tone::Known);
            names.extend((!holds_name).then(|| (columns, bracket.name.into(), Tone::Known)));
        }
        for (&at, letters) in lane.pointers.iter().filter(|(at, _)| is_in_view(at)) {
            self.canvas.put(page.x(at), y, arrow, Tone::Pointing);
            names.insert(0, (page.x(at)..page.x(at) + 1, letters.join(", "), Tone::Pointing));
        }
        for (beside, name, tone) in names {
            if let Some(x) = self.place_beside(beside, y, width(&name)) {
                self.canvas.put(x, y, &name, tone);
            }
        }
    }

    /// Where a name can start: on the right or on the left, and at a distance if there is room for that.
    fn place_beside(&self, beside: Range<usize>, y: usize, length: usize) -> Option<usize> {
        let starts =
            [1, 0].into_iter().flat_map(|gap| [Some(beside.end + gap), beside.start.checked_sub(length + gap)]);
        starts.flatten().find(|&x| {
            let needed = if x < beside.start { x.saturating_sub(1)..beside.start } else { beside.end..x + length + 1 };
            x + length <= self.room && self.canvas.is_blank(needed, y)
        })
    }
}
