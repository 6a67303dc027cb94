//! The one thing to do now, and why.

use super::studied::own_course;
use crate::algorithms::catalog::Algorithm;
use crate::base::shell::Shell;
use crate::model::card::Kind;
use crate::study::course::{Course, Library};
use crate::study::exam::Occasion;
use crate::study::lesson::LessonEntry;
use crate::study::progress::{Need, Record};
use crate::study::solve::has_moves_of_kind;
use crate::study::task::Task;

#[derive(Clone)]
pub enum Activity {
    Lesson(LessonEntry),
    Practise(Algorithm, Kind),
    Task(Task),
    /// A whole problem, for a kind of move that no quiz asks.
    Solve(Algorithm),
    /// The one that was interrupted.
    Exam {
        command: String,
    },
    /// A quiz on all that has been studied.
    Review,
}

#[derive(Clone)]
pub struct NextStep {
    pub activity: Activity,
    pub reason: String,
}

impl Activity {
    /// What practises the skill that the log names so. `None` if nothing on screen does, as for a skill of a later
    /// release.
    pub fn for_skill(subject: &str, kind: &str) -> Option<Self> {
        let kind: Kind = kind.parse().ok()?;
        if kind.is_of_tasks() {
            return Task::find(subject).ok().map(Self::Task);
        }
        let algorithm = Algorithm::find(subject).ok()?;
        match algorithm.card().quiz.kinds.contains(&kind) {
            true => Some(Self::Practise(algorithm, kind)),
            false => has_moves_of_kind(algorithm, kind).then_some(Self::Solve(algorithm)),
        }
    }
}

impl NextStep {
    /// An open exam or lesson comes first, then what is weak or due, and then the course's next lesson.
    pub fn after(record: &Record, library: &Library) -> Self {
        let lessons = library.lessons();
        let latest = lessons.iter().find(|entry| Some(&entry.id) == record.latest_lesson.as_ref());
        let resumed = Self::resuming_exam(record, library).or_else(|| Self::resuming(latest?, record));
        resumed.or_else(|| Self::practising(record)).unwrap_or_else(|| {
            let Course { id: course, lessons, .. } = own_course(record, library);
            let is_unread = |entry: &&LessonEntry| !record.has_finished(&entry.id);
            match lessons.iter().find(is_unread) {
                Some(entry) => Self {
                    activity: Activity::Lesson(entry.clone()),
                    reason: format!("In the course {course}, you have not read \"{}\" yet.", entry.title()),
                },
                None => Self {
                    activity: Activity::Review,
                    reason: format!("You have read the course {course}, and nothing is due. Try a mixed quiz."),
                },
            }
        })
    }

    fn resuming_exam(record: &Record, library: &Library) -> Option<Self> {
        let (name, command) = match Occasion::restored(record.exams.interrupted()?, library)? {
            Occasion::Mock(order) => (format!("your exam on {}", order.course.id), "strtutor exam".into()),
            Occasion::Homework(own) => (format!("\"{}\"", own.assignment.title), own.command(Shell::Posix)),
        };
        Some(Self {
            activity: Activity::Exam { command },
            reason: format!("You have not submitted {name}. Its answers are saved."),
        })
    }

    fn resuming(entry: &LessonEntry, record: &Record) -> Option<Self> {
        let page = record.lessons.get(&entry.id).map(|bookmark| bookmark.page).filter(|&page| page > 0)?;
        let reason = format!("You stopped at page {} of \"{}\".", page + 1, entry.title());
        Some(Self { activity: Activity::Lesson(entry.clone()), reason })
    }

    fn practising(record: &Record) -> Option<Self> {
        let mut needy = record.skills_by_need().into_iter().filter(|(_, skill)| record.need(skill) != Need::Resting);
        needy.find_map(|((id, kind), skill)| {
            let (activity, kind) = (Activity::for_skill(id, kind)?, kind.replace('-', " "));
            let practise = match &activity {
                Activity::Task(task) => format!("Practise the task \"{}\".", task.title()),
                Activity::Solve(algorithm) => format!("Solve {} by hand, for its \"{kind}\" moves.", algorithm.name()),
                _ => format!("Practise the \"{kind}\" questions on {}.", Algorithm::find(id).ok()?.name()),
            };
            let reason = match record.need(skill) {
                Need::Weak => format!("{practise} Of your latest answers, {}% were right.", skill.mastery()),
                Need::Due | Need::Resting => format!("{practise} They are due."),
            };
            Some(Self { activity, reason })
        })
    }

    /// The command that starts it.
    pub fn command(&self) -> String {
        match &self.activity {
            Activity::Lesson(entry) => format!("strtutor lesson {}", entry.id),
            Activity::Practise(algorithm, kind) => format!("strtutor quiz -a {algorithm} --kind {kind}"),
            Activity::Task(task) => format!("strtutor quiz --task {task}"),
            Activity::Solve(algorithm) => format!("strtutor solve {algorithm}"),
            Activity::Exam { command } => command.clone(),
            Activity::Review => "strtutor quiz".into(),
        }
    }
}
