//! Edition 2 of the questions: no simple rule is a good guess, and each level has inputs of its own. Edition 3
//! makes a question in the same way.
//!
//! Teachers hand out seeds, so what is drawn here, and in which order, may never change. It uses whole
//! numbers only, so that every platform draws alike.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::QuizSetting;
use super::contents::EditionContents;
use super::skill::Skill;
use super::{Level, Question, Topic};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::card::Kind;
use crate::model::question::Answer;

/// Candidates come from this many inputs at a time.
const INPUTS_IN_A_BATCH: usize = 12;
const MOST_BATCHES: usize = 4;
/// If this many batches of table cells cannot be balanced, the others have longer inputs.
const SHORT_BATCHES: usize = 2;
/// Another batch is drawn while there are fewer candidates than this, or while they cannot be balanced.
const ENOUGH_CANDIDATES: usize = 48;

/// Balancing ends once no simple rule is right for more than this share of the weight, in percent.
const LARGEST_SHARE: u64 = 25;
/// With few possible answers that share cannot be reached, so it also ends after this many rounds.
const BALANCING_ROUNDS: usize = 100;
/// Small enough for the sum of the weights to fit 32 bits.
const UNIT_WEIGHT: u64 = 1 << 16;

/// `None` if no input that it tried has a question for this skill. It favours questions on which the mistakes
/// in its `contents` give wrong answers.
pub fn question(
    skill: Skill,
    level: Level,
    setting: &QuizSetting,
    contents: &EditionContents,
    random: &mut Random,
) -> Result<Option<Question>> {
    // Otherwise a seed would give the same input at two levels.
    let random = &mut Random::new(random.below_u64(u64::MAX), level as u64);
    let (mut candidates, mut weights) = (Vec::new(), Vec::new());
    for batch in 0..MOST_BATCHES {
        // Nearly every cell of a short pattern's table is 0, 1 or one more than the cell before it.
        let size = if skill.kind == Kind::TableCell && batch >= SHORT_BATCHES { Level::Longer } else { level };
        for _ in 0..INPUTS_IN_A_BATCH {
            candidates.extend(questions_on_one_input(skill, level, size, setting, random)?);
        }
        let balance = balance(&candidates, contents);
        weights = Vec::from_iter(balance.weights.into_iter().enumerate());
        if balance.is_reached && candidates.len() >= ENOUGH_CANDIDATES {
            break;
        }
    }
    if candidates.is_empty() {
        return Ok(None);
    }
    Ok(Some(candidates.swap_remove(random.weighted(&weights, |it| it.1 as usize).0).with_head_start()))
}

/// The input is as long as those of the level `size`.
fn questions_on_one_input(
    skill: Skill,
    level: Level,
    size: Level,
    setting: &QuizSetting,
    random: &mut Random,
) -> Result<Vec<Question>> {
    let Skill { algorithm, kind, .. } = skill;
    let brief = matches!(kind, Kind::Comparisons | Kind::SpuriousHit);
    let mut sample = algorithm.card().quiz.inputs.sample(size, brief, random);
    let mut seen = BTreeSet::from([sample.pattern.clone()]);
    sample.also.retain(|pattern| seen.insert(pattern.clone()));
    let run = Arc::new(setting.run(algorithm, sample)?);
    let mut topics = Topic::all(&run, kind);
    Topic::drop_late_steps(&mut topics, &run);
    // A first cell is often fixed by definition, and has no cell before it for level 1 to show.
    topics.retain(|topic| !matches!(topic, Topic::Table { column: Some(0), .. }));
    Ok(topics.into_iter().filter_map(|topic| Question::at(&run, kind, topic, level)).collect())
}

/// The simple rules that give this question's answer. Rules at the same place in the list are of one form,
/// such as "m plus a constant", and differ in the constant.
fn guesses(question: &Question) -> Vec<Answer> {
    let (content, context) = (&question.content, question.run.context());
    let Answer::Number(answer) = content.answer else { return vec![content.answer.clone()] };
    let references = [0, context.m() as i64, context.n() as i64].into_iter().chain(content.cues.iter().copied());
    let mut guesses: Vec<Answer> = references.map(|reference| Answer::Number(answer - reference)).collect();
    // For a bit, a distance of 1 is "flip it".
    guesses.extend(content.cues.first().map(|cue| Answer::Number((answer - cue).abs())));
    guesses
}

struct Balance {
    /// One for each candidate.
    weights: Vec<u64>,
    /// Whether no rule that weights can help against has more than the largest share.
    is_reached: bool,
}

/// Starts from how much a question teaches. Then, again and again, takes some weight from the questions that
/// the best simple rule would answer.
fn balance(candidates: &[Question], contents: &EditionContents) -> Balance {
    let mut answered_by: BTreeMap<(usize, Answer), Vec<usize>> = BTreeMap::new();
    for (index, question) in candidates.iter().enumerate() {
        guesses(question).into_iter().enumerate().for_each(|rule| answered_by.entry(rule).or_default().push(index));
    }
    // No weights can help against a rule that answers them all.
    answered_by.retain(|_, answered| answered.len() < candidates.len());

    let mistakes = |question: &Question| {
        let known = question.likely_answers().filter(|it| contents.has(it.mistake));
        BTreeSet::from_iter(known.map(|it| &it.answer)).len()
    };
    let mut weights: Vec<u64> = candidates.iter().map(|it| UNIT_WEIGHT * (1 + mistakes(it).min(3) as u64)).collect();
    for _ in 0..BALANCING_ROUNDS {
        let share = |answered: &[usize]| answered.iter().map(|&index| weights[index]).sum::<u64>();
        let total: u64 = weights.iter().sum();
        let best = answered_by.values().max_by_key(|answered| share(answered));
        let Some(best) = best.filter(|answered| 100 * share(answered) > LARGEST_SHARE * total) else {
            return Balance { weights, is_reached: true };
        };
        best.iter().for_each(|&index| weights[index] -= weights[index] / 10);
    }
    Balance { weights, is_reached: false }
}
