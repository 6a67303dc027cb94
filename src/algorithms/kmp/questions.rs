//! Questions on the four one-row tables, and the mistakes that any method with borders invites.

use std::iter::successors;

use strum::VariantArray;

use super::borders::{self, BorderStep};
use super::form::{HasForm, KmpForm};
use super::search::{Kmp, KmpNote};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, CellContent, Moves, QuestionContent, Questions, WrongAnswer, WrongRow};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::{Action, BuildLog, Moment, Search};

pub fn prefix_function(pattern: &[Symbol]) -> Vec<usize> {
    borders::fast(pattern, &mut BuildLog::default())
}

/// The prefix function as built with a wrong way to fall back.
fn misbuilt(pattern: &[Symbol], fall_back: fn(usize) -> usize) -> Vec<usize> {
    let borders = pattern[1..].iter().scan(0, |border, &symbol| {
        while *border > 0 && pattern[*border] != symbol {
            *border = fall_back(*border);
        }
        *border += usize::from(pattern[*border] == symbol);
        Some(*border)
    });
    [0].into_iter().chain(borders).collect()
}

/// The same, by one who tries no more than one shorter border.
fn fallen_back_once(pattern: &[Symbol]) -> Vec<usize> {
    let mut prefix = vec![0];
    for (j, &symbol) in pattern.iter().enumerate().skip(1) {
        let border = prefix[j - 1];
        let border = if border > 0 && pattern[border] != symbol { prefix[border - 1] } else { border };
        prefix.push(border + usize::from(pattern[border] == symbol));
    }
    prefix
}

/// The same, by one for whom a border takes up at most half of its string.
fn without_overlaps(prefix: &[usize]) -> Vec<usize> {
    let borders = |j: usize| successors(Some(prefix[j]), |&border| Some(prefix[border.checked_sub(1)?]));
    (0..prefix.len()).map(|j| borders(j).find(|border| 2 * border <= j + 1).unwrap_or(0)).collect()
}

/// The same, by one who writes 0 at a mismatch without even trying the first symbol.
fn zeroed(pattern: &[Symbol]) -> Vec<usize> {
    let borders = pattern[1..].iter().scan(0, |border, &symbol| {
        *border = if pattern[*border] == symbol { *border + 1 } else { 0 };
        Some(*border)
    });
    [0].into_iter().chain(borders).collect()
}

/// The mistakes of keeping too little, when the first `kept` of `seen` symbols could stay matched.
pub fn lost_borders(
    seen: usize,
    kept: usize,
    is_match: bool,
    pattern: &[Symbol],
    context: &Context,
) -> Vec<WrongAnswer> {
    if kept == 0 {
        return Vec::new();
    }
    let border = context.string(&pattern[..kept]);
    let mut wrong_answers = vec![match is_match {
        true => Mistake::NoFallbackAfterMatch.gives(seen, format!("matches can overlap, and {border} is kept")),
        false => Mistake::BorderIgnored.gives(seen, format!("its suffix {border} is a prefix of the pattern too")),
    }];
    let shorter = prefix_function(&pattern[..kept])[kept - 1];
    wrong_answers.extend((shorter > 0).then(|| {
        Mistake::ShorterBorder
            .gives(seen - shorter, format!("{} instead of {border}", context.string(&pattern[..shorter])))
    }));
    wrong_answers
}

impl<T: HasForm> Questions for Kmp<T>
where
    Self: Search<Note = KmpNote, BuildStep = BorderStep>,
{
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextShift, Action::Shift(by), Some(KmpNote::Shift { matched })) = (kind, moment.action, moment.note)
        else {
            return None;
        };
        if matched == 0 {
            return Some(
                QuestionContent::shift(by, "Nothing has matched, so there is no border to keep.", Vec::new())
                    .with_cue(0)
                    .routine(),
            );
        }
        let (table, name) = (self.table.entries(), context.label(T::FORM.key()));
        let column = T::FORM.column(matched)?;
        let shown_cell = |column: usize| {
            if column >= table.len() {
                return None;
            }
            Some(context.cell(T::FORM.key(), &table, column)).filter(|cell| cell.is_shown)
        };
        let named = |head| format!("{name}[{}]", head + T::FORM.first_column());
        let border = self.prefix[matched - 1];
        let mut wrong_answers =
            lost_borders(matched, matched.saturating_sub(by), matched == context.m(), &self.pattern, context);

        let mut table_hint = String::new();
        if let Some(own) = shown_cell(column) {
            table_hint = format!("Look at {}.", named(own.head));
            let beside = if matches!(T::FORM, KmpForm::Prefix | KmpForm::Shift) { column + 1 } else { column - 1 };
            if let Some(neighbour) = shown_cell(beside) {
                let how = format!("{} instead of {}", named(neighbour.head), named(own.head));
                wrong_answers.push(Mistake::NeighbouringEntry.gives(T::FORM.shift(table[beside], matched), how));
            }
            wrong_answers.push(if T::FORM == KmpForm::Shift {
                Mistake::OtherConvention.gives(border, "that is the border's length, which kmp's table holds")
            } else if context.added(T::FORM.key()) == 0 {
                Mistake::EntryForShift.gives(own.entry, format!("{} is how much still matches", own.name))
            } else {
                Mistake::EntryForShift.gives(own.entry, format!("{} is where comparing goes on", own.name))
            });
        }
        let other = if T::FORM == KmpForm::Strong { KmpForm::Prefix } else { KmpForm::Strong };
        let its_shift = other.shift(other.entries(&self.pattern, &self.prefix)[other.column(matched)?], matched);
        wrong_answers.push(Mistake::OtherConvention.gives(its_shift, format!("that is the shift of {}", other.id())));

        let hint = format!(
            "{} has matched. Which of its prefixes are also its suffixes?",
            context.string(&self.pattern[..matched])
        );

        Some(QuestionContent::shift(by, hint, wrong_answers).with_table_hint(table_hint).with_cue(matched))
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        Some(self.explain_cell(cell.column, context))
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        Some(self.refute_entry(cell.column, given, context))
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        let (key, pattern) = (T::FORM.key(), &self.pattern);
        let built = |fall_back| T::FORM.entries(pattern, &misbuilt(pattern, fall_back));
        let mut rows = vec![
            Mistake::ResetToZero.builds(key, built(|_| 0), "when a border cannot grow, the next shorter one still may"),
            Mistake::ResetToZero.builds(
                key,
                T::FORM.entries(pattern, &zeroed(pattern)),
                "when a border cannot grow, a shorter one still may",
            ),
            Mistake::StepDownByOne.builds(
                key,
                built(|border| border - 1),
                "one symbol less need not be a border at all",
            ),
            Mistake::IfForWhile.builds(
                key,
                T::FORM.entries(pattern, &fallen_back_once(pattern)),
                "the next shorter border may fail too",
            ),
            Mistake::BorderMayNotOverlap.builds(
                key,
                T::FORM.entries(pattern, &without_overlaps(&self.prefix)),
                "as in 'aaa', which has the border 'aa', they may",
            ),
        ];
        rows.extend(KmpForm::VARIANTS.iter().filter(|&&form| form != T::FORM).map(|&form| WrongRow {
            offset: T::FORM.first_column() - form.first_column(),
            ..Mistake::OtherConvention.builds(
                key,
                form.entries(pattern, &self.prefix),
                format!("that of {}", form.id()),
            )
        }));
        rows
    }
}

impl<T: HasForm> Moves for Kmp<T> where Self: Search<Note = KmpNote, BuildStep = BorderStep> {}
