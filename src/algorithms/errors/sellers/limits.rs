//! The inputs that are too large for a table of 16-bit entries, or for its checkpoints.

use crate::base::english::{count, grouped};
use crate::base::error::{Error, Result};
use crate::model::input::{Distance, Input};

const LONGEST_PATTERN: usize = 1_000;
/// Under that distance, the entries grow with the text.
const LONGEST_GLOBAL_TEXT: usize = 5_000;

pub fn check(input: &Input) -> Result<()> {
    let m = input.pattern().len();
    if m > LONGEST_PATTERN {
        let (length, limit) = (count(m, "symbol"), grouped(LONGEST_PATTERN));
        let cause = format!("the pattern has {length}, and the limit for a search with errors is {limit}");
        return Err(Error::new(cause, "search for a part of it"));
    }
    if input.switches().distance == Some(Distance::Global) {
        input.limit_text(LONGEST_GLOBAL_TEXT, "--distance global", "use a shorter one, or --distance edit")?;
    }
    Ok(())
}
