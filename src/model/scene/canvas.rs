//! A drawing made of character cells, which a terminal, an SVG and a LaTeX picture can all show.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use crate::base::stand_in::width;

/// What a cell means. Each medium has its own look for each, and a mark repeats it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// Not looked at, or only a label.
    Dim,
    Matched,
    Mismatched,
    /// Known to match without comparing.
    Known,
    /// In use: the reason for this step.
    Lit,
    /// A line or an arrow that points at what is in use.
    Pointing,
    Found,
    Heading,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub tone: Tone,
}

impl Span {
    pub fn new(text: impl Into<String>, tone: Tone) -> Self {
        Self { text: text.into(), tone }
    }
}

/// In columns and rows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height }
    }

    pub fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }

    /// The least that holds either.
    pub fn or(self, other: Self) -> Self {
        Self::new(self.width.max(other.width), self.height.max(other.height))
    }
}

/// What a part of a drawing stands for, where it can be clicked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ClickTarget {
    /// A position under a strip's ruler.
    Position(usize),
    Cell {
        row: usize,
        column: usize,
    },
    /// One of a question's choices.
    Choice(usize),
    /// One of a menu's rows.
    Item(usize),
}

#[derive(Debug, Clone)]
pub struct Hotspot {
    pub columns: Range<usize>,
    pub y: usize,
    pub target: ClickTarget,
}

#[derive(Debug, Clone, Default)]
pub struct Canvas {
    /// One grapheme a cell. The cell after a wide one is empty.
    rows: Vec<Vec<Option<Span>>>,
    /// The column and row to keep in view.
    pub focus: (usize, usize),
    /// How many rows at the top do not scroll.
    pub frozen: usize,
    /// Whether it shows only a part of something larger.
    pub cropped: bool,
    pub hotspots: Vec<Hotspot>,
}

impl Canvas {
    /// Gives the column after the text.
    pub fn put(&mut self, mut x: usize, y: usize, text: &str, tone: Tone) -> usize {
        self.extend_to(y + 1);
        let row = &mut self.rows[y];
        for grapheme in text.graphemes(true) {
            let end = x + width(grapheme).max(1);
            if row.len() < end {
                row.resize(end, None);
            }
            row[x..end].fill(None);
            row[x] = (grapheme != " " || tone == Tone::Lit).then(|| Span::new(grapheme, tone));
            x = end;
        }
        x
    }

    pub fn extend_to(&mut self, height: usize) {
        self.rows.resize(height.max(self.height()), Vec::new());
    }

    pub fn push_line(&mut self, text: &str, tone: Tone) {
        self.put(0, self.height(), text, tone);
    }

    pub fn make_clickable(&mut self, columns: Range<usize>, y: usize, target: ClickTarget) {
        self.hotspots.push(Hotspot { columns, y, target });
    }

    fn take_over_hotspots(&mut self, left: usize, top: usize, other: &Self) {
        for Hotspot { columns, y, target } in &other.hotspots {
            self.make_clickable(left + columns.start..left + columns.end, top + y, *target);
        }
    }

    pub fn append(&mut self, below: Self) {
        self.take_over_hotspots(0, self.height(), &below);
        self.rows.extend(below.rows);
    }

    /// Copies `other` here, with its top left corner at this column and row.
    pub fn paste(&mut self, left: usize, top: usize, other: &Self) {
        self.extend_to(top + other.height());
        self.take_over_hotspots(left, top, other);
        for y in 0..other.height() {
            other.cells(y).for_each(|(x, span)| _ = self.put(left + x, top + y, &span.text, span.tone));
        }
    }

    /// This drawing below a heading that does not scroll.
    pub fn under(self, mut heading: Self) -> Self {
        let rows = heading.height();
        (heading.frozen, heading.focus, heading.cropped) = (rows, (self.focus.0, self.focus.1 + rows), self.cropped);
        heading.append(self);
        heading
    }

    /// A copy of those of these rows that it has.
    pub fn rows(&self, rows: Range<usize>) -> Self {
        Self { rows: self.rows.iter().take(rows.end).skip(rows.start).cloned().collect(), ..Self::default() }
    }

    pub fn remove_row(&mut self, y: usize) {
        self.rows.remove(y);
        self.hotspots.retain(|spot| spot.y != y);
        self.hotspots.iter_mut().filter(|spot| spot.y > y).for_each(|spot| spot.y -= 1);
    }

    pub fn glyph(&self, x: usize, y: usize) -> Option<&str> {
        self.rows.get(y)?.get(x)?.as_ref().map(|span| span.text.as_str())
    }

    /// Whether nothing is drawn in these columns of row `y`.
    pub fn is_blank(&self, columns: Range<usize>, y: usize) -> bool {
        let follows_wide = columns.start.checked_sub(1).and_then(|x| self.glyph(x, y)).is_some_and(|it| width(it) > 1);
        !follows_wide && columns.into_iter().all(|x| self.glyph(x, y).is_none())
    }

    pub fn size(&self) -> Size {
        Size::new(self.width(), self.height())
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// The cells of row `y` that are not blank, with their columns.
    pub fn cells(&self, y: usize) -> impl Iterator<Item = (usize, &Span)> {
        self.rows.get(y).into_iter().flatten().enumerate().filter_map(|(x, cell)| Some((x, cell.as_ref()?)))
    }

    pub fn lines(&self) -> impl Iterator<Item = String> + '_ {
        (0..self.height()).map(|y| {
            let (mut line, mut end) = (String::new(), 0);
            for (x, span) in self.cells(y) {
                line.extend(std::iter::repeat_n(' ', x.saturating_sub(end)));
                line.push_str(&span.text);
                end = x + width(&span.text).max(1);
            }
            line
        })
    }
}
