//! Marks one line, in the way that is best for the student.

use std::collections::BTreeSet;

use super::lining_up::lined_up;
use super::marks::{Credit, Mark, MarkedEntry, MarkedLine, Withheld};
use crate::model::question::{Following, Line, LineShape};
use crate::study::progress::Written;

/// What a line should be, by some of the student's own work.
pub struct OwnLine {
    pub source: Credit,
    /// Each entry by those before it.
    pub stepwise: Following,
    /// The whole line, had the student made no error in it.
    pub faultless: Following,
}

/// One line as the student wrote it.
pub struct Attempted<'a> {
    pub line: &'a Line,
    pub written: &'a Written,
}

impl Attempted<'_> {
    fn given(&self) -> &[Option<i64>] {
        self.written.as_deref().unwrap_or_default()
    }

    fn with(&self, entries: Vec<MarkedEntry>, length: usize) -> MarkedLine {
        MarkedLine { written: self.written.clone(), entries, length, withheld: None, out_of: self.line.marks() }
    }

    /// With no `own` lines, only right entries earn marks.
    pub fn marked(&self, own: &[OwnLine]) -> MarkedLine {
        match self.line.shape {
            _ if self.written.is_none() => self.with(Vec::new(), self.line.marks()),
            LineShape::Set | LineShape::OneOrNone => self.as_set(own),
            LineShape::Boxes => self.with(self.column_by_column(own), self.line.marks()),
            LineShape::List => self.as_list(own),
        }
    }

    fn as_set(&self, own: &[OwnLine]) -> MarkedLine {
        let given = BTreeSet::from_iter(self.given().iter().flatten().copied());
        let follows =
            |own: &&OwnLine| own.stepwise.iter().copied().collect::<Option<BTreeSet<i64>>>().as_ref() == Some(&given);
        let mark = if given.iter().eq(&self.line.right) {
            Mark::Right
        } else {
            own.iter().find(follows).map_or(Mark::Wrong, |own| Mark::Follows(own.source))
        };
        self.with(vec![MarkedEntry { given: None, column: 0, expected: None, mark }], 1)
    }

    fn column_by_column(&self, own: &[OwnLine]) -> Vec<MarkedEntry> {
        let entry = |(column, &given): (usize, &Option<i64>)| {
            let right = self.line.right.get(column).copied();
            let by = |own: &OwnLine| own.stepwise.get(column).copied().flatten();
            let mark = match own.iter().find(|own| by(own) == given) {
                _ if given.is_none() => Mark::Blank,
                _ if given == right => Mark::Right,
                Some(own) => Mark::Follows(own.source),
                None => Mark::Wrong,
            };
            MarkedEntry { given, column, expected: own.first().map_or(right, by), mark }
        };
        self.given().iter().enumerate().map(entry).collect()
    }

    /// Column by column, as far as the search goes that the last of the `own` lines has.
    fn as_own_search(&self, own: &[OwnLine]) -> MarkedLine {
        let mut entries = self.column_by_column(own);
        let end = |own: &OwnLine| own.stepwise.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        let last_earned = entries.iter().rposition(|entry| entry.mark.is_earned()).map_or(0, |last| last + 1);
        let length = own.last().map_or(self.line.right.len(), end).max(last_earned);
        entries.iter_mut().skip(length).for_each(|entry| entry.mark = Mark::PastTheEnd);
        self.with(entries, length)
    }

    /// `None` unless half of the `wanted` entries agree. Any two lists can be made to agree here and there.
    fn lined_up_with(&self, wanted: &[i64], agreeing: Mark) -> Option<MarkedLine> {
        let mut entries = lined_up(self.given(), wanted, agreeing);
        for entry in entries.iter_mut().filter(|entry| entry.mark.is_earned()) {
            if self.line.right.get(entry.column) == entry.given.as_ref() {
                entry.mark = Mark::Right;
            }
        }
        let marked = self.with(entries, wanted.len());
        (2 * marked.ticks() >= wanted.len()).then_some(marked)
    }

    fn as_list(&self, own: &[OwnLine]) -> MarkedLine {
        let mut ways = Vec::from_iter((0..=own.len()).map(|sources| self.as_own_search(&own[..sources])));
        ways.extend(self.lined_up_with(&self.line.right, Mark::Right));
        for own in own {
            let faultless = Vec::from_iter(own.faultless.iter().map_while(|&entry| entry));
            ways.extend(self.lined_up_with(&faultless, Mark::Follows(own.source)));
        }
        let is_of_like_size = |way: &MarkedLine| 2 * way.length >= way.out_of;
        let (fair, too_short): (Vec<_>, Vec<_>) = ways.into_iter().partition(is_of_like_size);
        // Of equals the first is taken, since it has the most to say of a wrong entry.
        let best = fair.into_iter().rev().max_by_key(|way| (way.marks().earned, way.ticks()));
        let mut best = best.expect("the right list is of its own size");
        if too_short.iter().any(|way| way.marks().earned > best.marks().earned) {
            best.withheld = Some(Withheld::ShortSearch);
        }
        best
    }
}
