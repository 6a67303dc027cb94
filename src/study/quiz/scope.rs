//! What a quiz or an exam is wanted on.

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{joined, list};
use crate::base::error::{Error, Result};
use crate::model::card::Kind;
use crate::study::task::Task;

/// An empty list leaves the choice open. But tasks are asked only if they, or their kind, are named.
#[derive(Debug, Clone, Default)]
pub struct Scope {
    pub algorithms: Vec<Algorithm>,
    pub kinds: Vec<Kind>,
    pub tasks: Vec<Task>,
}

impl Scope {
    pub fn of_algorithms(algorithms: &[Algorithm]) -> Self {
        Self { algorithms: algorithms.to_vec(), ..Self::default() }
    }

    pub fn of_tasks(tasks: &[Task]) -> Self {
        Self { tasks: tasks.to_vec(), ..Self::default() }
    }

    /// Whether it asks for no question on a run.
    pub fn has_only_tasks(&self) -> bool {
        let names_a_task = !self.tasks.is_empty() || !self.kinds.is_empty();
        names_a_task && self.kinds.iter().all(|kind| kind.is_of_tasks())
    }

    /// Those that it names, or else those of the `offered` that are of its kinds and about its algorithms.
    pub fn tasks_among(&self, offered: Vec<Task>) -> Vec<Task> {
        let is_about_one =
            |task: &Task| self.algorithms.is_empty() || self.algorithms.iter().any(|&it| task.is_about(it));
        let of_its_kinds = offered.into_iter().filter(|task| self.kinds.contains(&task.kind()) && is_about_one(task));
        if self.tasks.is_empty() { of_its_kinds.collect() } else { self.tasks.clone() }
    }

    /// Refuses a task that is about none of the algorithms that are named with it.
    pub fn check_that_tasks_fit(&self) -> Result<()> {
        let fits = |task: &&Task| self.algorithms.is_empty() || self.algorithms.iter().any(|&it| task.is_about(it));
        match self.tasks.iter().find(|task| !fits(task)) {
            Some(task) if self.has_only_tasks() => Err(Error::new(
                format!("the task {task} is not about {}", list(&self.algorithms, "or")),
                "leave -a out",
            )),
            _ => Ok(()),
        }
    }

    /// As on the command line.
    pub fn flags(&self) -> Vec<String> {
        let lists = [
            ("-a", joined(&self.algorithms, ",")),
            ("--kind", joined(&self.kinds, ",")),
            ("--task", joined(&self.tasks, ",")),
        ];
        lists.into_iter().filter(|(_, list)| !list.is_empty()).map(|(flag, list)| format!("{flag} {list}")).collect()
    }
}
