//! The cells of the rows that only some books have: Gusfield's N, L′ and l′.

use super::explain_build::row;
use super::good_suffix::GoodSuffix;
use super::search::BoyerMoore;
use crate::base::english::count;
use crate::model::input::GoodSuffixRule;
use crate::model::mistake::Mistake;
use crate::model::question::refute::or_none;
use crate::model::question::{Cell, CellContent};
use crate::model::scene::Context;

impl BoyerMoore {
    pub fn explain_extra_cell(&self, table: &GoodSuffix, Cell { row, column }: Cell, context: &Context) -> CellContent {
        let (pattern, m) = (&self.pattern, self.pattern.len());
        let (suffix, mut wrong_answers) = (context.string(&pattern[column..]), Vec::new());
        let (entry, fact, brief, hint) = if row == row::SUFFIX_LENGTH {
            let (length, prefix) = (table.suffix_lengths()[column], context.string(&pattern[..=column]));
            let shared = or_none(&pattern[m - length..], context);
            wrong_answers.extend(
                (length <= column).then(|| Mistake::MismatchInLength.gives(length + 1, "only the equal symbols count")),
            );
            let hint = format!("Compare {prefix} with {}, from the right.", context.string(pattern));
            (
                length,
                format!("The longest suffix of the pattern that {prefix} ends with is {shared}."),
                format!("{prefix} has {shared}"),
                hint,
            )
        } else if row == row::PREFIX_LENGTH {
            let length = table.prefix_lengths()[column];
            let prefix = or_none(&pattern[..length], context);
            let hint = format!("Which suffixes of {suffix} are prefixes of the pattern?");
            (
                length,
                format!("The longest prefix of the pattern that {suffix} ends with is {prefix}."),
                format!("{suffix} has {prefix}"),
                hint,
            )
        } else {
            let end = table.copy_ends()[column];
            let condition = if column > 0 && table.rule == GoodSuffixRule::Strong {
                format!(" that does not come after {}", context.symbol(pattern[column - 1]))
            } else {
                String::new()
            };
            let fact = match end {
                0 => format!("There is no earlier copy of {suffix}{condition}."),
                _ => format!("The last earlier copy of {suffix}{condition} ends after {}.", count(end, "symbol")),
            };
            (end, fact, suffix.clone(), format!("Where else does the pattern have {suffix}?"))
        };
        CellContent { reason: format!("{fact} So the entry is {entry}."), brief, hint, wrong_answers }
    }

    pub fn refute_extra_cell(&self, table: &GoodSuffix, cell: Cell, given: i64, context: &Context) -> String {
        let (pattern, m, Cell { row, column }) = (&self.pattern, self.pattern.len(), cell);
        let most =
            [(row::SUFFIX_LENGTH, column + 1), (row::PREFIX_LENGTH, m - column)].into_iter().find(|it| it.0 == row);
        let most = most.map_or(m - 1, |it| it.1);
        let Some(given) = usize::try_from(given).ok().filter(|&given| given <= most) else {
            return format!("This entry lies from 0 to {most}.");
        };
        // The two strings that the entry calls equal.
        let (claimed, suffix) = match row {
            row::SUFFIX_LENGTH => (&pattern[column + 1 - given..=column], &pattern[m - given..]),
            row::PREFIX_LENGTH => (&pattern[..given], &pattern[m - given..]),
            _ if given == 0 => (&pattern[..0], &pattern[..0]),
            _ => (&pattern[given.saturating_sub(m - column)..given], &pattern[column..]),
        };
        if claimed == suffix {
            return self.explain_extra_cell(table, cell, context).reason;
        }
        format!(
            "An entry of {given} would mean that {} equals {}. They differ.",
            context.string(claimed),
            context.string(suffix)
        )
    }
}
