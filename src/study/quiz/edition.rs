//! The editions of the question generator. A seed gives the same questions within an edition, for good.
//!
//! `contents` lists what each one holds.

use strum::{Display, EnumString, VariantNames};

use super::QuizSetting;
use super::contents::{EDITION_1, EDITION_2, EDITION_3, EditionContents};
use super::skill::Skill;
use super::{Level, Question, Scope, edition_1, edition_2};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::Kind;
use crate::model::question::WrongAnswer;
use crate::study::task::Task;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Display, EnumString, VariantNames)]
pub enum Edition {
    #[strum(serialize = "1")]
    First = 1,
    #[strum(serialize = "2")]
    Second = 2,
    #[strum(serialize = "3")]
    Third = 3,
}

impl Edition {
    pub const NEWEST: Self = Self::Third;

    pub(super) fn contents(self) -> &'static EditionContents {
        match self {
            Self::First => &EDITION_1,
            Self::Second => &EDITION_2,
            Self::Third => &EDITION_3,
        }
    }

    pub(super) fn default_algorithms(self) -> Result<Vec<Algorithm>> {
        self.contents().usual.iter().copied().map(Algorithm::find).collect()
    }

    fn kinds(self, algorithm: Algorithm) -> Option<&'static [Kind]> {
        self.contents().kinds_of(algorithm.id())
    }

    pub fn those_it_holds(self, mut algorithms: Vec<Algorithm>) -> Vec<Algorithm> {
        algorithms.retain(|&it| self.kinds(it).is_some());
        algorithms
    }

    /// The first thing in this scope that it does not hold, by name.
    pub(super) fn first_lacking(self, Scope { algorithms, kinds, tasks }: &Scope) -> Option<String> {
        let own_tasks = self.tasks();
        let asks = |kind: &Kind| {
            let mut of_algorithms = Algorithm::all().filter_map(|it| self.kinds(it));
            of_algorithms.any(|kinds| kinds.contains(kind)) || own_tasks.iter().any(|task| task.kind() == *kind)
        };
        let algorithms = algorithms.iter().filter(|&&it| self.kinds(it).is_none()).map(Algorithm::to_string);
        let kinds = kinds.iter().filter(|kind| !asks(kind)).map(Kind::to_string);
        // A course's own proof is in no list. It fits each edition that has tasks.
        let holds = |task: &Task| own_tasks.contains(task) || !own_tasks.is_empty() && !Task::all().contains(task);
        algorithms.chain(kinds).chain(tasks.iter().filter(|task| !holds(task)).map(Task::to_string)).next()
    }

    /// The remedy is `how`, and then the newest edition's number.
    pub fn check_that_it_holds(self, scope: &Scope, how: &str) -> Result<()> {
        let refusal =
            |lacking| Error::new(format!("edition {self} does not have {lacking}"), format!("{how} {}", Self::NEWEST));
        self.first_lacking(scope).map_or(Ok(()), |lacking| Err(refusal(lacking)))
    }

    pub(super) fn tasks(self) -> Vec<Task> {
        self.contents().tasks.iter().copied().flatten().filter_map(|id| Task::find(id).ok()).collect()
    }

    /// Whether each algorithm comes once before any comes again. Otherwise each question draws its own.
    pub fn takes_turns(self) -> bool {
        self >= Self::Third
    }

    /// Whether `kmp` in a course means the KMP that this course teaches.
    pub fn follows_the_course(self) -> bool {
        self >= Self::Third
    }

    /// Whether `solve` asks by lines for shifts that take no thought.
    pub fn asks_for_every_shift(self) -> bool {
        self < Self::Third
    }

    /// The wrong answers that JSON lists. For edition 1 those are the ones that it was released with.
    pub fn listed_wrong_answers(self, question: &Question) -> Vec<&WrongAnswer> {
        match self {
            Self::First => edition_1::known_wrong_answers(&question.content).collect(),
            Self::Second | Self::Third => question.likely_answers().collect(),
        }
    }

    pub(super) fn skills(self, algorithm: Algorithm) -> Vec<Skill> {
        Skill::weighed(algorithm, self.kinds(algorithm).unwrap_or_default())
    }

    pub(super) fn question(
        self,
        skill: Skill,
        level: Level,
        setting: &QuizSetting,
        random: &mut Random,
    ) -> Result<Question> {
        let question = match self {
            Self::First => edition_1::question(skill, level, setting, random)?,
            Self::Second | Self::Third => edition_2::question(skill, level, setting, self.contents(), random)?,
        };
        question.ok_or_else(|| {
            let cause = format!("no {} question on {} could be made", skill.kind, skill.algorithm);
            Error::new(cause, "try another --seed or --kind")
        })
    }
}
