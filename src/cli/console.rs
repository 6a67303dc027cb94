//! Where a command prints, asks and shows its screen: the part of the host that only commands use.

use std::io::{self, Write};

use crate::base::error::Fallible;
use crate::base::watch::Watch;
use crate::model::paper::Style;
use crate::study::Tutor;
use crate::tui::{Animation, Screen};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TerminalKind {
    /// It can show a screen.
    Full,
    /// It cannot move its cursor, as in an editor's shell buffer.
    Dumb,
    Absent,
}

/// How the user wants screens to be drawn.
#[derive(Debug, Clone, Copy)]
pub struct Looks {
    pub glyphs: Style,
    pub animation: Animation,
}

pub trait Console {
    fn standard_output(&self) -> Box<dyn Write>;
    /// Says something beside the output.
    fn complain(&self, message: &str);
    /// The next line of standard input with its line end, or the first `limit` bytes of it.
    fn read_line(&self, limit: u64) -> io::Result<Vec<u8>>;
    /// Whether a person types standard input.
    fn is_input_typed(&self) -> bool;

    fn terminal(&self) -> TerminalKind;
    fn show(&self, screen: Box<dyn Screen>, tutor: &Tutor, looks: Looks) -> Fallible;

    /// Is told how much of `total` is done. Output that `streams` shows its own progress to one who sees it.
    fn meter(&self, total: usize, streams: bool) -> Box<dyn FnMut(usize)>;
    /// Shows what the `watch` is told while the work is done.
    fn with_meter(&self, watch: &Watch, work: &mut dyn FnMut());
}
