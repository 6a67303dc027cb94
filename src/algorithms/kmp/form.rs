//! The four one-row tables side by side, for the explanation and the questions that they share.

use super::next::search::NextTable;
use super::prefix::search::Prefix;
use super::search::KmpTable;
use super::shift::search::Shift;
use super::strong::search::Strong;
use crate::model::card::{RowKey, vocabulary};
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

vocabulary! {
    rows { PREFIX = "prefix", SHIFT = "shift", NEXT = "next" }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::VariantArray)]
pub enum KmpForm {
    Prefix,
    Shift,
    Next,
    Strong,
}

pub trait HasForm: KmpTable {
    const FORM: KmpForm;
}

impl HasForm for Prefix {
    const FORM: KmpForm = KmpForm::Prefix;
}

impl HasForm for Shift {
    const FORM: KmpForm = KmpForm::Shift;
}

impl HasForm for NextTable {
    const FORM: KmpForm = KmpForm::Next;
}

impl HasForm for Strong {
    const FORM: KmpForm = KmpForm::Strong;
}

impl KmpForm {
    /// The id of the algorithm that has this table.
    pub fn id(self) -> &'static str {
        match self {
            Self::Prefix => "kmp",
            Self::Shift => "kmp-shift",
            Self::Next => "kmp-next",
            Self::Strong => "kmp-strong",
        }
    }

    pub fn key(self) -> RowKey {
        match self {
            Self::Prefix => row::PREFIX,
            Self::Shift => row::SHIFT,
            Self::Next | Self::Strong => row::NEXT,
        }
    }

    /// The table that follows from `prefix`, which may be a student's wrong one.
    pub fn entries(self, pattern: &[Symbol], prefix: &[usize]) -> Vec<isize> {
        let log = &mut BuildLog::default();
        match self {
            Self::Prefix => Prefix::new(pattern, prefix, log).entries(),
            Self::Shift => Shift::new(pattern, prefix, log).entries(),
            Self::Next => NextTable::new(pattern, prefix, log).entries(),
            Self::Strong => Strong::new(pattern, prefix, log).entries(),
        }
    }

    /// The index that heads the first column.
    pub fn first_column(self) -> isize {
        if self == Self::Shift { -1 } else { 0 }
    }

    /// The column that is read when this many symbols have matched.
    pub fn column(self, matched: usize) -> Option<usize> {
        if self == Self::Prefix { matched.checked_sub(1) } else { Some(matched) }
    }

    /// The shift that an entry stands for, when this many symbols have matched.
    pub fn shift(self, entry: isize, matched: usize) -> isize {
        if self == Self::Shift { entry } else { matched as isize - entry }
    }
}
