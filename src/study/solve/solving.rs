//! A problem while it is solved on screen: the move at hand, the second try, and skipping what is routine.

use std::collections::VecDeque;
use std::sync::Arc;

use super::filling::{Direction, Filling};
use super::problem::Problem;
use super::step::{Pieces, Posed};
use crate::model::card::Kind;
use crate::model::question::Answer;
use crate::study::progress::{Log, Record};
use crate::study::quiz::{Experience, Score, Verdict};

/// This many right answers in a row show that the routine moves are mastered.
const MASTERED_STREAK: usize = 5;
/// So does this mastery in the log, in percent.
const MASTERED: usize = 80;

enum Turn {
    Table(Filling),
    Move(Arc<Posed>),
}

/// How the move at hand stands.
pub enum Try {
    First,
    /// After this wrong answer.
    Second(Verdict),
    /// This answer was wrong too, and the right move is shown.
    Over(Verdict),
}

pub struct Solving {
    pub problem: Arc<Problem>,
    /// The first is the one at hand.
    turns: VecDeque<Turn>,
    /// `None` once all moves are made.
    pub posed: Option<Arc<Posed>>,
    pub tries: Try,
    /// Only first tries count.
    pub score: Score,
    pub moves_made: usize,
    streak: usize,
    pub may_skip: bool,
    pub is_skipping: bool,
}

fn turns(problem: &Problem) -> VecDeque<Turn> {
    let mut turns = VecDeque::new();
    for step in &problem.steps {
        match &step.pieces {
            Pieces::Whole => turns.push_back(Turn::Move(Arc::clone(&step.whole))),
            Pieces::Moves(moves) => turns.extend(moves.iter().cloned().map(Turn::Move)),
            &Pieces::Cells(row) => {
                let joins_last =
                    if let Some(Turn::Table(filling)) = turns.back_mut() { filling.take_in(row) } else { false };
                turns.extend((!joins_last).then(|| Turn::Table(Filling::new(&problem.run, row))));
            }
            Pieces::Implied => {}
        }
    }
    turns
}

impl Turn {
    /// Its kind, if it is a routine move.
    fn routine(&self) -> Option<Kind> {
        let Self::Move(posed) = self else { return None };
        posed.question.content.is_routine.then_some(posed.question.kind)
    }
}

impl Solving {
    pub fn new(problem: Arc<Problem>, record: &Record) -> Self {
        let turns = turns(&problem);
        let skill = turns.iter().find_map(Turn::routine).and_then(|kind| record.skill(problem.run.algorithm, kind));
        let may_skip = skill.is_some_and(|it| it.answered() >= MASTERED_STREAK && it.mastery() >= MASTERED);
        let (tries, score) = (Try::First, Score::default());
        let mut solving =
            Self { problem, turns, posed: None, tries, score, moves_made: 0, streak: 0, may_skip, is_skipping: false };
        solving.pose();
        solving
    }

    fn pose(&mut self) {
        while self.is_skipping && self.turns.front().and_then(Turn::routine).is_some() {
            self.turns.pop_front();
            self.moves_made += 1;
        }
        self.tries = Try::First;
        self.posed = self.turns.front().map(|turn| match turn {
            Turn::Table(filling) => Arc::new(filling.posed()),
            Turn::Move(posed) => Arc::clone(posed),
        });
    }

    pub fn is_filling(&self) -> bool {
        matches!(self.turns.front(), Some(Turn::Table(_)))
    }

    /// Tells whether the answer is right. Then the move is made, and the next one is posed.
    pub fn answer(&mut self, given: Answer, log: &Log) -> bool {
        let Some(Posed { question, .. }) = self.posed.as_deref() else { return false };
        let is_first = matches!(self.tries, Try::First);
        let verdict =
            if is_first { question.judge_logged(given, log) } else { question.judge_for(given, Experience::OneForm) };
        let is_right = verdict.correct;
        if is_first {
            self.score.add(verdict.correct, &verdict.mistakes);
        }
        if is_first && question.content.is_routine {
            self.streak = if is_right { self.streak + 1 } else { 0 };
            self.may_skip |= self.streak >= MASTERED_STREAK;
        }
        match (is_right, is_first) {
            (true, _) => self.go_on(),
            (false, true) => self.tries = Try::Second(verdict),
            (false, false) => self.tries = Try::Over(verdict),
        }
        is_right
    }

    /// Makes the right move.
    pub fn go_on(&mut self) {
        self.moves_made += 1;
        if let Some(Turn::Table(filling)) = self.turns.front_mut() {
            filling.fill(matches!(self.tries, Try::First));
        }
        if !matches!(self.turns.front(), Some(Turn::Table(filling)) if !filling.is_done()) {
            self.turns.pop_front();
        }
        self.pose();
    }

    /// A cell that was answered wrongly has to be finished first.
    pub fn move_cursor(&mut self, direction: Direction) {
        if let (Some(Turn::Table(filling)), Try::First) = (self.turns.front_mut(), &self.tries) {
            filling.go(direction);
            self.pose();
        }
    }

    /// As [`move_cursor`](Self::move_cursor), to this cell of the table as it is shown.
    pub fn put_cursor(&mut self, row: usize, column: usize) {
        if let (Some(Turn::Table(filling)), Try::First) = (self.turns.front_mut(), &self.tries) {
            filling.go_to(row, column);
            self.pose();
        }
    }

    /// Turns the skipping of routine moves on or off, and says what has become of it.
    pub fn toggle_skipping(&mut self) -> String {
        if self.turns.iter().all(|turn| turn.routine().is_none()) {
            return "There is no routine move left to skip.".into();
        }
        if !self.may_skip {
            return format!("Routine moves can be skipped once {MASTERED_STREAK} of them in a row are right.");
        }
        self.is_skipping = !self.is_skipping;
        if matches!(self.tries, Try::First) {
            self.pose();
        }
        if self.is_skipping { "Routine moves are now made for you." } else { "You make every move again." }.into()
    }
}
