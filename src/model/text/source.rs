//! Where a text comes from, and how its bytes are to be read.

use std::fmt;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use flate2::bufread::GzDecoder;

use super::decode::as_text;
use super::decode::{decode, encoding_named};
use super::packing::Packing;
use crate::base::error::{Error, Result};
use crate::base::host::{Host, OpenFile, PathKind};
use crate::base::stand_in::printable;
use crate::base::watch::{Done, Watch};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Source {
    File(PathBuf),
    StandardInput,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Fasta {
    #[default]
    Auto,
    Yes,
    No,
}

/// How a file's bytes become symbols.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decoding {
    Text { encoding: Option<&'static Encoding>, fasta: Fasta },
    Bytes,
}

impl Default for Decoding {
    fn default() -> Self {
        Self::Text { encoding: None, fasta: Fasta::Auto }
    }
}

impl Decoding {
    pub fn text(encoding: Option<&str>, fasta: Fasta) -> Result<Self> {
        Ok(Self::Text { encoding: encoding.map(encoding_named).transpose()?, fasta })
    }
}

impl Source {
    /// `-` is standard input.
    pub fn named(path: &Path) -> Self {
        if path == Path::new("-") { Self::StandardInput } else { Self::File(path.to_owned()) }
    }

    /// The file's name without its folder.
    pub fn short_name(&self) -> String {
        match self {
            Self::File(path) => printable(&path.file_name().unwrap_or_default().to_string_lossy()),
            Self::StandardInput => self.to_string(),
        }
    }

    /// The bytes as they are.
    pub(super) fn read(&self, host: &dyn Host, limit: usize, watch: &Watch) -> Result<Vec<u8>> {
        watch.begin(format!("Reading {}", self.short_name()));
        let (mut reader, size) = self.open(host, limit)?;
        let mut bytes = Vec::with_capacity(size);
        while read_more(&mut reader, &mut bytes).map_err(|error| self.unreadable(host, &error))? && bytes.len() <= limit
        {
            if size > 0 { watch.reached(bytes.len(), size)? } else { watch.report(Done::Bytes(bytes.len()))? }
        }
        if bytes.len() > limit { Err(self.too_large("is", limit)) } else { Ok(bytes) }
    }

    /// The bytes, unpacked if they are compressed. The limit is on what comes out.
    pub(super) fn read_unpacked(&self, host: &dyn Host, limit: usize, watch: &Watch) -> Result<Vec<u8>> {
        let bytes = self.read(host, limit, watch)?;
        match Packing::of(&bytes) {
            None => Ok(bytes),
            Some(Packing::Gzip) => self.gunzip(&bytes, limit, watch),
            Some(other) => Err(other.refusal().within(self)),
        }
    }

    fn gunzip(&self, packed: &[u8], limit: usize, watch: &Watch) -> Result<Vec<u8>> {
        watch.begin(format!("Unpacking {}", self.short_name()));
        let damaged =
            |error| Error::new(format!("{self} is a damaged gzip file ({error})"), "download or pack it again");
        let (mut rest, mut bytes) = (packed, Vec::new());
        // A file is a row of members. Tapes and archives fill their last block with zeros.
        while rest.iter().any(|&byte| byte != 0) && bytes.len() <= limit {
            let mut decoder = GzDecoder::new(rest);
            while read_more(&mut decoder, &mut bytes).map_err(damaged)? && bytes.len() <= limit {
                watch.reached(packed.len() - decoder.get_ref().len(), packed.len())?;
            }
            rest = decoder.into_inner();
        }
        if bytes.len() > limit { Err(self.too_large("unpacked is", limit)) } else { Ok(bytes) }
    }

    /// With the size, which is 0 if it is not known.
    fn open(&self, host: &dyn Host, limit: usize) -> Result<(Box<dyn Read>, usize)> {
        let Self::File(path) = self else { return Ok((host.standard_input(), 0)) };
        let OpenFile { reader, size } = host.open(path).map_err(|error| self.unreadable(host, &error))?;
        if size > limit as u64 { Err(self.too_large("is", limit)) } else { Ok((reader, size as usize)) }
    }

    fn too_large(&self, verb: &str, limit: usize) -> Error {
        Error::new(format!("{self} {verb} larger than the limit of {} MiB", limit >> 20), "use a part of it")
    }

    fn unreadable(&self, host: &dyn Host, error: &io::Error) -> Error {
        match error.kind() {
            ErrorKind::NotFound => Error::new(format!("there is no file {self}"), "check the path"),
            // Windows reports a folder as a lack of permission.
            _ if matches!(self, Self::File(path) if host.what_is_at(path) == Some(PathKind::Folder)) => {
                Error::new(format!("{self} is a folder"), "name a file in it")
            }
            _ => Error::new(format!("cannot read {self} ({error})"), "check the path and its permissions"),
        }
    }
}

/// Tells whether there may be more. A terminal says only once that its input has ended.
fn read_more(reader: &mut impl Read, bytes: &mut Vec<u8>) -> io::Result<bool> {
    const PORTION: usize = 1 << 20;
    Ok(reader.take(PORTION as u64).read_to_end(bytes)? == PORTION)
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => out.write_str(&printable(&path.to_string_lossy())),
            Self::StandardInput => out.write_str("standard input"),
        }
    }
}

/// A small file in any encoding, as a string with LF line ends.
pub fn read_string(host: &dyn Host, source: &Source, limit: usize) -> Result<String> {
    string_of(source.read_unpacked(host, limit, &Watch::default())?).map_err(|error| error.within(source))
}

/// The same for bytes that have been read.
pub fn string_of(bytes: Vec<u8>) -> Result<String> {
    let decoded = decode(bytes, None, &[]).map_err(|error| Error::new(error.cause(), "save it as UTF-8 text"))?;
    Ok(as_text(&decoded.utf8).replace("\r\n", "\n").replace('\r', "\n"))
}
