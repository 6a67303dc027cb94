//! Refutes a wrong length by showing the two strings that it claims are equal, or the longer one that it missed.

use crate::base::english::count;
use crate::model::scene::Context;
use crate::model::text::Symbol;

/// `none` for the empty string, and else the string in quotes.
pub fn or_none(string: &[Symbol], context: &Context) -> String {
    if string.is_empty() { "none".into() } else { context.string(string) }
}

/// `given` as a length of at most `most`, or else why it cannot be one.
fn length(given: i64, most: usize, too_long: String) -> Result<usize, String> {
    let given = usize::try_from(given).map_err(|_| format!("A length cannot be {given}."))?;
    if given <= most { Ok(given) } else { Err(too_long) }
}

/// Why the longest border of `string` is not `given` long. It is `right` long.
pub fn border(string: &[Symbol], given: i64, right: usize, context: &Context) -> String {
    if string.is_empty() {
        return "There is no symbol before this index, so there is no border.".into();
    }
    let (whole, longest) = (context.string(string), context.string(&string[..right]));
    let too_long =
        format!("A border is shorter than its string, and {whole} has only {}.", count(string.len(), "symbol"));
    match length(given, string.len() - 1, too_long) {
        Err(reason) => reason,
        Ok(0) => {
            format!("That would mean that {whole} has no border. But {longest} is both its prefix and its suffix.")
        }
        Ok(given) if string.ends_with(&string[..given]) => {
            format!("{} is a border of {whole}, but {longest} is a longer one.", context.string(&string[..given]))
        }
        Ok(given) => {
            let (prefix, suffix) = (context.string(&string[..given]), context.string(&string[string.len() - given..]));
            format!(
                "A border of length {given} would mean that the prefix {prefix} of {whole} equals its suffix \
                 {suffix}. They differ."
            )
        }
    }
}

/// Why an automaton is not in state `given` after it has `read` these symbols. It is in state `right`.
pub fn state(pattern: &[Symbol], read: &[Symbol], given: i64, right: usize, context: &Context) -> String {
    let (whole, longest) = (context.string(read), context.string(&pattern[..right]));
    let too_long = format!("One symbol leads at most one state forward, to state {}.", read.len());
    match length(given, read.len().min(pattern.len()), too_long) {
        Err(_) if given < 0 || read.len() > pattern.len() => format!("There is no state {given}."),
        Err(reason) => reason,
        Ok(given) if read.ends_with(&pattern[..given]) => {
            format!("State {given} keeps too little: {whole} ends with {longest}, which is a prefix of the pattern.")
        }
        Ok(given) => {
            let (prefix, suffix) = (context.string(&pattern[..given]), context.string(&read[read.len() - given..]));
            format!(
                "State {given} would mean that {whole} ends with the pattern's prefix {prefix}. But it ends with \
                 {suffix}."
            )
        }
    }
}

/// Why the longest common prefix of `a` and `b` is not `given` long. It is `right` long.
pub fn common_prefix(a: &[Symbol], b: &[Symbol], given: i64, right: usize, context: &Context) -> String {
    let shorter = if a.len() < b.len() { a } else { b };
    let too_long = format!("{} has only {}.", context.string(shorter), count(shorter.len(), "symbol"));
    match length(given, shorter.len(), too_long) {
        Err(reason) => reason,
        Ok(given) if given < right => {
            let (a, b, shared) = (context.string(a), context.string(b), context.string(&a[..right]));
            format!("{a} and {b} agree for longer than that: both begin with {shared}.")
        }
        Ok(given) => {
            let (a, b) = (context.string(&a[..given]), context.string(&b[..given]));
            format!("A length of {given} would mean that {a} equals {b}. They differ.")
        }
    }
}
