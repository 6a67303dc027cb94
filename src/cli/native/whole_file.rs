//! Writes a file under another name and then renames it, so that nobody ever finds half of one.

use std::io::{self, Write};
use std::path::Path;

use tempfile::Builder;

use crate::base::host::Overwrite;

pub fn write(path: &Path, content: &[u8], overwrite: Overwrite) -> io::Result<()> {
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    // Made in this way, it gets the permissions of any new file, and not those of a secret.
    let mut draft = Builder::new().prefix(".strtutor-").make_in(folder, |path| std::fs::File::create_new(path))?;
    if let Ok(old) = path.metadata() {
        if old.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(content)?;
    match overwrite {
        Overwrite::Allowed => draft.persist(path)?,
        Overwrite::Refused => draft.persist_noclobber(path)?,
    };
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reader_finds_the_old_file_or_the_new_and_nothing_is_left_behind() {
        let folder = tempfile::tempdir().unwrap();
        let (path, contents) = (folder.path().join("file"), [vec![b'a'; 100_000], vec![b'b'; 50_000]]);
        write(&path, &contents[0], Overwrite::Refused).unwrap();
        assert_eq!(write(&path, b"", Overwrite::Refused).unwrap_err().kind(), io::ErrorKind::AlreadyExists);
        std::thread::scope(|scope| {
            let writing = scope.spawn(|| {
                contents.iter().cycle().take(200).for_each(|content| write(&path, content, Overwrite::Allowed).unwrap())
            });
            while !writing.is_finished() {
                assert!(contents.contains(&std::fs::read(&path).unwrap()));
            }
        });
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
