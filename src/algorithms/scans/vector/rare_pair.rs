//! Which two symbols of the pattern are tested. The text is not known yet, so their rarity is a guess from English.

use crate::model::text::Symbol;

/// From the commonest to the rarest.
const BY_FREQUENCY: &[u8] = b" etaoinshrdlcumwfgypbvkjxqz";

/// From 27 for a space down to 1 for `z`. Any other symbol has 0.
pub fn commonness(symbol: Symbol) -> usize {
    let place = symbol.ascii().and_then(|byte| BY_FREQUENCY.iter().position(|&it| it == byte));
    place.map_or(0, |place| BY_FREQUENCY.len() - place)
}

/// The index of the rarest symbol, and that of the rarest other one. Of equals, each is the first. A pattern with no
/// other symbol gives its last index.
pub fn rare_pair(pattern: &[Symbol]) -> [usize; 2] {
    let rarest_but = |taken: Option<Symbol>| {
        (0..pattern.len()).filter(|&j| Some(pattern[j]) != taken).min_by_key(|&j| commonness(pattern[j]))
    };
    let first = rarest_but(None).unwrap_or(0);
    [first, rarest_but(Some(pattern[first])).unwrap_or(pattern.len() - 1)]
}
