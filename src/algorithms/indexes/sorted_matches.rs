//! The matches that an index finds, in the order of the text.

use std::sync::OnceLock;

use crate::model::trace::{Action, DONE, Flow, Hit, Probe};

/// An index gives its matches in any order. They are sorted once, and reported one a step.
pub struct SortedMatches {
    from: usize,
    sorted: OnceLock<Vec<u32>>,
}

impl SortedMatches {
    pub fn from(from: usize) -> Self {
        Self { from, sorted: OnceLock::new() }
    }

    pub fn get(&self, gather: impl FnOnce() -> Vec<u32>) -> &[u32] {
        self.sorted.get_or_init(|| {
            let mut matches = gather();
            matches.retain(|&at| at as usize >= self.from);
            matches.sort_unstable();
            matches
        })
    }

    pub fn report<Note>(
        matches: &[u32],
        length: usize,
        reported: &mut usize,
        note: Note,
        probe: &mut impl Probe<Note>,
    ) -> Flow {
        let Some(&at) = matches.get(*reported) else { return DONE };
        probe.report(Action::Match(Hit::exact(at as usize, length)), Some(note));
        *reported += 1;
        probe.after_match()
    }
}
