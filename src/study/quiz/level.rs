//! How hard a question is.

use strum::{Display, EnumString, VariantNames};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Display, EnumString, VariantNames)]
pub enum Level {
    #[default]
    #[strum(serialize = "1")]
    TableShown,
    #[strum(serialize = "2")]
    TableHidden,
    /// The table is hidden, and the input is longer and more like itself.
    #[strum(serialize = "3")]
    Longer,
}
