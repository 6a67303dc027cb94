//! Which questions a quiz or a worksheet asks.
//!
//! A seed and an edition give an endless row of numbered questions. A plan takes some of them, so
//! the seed, the edition and those numbers always repeat it.

use std::collections::BTreeSet;

use super::own_input::{Choice, OwnInput};
use super::skill::Skill;
use super::{Level, Question, Seed};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined, list};
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::{DisplayOptions, Kind};
use crate::study::progress::Record;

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
        /// For each skill, how much it needs practice.
        urgencies: Vec<usize>,
        recurring_mistake_ids: Vec<String>,
    },
}

#[derive(Debug, Clone)]
pub struct Plan {
    algorithms: Vec<Algorithm>,
    kinds: Vec<Kind>,
    skills: Vec<Skill>,
    selection: Asked,
    /// With the questions that it has. They make up the whole row.
    own_input: Option<(OwnInput, Vec<Choice>)>,
    pub level: Level,
    pub seed: Seed,
    pub count: usize,
    pub display: DisplayOptions,
}

impl Plan {
    /// No `algorithms` means the lectures', or all if those have none of these `kinds`. No `kinds` means all.
    pub fn new(algorithms: &[Algorithm], kinds: &[Kind], level: Level, seed: Seed, count: usize) -> Result<Self> {
        let mut pool = if algorithms.is_empty() { seed.edition.default_algorithms()? } else { algorithms.to_vec() };
        let has_a_kind =
            |it: &Algorithm| kinds.is_empty() || seed.edition.skills(*it).iter().any(|it| kinds.contains(&it.kind));
        if algorithms.is_empty() && !pool.iter().any(has_a_kind) {
            pool = Algorithm::all().collect();
        }
        let offered = pool.iter().flat_map(|&algorithm| seed.edition.skills(algorithm));
        let (skills, others): (Vec<_>, Vec<_>) = offered.partition(|it| kinds.is_empty() || kinds.contains(&it.kind));
        if skills.is_empty() {
            let other_kinds: BTreeSet<Kind> = others.iter().map(|skill| skill.kind).collect();
            return Err(Error::new(
                format!("there are no {} questions on {}", list(kinds, "or"), list(&pool, "or")),
                format!("use --kind {}", list(other_kinds, "or")),
            ));
        }
        let (algorithms, kinds) = (algorithms.to_vec(), kinds.to_vec());
        Ok(Self {
            algorithms,
            kinds,
            skills,
            selection: Asked::First,
            own_input: None,
            level,
            seed,
            count,
            display: DisplayOptions::default(),
        })
    }

    /// The kinds of question that a plan on these algorithms has.
    pub fn kinds(&self) -> BTreeSet<Kind> {
        self.skills.iter().map(|skill| skill.kind).collect()
    }

    /// Asks about this input only. It may have fewer questions than were wanted.
    pub fn on_input(self, input: OwnInput) -> Result<Self> {
        let choices = input.choices(&self.skills, self.level, self.seed)?;
        // The algorithms are named from now on, so that the command that repeats the quiz has them too.
        let mut algorithms = self.asked_algorithms();
        algorithms.retain(|&algorithm| input.run(algorithm, self.seed.number, &self.display).is_ok());
        Ok(Self { algorithms, count: self.count.min(choices.len()), own_input: Some((input, choices)), ..self })
    }

    pub fn shown_as(self, display: DisplayOptions) -> Self {
        Self { display, ..self }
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
        let urgencies = self.skills.iter().map(|skill| record.urgency(skill.algorithm, skill.kind)).collect();
        let recurring_mistake_ids = record.recurring_mistakes().into_iter().map(|mistake| mistake.id).collect();
        Self { selection: Asked::Adapted { urgencies, recurring_mistake_ids }, ..self }
    }

    /// The question with this number in the row.
    pub fn question(&self, number: usize) -> Result<Question> {
        if let Some((input, choices)) = &self.own_input {
            let too_few =
                || Error::new(format!("this input has only {}", count(choices.len(), "question")), "use lower numbers");
            return input.question(
                *choices.get(number).ok_or_else(too_few)?,
                self.level,
                self.seed.number,
                &self.display,
            );
        }
        let (skill, mut random) = self.draw_skill(number);
        self.seed.edition.question(self.skills[skill], self.level, &self.display, &mut random)
    }

    /// All that it asks, in order.
    pub fn questions(&self) -> Result<Vec<Question>> {
        let mut numbers = Vec::new();
        while let Some(number) = self.next_number(&numbers) {
            numbers.push(number);
        }
        numbers.into_iter().map(|number| self.question(number)).collect()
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
        if !self.algorithms.is_empty() {
            flags.push(format!("-a {}", joined(&self.algorithms, ",")));
        }
        flags.extend(self.own_input.iter().flat_map(|(input, _)| input.flags()));
        if !self.kinds.is_empty() {
            flags.push(format!("--kind {}", joined(&self.kinds, ",")));
        }
        if self.level != Level::default() {
            flags.push(format!("--level {}", self.level));
        }
        flags.extend(self.display.book.iter().map(|book| format!("--notation {book}")));
        let only = |numbers: &[usize]| format!("--questions {}", joined(numbers.iter().map(|it| it + 1), ","));
        flags.push(match &self.selection {
            Asked::First => format!("--count {}", self.count),
            Asked::Numbers(numbers) => only(numbers),
            Asked::Adapted { .. } => only(asked),
        });
        flags.join(" ")
    }

    /// The index of a question's skill, and the rest of its random stream. Each question has a
    /// stream of its own, so a longer sheet starts with the shorter one.
    fn draw_skill(&self, number: usize) -> (usize, Random) {
        let mut random = Random::new(self.seed.number, number as u64);
        let mut indexes = Vec::from_iter(0..self.skills.len());
        if self.seed.edition.takes_turns() {
            let algorithm = self.whose_turn(number);
            indexes.retain(|&index| self.skills[index].algorithm == algorithm);
        }
        (*random.weighted(&indexes, |&index| self.skills[index].weight), random)
    }

    /// The questions come in rounds. Each round has every algorithm once, in an order of its own.
    fn whose_turn(&self, number: usize) -> Algorithm {
        let algorithms = self.asked_algorithms();
        let (round, turn) = (number / algorithms.len(), number % algorithms.len());
        Random::new(self.seed.number, FIRST_ROUND_STREAM + round as u64).shuffled(algorithms)[turn]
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
        let is_taken = |&number: &usize| random.below(highest) < urgencies[self.draw_skill(number).0];
        let taken: Vec<usize> = (first..first + LOOK_AHEAD).filter(is_taken).take(TRIES_FOR_A_MISTAKE).collect();

        let is_recurring = |id: &str| recurring_mistake_ids.iter().any(|it| it == id);
        let offers_one = |question: Question| question.likely_answers().any(|it| is_recurring(it.mistake.id()));
        let with_mistake = taken.iter().find(|&&number| wants_a_mistake && self.question(number).is_ok_and(offers_one));
        with_mistake.or(taken.first()).copied().unwrap_or(first)
    }
}
