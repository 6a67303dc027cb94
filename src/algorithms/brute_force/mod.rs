//! Brute force: try every alignment, and prepare nothing.
//!
//! `naive` keeps the alignment and the pattern index. `naive_backup` makes the same comparisons with
//! one text pointer, which shows the backing up that KMP avoids.

mod answers;
pub mod naive;
mod naive_backup;

use crate::model::engine::Entry;
use naive::search::Naive;
use naive_backup::search::NaiveBackup;

pub fn entries() -> Vec<Entry> {
    vec![Entry::new("naive", Naive::new), Entry::new("naive-backup", NaiveBackup::new)]
}
