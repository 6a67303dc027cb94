//! Cuts a run into the steps that a student makes.

use std::sync::Arc;

use super::inputs::{CANDIDATES, ProblemLength, Recipe, completed};
use super::parts::Parts;
use super::step::{Pieces, Posed, ProblemPart, Step};
use super::{comparing, matches, short};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::{DisplayOptions, Kind, SearchShape};
use crate::model::question::{Figure, Gesture, Move};
use crate::model::scene::Tone;
use crate::model::trace::{Action, Attempt, Goal};
use crate::runs::run::{Position, Run, flags};
use crate::study::quiz::{Level, Question, Seed, Topic, limits};

/// What a generated problem was made from.
pub struct Generated {
    pub recipe: Recipe,
    pub seed: Seed,
}

pub struct Problem {
    pub run: Arc<Run>,
    pub parts: Parts,
    /// `None` for an input that was given.
    pub origin: Option<Generated>,
    /// Never empty.
    pub steps: Vec<Step>,
    /// Empty if the search is not asked, or makes no staircase.
    pub alignments: Vec<Attempt>,
}

impl Problem {
    pub fn new(run: Arc<Run>, parts: Parts) -> Result<Self> {
        limits::check_what_is_prepared(&run)?;
        if parts != Parts::Table {
            limits::check_text(&run)?;
        }
        while parts != Parts::Table && run.work(u64::MAX) {}
        let attempts = if parts == Parts::Table { Vec::new() } else { run.attempts() };
        limits::check_hashes(&run, &attempts)?;
        let mut steps = if parts == Parts::Search { Vec::new() } else { table_steps(&run) };
        if parts != Parts::Table {
            steps.extend(search_steps(&run, &attempts));
        }
        if steps.is_empty() {
            return Err(match parts {
                Parts::Table => {
                    Error::new(format!("{} has no table to make here", run.algorithm), "ask for the part 'search'")
                }
                _ => Error::new("this search ends before there is a move to make", "use a longer text"),
            });
        }
        let alignments = if parts == Parts::Table { Vec::new() } else { run.alignments() };
        Ok(Self { run, parts, origin: None, steps, alignments })
    }

    pub fn generated(recipe: &Recipe, parts: Parts, seed: Seed) -> Result<Self> {
        let mut random = Random::new(seed.number, 0);
        let problem = match recipe.length {
            ProblemLength::Usual => Self::new(Arc::new(recipe.run(&mut random)?), parts)?,
            ProblemLength::Short => Self::short(recipe, parts, &mut random)?,
        };
        Ok(Self { origin: Some(Generated { recipe: recipe.clone(), seed }), ..problem })
    }

    fn short(recipe: &Recipe, parts: Parts, random: &mut Random) -> Result<Self> {
        let candidates = (0..CANDIDATES).map(|_| Self::new(Arc::new(short::candidate(recipe, random)?), parts));
        let worth = |problem: &Result<Self>| problem.as_ref().ok().map(|it| short::worth(&it.run, it.moves()));
        candidates.max_by_key(worth).expect("there are candidates")
    }

    /// How many answers it takes on screen.
    pub fn moves(&self) -> usize {
        self.steps.iter().map(Step::moves).sum()
    }

    /// On the patterns of this run, with a text that is made for them.
    pub fn with_text_made(run: &Run, parts: Parts, seed: u64) -> Result<Self> {
        limits::check_what_is_prepared(run)?;
        Self::new(Arc::new(completed(run.algorithm, &run.query, &run.display, seed)?), parts)
    }

    /// Without the shifts that take no thought: those that are always 1, or that follow from the move before.
    pub fn without_idle_shifts(mut self) -> Self {
        let asks_about_shifts = self.run.card().quiz.kinds.contains(&Kind::NextShift);
        self.steps.retain(|step| {
            let is_shift = step.whole.question.kind == Kind::NextShift;
            !is_shift || asks_about_shifts && !matches!(step.pieces, Pieces::Implied)
        });
        self
    }

    pub fn seed(&self) -> Option<Seed> {
        self.origin.as_ref().map(|origin| origin.seed)
    }

    /// Those that were over when this move came up. `None` for a move that has no staircase.
    pub fn alignments_before(&self, posed: &Posed) -> Option<&[Attempt]> {
        let current = posed.attempt.checked_sub(1)?;
        if self.alignments.is_empty() { None } else { Some(&self.alignments[..current]) }
    }

