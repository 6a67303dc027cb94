//! Sitting an exam: no hints and no verdicts, until it is submitted.

mod homework;
mod pen;
mod review;
mod setup;
mod sheet;

use std::time::Duration;

use ratatui::layout::Rect;

pub use self::homework::HomeworkStart;
use self::pen::{Edit, Pen};
use self::review::Review;
pub use self::setup::setup;
use crate::base::error::Error;
use crate::base::host::Medium;
use crate::base::shell::Shell;
use crate::model::scene::ClickTarget;
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::study::exam::{SetProblem, Sitting};
use crate::tui::address::Address;
use crate::tui::input::Key::{
    BackTab, Backspace, Char, Delete, Down, End, Enter, Esc, Home, Insert, Left, PageDown, PageUp, Right, Tab, Up,
};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::task_board::{Asides, TaskBoard};
use crate::tui::widgets::KeyboardUse;
use crate::tui::widgets::{Surface, lines_of};

const CLOCK_PACE: Duration = Duration::from_millis(500);

#[derive(Clone, Copy)]
enum Intent {
    Advance,
    Along(isize),
    Down(isize),
    Problem(isize),
    Box { line: usize, column: usize },
    Edit(Edit),
    Submit,
}

const ANOTHER_PROBLEM: Binding<Intent> = bind(
    "Tab  PgUp PgDn",
    "another problem",
    &[
        (Tab, Intent::Problem(1)),
        (PageDown, Intent::Problem(1)),
        (BackTab, Intent::Problem(-1)),
        (PageUp, Intent::Problem(-1)),
    ],
)
.footer("tab", "problem");
const SUBMIT: Binding<Intent> = bind("s", "submit your answers", &[(Char('s'), Intent::Submit)]).footer("s", "submit");
const TASK_KEYS: &[Binding<Intent>] = &[
    bind("Enter", "the next problem; after the last one, submit", &[(Enter, Intent::Advance)]).footer("enter", "next"),
    ANOTHER_PROBLEM,
    bind("↑ ↓", "scroll", &[(Up, Intent::Down(-1)), (Down, Intent::Down(1))]),
];
const KEYS: &[Binding<Intent>] = &[
    bind("0-9  -", "type an entry", &[]),
    bind(
        "Enter  Space",
        "the next box",
        &[(Enter, Intent::Advance), (Char(' '), Intent::Advance), (Char(','), Intent::Advance)],
    )
    .footer("enter", "next"),
    bind(
        "← → ↑ ↓  Home End",
        "another box",
        &[
            (Left, Intent::Along(-1)),
            (Right, Intent::Along(1)),
            (Home, Intent::Along(isize::MIN)),
            (End, Intent::Along(isize::MAX)),
            (Up, Intent::Down(-1)),
            (Down, Intent::Down(1)),
        ],
    )
    .footer("←→↑↓", "box"),
    ANOTHER_PROBLEM,
    SUBMIT,
    bind("n", "answer that a list has no entry", &[(Char('n'), Intent::Edit(Edit::SayNone))]),
    bind(
        "Backspace  Delete",
        "erase a digit, or an entry",
        &[(Backspace, Intent::Edit(Edit::Erase)), (Delete, Intent::Edit(Edit::Delete))],
    ),
    bind(
        "Insert  i",
        "a new box in a list",
        &[(Insert, Intent::Edit(Edit::Insert)), (Char('i'), Intent::Edit(Edit::Insert))],
    ),
];

#[derive(Clone, Copy)]
enum Decision {
    Submit,
    WriteOn,
}

/// Enter does not confirm, since it is pressed so often while writing.
const DECIDING: &[Binding<Decision>] = &[
    bind("y", "yes, submit it", &[(Char('y'), Decision::Submit)]).footer("y", "submit"),
    bind("n  Esc", "not yet", &[(Char('n'), Decision::WriteOn), (Esc, Decision::WriteOn)]).footer("n", "not yet"),
];

const LEAVING: &[Binding<()>] = &[bind("Enter", "go on", &[(Enter, ())]).footer("enter", "go on")];

enum ExamStage {
    Writing,
    /// The student is asked whether to submit. Once the time is up, there is no way back.
    Deciding,
    /// The hand-in could not be written.
    Refused(Error),
    HandedIn,
    Review(Review),
}

