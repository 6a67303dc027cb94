//! Borders, on which every KMP table stands. A border of a string is a shorter string that is both
//! its prefix and its suffix.
//!
//! ```text
//! a b a b a      the longest border is "aba"
//! └───┘          as a prefix
//!     └───┘      as a suffix
//! ```
//!
//! Source: the prefix function of Cormen, Leiserson, Rivest and Stein, Introduction to Algorithms, with
//! indexes from 0, and with each pair of symbols tested once.

use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BorderStep {
    Begin,
    /// Can the border of length `border` grow by the symbol at `end`?
    Compare {
        end: usize,
        border: usize,
        equal: bool,
    },
    /// It cannot, so the next shorter border is tried.
    FallBack {
        end: usize,
        from: usize,
        to: usize,
    },
    /// The longest border of the pattern up to and including `end` is known.
    Set {
        end: usize,
        border: usize,
    },
    /// The plain construction starts to compare a copy that is shifted this far.
    Shift(usize),
    /// Knuth's entry for index `j`, whose plain border is `border`.
    Strengthen {
        j: usize,
        border: usize,
        same_symbol: bool,
    },
}

/// The prefix function in O(m): a search for the pattern in itself.
pub fn fast(pattern: &[Symbol], log: &mut BuildLog<BorderStep>) -> Vec<usize> {
    let mut prefix = vec![0; pattern.len()];
    log.wrote(pattern.len());
    log.push(BorderStep::Begin);
    // Invariant: k is the length of the longest border of the first j symbols.
    let mut k = 0;
    for j in 1..pattern.len() {
        loop {
            let equal = log.compare(pattern[j], pattern[k]);
            log.push(BorderStep::Compare { end: j, border: k, equal });
            if equal {
                k += 1;
                break;
            }
            if k == 0 {
                break;
            }
            // The next shorter border is the longest border of this one.
            log.push(BorderStep::FallBack { end: j, from: k, to: prefix[k - 1] });
            k = prefix[k - 1];
        }
        prefix[j] = k;
        log.push(BorderStep::Set { end: j, border: k });
    }
    prefix
}

/// The prefix function in O(m²): try every shift from scratch. The shortest shift that reaches an
/// index gives its longest border.
pub fn plain(pattern: &[Symbol], log: &mut BuildLog<BorderStep>) -> Vec<usize> {
    let mut prefix = vec![0; pattern.len()];
    log.wrote(pattern.len());
    log.push(BorderStep::Begin);
    for shift in 1..pattern.len() {
        log.push(BorderStep::Shift(shift));
        for (border, end) in (shift..pattern.len()).enumerate() {
            let equal = log.compare(pattern[end], pattern[border]);
            log.push(BorderStep::Compare { end, border, equal });
            if !equal {
                break;
            }
            if prefix[end] == 0 {
                prefix[end] = border + 1;
                log.push(BorderStep::Set { end, border: border + 1 });
            }
        }
    }
    prefix
}
