//! Two-Way's two parts, and what each step of its search shows and says.

use super::build::{FactorStep, Jump};
use super::explain_build;
use super::search::{RightPart, TwoWay};
use crate::algorithms::scans::z::z_box::z_values;
use crate::base::english::count;
use crate::model::card::{Quantity, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Fact, Role, Scene, Table, Tone};
use crate::model::trace::{Action, Attempt, BuildLog, Moment};

vocabulary! {
    tags { JUMP = "jump", LEFT = "left", RIGHT = "right" }
}

impl TwoWay {
    /// At a critical position it equals the local period. The search never needs it, so it is found only to be shown.
    fn period(&self) -> usize {
        let (z, m) = (z_values::<()>(&self.pattern, &mut BuildLog::default(), |_, _| {}), self.pattern.len());
        (1..m).find(|&shift| shift + z[shift] == m).unwrap_or(m)
    }

    /// What the building has found out, for a question that does not show it.
    pub fn givens(&self, context: &Context) -> String {
        let (l, p) = (self.cut(), self.factors.right_part.period);
        let whole = match self.factors.is_periodic {
            true => "and so has the whole pattern",
            false => "but the whole pattern has a longer one",
        };
        let right = context.string(&self.pattern[l..]);
        format!("The critical position is {l}. The right part {right} has the period {p}, {whole}.")
    }

    fn explain_alignment(&self, attempt: &Attempt, scene: &mut Scene) {
        let first = self.cut().max(attempt.known);
        scene.set(Quantity::TESTED, first);
        scene.add(match first == self.cut() {
            true => format!("The right part comes first, from left to right. It starts at index {first}."),
            false => format!("The right part comes first. Comparing starts after what is known, at index {first}."),
        });
    }

    fn explain_mismatch_shift(&self, j: usize, by: usize, scene: &mut Scene) {
        let l = self.cut();
        scene.strip.lane(Role::Next).working = Some(format!("shift {j} - {l} + 1 = {by}"));
        scene.add(format!(
            "The right part fails at index {j}. The pattern shifts until its right part starts just after that \
             mismatch: {j} - {l} + 1 = {by}."
        ));
        if by > 1 {
            scene.add(
                "A shorter shift could fit what has matched only if it were a local period at the cut. At a critical \
                 position that is a period of the whole pattern, so the same mismatch would come again.",
            );
        }
    }

    fn explain_jump(&self, attempt: &Attempt, scene: &mut Scene) {
        let (Jump { shift, keep }, l, m) = (self.factors.jump, self.cut(), self.pattern.len());
        scene.unset(Quantity::TESTED);
        scene.say(
            tag::JUMP,
            match attempt.mismatch() {
                Some(_) => "The left part fails, but the right part has matched.",
                None => "The right part has matched.",
            },
        );
        scene.add("So the next match is at least one period of the pattern further on.");
        if !self.factors.is_periodic {
            scene.strip.lane(Role::Next).working = Some(format!("shift max({l}, {}) + 1 = {shift}", m - l));
            return scene.add(format!(
                "That period is longer than either part. So a shift of max({l}, {}) + 1 = {shift} is safe.",
                m - l
            ));
        }
        scene.add(format!("The pattern shifts by that period, {shift}."));
        if keep > 0 {
            scene.strip.tone(&[Role::Next], attempt.at + shift..attempt.at + m, Tone::Known);
            scene.add(format!("The memory keeps the {} that will then be known to match.", count(keep, "symbol")));
        }
    }
}

impl Explain for TwoWay {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, explain_build::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let parts = (0..context.m()).map(|j| if j < self.cut() { "L" } else { "R" });
        let rows = vec![context.pattern_row(&self.pattern), context.row(explain_build::row::PART, parts)];
        vec![Table::new("Left and right part", "j", 0..context.m(), rows)]
    }

    fn facts(&self, _: &Context) -> Vec<Fact> {
        let Jump { shift, keep } = self.factors.jump;
        let facts = [("critical_position", self.cut()), ("period", self.period()), ("jump", shift), ("keep", keep)];
        facts.map(|(key, value)| Fact { key, value: value.into() }).into()
    }

    fn explain_build(&self, steps: &[FactorStep], context: &Context, scene: &mut Scene) {
        self.explain_step(steps[steps.len() - 1], context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (attempt, l, m) = (&moment.attempt, self.cut(), context.m());
        let at = scene.strip.window.start;
        scene.strip.bracket("right", at + l..at + m, Tone::Dim);
        self.set_results(scene);
        match (moment.action, moment.note) {
            (Action::Start | Action::Match(_) | Action::End, _) => scene.unset(Quantity::TESTED),
            (Action::Align { .. }, _) => self.explain_alignment(attempt, scene),
            (Action::Compare(made), _) => {
                scene.tag = if made.pattern >= l { tag::RIGHT } else { tag::LEFT };
                scene.light(explain_build::row::PART, made.pattern);
                if made.equal && made.pattern == m - 1 && l > attempt.known {
                    scene.add("The right part matches. The left part is next, from right to left.");
                }
            }
            (Action::Shift(by), Some(RightPart::MismatchedAt(j))) => {
                self.explain_mismatch_shift(j, by, scene);
            }
            (Action::Shift(_), _) => self.explain_jump(attempt, scene),
            _ => {}
        }
    }
}
