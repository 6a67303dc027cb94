//! The native program: the only place, besides `code/`, that touches the machine and the terminal itself.

mod abilities;
mod console;
mod host;
mod keyboard;
mod log_file;
mod meter;
mod raw_mode;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod suspending;
mod terminal;
#[cfg(all(test, unix))]
mod tests;
mod whole_file;

use std::io::{self, Write};
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;

use clap::FromArgMatches;

use self::console::NativeConsole;
use self::host::NativeHost;
use super::args::Cli;
use super::console::Console;
use super::output::{Finding, is_closed_pipe};
use crate::base::error::{Error, Fallible};
use crate::base::stand_in::printable;
use crate::study::Tutor;
use crate::study::course::Library;

/// Runs the `strtutor` program with this process's arguments, and gives its exit status.
pub fn main() -> ExitCode {
    let matches = super::help::parse(&Vec::from_iter(std::env::args_os()));
    let cli = matches.and_then(|matches| Cli::from_arg_matches(&matches)).unwrap_or_else(|error| refuse(&error));
    #[cfg(unix)]
    if let Some(super::args::Command::Test(_)) = cli.command {
        let _ = signals::before_ending(crate::code::running::end_all);
    }
    let tutor = Tutor::new(Arc::new(NativeHost::new()), Library::built_in()).with_kept_courses();
    ExitCode::from(exit_status(super::execute(cli, &tutor, Rc::new(NativeConsole))))
}

fn exit_status(outcome: Fallible<Finding>) -> u8 {
    match outcome {
        Ok(Finding::Fine) => 0,
        Ok(Finding::Mistake) => 1,
        Err(error) if is_closed_pipe(&error) => 0,
        Err(error) => {
            NativeConsole.complain(&error.to_string());
            if error.is::<Error>() { 2 } else { 1 }
        }
    }
}

/// As clap would, but the message may quote an argument, so control characters are made visible.
fn refuse(error: &clap::Error) -> ! {
    if !error.use_stderr() {
        error.exit();
    }
    error.to_string().lines().for_each(|line| _ = writeln!(io::stderr(), "{}", printable(line)));
    std::process::exit(2)
}
