//! A task of the student's own, with its verdict or its worked solution.

use ratatui::layout::Rect;

use crate::base::shell::Shell;
use crate::study::Tutor;
use crate::study::task::{Exercise, TaskVerdict};
use crate::tui::Explorer;
use crate::tui::address::{Address, quoted};
use crate::tui::asking::Reply;
use crate::tui::input::UserInput;
use crate::tui::keymap::KeyHelp;
use crate::tui::screen::{Next, Screen};
use crate::tui::task_asking::TaskAsking;
use crate::tui::widgets::Surface;

pub struct TaskScreen {
    asking: TaskAsking,
    address: Address,
}

impl TaskScreen {
    pub fn new(exercise: Exercise, verdict: Option<TaskVerdict>) -> Self {
        let answer = verdict.as_ref().map(|verdict| format!(" --answer {}", quoted(&verdict.given.to_string())));
        let address = Address::of(&(exercise.command(Shell::Link) + &answer.unwrap_or_default()));
        Self { asking: TaskAsking::answered(exercise, verdict), address }
    }
}

impl Screen for TaskScreen {
    fn address(&self) -> Address {
        self.address.clone()
    }

    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        self.asking.draw(surface, area, "Check", "");
    }

    fn handle(&mut self, input: &UserInput, tutor: &Tutor) -> Next {
        match self.asking.handle(input, |_, _| {}) {
            Reply::Done => Next::Back,
            reply => Explorer::follow(reply, tutor),
        }
    }

    fn keys(&self) -> Vec<KeyHelp> {
        self.asking.keys()
    }
}
