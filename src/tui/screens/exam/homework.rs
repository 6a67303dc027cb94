//! Asks who is taking a paper, since its inputs are drawn from that.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use ratatui::layout::Rect;

use super::ExamScreen;
use crate::study::Tutor;
use crate::study::exam::{Assignment, OwnPaper, Sitting, StudentId};
use crate::tui::address::Address;
use crate::tui::input::UserInput;
use crate::tui::keymap::KeyHelp;
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Closing, Dialog, Form, Surface};

const HELP: &str = "Type it as your teacher has it on the class list. Your inputs are made from it. You can stop at any \
                    time, and go on later.";

pub struct HomeworkStart {
    assignment: Arc<Assignment>,
    dialog: Dialog<Sitting>,
}

impl HomeworkStart {
    pub fn new(assignment: Arc<Assignment>, chosen_path: Option<PathBuf>, tutor: &Tutor) -> Self {
        let last_id = tutor.log.read().exams.papers().next().map(|(paper, _)| paper.student.clone());
        let form = Form::default().text("Student id", last_id.unwrap_or_default(), HELP);
        let (tutor, paper) = (tutor.clone(), Arc::clone(&assignment));
        let dialog = Dialog::form("Who are you?", form, move |values| {
            let own = OwnPaper::new(&paper, StudentId::new(&values[0])?);
            Sitting::of_homework(OwnPaper { chosen_path: chosen_path.clone(), ..own }, &tutor)
        });
        Self { assignment, dialog }
    }
}

fn after(closing: Option<Closing<Sitting>>) -> Next {
    match closing {
        Some(Closing::Done(sitting)) => Next::Replace { screen: Box::new(ExamScreen::new(sitting)), warning: None },
        Some(Closing::Cancelled) => Next::Back,
        None => Next::Stay,
    }
}

impl Screen for HomeworkStart {
    fn address(&self) -> Address {
        Address::of(&format!("exam {}", self.assignment.flags))
    }

    fn draw(&mut self, surface: &mut Surface, mut area: Rect) {
        surface.header(&mut area, &self.assignment.title, &self.assignment.total().in_words());
        self.dialog.draw(surface, area);
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        after(self.dialog.handle(input, tutor))
    }

    fn keys(&self) -> Vec<KeyHelp> {
        self.dialog.keys()
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn pace(&self) -> Option<Duration> {
        self.dialog.pace()
    }

    fn tick(&mut self, _: &Tutor) -> Next {
        after(self.dialog.tick())
    }
}
