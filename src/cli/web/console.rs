//! Keeps what a command prints or shows, for the session to take afterwards.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;
use std::sync::Arc;

use crate::base::error::{Error, Fallible};
use crate::base::host::Host;
use crate::base::watch::Watch;
use crate::cli::console::{Console, Looks, TerminalKind};
use crate::study::Tutor;
use crate::tui::Screen;

const MOST_PRINTED: usize = 32 << 20;

#[derive(Default)]
pub struct ConsoleOutput {
    pub printed: Vec<u8>,
    pub complaints: Vec<String>,
    pub shown: Option<(Box<dyn Screen>, Looks)>,
}

pub struct PageConsole {
    pub host: Arc<dyn Host>,
    pub captured: Rc<RefCell<ConsoleOutput>>,
}

struct Printer(Rc<RefCell<ConsoleOutput>>);

impl Write for Printer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let printed = &mut self.0.borrow_mut().printed;
        if printed.len() + bytes.len() > MOST_PRINTED {
            let cause = format!("this prints more than the page's limit of {} MiB", MOST_PRINTED >> 20);
            return Err(io::Error::other(Error::new(cause, "use a shorter input, or the installed program")));
        }
        printed.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Console for PageConsole {
    fn standard_output(&self) -> Box<dyn Write> {
        Box::new(Printer(Rc::clone(&self.captured)))
    }

    fn complain(&self, message: &str) {
        self.captured.borrow_mut().complaints.push(message.into());
    }

    fn read_line(&self, _limit: u64) -> io::Result<Vec<u8>> {
        Err(io::Error::other(Error::new("this page cannot ask by lines", "leave --plain out")))
    }

    fn is_input_typed(&self) -> bool {
        false
    }

    fn terminal(&self) -> TerminalKind {
        TerminalKind::Full
    }

    fn show(&self, screen: Box<dyn Screen>, _: &Tutor, looks: Looks) -> Fallible {
        self.captured.borrow_mut().shown = Some((screen, looks));
        Ok(())
    }

    fn meter(&self, total: usize, _streams: bool) -> Box<dyn FnMut(usize)> {
        let watch = self.host.watch();
        Box::new(move |done| _ = watch.reached(done, total))
    }

    /// The page says that work goes on, and offers to cancel it, without being told.
    fn with_meter(&self, _: &Watch, work: &mut dyn FnMut()) {
        work();
    }
}
