//! Makes a course from its files. It goes on after a fault, so that a teacher is told of all of them at once.

use std::sync::Arc;

use itertools::Itertools;
use toml::Spanned;

use super::file::{Names, WrittenCourse, WrittenKind};
use super::store::{COURSE_FILE, ENDING, MOST_FILES, Store, StoreReader};
use super::{Course, NamedFile, ProblemKind, notation};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::{Book, InputKind, Subject};
use crate::model::input::Switches;
use crate::study::lesson::LessonEntry;
use crate::study::repertoire::Repertoire;
use crate::study::solve::Recipe;
use crate::study::task::Task;
use crate::study::written::Lines;

pub const LONGEST_ID: usize = 30;
const LONGEST_TITLE: usize = 100;

/// A course without the parts that have a fault. Its lessons and papers have not been opened yet.
pub struct LoadedCourse {
    pub course: Course,
    pub faults: Vec<Error>,
}

/// What is built in, for a course to refer to.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub books: &'a Books,
    pub courses: &'a [Course],
}

struct Loader<'a> {
    reader: StoreReader<'a>,
    lines: Lines<'a>,
    around: Surroundings<'a>,
    faults: Vec<Error>,
}

/// `lessons/02-hashing.toml` is called `hashing`, so that files can be numbered afresh.
fn name_of(path: &str) -> String {
    let stem = path.rsplit('/').next().unwrap_or(path).trim_end_matches(ENDING);
    let unnumbered = stem.split_once('-').filter(|(number, _)| number.parse::<u32>().is_ok());
    unnumbered.map_or(stem, |(_, name)| name).to_lowercase().replace([' ', '_'], "-")
}

/// Such a name needs no quotes in a command or a link.
fn check_name(name: &str, longest: usize) -> Result<()> {
    let is_plain =
        name.starts_with(char::is_alphanumeric) && name.chars().all(|it| it.is_alphanumeric() || "-_".contains(it));
    if is_plain && name.chars().count() <= longest {
        return Ok(());
    }
    let remedy = format!("use 1 to {longest} letters, digits and hyphens, and begin with a letter or a digit");
    Err(Error::new(format!("'{name}' cannot be a name"), remedy))
}

fn named_twice(name: &str) -> Error {
    Error::new(format!("the name '{name}' is taken"), "rename the file, or leave it out")
}

impl Loader<'_> {
    /// Notes a fault, at the line of this value.
    fn checked<T, U>(&mut self, value: &Spanned<T>, check: impl FnOnce(&mut Self, &T) -> Result<U>) -> Option<U> {
        let outcome = check(self, value.get_ref());
        outcome.map_err(|error| self.faults.push(self.lines.at(value.span().start, error))).ok()
    }

    fn each<T, U>(&mut self, values: &[Spanned<T>], mut check: impl FnMut(&mut Self, &T) -> Result<U>) -> Vec<U> {
        if let Some(first_too_many) = values.get(MOST_FILES) {
            let refusal = Error::new(format!("a list has at most {MOST_FILES} entries"), "make it two courses");
            self.faults.push(self.lines.at(first_too_many.span().start, refusal));
        }
        values.iter().take(MOST_FILES).filter_map(|value| self.checked(value, &mut check)).collect()
    }

    /// A file of the course, whose name is not among those `taken`.
    fn file(&mut self, path: &str, taken: &mut Vec<String>) -> Result<NamedFile> {
        let (written, name) = (self.reader.read(path)?, name_of(path));
        check_name(&name, LONGEST_TITLE)?;
        if taken.contains(&name) {
            return Err(named_twice(&name));
        }
        taken.push(name.clone());
        Ok(NamedFile { name, path: self.reader.place(path), written })
    }

    fn check_id(&self, id: &str) -> Result<()> {
        let is_taken =
            self.around.books.find(id).is_ok() || self.around.courses.iter().any(|it| it.id.eq_ignore_ascii_case(id));
        if is_taken && !self.reader.is_built_in() {
            return Err(Error::new(format!("a built-in course or book has the id '{id}'"), "choose another"));
        }
        check_name(id, LONGEST_ID)
    }

    /// A fault within the notation's file is noted here, with its own line.
    fn book(&mut self, name: &str, id: &str) -> Result<Option<Book>> {
        if !name.ends_with(ENDING) {
            let remedy =
                |error: Error| format!("{}, or name a file of the course, such as notation.toml", error.remedy());
            return self.around.books.find(name).map(Some).map_err(|it| Error::new(it.cause(), remedy(it.clone())));
        }
        let written = self.reader.read(name)?;
        let book = notation::book(id, &Lines { name: &self.reader.place(name), written: &written }, self.around.books);
        Ok(book.map_err(|faults| self.faults.extend(faults)).ok())
    }

    fn proofs(&mut self, paths: &Names) -> Vec<Task> {
        let built_in = if paths.is_empty() { &[] } else { Task::all() };
        let mut taken =
            Vec::from_iter(built_in.iter().filter_map(|task| Some(task.id().strip_prefix("proof-")?.into())));
        let files = self.each(paths, |loader, path| loader.file(path, &mut taken));
        let proof = |file: NamedFile| Task::of_proof(&file.name, &Lines { name: &file.path, written: &file.written });
        files.into_iter().filter_map(|file| proof(file).map_err(|fault| self.faults.push(fault)).ok()).collect()
    }

    fn built_in_lesson(&self, id: &str) -> Result<&LessonEntry> {
        let mut lessons = self.around.courses.iter().flat_map(|course| &course.lessons);
        lessons.find(|entry| entry.id.eq_ignore_ascii_case(id)).ok_or_else(|| {
            let remedy =
                format!("'strtutor lesson --list' shows them; the name of a file of your own ends in {ENDING}");
            Error::new(format!("there is no built-in lesson '{id}'"), remedy)
        })
    }

    fn lessons(&mut self, names: &Names, course: &str, repertoire: &Arc<Repertoire>) -> Vec<LessonEntry> {
        let mut taken = Vec::new();
        self.each(names, |loader, name| {
            if name.ends_with(ENDING) {
                let NamedFile { name, path, written } = loader.file(name, &mut taken)?;
                return Ok(LessonEntry::new(course, &name, path, written, repertoire));
            }
            Ok(loader.built_in_lesson(name)?.listed_in(course))
        })
    }

    fn repertoire(&mut self, file: &WrittenCourse, id: &str, path_flag: Option<String>) -> Repertoire {
        let book = file.notation.as_ref().and_then(|name| self.checked(name, |loader, name| loader.book(name, id)));
        let book = match (book.flatten(), &path_flag) {
            (Some(book), Some(flag)) if book.id() == id => Some(book.named_by(flag)),
            (book, _) => book,
        };
        let own_book = book.as_ref().filter(|book| book.id() == id && !self.reader.is_built_in());
        Repertoire {
            books: own_book.map_or_else(|| self.around.books.clone(), |book| self.around.books.with(book)),
            switches: file.switches.as_ref().map(|it| it.get_ref().clone()).unwrap_or_default(),
            proofs: self.proofs(&file.proofs),
            course_flag: (!self.reader.is_built_in()).then(|| path_flag.unwrap_or_else(|| format!("--course {id}"))),
            book,
        }
    }
}

