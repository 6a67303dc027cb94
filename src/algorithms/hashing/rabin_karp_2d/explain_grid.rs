//! Draws the part of a grid around the block in play, with the pattern beside it.

use itertools::Itertools;

use super::shape::GridSize;
use crate::base::stand_in::width;
use crate::model::scene::diagram::Diagram;
use crate::model::scene::{Canvas, Context, Picture, Row, Span, Table, Tone, TonedCell};
use crate::model::text::Symbol;
use crate::model::trace::Attempt;

/// The rows and columns drawn on either side of the cell in use.
const REACH: usize = 30;

pub struct GridView<'a> {
    pub shape: GridSize,
    pub block: GridSize,
    pub pattern: &'a [Symbol],
    /// The block's top left corner.
    pub corner: (usize, usize),
    pub attempt: &'a Attempt,
}

impl GridView<'_> {
    pub fn picture(&self, context: &Context) -> Picture {
        let canvas = self.draw(context);
        let is_small = !canvas.cropped && self.block.rows.max(self.block.columns) <= REACH;
        Picture::new("Grid and pattern", canvas, is_small.then(|| self.diagram(context)))
    }

    /// How the comparison of the pattern's cell `j` went, if it has been made.
    fn mark(&self, j: usize) -> Option<(&'static str, Tone)> {
        self.attempt.comparisons.get(j).map(|it| if it.equal { ("✓", Tone::Matched) } else { ("✗", Tone::Mismatched) })
    }

    /// The pattern's cell that lies on this cell of the grid.
    fn covering(&self, row: usize, column: usize) -> Option<usize> {
        let (down, across) = (row.checked_sub(self.corner.0)?, column.checked_sub(self.corner.1)?);
        (down < self.block.rows && across < self.block.columns).then_some(down * self.block.columns + across)
    }

    fn diagram(&self, context: &Context) -> Diagram {
        let grid = cells("grid", self.shape, context, |row, column| {
            let symbol = context.show(context.input.text.at(self.shape.position(row, column)));
            match self.covering(row, column).map(|j| self.mark(j)) {
                Some(Some((mark, tone))) => Span::new(symbol + mark, tone),
                Some(None) => Span::new(symbol, Tone::Lit),
                None => Span::new(symbol, Tone::Plain),
            }
        });
        let pattern = cells("pattern", self.block, context, |row, column| {
            let j = row * self.block.columns + column;
            Span::new(context.show(self.pattern[j]), self.mark(j).map_or(Tone::Plain, |it| it.1))
        });
        Diagram::Grids(vec![grid, pattern])
    }

    fn draw(&self, context: &Context) -> Canvas {
        let (_, left) = self.corner;
        let (row, column) = self.attempt.comparisons.last().map_or(self.corner, |it| self.shape.cell(it.text));
        let rows = row.saturating_sub(REACH)..self.shape.rows.min(row + REACH);
        let columns = column.saturating_sub(REACH)..self.shape.columns.min(column + REACH);
        let symbol = |row, column| context.show(context.input.text.at(self.shape.position(row, column)));
        let cells = rows.clone().cartesian_product(columns.clone());
        let widest_in_text = cells.clone().map(|(row, column)| width(&symbol(row, column))).max();
        let widest_in_pattern = self.pattern.iter().map(|&it| width(&context.show(it))).max();
        let pitch = 2 + widest_in_text.max(widest_in_pattern).unwrap_or(1);
        let margin = context.index(rows.end).len() + 2;
        let x = |column: usize| margin + (column - columns.start) * pitch;
        let y = |row: usize| 1 + row - rows.start;

        let mut canvas = Canvas::default();
        for column in columns.clone().filter(|&column| columns.end < 100 || column.is_multiple_of(5)) {
            canvas.put(x(column), 0, &context.index(column), Tone::Dim);
        }
        for row in rows.clone() {
            canvas.put(0, y(row), &context.index(row), Tone::Dim);
        }
        for (row, column) in cells {
            let covering = self.covering(row, column);
            let inside = covering.is_some();
            let unmarked = ("", if inside { Tone::Lit } else { Tone::Plain });
            let (mark, tone) = covering.and_then(|j| self.mark(j)).unwrap_or(unmarked);
            let end = canvas.put(x(column), y(row), &symbol(row, column), tone);
            canvas.put(end, y(row), mark, tone);
            if inside && column == left {
                canvas.put(x(column) - 1, y(row), "[", Tone::Heading);
            }
            if inside && column + 1 == left + self.block.columns {
                canvas.put(x(column) + pitch - 1, y(row), "]", Tone::Heading);
            }
        }
        self.draw_pattern(&mut canvas, x(columns.end.max(columns.start)) + 4, pitch, context);
        canvas.frozen = 1;
        canvas.cropped = (rows.len(), columns.len()) != (self.shape.rows, self.shape.columns);
        canvas.focus = (x(column), y(row));
        canvas
    }

    fn draw_pattern(&self, canvas: &mut Canvas, left: usize, pitch: usize, context: &Context) {
        canvas.put(left, 0, "pattern", Tone::Dim);
        for (j, &symbol) in self.pattern.iter().enumerate() {
            let (down, across) = (j / self.block.columns, j % self.block.columns);
            if down < REACH && across < REACH {
                let tone = self.mark(j).map_or(Tone::Plain, |(_, tone)| tone);
                canvas.put(left + across * pitch, 1 + down, &context.show(symbol), tone);
            }
        }
    }
}

fn cells(name: &str, shape: GridSize, context: &Context, cell: impl Fn(usize, usize) -> Span) -> Table {
    let mut table = Table::new(name, name, (0..shape.columns).map(|column| column + context.first_number), Vec::new());
    for row in 0..shape.rows {
        let spans = Vec::from_iter((0..shape.columns).map(|column| cell(row, column)));
        table.rows.push(Row::named("row", context.index(row), spans.iter().map(|span| span.text.as_str())));
        table.tones.extend(spans.iter().enumerate().map(|(column, span)| TonedCell { row, column, tone: span.tone }));
    }
    table
}
