//! Why a program gets no verdict. To say so is better than to call right code wrong.

use super::sentences::{quoted, quoted_end};
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Error;
use crate::code::judging::{Fault, Report};
use crate::code::running::Ending;
use crate::code::source::ProgramOutline;

const PUT_IT_IN_A_FUNCTION: &str =
    "put the search in a function of the text and the pattern, and name it with --function";

pub fn no_search(name: &str, outline: &ProgramOutline, algorithm: Algorithm) -> Error {
    let has_no_function = if outline.functions.is_empty() {
        "defines no function"
    } else {
        "has no function that was understood as a search"
    };
    match &outline.main {
        Some(main) if main.opens_files => Error::new(
            format!("{name} {has_no_function}, and seems to read its strings from a file"),
            PUT_IT_IN_A_FUNCTION,
        ),
        Some(main) if main.reads_input || main.reads_arguments => Error::new(
            format!("{name} {has_no_function}, and the tutor cannot tell what its main program wants as input"),
            PUT_IT_IN_A_FUNCTION,
        ),
        Some(_) => Error::new(
            format!("{name} {has_no_function}, and it ignores its input: it reads nothing from the keyboard"),
            format!("have it read the text and the pattern, or {PUT_IT_IN_A_FUNCTION}"),
        ),
        None if outline.functions.is_empty() => Error::new(format!("{name} defines no function"), PUT_IT_IN_A_FUNCTION),
        None => Error::new(
            format!("no function in {name} was understood as a search, or as a table of {algorithm}"),
            format!("{PUT_IT_IN_A_FUNCTION}, or try 'strtutor check' on a table"),
        ),
    }
}

pub fn only_a_table(name: &str) -> Error {
    Error::new(format!("{name} builds a table, but has no search"), "add the search")
}

pub fn not_understood(report: &Report) -> Error {
    let seen = match report.fault() {
        Some(Fault::Failure { trial, .. }) => {
            let (pattern, text) = (quoted(&trial.case.spelled_pattern()), quoted(&trial.case.spelled_text()));
            let did = match &trial.record.ending {
                Ending::Crashed { message, .. } => format!("stops with {}", quoted(message)),
                _ => format!("prints {}", quoted_end(&trial.record.printed)),
            };
            format!(": for the pattern {pattern} in the text {text}, it {did}")
        }
        _ => String::new(),
    };
    Error::new(
        format!("the tutor cannot tell what {} answers{seen}", report.name),
        "print the position of each match, or name a function that returns it with --function; see also --returns and --text-first",
    )
}

/// The cause may start with a file's name, which must not get a capital.
pub fn untestable(error: &Error) -> String {
    format!("It cannot be tested: {error}.")
}
