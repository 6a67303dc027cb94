//! Tests a program that is started afresh for each case.

use std::time::{Duration, Instant};

use super::cases::{Effort, spelled_in};
use super::fit::{Fitter, with_alphabet};
use super::report::Report;
use super::search::SearchTest;
use super::settings::TestSettings;
use super::subject::Runner;
use crate::base::error::Result;
use crate::code::running::ExternalProgram;

/// For one case, with the program's start.
const USUAL_LIMIT: Duration = Duration::from_secs(3);
const LONGEST_START: Duration = Duration::from_secs(15);
/// A program that needs longer to start gets few cases, and more time for each.
const QUICK_START: Duration = Duration::from_secs(1);

/// How long the easiest case takes. It is no time at all if that case does not end.
fn time_to_start(command: &ExternalProgram, symbols: &[char]) -> Result<Duration> {
    let began = Instant::now();
    let records = command.run(&[spelled_in(symbols, "a", "b")], LONGEST_START)?;
    Ok(if records[0].has_timed_out() { Duration::ZERO } else { began.elapsed() })
}

pub fn test(command: &ExternalProgram, settings: &TestSettings, progress: &mut dyn FnMut(f64)) -> Result<Report> {
    let (mut command, mut effort) = (command.clone(), Effort::Brief);
    if settings.overrides.limit.is_none() {
        let start = time_to_start(&command, &settings.alphabets()[0])?;
        if start > QUICK_START {
            (command.start, effort) = (2 * start, Effort::Least);
        }
    }
    let limit = settings.overrides.limit.unwrap_or(USUAL_LIMIT);
    let fitter = Fitter { settings, limit };
    let fit = |command: &ExternalProgram, symbols: &[char]| fitter.fit(&mut Runner::Command(command.clone()), symbols);
    let (symbols, chosen) = with_alphabet(settings, |symbols| Ok(Some(((), fit(&command, symbols)?))))?;
    let ((), chosen) = chosen.expect("a command always has a fit");
    let swapped = ExternalProgram { order: command.order.other(), ..command.clone() };
    let fits_swapped = !chosen.is_convincing() && !chosen.has_timed_out && fit(&swapped, &symbols)?.is_convincing();

    let mut report = Report::new(settings, command.name(), &symbols, limit);
    let subject = chosen.subject(Runner::Command(command), &symbols, limit);
    SearchTest { settings, effort, fits_swapped, fit: &chosen }.run(subject, &mut report, progress)?;
    Ok(report)
}
