//! The two promises: programs that use a release keep working, and what users stored still opens.
//!
//! `fixtures/` holds what the releases d45e132 and 8f120eb printed and read. In some files, `…` stands for words that
//! may change. Add to it, but never rewrite it.

mod commands;
mod library;
mod stored;
mod superset;
#[path = "../program/support.rs"]
#[allow(dead_code, reason = "the other tests use more of it")]
mod support;

use std::path::{Path, PathBuf};

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/fixtures")
}
