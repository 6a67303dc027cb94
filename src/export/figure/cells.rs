//! Boxed cells: the text with the pattern under it, a staircase of attempts, and a table.

use std::ops::Range;

use super::drawing::{Coordinates, Drawing, Fill, LETTER, Path, Shape, TextAlign};
use crate::base::stand_in::width;
use crate::model::scene::draw::{Columns, Staircase};
use crate::model::scene::{Lane, Role, Span, Strip, Table, Tone, Value};

const CELL: f32 = 26.0;
const LABELS: f32 = 78.0;
/// The height of a row that has no boxes.
const LOW_ROW: f32 = 20.0;
/// Of a longer text, only the part around the pattern is drawn.
const MOST_CELLS: usize = 40;
/// Stands for a box that the student fills in.
const EMPTY_BOX: &str = "□";

impl Drawing {
    fn cell(&mut self, corner: Coordinates, breadth: f32, span: &Span) {
        let size = Coordinates::new(breadth, CELL);
        self.shapes.push(Shape::Box { corner, size, tone: span.tone, fill: Fill::Shade });
        let middle = corner + size * 0.5;
        let is_marked = matches!(span.tone, Tone::Matched | Tone::Mismatched) && span.text.chars().count() > 1;
        match span.text.strip_suffix(['✓', '✗']) {
            Some(symbol) if is_marked => {
                self.glyph(middle - Coordinates::new(5.0, 0.0), symbol, span.tone);
                self.glyph(middle + Coordinates::new(6.0, 0.0), &span.text[symbol.len()..], span.tone);
            }
            None if span.text == EMPTY_BOX && span.tone == Tone::Dim => {}
            _ => self.glyph(middle, &span.text, span.tone),
        }
    }
}

/// Rows that are lined up with the text's positions, drawn from the top down.
struct Lanes {
    drawing: Drawing,
    positions: Range<usize>,
    top: f32,
}

impl Lanes {
    fn new(positions: Range<usize>) -> Self {
        Self { drawing: Drawing::default(), positions, top: 0.0 }
    }

    fn left(&self, position: usize) -> f32 {
        LABELS + (position - self.positions.start) as f32 * CELL
    }

    fn middle(&self, position: usize) -> f32 {
        self.left(position) + CELL / 2.0
    }

    /// Takes the next row, and gives its middle.
    fn row(&mut self, label: &str, height: f32) -> f32 {
        self.top += height;
        self.drawing.least.y = self.top;
        self.drawing.text(Coordinates::new(0.0, self.top - height / 2.0), TextAlign::Start, label, Tone::Dim);
        self.top - height / 2.0
    }

    fn ruler(&mut self, label: &str, end: usize, first_number: usize) {
        let (y, fits_all) = (self.row(label, LOW_ROW), end + first_number <= 100);
        for at in (self.positions.start..end.min(self.positions.end))
            .filter(|at| fits_all || (at + first_number).is_multiple_of(5))
        {
            let number = (at + first_number).to_string();
            self.drawing.text(Coordinates::new(self.middle(at), y), TextAlign::Middle, &number, Tone::Dim);
        }
    }

    /// Gives the middle of its row.
    fn boxes(&mut self, lane: &Lane) -> f32 {
        let y = self.row(&lane.label, CELL + 4.0);
        // A heavy outline must not be covered by its neighbour's.
        let mut cells = Vec::from_iter(lane.cells.range(self.positions.clone()));
        cells.sort_by_key(|(_, span)| (span.tone != Tone::Dim, span.tone == Tone::Lit));
        for (&at, span) in cells {
            self.drawing.cell(Coordinates::new(self.left(at), y - CELL / 2.0), CELL, span);
        }
        y
    }

    fn signs(&mut self, role: Role, lane: &Lane) -> f32 {
        let y = self.row(&lane.label, LOW_ROW);
        for (&at, span) in lane.cells.range(self.positions.clone()) {
            let (left, middle) = (self.left(at), self.middle(at));
            let corners = |from: f32, to: f32| [Coordinates::new(from, y + 3.0), Coordinates::new(to, y + 3.0)];
            match span.text.as_str() {
                glyph @ ("└" | "─" | "┘" | "□") if role == Role::Signs => {
                    self.drawing.line(corners(left, left + CELL), span.tone);
                    let ends = [("└□", left), ("┘□", left + CELL)].into_iter().filter(|end| end.0.contains(glyph));
                    ends.for_each(|(_, x)| {
                        self.drawing.line([Coordinates::new(x, y + 3.0), Coordinates::new(x, y - 5.0)], span.tone)
                    });
                }
                glyph => self.drawing.glyph(Coordinates::new(middle, y), glyph, span.tone),
            }
        }
        y
    }

