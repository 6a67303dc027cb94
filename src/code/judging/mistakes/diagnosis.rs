//! The mistake that a program seems to have, and what to do about it.

use crate::model::mistake::Mistake;

#[derive(Debug, Clone, Copy)]
pub struct Diagnosis {
    pub mistake: Mistake,
    pub advice: &'static str,
    /// Where it was seen to happen. `None` if it is known only by the program's answers.
    pub line: Option<usize>,
}

impl Diagnosis {
    pub const LONGER_PATTERN: Self =
        Self::new(Mistake::LongerPatternUnhandled, "Test for that before the search begins.");

    pub const fn new(mistake: Mistake, advice: &'static str) -> Self {
        Self { mistake, advice, line: None }
    }
}
