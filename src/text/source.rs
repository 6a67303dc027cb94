//! Where a text comes from, and how its bytes are to be read.

use std::fmt;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use flate2::bufread::MultiGzDecoder;

use super::decode::{decode, encoding_named};
use super::packing::Packing;
use crate::error::{Error, Result};
use crate::stand_in::printable;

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
pub enum Reading {
    Text { encoding: Option<&'static Encoding>, fasta: Fasta },
    Bytes,
}

impl Default for Reading {
    fn default() -> Self {
        Self::Text { encoding: None, fasta: Fasta::Auto }
    }
}

impl Reading {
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
    pub(super) fn read(&self, limit: usize) -> Result<Vec<u8>> {
        let (reader, size) = self.open(limit)?;
        let bytes = up_to(limit, reader, size).map_err(|error| self.unreadable(&error))?;
        bytes.ok_or_else(|| self.too_large("is", limit))
    }

    /// The bytes, unpacked if they are compressed. The limit is on what comes out.
    pub(super) fn read_unpacked(&self, limit: usize) -> Result<Vec<u8>> {
        let bytes = self.read(limit)?;
        match Packing::of(&bytes) {
            None => Ok(bytes),
            Some(Packing::Gzip) => {
                let damaged =
                    |error| Error::new(format!("{self} is a damaged gzip file ({error})"), "download or pack it again");
                let unpacked = up_to(limit, MultiGzDecoder::new(&bytes[..]), bytes.len()).map_err(damaged)?;
                unpacked.ok_or_else(|| self.too_large("unpacked is", limit))
            }
            Some(other) => Err(other.refusal().within(self)),
        }
    }

    /// With the size, which is 0 if it is not known.
    fn open(&self, limit: usize) -> Result<(Box<dyn Read>, usize)> {
        let Self::File(path) = self else { return Ok((Box::new(io::stdin().lock()), 0)) };
        let file = File::open(path).map_err(|error| self.unreadable(&error))?;
        let size = file.metadata().map_or(0, |about| about.len());
        if size > limit as u64 { Err(self.too_large("is", limit)) } else { Ok((Box::new(file), size as usize)) }
    }

    fn too_large(&self, verb: &str, limit: usize) -> Error {
        Error::new(format!("{self} {verb} larger than the limit of {} MiB", limit >> 20), "use a part of it")
    }

    fn unreadable(&self, error: &io::Error) -> Error {
        match error.kind() {
            ErrorKind::NotFound => Error::new(format!("there is no file {self}"), "check the path"),
            // Windows reports a folder as a lack of permission.
            _ if matches!(self, Self::File(path) if path.is_dir()) => {
                Error::new(format!("{self} is a folder"), "name a file in it")
            }
            _ => Error::new(format!("cannot read {self} ({error})"), "check the path and its permissions"),
        }
    }
}

/// `None` if there is more than the limit.
fn up_to(limit: usize, reader: impl Read, expected: usize) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::with_capacity(expected);
    reader.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok((bytes.len() <= limit).then_some(bytes))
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
pub fn read_string(source: &Source, limit: usize) -> Result<String> {
    let decoded = decode(source.read_unpacked(limit)?, None, &[])
        .map_err(|error| Error::new(format!("{source}: {}", error.cause()), "save it as UTF-8 text"))?;
    Ok(decoded.text.replace("\r\n", "\n").replace('\r', "\n"))
}
