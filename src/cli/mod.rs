//! The command line: a file for each command.
//!
//! In come arguments, a `Tutor` and a `Console`. Out go text, a screen and an exit status. Only `native` and `web`
//! touch the machine.

mod args;
mod by_lines;
mod check;
mod class_list;
mod compare;
mod console;
mod course;
mod exam;
mod exam_by_lines;
mod experiment;
mod explore;
mod glossary;
mod help;
mod input;
mod lesson;
mod list;
mod manual;
mod mark;
#[cfg(not(target_family = "wasm"))]
mod native;
mod output;
mod pattern_file;
mod progress;
mod quiz;
mod solve;
mod task;
#[cfg(not(target_family = "wasm"))]
mod test;
mod trace;
mod turns;
mod values;
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "it is compiled here for its tests"))]
mod web;
mod worksheet;

use std::io::Write;
use std::rc::Rc;

use console::{Console, Looks};

use crate::base::error::Fallible;
use crate::model::paper::Style;
use crate::study::Tutor;
use crate::tui::{Animation, Home};
use args::{Cli, Command};
use output::{Finding, Output};

#[cfg(not(target_family = "wasm"))]
pub use native::main;

fn execute(cli: Cli, tutor: &Tutor, console: Rc<dyn Console>) -> Fallible<Finding> {
    let glyphs = if cli.ascii { Style::Ascii } else { Style::Unicode };
    let animation = if cli.no_animation { Animation::Off } else { Animation::On };
    let mut output = Output::new(console, Looks { glyphs, animation });
    let tutor = cli.course.map_or_else(|| Ok(tutor.clone()), |name| tutor.in_course(&name));
    let finding = tutor.map_err(Into::into).and_then(|tutor| dispatch(cli.command, &tutor, &mut output));
    finding.and_then(|finding| finding.after(output.out.flush().map_err(Into::into)))
}

fn dispatch(command: Option<Command>, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let Some(command) = command else {
        output.need_terminal("the home screen", "strtutor --help")?;
        output.show(Home::new(tutor), tutor)?;
        return Ok(Finding::Fine);
    };
    match command {
        Command::Check(args) => return check::run(&args, tutor, output),
        #[cfg(not(target_family = "wasm"))]
        Command::Test(args) => return test::run(args, tutor, output),
        Command::Lesson(args) => return lesson::run(&args, tutor, output),
        Command::Course(command) => return course::run(&command, tutor, output),
        Command::Mark(args) => return mark::run(&args, tutor, output),
        Command::Explore(args) => explore::run(args, tutor, output)?,
        Command::Trace(args) => trace::trace(&args, tutor, output)?,
        Command::Table(args) => trace::table(&args, tutor, output)?,
        Command::Compare(args) => compare::run(args, tutor, output)?,
        Command::Experiment(args) => experiment::run(args, tutor, output)?,
        Command::Solve(args) => solve::run(args, tutor, output)?,
        Command::Exam(args) => exam::run(&args, tutor, output)?,
        Command::Quiz(args) => quiz::run(&args, tutor, output)?,
        Command::Worksheet(args) => worksheet::run(&args, tutor, output)?,
        Command::Progress(args) => progress::run(&args, tutor, output)?,
        Command::List(format) => list::run(format.format, tutor, output)?,
        Command::Glossary(args) => glossary::run(&args, tutor, output)?,
        Command::Completions { shell } => manual::completions(shell, output)?,
        Command::Man => manual::man(output)?,
    }
    Ok(Finding::Fine)
}
