//! One step of a staircase: the symbols that it shows, and where those put the pattern.

use std::ops::Range;

use super::heading::{TextLine, stands_for};
use super::lines::{DrawnLine, Placed, spelled};
use crate::base::error::{Error, Result};
use crate::base::stand_in::printable;
use crate::model::trace::Attempt;

/// These hold the place of a symbol that was not compared.
const BLANKS: &str = "·.=-*_";
/// These tell how a comparison went.
const MARKS: &str = "|✓✔✗✘×^↑↕≠!xX";
/// A line that begins so is a remark, unless it is a part of the pattern.
const REMARKS: [&str; 8] = ["shift", "match", "mismatch", "found", "no", "attempt", "step", "comparisons"];

/// What one line shows under the text.
pub struct Shown {
    line: usize,
    /// Its first word under the text, in small letters.
    first_word: String,
    /// The position of the first cell.
    start: usize,
    /// `None` for a blank.
    cells: Vec<Option<String>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Stair {
    /// The positions of the pattern that give this picture, rising. A step that shows only a part may have several.
    places: Vec<usize>,
    /// The positions of the text that have a symbol under them.
    covered: Range<usize>,
}

/// The symbols of one step, from the start of `row`. A remark after them is left out.
fn symbols_of_step<'a>(row: &'a [Placed], start: usize, heading: &TextLine, alphabet: &str) -> Vec<&'a str> {
    let is_in_word = |index: usize| {
        let Some(next) = row.get(index + 1) else { return false };
        let next_is_mark = !alphabet.contains(&next.symbol) && MARKS.contains(&next.symbol);
        !row[index].is_space() && !next.is_space() && !next_is_mark
    };
    let mut symbols = Vec::new();
    if heading.is_spaced && !is_in_word(0) {
        while let Ok(index) = row.binary_search_by_key(&heading.column(start + symbols.len()), |it| it.column)
            && !is_in_word(index)
        {
            symbols.push(row[index].symbol.as_str());
        }
    } else {
        symbols.extend(row.iter().map(|it| it.symbol.as_str()));
    }
    // A space ends the step. If the text has spaces, it takes two.
    let is_end = |&index: &usize| {
        symbols[index] == " " && (!alphabet.contains(' ') || symbols.get(index + 1).is_none_or(|&next| next == " "))
    };
    symbols.truncate((0..symbols.len()).find(is_end).unwrap_or(symbols.len()));
    symbols
}

/// A blank or a mark, unless the strings have that symbol.
fn is_sign(symbol: &str, alphabet: &str) -> bool {
    let is_symbol = alphabet.contains(symbol) || alphabet.contains(' ') && stands_for(symbol, " ");
    !is_symbol && (BLANKS.contains(symbol) || MARKS.contains(symbol))
}

/// A row of dots is a step at which nothing was compared, and so no row of marks.
fn has_only_marks(row: &[Placed], alphabet: &str) -> bool {
    let has_bars = is_sign("|", alphabet) && row.iter().any(|it| it.symbol == "|");
    let mut symbols = row.iter().filter(|it| !it.is_space()).map(|it| it.symbol.as_str());
    let has_only_dots = symbols.clone().all(|symbol| symbol == "·");
    !has_only_dots && symbols.all(|symbol| is_sign(symbol, alphabet) || has_bars && MARKS.contains(symbol))
}

impl Shown {
    /// To save room, some books put further steps beside the first. `alphabet` has the symbols that are known to be meant.
    pub fn in_line(line: &DrawnLine, heading: &TextLine, alphabet: &str) -> Result<Vec<Self>> {
        let beside = |step: &Self| {
            let next = Self::first_from(step.start + step.cells.len().max(1), line, heading, alphabet).ok()??;
            (next.symbols() == step.symbols() && !step.symbols().is_empty()).then_some(next)
        };
        Ok(std::iter::successors(Self::first_from(0, line, heading, alphabet)?, beside).collect())
    }

