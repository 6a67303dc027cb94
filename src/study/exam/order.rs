//! Which exam is wanted, and the problems that this gives.
//!
//! A saved exam is set again from its order, so what is drawn here, and in which order, may not change.

use super::{ExamProblem, SetProblem};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::Result;
use crate::base::host::Host;
use crate::base::random::Random;
use crate::model::card::{Book, DisplayOptions};
use crate::study::course::{Course, Library};
use crate::study::progress::SavedOrder;
use crate::study::quiz::{Scope, Seed, SeedFlags};
use crate::study::solve::Recipe;
use crate::study::task::{Exercise, Task, TaskSize};

pub const USUAL_COUNT: usize = 4;
pub const MOST_PROBLEMS: usize = 100;

#[derive(Clone)]
pub struct Order {
    pub course: Course,
    /// If it names no algorithm and no task, they are the course's own.
    pub scope: Scope,
    pub count: usize,
    pub minutes: Option<u32>,
    pub seed: Seed,
    /// In place of the course's own.
    pub book: Option<Book>,
}

/// What one problem is drawn from.
enum ProblemSource {
    Trace(Recipe),
    Task(Task),
}

impl Order {
    /// With the usual count, and no clock.
    pub fn new(course: &Course, scope: Scope, seed: SeedFlags, host: &dyn Host) -> Result<Self> {
        let of_course = Scope { tasks: course.tasks(), ..Scope::of_algorithms(&course.examined()) };
        let seed = seed.for_problems(if scope.flags().is_empty() { &of_course } else { &scope }, host)?;
        Ok(Self { course: course.clone(), scope, count: USUAL_COUNT, minutes: None, seed, book: None })
    }

    pub fn display(&self) -> DisplayOptions {
        DisplayOptions::in_book(self.book.as_ref().or(self.course.book()))
    }

    fn sources(&self, display: &DisplayOptions) -> Result<Vec<ProblemSource>> {
        let Scope { algorithms, tasks, .. } = &self.scope;
        let (algorithms, tasks) = match self.seed.edition.follows_the_course() {
            _ if self.scope.flags().is_empty() => (self.course.examined(), self.course.tasks()),
            true => (Algorithm::all_as_taught_in(algorithms, self.course.book()), tasks.clone()),
            false => (algorithms.clone(), tasks.clone()),
        };
        let traces =
            algorithms.into_iter().map(|algorithm| ProblemSource::Trace(self.course.recipe(algorithm, display)));
        Ok(traces.chain(tasks.into_iter().map(ProblemSource::Task)).collect())
    }

    /// Each kind comes once before any comes again. A longer exam starts with the shorter one.
    pub fn problems(&self) -> Result<Vec<SetProblem>> {
        let shuffled = Random::new(self.seed.number, 0).shuffled(self.sources(&self.display())?);
        let problem = |(stream, source): (u64, &ProblemSource)| {
            let random = &mut Random::new(self.seed.number, stream);
            Ok(match source {
                ProblemSource::Trace(recipe) => SetProblem::Trace(ExamProblem::new(recipe.run(random)?)),
                ProblemSource::Task(task) => {
                    SetProblem::Task(Exercise::drawn(task, TaskSize::Usual, &self.scope.algorithms, random)?)
                }
            })
        };
        (1..).zip(shuffled.iter().cycle()).take(self.count).map(problem).collect()
    }

    /// The flags that set the same problems again.
    pub fn flags(&self) -> String {
        let Self { course, count, seed, .. } = self;
        let rest = format!("--count {count} --seed {} --edition {}", seed.number, seed.edition);
        let book = self.book.iter().filter(|&book| Some(book) != course.book()).map(Book::flag);
        joined([course.flag()].into_iter().chain(self.scope.flags()).chain([rest]).chain(book), " ")
    }

    pub fn command(&self) -> String {
        let minutes = self.minutes.map(|minutes| format!(" --minutes {minutes}"));
        format!("strtutor exam {}{}", self.flags(), minutes.unwrap_or_default())
    }

    pub fn saved(&self) -> SavedOrder {
        SavedOrder {
            course: self.course.id.clone(),
            algorithms: self.scope.algorithms.iter().map(Algorithm::to_string).collect(),
            tasks: self.scope.tasks.iter().map(Task::to_string).collect(),
            count: self.count,
            minutes: self.minutes,
            seed: self.seed.number,
            edition: self.seed.edition as u8,
            notation: self.book.as_ref().map(Book::to_string),
        }
    }

    /// `None` for an order of a later release, which this one cannot set.
    pub fn restored(saved: &SavedOrder, library: &Library) -> Option<Self> {
        Some(Self {
            course: library.course(&saved.course).ok()?.clone(),
            scope: Scope {
                tasks: Task::find_all(&library.repertoire().proofs, &saved.tasks).ok()?,
                ..Scope::of_algorithms(&Algorithm::find_all(&saved.algorithms.join(",")).ok()?)
            },
            count: Some(saved.count).filter(|count| (1..=MOST_PROBLEMS).contains(count))?,
            minutes: saved.minutes,
            book: library.books.find_if_named(saved.notation.as_deref()).ok()?,
            seed: Seed::new(saved.seed, saved.edition.to_string().parse().ok()?),
        })
    }
}
