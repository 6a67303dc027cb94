//! Brute force: try every alignment, and prepare nothing.
//!
//! `naive` keeps the alignment and the pattern index. `naive_backup` makes the same comparisons with
//! one text pointer, which shows the backing up that KMP avoids.

mod answers;
pub mod naive;
mod naive_backup;

use crate::model::engine::CatalogEntry;
use naive::search::Naive;
use naive_backup::search::NaiveBackup;

pub fn entries() -> Vec<CatalogEntry> {
    vec![CatalogEntry::new("naive", Naive::new), CatalogEntry::new("naive-backup", NaiveBackup::new)]
}
