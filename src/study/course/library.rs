//! All that can be studied. It is built at the start and passed down, so that more can be put into it.

use std::path::Path;

use itertools::Itertools;

use super::loader::{self, LoadedCourse, Surroundings};
use super::store::{COURSE_FILE, MOST_BYTES, Store};
use super::{Course, built_in, packed};
use crate::algorithms::catalog::Books;
use crate::base::english::list;
use crate::base::error::{Error, Result, nearest};
use crate::base::host::{Host, PathKind};
use crate::model::text::{Source, read_string};
use crate::study::lesson::LessonEntry;
use crate::study::progress::CourseFiles;
use crate::study::repertoire::Repertoire;
use crate::study::task::Task;

/// In JSON, one byte of a course may take six.
const PACKED_LIMIT: usize = 8 * MOST_BYTES;

#[derive(Clone)]
pub struct Library {
    pub books: Books,
    built_in_books: Books,
    /// Those that are built in come first.
    pub courses: Vec<Course>,
    /// The id of the one that `--course` names.
    named: Option<String>,
    /// The id of the one that came inside the web page.
    of_the_page: Option<String>,
}

impl Library {
    pub fn built_in() -> Self {
        let books = Books::built_in();
        Self {
            courses: built_in::courses(&books),
            built_in_books: books.clone(),
            books,
            named: None,
            of_the_page: None,
        }
    }

    fn surroundings(&self) -> Surroundings<'_> {
        Surroundings { books: &self.built_in_books, courses: &self.courses[..built_in::IDS.len()] }
    }

    pub fn is_built_in(&self, id: &str) -> bool {
        built_in::IDS.contains(&id) || self.built_in_books.find(id).is_ok()
    }

    /// From a folder, its `course.toml`, or a packed file.
    pub fn load(&self, path: &Path, host: &dyn Host) -> Result<LoadedCourse> {
        let flag = format!("--course {}", host.shell().quoted_anyhow(path.as_os_str().as_encoded_bytes()));
        let folder = match host.what_is_at(path) {
            Some(PathKind::Folder) => path,
            Some(PathKind::File) if path.ends_with(COURSE_FILE) => {
                path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
            }
            _ => {
                let source = Source::File(path.into());
                let files =
                    packed::unpacked(&read_string(host, &source, PACKED_LIMIT)?).map_err(|it| it.within(&source))?;
                return loader::load(Store::Packed(&files, source.to_string()), Some(flag), self.surroundings());
            }
        };
        if host.what_is_at(&folder.join(COURSE_FILE)).is_none() {
            let cause = format!("the folder {} has no {COURSE_FILE}", folder.display());
            return Err(Error::new(cause, "'strtutor course new FOLDER' writes an example"));
        }
        loader::load(Store::Folder(host, folder.into()), Some(flag), self.surroundings())
    }

    /// In place of any course that has its id.
    pub fn with(mut self, course: Course) -> Self {
        if let Some(own) = course.book().filter(|book| book.id() == course.id) {
            self.books = self.books.with(own);
        }
        self.courses.retain(|other| other.id != course.id);
        self.courses.push(course);
        self
    }

    /// With a course that was checked when it was added. If it has a fault now, the rest of it is still there.
    pub fn with_kept(self, id: &str, files: &CourseFiles) -> Self {
        match loader::load(Store::Packed(files, id.into()), None, self.surroundings()) {
            Ok(LoadedCourse { course, .. }) if !self.is_built_in(&course.id) && !course.problems.is_empty() => {
                self.with(course)
            }
            _ => self,
        }
    }

    pub fn with_course_of_the_page(self, written: &str) -> Result<Self> {
        let files = packed::unpacked(written)?;
        let course = loader::load(Store::Packed(&files, "the page".into()), None, self.surroundings())?.sound()?;
        Ok(Self { of_the_page: Some(course.id.clone()), ..self }.with(course))
    }

    /// `name` is an id, or else a path. But a folder comes before a course that was added, since that may be an older copy.
    pub fn naming(self, name: &Path, host: &dyn Host) -> Result<Self> {
        let id = name.to_string_lossy().to_lowercase();
        let is_folder = host.what_is_at(&name.join(COURSE_FILE)).is_some() && !self.is_built_in(&id);
        let may_be_file = host.what_is_at(name).is_some() || id.contains(['.', '/', '\\']);
        match self.course(&id).map(drop) {
            Ok(()) if !is_folder => Ok(Self { named: Some(id), ..self }),
            Err(unknown) if !may_be_file => Err(unknown),
            _ => {
                let course = self.load(name, host)?.sound()?;
                Ok(Self { named: Some(course.id.clone()), ..self }.with(course))
            }
        }
    }

    pub fn named_course(&self) -> Option<&Course> {
        self.course(self.named.as_ref()?).ok()
    }

    pub fn course_of_the_page(&self) -> Option<&Course> {
        self.course(self.of_the_page.as_ref()?).ok()
    }

    /// That of the course that is named. Without one, it has every course's book and proofs, and no preferences.
    pub fn repertoire(&self) -> Repertoire {
        let of_named = self.named_course().map(|course| (*course.repertoire).clone());
        let repertoire = of_named.unwrap_or_else(|| Repertoire::of(self.books.clone()));
        let of_others = self.courses.iter().flat_map(|course| &course.repertoire.proofs);
        let proofs = repertoire.proofs.iter().chain(of_others).cloned().unique_by(Task::to_string).collect();
        Repertoire { books: self.books.clone(), proofs, ..repertoire }
    }

    /// The course of a student who has done nothing yet.
    pub fn first_course(&self) -> &Course {
        &self.courses[0]
    }

    pub fn course(&self, name: &str) -> Result<&Course> {
        self.courses.iter().find(|course| course.id.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let known = list(self.courses.iter().map(|course| &course.id), "or");
            Error::new(
                format!("there is no course '{name}'"),
                format!("use {known}; or give the path of a course of your own"),
            )
        })
    }

    /// Course by course, and each once.
    pub fn lessons(&self) -> Vec<LessonEntry> {
        self.courses.iter().flat_map(|course| &course.lessons).unique_by(|entry| &entry.id).cloned().collect()
    }

    /// The lesson with this id, all of a course, or those whose id ends in this name.
    pub fn lessons_named(&self, name: &str) -> Result<Vec<LessonEntry>> {
        let wanted = name.to_lowercase();
        if let Ok(course) = self.course(name) {
            let none = || Error::new(format!("the course {} has no lessons", course.id), "try its quiz or its exam");
            return Some(course.lessons.clone()).filter(|lessons| !lessons.is_empty()).ok_or_else(none);
        }
        let is_named = |entry: &LessonEntry| entry.id == wanted || entry.id.split('/').any(|part| part == wanted);
        let (found, others): (Vec<_>, Vec<_>) = self.lessons().into_iter().partition(is_named);
        let of_named = self.named_course().into_iter().flat_map(|course| &course.lessons).find(|it| is_named(it));
        if let Some(entry) = of_named {
            return Ok(vec![entry.clone()]);
        }
        if !found.is_empty() {
            return Ok(found);
        }
        let names = others.iter().flat_map(|entry| [entry.id.as_str(), &entry.course]);
        let guess = nearest(&wanted, names).map(|name| format!("did you mean '{name}'? "));
        Err(Error::new(
            format!("there is no lesson or file '{name}'"),
            guess.unwrap_or_default() + "'strtutor lesson --list' shows them all",
        ))
    }
}
