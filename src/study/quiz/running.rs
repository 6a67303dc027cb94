//! A quiz in progress: its questions in turn, the score, and what to practise.

use itertools::Itertools;

use super::score::Score;
use super::{Plan, Question, Section, Seed, Verdict};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::question::Answer;
use crate::study::progress::Log;

/// To choose a later question can take as long as to make several.
const MOST_AHEAD: usize = 100;

pub struct Quiz {
    pub plan: Plan,
    /// The numbers of the questions that have been asked.
    asked: Vec<usize>,
    pub score: Score,
    /// The skills on which an answer was wrong, in the order in which that first happened.
    missed: Vec<(Algorithm, Kind)>,
}

impl Quiz {
    pub fn new(plan: Plan) -> Self {
        Self { plan, asked: Vec::new(), score: Score::default(), missed: Vec::new() }
    }

    /// `None` at the end of the quiz.
    pub fn next_question(&mut self) -> Result<Option<Question>> {
        let number = self.plan.next_number(&self.asked);
        self.asked.extend(number);
        number.map(|number| self.plan.question(number)).transpose()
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
        self.score.add(&verdict);
        let skill = (question.run.algorithm, question.kind);
        if !verdict.correct && !self.missed.contains(&skill) {
            self.missed.push(skill);
        }
        verdict
    }

    /// The commands that practise what went wrong.
    pub fn to_practise(&self) -> Section {
        let command = |(algorithm, kind): &(Algorithm, Kind)| format!("  strtutor quiz -a {algorithm} --kind {kind}");
        Section { heading: "To practise:", lines: self.missed.iter().map(command).collect() }
    }

    pub fn has_missed(&self) -> bool {
        !self.missed.is_empty()
    }

    /// New questions on the algorithms and the kinds that went wrong. `None` if nothing did.
    pub fn practice(&self, seed: Seed) -> Option<Plan> {
        if !self.has_missed() {
            return None;
        }
        let algorithms = Vec::from_iter(self.missed.iter().map(|&(algorithm, _)| algorithm).unique());
        let kinds = Vec::from_iter(self.missed.iter().map(|&(_, kind)| kind).unique());
        let plan = Plan::new(&algorithms, &kinds, self.plan.level, seed, self.plan.count).ok()?;
        Some(plan.shown_as(self.plan.display.clone()))
    }

    /// The questions that have been asked, once more.
    pub fn repetition(&self) -> Plan {
        self.plan.clone().only(self.asked.clone())
    }
}
