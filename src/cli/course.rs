//! `strtutor course`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::output::{Finding, Output};
use super::values::TextOrJson;
use crate::base::english::count;
use crate::base::error::{Error, Fallible, Result};
use crate::base::host::{Overwrite, PathKind, save};
use crate::export::{Format, json};
use crate::model::text::{Source, read_string};
use crate::study::Tutor;
use crate::study::course::{
    COURSE_FILE, Course, LoadedCourse, is_packed_course, is_web_page, packed, page_with, write_example,
};
use crate::study::exam::Assignment;
use crate::study::progress::Event;

const PAGE_LIMIT: usize = 32 << 20;

#[derive(clap::Subcommand)]
pub enum CourseCommand {
    /// Write a small, complete course into a new folder
    New { folder: PathBuf },
    /// Verify a course, or one paper, and name each fault
    Check {
        path: PathBuf,
        #[command(flatten)]
        format: TextOrJson,
    },
    /// Make one file of a course, to hand to the class
    Pack {
        folder: PathBuf,
        /// The file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
        /// Put the course inside a copy of this web page, strtutor.html
        #[arg(long, value_name = "FILE")]
        page: Option<PathBuf>,
    },
    /// Keep a course's folder or packed file among your courses, and follow it
    Add { path: PathBuf },
    /// Take a course out again; your progress stays
    Remove { id: String },
    /// List the courses
    List,
}

/// Opens each lesson and each paper, and so verifies every number.
fn verified(path: &Path, tutor: &Tutor) -> Result<LoadedCourse> {
    let LoadedCourse { course, mut faults } = tutor.library.load(path, &*tutor.host)?;
    faults.extend(course.lessons.iter().filter_map(|entry| entry.open().err()).flatten());
    faults.extend(
        course.papers.iter().filter_map(|it| Assignment::of_course(it, &course, &tutor.library).err()).flatten(),
    );
    Ok(LoadedCourse { course, faults })
}

fn contents(course: &Course) -> String {
    let (lessons, papers) = (count(course.lessons.len(), "lesson"), count(course.papers.len(), "paper"));
    format!("{lessons}, {papers} and {}", count(course.repertoire.proofs.len(), "proof"))
}

fn check(path: &Path, format: Format, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let is_paper = path.extension().is_some_and(|ending| ending == "toml") && !path.ends_with(COURSE_FILE);
    let is_there = tutor.host.what_is_at(path).is_some();
    let (checked, what, faults) = match verified(path, tutor) {
        Ok(LoadedCourse { course, faults }) => (course.files.len(), contents(&course), faults),
        Err(_) if is_paper => (1, "1 paper".into(), Assignment::read(path, tutor)?.err().unwrap_or_default()),
        Err(fault) if is_there => (1, "1 file".into(), vec![fault]),
        Err(error) => return Err(error.into()),
    };
    let faults = Vec::from_iter(faults.iter().map(Error::to_string));
    let finding = if faults.is_empty() { Finding::Fine } else { Finding::Mistake };
    if format == Format::Json {
        return finding.after(json::lesson_check(checked, &faults, &mut output.out));
    }
    faults.iter().for_each(|fault| output.console.complain(fault));
    finding.after(output.text(|paper| paper.paragraph(&format!("{what} checked, {}.", count(faults.len(), "fault")))))
}

fn new(folder: &Path, tutor: &Tutor, output: &mut Output) -> Fallible {
    for file in write_example(folder, &tutor.library, &*tutor.host)?.iter().rev() {
        writeln!(output.out, "{}", Source::File(folder.join(file)))?;
    }
    let folder = tutor.host.shell().quoted_anyhow(folder.as_os_str().as_encoded_bytes());
    Ok(writeln!(
        output.out,
        "\nEdit these files. Then check them, and try the course:\n  strtutor course check {folder}\n  strtutor --course {folder}"
    )?)
}

fn pack(folder: &Path, file: &Path, page: Option<&Path>, tutor: &Tutor) -> Result<String> {
    let (host, course) = (&*tutor.host, verified(folder, tutor)?.sound()?);
    let read = |path: &Path| read_string(host, &Source::File(path.into()), PAGE_LIMIT);
    let is_replaceable = |old: String| old.is_empty() || is_packed_course(&old) || is_web_page(&old);
    if host.what_is_at(file) == Some(PathKind::File) && !read(file).is_ok_and(is_replaceable) {
        return Err(Error::new(
            format!("{} is there already, and is no packed course", file.display()),
            "choose another name",
        ));
    }
    let content = match page {
        Some(page) if host.what_is_at(page).is_none() => {
            let remedy = "save a copy of the web page there; in strtutor's source, scripts/web builds it";
            return Err(Error::new(format!("there is no file {}", page.display()), remedy));
        }
        Some(page) => page_with(&course, &read(page)?).map_err(|error| error.within(page.display()))?,
        None => packed(&course),
    };
    save(host, file, content.as_bytes(), Overwrite::Allowed)?;
    let how = if page.is_some() {
        "A student opens it in a browser."
    } else {
        "A student adds it with 'strtutor course add', or drops it on the web page."
    };
    Ok(format!("{} has the course {}, with {}. {how}", Source::File(file.into()), course.id, contents(&course)))
}

fn add(path: &Path, tutor: &Tutor) -> Result<String> {
    let course = verified(path, tutor)?.sound()?;
    let (id, files) = (course.id.clone(), (*course.files).clone());
    if tutor.log.kept_courses().get(&id) != Some(&files) {
        tutor.log.append_or_fail(Event::CourseAdded { id: id.clone(), files })?;
    }
    tutor.log.append_or_fail(Event::Course { id: id.clone() })?;
    Ok(format!("Your course is now {id}: {}. It has {}.", course.title, contents(&course)))
}

fn remove(id: &str, tutor: &Tutor) -> Result<String> {
    let id = id.to_lowercase();
    if !tutor.log.kept_courses().contains_key(&id) {
        return Err(Error::new(
            format!("you have not added a course '{id}'"),
            "'strtutor course list' shows your courses",
        ));
    }
    tutor.log.append_or_fail(Event::CourseRemoved { id: id.clone() })?;
    Ok(format!("The course {id} is taken out."))
}

fn list(tutor: &Tutor, output: &mut Output) -> Fallible {
    for course in &tutor.library.courses {
        writeln!(output.out, "{:12} {}", course.id, course.title)?;
        course
            .papers
            .iter()
            .try_for_each(|paper| writeln!(output.out, "{:12}   --paper {}: {}", "", paper.name, paper.title()))?;
    }
    Ok(())
}

pub fn run(command: &CourseCommand, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let words = match command {
        CourseCommand::Check { path, format } => return check(path, format.format, tutor, output),
        CourseCommand::New { folder } => return new(folder, tutor, output).map(|()| Finding::Fine),
        CourseCommand::List => return list(tutor, output).map(|()| Finding::Fine),
        CourseCommand::Pack { folder, output, page } => pack(folder, output, page.as_deref(), tutor)?,
        CourseCommand::Add { path } => add(path, tutor)?,
        CourseCommand::Remove { id } => remove(id, tutor)?,
    };
    output.text(|paper| paper.paragraph(&words)).map(|()| Finding::Fine)
}
