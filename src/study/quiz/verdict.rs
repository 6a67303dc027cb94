//! What a student is told about an answer.

use super::{Level, Question, Topic, consequence};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::model::card::{Kind, Subject};
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, AnswerForm, Cell, WrongAnswer};
use crate::model::scene::Picture;
use crate::study::progress::{Event, Log, Record};

/// How many forms of an algorithm a student is known to have met. If one number is that of a form which they have
/// never seen, that is chance.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Experience {
    OneForm,
    SeveralForms,
}

pub struct Verdict {
    pub given: Answer,
    pub correct: bool,
    /// Every modelled mistake that leads to this answer.
    pub mistakes: Vec<Mistake>,
    /// Shows that the answer is wrong, in the symbols of the question. Empty for a right answer.
    pub refutation: String,
    /// How the student may have come to it. Empty if no modelled mistake fits.
    pub cause: String,
    /// What a wrong count should have counted.
    pub picture: Option<Picture>,
    /// Why the right answer is right.
    pub reason: String,
    refutation_has_the_reason: bool,
}

impl Verdict {
    pub fn headline(&self, question: &Question) -> String {
        if self.correct {
            "✓ Right.".into()
        } else {
            format!("✗ Not quite: the answer is {}.", question.content.answer)
        }
    }

    /// Its reason, unless the refutation has said that already.
    pub fn further_reason(&self) -> Option<&str> {
        if self.refutation_has_the_reason { None } else { Some(&self.reason) }
    }

    /// What is certain comes first, and the guess after it.
    pub fn diagnosis(&self) -> String {
        format!("{} {}", self.refutation, self.cause).trim().into()
    }
}

impl Question {
    /// One wrong answer for each mistake that leads to this answer.
    pub fn fitting(&self, given: &Answer) -> Vec<&WrongAnswer> {
        let mut fitting: Vec<_> = self.likely_answers().filter(|wrong| wrong.answer == *given).collect();
        fitting.sort_by_key(|wrong| wrong.mistake);
        fitting.dedup_by_key(|wrong| wrong.mistake);
        fitting
    }

    pub fn judge(&self, given: Answer) -> Verdict {
        self.judge_for(given, Experience::SeveralForms)
    }

    pub fn judge_for(&self, given: Answer, experience: Experience) -> Verdict {
        let (correct, mut fitting) = (given == self.content.answer, self.fitting(&given));
        if experience == Experience::OneForm && matches!(given, Answer::Number(_)) {
            fitting.retain(|wrong| wrong.mistake != Mistake::OtherConvention);
        }
        let named =
            joined(fitting.iter().map(|wrong| format!("{} ({})", wrong.mistake.sentence(), wrong.how)), ", or ");
        let cause = match given {
            _ if fitting.is_empty() => String::new(),
            // A whole row rarely coincides by chance, but one number often does.
            Answer::Row(_) if self.content.form == AnswerForm::Fixed => format!("It looks as if you {named}."),
            _ => format!("Perhaps you {named}."),
        };
        Verdict {
            correct,
            mistakes: fitting.iter().map(|wrong| wrong.mistake).collect(),
            refutation: if correct { String::new() } else { self.refute(&given) },
            cause,
            picture: if correct { None } else { self.what_was_counted() },
            reason: self.reason(),
            refutation_has_the_reason: !correct
                && self.content.refutes_by_its_reason
                && self.content.refutation(&given).is_some(),
            given,
        }
    }

    /// Judges the answer, and records it at once.
    pub fn judge_logged(&self, given: Answer, log: &Log) -> Verdict {
        let may_be_another_form = self.fitting(&given).iter().any(|wrong| wrong.mistake == Mistake::OtherConvention);
        let experience = if may_be_another_form { self.experience(&log.read()) } else { Experience::OneForm };
        let verdict = self.judge_for(given, experience);
        log.append(answer_event(self.run.algorithm, self.kind, self.level, verdict.correct, &verdict.mistakes));
        verdict
    }

    fn experience(&self, record: &Record) -> Experience {
        let is_kin = |other: Algorithm| other != self.run.algorithm && other.card().family == self.run.card().family;
        let has_met_kin = record.skills.keys().any(|(id, _)| Algorithm::find(id).is_ok_and(is_kin));
        if has_met_kin { Experience::SeveralForms } else { Experience::OneForm }
    }

    /// The attempts without their counts, if a wrong answer to this question is worth a second try.
    pub fn picture_for_second_try(&self) -> Option<Picture> {
        (self.kind == Kind::Comparisons).then(|| self.run.staircase())?
    }

    fn what_was_counted(&self) -> Option<Picture> {
        match (self.kind, self.topic) {
            (Kind::Comparisons, _) => self.run.staircase_with_counts(),
            (Kind::Tree, Topic::Step(_)) => self.run.engine.picture(&self.run.context()),
            _ => None,
        }
    }

    fn refute(&self, given: &Answer) -> String {
        let is_on_a_grid = self.run.card().subject == Subject::Grid && self.kind == Kind::NextShift;
        let has_own_words = !self.content.refutations.is_empty() || !self.content.entry_reasons.is_empty();
        if self.kind.is_in_quizzes() && !has_own_words && !is_on_a_grid {
            self.refute_by_engine(given)
        } else {
            self.content.refutation(given).unwrap_or_else(|| self.content.evidence.clone())
        }
    }

    fn refute_by_engine(&self, given: &Answer) -> String {
        let (run, context, evidence) = (&self.run, self.run.context(), &self.content.evidence);
        let own = match (self.topic, given, &self.content.answer) {
            (Topic::Step(_), &Answer::Number(given), &Answer::Number(right)) if self.kind == Kind::NextShift => {
                let attempt = run.scene(self.position()).history.pop();
                attempt.map(|it| consequence::of_shift(given, right as usize, &it, self.content.also_read, &context))
            }
            (Topic::Step(step), &Answer::Number(given), _) => run.engine.refute(step, given, &context),
            (Topic::Table { row, column: Some(column) }, &Answer::Number(given), _) => {
                run.engine.refute_cell(Cell { row, column }, given, &context)
            }
            (Topic::Table { row, .. }, Answer::Row(given), Answer::Row(right)) => {
                let table = run.table(row);
                let refuted = |column: usize| {
                    let refutation = run.engine.refute_cell(Cell { row, column }, given[column], &context)?;
                    let (corner, head) = (&table.corner, &table.columns[column]);
                    Some(format!(
                        "The first wrong cell is at {corner} = {head}, where you have {}. {refutation}",
                        given[column]
                    ))
                };
                let lengths = || format!("Your row has {} entries, and this one has {}.", given.len(), right.len());
                Some(given.iter().zip(right).position(|(a, b)| a != b).and_then(refuted).unwrap_or_else(lengths))
            }
            _ => None,
        };
        own.unwrap_or_else(|| match (given, &self.content.answer) {
            (&Answer::Number(given), &Answer::Number(right)) => {
                let way = if given < right { "small" } else { "large" };
                format!("That is too {way}, by {}. {evidence}", given.abs_diff(right))
            }
            _ => evidence.clone(),
        })
    }
}

/// An answer as the log keeps it. Its `subject` is an algorithm or a task.
pub fn answer_event(subject: impl ToString, kind: Kind, level: Level, correct: bool, mistakes: &[Mistake]) -> Event {
    Event::Answer {
        algorithm: subject.to_string(),
        kind: kind.to_string(),
        level: level as u8 + 1,
        correct,
        mistakes: mistakes.iter().map(|mistake| mistake.released_name().into()).collect(),
        mistake_ids: mistakes.iter().map(|mistake| mistake.id().into()).collect(),
    }
}
