//! The progress log: one JSON object a line, only ever appended to.

use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use memchr::memmem;

use super::entry::{CourseFiles, Event, LogEntry, VERSION};
use super::merging::{self, Merged};
use super::record::Record;
use crate::base::error::{Error, Result};
use crate::base::host::{Host, Overwrite, save};
use crate::model::text::{Source, read_string};

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
const MERGE_LIMIT: usize = 32 << 20;

fn lines(log: &[u8]) -> impl Iterator<Item = &[u8]> {
    log.strip_prefix(BYTE_ORDER_MARK).unwrap_or(log).split(|byte| b"\r\n".contains(byte))
}

fn entries<'a>(lines: impl Iterator<Item = &'a [u8]>) -> impl Iterator<Item = LogEntry> {
    let entries = lines.filter_map(|line| serde_json::from_slice::<LogEntry>(line).ok());
    merging::in_order(entries.filter(|entry| entry.version == VERSION))
}

/// A clone is the same log.
#[derive(Clone)]
pub struct Log {
    host: Arc<dyn Host>,
    warning: Arc<Mutex<Warning>>,
}

#[derive(Default)]
struct Warning {
    has_failed: bool,
    untold: Option<String>,
}

impl Log {
    pub fn new(host: Arc<dyn Host>) -> Self {
        Self { host, warning: Arc::default() }
    }

    /// Lines that are torn, unknown or of a later version are passed over, and stay in the store.
    pub fn read(&self) -> Record {
        let bytes = self.host.read_log().unwrap_or_default();
        Record::of(entries(lines(&bytes)), self.host.now())
    }

    /// Each command asks for these, so the other lines are not even parsed.
    pub fn kept_courses(&self) -> BTreeMap<String, CourseFiles> {
        let bytes = self.host.read_log().unwrap_or_default();
        let finder = memmem::Finder::new(r#""course-"#);
        let mut courses = BTreeMap::new();
        for entry in entries(lines(&bytes).filter(|line| finder.find(line).is_some())) {
            match entry.event {
                Event::CourseAdded { id, files } => _ = courses.insert(id, files),
                Event::CourseRemoved { id } => _ = courses.remove(&id),
                _ => {}
            }
        }
        courses
    }

    /// As it is stored. A store that is not there yet is empty.
    fn bytes(&self) -> Result<Vec<u8>> {
        match self.host.read_log() {
            Err(error) if error.kind() != ErrorKind::NotFound => {
                Err(Error::new(format!("cannot read {} ({error})", self.host.log_place()), "check its permissions"))
            }
            read => Ok(read.unwrap_or_default()),
        }
    }

    /// It never replaces a file, which could be another log.
    pub fn save_as(&self, path: &Path) -> Result<()> {
        save(&*self.host, path, &self.bytes()?, Overwrite::Refused)
    }

    /// Adds what the other log has and this one lacks.
    pub fn merge(&self, other_log: &Source) -> Result<Merged> {
        let other = read_string(&*self.host, other_log, MERGE_LIMIT)?;
        let (missing, merged) = merging::missing_lines(lines(&self.bytes()?), lines(other.as_bytes()));
        if merged.added + merged.known == 0 && merged.unread > 0 {
            return Err(Error::new(format!("{other_log} is no progress log"), "give a file that strtutor has saved"));
        }
        if !missing.is_empty() {
            self.host.append_to_log(&missing.join("\n")).map_err(|error| {
                Error::new(format!("cannot add to {} ({error})", self.host.log_place()), "keep the file, and try again")
            })?;
        }
        Ok(merged)
    }

    pub fn lesson_reached(&self, id: &str, page: usize, finished: bool) {
        self.append(Event::Lesson { id: id.into(), page, finished, keeps_course: true });
    }

    /// Says once that progress is not being saved.
    pub fn take_warning(&self) -> Option<String> {
        self.warning.lock().unwrap_or_else(PoisonError::into_inner).untold.take()
    }

    fn write(&self, event: Event) -> io::Result<()> {
        let entry = LogEntry { version: VERSION, time: self.host.now().timestamp(), event, merged: false };
        self.host.append_to_log(&serde_json::to_string(&entry).expect("an entry is plain data"))
    }

    /// For a command that has no other effect.
    pub fn append_or_fail(&self, event: Event) -> Result<()> {
        self.write(event).map_err(|error| {
            Error::new(format!("cannot add to {} ({error})", self.host.log_place()), "check that it can be written")
        })
    }

    pub fn append(&self, event: Event) {
        let Err(error) = self.write(event) else { return };
        let mut warning = self.warning.lock().unwrap_or_else(PoisonError::into_inner);
        if !warning.has_failed {
            warning.has_failed = true;
            warning.untold = Some(format!(
                "Progress is not being saved ({error}). Set STRTUTOR_HOME to a folder that can be written; this one \
                 is {}.",
                self.host.log_place()
            ));
        }
    }
}
