//! Runs a student's program on cases, and records what it does. Nothing here judges it.
//!
//! A `Student` is a program that was given as files. It runs inside a `helper` from `assets/`, which answers one
//! request for each case. `python`, `c`, `java` and `javascript` make that helper ready, and `notes` turns what it
//! tells into comparisons. `command` starts any other program once for each case. All go through `process`.

mod c;
mod call;
mod case;
mod command;
mod entry;
mod folder;
mod helper;
mod java;
mod javascript;
mod memory;
mod notes;
mod process;
mod python;
mod record;
mod starter;
mod student;

pub use call::{Argument, Call, SetMethods};
pub use case::Case;
pub use command::ExternalProgram;
pub use entry::{EntryPoint, Feeding, LineOrder};
pub use memory::Megabytes;
pub use record::{Compared, Detail, Ending, Observation, ProgramValue, Recording};
pub use starter::Language;
pub use student::{Student, Submission};

/// Ends every process, and removes every folder. Nothing can be run after it, so it is only for the program's own end.
pub fn end_all() {
    process::end_all();
    folder::remove_all();
}
