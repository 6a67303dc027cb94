//! Edition 1 of the questions.
//!
//! Teachers hand out seeds, so what is drawn here, and in which order, may never change. A better
//! way to choose questions is a new edition.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::QuizSetting;
use super::contents::EDITION_1;
use super::skill::Skill;
use super::{Level, Question, Topic};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::Kind;
use crate::model::question::{Answer, QuestionContent, WrongAnswer};

/// The inputs that are tried together for one question.
const INPUTS_IN_A_ROUND: usize = 8;
/// The search for a question gives up after this many rounds. One is nearly always enough.
const ROUNDS: usize = 25;

/// `None` if no input that it tried has a question for this skill.
pub fn question(skill: Skill, level: Level, setting: &QuizSetting, random: &mut Random) -> Result<Option<Question>> {
    for _ in 0..ROUNDS {
        let mut candidates = Vec::new();
        for _ in 0..INPUTS_IN_A_ROUND {
            candidates.extend(questions_on_one_input(skill, level, setting, random)?);
        }
        if !candidates.is_empty() {
            return Ok(Some(choose(candidates, random)));
        }
    }
    Ok(None)
}

fn questions_on_one_input(
    skill: Skill,
    level: Level,
    setting: &QuizSetting,
    random: &mut Random,
) -> Result<Vec<Question>> {
    let Skill { algorithm, kind, .. } = skill;
    let brief = matches!(kind, Kind::Comparisons | Kind::SpuriousHit);
    let sample = algorithm.card().quiz.inputs.sample(level, brief, random);
    let run = Arc::new(setting.run(algorithm, sample)?);
    let mut topics = Topic::all(&run, kind);
    topics.retain(|topic| !matches!(topic, Topic::Building(_)));
    Topic::drop_late_steps(&mut topics, &run);
    Ok(topics.into_iter().filter_map(|topic| Question::at(&run, kind, topic, level)).collect())
}

/// The wrong answers that this edition knows of. Mistakes that were modelled later do not count.
pub fn known_wrong_answers(content: &QuestionContent) -> impl Iterator<Item = &WrongAnswer> {
    content.wrong_answers.iter().filter(|wrong| EDITION_1.has(wrong.mistake))
}

/// Sometimes draws a mistake to look for. Then draws the answer, so that no number is a good guess.
/// Of what is left, takes the question on which most mistakes give answers of their own.
fn choose(mut candidates: Vec<Question>, random: &mut Random) -> Question {
    if random.one_in(3) {
        let offers =
            |question: &Question, mistake| question.content.wrong_answers.iter().any(|it| it.mistake == mistake);
        let mut offered = Vec::from_iter(EDITION_1.all_mistakes());
        offered.retain(|&mistake| candidates.iter().any(|question| offers(question, mistake)));
        if !offered.is_empty() {
            let mistake = *random.pick(&offered);
            candidates.retain(|question| offers(question, mistake));
        }
    }
    // A few plain questions keep a student from expecting a trap in each.
    if !random.one_in(4) && !candidates.iter().all(is_plain) {
        candidates.retain(|it| !is_plain(it));
    }
    if !matches!(candidates[0].content.answer, Answer::Row(_)) {
        let answers: BTreeSet<Answer> = candidates.iter().map(|it| it.content.answer.clone()).collect();
        let answer = random.pick(&Vec::from_iter(answers)).clone();
        candidates.retain(|it| it.content.answer == answer);
    }
    let best = candidates.iter().map(merit).max();
    candidates.retain(|it| Some(merit(it)) == best);
    candidates.swap_remove(random.below(candidates.len()))
}

fn is_plain(question: &Question) -> bool {
    let m = question.run.input.pattern().len();
    known_wrong_answers(&question.content).next().is_none() || question.content.answer == m.into()
}

/// High when many mistakes give wrong answers, and no two give the same one.
fn merit(question: &Question) -> usize {
    let answers: Vec<&Answer> = known_wrong_answers(&question.content).map(|wrong| &wrong.answer).collect();
    let different = BTreeSet::from_iter(&answers).len();
    (3 * different).saturating_sub(answers.len())
}
