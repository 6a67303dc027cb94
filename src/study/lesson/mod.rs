//! Lessons: rows of pages, read from TOML files and checked against the engine.

mod entry;
mod file;
mod numbers;
mod page;
mod prose;
mod remedies;
mod stage;
#[cfg(test)]
mod tests;

pub use entry::LessonEntry;
pub use page::Page;
pub use stage::{Pane, Stage};

use crate::study::repertoire::Repertoire;
use crate::study::task::Task;
use itertools::Itertools;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{grouped, list};
use crate::base::error::{Error, Result};
use crate::base::host::Host;
use crate::base::stand_in::printable;
use crate::model::card::DisplayOptions;
use crate::model::text::{Source, read_string};
use crate::study::quiz::{Level, Plan, QuizSetting, Scope, Seed};
use crate::study::written::Lines;
use file::File;

/// Starts the id of a lesson that was read from a file.
const FILE_ID: &str = "file:";
const FILE_LIMIT: usize = 1 << 20;
const PAGE_LIMIT: usize = 200;
const REMEMBER_LINES: usize = 14;

pub struct Lesson {
    /// Its name in the progress log.
    pub id: String,
    pub title: String,
    pub pages: Vec<Page>,
    pub remember: Vec<String>,
    quiz: Scope,
    setting: QuizSetting,
}

impl Lesson {
    /// A teacher's own lesson. The outer error is a file that cannot be read; the inner are its faults.
    pub fn read(source: &Source, host: &dyn Host, repertoire: &Repertoire) -> Result<Result<Self, Vec<Error>>> {
        let written = read_string(host, source, FILE_LIMIT)?;
        let place = match source {
            Source::File(path) => host.full_path(path).to_string_lossy().into_owned(),
            Source::StandardInput => "-".into(),
        };
        Ok(Self::parse(&format!("{FILE_ID}{place}"), &source.to_string(), &written, repertoire))
    }

    /// Runs every page, and gives every fault that it finds, each with its line in the file `name`.
    pub fn parse(id: &str, name: &str, written: &str, repertoire: &Repertoire) -> Result<Self, Vec<Error>> {
        let lines = Lines { name, written };
        let file = File::parse(&lines).map_err(|error| vec![error])?;
        let book =
            lines.check_if_given(&file.notation, |name| repertoire.books.find(name)).map_err(|error| vec![error])?;
        let display = DisplayOptions { book: book.or(repertoire.book.clone()), one_based: false };
        if !(1..=PAGE_LIMIT).contains(&file.page.len()) {
            let cause = format!("the lesson has {} pages", grouped(file.page.len()));
            let remedy = format!("give it 1 to {PAGE_LIMIT}, each under [[page]]");
            return Err(vec![lines.at(0, Error::new(cause, remedy))]);
        }
        let mut setting = page::CarriedOver::new(display.clone(), repertoire);
        let (mut pages, mut faults) = (Vec::new(), Vec::new());
        for written in &file.page {
            match setting.page(written, &lines) {
                Ok(page) => pages.push(page),
                Err(fault) => faults.push(fault),
            }
            if !faults.is_empty() && !setting.has_algorithm() {
                // Every later page would only repeat the fault.
                break;
            }
        }
        let remember = lines.check_if_given(&file.remember, |points| to_remember(points)).unwrap_or_else(|fault| {
            faults.push(fault);
            None
        });
        let remember = remember.unwrap_or_default();
        let quiz = match &file.quiz {
            None if setting.asked_about.is_empty() => Ok(Scope::of_tasks(&tasks_of(&pages))),
            None => Ok(Scope::of_algorithms(&setting.asked_about)),
            Some(quiz) => lines.check(quiz, |quiz| checked_quiz(quiz, repertoire)),
        };
        match quiz {
            Ok(quiz) if faults.is_empty() => {
                let setting = QuizSetting {
                    display,
                    switches: repertoire.switches.clone(),
                    course_flag: repertoire.course_flag.clone(),
                };
                Ok(Self { id: id.into(), title: printable(&file.title), pages, remember, quiz, setting })
            }
            quiz => Err(faults.into_iter().chain(quiz.err()).collect()),
        }
    }

    /// Its id, or else the name of its file.
    pub fn name(&self) -> String {
        self.id.strip_prefix(FILE_ID).map_or(self.id.clone(), |path| Source::File(path.into()).short_name())
    }

    pub fn quiz_algorithms(&self) -> &[Algorithm] {
        &self.quiz.algorithms
    }

    pub fn quiz(&self, seed: Seed) -> Plan {
        let plan = Plan::on(self.quiz.clone(), Level::default(), seed, 5);
        plan.expect("the quiz was checked when the lesson was read").set_as(self.setting.clone())
    }

    /// The first page on this slide, or else on the nearest slide before it.
    pub fn page_of_slide(&self, slide: u32) -> Result<usize> {
        let slides = Vec::from_iter(self.pages.iter().filter_map(|page| page.slide));
        let nearest = slides.iter().filter(|&&it| it <= slide).max();
        self.pages.iter().position(|page| nearest.is_some() && page.slide.as_ref() == nearest).ok_or_else(|| {
            match slides.iter().min() {
                Some(first) => Error::new(format!("this lesson begins at slide {first}"), "give a higher --slide"),
                None => Error::new("no page of this lesson names its slide", "use --page"),
            }
        })
    }
}

fn tasks_of(pages: &[Page]) -> Vec<Task> {
    let task = |page: &Page| if let Stage::Task(exercise) = &page.stage { Some(exercise.task.clone()) } else { None };
    pages.iter().filter_map(task).unique_by(Task::to_string).collect()
}

fn checked_quiz(quiz: &file::WrittenQuiz, repertoire: &Repertoire) -> Result<Scope> {
    let algorithms = quiz.algorithms.iter().map(|name| Algorithm::find(name)).collect::<Result<Vec<_>>>()?;
    let plan = |scope| Plan::on(scope, Level::default(), Seed::newest(0), 1);
    let scope =
        Scope { algorithms, kinds: quiz.kinds.clone(), tasks: Task::find_all(&repertoire.proofs, &quiz.tasks)? };
    if let Err(error) = plan(scope.clone()) {
        let kinds = plan(Scope::of_algorithms(&scope.algorithms))?.kinds();
        return Err(Error::new(error.cause(), format!("under kinds, list {}", list(kinds, "or"))));
    }
    Ok(scope)
}

fn to_remember(points: &[String]) -> Result<Vec<String>> {
    let points = Vec::from_iter(points.iter().map(|point| prose::tidied(point)));
    if points.iter().map(|point| prose::lines_at_80(point, 2)).sum::<usize>() > REMEMBER_LINES {
        return Err(Error::new(format!("there is more to remember than fits {REMEMBER_LINES} lines"), "shorten it"));
    }
    Ok(points)
}
