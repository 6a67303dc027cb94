//! What a book prepares besides the usual tables, or in their place. None of it changes an attempt.

use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Extra {
    /// The automaton's table has a column for state m.
    AcceptingState,
    /// Boyer-Moore's bad-character rule goes by Horspool's table.
    HorspoolTable,
    /// For each index, the longest suffix of the pattern that ends there.
    SuffixLengths,
    /// The good-suffix rule as two tables of indexes: where the suffix occurs again, and which prefix ends it.
    SuffixCopies,
    /// Row 0 of a suffix array is the end marker's suffix.
    EndMarkerRow,
}
