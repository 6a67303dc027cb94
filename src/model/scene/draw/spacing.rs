//! How much room a drawing takes.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spacing {
    /// The least: a tree is a listing, and cells have no walls.
    Compact,
    Tight,
    Loose,
}

impl Spacing {
    /// The loosest that fits, or else the compact one.
    pub fn largest(fits: impl Fn(Self) -> bool) -> Self {
        [Self::Loose, Self::Tight].into_iter().find(|&spacing| fits(spacing)).unwrap_or(Self::Compact)
    }
}
