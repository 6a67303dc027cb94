//! The progress log: one JSON object a line, only ever appended to.

use std::sync::{Arc, Mutex, PoisonError};

use super::entry::{Event, LogEntry, VERSION};
use super::record::Record;
use crate::base::host::Host;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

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
        let lines = bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&bytes).split(|byte| b"\r\n".contains(byte));
        let entries = lines.filter_map(|line| serde_json::from_slice::<LogEntry>(line).ok());
        Record::of(entries.filter(|entry| entry.version == VERSION), self.host.now())
    }

    pub fn lesson_reached(&self, id: &str, page: usize, finished: bool) {
        self.append(Event::Lesson { id: id.into(), page, finished });
    }

    /// Says once that progress is not being saved.
    pub fn take_warning(&self) -> Option<String> {
        self.warning.lock().unwrap_or_else(PoisonError::into_inner).untold.take()
    }

    pub fn append(&self, event: Event) {
        let entry = LogEntry { version: VERSION, time: self.host.now().timestamp(), event };
        let line = serde_json::to_string(&entry).expect("an entry is plain data");
        let Err(error) = self.host.append_to_log(&line) else { return };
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
