//! A pattern with a given prefix function, symbol by symbol.

use crate::base::english::joined;
use crate::base::error::Result;

/// Its symbols as numbers from 0. Otherwise the first index at which no symbol fits, and why.
pub fn pattern_for(table: &[i64]) -> Result<Vec<usize>, (usize, String)> {
    let (mut pattern, mut prefix) = (Vec::<usize>::new(), Vec::<usize>::new());
    for (index, &entry) in table.iter().enumerate() {
        // The borders that this symbol could make longer, the longest first.
        let borders = Vec::from_iter(std::iter::successors(prefix.last().copied(), |&border| {
            Some(prefix[border.checked_sub(1)?])
        }));
        let symbol = next_symbol(&pattern, &borders, entry).map_err(|reason| (index, reason))?;
        pattern.push(symbol);
        prefix.push(entry as usize);
    }
    Ok(pattern)
}

fn next_symbol(pattern: &[usize], borders: &[usize], entry: i64) -> Result<usize, String> {
    let Some(length) = usize::try_from(entry).ok().filter(|&length| length <= pattern.len()) else {
        return Err(match pattern.len() {
            0 => "The first entry must be 0.".into(),
            longest => format!("A border there has a length from 0 to {longest}."),
        });
    };
    let Some(grown) = length.checked_sub(1) else {
        let makes_a_border = |symbol: &usize| borders.iter().any(|&border| pattern[border] == *symbol);
        return Ok((0..).find(|symbol| !makes_a_border(symbol)).unwrap_or(0));
    };
    if !borders.contains(&grown) {
        return Err(format!(
            "Without its last symbol, that border would be one of length {grown} at the index before. But there the only \
             lengths are: {}.",
            joined(borders, ", ")
        ));
    }
    match borders.iter().find(|&&border| pattern[border] == pattern[grown]) {
        Some(&longer) if longer > grown => Err(format!(
            "It needs the symbol of index {grown} there. But the earlier entries put the same symbol at index {longer}, \
             so the border would have length {}.",
            longer + 1
        )),
        _ => Ok(pattern[grown]),
    }
}
