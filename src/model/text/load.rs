//! Makes a text from a file.

use super::decode::as_text;
use super::decode::decode;
use super::sequences::{FileEnding, SequenceFormat};
use super::{Alphabet, Decoding, Fasta, Origin, Source, TEXT_LIMIT, Text, Units};
use crate::base::error::Result;
use crate::base::host::Host;
use crate::base::watch::Watch;

/// A file's bytes, before they are decoded. A pipe can be read only once, but these can be decoded in several ways.
#[derive(Clone)]
pub struct Contents {
    source: Source,
    bytes: Vec<u8>,
    watch: Watch,
}

impl Contents {
    pub fn read(host: &dyn Host, source: &Source, reading: Decoding, limit: usize, watch: &Watch) -> Result<Self> {
        let bytes = if reading == Decoding::Bytes {
            source.read(host, limit, watch)?
        } else {
            source.read_unpacked(host, limit, watch)?
        };
        Ok(Self { source: source.clone(), bytes, watch: watch.clone() })
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn into_text(self, reading: Decoding, sought: &[String]) -> Result<Text> {
        let Self { source, bytes, watch } = self;
        watch.begin(format!("Splitting {} into symbols", source.short_name()));
        let ending = if let Source::File(path) = &source { FileEnding::of(path) } else { FileEnding::Silent };
        let mut text = Text::decode(bytes, reading, ending, sought, &watch).map_err(|error| error.within(&source))?;
        text.origin.source = Some(source);
        text.origin.reading = reading;
        Ok(text)
    }
}

impl Text {
    /// The `sought` patterns help to guess a code page.
    pub(crate) fn load_to_search(
        host: &dyn Host,
        source: &Source,
        reading: Decoding,
        sought: &[String],
        watch: &Watch,
    ) -> Result<Self> {
        Contents::read(host, source, reading, TEXT_LIMIT, watch)?.into_text(reading, sought)
    }

    pub(crate) fn load(host: &dyn Host, source: &Source, reading: Decoding, limit: usize) -> Result<Self> {
        Contents::read(host, source, reading, limit, &Watch::default())?.into_text(reading, &[])
    }

    pub(super) fn decode(
        bytes: Vec<u8>,
        reading: Decoding,
        ending: FileEnding,
        sought: &[String],
        watch: &Watch,
    ) -> Result<Self> {
        let Decoding::Text { encoding, fasta } = reading else { return Ok(Self::from_bytes(bytes)) };
        let mut decoded = decode(bytes, encoding, sought)?;
        let format = match fasta {
            Fasta::Auto => SequenceFormat::recognised(as_text(&decoded.utf8), ending),
            Fasta::Yes => Some(SequenceFormat::by_first_sign(as_text(&decoded.utf8))),
            Fasta::No => None,
        };
        let mut text = if let Some(format) = format {
            let (residues, sequences) = format.read(String::from_utf8(decoded.utf8).expect("it has been decoded"))?;
            let origin = Origin { sequences: Some(sequences), ..Origin::default() };
            Self { units: Units::Narrow(residues), alphabet: Alphabet::default(), origin }
        } else {
            let line = decoded.utf8.strip_suffix(b"\n").unwrap_or(&decoded.utf8);
            decoded.utf8.truncate(line.strip_suffix(b"\r").unwrap_or(line).len());
            Self::split(decoded.utf8, watch)?
        };
        text.origin.encoding = decoded.encoding;
        Ok(text)
    }
}