pub struct ExamScreen {
    sitting: Sitting,
    pen: Pen,
    /// While the pen is on a task.
    board: Option<TaskBoard>,
    stage: ExamStage,
    title: String,
}

fn board_at(pen: &Pen, sitting: &Sitting) -> Option<TaskBoard> {
    let SetProblem::Task(exercise) = &sitting.problems[pen.problem] else { return None };
    Some(TaskBoard::new(exercise.clone(), &sitting.scripts[pen.problem].typed))
}

impl ExamScreen {
    /// It starts at the first line that has no answer.
    pub fn new(sitting: Sitting) -> Self {
        let pen = Pen::at(sitting.lines().get(sitting.first_open_line()).copied().unwrap_or_default());
        let title = match sitting.homework() {
            Some(own) => format!("{} · {}", own.assignment.title, own.student),
            None if sitting.has_answers() => "Resumed exam".into(),
            None => "Exam".into(),
        };
        let stage = if sitting.is_time_up() { ExamStage::Deciding } else { ExamStage::Writing };
        Self { stage, board: board_at(&pen, &sitting), sitting, pen, title }
    }

    fn writing_keys(&self) -> Vec<&'static [Binding<Intent>]> {
        match &self.board {
            None => vec![KEYS],
            Some(board) if board.exercise.takes_letters() => vec![TASK_KEYS],
            Some(_) => vec![TASK_KEYS, &[SUBMIT]],
        }
    }

    fn intent(&self, input: &UserInput) -> Option<Intent> {
        match (input, &self.board) {
            (&UserInput::Key(Char(key @ ('0'..='9' | '-'))), None) => Some(Intent::Edit(Edit::Type(key))),
            (&UserInput::Click(ClickTarget::Cell { row, column }), None) => Some(Intent::Box { line: row, column }),
            _ => self.writing_keys().into_iter().find_map(|keys| keymap::intent(keys, input)),
        }
    }

    fn type_into_task(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        let Some(board) = &mut self.board else { return Next::Pass };
        let next = board.handle(input);
        self.sitting.write_task(self.pen.problem, board.typed(), &tutor.log);
        next
    }

    fn watch_clock(&mut self, tutor: &Tutor) {
        if !matches!(self.stage, ExamStage::Review(_) | ExamStage::HandedIn) {
            self.sitting.save_clock(&tutor.log);
        }
        if matches!(self.stage, ExamStage::Writing) && self.sitting.is_time_up() {
            self.stage = ExamStage::Deciding;
        }
    }

    fn act(&mut self, intent: Intent, tutor: &Tutor) {
        let (before, pen, sitting) = (self.pen.problem, &mut self.pen, &mut self.sitting);
        match (intent, pen.page(sitting)) {
            (Intent::Advance, _) if pen.advance(sitting) => {}
            (Intent::Advance | Intent::Submit, _) => self.stage = ExamStage::Deciding,
            (Intent::Problem(by), _) => {
                *pen = Pen::at(((pen.problem as isize + by).rem_euclid(sitting.problems.len() as isize) as usize, 0));
            }
            (Intent::Along(by), Some(page)) => pen.move_along(by, page),
            (Intent::Down(by), Some(page)) => pen.move_down(by, page),
            (Intent::Down(by), None) => self.board.iter_mut().for_each(|board| board.scroll.down += by),
            (Intent::Box { line, column }, Some(page)) => {
                *pen = Pen::at((pen.problem, line.min(page.script.len() - 1)));
                pen.move_along(column as isize, page);
            }
            (Intent::Edit(edit), Some(page)) => {
                let entries = pen.edit(edit, page);
                sitting.write((pen.problem, pen.line), entries, &tutor.log);
            }
            (_, None) => {}
        }
        if pen.problem != before {
            self.board = board_at(pen, sitting);
        }
    }

    fn question_on_submitting(&self) -> String {
        if self.sitting.is_time_up() {
            return "The time is up. Press y to submit the exam, and to see your marks.".into();
        }
        let what = self.sitting.homework().map_or("the exam".into(), |own| format!("as student {}", own.student));
        let gaps = self.sitting.unanswered_in_words().map(|gaps| gaps + " ").unwrap_or_default();
        format!("{gaps}Submit {what} now? Press y for yes, or n to go on writing.")
    }

    /// A window's title and its words.
    fn notice(&self, medium: Medium) -> Option<(&'static str, String)> {
        match &self.stage {
            ExamStage::Writing | ExamStage::Review(_) => None,
            ExamStage::Deciding => Some(("Submit", self.question_on_submitting())),
            ExamStage::Refused(error) => {
                Some(("Not submitted", format!("✗ {} Press y to try again, or n to go on writing.", error.sentence())))
            }
            ExamStage::HandedIn => {
                let again = "To change an answer, open the paper again, and submit it again.";
                Some(("Submitted", format!("{} {again}", self.sitting.homework()?.receipt(medium))))
            }
        }
    }

    fn submit(&mut self, tutor: &Tutor) {
        self.stage = match self.sitting.submit(tutor) {
            Err(error) => ExamStage::Refused(error),
            Ok(()) if self.sitting.homework().is_some() => ExamStage::HandedIn,
            Ok(()) => ExamStage::Review(Review::new(&self.sitting)),
        };
    }
}

