//! Mastery, what is due, and where each lesson stands.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use chrono::{DateTime, Utc};

use super::entry::{Event, LogEntry};
use super::exams::OpenExams;
use super::schedule::{self, Answered};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;

/// Mastery is judged by this many of a skill's latest answers.
const RECENT_ANSWERS: usize = 10;
/// Below this mastery, a skill is weak.
const WEAK: usize = 60;
/// A mistake recurs if it was made twice within this many of the latest answers.
const RECENT_MISTAKES: usize = 100;

/// One kind of question on one algorithm, or one task.
#[derive(Default)]
pub struct SkillRecord {
    /// In the order in which they were given, whatever the clock said.
    answers: Vec<Answered>,
}

/// How much a skill needs practice, the most first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Weak,
    Due,
    Resting,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Bookmark {
    /// The page to resume at, from 0.
    pub page: usize,
    pub finished: bool,
}

struct LoggedMistake {
    id: String,
    sentence: String,
}

pub struct RecurringMistake {
    pub id: String,
    /// As it was last logged.
    pub name: String,
    pub times: usize,
}

impl RecurringMistake {
    /// A mistake of a later release is known only by its name.
    pub fn sentence(&self) -> &str {
        self.id.parse::<Mistake>().map_or(&self.name, |mistake| mistake.sentence())
    }
}

pub struct Record {
    /// By the id of an algorithm or a task, and the kind.
    pub skills: BTreeMap<(String, String), SkillRecord>,
    pub lessons: BTreeMap<String, Bookmark>,
    pub latest_lesson: Option<String>,
    /// The id of the course that the student chose last.
    pub chosen_course: Option<String>,
    /// That of the last lesson that an earlier release logged.
    pub implied_course: Option<String>,
    pub exams: OpenExams,
    /// The mistakes that fitted each answer, oldest first.
    mistakes: Vec<Vec<LoggedMistake>>,
    now: DateTime<Utc>,
}

impl SkillRecord {
    pub fn answered(&self) -> usize {
        self.answers.len()
    }

    pub fn correct(&self) -> usize {
        self.answers.iter().filter(|answer| answer.is_right).count()
    }

    /// The share of right answers among the latest, in percent.
    pub fn mastery(&self) -> usize {
        let recent = self.answers.iter().rev().take(RECENT_ANSWERS);
        100 * recent.clone().filter(|answer| answer.is_right).count() / recent.len().max(1)
    }
}

impl Record {
    pub(super) fn of(entries: impl Iterator<Item = LogEntry>, now: DateTime<Utc>) -> Self {
        let mut record = Self {
            skills: BTreeMap::new(),
            lessons: BTreeMap::new(),
            latest_lesson: None,
            chosen_course: None,
            implied_course: None,
            exams: OpenExams::default(),
            mistakes: Vec::new(),
            now,
        };
        for LogEntry { time, event, .. } in entries {
            record.exams.absorb(&event);
            match event {
                Event::Answer { algorithm, kind, correct, mistakes, mistake_ids, .. } => {
                    let time = DateTime::from_timestamp(time, 0).unwrap_or(DateTime::<Utc>::MAX_UTC);
                    let answers = &mut record.skills.entry((algorithm, kind)).or_default().answers;
                    answers.push(Answered { time, is_right: correct });
                    record.mistakes.push(with_ids(mistakes, mistake_ids));
                }
                Event::Lesson { id, page, finished, keeps_course } => {
                    if !keeps_course {
                        record.implied_course = id.split_once('/').map(|(course, _)| course.into());
                    }
                    let bookmark = record.lessons.entry(id.clone()).or_default();
                    *bookmark =
                        Bookmark { page: if finished { 0 } else { page }, finished: bookmark.finished || finished };
                    record.latest_lesson = Some(id);
                }
                Event::Course { id } => record.chosen_course = Some(id),
                _ => {}
            }
        }
        record
    }

    pub fn answered(&self) -> usize {
        self.mistakes.len()
    }

    pub fn correct(&self) -> usize {
        self.skills.values().map(SkillRecord::correct).sum()
    }

    pub fn has_finished(&self, lesson: &str) -> bool {
        self.lessons.get(lesson).is_some_and(|bookmark| bookmark.finished)
    }

    pub fn skill(&self, subject: impl ToString, kind: Kind) -> Option<&SkillRecord> {
        self.skills.get(&(subject.to_string(), kind.to_string()))
    }

    /// A skill that was last answered wrongly is due at once.
    pub fn need(&self, skill: &SkillRecord) -> Need {
        if skill.mastery() < WEAK {
            return Need::Weak;
        }
        let was_wrong = skill.answers.last().is_some_and(|last| !last.is_right);
        if was_wrong || schedule::is_due(&skill.answers, self.now) { Need::Due } else { Need::Resting }
    }

    /// Each skill with its algorithm's id and its kind, the one that most needs practice first.
    pub fn skills_by_need(&self) -> Vec<(&(String, String), &SkillRecord)> {
        let mut skills = Vec::from_iter(&self.skills);
        // Of two that are as weak, the one with more answers is more surely so.
        skills.sort_by_cached_key(|(_, skill)| (self.need(skill), skill.mastery(), Reverse(skill.answered())));
        skills
    }

    /// How much more often than a resting skill this one should be asked.
    pub fn urgency(&self, subject: impl ToString, kind: Kind) -> usize {
        match self.skill(subject, kind).map(|skill| self.need(skill)) {
            Some(Need::Weak) => 48,
            Some(Need::Due) => 12,
            None => 3,
            Some(Need::Resting) => 1,
        }
    }

    /// The commonest first.
    pub fn recurring_mistakes(&self) -> Vec<RecurringMistake> {
        let mut by_id: BTreeMap<&str, RecurringMistake> = BTreeMap::new();
        for LoggedMistake { id, sentence } in self.mistakes.iter().rev().take(RECENT_MISTAKES).flatten() {
            let unseen = || RecurringMistake { id: id.clone(), name: sentence.clone(), times: 0 };
            by_id.entry(id).or_insert_with(unseen).times += 1;
        }
        let mut recurring: Vec<_> = by_id.into_values().filter(|it| it.times > 1).collect();
        recurring.sort_by(|a, b| b.times.cmp(&a.times).then_with(|| a.name.cmp(&b.name)));
        recurring
    }
}

/// A line from the first release has no ids, so there each sentence is looked up.
fn with_ids(sentences: Vec<String>, ids: Vec<String>) -> Vec<LoggedMistake> {
    let mut ids = ids.into_iter();
    let with_id = |sentence: String| {
        let released = Mistake::with_first_released_name(&sentence).map(|mistake| mistake.id().into());
        LoggedMistake { id: ids.next().or(released).unwrap_or_else(|| sentence.clone()), sentence }
    };
    sentences.into_iter().map(with_id).collect()
}
