//! Tables as books define them, worked out by brute force.

use std::collections::BTreeSet;

/// A table with the id of an algorithm that it belongs to.
pub enum BookTable {
    Row(Vec<i64>),
    /// With the entry for all other symbols.
    BySymbol(Vec<(char, i64)>, i64),
    Grid(Vec<(char, Vec<i64>)>),
    /// A grid of bits, from bit 0 on.
    Masks(Vec<(char, Vec<i64>)>),
}

fn common<'a>(a: impl Iterator<Item = &'a char>, b: impl Iterator<Item = &'a char>) -> i64 {
    a.zip(b).take_while(|(a, b)| a == b).count() as i64
}

/// Each with an algorithm for which it is right, and a name.
pub fn tables(p: &[char]) -> Vec<(&'static str, &'static str, BookTable)> {
    let (m, length) = (p.len(), p.len() as i64);
    let borders = |end: usize| (0..end).rev().filter(move |&length| p[..end].ends_with(&p[..length]));
    let border = |end: usize| borders(end).next().map_or(-1, |length| length as i64);
    let strong = |j: usize| borders(j).find(|&k| p.get(j) != Some(&p[k])).map_or(-1, |k| k as i64);
    let agrees = |shift: usize, from: usize| (from.max(shift)..m).all(|i| p[i - shift] == p[i]);
    let weak = |j: usize| (1..).find(|&s| agrees(s, j + 1)).unwrap() as i64;
    let good = |j: usize| (1..).find(|&s| agrees(s, j + 1) && (s > j || p[j - s] != p[j])).unwrap() as i64;
    let z = |j: usize| common(p[j..].iter(), p.iter());
    let n = |j: usize| common(p[..j].iter().rev(), p.iter().rev());
    let mut sorted = Vec::from_iter(0..m);
    sorted.sort_by_key(|&start| &p[start..]);
    let lcp = |row: usize| common(p[sorted[row - 1]..].iter(), p[sorted[row]..].iter());
    let last = |c: char, end: usize| p[..end].iter().rposition(|&it| it == c).map_or(-1, |j| j as i64);
    let delta = |q: usize, c: char| {
        let read = [&p[..q], &[c]].concat();
        (0..=m.min(q + 1)).rfind(|&length| read.ends_with(&p[..length])).unwrap() as i64
    };

    let symbols = BTreeSet::from_iter(p.iter().copied());
    let row =
        |columns: std::ops::Range<usize>, entry: &dyn Fn(usize) -> i64| BookTable::Row(columns.map(entry).collect());
    let by_symbol = |entry: &dyn Fn(char) -> i64| {
        BookTable::BySymbol(symbols.iter().map(|&c| (c, entry(c))).collect(), entry('\0'))
    };
    let grid = |width: usize, entry: &dyn Fn(usize, char) -> i64| {
        Vec::from_iter(symbols.iter().map(|&c| (c, (0..width).map(|j| entry(j, c)).collect())))
    };
    vec![
        ("kmp", "prefix", row(1..m + 1, &border)),
        ("kmp", "last index", row(1..m + 1, &|j| border(j) - 1)),
        ("kmp", "mpNext", row(0..m + 1, &border)),
        ("kmp", "next from -1", row(0..m, &border)),
        ("kmp", "by length", row(0..m + 1, &|j| border(j).max(0))),
        ("kmp", "Yan's next", row(0..m, &|j| border(j) + 1)),
        ("kmp", "Yan's next to m + 1", row(0..m + 1, &|j| border(j) + 1)),
        ("kmp-next", "Next", row(0..m, &|j| border(j).max(0))),
        ("kmp-shift", "shift", row(0..m + 1, &|j| j as i64 - border(j))),
        ("kmp-shift", "shift from 0", row(1..m + 1, &|j| j as i64 - border(j))),
        ("kmp-strong", "kmpNext", row(0..m + 1, &strong)),
        ("kmp-strong", "kmpNext to m - 1", row(0..m, &strong)),
        ("kmp-strong", "nextval", row(0..m, &|j| strong(j) + 1)),
        ("kmp-dfa", "dfa", BookTable::Grid(grid(m, &delta))),
        ("kmp-dfa", "delta", BookTable::Grid(grid(m + 1, &delta))),
        ("horspool", "t", by_symbol(&|c| length - 1 - last(c, m - 1))),
        ("horspool", "occ", by_symbol(&|c| last(c, m - 1))),
        ("sunday", "qsBc", by_symbol(&|c| length - last(c, m))),
        ("bm-bad-char", "last", by_symbol(&|c| last(c, m))),
        ("bm-bad-char", "R", by_symbol(&|c| last(c, m) + 1)),
        ("bm-bad-char", "delta1", by_symbol(&|c| length - 1 - last(c, m))),
        ("boyer-moore", "bmGs", row(0..m, &good)),
        ("boyer-moore", "weak", row(0..m, &weak)),
        ("boyer-moore", "d2", row(1..m, &|k| good(m - 1 - k))),
        ("boyer-moore", "by matched", row(0..m, &|k| good(m - 1 - k))),
        ("boyer-moore", "delta2", row(0..m, &|j| good(j) + length - 1 - j as i64)),
        ("boyer-moore", "suffix skip", row(0..m, &|j| j as i64 - good(j))),
        ("boyer-moore", "period first", row(0..m + 1, &|j| good(j.saturating_sub(1)))),
        ("boyer-moore", "weak, period first", row(0..m + 1, &|j| weak(j.saturating_sub(1)))),
        ("boyer-moore", "N", row(1..m + 1, &n)),
        ("boyer-moore", "L′", row(1..m + 1, &|i| (1..m).rfind(|&j| n(j) == (m - i + 1) as i64).unwrap_or(0) as i64)),
        ("boyer-moore", "l′", row(1..m + 1, &|i| (0..=m - i + 1).rfind(|&k| p.ends_with(&p[..k])).unwrap() as i64)),
        ("z", "z", row(0..m, &z)),
        ("z", "z with 0", row(0..m, &|j| if j == 0 { 0 } else { z(j) })),
        ("z", "Z from 2", row(1..m, &z)),
        ("suffix-array", "suffix array", row(0..m, &|row| sorted[row] as i64)),
        ("suffix-array", "1-based", row(0..m, &|row| sorted[row] as i64 + 1)),
        ("suffix-array", "with $", row(0..m + 1, &|row| row.checked_sub(1).map_or(length, |row| sorted[row] as i64))),
        ("suffix-array", "lcp", row(0..m, &|row| if row == 0 { 0 } else { lcp(row) })),
        ("suffix-array", "neighbours", row(1..m, &lcp)),
        ("shift-or", "Shift-Or", BookTable::Masks(grid(m, &|j, c| (p[j] != c).into()))),
        ("shift-or", "Shift-And", BookTable::Masks(grid(m, &|j, c| (p[j] == c).into()))),
    ]
}

impl BookTable {
    pub fn entries_mut(&mut self) -> Vec<&mut i64> {
        match self {
            Self::Row(entries) => entries.iter_mut().collect(),
            Self::BySymbol(pairs, _) => pairs.iter_mut().map(|pair| &mut pair.1).collect(),
            Self::Grid(rows) | Self::Masks(rows) => rows.iter_mut().flat_map(|row| &mut row.1).collect(),
        }
    }
}
