//! What a document is made of. Each format for people says how to put these down.

use super::Outcome;
use crate::scene::{Canvas, Table};

/// Which characters the terminal's font has.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Unicode,
    Ascii,
}

/// All strings are plain text. It is for the format to escape them.
pub trait Paper {
    fn title(&mut self, title: &str) -> Outcome;
    fn heading(&mut self, heading: &str) -> Outcome;
    fn paragraph(&mut self, text: &str) -> Outcome;
    fn table(&mut self, table: &Table) -> Outcome;
    fn figure(&mut self, figure: &Canvas) -> Outcome;

    /// Whether it is a page, which holds only so much.
    fn is_page(&self) -> bool {
        false
    }

    /// What follows is not to be seen together with what came before.
    fn new_page(&mut self) -> Outcome {
        Ok(())
    }
}
