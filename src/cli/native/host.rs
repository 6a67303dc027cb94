//! The machine that the native program runs on.

use std::env;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant, SystemTime};

use chrono::{DateTime, Utc};

use super::{log_file, whole_file};
use crate::base::error::Result;
use crate::base::host::Medium;
use crate::base::host::{Host, OpenFile, Overwrite, PathKind, Slices, Worker};
use crate::base::shell::Shell;
use crate::base::stand_in::printable;
use crate::base::watch::Watch;
use crate::model::text::{Decoding, Source, Text};

pub struct NativeHost {
    started: Instant,
    log: Option<PathBuf>,
}

impl NativeHost {
    pub fn new() -> Self {
        Self { started: Instant::now(), log: log_file::usual_path() }
    }

    fn log(&self) -> io::Result<&Path> {
        Ok(self.log.as_deref().ok_or(ErrorKind::NotFound)?)
    }
}

impl Host for NativeHost {
    fn now(&self) -> DateTime<Utc> {
        SystemTime::now().into()
    }

    fn uptime(&self) -> Duration {
        self.started.elapsed()
    }

    fn fresh_seed(&self) -> u64 {
        RandomState::new().hash_one(()) % 1_000_000
    }

    /// On Windows it is a guess: Git Bash sets `MSYSTEM`, and cmd.exe sets `PROMPT`. Most arguments are written alike
    /// for cmd.exe and PowerShell.
    fn shell(&self) -> Shell {
        if !cfg!(windows) || env::var_os("MSYSTEM").is_some() {
            Shell::Posix
        } else if env::var_os("PROMPT").is_some() {
            Shell::Cmd
        } else {
            Shell::Pwsh
        }
    }

    fn medium(&self) -> Medium {
        Medium::Terminal
    }

    fn page_address(&self) -> Option<String> {
        env::var("STRTUTOR_PAGE").ok().filter(|address| !address.is_empty())
    }

    fn standard_input(&self) -> Box<dyn Read> {
        Box::new(io::stdin().lock())
    }

    fn open(&self, path: &Path) -> io::Result<OpenFile> {
        let file = File::open(path)?;
        let size = file.metadata().map_or(0, |about| about.len());
        Ok(OpenFile { reader: Box::new(file), size })
    }

    fn write(&self, path: &Path, content: &[u8], overwrite: Overwrite) -> io::Result<()> {
        match (self.what_is_at(path), overwrite) {
            (Some(_), Overwrite::Refused) => Err(ErrorKind::AlreadyExists.into()),
            // A device such as /dev/stdout must not be replaced by a file.
            (Some(PathKind::Other | PathKind::Folder), _) => fs::write(path, content),
            _ => whole_file::write(&self.full_path(path), content, overwrite),
        }
    }

    fn make_folder(&self, path: &Path) -> io::Result<()> {
        fs::create_dir_all(path)
    }

    fn list_folder(&self, path: &Path) -> io::Result<Vec<PathBuf>> {
        fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect()
    }

    fn what_is_at(&self, path: &Path) -> Option<PathKind> {
        // A link that leads nowhere still takes up its name.
        path.symlink_metadata().ok()?;
        Some(match path.metadata() {
            Ok(about) if about.is_dir() => PathKind::Folder,
            Ok(about) if about.is_file() => PathKind::File,
            _ => PathKind::Other,
        })
    }

    fn full_path(&self, path: &Path) -> PathBuf {
        path.canonicalize().unwrap_or_else(|_| path.into())
    }

    fn read_log(&self) -> io::Result<Vec<u8>> {
        log_file::read(self.log()?)
    }

    fn append_to_log(&self, line: &str) -> io::Result<()> {
        log_file::append(self.log()?, line)
    }

    fn log_place(&self) -> String {
        self.log().map_or("a data folder".into(), |path| printable(&path.to_string_lossy()))
    }

    fn start(&self, mut work: Slices) -> Box<dyn Worker> {
        let (is_working, has_ended) = channel();
        std::thread::spawn(move || {
            while work().is_continue() {}
            drop(is_working);
        });
        Box::new(Thread { has_ended })
    }
}

struct Thread {
    /// Nothing is sent. It is closed at the end.
    has_ended: Receiver<()>,
}

impl Worker for Thread {
    fn wait(&self, at_most: Duration) {
        let _ = self.has_ended.recv_timeout(at_most);
    }
}

impl Text {
    /// Reads a file as the command line does: gzip is unpacked, the encoding is detected, FASTA and FASTQ are recognised, and a
    /// last newline is dropped.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is binary, or is larger than 256 MiB.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_to_search(
            &NativeHost::new(),
            &Source::File(path.as_ref().to_owned()),
            Decoding::default(),
            &[],
            &Watch::default(),
        )
    }
}
