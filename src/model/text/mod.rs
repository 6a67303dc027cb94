//! Bytes to symbols: decoding, graphemes, sequence files and limits.

mod alphabet;
mod code_page;
mod decode;
mod load;
mod packing;
mod sequences;
mod source;
mod splitting;
#[cfg(test)]
mod tests;
mod units;

use std::ops::Range;

pub use alphabet::{Alphabet, Symbol, Unit};
pub use decode::Encoded;
use encoding_rs::Encoding;
pub use load::Contents;
pub use sequences::{SequenceFormat, Sequences};
pub use source::{Decoding, Fasta, Source, read_string, string_of};
pub use units::Units;

use crate::base::error::Result;
use crate::base::watch::Watch;

/// The most bytes that a text file may have. With 32 bits, as in a web page, 100 times a position must still fit.
const TEXT_LIMIT: usize = if usize::BITS > 32 { 256 << 20 } else { 32 << 20 };

/// A text to search: a row of symbols, each one Unicode grapheme.
///
/// Accents are composed, and LF, CRLF and CR are all one newline, so that texts that look the same
/// give the same positions.
#[derive(Debug, Clone)]
pub struct Text {
    units: Units,
    alphabet: Alphabet,
    origin: Origin,
}

/// Where a text came from and what was done to it, for the screen to say.
#[derive(Debug, Clone, Default)]
pub struct Origin {
    /// `None` for a typed text.
    pub source: Option<Source>,
    pub reading: Decoding,
    /// Set unless the file was UTF-8.
    pub encoding: Option<Encoded>,
    pub sequences: Option<Sequences>,
    pub case_folded: bool,
}

impl Origin {
    pub fn guessed_encoding(&self) -> Option<&'static Encoding> {
        if let Some(Encoded::Guessed(code_page)) = self.encoding { Some(code_page) } else { None }
    }

    /// The way to read the file again as it was read, whatever the pattern is then.
    pub fn settled_reading(&self) -> Decoding {
        match self.reading {
            Decoding::Text { encoding, fasta } => {
                Decoding::Text { encoding: encoding.or(self.guessed_encoding()), fasta }
            }
            Decoding::Bytes => Decoding::Bytes,
        }
    }
}

impl Text {
    /// Splits a string into symbols.
    pub fn new(text: &str) -> Self {
        Self::from_string(text.to_owned())
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        match &self.units {
            Units::Narrow(units) => units.len(),
            Units::Wide(units) => units.len(),
        }
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn from_string(text: String) -> Self {
        Self::split(text.into_bytes(), &Watch::default()).expect("nobody can cancel it")
    }

    fn split(utf8: Vec<u8>, watch: &Watch) -> Result<Self> {
        let mut alphabet = Alphabet::default();
        let units = if utf8.is_ascii() {
            Units::Narrow(with_plain_newlines(utf8))
        } else {
            splitting::split(decode::as_text(&utf8), &mut alphabet, watch)?
        };
        Ok(Self { units, alphabet, origin: Origin::default() })
    }

    pub(crate) fn from_bytes(bytes: Vec<u8>) -> Self {
        Self {
            units: Units::Narrow(bytes),
            alphabet: Alphabet::of_bytes(),
            origin: Origin { reading: Decoding::Bytes, ..Origin::default() },
        }
    }

    /// The first `length` symbols, read in the same way, so that a pattern means the same.
    pub(crate) fn start(&self, length: usize) -> Self {
        self.with_symbols(self.slice(0..length))
    }

    /// Other symbols of the same alphabet.
    pub(crate) fn with_symbols(&self, symbols: impl IntoIterator<Item = Symbol>) -> Self {
        let mut units = Units::Narrow(Vec::new());
        symbols.into_iter().for_each(|symbol| units.push(symbol));
        Self { units, alphabet: self.alphabet.clone(), origin: self.origin.clone() }
    }

    pub(crate) fn units(&self) -> &Units {
        &self.units
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub(crate) fn origin(&self) -> &Origin {
        &self.origin
    }

    pub(crate) fn at(&self, position: usize) -> Symbol {
        match &self.units {
            Units::Narrow(units) => units[position].symbol(),
            Units::Wide(units) => units[position],
        }
    }

    /// The symbols of `range` that exist.
    pub(crate) fn slice(&self, range: Range<usize>) -> impl Iterator<Item = Symbol> + '_ {
        (range.start..range.end.min(self.len())).map(|position| self.at(position))
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.slice(0..self.len())
    }

    /// Each symbol that occurs, once.
    pub(crate) fn distinct(&self) -> Vec<Symbol> {
        let mut seen = vec![false; self.alphabet.size()];
        self.symbols().for_each(|symbol| seen[symbol.index()] = true);
        self.alphabet.symbols().filter(|symbol| seen[symbol.index()]).collect()
    }

    /// The text as it could be typed again.
    pub(crate) fn spelled(&self) -> String {
        self.alphabet.spell_all(self.symbols())
    }

    /// A text that was typed, not read from a file.
    pub(crate) fn typed(bytes: Vec<u8>, reading: Decoding) -> Self {
        if reading == Decoding::Bytes { Self::from_bytes(bytes) } else { Self::new(&String::from_utf8_lossy(&bytes)) }
    }

    /// What would be typed for it, which under `--bytes` need not be text.
    pub(crate) fn typed_bytes(&self) -> Vec<u8> {
        match &self.units {
            Units::Narrow(bytes) if self.alphabet.is_bytes() => bytes.clone(),
            _ => self.spelled().into_bytes(),
        }
    }

    pub(crate) fn fold_case(&mut self) {
        let symbols: Vec<Symbol> = self.alphabet.symbols().collect();
        let folded: Vec<Symbol> = symbols.iter().map(|&symbol| self.alphabet.fold(symbol)).collect();
        let fits_a_byte = self.alphabet.size() <= 256;
        match &mut self.units {
            Units::Narrow(units) if fits_a_byte => {
                units.iter_mut().for_each(|unit| *unit = folded[usize::from(*unit)].index() as u8);
            }
            Units::Wide(units) => units.iter_mut().for_each(|unit| *unit = folded[unit.index()]),
            Units::Narrow(units) => {
                self.units = Units::Wide(units.iter().map(|&unit| folded[usize::from(unit)]).collect());
            }
        }
        self.origin.case_folded = true;
    }
}

/// Turns CRLF and CR into LF, in place.
fn with_plain_newlines(mut bytes: Vec<u8>) -> Vec<u8> {
    let Some(mut kept) = memchr::memchr(b'\r', &bytes) else { return bytes };
    let mut read = kept;
    while read < bytes.len() {
        read += if bytes.get(read + 1) == Some(&b'\n') { 2 } else { 1 };
        bytes[kept] = b'\n';
        let line = memchr::memchr(b'\r', &bytes[read..]).unwrap_or(bytes.len() - read);
        bytes.copy_within(read..read + line, kept + 1);
        kept += line + 1;
        read += line;
    }
    bytes.truncate(kept);
    bytes
}
