//! What a task makes of its givens.

use std::collections::BTreeSet;

use super::exhibit::Exhibit;
use super::letters::Letters;
use super::response::Response;
use crate::model::mistake::Mistake;
use crate::model::question::Figure;
use crate::model::scene::Picture;

/// Shows on the input that an answer is wrong.
#[derive(Clone)]
pub struct Refutation {
    pub words: String,
    /// The run of the student's own answer, if there is one to show.
    pub exhibit: Option<Exhibit>,
}

impl From<String> for Refutation {
    fn from(words: String) -> Self {
        Self { words, exhibit: None }
    }
}

impl From<Exhibit> for Refutation {
    fn from(exhibit: Exhibit) -> Self {
        Self { words: exhibit.words.clone(), exhibit: Some(exhibit) }
    }
}

type OnText<T> = Box<dyn Fn(&Letters) -> Option<T> + Send + Sync>;
type Refute<T> = Box<dyn Fn(&T) -> Option<Refutation> + Send + Sync>;

/// Refutes a wrong answer of the form that a task takes, and gives `None` for a right one. It is never asked about the
/// answer "none".
pub enum Refuter {
    Number(Refute<i64>),
    Set(Refute<BTreeSet<i64>>),
    Text(Refute<Letters>),
    /// With the steps in the order in which they are shown.
    Order(Vec<String>, Refute<Vec<usize>>),
}

impl Refuter {
    /// For a task with one right number. `refute` is asked only about the others.
    pub fn number(right: Option<usize>, refute: impl Fn(i64) -> String + Send + Sync + 'static) -> Self {
        Self::Number(Box::new(move |&given| (Some(given) != right.map(|it| it as i64)).then(|| refute(given).into())))
    }

    pub fn text(refute: impl Fn(&Letters) -> Option<Refutation> + Send + Sync + 'static) -> Self {
        Self::Text(Box::new(refute))
    }
}

pub struct Puzzle {
    pub prompt: String,
    pub figure: Figure,
    /// They lead to the method, step by step.
    pub hints: Vec<String>,
    /// One that is right.
    pub answer: Response,
    /// Every right answer, if they are few enough to list.
    pub all_answers: Option<Vec<Response>>,
    pub refuter: Refuter,
    /// The reason for the answer.
    pub solution: String,
    pub exhibit: Option<Exhibit>,
    /// What modelled mistakes lead to.
    pub slips: Vec<(Mistake, Response)>,
    /// What simple rules give. A generated task is seldom one that they answer.
    pub guesses: Vec<Response>,
    /// Why a text cannot be an answer, such as by its length. Where it can, the student is asked again.
    pub misfit: Option<OnText<String>>,
    /// What a text does, while it is being typed.
    pub preview: Option<OnText<Picture>>,
}

impl Puzzle {
    /// With one right answer, and no picture.
    pub fn new(prompt: String, answer: Response, refuter: Refuter, solution: String) -> Self {
        Self {
            prompt,
            figure: Figure::default(),
            hints: Vec::new(),
            all_answers: Some(vec![answer.clone()]),
            answer,
            refuter,
            solution,
            exhibit: None,
            slips: Vec::new(),
            guesses: Vec::new(),
            misfit: None,
            preview: None,
        }
    }

    /// The exhibit's words are the solution.
    pub fn shown_by(prompt: String, answer: Response, refuter: Refuter, exhibit: Exhibit) -> Self {
        Self { exhibit: Some(exhibit.clone()), ..Self::new(prompt, answer, refuter, exhibit.words) }
    }
}
