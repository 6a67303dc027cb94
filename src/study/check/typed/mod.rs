//! Reads a table as people have it: typed, printed by a program, or pasted from a document.
//!
//! `cells` cuts the text into rows of cells, and `shapes` finds the entries among their labels and heads. Where
//! there is more than one way to do that, each is kept.

mod cells;
mod code;
mod matrix;
mod shapes;
mod symbols;
mod triples;

pub use self::cells::{is_rule, plain, plain_lines};
use crate::base::english::grouped;
use crate::base::error::{Error, Result};

pub const SIZE_LIMIT: usize = 1 << 20;
const CELL_LIMIT: usize = 50_000;

/// `None` for a cell that was left blank.
pub type Entry = Option<i64>;

/// The entries for one symbol.
#[derive(Debug, Clone, PartialEq)]
pub struct TypedLane {
    /// The symbol or the word that it is labelled with.
    pub key: Option<String>,
    pub entries: Vec<Entry>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum TableShape {
    /// With the index that stood over its first entry.
    Row(Vec<Entry>, Option<i64>),
    /// One lane without a key may hold the entries of all symbols.
    BySymbol(Vec<TypedLane>),
    /// Numbers that were taken apart into their bits, from bit 0 on.
    Bits(Vec<TypedLane>),
    /// Their code points.
    Symbols(Vec<Entry>),
}

/// One way to read the text.
#[derive(Debug, Clone, PartialEq)]
pub struct Parsing {
    pub shape: TableShape,
    /// The name that the student gave the table.
    pub name: Option<String>,
    /// Follows "read as".
    pub how: String,
    /// 0 for the obvious way, and more for each doubt.
    pub doubt: usize,
}

#[derive(Default)]
pub struct Typed {
    /// A row of symbols, which stands beside the numbers or alone.
    pub symbols: Vec<Parsing>,
    /// The numbers as one table. Empty only if there are symbols.
    pub whole: Vec<Parsing>,
    /// For each row, if the rows may be tables of their own.
    pub rows: Vec<Vec<Parsing>>,
}

/// `pattern` has its symbols, so that a row that repeats it is known.
pub fn read(text: &str, pattern: &[String]) -> Result<Typed> {
    if text.len() > SIZE_LIMIT {
        return Err(Error::new("the table is longer than the limit of 1 MiB", "check a shorter one"));
    }
    let Some((symbols, others)) = symbols::split_off(text, pattern) else { return numbers(text, pattern) };
    let has_numbers = others.iter().any(|line| line.contains(char::is_numeric) && !is_ruler(line));
    let numbers = if has_numbers { numbers(&others.join("\n"), pattern)? } else { Typed::default() };
    Ok(Typed { symbols: vec![symbols], ..numbers })
}

/// Whether the line only numbers the columns, as in `0 1 2 3`, `i 1 2 3`, `0 5 10` or `0123456789012`.
pub fn is_ruler(line: &str) -> bool {
    let words = Vec::from_iter(line.split(|letter: char| !letter.is_ascii_digit()).filter(|word| !word.is_empty()));
    if let [digits] = words[..] {
        let rises = digits.as_bytes().windows(2).all(|pair| (pair[0] - b'0' + 1) % 10 == pair[1] - b'0');
        return rises && digits.starts_with(['0', '1']) && (digits.len() > 3 || digits == "0");
    }
    let numbers = Vec::from_iter(words.iter().map_while(|word| word.parse::<i32>().ok().map(i64::from)));
    let rises_by = |step: i64| {
        numbers.windows(2).all(|pair| pair[1] == pair[0] + step || step == 1 && (pair[0], pair[1]) == (9, 0))
    };
    numbers.first().is_some_and(|&first| first <= 1) && [1, 5, 10].into_iter().any(rises_by)
}

fn numbers(text: &str, pattern: &[String]) -> Result<Typed> {
    let matrices = cells::matrices(text);
    if matrices.iter().any(|matrix| matrix.rows.iter().map(Vec::len).sum::<usize>() > CELL_LIMIT) {
        let cause = format!("the table has more cells than the limit of {}", grouped(CELL_LIMIT));
        return Err(Error::new(cause, "check a shorter one"));
    }
    let mut typed = Typed::default();
    matrices.iter().for_each(|matrix| shapes::add_parsings(matrix, pattern, &mut typed));
    if let Some(edges) = triples::parsing(&plain(text), pattern)? {
        typed.whole.insert(0, edges);
    }
    if !typed.whole.is_empty() {
        return Ok(typed);
    }
    let rows = matrices.last().into_iter().flat_map(|matrix| &matrix.rows);
    Err(match rows.filter_map(|row| shapes::stray_cell(row)).next() {
        Some(cell) => Error::new(format!("'{cell}' is not a whole number"), "type numbers, with - for an empty cell"),
        None => Error::new("the table has no numbers", "give them as in --table \"0 0 1 2\""),
    })
}
