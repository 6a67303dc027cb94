//! The FM-index: the last column of the text's sorted rotations, and what it takes to step backwards with it.
//!
//! ```text
//! row   rotation    lf
//!  0    $banan a     1      The k-th 'a' of the last column is
//!  1    a$bana n     5      the k-th 'a' of the first column.
//!  2    ana$ba n     6      So lf leads from a row to the rotation
//!  3    anana$ b     4      that starts one position earlier.
//!  4    banana $     0
//!  5    na$ban a     2
//!  6    nana$b a     3
//! ```
//!
//! Sources: Burrows and Wheeler, "A block-sorting lossless data compression algorithm", 1994; Ferragina and Manzini,
//! "Opportunistic data structures with applications", FOCS 2000. A real index packs the last column, and stores
//! counts for every so many rows. Ours lists each symbol's rows, which suits any alphabet, and counts by binary
//! search. It also keeps every row's start, but only so that the rotations can be drawn.

use crate::algorithms::indexes::sorted_matches::SortedMatches;
use crate::algorithms::indexes::suffix_array::build::{ranks, sort_by_doubling};
use crate::base::error::Result;
use crate::model::input::{COMPACT_INDEX_LIMIT, Input};
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

/// The search knows the start of a row only if that is a multiple of this. Aligners take about 32.
pub const SAMPLE_GAP: usize = 4;

pub struct FmIndex {
    pub pattern: Vec<Symbol>,
    /// The Burrows-Wheeler transform: the last symbol of each row.
    pub bwt: Vec<Symbol>,
    /// Where each row's rotation starts.
    pub starts: Vec<u32>,
    /// The text's symbols in order, after the end marker.
    pub symbols: Vec<Symbol>,
    /// Each symbol's rank. The end marker's is 0.
    ranks: Vec<u32>,
    /// C, by rank, and one more entry for the end.
    smaller: Vec<u32>,
    /// The rows that end with the smallest symbol, rising; then those that end with the next; and so on.
    rows_by_last: Vec<u32>,
    pub matches: SortedMatches,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum IndexStep {
    Rotations,
    Sorted,
    LastColumn,
    /// C is found for the symbol with this number in `symbols`.
    Count(u32),
    /// LF is found for this row.
    Map(u32),
    Samples,
}

impl FmIndex {
    pub fn new(input: &Input, log: &mut BuildLog<IndexStep>) -> Result<Self> {
        input.limit_text(COMPACT_INDEX_LIMIT, "fm-index", "use a part of it, or a method that scans")?;
        let (text, ranks) = (&input.text, ranks(&input.alphabet, 1));
        log.push(IndexStep::Rotations);
        // The end marker occurs once and is the smallest symbol, so rotations sort as suffixes do.
        let ranked = Vec::from_iter(text.symbols().map(|symbol| ranks[symbol.index()]).chain([0]));
        let (starts, _) = sort_by_doubling(&ranked, log, |_, _| {})?;
        drop(ranked);
        log.push(IndexStep::Sorted);

        let last = |&start: &u32| (start as usize).checked_sub(1).map_or(Symbol::END_MARKER, |before| text.at(before));
        let bwt = Vec::from_iter(starts.iter().map(last));
        log.wrote(bwt.len());
        log.push(IndexStep::LastColumn);

        let symbols = input.alphabet.sorted(text.distinct().into_iter().chain([Symbol::END_MARKER]));
        let (pattern, matches) = (input.pattern().to_vec(), SortedMatches::from(input.options.from));
        let mut index =
            Self { pattern, bwt, starts, symbols, ranks, smaller: Vec::new(), rows_by_last: Vec::new(), matches };
        index.count_symbols(log);
        index.list_rows(log);
        log.wrote(text.len() / SAMPLE_GAP + 1);
        log.push(IndexStep::Samples);
        Ok(index)
    }

    fn count_symbols(&mut self, log: &mut BuildLog<IndexStep>) {
        let mut smaller = vec![0; self.ranks.len() + 2];
        for &symbol in &self.bwt {
            smaller[self.rank(symbol) + 1] += 1;
        }
        for rank in 1..smaller.len() {
            smaller[rank] += smaller[rank - 1];
        }
        self.smaller = smaller;
        log.wrote(self.symbols.len());
        (0..self.symbols.len() as u32).for_each(|number| log.push(IndexStep::Count(number)));
    }

    fn list_rows(&mut self, log: &mut BuildLog<IndexStep>) {
        let (mut rows, mut next) = (vec![0; self.bwt.len()], self.smaller.clone());
        // Invariant: next[c] is C[c], plus the number of rows so far that end with c.
        for (row, &symbol) in (0..).zip(&self.bwt) {
            let lf = &mut next[self.rank(symbol)];
            rows[*lf as usize] = row;
            *lf += 1;
            log.push(IndexStep::Map(row));
        }
        log.wrote(rows.len());
        self.rows_by_last = rows;
    }

    fn rank(&self, symbol: Symbol) -> usize {
        if symbol == Symbol::END_MARKER { 0 } else { self.ranks[symbol.index()] as usize }
    }

    pub fn rows(&self) -> usize {
        self.bwt.len()
    }

    /// C\[c\]: how many symbols are smaller than `c`, the end marker too. The rows that begin with `c` start there.
    pub fn smaller(&self, c: Symbol) -> usize {
        self.smaller[self.rank(c)] as usize
    }

    /// occ(c, row): how many rows above `row` end with `c`.
    pub fn occ(&self, c: Symbol, row: usize) -> usize {
        let ending_with_c = &self.rows_by_last[self.smaller(c)..self.smaller[self.rank(c) + 1] as usize];
        ending_with_c.partition_point(|&it| (it as usize) < row)
    }

    /// The row of the rotation that starts one position before this row's.
    pub fn lf(&self, row: usize) -> usize {
        let c = self.bwt[row];
        self.smaller(c) + self.occ(c, row)
    }

    /// The row's start, if it is one of the few that the search may know.
    pub fn sample(&self, row: usize) -> Option<usize> {
        Some(self.starts[row] as usize).filter(|start| start.is_multiple_of(SAMPLE_GAP))
    }
}
