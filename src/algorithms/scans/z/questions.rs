//! Questions on the Z algorithm, and the mistakes that students make.

use super::explain::row;
use super::search::Z;
use crate::algorithms::kmp::questions::prefix_function;
use crate::model::mistake::Mistake;
use crate::model::question::refute::{self, or_none};
use crate::model::question::{Cell, CellContent, Moves, Questions, WrongRow};
use crate::model::scene::Context;

impl Questions for Z {
    fn cell(&self, Cell { column: j, .. }: Cell, context: &Context) -> Option<CellContent> {
        let (rest, length) = (context.string(&self.pattern[j..]), self.z[j]);
        let index = context.pattern_index(j);
        let shared = or_none(&self.pattern[..length], context);
        let reason = match length {
            0 => format!(
                "From index {index} on, the pattern is {rest}. That begins with another symbol than the pattern does. So \
                 the entry is 0."
            ),
            _ => format!(
                "From index {index} on, the pattern is {rest}. The longest prefix of the pattern that it begins with is \
                 {shared}. So the entry is {length}."
            ),
        };
        let hint = format!("Compare {rest} with {}, from the left.", context.string(&self.pattern));
        let has_mismatch = j + length < self.pattern.len();
        let slip = has_mismatch.then(|| Mistake::MismatchInLength.gives(length + 1, "only the equal symbols count"));
        Some(CellContent { reason, brief: format!("{rest} has {shared}"), hint, wrong_answers: Vec::from_iter(slip) })
    }

    fn refute_cell(&self, Cell { column: j, .. }: Cell, given: i64, context: &Context) -> Option<String> {
        Some(refute::common_prefix(&self.pattern[j..], &self.pattern, given, self.z[j], context))
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        vec![Mistake::OtherConvention.builds(
            row::Z,
            prefix_function(&self.pattern),
            "that of kmp, which lists a prefix where it ends, and not where it starts",
        )]
    }
}

impl Moves for Z {}
