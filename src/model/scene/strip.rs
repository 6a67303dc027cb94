//! The text under its ruler, and the lanes that are lined up with it.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Span, Tone};
use crate::model::card::RowKey;

/// Only this many symbols either side of the cursor are ever laid out.
const REACH: usize = 200;

/// The lanes, from top to bottom.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Text,
    Marks,
    Pattern,
    /// A bracket or a pointer along the text.
    Signs,
    /// A shift that is not taken: the losing rule's, or the student's.
    Alternative,
    Next,
    Looks,
}

impl Role {
    pub fn has_symbols(self) -> bool {
        matches!(self, Self::Text | Self::Pattern | Self::Alternative | Self::Next)
    }
}

#[derive(Debug, Clone, Default)]
pub struct Lane {
    pub label: String,
    pub cells: BTreeMap<usize, Span>,
    /// The position of its index 0.
    pub origin: usize,
    pub note: String,
    /// While it is on its way: how many positions it is still left of where it belongs.
    pub lag: f32,
    // Only a large drawing shows the rest.
    /// The note with its arithmetic, as in `shift 5 - 3 = 2`.
    pub working: Option<String>,
    /// The row whose lit cell the note comes from.
    pub source: Option<RowKey>,
    pub bracket: Option<Bracket>,
    /// The pseudocode's names for positions.
    pub pointers: BTreeMap<usize, Vec<String>>,
}

/// Names a part of a lane.
#[derive(Debug, Clone)]
pub struct Bracket {
    pub range: Range<usize>,
    pub name: &'static str,
}

#[derive(Debug, Clone, Default)]
pub struct Strip {
    pub title: String,
    pub lanes: BTreeMap<Role, Lane>,
    /// Where the pattern stands.
    pub window: Range<usize>,
    /// The position that matters most, if the window is too long to show.
    pub cursor: usize,
    /// Whether the pseudocode's index into the pattern is that of the next alignment already.
    pub indexes_next: bool,
    /// What the ruler counts: positions of the text, or indexes of the pattern.
    pub ruler: &'static str,
    /// The length of what the ruler measures.
    pub length: usize,
    /// The number that the ruler gives to position 0.
    pub first_number: usize,
    /// Whether a text that is too long for walls gets them anyway, and is shown a part at a time.
    pub prefers_walls: bool,
}

impl Strip {
    pub fn near(&self) -> Range<usize> {
        self.cursor.saturating_sub(REACH)..self.cursor + REACH
    }

    /// Adds the lane if it is missing. An empty lane keeps its row, so that panes do not jump.
    pub fn lane(&mut self, role: Role) -> &mut Lane {
        self.lanes.entry(role).or_default()
    }

    /// Fills a lane afresh. `glyph` is given each offset into `range`.
    pub fn lay(&mut self, role: Role, label: &str, range: Range<usize>, tone: Tone, glyph: impl Fn(usize) -> String) {
        let near = self.near();
        let shown = range.start.max(near.start)..range.end.min(near.end);
        let cells = shown.map(|at| (at, Span::new(glyph(at - range.start), tone))).collect();
        *self.lane(role) = Lane { label: label.into(), cells, origin: range.start, ..Lane::default() };
    }

    pub fn put(&mut self, role: Role, at: usize, glyph: &str, tone: Tone) {
        if self.near().contains(&at) {
            self.lane(role).cells.insert(at, Span::new(glyph, tone));
        }
    }

    pub fn tone(&mut self, roles: &[Role], range: Range<usize>, tone: Tone) {
        let lanes = self.lanes.iter_mut().filter(|(role, _)| roles.contains(role) && !range.is_empty());
        lanes.flat_map(|(_, lane)| lane.cells.range_mut(range.clone())).for_each(|(_, span)| span.tone = tone);
    }

    /// Gives text and pattern the tone over `range`, with its mark between them.
    pub fn mark(&mut self, range: Range<usize>, tone: Tone) {
        let glyph = match tone {
            Tone::Mismatched => "✗",
            Tone::Known => "=",
            _ => "✓",
        };
        let near = self.near();
        (range.start.max(near.start)..range.end.min(near.end)).for_each(|at| self.put(Role::Marks, at, glyph, tone));
        self.tone(&[Role::Text, Role::Pattern], range, tone);
    }

    /// Gives a name to a part of a lane, unless that part is empty.
    pub fn name_part(&mut self, role: Role, range: Range<usize>, name: &'static str) {
        self.lane(role).bracket = (!range.is_empty()).then_some(Bracket { range, name });
    }

    /// Draws a bracket along `range`, in a lane of its own.
    pub fn bracket(&mut self, label: &str, range: Range<usize>, tone: Tone) {
        let length = range.len();
        let glyph = |offset: usize| match (offset == 0, offset + 1 == length) {
            (true, true) => "□",
            (true, false) => "└",
            (false, true) => "┘",
            (false, false) => "─",
        };
        self.lay(Role::Signs, label, range, tone, |offset| glyph(offset).into());
    }

    pub fn compared(&mut self, at: usize, equal: bool) {
        self.mark(at..at + 1, if equal { Tone::Matched } else { Tone::Mismatched });
    }
}
