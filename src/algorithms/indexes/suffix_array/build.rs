//! Sorting the suffixes by doubling, and finding what neighbours share.
//!
//! Sources: Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM Journal
//! on Computing 22(5), 1993, for the doubling; Kasai and others, "Linear-time longest-common-prefix
//! computation in suffix arrays and its applications", CPM 2001, for the LCP. Each of our rounds is a
//! counting sort.

use crate::error::Result;
use crate::text::Alphabet;
use crate::trace::BuildLog;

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

/// Gives the suffixes in sorted order, and the row of each, in O(n log n).
pub fn sort_by_doubling<Step>(
    text: &[u32],
    log: &mut BuildLog<Step>,
    mut each_round: impl FnMut(SortStep, &mut BuildLog<Step>),
) -> Result<(Vec<u32>, Vec<u32>)> {
    let n = text.len();
    let mut rank = text.to_vec();
    let mut suffixes: Vec<u32> = (0..n as u32).collect();
    // Invariant: the suffixes are sorted by their first k symbols. So the pair (rank[i], rank[i + k])
    // sorts suffix i by its first 2k. The first round has k = 0, and sorts by the first symbol.
    let mut k = 0;
    loop {
        // In the order of their second halves. Those that have none come first.
        let mut by_second_half: Vec<u32> = (n.saturating_sub(k) as u32..n as u32).collect();
        by_second_half.extend(suffixes.iter().filter_map(|i| i.checked_sub(k as u32)));
        counting_sort(&by_second_half, &rank, &mut suffixes);

        let pair = |i: u32| (rank[i as usize], rank.get(i as usize + k));
        let mut new_rank = vec![0; n];
        let mut groups = 0;
        for group in suffixes.chunk_by(|&a, &b| pair(a) == pair(b)) {
            for &i in group {
                new_rank[i as usize] = groups;
            }
            groups += 1;
        }
        rank = new_rank;
        k = (2 * k).max(1);
        log.wrote(n);
        each_round(SortStep::Round { length: k as u32, groups }, log);
        if groups as usize == n {
            return Ok((suffixes, rank));
        }
        log.watch().reached(groups as usize, n)?;
    }
}

/// Sorts by `key[item]`. Items with equal keys keep their order.
fn counting_sort(items: &[u32], key: &[u32], sorted: &mut [u32]) {
    let mut ends = vec![0u32; key.iter().max().map_or(0, |&largest| largest as usize + 1)];
    for &key in key {
        ends[key as usize] += 1;
    }
    for key in 1..ends.len() {
        ends[key] += ends[key - 1];
    }
    for &item in items.iter().rev() {
        let end = &mut ends[key[item as usize] as usize];
        *end -= 1;
        sorted[*end as usize] = item;
    }
}

/// Kasai's method, in O(n): for each row, the length of its longest common prefix with the row above.
pub fn common_prefixes(text: &[u32], suffixes: &[u32], rows: &[u32], log: &mut BuildLog<SortStep>) -> Vec<u32> {
    let n = text.len();
    let mut lcp = vec![0; n];
    log.wrote(n);
    // Invariant: suffix i shares at least h symbols with the row above it. That holds because dropping
    // the first symbol of two suffixes loses just one of the symbols that they share.
    let mut h = 0;
    for (i, &row) in rows.iter().enumerate() {
        let carried = h;
        if row > 0 {
            let above = suffixes[row as usize - 1] as usize;
            while i + h < n && above + h < n {
                log.compared(1);
                if text[i + h] != text[above + h] {
                    break;
                }
                h += 1;
            }
        }
        lcp[row as usize] = h as u32;
        log.push(SortStep::Lcp { row, carried: carried as u32 });
        h = h.saturating_sub(1);
    }
    lcp
}