    /// What stands first from this position on. `None` for nothing, for marks, and for a remark.
    fn first_from(position: usize, line: &DrawnLine, heading: &TextLine, alphabet: &str) -> Result<Option<Self>> {
        let first = line.symbols.iter().position(|it| it.column >= heading.column(position) && !it.is_space());
        let Some(first) = first else { return Ok(None) };
        let row = &line.symbols[first..];
        if has_only_marks(row, alphabet) {
            return Ok(None);
        }
        let first_word = spelled(row).to_lowercase().chars().take_while(|it| it.is_alphabetic()).collect::<String>();
        let is_remark = REMARKS.contains(&first_word.as_str());
        let Some(start) = heading.position(row[0].column) else {
            let cause = format!("line {} of the staircase starts between two symbols of the text", line.number);
            let error = Error::new(cause, "put each symbol exactly under one of the text");
            return if is_remark { Ok(None) } else { Err(error) };
        };
        let cell = |symbol: &str| (!is_sign(symbol, alphabet)).then(|| symbol.to_owned());
        let cells = symbols_of_step(row, start, heading, alphabet).into_iter().map(cell).collect();
        // Else a remark could be taken for the pattern.
        let is_foreign = is_remark && !first_word.chars().all(|it| alphabet.to_lowercase().contains(it));
        Ok((!is_foreign).then_some(Self { line: line.number, first_word, start, cells }))
    }

    fn placed(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        self.cells.iter().enumerate().filter_map(|(index, cell)| Some((self.start + index, cell.as_deref()?)))
    }

    pub fn symbols(&self) -> Vec<&str> {
        self.placed().map(|(_, symbol)| symbol).collect()
    }

    /// Dots from the left margin on only indent a step.
    pub fn has_blanks(&self) -> bool {
        self.cells.iter().skip_while(|cell| self.start == 0 && cell.is_none()).any(Option::is_none)
    }

    pub fn is_match(&self, text: &[String]) -> bool {
        !self.has_blanks() && self.placed().all(|(at, shown)| text.get(at).is_some_and(|it| stands_for(shown, it)))
    }

    /// `None` for a remark.
    pub fn of(&self, pattern: &[&str]) -> Result<Option<Stair>> {
        let is_whole = self.cells.len() == pattern.len();
        let (Some((first, _)), Some((last, _))) = (self.placed().next(), self.placed().next_back()) else {
            return Ok(is_whole.then(|| Stair { places: vec![self.start], covered: 0..0 }));
        };
        let places_by = |is_same: fn(&str, &str) -> bool| {
            let fits = |at: &usize| self.placed().all(|(position, shown)| is_same(shown, pattern[position - at]));
            Vec::from_iter(((last + 1).saturating_sub(pattern.len())..=first).filter(fits))
        };
        let mut places = places_by(stands_for);
        if places.is_empty() {
            // Some books print a mismatch in the other case.
            places = places_by(str::eq_ignore_ascii_case);
        }
        if is_whole && self.has_blanks() && places.contains(&self.start) {
            places = vec![self.start];
        }
        if places.is_empty() && !REMARKS.contains(&self.first_word.as_str()) {
            let (shown, pattern) = (printable(&self.symbols().concat()), printable(&pattern.concat()));
            let cause = format!(
                "line {} of the staircase shows '{shown}', which is not the text, nor a part of the pattern '{pattern}' under the text",
                self.line
            );
            return Err(Error::new(cause, "check its symbols, and put any remark to the right of a step"));
        }
        Ok((!places.is_empty()).then_some(Stair { places, covered: first..last + 1 }))
    }
}

impl Stair {
    pub fn leftmost(&self) -> usize {
        self.places[0]
    }

    /// Some write a line for each comparison.
    pub fn continues(&self, above: &Self) -> bool {
        self.places.len() == 1 && self.places == above.places
    }

    /// Of several places, the student means the right one if the step shows what is compared first there.
    fn place(&self, attempt: Option<&Attempt>, before: Option<usize>) -> usize {
        let shows_first_comparison = attempt
            .is_some_and(|attempt| attempt.comparisons.first().is_none_or(|first| self.covered.contains(&first.text)));
        let right = attempt.map(|attempt| attempt.at);
        let unlikeliness = |&place: &usize| {
            let goes_against_picture = (Some(place) == right) != shows_first_comparison;
            let does_not_advance = Some(place) <= before;
            (goes_against_picture, does_not_advance, right.map_or(0, |at| at.abs_diff(place)))
        };
        self.places.iter().copied().min_by_key(unlikeliness).expect("a step has a place")
    }

    /// The position of each step, if the student means a search with these attempts.
    pub fn positions(steps: &[Self], attempts: &[Attempt]) -> Vec<i64> {
        let mut before = None;
        let mut positions = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            before = Some(step.place(attempts.get(index), before));
            positions.extend(before.map(|place| place as i64));
        }
        positions
    }
}
