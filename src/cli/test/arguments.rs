//! The arguments of `test`, and the test that they ask for.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use strum::EnumString;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::cli::input::{InputArguments, Missing, SWITCHES_HEADING};
use crate::cli::output::Output;
use crate::cli::values::one_of;
use crate::code::judging::{Leniency, Numbering, Overlaps, Overrides, Purpose, Returns, Target, Test, TestSettings};
use crate::code::running::{Case, ExternalProgram, Language, LineOrder, Megabytes, Submission};
use crate::code::source::Dialect;
use crate::model::input::{Options, Query};
use crate::study::Tutor;

const USUAL_MEMORY: u64 = 1024;
const USUAL_POINTS: f64 = 100.0;
const LONGEST_INPUT: usize = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum VerdictFormat {
    Text,
    Json,
    Gradescope,
    Junit,
}

/// A program gets a short, plain input, so the flags on reading files mean little here. Switches are shown for an
/// algorithm that is named.
fn for_a_program(flag: clap::Arg) -> clap::Arg {
    match flag.get_id().as_str() {
        "seed" => flag.help("Chooses the random cases [default: 1]").help_heading(None::<&str>).hide_short_help(true),
        "from" | "ignore_case" | "encoding" | "bytes" | "fasta" => flag.hide(true),
        "file" | "all" | "notation" => flag.hide_short_help(true),
        _ if flag.get_help_heading() == Some(SWITCHES_HEADING) => flag.hide(true),
        _ => flag,
    }
}

#[derive(clap::Args)]
#[command(mut_args(for_a_program))]
pub struct Arguments {
    /// The algorithm that your program should be
    pub algorithm: String,
    /// Your program as it is, in Python, C, C++, Java or JavaScript
    #[arg(value_name = "FILE")]
    program: Vec<PathBuf>,
    /// Any program: it reads the pattern and the text as two lines, and prints the positions
    #[arg(last = true, conflicts_with_all = ["program", "function", "python"])]
    command: Vec<OsString>,
    /// Print a file to start from
    #[arg(long, value_name = "LANGUAGE", conflicts_with_all = ["program", "command", "watch"])]
    #[arg(value_parser = one_of::<Language>(&["python", "java", "c", "cpp", "rust", "javascript"]))]
    pub start: Option<Language>,
    /// Test again whenever the file is saved
    #[arg(long)]
    pub watch: bool,
    /// The time for one case; by default 1 for a file, and 3 for a command
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true, hide_short_help = true)]
    timeout: Option<f64>,
    /// The most memory for your program [default: 1024]
    #[arg(long, value_name = "MB", value_parser = clap::value_parser!(u64).range(16..=1 << 20), hide_short_help = true)]
    memory: Option<u64>,
    /// The Python to use, in place of python3
    #[arg(long, value_name = "PROGRAM", hide_short_help = true)]
    python: Option<OsString>,
    /// Print, also on a terminal
    #[arg(long, value_parser = one_of::<VerdictFormat>(&["text", "json", "gradescope", "junit"]))]
    pub format: Option<VerdictFormat>,
    /// For marking: it must search, for all matches, counted from 0, unless a flag says otherwise
    #[arg(long, hide_short_help = true)]
    strict: bool,
    /// The total for --format gradescope [default: 100]
    #[arg(long, value_name = "N", allow_negative_numbers = true, hide_short_help = true)]
    points: Option<f64>,
    #[command(flatten)]
    overrides: OverrideArguments,
    #[command(flatten)]
    input: InputArguments,
}

#[derive(clap::Args)]
#[command(next_help_heading = "In place of a guess")]
struct OverrideArguments {
    /// The function, method or class to test; main is the whole program
    #[arg(long, value_name = "NAME", hide_short_help = true)]
    function: Option<String>,
    /// It takes the text before the pattern
    #[arg(long, hide_short_help = true)]
    text_first: bool,
    /// It takes the pattern before the text
    #[arg(long, conflicts_with = "text_first", hide_short_help = true)]
    pattern_first: bool,
    /// What it returns or prints
    #[arg(long, value_name = "WHAT", conflicts_with = "all")]
    #[arg(value_parser = one_of::<Returns>(&["all", "first", "any", "truth", "count"]), hide_short_help = true)]
    returns: Option<Returns>,
    /// After a match it goes on behind it, so matches do not overlap
    #[arg(long, hide_short_help = true)]
    no_overlap: bool,
    /// It counts positions from 0; --one-based says that it counts from 1
    #[arg(long, conflicts_with = "one_based", hide_short_help = true)]
    zero_based: bool,
    /// The only symbols that it can take, such as ACGT
    #[arg(long, value_name = "SYMBOLS", hide_short_help = true)]
    symbols: Option<String>,
}

fn symbols(written: &str) -> Result<Vec<char>> {
    let symbols = std::collections::BTreeSet::from_iter(written.chars());
    match symbols.len() > 1 && symbols.iter().all(char::is_ascii_graphic) {
        true => Ok(symbols.into_iter().collect()),
        false => {
            Err(Error::new(format!("--symbols cannot be '{written}'"), "give two or more ASCII symbols, with no space"))
        }
    }
}

fn time_limit(seconds: f64) -> Result<Duration> {
    match (0.1..=3600.0).contains(&seconds) {
        true => Ok(Duration::from_secs_f64(seconds)),
        false => Err(Error::new(format!("--timeout cannot be {seconds}"), "give from 0.1 to 3600 seconds")),
    }
}

