//! Search with errors: a match may differ from the pattern in a few symbols.

mod sellers;

use crate::model::engine::CatalogEntry;
use sellers::search::Sellers;

pub fn entries() -> Vec<CatalogEntry> {
    vec![CatalogEntry::new("sellers", Sellers::new)]
}
