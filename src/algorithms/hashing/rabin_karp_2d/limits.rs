//! The inputs that are no grid.

use crate::base::english::count;
use crate::base::error::{Error, Result};

pub fn check_equal_widths(widths: &[usize], name: &str) -> Result<()> {
    let Some(row) = widths.iter().position(|&width| width != widths[0]) else { return Ok(()) };
    let (line, symbols, first) = (row + 1, count(widths[row], "symbol"), widths[0]);
    let cause = format!("the {name} is a ragged grid: line {line} has {symbols}, but line 1 has {first}");
    Err(Error::new(cause, "make every line equally long (blank lines are not counted)"))
}

pub fn check_pattern_width(width: usize) -> Result<()> {
    if width == 0 {
        return Err(Error::new("the pattern's rows are empty", "give at least one symbol a row"));
    }
    Ok(())
}
