//! A book and a course that are added while the program runs are as good as those that are built in.

use std::sync::Arc;

use super::{Course, Library, ProblemKind};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::model::card::{DisplayOptions, RowKey};
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::advice::{Activity, NextStep};
use crate::study::check::Homework;
use crate::study::lesson::{LessonEntry, Stage};
use crate::study::progress::Event;

/// No built-in book adds 1 to each entry of the prefix function and leaves the first one out.
const NOTATION: &str = r#"
course = "cs201"
variables = "m n"
search = "start | search"
row = [{ name = "prefix", label = "after", changes = ["drop-first", "plus 1"] }]
"#;
const LESSON: &str = r#"
version = 1
title = "Borders"
notation = "cs201"
page = [{ algorithm = "kmp", say = "This is the table." }]
"#;

fn library() -> Library {
    let mut notations = Books::notations_of_the_cards();
    notations.push((Algorithm::find("kmp").unwrap(), Arc::new(toml::from_str(NOTATION).unwrap())));
    let books = Books::new(&notations);
    let course = Course {
        id: "cs201".into(),
        title: "CS201".into(),
        about: String::new(),
        book: books.find("cs201").ok(),
        lessons: vec![LessonEntry::new("cs201", "borders", "borders.toml".into(), LESSON, &books)],
        problems: vec![ProblemKind::Trace { algorithm: "kmp".into(), inputs: None, switches: Default::default() }],
    };
    let mut courses = Library::built_in().courses;
    courses.push(course);
    Library { books, courses }
}

#[test]
fn an_added_book_lays_out_the_table_and_is_what_check_accepts() {
    let (books, kmp) = (library().books, Algorithm::find("kmp").unwrap());
    let book = books.find("CS201").unwrap();
    let query = crate::model::input::Query::typed("abab", "", Default::default());
    let run = Run::new(kmp, query, &DisplayOptions::in_book(Some(&book))).unwrap();
    let prefix = RowKey::Named("prefix");
    // The borders of a, ab, aba and abab are 0, 0, 1 and 2 long.
    assert_eq!(run.table(prefix).row(prefix).numbers(), Some(vec![1, 2, 3]));

    let is_right = |table: &str| {
        let (patterns, table) = (vec!["abab".into()], Some(table.into()));
        Homework { patterns, table, book: Some(book.clone()), ..Homework::default() }.check(&books).unwrap().is_right()
    };
    assert!(is_right("1 2 3") && !is_right("0 0 1 2"));
    assert!(Library::built_in().books.find("cs201").is_err());
}

#[test]
fn an_added_course_is_advised_and_its_lesson_opens_in_its_notation() {
    let log = Tutor::fresh().log;
    log.append(Event::Course { id: "cs201".into() });
    let Activity::Lesson(entry) = NextStep::after(&log.read(), &library()).activity else { panic!("no lesson") };
    assert_eq!((entry.id.as_str(), entry.title()), ("cs201/borders", "Borders"));
    let Stage::Explore { run, .. } = &entry.open().unwrap().pages[0].stage else { panic!("no run") };
    assert_eq!(run.context().label(RowKey::Named("prefix")), "after");
}
