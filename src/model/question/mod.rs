//! What an algorithm gives those who test a student: questions, mistakes, moves by hand, and the lines of an exam.

mod answer;
mod answers;
pub mod book;
mod content;
mod figure;
mod line;
mod moves;
mod own_search;
pub mod refute;
mod scan;
mod searched;
mod side_table;

pub use answer::{Answer, AnswerForm, NONE, numbers, numbers_in_row, read_list};
pub use answers::{Answers, Following, Solution, Work, following};
pub use content::{Cell, CellContent, QuestionContent, Questions, TreeFigure, WrongAnswer, WrongRow};
pub use figure::Figure;
pub use line::{Heads, Line, LineKey, LineShape, MATCHES, POSITIONS, RightEntry, Why};
pub use moves::{Gesture, Move, Moves};
pub use own_search::{OwnAttempt, ScanRule, Sweep};
pub use searched::{Memory, Searched};
pub use side_table::{LONGEST_FOR_A_GRID, SideTable};
