//! `strtutor lesson`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use super::output::{Finding, Output};
use super::values::TextOrJson;
use crate::base::english::count;
use crate::base::error::{Error, Fallible, Result};
use crate::base::host::PathKind;
use crate::export::{Format, json};
use crate::model::text::Source;
use crate::study::Tutor;
use crate::study::course::COURSE_FILE;
use crate::study::lesson::{Lesson, LessonEntry};
use crate::tui::{LessonList, LessonPlayer, Namesakes};

#[derive(clap::Args)]
pub struct Arguments {
    /// A lesson's id, a course, or a lesson file of your own
    #[arg(value_name = "NAME or FILE")]
    name: Option<PathBuf>,
    /// Open it at this page, and not where you left it
    #[arg(long, value_name = "N", requires = "name", conflicts_with_all = ["list", "check"])]
    page: Option<NonZeroUsize>,
    /// Open it at the page for this slide of the lecture
    #[arg(long, value_name = "N", requires = "name", conflicts_with_all = ["page", "list", "check"])]
    slide: Option<u32>,
    /// List the lessons
    #[arg(long, conflicts_with = "check")]
    list: bool,
    /// Verify a lesson's moments and numbers; with no name, those of all lessons
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    format: TextOrJson,
}

enum NamedLessons {
    Listed(Vec<LessonEntry>),
    File(Source),
}

fn is_file(name: &Path, tutor: &Tutor) -> bool {
    matches!(tutor.host.what_is_at(name), Some(PathKind::File | PathKind::Other))
        || name.extension().is_some()
        || name == Path::new("-")
}

/// For a command that names a course or nothing, and asks for no more than to see it.
fn course_list(arguments: &Arguments, tutor: &Tutor) -> Option<LessonList> {
    if arguments.list || arguments.check || arguments.page.is_some() || arguments.slide.is_some() {
        return None;
    }
    match &arguments.name {
        None => Some(LessonList::of_own_course(tutor)),
        Some(name) if is_file(name, tutor) => None,
        Some(name) => Some(LessonList::new(tutor.library.course(&name.to_string_lossy()).ok()?, tutor)),
    }
}

fn chosen(name: Option<&Path>, tutor: &Tutor) -> Result<NamedLessons> {
    let Some(name) = name else {
        let of_course = tutor.library.named_course().map(|course| tutor.library.lessons_named(&course.id));
        return of_course.unwrap_or_else(|| Ok(tutor.library.lessons())).map(NamedLessons::Listed);
    };
    if is_file(name, tutor) {
        Ok(NamedLessons::File(Source::named(name)))
    } else {
        tutor.library.lessons_named(&name.to_string_lossy()).map(NamedLessons::Listed)
    }
}

pub fn run(arguments: &Arguments, tutor: &Tutor, output: &mut Output) -> Fallible<Finding> {
    let (format, name) = (arguments.format.format, arguments.name.as_deref());
    if let Some(folder) = name.filter(|name| tutor.host.what_is_at(&name.join(COURSE_FILE)).is_some()) {
        return run(
            &Arguments { name: None, format: TextOrJson { format }, ..*arguments },
            &tutor.in_course(folder)?,
            output,
        );
    }
    if let Some(list) = course_list(arguments, tutor) {
        output.need_terminal("a lesson", "strtutor lesson --list")?;
        return output.show(list, tutor).map(|()| Finding::Fine);
    }
    let opened = match chosen(name, tutor)? {
        NamedLessons::Listed(entries) if arguments.list => {
            return list(&entries, format, tutor, output).map(|()| Finding::Fine);
        }
        NamedLessons::File(_) if arguments.list => {
            return Err(Error::new("--list is for courses", "leave the file out").into());
        }
        NamedLessons::Listed(entries)
            if entries.len() > 1 && (arguments.page.is_some() || arguments.slide.is_some()) =>
        {
            let flag = if arguments.page.is_some() { "--page" } else { "--slide" };
            return Err(Error::new(
                format!("{flag} is for one lesson"),
                "name one; 'strtutor lesson --list' has their ids",
            )
            .into());
        }
        NamedLessons::Listed(entries) if entries.len() > 1 && !arguments.check => {
            output.need_terminal("a lesson", "strtutor lesson --list")?;
            let name = name.unwrap_or(Path::new("")).to_string_lossy();
            return output.show(Namesakes::new(&name, entries), tutor).map(|()| Finding::Fine);
        }
        NamedLessons::Listed(entries) => entries.iter().map(LessonEntry::open).collect(),
        NamedLessons::File(source) => vec![Lesson::read(&source, &*tutor.host, &tutor.library.repertoire())?],
    };
    if arguments.check {
        return check(&opened, format, output);
    }
    for lesson in opened {
        let lesson = lesson.map_err(|mut faults| faults.remove(0))?;
        output.need_terminal("a lesson", "strtutor lesson --list")?;
        output.show(player(lesson, arguments, tutor)?, tutor)?;
    }
    Ok(Finding::Fine)
}

/// The page after the last one is what to remember.
fn player(lesson: Lesson, arguments: &Arguments, tutor: &Tutor) -> Result<LessonPlayer> {
    if let Some(slide) = arguments.slide {
        let page = lesson.page_of_slide(slide)?;
        return Ok(LessonPlayer::at_page(lesson, page, tutor));
    }
    let Some(page) = arguments.page else { return Ok(LessonPlayer::new(lesson, tutor)) };
    if page.get() > lesson.pages.len() + 1 {
        return Err(Error::new(
            format!("this lesson has {}", count(lesson.pages.len(), "page")),
            "give a lower --page",
        ));
    }
    Ok(LessonPlayer::at_page(lesson, page.get() - 1, tutor))
}

fn list(entries: &[LessonEntry], format: Format, tutor: &Tutor, output: &mut Output) -> Fallible {
    if format == Format::Json {
        return json::lessons(entries, &mut output.out);
    }
    for course in tutor.library.courses.iter().filter(|course| entries.iter().any(|it| it.course == course.id)) {
        writeln!(output.out, "{}", course.title)?;
        for entry in entries.iter().filter(|it| it.course == course.id) {
            writeln!(output.out, "  {:30} {}", entry.id, entry.title())?;
        }
    }
    Ok(())
}

fn check(opened: &[Result<Lesson, Vec<Error>>], format: Format, output: &mut Output) -> Fallible<Finding> {
    let faults: Vec<String> =
        opened.iter().filter_map(|it| it.as_ref().err()).flatten().map(Error::to_string).collect();
    let finding = if faults.is_empty() { Finding::Fine } else { Finding::Mistake };
    if format == Format::Json {
        return finding.after(json::lesson_check(opened.len(), &faults, &mut output.out));
    }
    faults.iter().for_each(|fault| output.console.complain(fault));
    let totals = format!("{} checked, {}.", count(opened.len(), "lesson"), count(faults.len(), "fault"));
    finding.after(output.text(|paper| paper.paragraph(&totals)))
}
