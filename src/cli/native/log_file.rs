//! The file that holds the progress log. Several programs may use it at once.

use std::env;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;

/// `None` if the platform has no data folder.
pub fn usual_path() -> Option<PathBuf> {
    let folder = match env::var_os("STRTUTOR_HOME") {
        Some(chosen) if !chosen.is_empty() => PathBuf::from(chosen),
        _ => etcetera::base_strategy::choose_native_strategy().ok()?.data_dir().join("strtutor"),
    };
    Some(folder.join("progress.jsonl"))
}

/// Waits for a writer's lock. On Windows a lock binds everyone, so a read that did not wait would fail.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    let _ = file.lock_shared();
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn append(path: &Path, line: &str) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut file = OpenOptions::new().read(true).append(true).create(true).open(path)?;
    // Where locks are not supported, one write in append mode still keeps lines whole.
    let _ = file.lock();
    let mut last = [b'\n'];
    if file.seek(SeekFrom::End(-1)).is_ok() {
        file.read_exact(&mut last)?;
    }
    let after_torn_line = if last == [b'\n'] { "" } else { "\n" };
    file.write_all(format!("{after_torn_line}{line}\n").as_bytes())
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn a_reader_waits_for_the_line_that_is_being_written() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = file.reopen().unwrap();
        let writing = thread::spawn(move || {
            for _ in 0..500 {
                writer.lock().unwrap();
                for half in ["half a ", "line\n"] {
                    writer.write_all(half.as_bytes()).unwrap();
                    thread::yield_now();
                }
                writer.unlock().unwrap();
            }
        });
        while !writing.is_finished() {
            assert_ne!(read(file.path()).unwrap().last(), Some(&b' '));
        }
        writing.join().unwrap();
    }
}
