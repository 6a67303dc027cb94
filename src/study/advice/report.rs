//! A student's progress in words, for the command and for the screen.

use crate::base::english::{count, joined};
use crate::base::error::Fallible;
use crate::base::stand_in::printable;
use crate::model::paper::Paper;
use crate::model::scene::{Canvas, Tone};
use crate::study::advice::Standing;
use crate::study::course::Library;
use crate::study::progress::{Need, Record, SkillRecord};

pub fn totals(record: &Record) -> String {
    let read = count(record.lessons.values().filter(|bookmark| bookmark.finished).count(), "lesson");
    match record.answered() {
        0 => format!("No question answered yet, and {read} read."),
        answered => format!("{} answered, {} correct; {read} read.", count(answered, "question"), record.correct()),
    }
}

pub fn score(skill: &SkillRecord) -> String {
    format!("{:3}%  ({} of {} in all)", skill.mastery(), skill.correct(), skill.answered())
}

/// Follows a score.
pub fn need(need: Need) -> &'static str {
    match need {
        Need::Weak => ", weak",
        Need::Due => ", due",
        Need::Resting => "",
    }
}

/// The commonest, up to `most` of them.
pub fn recurring_mistakes(record: &Record, most: usize) -> Option<String> {
    let recurring = record.recurring_mistakes();
    let sentences =
        recurring.iter().take(most).map(|it| format!("You {} ({}).", it.sentence(), count(it.times, "time")));
    (!recurring.is_empty()).then(|| joined(sentences, " "))
}

pub fn progress(record: &Record, library: &Library, paper: &mut dyn Paper) -> Fallible {
    paper.paragraph(&totals(record))?;
    if record.answered() > 0 {
        skills(record, paper)?;
    }
    let mut lessons = Canvas::default();
    for (standing, entry) in Standing::of_opened(record, library) {
        lessons.push_line(&format!("{} {:32} {}", standing.sign(), entry.id, standing.in_words()), Tone::Plain);
    }
    if lessons.height() > 0 {
        paper.heading("Lessons")?;
        paper.figure(&lessons)?;
    }
    Ok(())
}

fn skills(record: &Record, paper: &mut dyn Paper) -> Fallible {
    paper.heading("Mastery, by the last ten answers; what needs practice comes first")?;
    let mut rows = Canvas::default();
    let widest = record.skills.keys().map(|(id, _)| id.len().min(24)).fold(16, usize::max);
    for (y, ((algorithm, kind), skill)) in record.skills_by_need().into_iter().enumerate() {
        let tenths = skill.mastery() / 10;
        let name = printable(&format!("{algorithm:widest$} {kind:16}"));
        let mut x = rows.put(0, y, &name, Tone::Plain);
        x = rows.put(x, y, &"█".repeat(tenths), Tone::Matched);
        x = rows.put(x, y, &"░".repeat(10 - tenths), Tone::Dim);
        x = rows.put(x + 1, y, &score(skill), Tone::Plain);
        rows.put(x, y, need(record.need(skill)), Tone::Heading);
    }
    paper.figure(&rows)?;
    if let Some(mistakes) = recurring_mistakes(record, usize::MAX) {
        paper.heading("Mistakes that recur")?;
        paper.paragraph(&mistakes)?;
    }
    Ok(())
}
