//! The command line: a file for each command.

mod args;
mod by_lines;
mod check;
mod compare;
mod exam;
mod exam_by_lines;
mod experiment;
mod explore;
mod glossary;
mod input;
mod lesson;
mod list;
mod manual;
mod native;
mod output;
mod pattern_file;
mod progress;
mod quiz;
mod solve;
mod test;
mod trace;
mod turns;
mod values;
mod worksheet;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use crate::base::error::Error;
use crate::export::{Outcome, Style};
use crate::study::progress::Log;
use crate::tui::{Animation, Home};
use args::{Cli, Command};
use output::{Finding, Output, complain, is_closed_pipe};

/// Runs the `strtutor` program with this process's arguments, and gives its exit status.
pub fn main() -> ExitCode {
    let cli = Cli::try_parse().unwrap_or_else(|error| args::refuse(&error));
    let style = if cli.ascii { Style::Ascii } else { Style::Unicode };
    let mut output = Output::new(style, if cli.no_animation { Animation::Off } else { Animation::On });
    let outcome =
        dispatch(cli.command, &mut output).and_then(|finding| finding.after(output.out.flush().map_err(Into::into)));
    match outcome {
        Ok(Finding::Fine) => ExitCode::SUCCESS,
        Ok(Finding::Mistake) => ExitCode::FAILURE,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            complain(&error);
            ExitCode::from(if error.is::<Error>() { 2 } else { 1 })
        }
    }
}

fn dispatch(command: Option<Command>, output: &mut Output) -> Outcome<Finding> {
    match command {
        Some(Command::Check(args)) => return check::run(&args, output),
        Some(Command::Test(args)) => return test::run(args, output),
        Some(Command::Lesson(args)) => return lesson::run(&args, output),
        Some(Command::Explore(args)) => explore::run(args, output),
        Some(Command::Trace(args)) => trace::trace(&args, output),
        Some(Command::Table(args)) => trace::table(&args, output),
        Some(Command::Compare(args)) => compare::run(args, output),
        Some(Command::Experiment(args)) => experiment::run(args, output),
        Some(Command::Solve(args)) => solve::run(args, output),
        Some(Command::Exam(args)) => exam::run(&args, output),
        Some(Command::Quiz(args)) => quiz::run(&args, output),
        Some(Command::Worksheet(args)) => worksheet::run(&args, output),
        Some(Command::Progress(format)) => progress::run(format.format, output),
        Some(Command::List(format)) => list::run(format.format, output),
        Some(Command::Glossary(args)) => glossary::run(&args, output),
        Some(Command::Completions { shell }) => manual::completions(shell, output),
        Some(Command::Man) => manual::man(output),
        None => output::need_terminal("the home screen", "strtutor --help")
            .and_then(|()| output.show(Home::new(&Log::usual()))),
    }
    .map(|()| Finding::Fine)
}
