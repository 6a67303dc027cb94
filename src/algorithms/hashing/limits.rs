//! The inputs that cannot be hashed.

use crate::base::error::{Error, Result};
use crate::model::input::Values;
use crate::model::text::{Alphabet, Symbol};

/// Without a modulus, the hash of `length` digits of the `largest` value has to fit 128 bits.
pub fn check_unreduced_hash(length: usize, radix: u128, largest: u128) -> Result<()> {
    let hash = (0..length).try_fold(0u128, |hash, _| hash.checked_mul(radix)?.checked_add(largest.max(1)));
    if hash.is_some() {
        return Ok(());
    }
    let cause = format!("without a modulus, the hash of {length} symbols in radix {radix} passes 128 bits");
    Err(Error::new(cause, "use a --modulus such as 997 or random, or a shorter pattern"))
}

pub fn not_a_letter(values: Values, symbol: Symbol, alphabet: &Alphabet) -> Error {
    let cause = format!("--values {values} has no value for '{}'", alphabet.show(symbol));
    Error::new(cause, "keep to the letters a to z, or use --values codes")
}

pub fn cannot_divide(radix: u128, modulus: u64) -> Error {
    let cause =
        format!("with --powers rising a roll divides by the radix {radix}, and that cannot be done mod {modulus}");
    Error::new(cause, "use a modulus that shares no factor with the radix")
}
