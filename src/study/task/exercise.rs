//! A task that is set on its givens: what it asks, and what it says of an answer.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::catalog::Task;
use super::entry::{Dice, TaskSize};
use super::exhibit::Exhibit;
use super::givens::Givens;
use super::letters::Letters;
use super::puzzle::{Puzzle, Refutation, Refuter};
use super::response::{Response, is_spaced_out, read_number, read_order, read_text, unquoted};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{grouped, joined};
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::base::shell::Shell;
use crate::model::mistake::Mistake;
use crate::model::question::{Figure, NONE, numbers};
use crate::model::scene::Picture;

const MOST_DRAWS: usize = 200;
/// Of the draws that a simple rule answers, one in this many is kept. So such a rule is not always wrong either.
const EASY_ONE_IN: usize = 12;
/// Unless others are named, a task draws from its first few algorithms.
const USUAL_ALGORITHMS: usize = 3;
const MOST_BYTES: usize = 10_000;

/// A clone is cheap.
#[derive(Clone)]
pub struct Exercise {
    pub task: Task,
    pub givens: Arc<Givens>,
    puzzle: Arc<Puzzle>,
}

#[derive(Clone)]
pub struct TaskVerdict {
    pub given: Response,
    /// `None` for a right answer.
    refutation: Option<Refutation>,
    pub mistakes: Vec<Mistake>,
}

impl TaskVerdict {
    pub fn is_right(&self) -> bool {
        self.refutation.is_none()
    }

    /// What is certain comes first, and the guess after it. Empty for a right answer.
    pub fn diagnosis(&self) -> String {
        let named = joined(self.mistakes.iter().map(|mistake| mistake.sentence()), ", or ");
        let cause = (!named.is_empty()).then(|| format!("Perhaps you {named}."));
        joined(self.refutation.iter().map(|it| it.words.clone()).chain(cause), " ")
    }

    pub fn exhibit(&self) -> Option<&Exhibit> {
        self.refutation.as_ref()?.exhibit.as_ref()
    }
}

impl Task {
    /// One of those that it is usually drawn on.
    pub fn some_algorithm(&self, random: &mut Random) -> Option<Algorithm> {
        let usual = random.shuffled(Vec::from_iter(self.0.algorithms.iter().take(USUAL_ALGORITHMS)));
        Algorithm::find(usual.first()?).ok()
    }
}

impl Exercise {
    pub fn new(task: &Task, givens: Givens) -> Result<Self> {
        givens.check_use(task.id(), task.0.takes, task.0.switches)?;
        Ok(Self { task: task.clone(), puzzle: Arc::new((task.0.pose)(&givens)?), givens: Arc::new(givens) })
    }

    /// It is about one of the `wanted` algorithms, if the task has any of them.
    pub fn drawn(task: &Task, size: TaskSize, wanted: &[Algorithm], random: &mut Random) -> Result<Self> {
        let mut algorithms = Vec::from_iter(wanted.iter().filter(|&&it| task.is_about(it)).map(|it| it.id()));
        if algorithms.is_empty() {
            algorithms.extend(task.0.algorithms.iter().take(USUAL_ALGORITHMS).map(String::as_str));
        }
        let mut dice = Dice { random, size, algorithms };
        for _ in 1..MOST_DRAWS {
            let exercise = Self::new(task, (task.0.draw)(&mut dice))?;
            let is_easy = exercise.puzzle.guesses.iter().any(|guess| exercise.refute(guess).is_none());
            if !is_easy || dice.random.one_in(EASY_ONE_IN) {
                return Ok(exercise);
            }
        }
        Self::new(task, (task.0.draw)(&mut dice))
    }

    pub fn title(&self) -> String {
        format!("{} · {}", self.task.kind(), self.task.title())
    }

    pub fn prompt(&self) -> &str {
        &self.puzzle.prompt
    }

    pub fn figure(&self) -> &Figure {
        &self.puzzle.figure
    }

    pub fn hints(&self) -> &[String] {
        &self.puzzle.hints
    }

    /// One that is right.
    pub fn answer(&self) -> &Response {
        &self.puzzle.answer
    }

    /// `None` if there are too many to list.
    pub fn all_answers(&self) -> Option<&[Response]> {
        self.puzzle.all_answers.as_deref()
    }

    /// As in `the answer is 3`, or `one answer is 'aab'`.
    pub fn answer_in_words(&self) -> String {
        // With or without its end marker, a text is the same answer.
        let is_alike = |other: &Response| other.to_string().trim_end_matches('$') == self.answer().to_string();
        let is_only = *self.answer() == Response::None
            || self.all_answers().is_some_and(|all| all.len() == 1 || all.iter().all(is_alike));
        let lead = if is_only { "the" } else { "one" };
        format!("{lead} answer is {}", self.answer().shown())
    }

