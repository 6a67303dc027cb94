//! `progress`.

use std::io::Write;

use serde::Serialize;

use super::writer::{OneLine, one_a_line, print};
use crate::base::error::Fallible;
use crate::study::advice::{NextStep, Standing};
use crate::study::course::Library;
use crate::study::progress::{Need, Record};

#[derive(Serialize)]
struct ProgressJson<'a> {
    answered: usize,
    correct: usize,
    skills: Vec<OneLine<SkillJson<'a>>>,
    lessons: Vec<OneLine<BookmarkJson<'a>>>,
    recurring_mistakes: Vec<OneLine<RecurringJson>>,
    next: NextJson,
}

#[derive(Serialize)]
struct NextJson {
    reason: String,
    command: String,
}

#[derive(Serialize)]
struct SkillJson<'a> {
    algorithm: &'a str,
    kind: &'a str,
    answered: usize,
    correct: usize,
    mastery: usize,
    due: bool,
}

#[derive(Serialize)]
struct BookmarkJson<'a> {
    id: &'a str,
    page: usize,
    finished: bool,
    mastered: bool,
}

#[derive(Serialize)]
struct RecurringJson {
    mistake: String,
    mistake_id: String,
    times: usize,
}

pub fn progress(record: &Record, library: &Library, out: &mut dyn Write) -> Fallible {
    let skills = record.skills.iter().map(|((algorithm, kind), skill)| SkillJson {
        algorithm,
        kind,
        answered: skill.answered(),
        correct: skill.correct(),
        mastery: skill.mastery(),
        due: record.need(skill) != Need::Resting,
    });
    let opened = Standing::of_opened(record, library);
    let is_mastered =
        |id: &str| opened.iter().any(|(standing, entry)| entry.id == id && *standing == Standing::Mastered);
    let lessons = record.lessons.iter().map(|(id, mark)| BookmarkJson {
        id,
        page: mark.page,
        finished: mark.finished,
        mastered: is_mastered(id),
    });
    let recurring = record.recurring_mistakes().into_iter();
    let recurring = recurring.map(|it| RecurringJson { mistake: it.name, mistake_id: it.id, times: it.times });
    let next = NextStep::after(record, library);
    let document = ProgressJson {
        answered: record.answered(),
        correct: record.correct(),
        skills: one_a_line(skills),
        lessons: one_a_line(lessons),
        recurring_mistakes: one_a_line(recurring),
        next: NextJson { command: next.command(), reason: next.reason },
    };
    print(document, out)
}
