//! Runs a student's program on cases, and records what it does. Nothing here judges it.
//!
//! `python` calls a function of a Python file, through the helper in `assets/python/`. `command` runs any program
//! once for each case. Both start it through `process`, and both give a `Record` for each `Case`.

mod call;
mod case;
mod command;
mod process;
mod python;
mod record;
mod starter;

pub use call::{Argument, Call, SetMethods, StudentFunction};
pub use case::Case;
pub use command::{ExternalProgram, LineOrder};
pub use process::end_all;
pub use python::{Python, PythonFile};
pub use record::{Compared, Detail, Ending, Observation, ProgramValue, Recording};
pub use starter::Language;
