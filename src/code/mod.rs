//! A student's own program: `source` reads it, `running` starts it and records what it does, and `judging` says if that
//! is right.
//!
//! In come files or a command. Out goes a report. It starts processes, so a web page goes without this room.

pub mod judging;
pub mod running;
pub mod source;
