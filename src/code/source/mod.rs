//! A student's source files: what they define, and how to rewrite them so that they tell what they do.
//!
//! `syntax` parses C, C++, Java and JavaScript. From that, `reading` makes a `ProgramOutline`, and `rewriting` makes the code
//! that is compiled. Python parses its own files, and sends the outline. Nothing here runs a program.

mod files;
mod outline;
mod reading;
mod rewriting;
mod syntax;

pub use files::{Dialect, SourceFile, StudentFiles};
pub use outline::{
    Asked, GivenValue, HashClues, MainProgram, Parameter, ProgramOutline, StudentFunction, ValueKind, ValueType,
};
pub use rewriting::{Holder, Operation, Rewritten, Site, Sites, SliceEnd, Watching};

/// The outline of a program that is not in Python, and its code for a compiler.
pub fn analyse(files: &StudentFiles, watching: Watching) -> (ProgramOutline, Rewritten) {
    let trees = syntax::parse(files);
    let syntax = syntax::Syntax::new(files, &trees);
    (reading::outline(&syntax), rewriting::rewrite(&syntax, watching))
}
