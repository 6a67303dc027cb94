//! What every command and every screen is given.

use std::path::Path;
use std::sync::Arc;

use super::progress::Log;
use crate::base::error::Result;
use crate::base::host::Host;
use crate::study::course::Library;

/// It is made once, at the start. A clone is the same tutor.
#[derive(Clone)]
pub struct Tutor {
    pub host: Arc<dyn Host>,
    pub log: Log,
    pub library: Arc<Library>,
}

impl Tutor {
    pub fn new(host: Arc<dyn Host>, library: Library) -> Self {
        Self { log: Log::new(Arc::clone(&host)), host, library: Arc::new(library) }
    }

    /// With the courses that the student has added.
    pub fn with_kept_courses(&self) -> Self {
        let of_the_page = self.library.course_of_the_page().map(|course| &course.id);
        let kept = self.log.kept_courses().into_iter().filter(|(id, _)| Some(id) != of_the_page);
        self.with(kept.fold((*self.library).clone(), |library, (id, files)| library.with_kept(&id, &files)))
    }

    /// With the course that `--course` names.
    pub fn in_course(&self, name: &Path) -> Result<Self> {
        Ok(self.with((*self.library).clone().naming(name, &*self.host)?))
    }

    pub fn with(&self, library: Library) -> Self {
        Self { library: Arc::new(library), ..self.clone() }
    }

    /// For a student who has done nothing yet.
    #[cfg(test)]
    pub fn fresh() -> Self {
        Self::new(Arc::new(crate::base::host::fake::FakeHost::default()), Library::built_in())
    }
}
