//! Notices that a program has been saved, or built, again.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::test::Target;
use crate::base::error::{Error, Result};
use crate::code::source::StudentFiles;

type Stamps = Vec<Option<(SystemTime, u64)>>;

/// Looking is enough for so few files, and it works with editors that save by renaming.
pub struct Saves {
    files: Vec<PathBuf>,
    tested: Stamps,
    seen: Stamps,
}

fn stamps(files: &[PathBuf]) -> Stamps {
    let stamp = |file: &PathBuf| file.metadata().and_then(|it| Ok((it.modified()?, it.len()))).ok();
    files.iter().map(stamp).collect()
}

const BETWEEN_LOOKS: Duration = Duration::from_millis(100);

impl Saves {
    /// Of a command, each word that names a file is watched. `java Search` names `Search.class`.
    pub fn of(target: &Target) -> Result<Self> {
        let files = match target {
            Target::Files(submission) => match StudentFiles::read(&*submission.host, &submission.paths) {
                Ok(program) => program.files.into_iter().map(|file| file.path).collect(),
                Err(_) => submission.paths.clone(),
            },
            Target::Command(command) => {
                let named = command.words.iter().map(PathBuf::from);
                named.flat_map(|path| [as_class(&path), path]).filter(|it| it.is_file()).collect()
            }
        };
        if files.is_empty() {
            return Err(Error::new("the command names no file to watch", "give its path, as in -- ./search"));
        }
        Ok(Self { tested: stamps(&files), seen: stamps(&files), files })
    }

    /// A change counts once it has held from one call to the next, so that half a file is not tested.
    pub fn has_new(&mut self) -> bool {
        let before = std::mem::replace(&mut self.seen, stamps(&self.files));
        let is_new = self.seen == before && self.seen != self.tested;
        if is_new {
            self.tested = before;
        }
        is_new
    }

    pub fn wait_for_one(&mut self) {
        while !self.has_new() {
            std::thread::sleep(BETWEEN_LOOKS);
        }
    }
}

/// Java is started with a class's name, which lacks the file's ending.
fn as_class(name: &Path) -> PathBuf {
    let mut file = name.as_os_str().to_owned();
    file.push(".class");
    file.into()
}
