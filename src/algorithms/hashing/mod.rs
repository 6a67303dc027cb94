//! Fingerprints: compare hashes first, and symbols only where the hashes are equal.
//!
//! `rabin_karp` rolls a hash along a text, and `rabin_karp_2d` across a grid. `parity` is Rabin-Karp
//! with the weakest hash there is. They share their `arithmetic`, and what to do with a `hit`.

mod answers;
mod arithmetic;
mod explain;
mod hasher;
mod hit;
mod limits;
mod moves;
mod parity;
mod questions;
mod rabin_karp;
mod rabin_karp_2d;
#[cfg(test)]
mod tests;
mod values;

use crate::model::engine::CatalogEntry;
use rabin_karp::search::RabinKarp;
use rabin_karp_2d::search::RabinKarp2d;

pub fn entries() -> Vec<CatalogEntry> {
    vec![
        CatalogEntry::new("parity", parity::build::fingerprint),
        CatalogEntry::new("rabin-karp", RabinKarp::new),
        CatalogEntry::new("rabin-karp-2d", RabinKarp2d::new),
    ]
}
