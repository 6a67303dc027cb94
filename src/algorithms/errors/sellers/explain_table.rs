//! The table as a picture, and beside it a cell's neighbours or a match's alignment.

use std::ops::RangeInclusive;

use super::search::Sellers;
use super::table::{Neighbour, Place, TablePart, Way};
use crate::model::card::RowKey;
use crate::model::paper::WIDTH;
use crate::model::scene::diagram::Diagram;
use crate::model::scene::draw::{table_wrapped, walled_table};
use crate::model::scene::{Context, Picture, Row, Table, Tone, TonedCell, Value};

const NAME: &str = "Distances";
const TEXT_ROW: RowKey = RowKey::Named("text");
/// With the small table beside them, these columns fit a screen of 80.
const COLUMNS_SHOWN: usize = 13;
const GAP: usize = 4;
const LEAST_BESIDE: usize = 26;
/// In a table with walls: the columns for its labels with the gap before it, and those for each cell.
const WALLED_LABELS: usize = 12;
const WALLED_CELL: usize = 4;
/// A larger table is not drawn with walls.
const MOST_WALLED_ROWS: usize = 20;

fn shown(entry: Option<u16>) -> Value {
    entry.map_or("∞".into(), |entry| Value::Number(entry.into()))
}

/// A stretch of the table on its way to a picture.
pub struct Window {
    table: Table,
    first: usize,
    is_whole: bool,
    /// The most symbols and gaps that an alignment can have.
    longest_alignment: usize,
}

impl Sellers {
    /// Each column is headed by its text position.
    pub fn table_of(&self, part: &TablePart, columns: RangeInclusive<usize>, context: &Context) -> Table {
        let is_before_text = |column: usize| column == context.input.options.from;
        let symbol = |column| {
            if is_before_text(column) { Value::Blank } else { context.value(context.input.text.at(column - 1)) }
        };
        let mut rows = vec![context.row(TEXT_ROW, columns.clone().map(symbol))];
        for row in 0..=context.m() {
            let entries = columns.clone().map(|column| shown(part.entry(Place { row, column })));
            rows.push(context.row(RowKey::Prefix(row), entries));
        }
        let heads = columns.map(|column| (column + context.first_number) as isize - 1);
        Table::new(NAME, "position", heads, rows)
    }

    /// The columns around this one. They turn over like pages, so that the cells seldom move.
    pub fn columns_around(&self, column: usize, context: &Context) -> RangeInclusive<usize> {
        let (from, turn) = (context.input.options.from, COLUMNS_SHOWN / 2);
        let passed = (column - from + 1).saturating_sub(COLUMNS_SHOWN).next_multiple_of(turn);
        let last = context.n().min(from + passed + COLUMNS_SHOWN - 1);
        from.max((last + 1).saturating_sub(COLUMNS_SHOWN))..=last
    }

    /// The search fills column by column, so the cells after `filled` in that order are left empty.
    pub fn window(&self, part: &TablePart, columns: RangeInclusive<usize>, filled: Place, context: &Context) -> Window {
        let mut table = self.table_of(part, columns.clone(), context);
        for (row, cells) in table.rows[1..].iter_mut().enumerate() {
            cells.keep(|offset| (columns.start() + offset, row) <= (filled.column, filled.row));
        }
        let is_whole = columns == (context.input.options.from..=context.n());
        Window {
            table,
            first: *columns.start(),
            is_whole,
            longest_alignment: context.m() + usize::from(self.most_errors),
        }
    }

    /// A path as two rows of symbols, with `-` for a gap.
    pub fn alignment_of(&self, path: &[(Place, Way)], context: &Context) -> Table {
        let (mut texts, mut marks, mut patterns, mut tones) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (column, &(place, way)) in path.iter().rev().enumerate() {
            texts.push(match way.from {
                Neighbour::Above => "-".into(),
                _ => context.value(context.input.text.at(place.column - 1)),
            });
            patterns.push(match way.from {
                Neighbour::Left => "-".into(),
                _ => context.value(self.pattern[place.row - 1]),
            });
            let (mark, tone) = if way.cost == 0 { ("✓", Tone::Matched) } else { ("✗", Tone::Mismatched) };
            marks.push(mark);
            tones.extend((0..3).map(|row| TonedCell { row, column, tone }));
        }
        let rows = vec![
            Row::named("text", "text", texts),
            Row::named("marks", "", marks),
            Row::named("pattern", "pattern", patterns),
        ];
        Table { tones, ..Table::new("Alignment", "", vec![Value::Blank; path.len()], rows) }
    }
}

/// What each neighbour gives, with the least lit.
pub fn neighbours(ways: &[Way]) -> Table {
    let row = |way: &Way| {
        let cells = [shown(Some(way.entry)), Value::Text(format!("+{}", way.cost)), shown(Some(way.sum()))];
        Row::named("way", way.from.to_string(), cells)
    };
    let least = ways.iter().map(|way| way.sum()).min();
    let best = (0..).zip(ways).filter(|(_, way)| Some(way.sum()) == least);
    let tones = best.map(|(row, _)| TonedCell { row, column: 2, tone: Tone::Lit }).collect();
    Table { tones, ..Table::new("Neighbours", "", ["has", "cost", "sum"], ways.iter().map(row).collect()) }
}

impl Window {
    pub fn tone(&mut self, Place { row, column }: Place, tone: Tone) {
        if let Some(offset) = column.checked_sub(self.first) {
            self.table.tone(RowKey::Prefix(row), offset, tone);
        }
    }

    pub fn ask_for(&mut self, place: Place) {
        self.table.row_mut(RowKey::Prefix(place.row)).values[place.column - self.first] = Value::Unknown;
        self.tone(place, Tone::Heading);
    }

    pub fn picture(self, legend: &str, beside: Option<Table>) -> Picture {
        let mut canvas = table_wrapped(&self.table, usize::MAX);
        let lit = self.table.tones.last().map_or(0, |cell| cell.row + 1);
        (canvas.frozen, canvas.focus, canvas.cropped) = (2, (0, lit), !self.is_whole);
        let left = canvas.width() + GAP;
        // It stays near the cell in use, even if the table scrolls.
        let side = beside.iter().map(|table| table_wrapped(table, (WIDTH - 2).saturating_sub(left).max(LEAST_BESIDE)));
        side.for_each(|side| canvas.paste(left, lit.saturating_sub(8).max(2), &side));
        let title = if legend.is_empty() { NAME.into() } else { format!("{NAME} · {legend}") };
        if self.table.rows.len() > MOST_WALLED_ROWS {
            return Picture::plain(title, canvas);
        }
        let beside_width = (WALLED_LABELS + WALLED_CELL * self.longest_alignment).clamp(LEAST_BESIDE, 2 * LEAST_BESIDE);
        let kept_width = walled_table(&self.table).width() + GAP + beside_width;
        let diagram = Diagram::Grids([self.table].into_iter().chain(beside).collect());
        Picture { kept_width, ..Picture::new(title, canvas, Some(diagram)) }
    }
}
