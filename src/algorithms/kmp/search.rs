//! What the four KMP searches with a one-row table share.

use super::borders::{self, BorderStep};
use super::limits;
use crate::base::error::Result;
use crate::model::input::{Construction, Input, Stop};
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

/// A KMP search. `T` is one book's table, and its loop is in that table's folder.
pub struct Kmp<T> {
    pub pattern: Vec<Symbol>,
    /// The prefix function, from which each table follows.
    pub prefix: Vec<usize>,
    pub table: T,
    pub construction: Construction,
    pub stop: Stop,
}

pub trait KmpTable: Send + Sync + 'static {
    fn new(pattern: &[Symbol], prefix: &[usize], log: &mut BuildLog<BorderStep>) -> Self;

    /// The entries from left to right, as its book writes them.
    fn entries(&self) -> Vec<isize>;
}

/// The next comparison is of `text[i]` with `pattern[j]`, so the pattern stands at i − j.
#[derive(Clone, Copy)]
pub struct Pointers {
    pub i: usize,
    pub j: usize,
}

#[derive(Clone, Copy)]
pub enum KmpNote {
    /// The second test of `pattern[0]`, which only the `Next` loop makes.
    ExtraTest,
    Shift {
        matched: usize,
    },
}

impl<T: KmpTable> Kmp<T> {
    pub fn new(input: &Input, log: &mut BuildLog<BorderStep>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        let construction = input.switches().build.unwrap_or_default();
        let prefix = match construction {
            Construction::Fast => borders::fast(&pattern, log),
            Construction::Plain => {
                limits::check_plain_construction(&pattern)?;
                borders::plain(&pattern, log)
            }
        };
        let table = T::new(&pattern, &prefix, log);
        Ok(Self { pattern, prefix, table, construction, stop: input.switches().stop.unwrap_or_default() })
    }
}
