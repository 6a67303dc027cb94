//! Which exam is wanted, and the problems that this gives.
//!
//! A saved exam is set again from its order, so what is drawn here, and in which order, may not change.

use super::ExamProblem;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::DisplayOptions;
use crate::model::input::Options;
use crate::study::course::{Course, Library};
use crate::study::progress::SavedOrder;
use crate::study::quiz::Seed;
use crate::study::solve::Recipe;

pub const USUAL_COUNT: usize = 4;
pub const MOST_PROBLEMS: usize = 100;

#[derive(Clone)]
pub struct Order {
    pub course: Course,
    /// Empty for the course's own.
    pub algorithms: Vec<Algorithm>,
    pub count: usize,
    pub minutes: Option<u32>,
    pub seed: Seed,
}

impl Order {
    /// An algorithm gets the inputs and the switches that the course has for it.
    fn recipes(&self, display: &DisplayOptions) -> Result<Vec<Recipe>> {
        let own =
            self.course.problems.iter().map(|kind| Algorithm::find(&kind.algorithm)).collect::<Result<Vec<_>>>()?;
        let recipe = |&algorithm: &Algorithm| {
            let usual = Recipe::new(algorithm, display);
            let Some(kind) = self.course.problems.iter().find(|kind| kind.algorithm == algorithm.id()) else {
                return usual;
            };
            let options = Options { switches: kind.switches.clone(), ..Options::default() };
            Recipe { inputs: kind.inputs.unwrap_or(usual.inputs), options, ..usual }
        };
        let named = match self.seed.edition.follows_the_course() {
            true => Algorithm::all_as_taught_in(&self.algorithms, self.course.book.as_ref()),
            false => self.algorithms.clone(),
        };
        Ok(if named.is_empty() { &own } else { &named }.iter().map(recipe).collect())
    }

    /// Each kind comes once before any comes again. A longer exam starts with the shorter one.
    pub fn problems(&self, display: &DisplayOptions) -> Result<Vec<ExamProblem>> {
        let shuffled = Random::new(self.seed.number, 0).shuffled(self.recipes(display)?);
        let problem = |(stream, recipe): (u64, &Recipe)| recipe.run(&mut Random::new(self.seed.number, stream));
        (1..).zip(shuffled.iter().cycle()).take(self.count).map(|it| problem(it).map(ExamProblem::new)).collect()
    }

    /// The flags that set the same problems again.
    pub fn flags(&self) -> String {
        let algorithms = (!self.algorithms.is_empty()).then(|| format!(" -a {}", joined(&self.algorithms, ",")));
        let Self { course, count, seed, .. } = self;
        format!(
            "--course {}{} --count {count} --seed {} --edition {}",
            course.id,
            algorithms.unwrap_or_default(),
            seed.number,
            seed.edition
        )
    }

    pub fn command(&self) -> String {
        let minutes = self.minutes.map(|minutes| format!(" --minutes {minutes}"));
        format!("strtutor exam {}{}", self.flags(), minutes.unwrap_or_default())
    }

    pub fn saved(&self) -> SavedOrder {
        SavedOrder {
            course: self.course.id.clone(),
            algorithms: self.algorithms.iter().map(Algorithm::to_string).collect(),
            count: self.count,
            minutes: self.minutes,
            seed: self.seed.number,
            edition: self.seed.edition as u8,
        }
    }

    /// `None` for an order of a later release, which this one cannot set.
    pub fn restored(saved: &SavedOrder, library: &Library) -> Option<Self> {
        Some(Self {
            course: library.course(&saved.course).ok()?.clone(),
            algorithms: Algorithm::find_all(&saved.algorithms.join(",")).ok()?,
            count: Some(saved.count).filter(|count| (1..=MOST_PROBLEMS).contains(count))?,
            minutes: saved.minutes,
            seed: Seed::new(saved.seed, saved.edition.to_string().parse().ok()?),
        })
    }
}
