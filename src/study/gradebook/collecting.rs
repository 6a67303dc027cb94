//! Gathers the hand-ins from files, folders and zip files. A file is known by what is in it, and not by its name.

use std::collections::HashSet;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::base::host::{Host, PathKind};
use crate::base::stand_in::printable;
use crate::model::text::{Source, string_of};
use crate::study::exam::{HAND_IN_LIMIT, HandIn};

const ZIP_START: &[u8] = b"PK";
const ZIP_LIMIT: usize = 256 << 20;
/// Of all that is unpacked from one zip file, with the zip files inside it.
const UNPACKED_LIMIT: usize = 512 << 20;
/// A student may zip their hand-in, and Moodle zips that again.
const DEEPEST_ZIP: usize = 3;
const MOST_FILES: usize = 100_000;

pub struct Unread {
    pub file: String,
    pub reason: Error,
}

#[derive(Default)]
pub struct Pile {
    /// Each with the name of its file.
    pub hand_ins: Vec<(String, HandIn)>,
    pub unread: Vec<Unread>,
    /// The full paths of what has been looked at, so that a link cannot lead round in a circle.
    seen: HashSet<PathBuf>,
}

/// What an operating system adds by itself, and no student made.
fn is_litter(name: &str) -> bool {
    let last = name.rsplit(['/', '\\']).next().unwrap_or(name);
    last.starts_with("._") || [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&last)
}

fn unreadable(error: impl std::fmt::Display) -> Error {
    Error::new(format!("it cannot be read ({error})"), "download it again")
}

/// Only a zip file is read further than a hand-in can reach.
fn contents(mut reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.by_ref().take(HAND_IN_LIMIT as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    let (limit, what) =
        if bytes.starts_with(ZIP_START) { (ZIP_LIMIT, "a zip file") } else { (HAND_IN_LIMIT, "a hand-in") };
    reader.take((limit + 1 - bytes.len()) as u64).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > limit {
        return Err(Error::new(
            format!("it is larger than the limit of {} MiB for {what}", limit >> 20),
            "look at it yourself",
        ));
    }
    Ok(bytes)
}

impl Pile {
    /// The teacher's `own` files, such as the paper, may lie among the hand-ins.
    pub fn gather(paths: &[PathBuf], own: &[&Path], host: &dyn Host) -> Result<Self> {
        let mut pile = Self { seen: own.iter().map(|path| host.full_path(path)).collect(), ..Self::default() };
        for path in paths {
            if host.what_is_at(path).is_none() && host.open(path).is_err() {
                return Err(Error::new(format!("there is no file {}", path.display()), "check the path"));
            }
            pile.add_path(path, host)?;
        }
        Ok(pile)
    }

    fn refuse(&mut self, file: String, reason: Error) {
        self.unread.push(Unread { file, reason });
    }

    fn check_size(&self) -> Result<()> {
        if self.hand_ins.len() + self.unread.len() < MOST_FILES {
            return Ok(());
        }
        Err(Error::new(
            format!("there are more than {} files", grouped(MOST_FILES)),
            "name the folder that has only the hand-ins",
        ))
    }

    fn add_path(&mut self, path: &Path, host: &dyn Host) -> Result<()> {
        self.check_size()?;
        let name = Source::File(path.into()).to_string();
        if is_litter(&name) || !self.seen.insert(host.full_path(path)) {
            return Ok(());
        }
        let read = match host.what_is_at(path) {
            Some(PathKind::Folder) => return self.add_folder(name, path, host),
            Some(PathKind::Other) => Err(Error::new("it is not a plain file", "look at it yourself")),
            Some(PathKind::File) | None => host.open(path).map_err(unreadable).and_then(|file| contents(file.reader)),
        };
        self.add_contents(name, read, 0, &mut { UNPACKED_LIMIT })
    }

    fn add_folder(&mut self, name: String, path: &Path, host: &dyn Host) -> Result<()> {
        let mut inside =
            host.list_folder(path).map_err(|error| self.refuse(name, unreadable(error))).unwrap_or_default();
        inside.sort();
        inside.iter().try_for_each(|path| self.add_path(path, host))
    }

    /// It lies inside `depth` zip files, from which so many bytes are still `allowed`.
    fn add_contents(&mut self, name: String, read: Result<Vec<u8>>, depth: usize, allowed: &mut usize) -> Result<()> {
        let parsed = match read {
            Ok(bytes) if bytes.starts_with(ZIP_START) => return self.add_zip(name, &bytes, depth + 1, allowed),
            // What is no text is no hand-in.
            read => read.and_then(|bytes| {
                HandIn::parse(&string_of(bytes.clone()).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into()))
            }),
        };
        match parsed {
            Ok(hand_in) => self.hand_ins.push((name, hand_in)),
            Err(reason) => self.refuse(name, reason),
        }
        Ok(())
    }

    fn add_zip(&mut self, name: String, bytes: &[u8], depth: usize, allowed: &mut usize) -> Result<()> {
        let opened = match ZipArchive::new(Cursor::new(bytes)) {
            Err(error) => Err(Error::new(format!("it is a damaged zip file ({error})"), "download it again")),
            Ok(_) if depth > DEEPEST_ZIP => {
                Err(Error::new("it lies too deep inside other zip files", "unpack it yourself"))
            }
            Ok(archive) if archive.is_empty() => Err(Error::new("it is an empty zip file", "download it again")),
            Ok(archive) if archive.index_for_name("[Content_Types].xml").is_some() => Err(Error::new(
                "it is an office document, and not a hand-in",
                "ask for the file that strtutor wrote on submitting",
            )),
            Ok(archive) => Ok(archive),
        };
        let Ok(mut archive) = opened.map_err(|reason| self.refuse(name.clone(), reason)) else { return Ok(()) };
        for index in 0..archive.len() {
            self.check_size()?;
            let entry = archive.name_for_index(index).and_then(|name| name.ok());
            let inner = format!("{name}/{}", printable(entry.as_deref().unwrap_or("?")));
            if inner.ends_with(['/', '\\']) || is_litter(&inner) {
                continue;
            }
            let read = archive.by_index(index).map_err(unreadable).and_then(contents);
            let Some(left) = allowed.checked_sub(read.as_ref().map_or(HAND_IN_LIMIT, Vec::len)) else {
                let cause =
                    format!("it unpacks to more than {} MiB, so the rest of it is not read", UNPACKED_LIMIT >> 20);
                self.refuse(name, Error::new(cause, "unpack it yourself"));
                break;
            };
            *allowed = left;
            self.add_contents(inner, read, depth, allowed)?;
        }
        Ok(())
    }
}
