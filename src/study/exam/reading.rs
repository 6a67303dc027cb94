//! A line's entries as they are typed, when a whole line is typed at once.

use crate::base::english::{count, joined};
use crate::base::error::{Error, Result};
use crate::model::question::{Line, LineShape, NONE, numbers, numbers_in_row};

/// Stands for an empty box.
pub const BLANK: &str = "_";
/// No right entry is longer, and sums of such entries cannot overflow.
pub const MOST_DIGITS: usize = 6;

pub fn spelled(entries: &[Option<i64>]) -> String {
    let words = entries.iter().map(|entry| entry.map_or(BLANK.into(), |number| number.to_string()));
    if entries.is_empty() { NONE.into() } else { joined(words, " ") }
}

pub fn fits_a_box(number: i64) -> bool {
    number.unsigned_abs() < 10u64.pow(MOST_DIGITS as u32)
}

fn with_blanks(typed: &str) -> Result<Vec<Option<i64>>> {
    let mut entries = Vec::new();
    for piece in typed.split(BLANK) {
        entries.extend(numbers(piece)?.into_iter().map(Some).chain([None]));
    }
    entries.pop();
    Ok(entries)
}

/// An error means that it is no answer at all, not that it is wrong.
pub fn read_entries(line: &Line, typed: &str) -> Result<Vec<Option<i64>>> {
    let typed = typed.trim().trim_matches('"');
    let entries = match line.shape {
        LineShape::Set | LineShape::OneOrNone | LineShape::List if typed.eq_ignore_ascii_case(NONE) => {
            return Ok(Vec::new());
        }
        LineShape::Boxes if !typed.contains(BLANK) => {
            numbers_in_row(typed, line.room())?.into_iter().map(Some).collect()
        }
        _ => with_blanks(typed)?,
    };
    let length = format!("that is {}", count(entries.len(), "entry"));
    if entries.iter().all(Option::is_none) {
        Err(Error::new("there is no answer yet", "type numbers with spaces between them, or skip"))
    } else if !entries.iter().flatten().copied().all(fits_a_box) {
        Err(Error::new("a number is too long", format!("no answer has more than {MOST_DIGITS} digits")))
    } else if line.shape == LineShape::Boxes && entries.len() != line.room() {
        Err(Error::new(length, format!("type {}, with {BLANK} for one that you leave empty", line.room())))
    } else if entries.len() > line.room() {
        Err(Error::new(length, format!("type at most {}", line.room())))
    } else {
        Ok(entries)
    }
}
