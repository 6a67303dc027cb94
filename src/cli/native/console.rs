//! The standard streams and the terminal.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use super::{abilities, meter, terminal};
use crate::base::error::Fallible;
use crate::base::stand_in::printable;
use crate::base::watch::Watch;
use crate::cli::console::{Console, Looks, TerminalKind};
use crate::study::Tutor;
use crate::tui::{App, Screen};

pub struct NativeConsole;

impl Console for NativeConsole {
    fn standard_output(&self) -> Box<dyn Write> {
        Box::new(io::stdout())
    }

    fn complain(&self, message: &str) {
        let _ = writeln!(io::stderr(), "strtutor: {}", printable(message));
    }

    fn read_line(&self, limit: u64) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        io::stdin().lock().take(limit).read_until(b'\n', &mut line)?;
        Ok(line)
    }

    fn is_input_typed(&self) -> bool {
        io::stdin().is_terminal()
    }

    fn terminal(&self) -> TerminalKind {
        abilities::terminal()
    }

    fn show(&self, screen: Box<dyn Screen>, tutor: &Tutor, looks: Looks) -> Fallible {
        terminal::run(App::new(screen, tutor.clone(), abilities::theme(looks)))
    }

    fn meter(&self, total: usize, streams: bool) -> Box<dyn FnMut(usize)> {
        Box::new(meter::meter(total, streams))
    }

    fn with_meter(&self, watch: &Watch, work: &mut dyn FnMut()) {
        meter::with_meter(watch, work);
    }
}
