//! What a search does with a student's tables, which may be wrong.

use crate::model::text::Symbol;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Searched {
    /// Empty for an algorithm that does not shift by its table.
    pub attempts: Vec<usize>,
    /// Where the reported matches start.
    pub matches: Vec<usize>,
    pub comparisons: usize,
    pub ending: Memory,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Memory {
    /// An entry leads nowhere: to no shift, or to no state.
    #[default]
    Stuck,
    /// Each attempt starts afresh, with nothing known.
    Forgetful,
    /// This number is all that the search remembers of the text. So on any further text, it goes on alike from it.
    InState(u64),
}

impl Searched {
    /// Runs a machine over the text. `step` gives the next state, and reports the matches that end at this position.
    pub fn by_machine(
        text: &[Symbol],
        start: u64,
        mut step: impl FnMut(u64, usize, &mut Vec<usize>) -> Option<u64>,
    ) -> Self {
        let mut searched = Self { comparisons: text.len(), ..Self::default() };
        let end = (0..text.len()).try_fold(start, |state, position| step(state, position, &mut searched.matches));
        Self { ending: end.map_or(Memory::Stuck, Memory::InState), ..searched }
    }
}
