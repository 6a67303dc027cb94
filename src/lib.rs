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

// A web page has no terminal and tests no programs, so what serves only those is not used there.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

mod algorithms;
mod base;
mod cli;
#[cfg(not(target_family = "wasm"))]
mod code;
mod export;
mod model;
mod runs;
mod study;
mod tui;

pub use algorithms::catalog::Algorithm;
pub use base::error::Error;
#[cfg(not(target_family = "wasm"))]
pub use cli::main;
pub use model::input::Options;
pub use model::scene::Match;
pub use model::text::Text;
pub use model::trace::Counts;
pub use runs::run::Outcome;
