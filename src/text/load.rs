//! Makes a text from a file.

use std::path::Path;

use super::decode::decode;
use super::{Alphabet, Fasta, Origin, Reading, Source, TEXT_LIMIT, Text, Units, fasta};
use crate::error::Result;

impl Text {
    /// Reads a file as the command line does: gzip is unpacked, the encoding is detected, FASTA is recognised, and a
    /// last newline is dropped.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is binary, or is larger than 256 MiB.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::load(&Source::File(path.as_ref().to_owned()), Reading::default(), TEXT_LIMIT)
    }

    pub(crate) fn load(source: &Source, reading: Reading, limit: usize) -> Result<Self> {
        let bytes = if reading == Reading::Bytes { source.read(limit)? } else { source.read_unpacked(limit)? };
        let mut text = Self::decode(bytes, reading).map_err(|error| error.within(source))?;
        text.origin.source = Some(source.clone());
        text.origin.reading = reading;
        Ok(text)
    }

    pub(super) fn decode(bytes: Vec<u8>, reading: Reading) -> Result<Self> {
        let Reading::Text { encoding, fasta } = reading else { return Ok(Self::from_bytes(bytes)) };
        let mut decoded = decode(bytes, encoding)?;
        let mut text = if fasta == Fasta::Yes || fasta == Fasta::Auto && fasta::is_fasta(&decoded.text) {
            let (residues, records) = fasta::residues(decoded.text)?;
            let origin = Origin { records, ..Origin::default() };
            Self { units: Units::Narrow(residues), alphabet: Alphabet::default(), origin }
        } else {
            let line = decoded.text.strip_suffix('\n').unwrap_or(&decoded.text);
            decoded.text.truncate(line.strip_suffix('\r').unwrap_or(line).len());
            Self::from_string(decoded.text)
        };
        text.origin.encoding = decoded.encoding;
        Ok(text)
    }
}