fn problem_kind(kind: &WrittenKind, repertoire: &Repertoire) -> Result<ProblemKind> {
    let algorithm = match (&kind.algorithm, &kind.task) {
        (Some(name), None) => Algorithm::find(name)?,
        (None, Some(name)) => return repertoire.task(name).map(ProblemKind::Task),
        _ => {
            return Err(Error::new(
                "a problem needs either an algorithm or a task",
                "write one, as in { algorithm = \"kmp\" }",
            ));
        }
    };
    let card = algorithm.card();
    if kind
        .inputs
        .is_some_and(|inputs| inputs != InputKind::Bits || !card.is_scanning() || card.subject != Subject::Text)
    {
        return Err(Error::new(
            format!("{algorithm} cannot have these inputs"),
            "leave them out; a scan can have \"bits\"",
        ));
    }
    Algorithm::check_switches(&[algorithm], &kind.switches)?;
    Ok(ProblemKind::Trace { algorithm, inputs: kind.inputs, switches: kind.switches.clone() })
}

/// Each switch must be used, and must suit the inputs that are generated.
fn check_switches(course: &Course, switches: &Switches) -> Result<()> {
    Algorithm::check_switches(&course.all_algorithms(), switches)?;
    let algorithms = course.algorithms.iter().copied().chain(course.examined()).unique();
    let draw = |recipe: Recipe| recipe.run(&mut Random::new(0, 0)).map(drop);
    let is_affected = |it: &Algorithm| switches.given().any(|(switch, _)| it.card().switches.contains(&switch));
    algorithms.filter(is_affected).try_for_each(|it| draw(course.recipe(it, &course.display())))
}

/// The error is a `course.toml` that cannot be read at all. A course that is named by its path has a `path_flag`.
pub fn load(store: Store, path_flag: Option<String>, around: Surroundings) -> Result<LoadedCourse> {
    let mut reader = StoreReader::new(store);
    let (name, written) = (reader.place(COURSE_FILE), reader.read(COURSE_FILE)?);
    let lines = Lines { name: &name, written: &written };
    let file = WrittenCourse::parse(&lines)?;
    let (id, mut loader) = (file.id.get_ref().to_lowercase(), Loader { reader, lines, around, faults: Vec::new() });
    loader.checked(&file.id, |loader, id| loader.check_id(id));
    loader.checked(&file.title, |_, title| match title.trim().chars().count() {
        1..=LONGEST_TITLE => Ok(()),
        _ => Err(Error::new("the title is empty, or too long", format!("give it 1 to {LONGEST_TITLE} characters"))),
    });
    if file.algorithms.is_empty() && file.exam.is_empty() {
        let fault = Error::new("the course names no algorithm", "add a line such as algorithms = [\"naive\", \"kmp\"]");
        loader.faults.push(loader.lines.at(0, fault));
    }
    let repertoire = Arc::new(loader.repertoire(&file, &id, path_flag));
    let algorithms = loader.each(&file.algorithms, |_, name| Algorithm::find(name));
    let mut problems = loader.each(&file.exam, |_, kind| problem_kind(kind, &repertoire));
    if problems.is_empty() {
        let usual = |&algorithm| ProblemKind::Trace { algorithm, inputs: None, switches: Switches::default() };
        problems.extend(algorithms.iter().map(usual));
    }
    let (lessons, mut taken) = (loader.lessons(&file.lessons, &id, &repertoire), Vec::new());
    let papers = loader.each(&file.papers, |loader, path| loader.file(path, &mut taken));
    let (title, files) = (file.title.into_inner(), Arc::new(std::mem::take(&mut loader.reader.files)));
    let course = Course { id, title, about: file.about, algorithms, repertoire, lessons, problems, papers, files };
    if let (Some(switches), false) = (&file.switches, course.problems.is_empty()) {
        loader.checked(switches, |_, switches| check_switches(&course, switches));
    }
    Ok(LoadedCourse { course, faults: loader.faults })
}

impl LoadedCourse {
    /// Its first fault is an error.
    pub fn sound(self) -> Result<Course> {
        self.faults.into_iter().next().map_or(Ok(self.course), Err)
    }
}
