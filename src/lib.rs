//! A terminal tutor for string search, and the engine under it.
//!
//! The library runs any of the tutor's algorithms and counts what it does, exactly as the screens do.
//!
//! ```
//! use std::sync::Arc;
//! use strtutor::{Algorithm, Match, Options, Text};
//!
//! let text = Arc::new(Text::new("JIM_SAW_ME_IN_A_BARBERSHOP"));
//! let outcome = Algorithm::find("horspool")?.search(&["BARBER"], &text, &Options::default())?;
//! assert_eq!(outcome.matches, [Match::At(16)]);
//! assert_eq!(outcome.counts.comparisons, 12);
//! # Ok::<(), strtutor::Error>(())
//! ```

mod advice;
mod algorithms;
mod card;
mod catalog;
mod check;
mod cli;
mod compare;
#[cfg(test)]
mod conformance;
#[cfg(test)]
mod definition;
mod direction;
mod engine;
mod english;
mod error;
mod exam;
mod export;
mod glossary;
mod input;
mod layout;
mod lesson;
mod program;
mod progress;
mod question;
mod quiz;
mod random;
mod run;
mod scene;
mod shell;
#[cfg(unix)]
mod signals;
mod solve;
mod stand_in;
mod testing;
mod text;
mod trace;
mod tree;
mod tui;
mod watch;

pub use catalog::Algorithm;
pub use cli::main;
pub use error::Error;
pub use input::Options;
pub use run::Outcome;
pub use scene::Match;
pub use text::Text;
pub use trace::Counts;
