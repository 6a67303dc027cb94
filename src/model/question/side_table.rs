//! Tables that courses ask for, and that the explorer does not show as rows.

use crate::model::card::Holds;
use crate::model::text::Symbol;

/// A table with an entry for each symbol and index is made for no longer pattern.
pub const LONGEST_FOR_A_GRID: usize = 300;

pub struct SideTable<'a> {
    /// Its row in `assets/conventions.toml`, after the algorithm's id.
    pub kind: &'static str,
    /// Its name in JSON.
    pub name: String,
    /// Names it in a sentence.
    pub called: String,
    pub holds: Holds,
    /// What its columns are.
    pub corner: &'static str,
    /// One, or else one for each symbol of the pattern and a last one for all others.
    pub lanes: Vec<(Option<Symbol>, Vec<i64>)>,
    /// Why a lane has its entry in a column.
    pub reason: Box<dyn Fn(Option<Symbol>, usize) -> String + 'a>,
}

impl<'a> SideTable<'a> {
    pub fn row(
        kind: &'static str,
        called: impl Into<String>,
        corner: &'static str,
        entries: impl IntoIterator<Item = usize>,
        reason: impl Fn(usize) -> String + 'a,
    ) -> Self {
        let lanes = vec![(None, entries.into_iter().map(|entry| entry as i64).collect())];
        let reason = Box::new(move |_, column| reason(column));
        Self { kind, name: kind.into(), called: called.into(), holds: Holds::Numbers, corner, lanes, reason }
    }
}
