//! `strtutor test`

mod arguments;

use std::cell::RefCell;
use std::io::Write;
use std::rc::Rc;

use chrono::{DateTime, Utc};

use super::console::TerminalKind;
use super::output::{Finding, Output};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Fallible, Result};
use crate::base::host::Host;
use crate::base::watch::Watch;
use crate::code::judging::words::MarkSheet;
use crate::code::judging::{Report, Saves, Test, TestVerdict, words};
use crate::code::running;
use crate::export::autograder::{self, JunitSuite};
use crate::export::json;
use crate::study::Tutor;
use crate::tui::{Rerun, TestScreen};
pub use arguments::Arguments;
use arguments::VerdictFormat;

fn run_with_meter(test: &Test, output: &Output) -> Result<Report> {
    let watch = Watch::default();
    watch.begin("Testing".into());
    output.with_meter(&watch, |watch| test.run(&mut |share| _ = watch.report_share(share)))
}

/// Prints the outcome of one test. The forms for programs tell of an error too, so that an autograder always has a result.
struct VerdictPrinter<'a> {
    arguments: &'a Arguments,
    host: &'a dyn Host,
    began: DateTime<Utc>,
}

impl VerdictPrinter<'_> {
    fn print(&self, outcome: &Result<Report>, output: &mut Output) -> Fallible {
        let algorithm =
            Algorithm::find(&self.arguments.algorithm).map_or(self.arguments.algorithm.as_str(), |it| it.id());
        let sheet = || Ok::<_, Error>(MarkSheet::new(outcome, self.arguments.points()?));
        match (self.arguments.format, outcome) {
            (Some(VerdictFormat::Json), Ok(report)) => json::test(report, &mut output.out),
            (Some(VerdictFormat::Json), Err(error)) => json::untestable(error, algorithm, &mut output.out),
            (Some(VerdictFormat::Gradescope), _) => autograder::gradescope(&sheet()?, &mut output.out),
            (Some(VerdictFormat::Junit), _) => {
                let seconds = (self.host.now() - self.began).as_seconds_f64().max(0.0);
                autograder::junit(&sheet()?, &JunitSuite { algorithm, began: self.began, seconds }, &mut output.out)
            }
            (_, Ok(report)) => output.text(|paper| words::write(report, paper)),
            (_, Err(_)) => Ok(()),
        }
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
fn watch_in_print(
    test: &Test,
    mut saves: Saves,
    mut printer: VerdictPrinter,
    output: &mut Output,
) -> Fallible<Finding> {
    loop {
        printer.began = printer.host.now();
        let outcome = run_with_meter(test, output);
        printer.print(&outcome, output)?;
        if let Err(error) = outcome {
            output.console.complain(&error.to_string());
        }
        output.out.flush()?;
        saves.wait_for_one();
        writeln!(output.out)?;
    }
}

fn algorithm(arguments: &Arguments) -> Result<Algorithm> {
    let algorithm = Algorithm::find(&arguments.algorithm)?;
    Test::check_that_it_applies(algorithm)?;
    if algorithm.card().subject.takes_a_set() && !arguments.is_python() {
        let remedy = "name a Python file whose search takes a list of patterns";
        return Err(Error::new(format!("{algorithm} is tested only in Python"), remedy));
    }
    Ok(algorithm)
}

pub fn run(mut arguments: Arguments, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    arguments.points()?;
    if let Some(language) = arguments.start {
        let algorithm = algorithm(&arguments)?;
        write!(output.out, "{}", language.starter(algorithm.id(), algorithm.name()))?;
        return Ok(Finding::Fine);
    }
    let test = algorithm(&arguments).and_then(|algorithm| arguments.test(algorithm, tutor, output));
    let printer = VerdictPrinter { arguments: &arguments, host: &*tutor.host, began: tutor.host.now() };
    let has_screen = arguments.format.is_none() && output.console.terminal() == TerminalKind::Full;
    if arguments.watch {
        let test = test?;
        let saves = Saves::of(&test.target)?;
        return if has_screen {
            watch_on_screen(test, saves, tutor, output)
        } else {
            watch_in_print(&test, saves, printer, output)
        };
    }
    match test.and_then(|test| run_with_meter(&test, output)) {
        Ok(report) if has_screen && report.replay.is_some() => {
            // It stays on the terminal after the screen has closed.
            let summary = format!("{}: {}", words::subject(&report), words::headline(&report));
            let finding = finding(report.verdict());
            output.show(TestScreen::new(Ok(report), None), tutor)?;
            finding.after(output.text(|paper| paper.paragraph(&summary)))
        }
        outcome => {
            let printed = printer.print(&outcome, output);
            finding(outcome?.verdict()).after(printed)
        }
    }
}
