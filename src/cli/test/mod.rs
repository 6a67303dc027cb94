//! `strtutor test`

mod arguments;

use std::cell::RefCell;
use std::io::Write;
use std::rc::Rc;

use super::console::TerminalKind;
use super::output::{Finding, Output};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Fallible, Result};
use crate::base::watch::Watch;
use crate::code::judging::{Report, Saves, Test, TestVerdict, words};
use crate::code::running;
use crate::export::{Format, json};
use crate::study::Tutor;
use crate::tui::{Rerun, TestScreen};
pub use arguments::Arguments;

fn run_with_meter(test: &Test, output: &Output) -> Result<Report> {
    let watch = Watch::default();
    watch.begin("Testing".into());
    output.with_meter(&watch, |watch| test.run(&mut |share| _ = watch.report_share(share)))
}

fn print(report: &Report, format: Option<Format>, output: &mut Output) -> Fallible {
    match format {
        Some(Format::Json) => json::test(report, &mut output.out),
        _ => output.text(|paper| words::write(report, paper)),
    }
}

fn finding(verdict: TestVerdict) -> Finding {
    if verdict == TestVerdict::Right { Finding::Fine } else { Finding::Mistake }
}

fn watch_on_screen(test: Test, saves: Saves, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let outcome = run_with_meter(&test, output);
    let last = Rc::new(RefCell::new(outcome.as_ref().map(Report::verdict).map_err(Clone::clone)));
    let noted = Rc::clone(&last);
    let shown =
        output.show(TestScreen::new(outcome, Some(Rerun::new(test, saves, move |it| *noted.borrow_mut() = it))), tutor);
    // A test may still be running.
    running::end_all();
    shown?;
    Ok(finding(last.borrow().clone()?))
}

/// Goes on until it is interrupted.
fn watch_in_print(test: &Test, mut saves: Saves, format: Option<Format>, output: &mut Output) -> Fallible<Finding> {
    loop {
        match run_with_meter(test, output) {
            Ok(report) => print(&report, format, output)?,
            Err(error) => output.console.complain(&error.to_string()),
        }
        output.out.flush()?;
        saves.wait_for_one();
        writeln!(output.out)?;
    }
}

pub fn run(mut arguments: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let algorithm = Algorithm::find(&arguments.algorithm)?;
    Test::check_that_it_applies(algorithm)?;
    if algorithm.card().subject.takes_a_set() && arguments.program.is_none() {
        let remedy = "name a Python file whose search takes a list of patterns";
        return Err(Error::new(format!("{algorithm} is tested only in Python"), remedy).into());
    }
    if let Some(language) = arguments.start {
        write!(output.out, "{}", language.starter(algorithm.id(), algorithm.name()))?;
        return Ok(Finding::Fine);
    }
    let (test, format) = (arguments.test(algorithm, tutor, output)?, arguments.format);
    let has_screen = format.is_none() && output.console.terminal() == TerminalKind::Full;
    if arguments.watch {
        let saves = Saves::of(&test.target)?;
        return if has_screen {
            watch_on_screen(test, saves, tutor, output)
        } else {
            watch_in_print(&test, saves, format, output)
        };
    }
    let report = run_with_meter(&test, output)?;
    let verdict = report.verdict();
    if has_screen && report.replay.is_some() {
        // It stays on the terminal after the screen has closed.
        let summary = format!("{}: {}", words::subject(&report), words::headline(&report));
        output.show(TestScreen::new(Ok(report), None), tutor)?;
        return finding(verdict).after(output.text(|paper| paper.paragraph(&summary)));
    }
    finding(verdict).after(print(&report, format, output))
}
