//! What tries and suffix trees ask alike in an exam: the size of the tree, and a search in it.

use super::moves::{IndexMoves, Walk};
use super::search::{Lookup, PathSoFar};
use crate::model::card::{Kind, Subject};
use crate::model::question::{Answers, Following, Line, LineKey, MATCHES, Questions, Solution, Work, following};
use crate::model::scene::Context;
use crate::model::trace::Search;

const NODES: LineKey = LineKey::Named("nodes");
const FOLLOWED: LineKey = LineKey::Named("followed");

/// How a student, who draws the tree on paper, tells how it has grown.
pub trait IndexAnswers: IndexMoves {
    fn building_lines(&self, building: &[Self::Step], context: &Context) -> Vec<Line>;

    /// The number of nodes that the student's answers on the building add up to.
    fn own_size(&self, work: &Work) -> Option<usize>;

    /// As [`Answers::follows`], for a line on the building.
    fn own_building(&self, _key: LineKey, _work: &Work) -> Option<Following> {
        None
    }
}

/// The sum of a line's entries. `None` if one of them is negative.
pub fn sum(key: LineKey, work: &Work) -> Option<usize> {
    (0..work.line(key).len()).map(|column| work.index(key, column)).sum()
}

impl<I: IndexAnswers> Answers for Lookup<I>
where
    Self: Questions + Search<State = PathSoFar, BuildStep = I::Step>,
{
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let size = self.question(Kind::Tree, &solution.moments[0], context);
        let lead = format!("The pattern is {}.", context.string(&self.pattern));
        let followed = Walk::down(self.index.tree(), &self.pattern).how_far(&lead, context);
        let mut matches = solution.matches(context);
        if context.card.subject == Subject::Words {
            matches.prompt = "Which words of the text equal the pattern? Give their numbers, counted from 0.".into();
        }
        let mut lines = self.index.building_lines(solution.building, context);
        lines.extend(size.and_then(|size| Line::asked(NODES, Kind::Tree, size)));
        lines.extend(Line::asked(FOLLOWED, Kind::Lookup, followed));
        lines.push(matches);
        lines
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        match key {
            NODES => following([self.index.own_size(work)]),
            // A pattern that leaves the tree has no match.
            MATCHES if work.index(FOLLOWED, 0)? < context.m() => Some(Vec::new()),
            _ => self.index.own_building(key, work),
        }
    }
}
