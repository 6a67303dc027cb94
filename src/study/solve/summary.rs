//! What a student is told at the end of a problem, and the problem to try next.

use std::sync::Arc;

use super::inputs::Recipe;
use super::parts::Parts;
use super::problem::Problem;
use crate::model::mistake::Mistake;
use crate::model::trace::Goal;
use crate::runs::run::Position;
use crate::study::quiz::{Score, Section, Seed};

/// The seeds that are tried in search of a problem that provokes a mistake.
const TRIES: u64 = 40;

pub struct Summary {
    /// What the search found and what it cost, if it was asked.
    pub result: Option<String>,
    pub mistakes: Section,
    /// `None` if no input can be generated under this problem's switches.
    pub next: Option<Arc<Problem>>,
    /// The student's mistake, if `next` provokes it.
    pub provoked: Option<Mistake>,
}

impl Summary {
    /// Seeds are tried from `first_seed` on.
    pub fn new(problem: &Problem, score: &Score, first_seed: u64) -> Self {
        let (run, recipe) = (&problem.run, Recipe::like(&problem.run));
        let generated = |number| Problem::generated(&recipe, problem.parts, Seed::newest(number)).ok();
        let mut problems = (0..TRIES).filter_map(|later| generated(first_seed.wrapping_add(later)));
        let provoking = score.commonest_mistake().and_then(|mistake| {
            problems.find(|it| it.steps.iter().any(|step| step.provokes(mistake))).map(|problem| (problem, mistake))
        });
        let (next, provoked) = provoking.unzip();
        let end = (problem.parts != Parts::Table).then(|| run.reach(Goal::End)).flatten();
        Self {
            result: end.map(|end| run.scene(Position::Search(end)).why),
            mistakes: score.mistakes(),
            next: next.or_else(|| generated(first_seed)).map(Arc::new),
            provoked,
        }
    }

    /// Names the next problem, to follow a verb such as "try".
    pub fn next_in_words(&self) -> String {
        match self.provoked {
            Some(mistake) => format!("another input, on which it would show if you {}", mistake.sentence()),
            None => "another input".into(),
        }
    }
}
