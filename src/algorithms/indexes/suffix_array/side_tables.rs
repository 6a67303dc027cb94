//! The rank array, and the ranks after each round of doubling.

use super::search::SuffixArray;
use crate::base::english::{agreeing, count};
use crate::model::input::GivenMarker;
use crate::model::question::SideTable;
use crate::model::scene::Context;

/// How suffixes that are tied are numbered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ties {
    /// Each group has the next number.
    Dense,
    /// Each group has the number of its first row.
    ByFirstRow,
}

impl SuffixArray {
    /// By the first `length` symbols. `marker` is 1 if the end marker's suffix is added, which then has rank 0.
    fn ranks(&self, length: usize, ties: Ties, marker: usize) -> Vec<usize> {
        let (mut ranks, mut rank) = (vec![0; self.suffixes.len() + marker], 0);
        for (row, &start) in self.suffixes.iter().enumerate() {
            if row > 0 && (self.lcp[row] as usize) < length {
                rank = if ties == Ties::Dense { rank + 1 } else { row };
            }
            ranks[start as usize] = rank + marker;
        }
        ranks
    }

    fn rank_table<'a>(&self, round: Option<usize>, ties: Ties, marker: usize, context: &'a Context) -> SideTable<'a> {
        let (n, length) = (context.n(), round.unwrap_or(usize::MAX));
        let ranks = self.ranks(length, ties, marker);
        let (kind, name, mut called) = match round {
            None => ("rank", "rank".into(), "the rank array, which is the inverse of the suffix array".into()),
            Some(1) => ("round", "rank1".into(), "the ranks by the first symbol".into()),
            Some(k) => ("round", format!("rank{k}"), format!("the ranks by the first {}", count(k, "symbol"))),
        };
        called += if marker > 0 { ", with the end marker" } else { "" };
        let entries = ranks.clone();
        let reason = move |start: usize| {
            let (rank, begins) = (ranks[start], context.substring(start..n.min(start.saturating_add(length))));
            let smaller =
                count(rank, if round.is_some() && ties == Ties::Dense { "different beginning" } else { "suffix" });
            match (start == n, round) {
                (true, _) => "The end marker sorts first.".into(),
                (false, None) => {
                    format!("That suffix is {begins}, and {smaller} {} before it.", agreeing(rank, "sorts", "sort"))
                }
                (false, Some(_)) => format!(
                    "That suffix begins with {begins}, and {smaller} {} before that.",
                    agreeing(rank, "sorts", "sort")
                ),
            }
        };
        SideTable { name, ..SideTable::row(kind, called, "position", entries, reason) }
    }

    pub fn rank_tables<'a>(&self, context: &'a Context) -> Vec<SideTable<'a>> {
        let markers = if context.input.given_marker == GivenMarker::Kept { 0..=0 } else { 0..=1 };
        let lengths = std::iter::successors(Some(1), |k| Some(2 * k)).take_while(|&k| k <= 2 * context.n());
        let mut tables = Vec::new();
        for marker in markers {
            tables.push(self.rank_table(None, Ties::Dense, marker, context));
            for length in lengths.clone() {
                tables.extend(
                    [Ties::Dense, Ties::ByFirstRow].map(|ties| self.rank_table(Some(length), ties, marker, context)),
                );
            }
        }
        tables
    }
}
