//! Questions on an input that the student has given.

use std::sync::Arc;

use super::skill::Skill;
use super::{Level, Question, Seed, Topic, limits, text_for};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::base::shell::Shell;
use crate::model::card::{DisplayOptions, Kind, Subject};
use crate::model::input::{Options, Pattern, Query};
use crate::model::text::Text;
use crate::runs::run::Run;

#[derive(Debug, Clone)]
pub struct OwnInput {
    pub patterns: Vec<String>,
    /// Without one, a scan gets a text that is made of the pattern's pieces, and an index is of the pattern.
    pub text: Option<String>,
    /// The one for which its flags are written.
    pub shell: Shell,
}

/// What one question is about.
#[derive(Debug, Clone, Copy)]
pub struct Choice {
    algorithm: Algorithm,
    kind: Kind,
    topic: Topic,
}

impl OwnInput {
    pub fn run(&self, algorithm: Algorithm, seed: u64, display: &DisplayOptions) -> Result<Run> {
        let (card, patterns) = (algorithm.card(), self.patterns.iter().map(Pattern::from).collect());
        let text = Arc::new(Text::new(self.text.as_ref().unwrap_or(&self.patterns[0])));
        let mut query = Query { patterns, text, options: Options::default().all() };
        let given = Run::new(algorithm, query.clone(), display)?;
        limits::check_what_is_prepared(&given)?;
        match self.text {
            Some(_) => limits::check_text(&given)?,
            None if card.subject == Subject::Grid => {
                return Err(Error::new("there is no grid to search in", "give one with -t"));
            }
            None if card.shape.is_of_an_index() => {}
            None => query.text = Arc::new(text_for(&query, &mut Random::new(seed, 0))),
        }
        let run = Run::finished(algorithm, query, display)?;
        limits::check_hashes(&run, &run.attempts())?;
        Ok(run)
    }

    /// Every question of these skills once, in a seeded order. An algorithm that refuses the input is passed over,
    /// unless all do.
    pub(super) fn choices(&self, skills: &[Skill], level: Level, seed: Seed) -> Result<Vec<Choice>> {
        let (mut piles, mut refusal) = (Vec::new(), None);
        for &Skill { algorithm, kind, weight } in skills {
            match self.run(algorithm, seed.number, DisplayOptions::USUAL) {
                Ok(run) => piles.push((weight, worth_asking(&run, kind, level))),
                Err(error) => refusal = refusal.or(Some(error)),
            }
        }
        let (mut choices, mut random) = (Vec::<Choice>::new(), Random::new(seed.number, 1));
        loop {
            piles.retain(|(_, pile)| !pile.is_empty());
            if piles.is_empty() {
                break;
            }
            let mut open = Vec::from_iter(0..piles.len());
            if seed.edition.takes_turns() {
                let turns =
                    |&index: &usize| choices.iter().filter(|it| it.algorithm == piles[index].1[0].algorithm).count();
                let fewest = open.iter().map(turns).min();
                open.retain(|index| Some(turns(index)) == fewest);
            }
            let drawn = *random.weighted(&open, |&index| piles[index].0);
            let pile = &mut piles[drawn].1;
            choices.push(pile.remove(random.below(pile.len())));
        }
        let nothing = || Error::new("this input has no such question", "use a longer one, or another --kind");
        if choices.is_empty() { Err(refusal.unwrap_or_else(nothing)) } else { Ok(choices) }
    }

    pub(super) fn question(
        &self,
        choice: Choice,
        level: Level,
        seed: u64,
        display: &DisplayOptions,
    ) -> Result<Question> {
        let run = Arc::new(self.run(choice.algorithm, seed, display)?);
        let question = Question::at(&run, choice.kind, choice.topic, level).expect("a choice has its question");
        Ok(question.with_head_start())
    }

    /// As on the command line.
    pub fn flags(&self) -> Vec<String> {
        let quoted = |typed: &str| self.shell.quoted_anyhow(typed.as_bytes());
        let patterns = self.patterns.iter().map(|pattern| format!("-p {}", quoted(pattern)));
        patterns.chain(self.text.iter().map(|text| format!("-t {}", quoted(text)))).collect()
    }
}

/// Routine questions are kept only if there are no others.
fn worth_asking(run: &Run, kind: Kind, level: Level) -> Vec<Choice> {
    let with_content = |topic: Topic| Some((topic, topic.question(run, kind, level)?.is_routine));
    let topics = Vec::from_iter(Topic::all(run, kind).into_iter().filter_map(with_content));
    let are_all_routine = topics.iter().all(|&(_, is_routine)| is_routine);
    let kept = topics.into_iter().filter(|&(_, is_routine)| are_all_routine || !is_routine);
    kept.map(|(topic, _)| Choice { algorithm: run.algorithm, kind, topic }).collect()
}
