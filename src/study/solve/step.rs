//! One step of a whole problem.

use std::sync::Arc;

use strum::Display;

use crate::model::card::{Kind, RowKey};
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Cell, Figure, Gesture, Move};
use crate::runs::run::Run;
use crate::study::quiz::{Level, Question, Topic};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub enum ProblemPart {
    /// All that is prepared: tables, hashes or a tree.
    Table,
    Search,
}

/// A move as the student gets it.
pub struct Posed {
    pub question: Question,
    pub figure: Figure,
    pub gesture: Gesture,
    /// The number of the attempt in which it is made, or 0.
    pub attempt: usize,
}

impl Posed {
    pub fn new(run: &Arc<Run>, topic: Topic, attempt: usize, made: Move) -> Self {
        let Move { kind, content, figure, gesture } = made;
        let question =
            Question { run: Arc::clone(run), kind, level: Level::TableShown, topic, content: content.tidied() };
        Self { question, figure: figure.without_distractions(), gesture, attempt }
    }
}

/// How a step is made on screen.
pub enum Pieces {
    Whole,
    /// Cell by cell, together with the other rows of its table.
    Cells(RowKey),
    Moves(Vec<Arc<Posed>>),
    /// It follows from the algorithm's own moves, so it is made for the student.
    Implied,
}

pub struct Step {
    pub part: ProblemPart,
    pub whole: Arc<Posed>,
    pub pieces: Pieces,
}

impl Step {
    pub fn new(part: ProblemPart, whole: Posed) -> Self {
        Self { part, whole: Arc::new(whole), pieces: Pieces::Whole }
    }

    pub fn in_pieces(self, pieces: Pieces) -> Self {
        Self { pieces, ..self }
    }

    /// Under which its answers are logged. `None` if it is made for the student.
    pub fn kind_on_screen(&self) -> Option<Kind> {
        match self.pieces {
            Pieces::Whole | Pieces::Moves(_) => Some(self.whole.question.kind),
            Pieces::Cells(_) => Some(Kind::TableCell),
            Pieces::Implied => None,
        }
    }

    /// How many answers it takes on screen.
    pub fn moves(&self) -> usize {
        match (&self.pieces, &self.whole.question.content.answer) {
            (Pieces::Implied, _) => 0,
            (Pieces::Moves(moves), _) => moves.len(),
            (Pieces::Cells(_), Answer::Row(entries)) => entries.len(),
            _ => 1,
        }
    }

    /// Whether this mistake would give a wrong answer, in the whole step or in a piece of it.
    pub fn provokes(&self, mistake: Mistake) -> bool {
        let provokes = |question: &Question| question.likely_answers().any(|wrong| wrong.mistake == mistake);
        let whole = &self.whole.question;
        provokes(whole)
            || match (&self.pieces, &whole.content.answer) {
                (Pieces::Moves(moves), _) => moves.iter().any(|posed| provokes(&posed.question)),
                (&Pieces::Cells(row), Answer::Row(entries)) => (0..entries.len())
                    .filter_map(|column| Question::on_cell(&whole.run, Cell { row, column }, &|_| false))
                    .any(|question| provokes(&question)),
                _ => false,
            }
    }
}
