//! A quiz in progress: its questions in turn, the score, and what to practise.

use itertools::Itertools;

use super::score::Score;
use super::{Plan, Question, QuizItem, Scope, Section, Seed, Verdict, log_task};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::question::Answer;
use crate::study::progress::Log;
use crate::study::task::{Exercise, Task, TaskVerdict};

/// To choose a later question can take as long as to make several.
const MOST_AHEAD: usize = 100;

pub struct Quiz {
    pub plan: Plan,
    /// The numbers of the questions that have been asked.
    asked: Vec<usize>,
    pub score: Score,
    /// The skills on which an answer was wrong, in the order in which that first happened.
    missed: Vec<(Algorithm, Kind)>,
    missed_tasks: Vec<Task>,
}

impl Quiz {
    pub fn new(plan: Plan) -> Self {
        Self { plan, asked: Vec::new(), score: Score::default(), missed: Vec::new(), missed_tasks: Vec::new() }
    }

    /// `None` at the end of the quiz.
    pub fn next_item(&mut self) -> Result<Option<QuizItem>> {
        let number = self.plan.next_number(&self.asked);
        self.asked.extend(number);
        number.map(|number| self.plan.item(number)).transpose()
    }

    /// The command that asks these questions again, unless the student has just typed it.
    pub fn repeating_command(&self) -> Option<String> {
        (!self.plan.seed.is_known).then(|| format!("strtutor quiz {}", self.plan.repeating_flags(&self.asked)))
    }

    /// The command that asks the questions that are not answered yet. At the end, it asks all of them again.
    pub fn command_for_the_rest(&self) -> String {
        let mut numbers = self.asked.clone();
        for _ in 0..MOST_AHEAD {
            numbers.extend(self.plan.next_number(&numbers));
        }
        let flags = match &numbers[self.score.answered..] {
            rest if rest.is_empty() || rest.len() == numbers.len() => self.plan.repeating_flags(&numbers),
            rest => self.plan.clone().only(rest.to_vec()).repeating_flags(rest),
        };
        format!("strtutor quiz {flags}")
    }

    pub fn answer(&mut self, question: &Question, given: Answer, log: &Log) -> Verdict {
        let verdict = question.judge_logged(given, log);
        self.score.add(verdict.correct, &verdict.mistakes);
        let skill = (question.run.algorithm, question.kind);
        if !verdict.correct && !self.missed.contains(&skill) {
            self.missed.push(skill);
        }
        verdict
    }

    pub fn answer_task(&mut self, exercise: &Exercise, verdict: &TaskVerdict, log: &Log) {
        log_task(exercise, verdict, self.plan.level, log);
        self.score.add(verdict.is_right(), &verdict.mistakes);
        if !verdict.is_right() && !self.missed_tasks.contains(&exercise.task) {
            self.missed_tasks.push(exercise.task.clone());
        }
    }

    /// The commands that practise what went wrong.
    pub fn to_practise(&self) -> Section {
        let command = |(algorithm, kind): &(Algorithm, Kind)| format!("  strtutor quiz -a {algorithm} --kind {kind}");
        let of_tasks = self.missed_tasks.iter().map(|task| format!("  strtutor quiz --task {task}"));
        Section { heading: "To practise:", lines: self.missed.iter().map(command).chain(of_tasks).collect() }
    }

    pub fn has_missed(&self) -> bool {
        !self.missed.is_empty() || !self.missed_tasks.is_empty()
    }

    /// New questions on the algorithms and the kinds that went wrong. `None` if nothing did.
    pub fn practice(&self, seed: Seed) -> Option<Plan> {
        if !self.has_missed() {
            return None;
        }
        let algorithms = Vec::from_iter(self.missed.iter().map(|&(algorithm, _)| algorithm).unique());
        let kinds = Vec::from_iter(self.missed.iter().map(|&(_, kind)| kind).unique());
        let scope = Scope { algorithms, kinds, tasks: self.missed_tasks.clone() };
        let plan = Plan::on(scope, self.plan.level, seed, self.plan.count).ok()?;
        Some(plan.set_as(self.plan.setting.clone()))
    }

    /// The questions that have been asked, once more.
    pub fn repetition(&self) -> Plan {
        self.plan.clone().only(self.asked.clone())
    }
}
