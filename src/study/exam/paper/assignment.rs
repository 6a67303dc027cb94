//! A paper that has been read and checked.

use std::sync::Arc;

use super::digest::{self, digest};
use super::file::WrittenPaper;
use super::points::Points;
use super::source::{PaperSetting, PaperSource};
use super::student_id::StudentId;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::model::card::DisplayOptions;
use crate::study::course::Library;
use crate::study::exam::set::SetProblem;
use crate::study::quiz::Edition;
use crate::study::repertoire::Repertoire;
use crate::study::written::Lines;
use unicode_normalization::UnicodeNormalization;

const MOST_PROBLEMS: usize = 50;
const LONGEST_TITLE: usize = 100;
/// For a paper that names none. It stays the same in later releases.
const FIRST_WITH_PAPERS: Edition = Edition::Third;

pub struct Assignment {
    pub title: String,
    /// Stands for all that the file says. Its comments, spaces and line ends do not count.
    pub fingerprint: String,
    pub edition: Edition,
    pub course: Option<String>,
    /// Whether a student sees the marks and the solutions on handing in.
    pub shows_marks: bool,
    /// Those that name it on the command line.
    pub flags: String,
    seed: u64,
    problems: Vec<(PaperSource, Points)>,
}

fn fingerprint(written: &str) -> String {
    let mut content: serde_json::Value = toml::from_str(written).unwrap_or_default();
    content.sort_all_objects();
    digest(content)
}

fn checked_title(title: &str) -> Result<String> {
    if (1..=LONGEST_TITLE).contains(&title.trim().chars().count()) {
        // Inputs are drawn from it, so it must not matter how an editor saves an accent.
        return Ok(title.trim().nfc().collect());
    }
    Err(Error::new("the title is empty, or too long", format!("give it 1 to {LONGEST_TITLE} characters")))
}

fn edition_numbered(number: u32) -> Result<Edition> {
    let remedy = format!("write edition = {}, or update strtutor", Edition::NEWEST);
    number.to_string().parse().map_err(|_| Error::new(format!("this strtutor has no edition {number}"), remedy))
}

/// A paper takes from a course only if it names it. So it gives the same problems wherever it is opened.
fn repertoire_for(file: &WrittenPaper, lines: &Lines, library: &Library) -> Result<Repertoire> {
    let course = lines.check_if_given(&file.course, |id| {
        let remedy = "name its folder or its packed file with --course, or add it with 'strtutor course add'";
        library.course(id).map_err(|_| Error::new(format!("this paper needs the course '{id}'"), remedy))
    })?;
    let own = library.repertoire();
    let of_none = || Repertoire { proofs: own.proofs.clone(), ..Repertoire::of(own.books.clone()) };
    let repertoire = course.map_or_else(of_none, |course| (*course.repertoire).clone());
    let book = lines.check_if_given(&file.notation, |name| {
        let of_course = library.course(name).map(|course| course.book().cloned());
        of_course.or_else(|_| own.books.find(name).map(Some))
    })?;
    Ok(Repertoire { book: book.unwrap_or(repertoire.book), ..repertoire })
}

impl Assignment {
    /// Gives each problem's fault, with its line.
    pub fn parse(lines: &Lines, flags: String, library: &Library) -> Result<Arc<Self>, Vec<Error>> {
        let file = WrittenPaper::parse(lines).map_err(|fault| vec![fault])?;
        let mut paper = Self::without_problems(&file, lines, flags).map_err(|fault| vec![fault])?;
        let repertoire = &repertoire_for(&file, lines, library).map_err(|fault| vec![fault])?;
        let setting = PaperSetting { lines, repertoire, display: DisplayOptions::in_book(repertoire.book.as_ref()) };
        let mut faults = Vec::new();
        for (number, written) in (0..).zip(&file.problem) {
            let source = setting.source(written, &mut Random::new(paper.seed, number)).and_then(|source| {
                let held = paper.edition.check_that_it_holds(&source.scope(), "write edition =");
                held.map(|()| source).map_err(|error| lines.at(written.span().start, error))
            });
            match (source, lines.check(&written.get_ref().points, |&points| Points::new(points))) {
                (Ok(source), Ok(points)) => paper.problems.push((source, points)),
                (source, points) => faults.extend(points.err().into_iter().chain(source.err())),
            }
        }
        if faults.is_empty() { Ok(Arc::new(paper)) } else { Err(faults) }
    }

    fn without_problems(file: &WrittenPaper, lines: &Lines, flags: String) -> Result<Self> {
        if !(1..=MOST_PROBLEMS).contains(&file.problem.len()) {
            let remedy = format!("give it 1 to {MOST_PROBLEMS}, each under [[problem]]");
            return Err(lines.at(0, Error::new(format!("the paper has {} problems", file.problem.len()), remedy)));
        }
        let title = lines.check(&file.title, |title| checked_title(title))?;
        Ok(Self {
            fingerprint: fingerprint(lines.written),
            edition: lines.check_if_given(&file.edition, |&it| edition_numbered(it))?.unwrap_or(FIRST_WITH_PAPERS),
            course: file.course.as_ref().map(|id| id.get_ref().to_lowercase()),
            shows_marks: file.show_marks,
            seed: digest::number((&title, file.seed)),
            problems: Vec::new(),
            title,
            flags,
        })
    }

    pub fn points(&self) -> impl Iterator<Item = Points> {
        self.problems.iter().map(|&(_, points)| points)
    }

    pub fn total(&self) -> Points {
        self.points().sum()
    }

    pub fn names(&self) -> impl Iterator<Item = String> {
        self.problems.iter().map(|(source, _)| source.name())
    }

    pub fn problems_for(&self, student: &StudentId) -> Result<Vec<SetProblem>> {
        let seed = digest::number((self.seed, student.key()));
        let problem = |(number, (source, _)): (u64, &(PaperSource, _))| {
            source
                .problem(&mut Random::new(seed, number))
                .map_err(|error| error.within(format_args!("problem {}", number + 1)))
        };
        (0..).zip(&self.problems).map(problem).collect()
    }
}
