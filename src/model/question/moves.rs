//! What an algorithm gives a student who carries it out by hand.
//!
//! Its tables, its comparisons and its shifts become moves by themselves. Only other work needs a word here.

use super::content::{Cell, QuestionContent, Questions};
use super::figure::Figure;
use crate::model::card::Kind;
use crate::model::scene::{Context, Picture, Role};
use crate::model::trace::Moment;

/// How the cursor keys give an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gesture {
    /// They only go through the choices, if there are any.
    Typing,
    Shifting,
    /// At an index of the pattern. They start from the one that was compared last.
    Pointing {
        from: Option<usize>,
    },
    /// A number of symbols, along this lane from this position.
    Measuring {
        lane: Role,
        start: usize,
    },
}

/// One thing that the student does.
pub struct Move {
    pub kind: Kind,
    pub content: QuestionContent,
    pub figure: Figure,
    pub gesture: Gesture,
}

impl Move {
    pub fn new(kind: Kind, content: QuestionContent, figure: Figure) -> Self {
        Self { kind, content, figure, gesture: Gesture::Typing }
    }

    pub fn by(self, gesture: Gesture) -> Self {
        Self { gesture, ..self }
    }
}

pub trait Moves: Questions {
    /// The moves that the last of these steps of building takes. Rows of tables are asked for anyway.
    fn building_moves(&self, _steps: &[Self::BuildStep], _context: &Context) -> Vec<Move> {
        Vec::new()
    }

    /// Its own moves at the step of `moment`. `before` shows the step before that.
    fn search_moves(&self, _moment: &Moment<Self>, _before: &Figure, _context: &Context) -> Vec<Move> {
        Vec::new()
    }

    /// What helps to fill in its table, when these cells are filled already.
    fn table_aid(&self, _is_filled: &dyn Fn(Cell) -> bool, _context: &Context) -> Option<Picture> {
        None
    }
}
