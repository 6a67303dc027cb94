//! KMP's search by the student's own table, and each entry of that table by those before it.

use super::borders::BorderStep;
use super::form::{HasForm, KmpForm};
use super::search::{Kmp, KmpNote};
use crate::model::card::RowKey;
use crate::model::question::{Following, LineKey, OwnAttempt, ScanRule, Sweep, Work};
use crate::model::scene::Context;
use crate::model::trace::Search;

impl<T: HasForm> Kmp<T> {
    /// The shift that the student's table gives when this many symbols have matched.
    fn shift_after(&self, matched: usize, work: &Work) -> Option<i64> {
        let entry = T::FORM.column(matched).and_then(|column| work.entry(LineKey::Row(T::FORM.key()), column));
        match entry {
            _ if matched == 0 && matches!(T::FORM, KmpForm::Prefix | KmpForm::Next) => Some(1),
            Some(entry) => Some(T::FORM.shift(entry.try_into().ok()?, matched) as i64),
            // `Next` has no entry for a whole match.
            None => Some((matched - self.prefix[matched - 1]) as i64),
        }
    }

    /// The strong table hides the borders that it is made from. So only an entry that it copies is the student's.
    fn strong_entry(&self, j: usize, work: &Work) -> Option<i64> {
        let border = self.prefix[j - 1];
        let is_copied = self.pattern.get(j) == Some(&self.pattern[border]);
        if is_copied { work.entry(LineKey::Row(T::FORM.key()), border) } else { Some(border as i64) }
    }

    /// The border of the first `length` symbols, as the usual loop finds it from the student's shorter ones.
    fn grown_border(&self, length: usize, work: &Work) -> Option<usize> {
        let own =
            |length: usize| length.checked_sub(self.shift_after(length, work)?.try_into().ok().filter(|&by| by > 0)?);
        let (mut border, symbol) = (own(length - 1)?, self.pattern[length - 1]);
        while border > 0 && self.pattern[border] != symbol {
            border = own(border)?;
        }
        Some(border + usize::from(self.pattern[border] == symbol))
    }
}

impl<T: HasForm> ScanRule for Kmp<T>
where
    Self: Search<Note = KmpNote, BuildStep = BorderStep>,
{
    fn sweep(&self) -> Sweep {
        Sweep::LeftToRight
    }

    fn own_shift(&self, attempt: &OwnAttempt, work: &Work, _: &Context) -> Option<i64> {
        self.shift_after(attempt.matched, work)
    }

    fn kept(&self, attempt: &OwnAttempt, by: usize) -> Option<usize> {
        Some(attempt.matched.saturating_sub(by))
    }

    fn own_row(&self, _: RowKey, work: &Work) -> Option<Following> {
        let entry = |(column, right): (usize, isize)| {
            let length = if T::FORM == KmpForm::Prefix { column + 1 } else { column };
            if T::FORM == KmpForm::Strong && length > 0 {
                return self.strong_entry(length, work);
            }
            if length < 2 {
                return Some(right as i64);
            }
            let border = self.grown_border(length, work)?;
            match T::FORM {
                KmpForm::Shift => Some((length - border) as i64),
                KmpForm::Prefix | KmpForm::Next | KmpForm::Strong => Some(border as i64),
            }
        };
        Some(self.table.entries().into_iter().enumerate().map(entry).collect())
    }
}
