//! The attempts that compare symbols, as one picture. For small inputs.

use super::Run;
use crate::model::scene::Picture;
use crate::model::scene::draw::{Columns, Staircase};
use crate::model::trace::Attempt;

/// The columns that a staircase may take.
const ROOM: usize = 76;

impl Run {
    /// `None` if no attempt compares.
    pub fn staircase(&self) -> Option<Picture> {
        self.staircase_with(|_, _| String::new())
    }

    /// With each attempt's comparisons, and their sum so far.
    pub fn staircase_with_counts(&self) -> Option<Picture> {
        self.staircase_with(|own, so_far| format!("{own:2}  ({so_far} so far)"))
    }

    fn staircase_with(&self, note: fn(usize, usize) -> String) -> Option<Picture> {
        let mut attempts = self.alignments();
        attempts.retain(|attempt| !attempt.comparisons.is_empty());
        let (context, positions) = (self.context(), 0..self.input.text.len() + self.input.pattern().len());
        let page = Columns { positions, ..Columns::of(&context.text_strip(0..0, 0), ROOM) };
        let share = |attempt: &Attempt| {
            let earlier = attempts.iter().filter(|it| it.number <= attempt.number);
            note(attempt.comparisons.len(), earlier.map(|it| it.comparisons.len()).sum())
        };
        let title = "Each symbol shown was compared · ✗ mismatch · = known · dot: not compared";
        let canvas = Staircase::new(&attempts, page, &context, share).draw(usize::MAX);
        (!attempts.is_empty()).then_some(Picture::plain(title, canvas))
    }
}