    pub fn solution(&self) -> &str {
        &self.puzzle.solution
    }

    pub fn exhibit(&self) -> Option<&Exhibit> {
        self.puzzle.exhibit.as_ref()
    }

    /// The wrong answers that modelled mistakes lead to.
    pub fn slips(&self) -> impl Iterator<Item = &(Mistake, Response)> {
        self.puzzle.slips.iter().filter(|(_, response)| self.refute(response).is_some())
    }

    /// For a proof: its steps, in the order of their letters.
    pub fn steps(&self) -> &[String] {
        if let Refuter::Order(steps, _) = &self.puzzle.refuter { steps } else { &[] }
    }

    pub fn takes_letters(&self) -> bool {
        matches!(self.puzzle.refuter, Refuter::Text(_) | Refuter::Order(..))
    }

    pub fn preview(&self, typed: &str) -> Option<Picture> {
        if typed.len() > MOST_BYTES { None } else { self.puzzle.preview.as_ref()?(&read_text(typed)[0]) }
    }

    /// The command that shows its worked solution.
    pub fn command(&self, shell: Shell) -> String {
        let arguments = self.givens.arguments().into_iter().map(|word| shell.quoted_anyhow(word.as_bytes()));
        joined([format!("strtutor check --task {}", self.task)].into_iter().chain(arguments), " ")
    }

    /// What the typed answer may mean, the plainest first.
    fn readings(&self, typed: &str) -> Result<Vec<Response>> {
        let says_none = typed.trim().eq_ignore_ascii_case(NONE);
        let holds_that_word = self.givens.text.as_ref().is_some_and(|text| text.contains(typed.trim()));
        Ok(match &self.puzzle.refuter {
            _ if typed.len() > MOST_BYTES => {
                let cause = format!("the answer is longer than the limit of {} bytes", grouped(MOST_BYTES));
                return Err(Error::new(cause, "give a shorter one"));
            }
            Refuter::Text(_) if says_none && holds_that_word => {
                vec![Response::None, Response::Text(Letters::of(typed.trim()))]
            }
            _ if says_none => vec![Response::None],
            _ if typed.is_empty() => return Err(Error::new("there is no answer yet", "type one")),
            Refuter::Text(_) if is_spaced_out(typed) && !self.givens.has_a_space() => {
                vec![Response::Text(Letters::of(&typed.trim().replace(' ', "")))]
            }
            Refuter::Text(_) => read_text(typed).into_iter().map(Response::Text).collect(),
            Refuter::Number(_) => vec![Response::Number(read_number(typed)?)],
            Refuter::Set(_) => match BTreeSet::from_iter(numbers(unquoted(typed.trim()))?) {
                set if set.is_empty() => vec![Response::None],
                set => vec![Response::Set(set)],
            },
            Refuter::Order(steps, _) => vec![Response::Order(read_order(typed, steps.len())?)],
        })
    }

    fn misfit(&self, given: &Response) -> Option<String> {
        match (given, &self.puzzle.misfit) {
            (Response::Text(text), _) if text.is_empty() => Some("Your answer has no symbol.".into()),
            (Response::Text(text), Some(misfit)) => misfit(text),
            _ => None,
        }
    }

    fn refute(&self, given: &Response) -> Option<Refutation> {
        if let Some(misfit) = self.misfit(given) {
            return Some(misfit.into());
        }
        match (&self.puzzle.refuter, given) {
            (Refuter::Number(refute), Response::Number(number)) => refute(number),
            (Refuter::Set(refute), Response::Set(set)) => refute(set),
            (Refuter::Text(refute), Response::Text(text)) => refute(text),
            (Refuter::Order(_, refute), Response::Order(steps)) => refute(steps),
            _ => (given != self.answer()).then(|| String::from("There is an answer.").into()),
        }
    }

    /// An error means that it is no answer at all, not that it is wrong.
    pub fn mark(&self, typed: &str) -> Result<TaskVerdict> {
        let verdict = |given: Response| {
            let mistakes = self.slips().filter(|(_, slip)| *slip == given).map(|&(mistake, _)| mistake).collect();
            TaskVerdict { refutation: self.refute(&given), mistakes, given }
        };
        let verdicts = self.readings(typed)?.into_iter().map(verdict);
        Ok(verdicts.min_by_key(|verdict| !verdict.is_right()).expect("an answer has a reading"))
    }

    /// As [`mark`](Self::mark), for a student who can be asked again: a text of the wrong shape is no answer yet.
    pub fn mark_if_it_fits(&self, typed: &str) -> Result<TaskVerdict> {
        let verdict = self.mark(typed)?;
        match self.misfit(&verdict.given) {
            Some(misfit) => Err(Error::new(misfit.trim_end_matches('.'), "change it")),
            None => Ok(verdict),
        }
    }
}
