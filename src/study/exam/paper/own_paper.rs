//! A paper as one student takes it, and the place of their hand-in.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::assignment::Assignment;
use super::hand_in::{HandIn, MOST_BYTES, digest_of};
use super::student_id::StudentId;
use crate::base::error::{Error, Result};
use crate::base::file_name::stem_for;
use crate::base::host::{Host, Medium, Overwrite, PathKind, save};
use crate::base::shell::Shell;
use crate::model::text::{Source, read_string};
use crate::study::exam::set::{Script, SetProblem};
use crate::study::progress::SavedPaper;

#[derive(Clone)]
pub struct OwnPaper {
    pub assignment: Arc<Assignment>,
    pub student: StudentId,
    /// Where the student wants the hand-in.
    pub chosen_path: Option<PathBuf>,
}

impl OwnPaper {
    pub fn new(assignment: &Arc<Assignment>, student: StudentId) -> Self {
        Self { assignment: Arc::clone(assignment), student, chosen_path: None }
    }

    pub fn problems(&self) -> Result<Vec<SetProblem>> {
        self.assignment.problems_for(&self.student)
    }

    pub fn hand_in_path(&self) -> PathBuf {
        let usual = || format!("{}-{}.json", stem_for(&self.assignment.title), stem_for(self.student.as_str())).into();
        self.chosen_path.clone().unwrap_or_else(usual)
    }

    pub fn command(&self, shell: Shell) -> String {
        let student = shell.quoted_anyhow(self.student.as_str().as_bytes());
        let path = self
            .chosen_path
            .as_ref()
            .map(|path| format!(" --hand-in {}", shell.quoted_anyhow(path.as_os_str().as_encoded_bytes())));
        format!("strtutor exam {} --student {student}{}", self.assignment.flags, path.unwrap_or_default())
    }

    pub fn saved(&self, problems: &[SetProblem]) -> SavedPaper {
        SavedPaper {
            title: self.assignment.title.clone(),
            student: self.student.to_string(),
            problems: digest_of(problems),
        }
    }

    /// Whether what is saved was written for these problems.
    pub fn is_that_of(&self, saved: &SavedPaper, problems: &[SetProblem]) -> bool {
        saved.title == self.assignment.title && self.is_student(&saved.student) && saved.problems == digest_of(problems)
    }

    fn is_student(&self, id: &str) -> bool {
        StudentId::new(id).is_ok_and(|id| id.key() == self.student.key())
    }

    /// A hand-in replaces only an earlier one of its own. It is asked before the work begins, too.
    pub fn check_place(&self, host: &dyn Host) -> Result<()> {
        let (path, remedy) = (self.hand_in_path(), "name another file with --hand-in");
        let is_own = |written: String| {
            let earlier = HandIn::parse(&written);
            written.is_empty()
                || earlier.is_ok_and(|it| it.title == self.assignment.title && self.is_student(&it.student))
        };
        let folder = path.parent().filter(|folder| *folder != Path::new("") && host.medium() == Medium::Terminal);
        let cause = match host.what_is_at(&path) {
            Some(PathKind::Folder) => "is a folder",
            Some(PathKind::File) if !read_string(host, &Source::File(path.clone()), MOST_BYTES).is_ok_and(is_own) => {
                "is there already, and is not your hand-in for this paper"
            }
            None if folder.is_some_and(|folder| host.what_is_at(folder).is_none()) => {
                "is in a folder that is not there"
            }
            _ => return Ok(()),
        };
        Err(Error::new(format!("{} {cause}", path.display()), remedy))
    }

    pub fn hand_in(&self, problems: &[SetProblem], scripts: &[Script], host: &dyn Host) -> Result<()> {
        self.check_place(host)?;
        let Assignment { title, fingerprint, .. } = &*self.assignment;
        let hand_in = HandIn::new(title, fingerprint, self.student.as_str(), host.now().timestamp(), problems, scripts);
        save(host, &self.hand_in_path(), hand_in.written().as_bytes(), Overwrite::Allowed)
    }

    /// What the student is told after that.
    pub fn receipt(&self, medium: Medium) -> String {
        let verb = match medium {
            Medium::Terminal => "saved",
            Medium::Page => "downloaded",
        };
        format!(
            "Your answers are {verb} as {}. Now give that file to your teacher: strtutor sends nothing.",
            Source::File(self.hand_in_path())
        )
    }
}
