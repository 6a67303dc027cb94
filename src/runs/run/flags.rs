//! Options as they are written on the command line.

use crate::model::card::{Book, DisplayOptions};
use crate::model::input::Options;

/// Those that differ from the usual.
pub fn flags(options: &Options, display: &DisplayOptions) -> Vec<String> {
    let plain = [(options.all, "--all"), (options.ignore_case, "--ignore-case"), (display.one_based, "--one-based")];
    let mut flags: Vec<String> = plain.into_iter().filter(|flag| flag.0).map(|flag| flag.1.into()).collect();
    flags.extend((options.from > 0).then(|| format!("--from {}", options.from)));
    flags.extend(options.switches.flags());
    flags.extend(display.book.iter().map(Book::flag));
    flags
}
