//! The built program, run as people run it.

mod by_hand;
mod commands;
mod editions;
mod end_marker;
mod errors;
mod exports;
mod figures;
mod files;
mod genomes;
mod homework;
mod lectures;
mod moodle;
mod pages;
mod quiz;
#[cfg(unix)]
mod reopening;
mod scripts;
mod support;
mod tasks;
mod teaching;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod terminals;
