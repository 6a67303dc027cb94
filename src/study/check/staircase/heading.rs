//! The text at the top of a staircase, and the column of each of its positions.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::lines::{DrawnLine, Placed, spelled, words};

pub struct TextLine {
    pub symbols: Vec<String>,
    /// Not empty, and rising.
    columns: Vec<usize>,
    /// From one column to the next, past the end of the text.
    pitch: usize,
    /// Whether there is room between the symbols.
    pub is_spaced: bool,
}

/// A space is often drawn, so that it can be seen.
pub fn stands_for(shown: &str, symbol: &str) -> bool {
    shown == symbol || symbol == " " && ["_", "␣"].contains(&shown)
}

fn is_spaced(symbols: &[Placed]) -> bool {
    words(symbols).count() > 1 && words(symbols).all(|word| word.len() == 1)
}

/// The line from its word with this index on.
fn from_word(line: &DrawnLine, index: usize) -> Option<&[Placed]> {
    let column = words(&line.symbols).nth(index)?[0].column;
    Some(&line.symbols[line.symbols.partition_point(|it| it.column < column)..])
}

/// Without a label such as `text`, `T:` or `T =`.
fn unlabelled<'a>(line: &'a DrawnLine, below: &[DrawnLine]) -> &'a [Placed] {
    let word = |line: &DrawnLine, index: usize| words(&line.symbols).nth(index).map(spelled).unwrap_or_default();
    let (first, second) = (word(line, 0), word(line, 1));
    let is_label = first.ends_with([':', '='])
        || first.eq_ignore_ascii_case("text")
        || first == "T" && below.iter().any(|line| word(line, 0) == "P")
        || first.graphemes(true).count() > 1 && from_word(line, 1).is_some_and(is_spaced);
    let skipped = if [":", "="].contains(&second.as_str()) { 2 } else { usize::from(is_label) };
    from_word(line, skipped).unwrap_or(&line.symbols)
}

impl TextLine {
    /// `row` is not empty.
    fn of_row(row: &[Placed]) -> Self {
        let is_spaced = is_spaced(row);
        let mut placed = Vec::from_iter(row.iter().filter(|it| !is_spaced || !it.is_space()).cloned());
        let pitch = placed.windows(2).map(|pair| pair[1].column - pair[0].column).min().unwrap_or(1);
        // A gap of two symbols' room holds a space of the text.
        let gaps = placed.windows(2).filter(|pair| is_spaced && pair[1].column - pair[0].column == 2 * pitch);
        let spaces = Vec::from_iter(gaps.map(|pair| Placed { column: pair[0].column + pitch, symbol: " ".into() }));
        placed.extend(spaces);
        placed.sort_by_key(|it| it.column);
        let (columns, symbols) = placed.into_iter().map(|it| (it.column, it.symbol)).unzip();
        Self { symbols, columns, pitch, is_spaced }
    }

    pub fn of(line: &DrawnLine, below: &[DrawnLine]) -> Self {
        Self::of_row(unlabelled(line, below))
    }

    /// `None` unless the line shows this text, after a label of at most two words.
    pub fn showing(text: &str, line: &DrawnLine) -> Option<Self> {
        let symbols = || text.graphemes(true);
        let rows = (0..3).filter_map(|skipped| from_word(line, skipped)).map(Self::of_row);
        let is_text = |row: &Self| {
            row.symbols.len() == symbols().take(row.symbols.len() + 1).count()
                && row.symbols.iter().zip(symbols()).all(|(shown, symbol)| stands_for(shown, symbol))
        };
        rows.into_iter().find(is_text).map(|row| Self { symbols: symbols().map(Into::into).collect(), ..row })
    }

    /// For a staircase without its text, whose first step is then at position 0.
    pub fn left_out(text: &str, first_step: &DrawnLine, pattern: Option<&str>) -> Self {
        let row = Self::of_row(unlabelled(first_step, &[]));
        let is_spaced = row.is_spaced && pattern.is_none_or(|pattern| pattern != spelled(&first_step.symbols));
        let symbols = Vec::from_iter(text.graphemes(true).map(String::from));
        let mut columns = vec![row.columns[0]];
        for symbol in &symbols {
            columns.push(columns[columns.len() - 1] + if is_spaced { row.pitch } else { symbol.width().max(1) });
        }
        Self { symbols, columns, is_spaced, ..row }
    }

    pub fn text(&self) -> String {
        self.symbols.concat()
    }

    pub fn column(&self, position: usize) -> usize {
        let last = position.min(self.columns.len() - 1);
        self.columns[last] + (position - last) * self.pitch
    }

    /// `None` for a column between two positions.
    pub fn position(&self, column: usize) -> Option<usize> {
        let (last, end) = (self.columns.len() - 1, self.columns[self.columns.len() - 1]);
        match column.checked_sub(end) {
            Some(beyond) => beyond.is_multiple_of(self.pitch).then(|| last + beyond / self.pitch),
            None => self.columns.binary_search(&column).ok(),
        }
    }
}
