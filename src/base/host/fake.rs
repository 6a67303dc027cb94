//! A host for tests. All is in memory, and no time passes and no work is done until the test says so.

use std::collections::BTreeMap;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use chrono::{DateTime, Utc};
use itertools::Itertools;

use super::Medium;
use super::{Host, OpenFile, Overwrite, PathKind, Slices, Worker};
use crate::base::shell::Shell;

#[derive(Default)]
pub struct FakeHost(Mutex<FakeState>);

#[derive(Default)]
pub struct FakeState {
    pub uptime: Duration,
    pub files: BTreeMap<PathBuf, Vec<u8>>,
    pub log: Vec<u8>,
    pub is_log_full: bool,
    pub is_page: bool,
    pub page_address: Option<String>,
    seeds_given: u64,
    workers: Vec<FakeWorker>,
}

/// `None` once its work has ended.
#[derive(Clone)]
struct FakeWorker(Arc<Mutex<Option<Slices>>>);

impl FakeWorker {
    fn do_a_slice(&self) {
        self.0.lock().unwrap().take_if(|slice| slice().is_break());
    }
}

impl Worker for FakeWorker {
    fn wait(&self, _: Duration) {
        self.do_a_slice();
    }
}

impl FakeHost {
    pub fn with_file(path: &str, content: impl Into<Vec<u8>>) -> Self {
        let host = Self::default();
        host.machine().files.insert(path.into(), content.into());
        host
    }

    pub fn machine(&self) -> MutexGuard<'_, FakeState> {
        self.0.lock().unwrap()
    }

    /// Does one slice of each piece of work.
    pub fn work(&self) {
        let workers = self.machine().workers.clone();
        workers.iter().for_each(FakeWorker::do_a_slice);
    }
}

impl Host for FakeHost {
    fn now(&self) -> DateTime<Utc> {
        DateTime::UNIX_EPOCH + self.uptime()
    }

    fn uptime(&self) -> Duration {
        self.machine().uptime
    }

    fn fresh_seed(&self) -> u64 {
        let mut machine = self.machine();
        machine.seeds_given += 1;
        machine.seeds_given
    }

    fn shell(&self) -> Shell {
        Shell::Posix
    }

    fn medium(&self) -> Medium {
        if self.machine().is_page { Medium::Page } else { Medium::Terminal }
    }

    fn page_address(&self) -> Option<String> {
        self.machine().page_address.clone()
    }

    fn standard_input(&self) -> Box<dyn Read> {
        Box::new(io::empty())
    }

    fn open(&self, path: &Path) -> io::Result<OpenFile> {
        let content = self.machine().files.get(path).cloned().ok_or(ErrorKind::NotFound)?;
        Ok(OpenFile { size: content.len() as u64, reader: Box::new(Cursor::new(content)) })
    }

    fn write(&self, path: &Path, content: &[u8], overwrite: Overwrite) -> io::Result<()> {
        if overwrite == Overwrite::Refused && self.what_is_at(path).is_some() {
            return Err(ErrorKind::AlreadyExists.into());
        }
        self.machine().files.insert(path.into(), content.into());
        Ok(())
    }

    fn make_folder(&self, _: &Path) -> io::Result<()> {
        Ok(())
    }

    fn list_folder(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let child = |path: &PathBuf| Some(folder.join(path.strip_prefix(folder).ok()?.iter().next()?));
        Ok(self.machine().files.keys().filter_map(child).dedup().collect())
    }

    fn what_is_at(&self, path: &Path) -> Option<PathKind> {
        let found = self.machine().files.keys().find(|file| file.starts_with(path))?.clone();
        Some(if found == path { PathKind::File } else { PathKind::Folder })
    }

    fn full_path(&self, path: &Path) -> PathBuf {
        path.into()
    }

    fn read_log(&self) -> io::Result<Vec<u8>> {
        Ok(self.machine().log.clone())
    }

    fn append_to_log(&self, line: &str) -> io::Result<()> {
        let mut machine = self.machine();
        if machine.is_log_full {
            return Err(ErrorKind::StorageFull.into());
        }
        machine.log.extend(format!("{line}\n").bytes());
        Ok(())
    }

    fn log_place(&self) -> String {
        "memory".into()
    }

    fn start(&self, work: Slices) -> Box<dyn Worker> {
        let worker = FakeWorker(Arc::new(Mutex::new(Some(work))));
        self.machine().workers.push(worker.clone());
        Box::new(worker)
    }
}
