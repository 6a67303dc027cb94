//! Stands in for the first screen, while a file is read and an index is built.

use std::time::Duration;

use ratatui::layout::Rect;

use crate::base::english::capitalised;
use crate::base::error::Result;
use crate::base::watch::{Done, Watch};
use crate::model::scene::{Size, Span, Tone};
use crate::study::Tutor;
use crate::tui::input::Key::Esc;
use crate::tui::input::UserInput;
use crate::tui::job::Job;
use crate::tui::keymap::{self, Binding, KeyHelp, bind};
use crate::tui::screen::{Next, Screen};
use crate::tui::widgets::{Surface, centred, take_top};

const KEYS: &[Binding<()>] = &[bind("Esc", "cancel, and end the program", &[(Esc, ())]).footer("esc", "cancel")];

/// The waiting is done in each tick, which ends as soon as the work does. A pause here would only delay the screen.
const PACE: Duration = Duration::ZERO;
const SIZE: Size = Size { width: 78, height: 6 };

pub struct Loading<T, S> {
    job: Job<Result<T>>,
    open: fn(T, &Tutor) -> S,
}

impl<T: Send + 'static, S> Loading<T, S> {
    pub fn new(
        work: impl FnOnce(&Watch) -> Result<T> + Send + 'static,
        open: fn(T, &Tutor) -> S,
        tutor: &Tutor,
    ) -> Self {
        Self { job: Job::start(&*tutor.host, work), open }
    }
}

impl<T: Send + 'static, S: Screen + 'static> Screen for Loading<T, S> {
    fn draw(&mut self, surface: &mut Surface, area: Rect) {
        let status = self.job.watch.status();
        let mut inside = surface.pane(centred(area, SIZE), "Getting ready", "");
        take_top(&mut inside, 1);
        surface.prose(take_top(&mut inside, 2), &status.to_string(), Tone::Plain);
        if let Done::Percent(percent) = status.done {
            let (all, row) = (usize::from(inside.width), take_top(&mut inside, 1));
            let done = all * usize::from(percent) / 100;
            surface
                .line(row, &[Span::new("█".repeat(done), Tone::Known), Span::new("░".repeat(all - done), Tone::Dim)]);
        }
    }

    fn handle(&mut self, input: &UserInput, _: &Tutor) -> Next {
        keymap::intent(KEYS, input).map_or(Next::Later, |()| Next::Back)
    }

    fn keys(&self) -> Vec<KeyHelp> {
        keymap::help(KEYS)
    }

    /// Letters are kept for the next screen, so the footer names none.
    fn is_typing(&self) -> bool {
        true
    }

    fn pace(&self) -> Option<Duration> {
        Some(PACE)
    }

    fn tick(&mut self, tutor: &Tutor) -> Next {
        match self.job.wait_briefly() {
            None => Next::Stay,
            Some(Err(error)) => Next::Fail(error),
            Some(Ok(loaded)) => {
                let warning = self.job.watch.take_remark().map(|remark| format!("{}.", capitalised(&remark)));
                Next::Replace { screen: Box::new((self.open)(loaded, tutor)), warning }
            }
        }
    }
}
