//! Finds the paper that a command names: a file, or one of a course.

use std::path::Path;
use std::sync::Arc;

use super::assignment::Assignment;
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::base::host::{Host, PathKind};
use crate::model::text::{Source, read_string};
use crate::study::Tutor;
use crate::study::course::{COURSE_FILE, Course, Library, NamedFile};
use crate::study::written::Lines;

const FILE_LIMIT: usize = 1 << 20;
/// The paper's own folder, and those above it.
const FOLDERS_SEARCHED: usize = 3;

/// Whether this TOML is meant as a paper, and not as a lesson.
pub fn is_paper(written: &str) -> bool {
    written.lines().any(|line| line.trim_start().starts_with("[[problem]]"))
}

/// A paper may lie in the folder of its course.
fn course_around(path: &Path, library: &Library, host: &dyn Host) -> Option<Course> {
    let path = host.full_path(path);
    let mut folders = path.ancestors().skip(1).take(FOLDERS_SEARCHED);
    let folder = folders.find(|folder| host.what_is_at(&folder.join(COURSE_FILE)).is_some())?;
    Some(library.load(folder, host).ok()?.course).filter(|course| !library.is_built_in(&course.id))
}

impl Assignment {
    pub fn of_course(paper: &NamedFile, course: &Course, library: &Library) -> Result<Arc<Self>, Vec<Error>> {
        let flags = format!("{} --paper {}", course.flag(), paper.name);
        Self::parse(&Lines { name: &paper.path, written: &paper.written }, flags, &library.clone().with(course.clone()))
    }

    /// The outer error is a file that cannot be read; the inner are its faults.
    pub fn read(path: &Path, tutor: &Tutor) -> Result<Result<Arc<Self>, Vec<Error>>> {
        let (host, source, named) = (&*tutor.host, Source::File(path.into()), tutor.library.named_course());
        let written = read_string(host, &source, FILE_LIMIT)?;
        let around = if named.is_some() { None } else { course_around(path, &tutor.library, host) };
        let library = around.into_iter().fold((*tutor.library).clone(), Library::with);
        let course_flag = named.map(|course| course.flag() + " ").unwrap_or_default();
        let flags = format!("{course_flag}--paper {}", host.shell().quoted_anyhow(path.as_os_str().as_encoded_bytes()));
        Ok(Self::parse(&Lines { name: &source.to_string(), written: &written }, flags, &library))
    }

    /// `name` is a file, or else a paper of a course.
    pub fn find(name: &Path, tutor: &Tutor) -> Result<Arc<Self>> {
        let (library, wanted) = (&tutor.library, name.to_string_lossy().to_lowercase());
        let courses = library.named_course().map_or(&library.courses[..], std::slice::from_ref);
        let all = courses.iter().flat_map(|course| course.papers.iter().map(move |paper| (course, paper)));
        let found = Vec::from_iter(all.clone().filter(|(_, paper)| paper.name == wanted));
        let is_file = tutor.host.what_is_at(name) == Some(PathKind::File);
        let parsed = match found[..] {
            [(course, paper)] if !is_file => Self::of_course(paper, course, library),
            [_, _, ..] if !is_file => {
                let courses = list(found.iter().map(|(course, _)| &course.id), "and");
                return Err(Error::new(format!("{courses} each have a paper '{wanted}'"), "name one with --course"));
            }
            [] if name.extension().is_none()
                && tutor.host.what_is_at(name).is_none()
                && all.clone().next().is_some() =>
            {
                let known = list(all.map(|(_, paper)| &paper.name), "or");
                return Err(Error::new(
                    format!("there is no paper '{wanted}'"),
                    format!("use {known}, or a file's path"),
                ));
            }
            _ => Self::read(name, tutor)?,
        };
        parsed.map_err(|mut faults| faults.remove(0))
    }

    /// Of any course.
    pub fn titled(title: &str, library: &Library) -> impl Iterator<Item = Arc<Self>> {
        let all = library.courses.iter().flat_map(|course| course.papers.iter().map(move |paper| (course, paper)));
        let alike = all.filter(move |(_, paper)| paper.title() == title);
        alike.filter_map(|(course, paper)| Self::of_course(paper, course, library).ok())
    }
}
