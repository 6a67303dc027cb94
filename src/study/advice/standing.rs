//! How far a student has come with a lesson.

use crate::study::course::Library;
use crate::study::lesson::{LessonEntry, Stage};
use crate::study::progress::{Need, Record};
use crate::study::task::Exercise;

/// The one that most needs attention first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// At this page, from 0.
    Begun(usize),
    /// To its last page, but a skill that it asks about is weak, or was skipped.
    Read,
    Mastered,
    Unread,
}

impl Standing {
    pub fn of(entry: &LessonEntry, record: &Record) -> Self {
        let bookmark = record.lessons.get(&entry.id).copied().unwrap_or_default();
        if !bookmark.finished {
            return if bookmark.page > 0 { Self::Begun(bookmark.page) } else { Self::Unread };
        }
        let Ok(lesson) = entry.open() else { return Self::Read };
        let has_questions = lesson.pages.iter().any(|page| matches!(page.stage, Stage::Ask(_)));
        let is_known = lesson.pages.iter().all(|page| match &page.stage {
            Stage::Ask(question) => {
                record.skill(question.run.algorithm, question.kind).is_some_and(|it| record.need(it) != Need::Weak)
            }
            // After a lesson's questions, a task is an extra. It counts only once it has been tried.
            Stage::Task(Exercise { task, .. }) => {
                record.skill(task, task.kind()).map_or(has_questions, |it| record.need(it) != Need::Weak)
            }
            _ => true,
        });
        if is_known { Self::Mastered } else { Self::Read }
    }

    /// The lessons that were opened, the one that most needs attention first.
    pub fn of_opened(record: &Record, library: &Library) -> Vec<(Self, LessonEntry)> {
        let mut lessons = Vec::from_iter(library.lessons().into_iter().map(|entry| (Self::of(&entry, record), entry)));
        lessons.retain(|&(standing, _)| standing != Self::Unread);
        lessons.sort_by_key(|&(standing, _)| standing);
        lessons
    }

    pub fn in_words(self) -> String {
        match self {
            Self::Begun(page) => format!("resume at page {}", page + 1),
            Self::Read => "read, but not mastered".into(),
            Self::Mastered => "mastered".into(),
            Self::Unread => "not read".into(),
        }
    }

    pub fn sign(self) -> char {
        match self {
            Self::Mastered => '✓',
            Self::Read => '○',
            Self::Begun(_) | Self::Unread => '·',
        }
    }
}
