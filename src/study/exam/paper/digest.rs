//! A short name for some data, which changes if the data does. Hand-ins store these, so the method may not change.

use serde::Serialize;
use sha2::{Digest, Sha256};

/// The first 64 bits of the SHA-256 of its JSON.
pub fn number(data: impl Serialize) -> u64 {
    let hash = Sha256::digest(serde_json::to_vec(&data).expect("it is plain data"));
    u64::from_be_bytes(*hash.first_chunk().expect("a hash has 32 bytes"))
}

pub fn digest(data: impl Serialize) -> String {
    format!("{:016x}", number(data))
}
