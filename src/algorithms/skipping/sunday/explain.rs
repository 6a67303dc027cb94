//! What each step of Sunday's quick search shows and says.

use super::search::Sunday;
use crate::algorithms::skipping::symbol_table::build::EntryStep;
use crate::algorithms::skipping::symbol_table::explain::overwriting;
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Role, Scene, Table, Tone};
use crate::model::trace::{Action, Moment};

vocabulary! {
    rows { SHIFT = "shift" }
}

impl Explain for Sunday {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        vec![self.shift.table("Shift table", row::SHIFT, context)]
    }

    fn explain_build(&self, steps: &[EntryStep], context: &Context, scene: &mut Scene) {
        self.shift.show_build(row::SHIFT, steps.iter().copied(), context, scene);
        match steps[steps.len() - 1] {
            EntryStep::Fill => scene.say(
                Tag::FILL,
                format!(
                    "Every entry starts as {}, one more than the pattern's length. If the text symbol just after the \
                     pattern is not in it, the pattern can shift past that symbol.",
                    self.shift.other,
                ),
            ),
            EntryStep::Set { index, old, new } => scene.say(
                Tag::SET,
                format!(
                    "{} is at index {index}. A shift of {new} brings it under the text symbol that is just after the \
                     pattern.{}",
                    context.symbol(self.pattern[index]),
                    overwriting(old, self.shift.other, "the larger shift could skip a match"),
                ),
            ),
        }
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        match (moment.action, moment.note) {
            (Action::Align { .. }, _) => scene.add("Comparing goes from left to right."),
            (Action::Shift(by), Some(symbol)) => {
                let (past, c) = (moment.attempt.at + context.m(), context.symbol(symbol));
                self.shift.show_use(row::SHIFT, past, context, scene);
                scene.strip.put(Role::Marks, past, "◆", Tone::Heading);
                scene.add(format!(
                    "Sunday goes by the text symbol just after the pattern: {c} (◆). After any shift of up to {}, the \
                     pattern covers it.",
                    context.m()
                ));
                scene.add(if by > context.m() {
                    format!("But the pattern has no {c}. So it shifts past that symbol, by {by}.")
                } else {
                    format!(
                        "The pattern's rightmost {c} is at index {}. A shift of {by} lines the two up.",
                        context.m() - by
                    )
                });
            }
            _ => {}
        }
    }
}
