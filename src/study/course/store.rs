//! Where a course's files are. A course is a stranger's input, so nothing is read that is not inside it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::Dir;

use crate::base::english::grouped;
use crate::base::error::{Error, Result};
use crate::base::host::{Host, PathKind};
use crate::model::text::{Source, read_string};
use crate::study::progress::CourseFiles;

pub const COURSE_FILE: &str = "course.toml";
pub const ENDING: &str = ".toml";
pub const MOST_FILES: usize = 200;
/// Of all files together. A browser must be able to store a course beside the student's progress.
pub const MOST_BYTES: usize = 1 << 20;

pub enum Store<'a> {
    Folder(&'a dyn Host, PathBuf),
    /// With the name by which a fault tells of it.
    Packed(&'a CourseFiles, String),
    BuiltIn(&'static Dir<'static>),
}

/// Reads from a store, and keeps what it has read.
pub struct StoreReader<'a> {
    store: Store<'a>,
    pub files: CourseFiles,
}

/// Such a path means the same on every system.
fn check_path(path: &str) -> Result<()> {
    let is_plain = |part: &str| !["", ".."].contains(&part) && !part.contains(['\\', ':']);
    if !path.split('/').all(is_plain) {
        let remedy = "put the file into the folder, and write its path from there with /, as in lessons/kmp.toml";
        return Err(outside(path, remedy));
    }
    if !path.ends_with(ENDING) {
        return Err(Error::new(format!("'{path}' does not end in {ENDING}"), "name a TOML file"));
    }
    Ok(())
}

fn outside(path: &str, remedy: &str) -> Error {
    Error::new(format!("'{path}' is not inside the course's folder"), remedy)
}

fn missing(path: &str) -> Error {
    Error::new(format!("the course has no file '{path}'"), "check its name, or add it")
}

fn from_folder(host: &dyn Host, folder: &Path, path: &str) -> Result<Arc<str>> {
    let file = folder.join(path);
    match host.what_is_at(&file) {
        None => Err(missing(path)),
        Some(PathKind::Folder | PathKind::Other) => {
            Err(Error::new(format!("'{path}' is not a plain file"), "put a TOML file in its place"))
        }
        Some(PathKind::File) if !host.full_path(&file).starts_with(host.full_path(folder)) => {
            Err(outside(path, "put a copy of the file in place of the link"))
        }
        Some(PathKind::File) => read_string(host, &Source::File(file), MOST_BYTES).map(Arc::from),
    }
}

impl<'a> StoreReader<'a> {
    pub fn new(store: Store<'a>) -> Self {
        Self { store, files: CourseFiles::new() }
    }

    pub fn is_built_in(&self) -> bool {
        matches!(self.store, Store::BuiltIn(_))
    }

    /// How a fault names this file.
    pub fn place(&self, path: &str) -> String {
        match &self.store {
            Store::Folder(_, folder) => Source::File(folder.join(path)).to_string(),
            Store::Packed(_, name) => format!("{name}/{path}"),
            Store::BuiltIn(folder) => format!("assets/lessons/{}/{path}", folder.path().display()),
        }
    }

    pub fn read(&mut self, path: &str) -> Result<Arc<str>> {
        check_path(path)?;
        if self.files.contains_key(path) {
            return Err(Error::new(format!("'{path}' is named twice"), "leave one out"));
        }
        if self.files.len() == MOST_FILES {
            return Err(Error::new(format!("a course has at most {MOST_FILES} files"), "make it two courses"));
        }
        let written = match &self.store {
            Store::Folder(host, folder) => from_folder(*host, folder, path)?,
            Store::Packed(files, _) => files.get(path).cloned().ok_or_else(|| missing(path))?,
            Store::BuiltIn(folder) => {
                let file = folder.get_file(folder.path().join(path)).and_then(|file| file.contents_utf8());
                file.ok_or_else(|| missing(path))?.into()
            }
        };
        if self.files.values().map(|other| other.len()).sum::<usize>() + written.len() > MOST_BYTES {
            let cause = format!("with '{path}', the course is larger than the limit of {} bytes", grouped(MOST_BYTES));
            return Err(Error::new(cause, "shorten it, or make it two courses"));
        }
        self.files.insert(path.into(), Arc::clone(&written));
        Ok(written)
    }
}
