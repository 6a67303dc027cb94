//! Which questions a quiz or a worksheet asks.
//!
//! A seed and an edition give an endless row of numbered questions. A plan takes some of them, so
//! the seed, the edition and those numbers always repeat it.

use std::collections::BTreeSet;

use super::own_input::{Choice, OwnInput};
use super::skill::Skill;
use super::{Level, QuizItem, QuizSetting, Scope, Seed};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined, list};
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::Kind;
use crate::study::progress::Record;
use crate::study::task::{Exercise, Task, TaskSize};

/// An adapted quiz looks at most this far along the row for its next question.
const LOOK_AHEAD: usize = 2_000;
/// The questions that it tries in search of a recurring mistake.
const TRIES_FOR_A_MISTAKE: usize = 8;
/// The random streams from this one on give the order of each round. No question has so high a number.
const FIRST_ROUND_STREAM: u64 = 1 << 62;

/// Which questions of the row are asked. They are numbered from 0.
#[derive(Debug, Clone)]
enum Asked {
    First,
    Numbers(Vec<usize>),
    /// Those that the student most needs.
    Adapted {
        /// For each skill and task, how much it needs practice.
        urgencies: Vec<usize>,
        recurring_mistake_ids: Vec<String>,
    },
}

#[derive(Debug, Clone)]
pub struct Plan {
    scope: Scope,
    skills: Vec<Skill>,
    /// Where skills and tasks are numbered, these follow the skills.
    tasks: Vec<Task>,
    selection: Asked,
    /// With the questions that it has. They make up the whole row.
    own_input: Option<(OwnInput, Vec<Choice>)>,
    pub level: Level,
    pub seed: Seed,
    pub count: usize,
    pub setting: QuizSetting,
}

impl Plan {
    pub fn new(algorithms: &[Algorithm], kinds: &[Kind], level: Level, seed: Seed, count: usize) -> Result<Self> {
        Self::on(Scope { kinds: kinds.to_vec(), ..Scope::of_algorithms(algorithms) }, level, seed, count)
    }

    /// No algorithms means the lectures', or all if those have none of these kinds.
    pub fn on(scope: Scope, level: Level, seed: Seed, count: usize) -> Result<Self> {
        let Scope { algorithms, kinds, .. } = &scope;
        let mut pool = if algorithms.is_empty() { seed.edition.default_algorithms()? } else { algorithms.clone() };
        let is_wanted = |skill: &Skill| !scope.has_only_tasks() && (kinds.is_empty() || kinds.contains(&skill.kind));
        if algorithms.is_empty() && !pool.iter().any(|&it| seed.edition.skills(it).iter().any(is_wanted)) {
            pool = Algorithm::all().collect();
        }
        let offered = pool.iter().flat_map(|&algorithm| seed.edition.skills(algorithm));
        let (skills, others): (Vec<_>, Vec<_>) = offered.partition(is_wanted);
        let tasks = scope.tasks_among(seed.edition.tasks());
        if skills.is_empty() && tasks.is_empty() {
            let other_kinds: BTreeSet<Kind> = others.iter().map(|skill| skill.kind).collect();
            return Err(Error::new(
                format!("there are no {} questions on {}", list(kinds, "or"), list(&pool, "or")),
                format!("use --kind {}", list(other_kinds, "or")),
            ));
        }
        let (selection, setting) = (Asked::First, QuizSetting::default());
        Ok(Self { scope, skills, tasks, selection, own_input: None, level, seed, count, setting })
    }

    /// The kinds of question that a plan on these algorithms has.
    pub fn kinds(&self) -> BTreeSet<Kind> {
        self.skills.iter().map(|skill| skill.kind).collect()
    }

    /// Asks about this input only. It may have fewer questions than were wanted.
    pub fn on_input(self, input: OwnInput) -> Result<Self> {
        if !self.tasks.is_empty() {
            return Err(Error::new(
                "a quiz draws the givens of its tasks itself",
                "for your own, use 'strtutor check --task'",
            ));
        }
        let choices = input.choices(&self.skills, self.level, self.seed)?;
        // The algorithms are named from now on, so that the command that repeats the quiz has them too.
        let mut algorithms = self.asked_algorithms();
        algorithms.retain(|&algorithm| input.run(algorithm, self.seed.number, &self.setting.display).is_ok());
        let scope = Scope { algorithms, ..self.scope };
        Ok(Self { scope, count: self.count.min(choices.len()), own_input: Some((input, choices)), ..self })
    }

    pub fn set_as(self, setting: QuizSetting) -> Self {
        Self { setting, ..self }
    }

    /// Asks just the questions with these numbers.
    pub fn only(self, numbers: Vec<usize>) -> Self {
        Self { count: numbers.len(), selection: Asked::Numbers(numbers), ..self }
    }

    /// Favours the skills that are due, and the mistakes that recur.
    pub fn adapted(self, record: &Record) -> Self {
        if record.answered() == 0 || self.own_input.is_some() {
            return self;
        }
        let of_skills = self.skills.iter().map(|skill| record.urgency(skill.algorithm, skill.kind));
        let urgencies = of_skills.chain(self.tasks.iter().map(|task| record.urgency(task, task.kind()))).collect();
        let recurring_mistake_ids = record.recurring_mistakes().into_iter().map(|mistake| mistake.id).collect();
        Self { selection: Asked::Adapted { urgencies, recurring_mistake_ids }, ..self }
    }

