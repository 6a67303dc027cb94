//! What each step of Horspool shows and says.

use super::search::Horspool;
use crate::algorithms::skipping::symbol_table::build::EntryStep;
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::input::Order;
use crate::model::scene::{Context, Explain, Scene, Table};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};

vocabulary! {
    rows { SHIFT = "shift" }
}

impl Horspool {
    /// Which of the four cases of a shift this is, from 1.
    pub fn case(&self, under_last: Symbol) -> usize {
        let matched = self.pattern.last() == Some(&under_last);
        1 + 2 * usize::from(matched) + usize::from(self.shift.get(under_last) != self.shift.other)
    }
}

impl Explain for Horspool {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![self.shift.table("Shift table", row::SHIFT, context)]
    }

    fn explain_build(&self, steps: &[EntryStep], context: &Context, scene: &mut Scene) {
        self.shift.show_build(row::SHIFT, steps.iter().copied(), context, scene);
        self.shift.explain_distance(steps[steps.len() - 1], context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        match (moment.action, moment.note) {
            (Action::Align { .. }, _) => scene.add(match self.order {
                Order::RightToLeft => "Comparing starts at the last index and goes left.",
                Order::LastFirst => "The last index is compared first, and then the rest from the left.",
            }),
            (Action::Shift(by), Some(symbol)) => {
                self.shift.show_use(row::SHIFT, moment.attempt.at + context.m() - 1, context, scene);
                let (c, case) = (context.symbol(symbol), self.case(symbol));
                let goes_by = format!("Horspool goes by the text symbol under the last index: {c}.");
                scene.say(Tag::SHIFT, context.case(&case.to_string()) + &goes_by);
                if case > 2 && moment.attempt.mismatch().is_some() {
                    scene.add("The mismatch further left does not matter.");
                }
                let other = if case > 2 { "other " } else { "" };
                scene.add(match (context.m() - 1).checked_sub(by) {
                    Some(index) => format!(
                        "The pattern's rightmost {other}{c} is at index {index}. A shift of {by} lines the two up."
                    ),
                    None => format!(
                        "The pattern has no {other}{c}. So it shifts past that symbol, by its whole length, {by}."
                    ),
                });
            }
            _ => {}
        }
    }
}
