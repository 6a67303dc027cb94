//! A pattern with given Z values. Each value says which symbols are equal, and that one pair differs.

use crate::base::error::Result;

/// Its symbols as numbers from 0. Otherwise the first index whose value contradicts those before it, and why.
pub fn pattern_for(table: &[i64]) -> Result<Vec<usize>, (usize, String)> {
    let m = table.len();
    if ![0, m as i64].contains(&table[0]) {
        return Err((0, format!("The whole pattern starts there, so the value is {m}. Some books write 0.")));
    }
    // For each index, the first one that must have the same symbol.
    let mut class = Vec::from_iter(0..m);
    let mut unequal: Vec<Unequal> = Vec::new();
    for (index, &entry) in table.iter().enumerate().skip(1) {
        let Some(length) = usize::try_from(entry).ok().filter(|length| *length <= m - index) else {
            return Err((
                index,
                format!("A value there is from 0 to {}: the number of symbols that are left.", m - index),
            ));
        };
        for offset in 0..length {
            let (a, b) = (class[offset], class[index + offset]);
            class.iter_mut().filter(|it| **it == a.max(b)).for_each(|it| *it = a.min(b));
        }
        unequal.extend((index + length < m).then_some(Unequal { left: length, right: index + length, by: index }));
        if let Some(Unequal { left, right, by }) = unequal.iter().find(|pair| class[pair.left] == class[pair.right]) {
            let reason = format!(
                "By z[{by}] the symbols at the indexes {left} and {right} differ. But the values up to z[{index}] make them equal."
            );
            return Err((index, reason));
        }
    }
    let mut pattern: Vec<usize> = Vec::new();
    for index in 0..m {
        let rivals = unequal.iter().flat_map(|pair| [(pair.left, pair.right), (pair.right, pair.left)]);
        let taken = Vec::from_iter(
            rivals.filter(|&(own, _)| class[own] == index).filter_map(|(_, other)| pattern.get(class[other])),
        );
        let free = (0..).find(|symbol| !taken.contains(&symbol)).unwrap_or(0);
        pattern.push(pattern.get(class[index]).copied().unwrap_or(free));
    }
    Ok(pattern)
}

/// Two indexes whose symbols differ, `by` the value at that index.
struct Unequal {
    left: usize,
    right: usize,
    by: usize,
}