    /// What has this number in the row.
    pub fn item(&self, number: usize) -> Result<QuizItem> {
        let question = if let Some((input, choices)) = &self.own_input {
            let too_few =
                || Error::new(format!("this input has only {}", count(choices.len(), "question")), "use lower numbers");
            input.question(
                *choices.get(number).ok_or_else(too_few)?,
                self.level,
                self.seed.number,
                &self.setting.display,
            )?
        } else {
            let (index, mut random) = self.draw(number);
            let Some(&skill) = self.skills.get(index) else {
                let size = if self.level == Level::Longer { TaskSize::Longer } else { TaskSize::Usual };
                let task = &self.tasks[index - self.skills.len()];
                return Exercise::drawn(task, size, &self.scope.algorithms, &mut random).map(QuizItem::Task);
            };
            self.seed.edition.question(skill, self.level, &self.setting, &mut random)?
        };
        Ok(QuizItem::Question(question.into()))
    }

    /// All that it asks, in order.
    pub fn items(&self) -> Result<Vec<QuizItem>> {
        let mut numbers = Vec::new();
        while let Some(number) = self.next_number(&numbers) {
            numbers.push(number);
        }
        numbers.into_iter().map(|number| self.item(number)).collect()
    }

    /// Its items, without the tasks.
    #[cfg(test)]
    pub fn questions(&self) -> Result<Vec<super::Question>> {
        let question = |item| if let QuizItem::Question(question) = item { Some(*question) } else { None };
        Ok(self.items()?.into_iter().filter_map(question).collect())
    }

    /// The number of the question that follows those `asked`, if any does.
    pub fn next_number(&self, asked: &[usize]) -> Option<usize> {
        if asked.len() >= self.count {
            return None;
        }
        Some(match &self.selection {
            Asked::First => asked.len(),
            Asked::Numbers(numbers) => numbers[asked.len()],
            Asked::Adapted { urgencies, recurring_mistake_ids } => {
                self.most_needed(asked.last().map_or(0, |last| last + 1), urgencies, recurring_mistake_ids)
            }
        })
    }

    /// The flags that give the questions `asked` again.
    pub fn repeating_flags(&self, asked: &[usize]) -> String {
        let mut flags = vec![format!("--seed {} --edition {}", self.seed.number, self.seed.edition)];
        flags.extend(self.scope.flags());
        flags.extend(self.own_input.iter().flat_map(|(input, _)| input.flags()));
        if self.level != Level::default() {
            flags.push(format!("--level {}", self.level));
        }
        flags.extend(self.setting.flags());
        let only = |numbers: &[usize]| format!("--questions {}", joined(numbers.iter().map(|it| it + 1), ","));
        flags.push(match &self.selection {
            Asked::First => format!("--count {}", self.count),
            Asked::Numbers(numbers) => only(numbers),
            Asked::Adapted { .. } => only(asked),
        });
        flags.join(" ")
    }

    /// The index of an item's skill or task, and the rest of its random stream. Each item has a
    /// stream of its own, so a longer sheet starts with the shorter one.
    fn draw(&self, number: usize) -> (usize, Random) {
        let mut random = Random::new(self.seed.number, number as u64);
        let mut indexes = Vec::from_iter(0..self.skills.len());
        if self.seed.edition.takes_turns() {
            let algorithms = self.asked_algorithms();
            let turn = self.whose_turn(number, algorithms.len() + self.tasks.len());
            let Some(&algorithm) = algorithms.get(turn) else {
                return (self.skills.len() + turn - algorithms.len(), random);
            };
            indexes.retain(|&index| self.skills[index].algorithm == algorithm);
        }
        (*random.weighted(&indexes, |&index| self.skills[index].weight), random)
    }

    /// The items come in rounds. Each round has every algorithm and every task once, in an order of its own.
    fn whose_turn(&self, number: usize, players: usize) -> usize {
        let (round, turn) = (number / players, number % players);
        Random::new(self.seed.number, FIRST_ROUND_STREAM + round as u64).shuffled(Vec::from_iter(0..players))[turn]
    }

    /// Those that have a question of the wanted kinds.
    fn asked_algorithms(&self) -> Vec<Algorithm> {
        let mut algorithms = Vec::from_iter(self.skills.iter().map(|skill| skill.algorithm));
        algorithms.dedup();
        algorithms
    }

    /// Goes along the row from `first`, and stops at a question the more readily the more urgent its skill is.
    fn most_needed(&self, first: usize, urgencies: &[usize], recurring_mistake_ids: &[String]) -> usize {
        // The questions' streams count up from 0, so these count down.
        let mut random = Random::new(self.seed.number, u64::MAX - first as u64);
        let wants_a_mistake = !recurring_mistake_ids.is_empty() && random.one_in(2);
        let highest = urgencies.iter().copied().max().unwrap_or(1);
        let is_taken = |&number: &usize| random.below(highest) < urgencies[self.draw(number).0];
        let taken: Vec<usize> = (first..first + LOOK_AHEAD).filter(is_taken).take(TRIES_FOR_A_MISTAKE).collect();

        let is_recurring = |id: &str| recurring_mistake_ids.iter().any(|it| it == id);
        let offers_one = |item: QuizItem| match item {
            QuizItem::Question(question) => question.likely_answers().any(|it| is_recurring(it.mistake.id())),
            QuizItem::Task(exercise) => exercise.slips().any(|(mistake, _)| is_recurring(mistake.id())),
        };
        let with_mistake = taken.iter().find(|&&number| wants_a_mistake && self.item(number).is_ok_and(offers_one));
        with_mistake.or(taken.first()).copied().unwrap_or(first)
    }
}
