//! `strtutor check`

use std::path::{Path, PathBuf};

use super::input::{AlgorithmsArgument, SwitchArguments};
use super::output::named_book;
use super::output::{Finding, Output};
use super::task::TaskArguments;
use super::values::TextOrJson;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::{Error, Fallible, Result};
use crate::base::host::Host;
use crate::base::host::Medium;
use crate::base::stand_in::printable;
use crate::export::{Format, json};
use crate::model::input::Options;
use crate::model::text::{Decoding, Fasta, Source, Text};
use crate::study::Tutor;
use crate::study::check::{Claim, Homework, SIZE_LIMIT, report};
use crate::study::task::Givens;
use crate::tui::CheckScreen;

#[derive(clap::Args)]
pub struct Arguments {
    /// The pattern; aho-corasick has several, and a suffix array is of this string
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    pattern: Vec<String>,
    /// The table as you have it: numbers, an array, a map, or rows pasted from a document
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    table: Option<String>,
    /// A file with the table; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "table", hide_short_help = true)]
    table_file: Option<PathBuf>,
    /// The text that was searched, for a trace or a count
    #[arg(short, long, allow_hyphen_values = true)]
    text: Option<String>,
    /// Your staircase: the text, with the pattern under it once for each attempt
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    trace: Option<String>,
    /// A file with the staircase; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "trace", hide_short_help = true)]
    trace_file: Option<PathBuf>,
    /// The position of the pattern in each of your attempts
    #[arg(long, value_name = "NUMBERS", allow_hyphen_values = true)]
    attempts: Option<String>,
    /// Your shifts, in order
    #[arg(long, value_name = "NUMBERS", allow_hyphen_values = true, hide_short_help = true)]
    shifts: Option<String>,
    /// Your number of comparisons
    #[arg(long, value_name = "N")]
    comparisons: Option<u64>,
    /// Your search is for all matches; by default, that and the first match alone are tried
    #[arg(long, hide_short_help = true)]
    all: bool,
    #[command(flatten)]
    algorithms: AlgorithmsArgument,
    /// Accept only this course's or book's layout, such as clrs; for marking
    #[arg(long, value_name = "COURSE", hide_short_help = true)]
    notation: Option<String>,
    #[command(flatten)]
    format: TextOrJson,
    #[command(flatten)]
    switches: SwitchArguments,
    #[command(flatten)]
    task: TaskArguments,
    /// The rest of a list that has no quotes
    #[arg(hide = true, allow_negative_numbers = true)]
    unquoted: Vec<String>,
}

/// A search has other ways out of a file that cannot be read, such as `--bytes`.
fn load(path: &Path, host: &dyn Host) -> Result<String> {
    let loaded = Text::load(host, &Source::named(path), Decoding::text(None, Fasta::No)?, SIZE_LIMIT);
    loaded
        .map(|text| text.spelled())
        .map_err(|error| Error::new(error.cause(), "give a file of plain text or CSV, of at most 1 MiB"))
}

impl Arguments {
    fn homework(&self, tutor: &Tutor) -> Result<Homework> {
        if let Some(word) = self.unquoted.first() {
            let remedy = "put a whole list in quotes, as in --table \"0 0 1 2\", and name an algorithm with -a";
            return Err(Error::new(format!("'{}' belongs to no flag", printable(word)), remedy));
        }
        let (algorithms, switches) = (self.algorithms.read()?, self.switches.read()?);
        if !algorithms.is_empty() && self.task.task.is_none() {
            Algorithm::check_switches(&algorithms, &switches)?;
        }
        if self.table_file.is_some() && self.table_file == self.trace_file {
            return Err(Error::new("the table and the staircase are in one file", "give a file for each"));
        }
        Ok(Homework {
            patterns: self.pattern.clone(),
            text: self.text.clone(),
            table: self.table_file.as_deref().map(|path| load(path, &*tutor.host)).transpose()?.or(self.table.clone()),
            staircase: self
                .trace_file
                .as_deref()
                .map(|path| load(path, &*tutor.host))
                .transpose()?
                .or(self.trace.clone()),
            claim: Claim::read(self.attempts.as_deref(), self.shifts.as_deref(), self.comparisons)?,
            algorithms,
            book: named_book(self.notation.as_deref(), tutor)?,
            options: Options { all: self.all, switches, ..Options::default() },
        })
    }
}

fn givens(Homework { mut patterns, text, table, algorithms, options, .. }: Homework) -> Result<Givens> {
    if patterns.len() > 1 || algorithms.len() > 1 {
        return Err(Error::new("a task has one pattern and one algorithm at most", "leave the others out"));
    }
    let algorithm = algorithms.first().map(Algorithm::to_string);
    Ok(Givens { algorithm, text, pattern: patterns.pop(), table, switches: options.switches, ..Givens::default() })
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let homework = arguments.homework(tutor)?;
    if let Some(name) = &arguments.task.task {
        return arguments.task.run(
            &tutor.library.repertoire().task(name)?,
            givens(homework)?,
            arguments.format.format,
            tutor,
            output,
        );
    }
    let is_empty = homework.table.is_none() && homework.staircase.is_none() && homework.claim.is_none();
    if is_empty && arguments.format.format == Format::Text {
        output.need_terminal("check without a table or a trace", "strtutor check -p PATTERN --table NUMBERS")?;
        return output.show(CheckScreen::new(&homework, tutor), tutor).map(|()| Finding::Fine);
    }
    let findings = homework.clone().check(&tutor.library.books)?;
    let finding = if findings.is_right() { Finding::Fine } else { Finding::Mistake };
    finding.after(match arguments.format.format {
        Format::Json => json::check(&findings, &mut output.out),
        _ if tutor.host.medium() == Medium::Page => {
            output.show(CheckScreen::of_findings(&homework, findings, tutor), tutor)
        }
        _ => output.text(|paper| report::write(&findings, paper)),
    })
}
