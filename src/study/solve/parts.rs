//! How much of a problem is asked.

use serde::Deserialize;
use strum::{Display, EnumString, VariantNames};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Display, EnumString, VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Parts {
    #[default]
    All,
    Table,
    Search,
}