    /// A row for the lane's pointers and its bracket. `direction` is 1 if they point down at it, and else -1.
    fn annotations(&mut self, lane: &Lane, direction: f32) {
        let y = self.row("", LOW_ROW + 6.0);
        for (&at, letters) in lane.pointers.range(self.positions.clone()) {
            let (x, reach) = (self.middle(at), 11.0 * direction);
            self.drawing.arrow(
                Path::Straight(vec![Coordinates::new(x, y - reach * 0.6), Coordinates::new(x, y + reach)]),
                Tone::Pointing,
            );
            self.drawing.text(
                Coordinates::new(x + 5.0, y - reach * 0.2),
                TextAlign::Start,
                &letters.join(", "),
                Tone::Pointing,
            );
        }
        let is_in_view = |range: &Range<usize>| self.positions.start <= range.start && range.end <= self.positions.end;
        if let Some(bracket) = lane.bracket.as_ref().filter(|it| is_in_view(&it.range)) {
            let (left, right) = (self.left(bracket.range.start) + 2.0, self.left(bracket.range.end) - 2.0);
            let corners = [(left, -12.0), (left, -6.0), (right, -6.0), (right, -12.0)];
            self.drawing.line(corners.map(|(x, down)| Coordinates::new(x, y + down)), Tone::Known);
            // The name is centred, unless a pointer is in its way.
            let (length, is_pointed) = (LETTER.x * width(bracket.name) as f32, |at| lane.pointers.contains_key(&at));
            let start = match (left + right - length) / 2.0 {
                centred if centred < left && is_pointed(bracket.range.end) => right - length,
                centred if centred < left && bracket.range.start.checked_sub(1).is_some_and(is_pointed) => left + 12.0,
                centred => centred,
            };
            self.drawing.text(Coordinates::new(start.max(0.0), y + 4.0), TextAlign::Start, bracket.name, Tone::Known);
        }
    }

    fn note(&mut self, after: usize, y: f32, note: &str, tone: Tone) {
        self.drawing.text(Coordinates::new(self.left(after) + 12.0, y), TextAlign::Start, note, tone);
    }
}

pub fn strip(strip: &Strip) -> Drawing {
    let page = Columns::of(strip, 2 * MOST_CELLS + 9).positions;
    let mut lanes = Lanes::new(if strip.length <= MOST_CELLS { 0..2 * MOST_CELLS } else { page });
    let is_annotated = strip.lanes.values().any(|lane| lane.bracket.is_some() || !lane.pointers.is_empty());
    lanes.ruler(strip.ruler, strip.length, strip.first_number);
    for (&role, lane) in &strip.lanes {
        if role == Role::Text && is_annotated {
            lanes.annotations(lane, 1.0);
        }
        let y = if role.has_symbols() { lanes.boxes(lane) } else { lanes.signs(role, lane) };
        let end = lane.cells.range(lanes.positions.clone()).last().map_or(lanes.positions.start, |(at, _)| at + 1);
        let is_cut_off = lane.cells.range(lanes.positions.end..).next().is_some();
        let note = format!("{}{}", if is_cut_off { "… " } else { "" }, lane.working.as_ref().unwrap_or(&lane.note));
        lanes.note(end, y, &note, Tone::Heading);
        if matches!(role, Role::Pattern | Role::Next) && is_annotated {
            lanes.annotations(lane, -1.0);
        }
    }
    let cursor = strip.cursor.saturating_sub(lanes.positions.start);
    Drawing { focus: Some(LABELS + CELL * (cursor as f32 + 0.5)), ..lanes.drawing }
}

pub fn staircase(staircase: &Staircase) -> Drawing {
    let mut lanes = Lanes::new(staircase.page.positions.clone());
    lanes.ruler("", staircase.text.cells.keys().last().map_or(0, |at| at + 1), staircase.first_number);
    lanes.boxes(&staircase.text);
    lanes.row("", 6.0);
    for (lane, tone) in &staircase.attempts {
        let y = lanes.boxes(lane);
        lanes.note(staircase.end, y, &lane.note, *tone);
    }
    lanes.drawing
}

pub fn table(table: &Table, columns: Range<usize>) -> Drawing {
    let mut drawing = Drawing::default();
    let top = |row: usize| LOW_ROW + row as f32 * CELL;
    drawing.text(Coordinates::new(0.0, LOW_ROW / 2.0), TextAlign::Start, &table.corner, Tone::Dim);
    for (number, row) in table.rows.iter().enumerate() {
        drawing.text(Coordinates::new(0.0, top(number) + CELL / 2.0), TextAlign::Start, &row.label, Tone::Dim);
    }
    let (mut left, mut cells) = (drawing.size().x + 12.0, Vec::new());
    for column in columns {
        let texts =
            Vec::from_iter(table.rows.iter().map(|row| row.values.get(column).map_or(String::new(), Value::to_string)));
        let head = table.columns[column].to_string();
        let widest = texts.iter().map(|text| width(text.trim_end_matches(['✓', '✗']))).fold(width(&head), usize::max);
        let breadth = (LETTER.x * widest as f32 + 12.0).max(CELL + 4.0);
        drawing.glyph(Coordinates::new(left + breadth / 2.0, LOW_ROW / 2.0), &head, Tone::Dim);
        for (row, text) in texts.into_iter().enumerate() {
            cells.push((
                Coordinates::new(left, top(row)),
                breadth,
                Span::new(text, table.tone_at(row, column).unwrap_or_default()),
            ));
        }
        left += breadth;
    }
    cells.sort_by_key(|(.., span)| span.tone == Tone::Lit);
    drawing.focus = cells.last().filter(|(.., span)| span.tone == Tone::Lit).map(|(corner, ..)| corner.x);
    cells.iter().for_each(|(corner, breadth, span)| drawing.cell(*corner, *breadth, span));
    drawing
}
