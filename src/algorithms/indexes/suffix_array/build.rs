//! Sorting the suffixes by doubling, and finding what neighbours share.
//!
//! Sources: Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM Journal
//! on Computing 22(5), 1993, for the doubling; Kasai and others, "Linear-time longest-common-prefix
//! computation in suffix arrays and its applications", CPM 2001, for the LCP. As in Larsson and Sadakane,
//! "Faster suffix sorting", Theoretical Computer Science 387(3), 2007, a round sorts each tied group by
//! itself. That reads memory mostly in order, which matters once the text outgrows the processor's cache.

use std::iter::once;
use std::ops::Range;

use crate::base::error::Result;
use crate::model::text::Alphabet;
use crate::model::trace::BuildLog;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SortStep {
    Begin,
    /// Sorted by their first `length` symbols, the suffixes fall into this many `groups`.
    Round {
        length: u32,
        groups: u32,
    },
    /// The LCP of `row` is found, of which `carried` symbols were known from the suffix before.
    Lcp {
        row: u32,
        carried: u32,
    },
}

/// Each symbol's rank in alphabetical order, from `first`.
pub fn ranks(alphabet: &Alphabet, first: u32) -> Vec<u32> {
    let mut ranks = vec![0; alphabet.size()];
    for (rank, symbol) in (first..).zip(alphabet.sorted(alphabet.symbols())) {
        ranks[symbol.index()] = rank;
    }
    ranks
}

/// A suffix, and what this round sorts it by.
#[derive(Clone, Copy)]
struct Keyed {
    start: u32,
    key: u32,
}

/// Gives the suffixes in sorted order, and the row of each, in O(n log n).
pub fn sort_by_doubling<Step>(
    text: &[u32],
    log: &mut BuildLog<Step>,
    mut each_round: impl FnMut(SortStep, &mut BuildLog<Step>),
) -> Result<(Vec<u32>, Vec<u32>)> {
    let n = text.len();
    let mut suffixes = Vec::from_iter((0..).zip(text).map(|(start, &key)| Keyed { start, key }));
    // Invariant: the suffixes are sorted by their first k symbols. Those that share them form a group, and
    // rank[i] is the first row of the group of suffix i. So the pair (rank[i], rank[i + k]) sorts suffix i by
    // its first 2k symbols. Only a group of several suffixes, a tie, has anything left to sort.
    let (mut rank, mut k, mut groups) = (vec![0; n], 0, 1);
    let mut ties = Vec::from_iter(once(0..n as u32));
    loop {
        for tie in std::mem::take(&mut ties) {
            let (members, mut row) = (&mut suffixes[rows(&tie)], tie.start);
            members.sort_unstable_by_key(|suffix| suffix.key);
            groups -= 1;
            for group in members.chunk_by(|a, b| a.key == b.key) {
                group.iter().for_each(|suffix| rank[suffix.start as usize] = row);
                let end = row + group.len() as u32;
                if group.len() > 1 {
                    ties.push(row..end);
                }
                (row, groups) = (end, groups + 1);
            }
        }
        k = (2 * k).max(1);
        // As in the textbook, which writes a whole row of ranks in each round.
        log.wrote(n);
        each_round(SortStep::Round { length: k as u32, groups: groups as u32 }, log);
        if ties.is_empty() {
            return Ok((suffixes.iter().map(|suffix| suffix.start).collect(), rank));
        }
        log.watch().reached(groups, n)?;
        for tie in &ties {
            for suffix in &mut suffixes[rows(tie)] {
                // A suffix that has no second half comes first.
                suffix.key = rank.get(suffix.start as usize + k).map_or(0, |rank| rank + 1);
            }
        }
    }
}

fn rows(tie: &Range<u32>) -> Range<usize> {
    tie.start as usize..tie.end as usize
}

/// Kasai's method, in O(n): for each row, the length of its longest common prefix with the row above.
pub fn common_prefixes(text: &[u32], suffixes: &[u32], rows: Vec<u32>, log: &mut BuildLog<SortStep>) -> Vec<u32> {
    let n = text.len();
    log.wrote(n);
    // For each suffix, first the suffix in the row above it, and then what they share. Scattered reads are
    // quicker in a loop of their own, where they need not wait for each other.
    let mut by_start = Vec::from_iter(rows.iter().map(|&row| suffixes[row.saturating_sub(1) as usize]));
    // Invariant: suffix i shares at least h symbols with the row above it. That holds because dropping
    // the first symbol of two suffixes loses just one of the symbols that they share.
    let mut h = 0;
    for (i, row) in rows.into_iter().enumerate() {
        let (carried, above) = (h, by_start[i] as usize);
        while row > 0 && i + h < n && above + h < n {
            log.compared(1);
            if text[i + h] != text[above + h] {
                break;
            }
            h += 1;
        }
        by_start[i] = h as u32;
        log.push(SortStep::Lcp { row, carried: carried as u32 });
        h = h.saturating_sub(1);
    }
    suffixes.iter().map(|&start| by_start[start as usize]).collect()
}
