//! The FM-index in an exam: LF and the backward search, by the student's own C and earlier bounds.

use super::build::FmIndex;
use super::explain::row;
use super::questions::Bound;
use crate::model::card::Kind;
use crate::model::question::{Answers, Following, Heads, Line, LineKey, RightEntry, Solution, Work, following};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Search;

const C: LineKey = LineKey::Row(row::C);
const LF: LineKey = LineKey::Row(row::LF);
const LO: LineKey = LineKey::Named("lo");
const HI: LineKey = LineKey::Named("hi");

impl FmIndex {
    /// C\[c\] + occ(c, row), with the student's C.
    fn own_step(&self, c: Symbol, row: usize, work: &Work) -> Option<usize> {
        let column = self.symbols.iter().position(|&it| it == c);
        Some(column.map_or(Some(self.smaller(c)), |column| work.index(C, column))? + self.occ(c, row))
    }

    fn own_bounds(&self, key: LineKey, bound: Bound, work: &Work) -> Option<Following> {
        let old =
            |number: usize| number.checked_sub(1).map_or(Some(bound.of(self.start(0).range)), |it| work.index(key, it));
        following(
            self.narrowings().enumerate().map(|(number, step)| self.own_step(self.pattern[step.j], old(number)?, work)),
        )
    }
}

impl Answers for FmIndex {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let line = |key, bound: Bound| {
            let entry = |step| RightEntry::asked(self.which_bound(bound, step, context), 0, 0);
            let prompt = format!(
                "The backward search starts with lo = 0 and hi = {}, and the range ends just before row hi. Give {bound} \
                 after each symbol that it reads.",
                self.rows()
            );
            Line::boxes(key, Kind::NextRange, prompt, Heads::Counted("step"), self.narrowings().filter_map(entry))
        };
        vec![line(LO, Bound::Lo), line(HI, Bound::Hi), solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, _: &Context) -> Option<Following> {
        match key {
            LF => following((0..self.rows()).map(|row| self.own_step(self.bwt[row], row, work))),
            LO => self.own_bounds(LO, Bound::Lo, work),
            HI => self.own_bounds(HI, Bound::Hi, work),
            _ => None,
        }
    }
}
