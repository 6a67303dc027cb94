//! Tells by its symbols whether a string is the text, the pattern, or both of them joined.
//!
//! So a copy is known as well as the string that was passed in.

use std::collections::HashSet;

use crate::code::running::Case;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolOrigin {
    Text(usize),
    Pattern(usize),
    /// The text is the same as the pattern.
    Either(usize),
}

impl SymbolOrigin {
    pub fn in_text(self) -> Option<usize> {
        if let Self::Text(index) | Self::Either(index) = self { Some(index) } else { None }
    }

    pub fn in_pattern(self) -> Option<usize> {
        if let Self::Pattern(index) | Self::Either(index) = self { Some(index) } else { None }
    }
}

/// One for each symbol. Padding and separators, which are no symbols of the case, have none.
pub fn origins(string: &[char], case: &Case) -> Vec<Option<SymbolOrigin>> {
    let known = HashSet::<&char>::from_iter(case.pattern.iter().chain(&case.text));
    let positions = Vec::from_iter((0..string.len()).filter(|&index| known.contains(&string[index])));
    let symbols = Vec::from_iter(positions.iter().map(|&index| string[index]));
    let (m, n) = (case.pattern.len(), case.text.len());
    let (pattern, text) = ((0..m).map(SymbolOrigin::Pattern), (0..n).map(SymbolOrigin::Text));
    let is_parted_at = |length: usize| positions[length] > positions[length - 1] + 1;
    let is_joined = |first: &[char], second: &[char]| symbols.strip_prefix(first) == Some(second);

    let found: Vec<_> = if symbols == case.text && symbols == case.pattern {
        (0..n).map(SymbolOrigin::Either).collect()
    } else if symbols == case.text {
        text.collect()
    } else if symbols == case.pattern {
        pattern.collect()
    } else if is_joined(&case.pattern, &case.text) && (is_parted_at(m) || !is_parted_at(n)) {
        pattern.chain(text).collect()
    } else if is_joined(&case.text, &case.pattern) {
        text.chain(pattern).collect()
    } else {
        Vec::new()
    };
    let mut origins = vec![None; string.len()];
    positions.into_iter().zip(found).for_each(|(position, origin)| origins[position] = Some(origin));
    origins
}
