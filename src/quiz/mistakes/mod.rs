//! Each family's questions, and its common mistakes as small wrong rules beside the right one.

mod automaton;
mod boyer_moore;
pub mod hashing;
mod horspool;
mod indexes;
pub mod kmp;
mod scans;
