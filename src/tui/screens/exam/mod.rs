//! Sitting an exam: no hints and no verdicts, until it is submitted.

mod pen;
mod review;
mod setup;
mod sheet;

use std::time::Duration;

use ratatui::layout::Rect;

use self::pen::{Edit, Pen};
use self::review::Review;
pub use self::setup::setup;
use crate::base::english::count;
use crate::model::scene::ClickTarget;
use crate::model::scene::Tone;
use crate::study::Tutor;
use crate::study::exam::Sitting;
use crate::tui::address::Address;
use crate::tui::input::Key::{
    BackTab, Backspace, Char, Delete, Down, End, Enter, Esc, Home, Insert, Left, PageDown, PageUp, Right, Tab, Up,
};
use crate::tui::input::UserInput;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::KeyboardUse;
use crate::tui::widgets::Surface;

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
    bind(
        "Tab  PgUp PgDn",
        "another problem",
        &[
            (Tab, Intent::Problem(1)),
            (PageDown, Intent::Problem(1)),
            (BackTab, Intent::Problem(-1)),
            (PageUp, Intent::Problem(-1)),
        ],
    )
    .footer("tab", "problem"),
    bind("s", "submit the exam, and get its marks", &[(Char('s'), Intent::Submit)]).footer("s", "submit"),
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

enum ExamStage {
    Writing,
    /// The student is asked whether to submit. Once the time is up, there is no way back.
    Deciding,
    Review(Review),
}

pub struct ExamScreen {
    sitting: Sitting,
    pen: Pen,
    stage: ExamStage,
    title: &'static str,
}

fn intent(input: &UserInput) -> Option<Intent> {
    match *input {
        UserInput::Key(Char(key @ ('0'..='9' | '-'))) => Some(Intent::Edit(Edit::Type(key))),
        UserInput::Click(ClickTarget::Cell { row, column }) => Some(Intent::Box { line: row, column }),
        _ => keymap::intent(KEYS, input),
    }
}

impl ExamScreen {
    /// It starts at the first line that has no answer.
    pub fn new(sitting: Sitting) -> Self {
        let pen = Pen::at(sitting.unanswered().first().copied().unwrap_or_default());
        let title = if sitting.has_answers() { "Resumed exam" } else { "Exam" };
        Self { stage: if sitting.is_time_up() { ExamStage::Deciding } else { ExamStage::Writing }, sitting, pen, title }
    }

    fn watch_clock(&mut self, tutor: &Tutor) {
        if !matches!(self.stage, ExamStage::Review(_)) {
            self.sitting.save_clock(&tutor.log);
        }
        if matches!(self.stage, ExamStage::Writing) && self.sitting.is_time_up() {
            self.stage = ExamStage::Deciding;
        }
    }

    fn act(&mut self, intent: Intent, tutor: &Tutor) {
        let (pen, sitting) = (&mut self.pen, &mut self.sitting);
        match intent {
            Intent::Advance if pen.advance(sitting) => {}
            Intent::Advance | Intent::Submit => self.stage = ExamStage::Deciding,
            Intent::Along(by) => pen.move_along(by, sitting),
            Intent::Down(by) => pen.move_down(by, sitting),
            Intent::Problem(by) => {
                *pen = Pen::at(((pen.problem as isize + by).rem_euclid(sitting.problems.len() as isize) as usize, 0));
            }
            Intent::Box { line, column } => {
                *pen = Pen::at((pen.problem, line.min(sitting.problems[pen.problem].lines.len() - 1)));
                pen.move_along(column as isize, sitting);
            }
            Intent::Edit(edit) => {
                let entries = pen.edit(edit, sitting);
                sitting.write((pen.problem, pen.line), entries, &tutor.log);
            }
        }
    }

    fn question_on_submitting(&self) -> String {
        match (self.sitting.is_time_up(), self.sitting.unanswered_in_words()) {
            (true, _) => "The time is up. Press y to submit the exam, and to see your marks.".into(),
            (false, None) => "Submit the exam now? Press y for yes, or n to go on writing.".into(),
            (false, Some(gaps)) => format!("{gaps} Submit the exam now? Press y for yes, or n to go on writing."),
        }
    }
}

impl Screen for ExamScreen {
    fn address(&self) -> Address {
        Address::of(&self.sitting.order.command())
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        if let ExamStage::Review(review) = &mut self.stage {
            return review.draw(&self.sitting, surface, area);
        }
        let (number, problems) = (self.pen.problem, &self.sitting.problems);
        let name = format!(
            "{} · problem {} of {} · {}",
            self.title,
            number + 1,
            problems.len(),
            problems[number].run.algorithm.name()
        );
        let marks = count(problems[number].marks(), "mark");
        let note = self.sitting.clock().map_or(marks.clone(), |clock| format!("{marks} · {clock}"));
        surface.header(&mut area, &name, &note);
        sheet::draw(&self.sitting, &self.pen, surface, area);
        surface.layer.keyboard = KeyboardUse::Needed;
        if let ExamStage::Deciding = self.stage {
            let inside = surface.window(area, "Submit", 4);
            surface.prose(inside, &self.question_on_submitting(), Tone::Plain);
            surface.speak(&self.question_on_submitting());
        }
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        self.watch_clock(tutor);
        match (&mut self.stage, intent(input), keymap::intent(DECIDING, input)) {
            (ExamStage::Review(review), ..) => return review.handle(input, &self.sitting, tutor),
            (ExamStage::Writing, Some(intent), _) => self.act(intent, tutor),
            (ExamStage::Deciding, _, Some(Decision::Submit)) => {
                self.sitting.submit(&tutor.log);
                self.stage = ExamStage::Review(Review::new(&self.sitting));
            }
            (ExamStage::Deciding, _, Some(Decision::WriteOn)) if !self.sitting.is_time_up() => {
                self.stage = ExamStage::Writing
            }
            _ => return Next::Pass,
        }
        Next::Stay
    }

    fn keys(&self) -> Vec<KeyHelp> {
        match self.stage {
            ExamStage::Writing => keymap::help(KEYS),
            ExamStage::Deciding if self.sitting.is_time_up() => keymap::help(&DECIDING[..1]),
            ExamStage::Deciding => keymap::help(DECIDING),
            ExamStage::Review(_) => Review::keys(),
        }
    }

    fn pace(&self) -> Option<Duration> {
        (self.sitting.order.minutes.is_some() && matches!(self.stage, ExamStage::Writing)).then_some(CLOCK_PACE)
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        self.watch_clock(tutor);
        Next::Stay
    }
}
