//! Rabin-Karp on a grid in an exam: the hash of each block, and how many hits are spurious.

use std::collections::BTreeMap;

use super::search::RabinKarp2d;
use crate::algorithms::hashing::answers::{HashedWindow, PATTERN_HASH, own_hashes, windows};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::question::{Answers, Following, Heads, Line, LineKey, RightEntry, Solution, Work, following};
use crate::model::scene::{Context, Table};
use crate::model::trace::Search;

const ROW: &str = "row";
const SPURIOUS: LineKey = LineKey::Named("spurious hits");

impl RabinKarp2d {
    /// The blocks by the row of their top left corner.
    fn rows_of_blocks(&self, solution: &Solution<Self>, context: &Context) -> BTreeMap<usize, Vec<HashedWindow>> {
        let mut rows: BTreeMap<usize, Vec<HashedWindow>> = BTreeMap::new();
        for block in windows(self, &self.hashing, solution, |block| self.symbols_of(block, context), context) {
            rows.entry(self.grid.cell(block.at).0).or_default().push(block);
        }
        rows
    }
}

impl Answers for RabinKarp2d {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        let mut lines = self.hashing.first_lines(self.block.columns, ", read row by row");
        for (row, blocks) in self.rows_of_blocks(solution, context) {
            let heads = Heads::Table(Table::new("", "column", 0..blocks.len(), Vec::new()));
            let prompt = format!(
                "{} A block is read row by row. Give the hash of each block, by its top left corner.",
                self.hashing.definition()
            );
            let entries = blocks.into_iter().map(|block| block.entry);
            lines.push(Line::boxes(LineKey::Numbered(ROW, row), Kind::NextHash, prompt, heads, entries));
        }
        let (spurious, matches) = (solution.attempts().filter(|it| it.spurious).count(), solution.found().len());
        let reason = format!(
            "The hashes give {}, and {} among them.",
            count(spurious + matches, "hit"),
            count(matches, "match")
        );
        let prompt = "A hit is a block with the pattern's hash. It is spurious if its symbols differ from the \
                      pattern's. How many hits are spurious?";
        lines.push(Line::number(SPURIOUS, Kind::Hit, prompt, RightEntry::said(spurious, reason)));
        lines
    }

    fn follows(&self, key: LineKey, work: &Work, solution: &Solution<Self>, context: &Context) -> Option<Following> {
        let (rows, found) = (self.rows_of_blocks(solution, context), solution.found());
        match key {
            LineKey::Numbered(_, row) => Some(own_hashes(key, rows.get(&row)?, self.start(0).pass, work)),
            SPURIOUS => {
                let own =
                    rows.iter().flat_map(|(&row, blocks)| blocks.iter().zip(work.line(LineKey::Numbered(ROW, row))));
                let hits = own.filter(|&(_, &hash)| Some(hash) == work.entry(PATTERN_HASH, 0));
                following([Some(hits.filter(|(block, _)| !found.contains(&block.at)).count())])
            }
            _ => None,
        }
    }
}
