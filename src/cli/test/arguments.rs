//! The arguments of `test`, and the test that they ask for.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::cli::input::{InputArguments, Missing};
use crate::cli::output::Output;
use crate::cli::values::one_of;
use crate::code::judging::{Numbering, Overrides, Returns, Target, Test};
use crate::code::running::{Case, ExternalProgram, Language, LineOrder, PythonFile};
use crate::export::Format;
use crate::model::input::{Options, Query};
use crate::study::Tutor;

/// Python's is processor time for one call. A command's includes its start.
const PYTHON_SECONDS: f64 = 1.0;
const COMMAND_SECONDS: f64 = 3.0;
const LONGEST_INPUT: usize = 10_000;

#[derive(clap::Args)]
pub struct Arguments {
    /// The algorithm that your program should be
    pub algorithm: String,
    /// A Python file, as it is
    #[arg(value_name = "FILE.py")]
    pub program: Option<PathBuf>,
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
    /// The time for one case; by default 1 for Python, and 3 for a command
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    timeout: Option<f64>,
    /// The Python to use, in place of python3
    #[arg(long, value_name = "PROGRAM")]
    python: Option<OsString>,
    /// Print, also on a terminal
    #[arg(long, value_parser = one_of::<Format>(&["text", "json"]))]
    pub format: Option<Format>,
    #[command(flatten)]
    overrides: OverrideArguments,
    #[command(flatten)]
    input: InputArguments,
}

#[derive(clap::Args)]
#[command(next_help_heading = "In place of a guess")]
struct OverrideArguments {
    /// The function, method or class to test
    #[arg(long, value_name = "NAME")]
    function: Option<String>,
    /// It takes the text before the pattern
    #[arg(long)]
    text_first: bool,
    /// It takes the pattern before the text
    #[arg(long, conflicts_with = "text_first")]
    pattern_first: bool,
    /// What it returns or prints
    #[arg(long, value_name = "WHAT", conflicts_with = "all")]
    #[arg(value_parser = one_of::<Returns>(&["all", "first", "any", "truth", "count"]))]
    returns: Option<Returns>,
    /// It counts positions from 0; --one-based says that it counts from 1
    #[arg(long, conflicts_with = "one_based")]
    zero_based: bool,
    /// The only symbols that it can take, such as ACGT
    #[arg(long, value_name = "SYMBOLS")]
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

impl Arguments {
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
        })
    }

    fn target(&self, algorithm: Algorithm, tutor: &Tutor) -> Result<Target> {
        let order = if self.overrides.text_first { LineOrder::TextFirst } else { LineOrder::PatternFirst };
        match &self.program {
            Some(path) if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("py")) => {
                Ok(Target::Python(PythonFile {
                    path: path.clone(),
                    interpreter: self.python.clone(),
                    host: Arc::clone(&tutor.host),
                }))
            }
            Some(path) => Err(Error::new(
                format!("{} is not a .py file", path.display()),
                format!(
                    "for another language, put the command after --, as in 'strtutor test {algorithm} -- ./search'"
                ),
            )),
            None if self.command.is_empty() => Err(Error::new(
                "there is no program to test",
                "name a .py file, give a command after --, or use --start",
            )),
            None => Ok(Target::Command(ExternalProgram { words: self.command.clone(), order })),
        }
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
        if is_command && !is_plain_ascii {
            return Err(Error::new("a command is given only printable ASCII, on one line", "give another input"));
        }
        if given.text && query.text.len() != case.text.len() {
            let cause = "the tutor and Python would count the symbols of this text differently";
            return Err(Error::new(cause, "give a plainer text"));
        }
        Ok(Some(case))
    }

    pub fn test(&mut self, algorithm: Algorithm, tutor: &Tutor, output: &Output) -> Result<Test> {
        let seed = self.input.switches.take_seed()?.unwrap_or(1);
        let target = self.target(algorithm, tutor)?;
        let query = self.input.small_query(algorithm, Missing::FromExample, tutor, output)?;
        let usual = if matches!(target, Target::Python(_)) { PYTHON_SECONDS } else { COMMAND_SECONDS };
        let seconds = self.timeout.unwrap_or(usual);
        if !(0.1..=3600.0).contains(&seconds) {
            return Err(Error::new(format!("--timeout cannot be {seconds}"), "give from 0.1 to 3600 seconds"));
        }
        Ok(Test {
            algorithm,
            input: self.case(algorithm, &query, &target)?,
            options: Options { switches: query.options.switches, ..Options::default() },
            overrides: self.overrides(tutor)?,
            limit: Duration::from_secs_f64(seconds),
            books: tutor.library.books.clone(),
            target,
            seed,
        })
    }
}
