//! The one seam to the machine: the clock, entropy, files, the progress log's store and background work.
//!
//! The native program has one host, a web page has another, and the tests have one whose clock they turn.

#[cfg(test)]
pub mod fake;

use std::io::{self, ErrorKind, Read};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, Utc};

use super::error::{Error, Result};
use super::shell::Shell;
use super::watch::Watch;

pub trait Host: Send + Sync {
    fn now(&self) -> DateTime<Utc>;
    /// The time since the program began. It never goes back, as the date may.
    fn uptime(&self) -> Duration;
    /// A different seed each time, short enough to type again.
    fn fresh_seed(&self) -> u64;
    /// The one for which a command is written, if the student is to copy it.
    fn shell(&self) -> Shell;

    fn medium(&self) -> Medium;
    /// Where the web page is, if that is known.
    fn page_address(&self) -> Option<String>;

    fn standard_input(&self) -> Box<dyn Read>;
    fn open(&self, path: &Path) -> io::Result<OpenFile>;
    /// If the program is killed meanwhile, the file is the old one or the new one.
    fn write(&self, path: &Path, content: &[u8], overwrite: Overwrite) -> io::Result<()>;

    /// With any folders above it.
    fn make_folder(&self, path: &Path) -> io::Result<()>;

    /// The paths of all that is directly in it, in no order.
    fn list_folder(&self, path: &Path) -> io::Result<Vec<PathBuf>>;
    fn what_is_at(&self, path: &Path) -> Option<PathKind>;
    /// The same from whatever folder the file is named.
    fn full_path(&self, path: &Path) -> PathBuf;

    fn read_log(&self) -> io::Result<Vec<u8>>;
    /// Adds whole lines, though another program may write too. The last one has no line end.
    fn append_to_log(&self, lines: &str) -> io::Result<()>;
    /// Names the log's store in a sentence.
    fn log_place(&self) -> String;

    /// Does the work while the screen goes on answering keys.
    fn start(&self, work: Slices) -> Box<dyn Worker>;
    /// A watch for such work. A host that cannot draw within a slice shows the progress in its own way.
    fn watch(&self) -> Watch {
        Watch::default()
    }
}

/// Where the screens are shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Terminal,
    /// It has buttons in place of the footer, and the browser keeps the keys with Ctrl for itself.
    Page,
}

impl Medium {
    pub fn new_line_key(self) -> &'static str {
        match self {
            Self::Terminal => "Ctrl-N",
            Self::Page => "Shift-Enter",
        }
    }
}

/// Each call does one slice of some work, and says whether to call again. A host without threads can draw between them.
pub type Slices = Box<dyn FnMut() -> ControlFlow<()> + Send>;

/// Work that a host has started.
pub trait Worker {
    /// Returns when the work has ended, or the time is over.
    fn wait(&self, at_most: Duration);
}

pub struct OpenFile {
    pub reader: Box<dyn Read>,
    /// In bytes. It is 0 if it is not known, as for a pipe.
    pub size: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Overwrite {
    Allowed,
    Refused,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PathKind {
    File,
    Folder,
    /// A pipe or a device, whose reading may never end, or a link that leads nowhere.
    Other,
}

/// Writes a file, with the tutor's own words for a failure.
pub fn save(host: &dyn Host, path: &Path, content: &[u8], overwrite: Overwrite) -> Result<()> {
    host.write(path, content, overwrite).map_err(|error| unwritable(path, &error))
}

pub fn unwritable(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        ErrorKind::AlreadyExists => Error::new(format!("{} is there already", path.display()), "choose another name"),
        _ => Error::new(format!("cannot write {} ({error})", path.display()), "choose another place"),
    }
}

/// Tells how long ago it was started, by a host's clock.
pub struct Stopwatch {
    host: Arc<dyn Host>,
    started: Duration,
}

impl Stopwatch {
    pub fn start(host: &Arc<dyn Host>) -> Self {
        Self { host: Arc::clone(host), started: host.uptime() }
    }

    pub fn elapsed(&self) -> Duration {
        self.host.uptime() - self.started
    }
}
