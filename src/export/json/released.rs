//! Names that the screens have reworded, and that JSON keeps as they were released.

const RENAMED: [(&str, &str); 2] =
    [("Rightmost occurrences", "Rightmost places"), ("Masks · 0 means equal", "Masks · 0 agrees")];

pub fn name(on_screen: &str) -> &str {
    RENAMED.iter().find(|(now, _)| *now == on_screen).map_or(on_screen, |(_, released)| released)
}

/// For a row, the words that `check` makes for a layout, and the released name of that layout.
#[rustfmt::skip]
const LAYOUTS: [(&str, &str, &str); 14] = [
    ("prefix", "with a leading -1, 1-based (1 is added to each entry)", "1-based, with a leading -1 that becomes 0"),
    ("prefix", "with a last index for each length (1 is taken from each entry)", "with each border's last place for its length"),
    ("shift", "without the first entry", "without the entry for k = -1"),
    ("next", "with -1 as the first entry", "with a leading -1"),
    ("next", "with -1 as the first entry, 1-based (1 is added to each entry)", "1-based"),
    ("next", "without the last entry", "without the entry for j = m"),
    ("next", "1-based (1 is added to each entry)", "1-based"),
    ("next", "without the last entry, 1-based (1 is added to each entry)", "1-based, without the last entry"),
    ("dfa", "", "with one row after the other"),
    ("z", "with 0 as the first entry", "with 0 for Z[0]"),
    ("shift", "in the pattern's order, without the entry for other symbols", "in the pattern's order, without other symbols"),
    ("right", "in the pattern's order, without the entry for other symbols", "in the pattern's order, without other symbols"),
    ("right", "1-based (1 is added to each entry)", "1-based"),
    ("good-suffix", "without the last entry, in reverse order", "by the number of symbols matched, from 1"),
];

/// `None` for the algorithm's own layout.
pub fn layout(row: &str, words: String) -> Option<String> {
    let released = LAYOUTS.iter().find(|it| (it.0, it.1) == (row, &words));
    released.map(|it| it.2.into()).or(Some(words).filter(|words| !words.is_empty()))
}