impl Arguments {
    pub fn points(&self) -> Result<f64> {
        match self.points {
            Some(_) if self.format != Some(VerdictFormat::Gradescope) => {
                Err(Error::new("--points is for --format gradescope", "add that"))
            }
            Some(points) if !(0.0..=1e6).contains(&points) => {
                Err(Error::new(format!("--points cannot be {points}"), "give from 0 to 1,000,000"))
            }
            points => Ok(points.unwrap_or(USUAL_POINTS)),
        }
    }

    pub fn is_python(&self) -> bool {
        !self.program.is_empty() && Dialect::of(&self.program) == Ok(Dialect::Python)
    }

    fn overrides(&self, tutor: &Tutor) -> Result<Overrides> {
        let given = &self.overrides;
        let one_based = self.input.display(tutor)?.one_based.then_some(Numbering::FromOne);
        Ok(Overrides {
            function: given.function.clone(),
            order: given
                .text_first
                .then_some(LineOrder::TextFirst)
                .or(given.pattern_first.then_some(LineOrder::PatternFirst)),
            goal: given.returns.or(self.input.given().all.then_some(Returns::All)),
            numbering: one_based.or(given.zero_based.then_some(Numbering::FromZero)),
            symbols: given.symbols.as_deref().map(symbols).transpose()?,
            overlaps: if given.no_overlap { Overlaps::Skipped } else { Overlaps::Reported },
            limit: self.timeout.map(time_limit).transpose()?,
            leniency: if self.strict { Leniency::Strict } else { Leniency::Guessing },
        })
    }

    fn target(&self, tutor: &Tutor) -> Result<Target> {
        let memory = Megabytes(self.memory.unwrap_or(USUAL_MEMORY));
        if !self.program.is_empty() {
            Dialect::of(&self.program)?;
            let (paths, python, host) = (self.program.clone(), self.python.clone(), Arc::clone(&tutor.host));
            return Ok(Target::Files(Submission { paths, python, memory, host }));
        }
        if self.command.is_empty() {
            return Err(Error::new(
                "there is no program to test",
                "name its file, give a command after --, or use --start",
            ));
        }
        let order = if self.overrides.text_first { LineOrder::TextFirst } else { LineOrder::PatternFirst };
        Ok(Target::Command(ExternalProgram { words: self.command.clone(), order, memory, start: Duration::ZERO }))
    }

    fn case(&self, algorithm: Algorithm, query: &Query, target: &Target) -> Result<Option<Case>> {
        let given = self.input.given();
        if query.options.from > 0 || query.options.ignore_case {
            return Err(Error::new("test cannot pass --from or --ignore-case to your program", "leave it out"));
        }
        if !given.pattern && !given.text {
            return Ok(None);
        }
        let patterns = Vec::from_iter(query.patterns.iter().map(|pattern| pattern.spelled()));
        if patterns.len() > 1 && !algorithm.card().subject.takes_a_set() {
            return Err(Error::new(format!("{algorithm} takes one pattern"), "give -p once"));
        }
        let mut case = Case::new(&patterns[0], &if given.text { query.text.spelled() } else { String::new() });
        for pattern in patterns.iter().map(|pattern| Vec::from_iter(pattern.chars())) {
            if !case.patterns().any(|it| *it == pattern) {
                case.further.push(pattern);
            }
        }
        if !given.pattern || case.patterns().any(Vec::is_empty) {
            return Err(Error::new("there is no pattern", "give one with -p"));
        }
        let is_command = matches!(target, Target::Command(_));
        if case.text.is_empty() && (is_command || given.text) {
            return Err(Error::new("there is no text", "give one with -t"));
        }
        if case.size() > LONGEST_INPUT {
            let cause = format!("test takes at most {} symbols", grouped(LONGEST_INPUT));
            return Err(Error::new(cause, "give a shorter input"));
        }
        // Languages count other symbols in different ways, so a right position could be called wrong.
        let is_plain_ascii = case.pattern.iter().chain(&case.text).all(|symbol| matches!(symbol, ' '..='~'));
        if !self.is_python() && !is_plain_ascii {
            let cause = "only a Python file is given more than printable ASCII, on one line";
            return Err(Error::new(cause, "give another input"));
        }
        if given.text && query.text.len() != case.text.len() {
            let cause = "the tutor and Python would count the symbols of this text differently";
            return Err(Error::new(cause, "give a plainer text"));
        }
        Ok(Some(case))
    }

    pub fn test(&mut self, algorithm: Algorithm, tutor: &Tutor, output: &Output) -> Result<Test> {
        if self.input.switches.read()?.wildcard.is_some() {
            return Err(Error::new("test has no cases with a wildcard", "leave --wildcard out"));
        }
        let seed = self.input.switches.take_seed()?.unwrap_or(1);
        let target = self.target(tutor)?;
        let query = self.input.small_query(algorithm, Missing::FromExample, tutor, output)?;
        let is_for_marks = matches!(self.format, Some(VerdictFormat::Gradescope | VerdictFormat::Junit));
        let settings = TestSettings {
            algorithm,
            input: self.case(algorithm, &query, &target)?,
            options: Options { switches: query.options.switches, ..Options::default() },
            overrides: self.overrides(tutor)?,
            purpose: if is_for_marks { Purpose::Marking } else { Purpose::Learning },
            books: tutor.library.books.clone(),
            seed,
        };
        Ok(Test { target, settings })
    }
}
