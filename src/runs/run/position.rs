//! A place in a run, and the way from one step of building to the next.

use super::Run;
use crate::model::scene::Part;

/// A step of the building or of the search.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Position {
    Build(usize, Part),
    Search(u64),
}

impl Position {
    /// Where this step of building is done.
    pub fn built(step: usize) -> Self {
        Self::Build(step, Part::Last)
    }
}

impl Run {
    /// The part of this build step with this number, from 0. `None` if there is no such part.
    pub fn part(&self, step: usize, number: usize) -> Option<Position> {
        let lead_ins = (step < self.engine.build_steps()).then(|| self.engine.lead_ins(step))?;
        let part = if number < lead_ins { Part::LeadIn(number) } else { Part::Last };
        (number <= lead_ins).then_some(Position::Build(step, part))
    }

    /// The number of a part, from 0.
    pub fn part_number(&self, step: usize, part: Part) -> usize {
        match part {
            Part::LeadIn(number) => number,
            Part::Last => self.engine.lead_ins(step),
        }
    }

    /// Every position of the building from this one on.
    pub fn building_from(&self, step: usize, part: Part) -> impl Iterator<Item = Position> {
        let first = (step < self.engine.build_steps()).then_some(Position::Build(step, part));
        std::iter::successors(first, |&position| match position {
            Position::Build(step, Part::LeadIn(number)) => self.part(step, number + 1),
            Position::Build(step, Part::Last) => self.part(step + 1, 0),
            Position::Search(_) => None,
        })
    }

    /// Every position of the building. Its first step has no lead-in.
    pub fn building(&self) -> impl Iterator<Item = Position> {
        self.building_from(0, Part::Last)
    }

    pub fn before_in_building(&self, step: usize, part: Part) -> Position {
        match self.part_number(step, part) {
            0 => Position::built(step.saturating_sub(1)),
            number => Position::Build(step, Part::LeadIn(number - 1)),
        }
    }
}