    /// The command that sets a generated problem again.
    pub fn command(&self) -> Option<String> {
        let Generated { recipe, seed } = self.origin.as_ref()?;
        let part = (self.parts != Parts::All).then(|| format!("--part {}", self.parts));
        let short = (recipe.length == ProblemLength::Short).then(|| "--short".into());
        let lead = format!("strtutor solve {} --seed {} --edition {}", self.run.algorithm, seed.number, seed.edition);
        Some(joined([lead].into_iter().chain(part).chain(short).chain(flags(&recipe.options, &recipe.display)), " "))
    }
}

fn table_steps(run: &Arc<Run>) -> Vec<Step> {
    let (context, mut steps) = (run.context(), Vec::new());
    for step in 0..run.engine.build_steps() {
        let moves = run.engine.building_moves(step, &context).into_iter();
        steps.extend(moves.map(|made| Step::new(ProblemPart::Table, Posed::new(run, Topic::Building(step), 0, made))));
    }
    for topic in Topic::all(run, Kind::TableRow) {
        if let (Topic::Table { row, .. }, Some(question)) =
            (topic, Question::at(run, Kind::TableRow, topic, Level::TableHidden))
        {
            let figure = Figure { picture: run.engine.table_aid(&|_| false, &context), ..question.figure() };
            let whole = Posed { question, figure, gesture: Gesture::Typing, attempt: 0 };
            steps.push(Step::new(ProblemPart::Table, whole).in_pieces(Pieces::Cells(row)));
        }
    }
    steps
}

/// What a step shows, without the cells that it lights.
fn figure_at(run: &Run, step: u64) -> Figure {
    let mut figure = Figure::from(run.scene(Position::Search(step)));
    figure.tables.iter_mut().for_each(|table| table.tones.retain(|cell| cell.tone != Tone::Lit));
    figure
}

fn search_steps(run: &Arc<Run>, attempts: &[Attempt]) -> Vec<Step> {
    let (context, mut steps) = (run.context(), Vec::new());
    let compares_by_hand = run.card().shape == SearchShape::Slides;
    let end = run.reach(Goal::End).unwrap_or(0);
    for step in 1..end {
        let (action, counts) = run.engine.action(step);
        let (number, before) = (counts.attempts as usize, figure_at(run, step - 1));
        let posed = |made| Posed::new(run, Topic::Step(step), number, made);
        match action {
            Action::Align { .. } if compares_by_hand => {
                let (aligned, attempt) = (figure_at(run, step), &attempts[number - 1]);
                let known = comparing::known(attempts, number - 1, &aligned, &context);
                steps.extend(known.map(|made| Step::new(ProblemPart::Search, posed(made))));
                let (whole, picks) = comparing::comparisons(attempt, &aligned, &context);
                let picks = picks.into_iter().map(|made| Arc::new(posed(made))).collect();
                steps.push(Step::new(ProblemPart::Search, posed(whole)).in_pieces(Pieces::Moves(picks)));
            }
            Action::Shift(by) => {
                let own = run.engine.question(Kind::NextShift, step, &context);
                let mut content = own.unwrap_or_else(|| comparing::plain_shift(by, &attempts[number - 1], &context));
                if run.card().shape == SearchShape::Hashes {
                    // The explorer's reason for this step works out the next hash, which is asked next.
                    content = content.because("A search by hashes tries every window in turn.");
                }
                let shift = Move::new(Kind::NextShift, content, before.clone()).by(Gesture::Shifting);
                let pieces = if compares_by_hand { Pieces::Whole } else { Pieces::Implied };
                steps.push(Step::new(ProblemPart::Search, posed(shift)).in_pieces(pieces));
            }
            _ => {}
        }
        let own = run.engine.search_moves(step, &before, &context);
        steps.extend(own.into_iter().map(|made| Step::new(ProblemPart::Search, posed(made))));
    }
    // A scan shows each match as it is made, but an index leaves them to be read off.
    if run.card().shape.is_of_an_index() && !steps.is_empty() {
        steps.push(Step::new(ProblemPart::Search, Posed::new(run, Topic::Step(end), 0, matches::read_off(run))));
    }
    steps
}

/// The kinds of move in a typical problem on screen, in the order in which they are asked.
pub(super) fn typical_kinds(algorithm: Algorithm) -> Vec<Kind> {
    let typical = Problem::generated(&Recipe::new(algorithm, DisplayOptions::USUAL), Parts::All, Seed::newest(1));
    typical.iter().flat_map(|problem| &problem.steps).filter_map(Step::kind_on_screen).collect()
}

/// Whether a student who solves this algorithm on screen is asked for moves of this kind.
pub fn has_moves_of_kind(algorithm: Algorithm, kind: Kind) -> bool {
    typical_kinds(algorithm).contains(&kind)
}
