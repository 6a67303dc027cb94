//! How the search was run and read.

use super::capacity::Capacity;
use super::choice::MAIN;
use super::reporting::{Numbering, Reporting, Returns};
use super::settings::Overrides;
use super::subject::{Program, Runner};
use crate::code::running::{EntryPoint, Feeding, LineOrder};

pub struct Assumed {
    /// `None` for a command.
    pub entry: Option<EntryPoint>,
    pub order: Option<LineOrder>,
    pub reporting: Reporting,
    pub capacity: Capacity,
    /// The lines of the fixed strings for which the text and the pattern stand in.
    pub replaced_lines: Option<[usize; 2]>,
    /// Whether the program has a main part that reads input, and that was not run.
    pub leaves_out_main: bool,
    /// What was guessed, as the flags that say it.
    pub flags: Vec<String>,
}

fn flags(subject: &Program, entry: Option<&EntryPoint>, given: &Overrides) -> Vec<String> {
    let Reporting { goal, numbering, .. } = subject.reporting;
    let mut flags = Vec::new();
    if let (Some(entry), None) = (entry, &given.function) {
        flags.extend(["--function".into(), entry.call().map_or(MAIN.into(), |call| call.full_name())]);
    }
    if let (Some(order), None) = (entry.and_then(EntryPoint::order), given.order) {
        flags.push(if order == LineOrder::TextFirst { "--text-first" } else { "--pattern-first" }.into());
    }
    if given.goal().is_none() {
        flags.extend(["--returns", goal.into()].map(String::from));
    }
    if given.numbering().is_none() && !matches!(goal, Returns::Truth | Returns::Count) {
        flags.push(if numbering == Numbering::FromOne { "--one-based" } else { "--zero-based" }.into());
    }
    if given.symbols.is_none() && !subject.symbols.iter().copied().eq('a'..='z') {
        flags.extend(["--symbols".into(), subject.symbols.iter().collect()]);
    }
    flags
}

impl Assumed {
    pub(super) fn of(subject: &Program, given: &Overrides) -> Self {
        let (entry, order) = match &subject.runner {
            Runner::Files(_, entry) => (Some(entry.clone()), entry.order()),
            Runner::Command(command) => (None, Some(command.order)),
        };
        let main = subject.runner.student().and_then(|student| student.outline.main.as_ref());
        let replaced_lines = match (&entry, main) {
            (Some(EntryPoint::Main(Feeding::Fixed { text, pattern })), Some(main)) => {
                Some([text, pattern].map(|&it| main.strings[it].line))
            }
            _ => None,
        };
        let leaves_out_main = subject.runner.call().is_some() && main.is_some_and(|main| main.reads_input);
        let (flags, reporting) = (flags(subject, entry.as_ref(), given), subject.reporting.clone());
        Self { entry, order, reporting, capacity: subject.capacity, replaced_lines, leaves_out_main, flags }
    }
}
