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
        let run = &problem.run;
        let recipe = Recipe::like(run);
        let generated = |number| Problem::generated(&recipe, problem.parts, Seed::newest(number)).ok();
        let mut problems = (0..TRIES).filter_map(|later| generated(first_seed.wrapping_add(later)));
        let (mut next, mut provoked) = (None, None);
        if let Some(mistake) = score.commonest_mistake()
            && let Some(provoking) = problems.find(|it| it.steps.iter().any(|step| step.provokes(mistake)))
        {
            (next, provoked) = (Some(provoking), Some(mistake));
        }
        let end = if problem.parts == Parts::Table { None } else { run.reach(Goal::End) };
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
