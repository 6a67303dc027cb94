//! The small course that `course new` writes, from `assets/example-course`.

use std::path::Path;

use include_dir::{Dir, include_dir};

use super::Library;
use super::loader::LONGEST_ID;
use super::store::COURSE_FILE;
use crate::base::error::{Error, Result};
use crate::base::file_name::stem_for;
use crate::base::host::{Host, Overwrite, save, unwritable};

static EXAMPLE: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/example-course");

/// As the example's files have it.
const EXAMPLE_ID: &str = "my-course";

/// The folder's name, if that can be an id.
fn id_for(folder: &Path, library: &Library) -> String {
    let id = folder.file_name().map(|name| stem_for(&name.to_string_lossy()));
    id.filter(|id| id.chars().count() <= LONGEST_ID && !library.is_built_in(id)).unwrap_or(EXAMPLE_ID.into())
}

/// Gives the paths of the files. It writes only into a folder that is new or empty.
pub fn write_example(folder: &Path, library: &Library, host: &dyn Host) -> Result<Vec<&'static Path>> {
    let is_empty = host.what_is_at(folder).is_none() || host.list_folder(folder).is_ok_and(|inside| inside.is_empty());
    if !is_empty {
        return Err(Error::new(
            format!("{} is there already, and is not an empty folder", folder.display()),
            "choose another name",
        ));
    }
    let id = id_for(folder, library);
    let mut files = Vec::from_iter(EXAMPLE.dirs().chain([&EXAMPLE]).flat_map(Dir::files));
    // Until its last file is written, the folder is no course.
    files.sort_by_key(|file| file.path() == Path::new(COURSE_FILE));
    for file in &files {
        let path = folder.join(file.path());
        host.make_folder(path.parent().unwrap_or(folder)).map_err(|error| unwritable(&path, &error))?;
        let written = file.contents_utf8().unwrap_or_default().replace(EXAMPLE_ID, &id);
        save(host, &path, written.as_bytes(), Overwrite::Refused)?;
    }
    Ok(files.into_iter().map(|file| file.path()).collect())
}
