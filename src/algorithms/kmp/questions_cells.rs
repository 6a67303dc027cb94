//! One cell of the four one-row tables: why it has its entry, and why no other is right.

use super::form::{HasForm, KmpForm};
use super::search::Kmp;
use crate::model::mistake::Mistake;
use crate::model::question::refute::{self, or_none};
use crate::model::question::{CellContent, WrongAnswer};
use crate::model::scene::Context;
use crate::model::text::Symbol;

impl<T: HasForm> Kmp<T> {
    /// The prefix that a column is about, and the length of its longest border.
    fn prefix_of(&self, column: usize) -> (&[Symbol], usize) {
        let length = column + usize::from(T::FORM == KmpForm::Prefix);
        (&self.pattern[..length], length.checked_sub(1).map_or(0, |last| self.prefix[last]))
    }

    pub fn explain_cell(&self, column: usize, context: &Context) -> CellContent {
        let ((string, border), entry) = (self.prefix_of(column), self.table.entries()[column]);
        let written = entry as i64 + context.added(T::FORM.key());
        if string.is_empty() {
            let reason = format!("Nothing has matched in this column. Its entry is {written} by definition.");
            let hint = "Nothing has matched in this column. The question says what its entry is.".into();
            return CellContent { reason, brief: "no symbol".into(), hint, wrong_answers: Vec::new() };
        }
        let whole = context.string(string);
        let kept = if T::FORM == KmpForm::Strong { entry } else { border as isize };
        let mut reason = match border {
            0 => format!("{whole} has no border."),
            _ => format!("The longest border of {whole} is {}.", context.string(&string[..border])),
        };
        if kept < border as isize {
            let (c, column) = (context.symbol(self.pattern[column]), context.pattern_index(column));
            reason += &match kept {
                -1 => format!(" Every border, the empty one too, is followed by {c}, the symbol at index {column}."),
                0 => format!(" Only the empty border is not followed by {c}, the symbol at index {column}."),
                _ => {
                    format!(" The longest that is not followed by {c} is {}.", context.string(&string[..kept as usize]))
                }
            };
        }
        reason += &match T::FORM {
            KmpForm::Shift => format!(" So the entry is {} - {border} = {entry}.", string.len()),
            _ if written == entry as i64 => format!(" So the entry is {entry}."),
            _ if entry < 0 => format!(" So the entry is {written}."),
            _ => format!(" So the entry is {entry} + 1 = {written}."),
        };
        let brief = match kept {
            0 if T::FORM == KmpForm::Strong => format!("{whole} has the empty one"),
            _ => format!("{whole} has {}", or_none(&string[..kept.max(0) as usize], context)),
        };
        let hint = format!("This column is about {whole}. Which of its prefixes are also its suffixes?");
        CellContent { reason, brief, hint, wrong_answers: self.slips(string, border, context) }
    }

    fn slips(&self, string: &[Symbol], border: usize, context: &Context) -> Vec<WrongAnswer> {
        let length = string.len();
        let entry_for = |border: usize| if T::FORM == KmpForm::Shift { length - border } else { border };
        let mut slips =
            vec![Mistake::WholeStringAsBorder.gives(entry_for(length), "a border is shorter than its string")];
        if T::FORM == KmpForm::Strong {
            return slips;
        }
        if let Some(before) = length.checked_sub(2).map(|index| self.prefix[index]) {
            let (needed, last) = (context.symbol(string[before]), context.symbol(string[length - 1]));
            slips.push(
                Mistake::BorderAlwaysGrows
                    .gives(entry_for(before + 1), format!("it would need {needed} next, and not {last}")),
            );
        }
        if context.added(T::FORM.key()) > 0 {
            slips.push(Mistake::LengthForIndex.gives(border as isize - 1, "the entry is the index after the border"));
        } else if T::FORM != KmpForm::Shift {
            slips.extend((border > 0).then(|| Mistake::IndexForLength.gives(border - 1, "the entry is a length")));
        }
        if T::FORM == KmpForm::Next {
            slips.push(Mistake::CountedFromOne.gives(border + 1, "some books do, but here indexes start at 0"));
        }
        slips
    }

    pub fn refute_entry(&self, column: usize, given: i64, context: &Context) -> String {
        let added = context.added(T::FORM.key());
        let (written, least) = (given.saturating_add(added), added - i64::from(T::FORM == KmpForm::Strong));
        match self.prefix_of(column).0 {
            [] => {
                let entry = self.table.entries()[column] as i64 + added;
                format!("Nothing has matched in this column, so its entry is {entry} for every pattern.")
            }
            _ if added == 0 => self.refute_length(column, given, context),
            _ if written < least => format!("In this column, the entry is at least {least}."),
            _ if given < 0 => self.refute_length(column, given, context),
            _ => format!(
                "An entry of {written} stands for a border of length {given}. {}",
                self.refute_length(column, given, context)
            ),
        }
    }

    fn refute_length(&self, column: usize, given: i64, context: &Context) -> String {
        let ((string, border), entry) = (self.prefix_of(column), self.table.entries()[column]);
        let length = string.len() as i64;
        match T::FORM {
            KmpForm::Shift if given < 1 => format!("A shift of {given} does not move the pattern forward."),
            KmpForm::Shift if given > length => {
                format!(
                    "A shift of {given} goes past the first position after {}. A match could start there.",
                    context.string(string)
                )
            }
            KmpForm::Shift => {
                let refutation = refute::border(string, length - given, border, context);
                format!("A shift of {given} keeps {length} - {given} = {} matched. {refutation}", length - given)
            }
            KmpForm::Strong => self.refute_strong(string, given, entry, context),
            KmpForm::Prefix | KmpForm::Next => refute::border(string, given, border, context),
        }
    }

    fn refute_strong(&self, string: &[Symbol], given: i64, entry: isize, context: &Context) -> String {
        let named = |length: usize| match length {
            0 => "the empty border".into(),
            _ => format!("the border {}", context.string(&string[..length])),
        };
        let (j, whole) = (string.len(), context.string(string));
        let claimed = usize::try_from(given).ok().filter(|&length| length < j && string.ends_with(&string[..length]));
        match claimed {
            _ if given < -1 => "No entry is less than -1.".into(),
            None if given >= 0 => refute::border(string, given, 0, context),
            Some(length) if self.pattern.get(j) == Some(&self.pattern[length]) => {
                let c = context.symbol(self.pattern[j]);
                format!(
                    "In {whole}, {} is followed by {c}. That is the symbol at index {}, so it would mismatch again.",
                    named(length),
                    context.pattern_index(j)
                )
            }
            _ if j == self.pattern.len() => {
                format!("After a match, the longest border is kept. In {whole} that is {}.", named(entry as usize))
            }
            _ => {
                let (next, c) = (context.symbol(self.pattern[entry as usize]), context.symbol(self.pattern[j]));
                format!(
                    "That keeps too little. In {whole}, {} is followed by {next}, and not by {c}. So it may still \
                     match.",
                    named(entry as usize)
                )
            }
        }
    }
}
