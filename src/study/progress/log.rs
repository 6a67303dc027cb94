//! The progress log: one JSON object a line, only ever appended to.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use chrono::Utc;
use etcetera::BaseStrategy;

use super::Record;
use super::entry::{Entry, Event, VERSION};
use crate::base::stand_in::printable;

pub struct Log {
    /// `None` if the platform has no data folder.
    path: Option<PathBuf>,
    warning: Warning,
}

enum Warning {
    NotNeeded,
    Waiting(String),
    Given,
}

impl Log {
    pub fn usual() -> Self {
        let chosen = std::env::var_os("STRTUTOR_HOME").filter(|it| !it.is_empty()).map(PathBuf::from);
        let platform = || Some(etcetera::base_strategy::choose_native_strategy().ok()?.data_dir().join("strtutor"));
        Self::in_folder(chosen.or_else(platform).as_deref())
    }

    pub fn in_folder(folder: Option<&Path>) -> Self {
        Self { path: folder.map(|folder| folder.join("progress.jsonl")), warning: Warning::NotNeeded }
    }

    pub fn place(&self) -> String {
        self.path.as_ref().map_or("a data folder".into(), |path| printable(&path.to_string_lossy()))
    }

    /// Lines that are torn, unknown or of a later version are passed over, and stay in the file.
    pub fn read(&self) -> Record {
        let bytes = self.path.as_ref().and_then(|path| read_whole(path).ok()).unwrap_or_default();
        let lines = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes).split(|&byte| byte == b'\n' || byte == b'\r');
        let entries = lines.filter_map(|line| serde_json::from_slice::<Entry>(line).ok());
        Record::of(entries.filter(|entry| entry.version == VERSION), Utc::now())
    }

    pub fn lesson_reached(&mut self, id: &str, page: usize, finished: bool) {
        self.append(Event::Lesson { id: id.into(), page, finished });
    }

    /// Says once that progress is not being saved.
    pub fn take_warning(&mut self) -> Option<String> {
        let Warning::Waiting(warning) = &mut self.warning else { return None };
        let warning = std::mem::take(warning);
        self.warning = Warning::Given;
        Some(warning)
    }

    pub fn append(&mut self, event: Event) {
        let entry = Entry { version: VERSION, time: Utc::now().timestamp(), event };
        if let (Err(error), Warning::NotNeeded) = (self.write(&entry), &self.warning) {
            self.warning = Warning::Waiting(format!(
                "Progress is not being saved ({error}). Set STRTUTOR_HOME to a folder that can be written; this one \
                 is {}.",
                self.place()
            ));
        }
    }

    fn write(&self, entry: &Entry) -> io::Result<()> {
        let path = self.path.as_ref().ok_or(io::ErrorKind::NotFound)?;
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        let mut file = OpenOptions::new().read(true).append(true).create(true).open(path)?;
        // Where locks are not supported, one write in append mode still keeps lines whole.
        let _ = file.lock();
        let mut last = [b'\n'];
        if file.seek(SeekFrom::End(-1)).is_ok() {
            file.read_exact(&mut last)?;
        }
        let after_torn_line = if last == [b'\n'] { "" } else { "\n" };
        file.write_all(format!("{after_torn_line}{}\n", serde_json::to_string(entry)?).as_bytes())
    }
}

/// Waits for a writer's lock. On Windows a lock binds everyone, so a read that did not wait would fail.
fn read_whole(path: &Path) -> io::Result<Vec<u8>> {
    let (mut file, mut bytes) = (File::open(path)?, Vec::new());
    let _ = file.lock_shared();
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}