impl Screen for ExamScreen {
    fn address(&self) -> Address {
        Address::of(&self.sitting.occasion.command(Shell::Link))
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        if let ExamStage::Review(review) = &mut self.stage {
            return review.draw(&self.sitting, surface, area);
        }
        let (number, problems) = (self.pen.problem, &self.sitting.problems);
        let name =
            format!("{} · problem {} of {} · {}", self.title, number + 1, problems.len(), problems[number].name());
        let marks = self.sitting.worth(number);
        let note = self.sitting.clock().map_or(marks.clone(), |clock| format!("{marks} · {clock}"));
        surface.header(&mut area, &name, &note);
        surface.layer.keyboard = KeyboardUse::Needed;
        self.pen.page(&self.sitting).into_iter().for_each(|page| sheet::draw(page, &self.pen, surface, area));
        self.board.iter_mut().for_each(|board| board.draw(surface, area, &Asides::default()));
        if let Some((title, words)) = self.notice(surface.medium) {
            let inside = surface.window(area, title, lines_of(&words, area.width.min(78) - 4).len().max(4));
            surface.prose(inside, &words, Tone::Plain);
            surface.speak(&words);
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        self.watch_clock(tutor);
        let intent = self.intent(input);
        match (&mut self.stage, intent, keymap::intent(DECIDING, input)) {
            (ExamStage::Review(review), ..) => return review.handle(input, &self.sitting, tutor),
            (ExamStage::Writing, Some(intent), _) => self.act(intent, tutor),
            (ExamStage::Writing, None, _) => return self.type_into_task(input, tutor),
            (ExamStage::HandedIn, ..) if keymap::intent(LEAVING, input).is_some() => {
                if !self.sitting.shows_marks() {
                    return Next::Back;
                }
                self.stage = ExamStage::Review(Review::new(&self.sitting));
            }
            (ExamStage::Deciding | ExamStage::Refused(_), _, Some(Decision::Submit)) => self.submit(tutor),
            (ExamStage::Deciding | ExamStage::Refused(_), _, Some(Decision::WriteOn)) if !self.sitting.is_time_up() => {
                self.stage = ExamStage::Writing
            }
            _ => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        match self.stage {
            ExamStage::Writing => self.writing_keys().into_iter().flat_map(keymap::help).collect(),
            ExamStage::Deciding if self.sitting.is_time_up() => keymap::help(&DECIDING[..1]),
            ExamStage::Deciding | ExamStage::Refused(_) => keymap::help(DECIDING),
            ExamStage::HandedIn => keymap::help(LEAVING),
            ExamStage::Review(ref review) => review.keys(&self.sitting),
        }
    }

    fn is_typing(&self) -> bool {
        matches!(self.stage, ExamStage::Writing) && self.board.as_ref().is_some_and(|it| it.exercise.takes_letters())
    }

    fn pace(&self) -> Option<Duration> {
        (self.sitting.minutes().is_some() && matches!(self.stage, ExamStage::Writing)).then_some(CLOCK_PACE)
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        self.watch_clock(tutor);
        Next::Stay
    }
}
