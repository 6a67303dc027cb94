//! The vector search in an exam: the two masks for all lanes, and the candidates and matches by the student's own masks.

use std::ops::Range;

use super::explain::MASK_NAMES;
use super::search::Vector;
use crate::base::english::list;
use crate::model::card::Kind;
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, RightEntry, Solution, Work, following,
};
use crate::model::scene::Context;

const MASKS: [LineKey; 2] = [LineKey::Named("A"), LineKey::Named("B")];
const CANDIDATES: LineKey = LineKey::Named("candidates");

impl Vector {
    /// The lanes of all blocks that the search tests.
    fn tried(&self, solution: &Solution<Self>, context: &Context) -> Range<usize> {
        let from = context.input.options.from;
        from..solution.attempts().last().map_or(from, |last| last.at + self.lanes(last.at, context.n()))
    }

    fn passes(&self, at: usize, which: usize, context: &Context) -> bool {
        self.masks(at, context)[which].has(0)
    }
}

impl Answers for Vector {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let tried = self.tried(solution, context);
        let mask = |which: usize| {
            let prompt = format!(
                "Give mask {} for the lane at each position: 1 if the pattern's {} would meet the same symbol, and else 0.",
                MASK_NAMES[which],
                self.tested(which, context)
            );
            let bit = |at| RightEntry::said(self.passes(at, which, context).into(), self.on_lane(at, which, context));
            Line::boxes(
                MASKS[which],
                Kind::NextMask,
                prompt,
                Heads::of_text(tried.clone(), context),
                tried.clone().map(bit),
            )
        };
        let candidates = Vec::from_iter(tried.clone().filter(|&at| self.passes(at, 2, context)));
        let reason = match candidates.len() {
            0 => "No lane has a 1 in both masks.".into(),
            _ => format!("Both masks have a 1 at {}.", list(&candidates, "and")),
        };
        let candidates = Line::set(
            CANDIDATES,
            Kind::Candidates,
            "At which of these positions is there a candidate?",
            &candidates,
            reason,
        );
        vec![mask(0), mask(1), candidates, solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, solution: &Solution<Self>, context: &Context) -> Option<Following> {
        let tried = self.tried(solution, context);
        match key {
            CANDIDATES => {
                let has_both = |at: &usize| MASKS.iter().all(|&mask| work.entry(mask, at - tried.start) == Some(1));
                following(tried.clone().filter(has_both).map(Some))
            }
            MATCHES => {
                let found =
                    tried.filter(|&at| work.line(CANDIDATES).contains(&(at as i64)) && self.is_match(at, context));
                following(found.take(if context.input.options.all { usize::MAX } else { 1 }).map(Some))
            }
            _ => None,
        }
    }
}
