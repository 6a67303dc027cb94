//! Writes a file for each student, into a folder or a zip file.

use std::collections::HashSet;
use std::io::{Cursor, Write};
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::base::error::Fallible;
use crate::base::file_name::stem_for;
use crate::base::host::{Host, Overwrite, save, unwritable};
use crate::study::exam::StudentId;

pub struct FeedbackFiles<'a> {
    place: &'a Path,
    host: &'a dyn Host,
    /// `None` for a folder.
    archive: Option<ZipWriter<Cursor<Vec<u8>>>>,
    taken: HashSet<String>,
}

impl<'a> FeedbackFiles<'a> {
    pub fn new(place: &'a Path, host: &'a dyn Host) -> Fallible<Self> {
        let is_zip = place.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("zip"));
        if !is_zip {
            host.make_folder(place).map_err(|error| unwritable(place, &error))?;
        }
        let archive = is_zip.then(|| ZipWriter::new(Cursor::new(Vec::new())));
        Ok(Self { place, host, archive, taken: HashSet::new() })
    }

    pub fn add(&mut self, student: &StudentId, ending: &str, content: &[u8]) -> Fallible {
        // Two ids may differ only in signs that a file's name cannot have.
        let stem = stem_for(student.as_str());
        let mut names = [format!("{stem}.{ending}")].into_iter().chain((2..).map(|it| format!("{stem}_{it}.{ending}")));
        let name = names.find(|name| self.taken.insert(name.clone())).expect("there is no end of names");
        let Some(archive) = &mut self.archive else {
            return Ok(save(self.host, &self.place.join(name), content, Overwrite::Allowed)?);
        };
        archive.start_file(name, SimpleFileOptions::DEFAULT)?;
        Ok(archive.write_all(content)?)
    }

    pub fn finish(self) -> Fallible {
        let Some(archive) = self.archive else { return Ok(()) };
        Ok(save(self.host, self.place, &archive.finish()?.into_inner(), Overwrite::Allowed)?)
    }
}
