//! The parity fingerprint: whether the sum of a window's values is even or odd. About half of all
//! windows have the pattern's fingerprint, which shows why Rabin-Karp needs a better hash.
//!
//! Source: the COMP2230 lecture, where the roll is `f[i+1] = (f[i] − t[i] + t[i+m]) mod 2`. That is
//! Rabin-Karp's roll in radix 1, modulo 2, so we run Rabin-Karp's loop.

use crate::algorithms::hashing::arithmetic::PARITY;
use crate::algorithms::hashing::hasher::{Hashing, HornerStep};
use crate::algorithms::hashing::rabin_karp::search::RabinKarp;
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::trace::BuildLog;

pub fn fingerprint(input: &Input, log: &mut BuildLog<HornerStep>) -> Result<RabinKarp> {
    let mut hashing = Hashing::new(input, input.pattern().to_vec(), None)?;
    hashing.arithmetic = PARITY;
    Ok(RabinKarp::with(hashing, input, log))
}
