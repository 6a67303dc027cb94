//! A teacher's course is as good as a built-in one, and a stranger's can do no harm.

use std::path::Path;
use std::sync::Arc;

use itertools::Itertools;

use super::store::{MOST_BYTES, MOST_FILES};
use super::*;
use crate::algorithms::conformance::{how_many, positions};
use crate::base::error::Result;
use crate::base::host::fake::FakeHost;
use crate::base::random::Random;
use crate::model::card::{RowKey, row_name};
use crate::model::input::Query;
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::advice::{Activity, NextStep};
use crate::study::check::Homework;
use crate::study::exam::{ExamProblem, MarkedProblem};
use crate::study::lesson::Stage;
use crate::study::progress::Event;
use crate::study::quiz::{Level, Plan, Seed};
use crate::study::solve::{Parts, Problem};

const FOLDER: &str = "cs201";

fn example() -> FakeHost {
    let host = FakeHost::default();
    write_example(Path::new(FOLDER), &Library::built_in(), &host).unwrap();
    host
}

fn edited(file: &str, from: &str, to: &str) -> FakeHost {
    let (host, path) = (example(), Path::new(FOLDER).join(file));
    let written = String::from_utf8(host.machine().files[&path].clone()).unwrap();
    assert!(written.contains(from), "{from}");
    host.machine().files.insert(path, written.replacen(from, to, 1).into());
    host
}

fn load(host: &FakeHost) -> Result<Course> {
    Library::built_in().load(Path::new(FOLDER), host)?.sound()
}

#[test]
fn each_fault_has_its_file_its_line_and_its_remedy() {
    let cases = [
        ("course.toml", "version = 1", "version = 2", "course.toml:1: this strtutor reads courses of version 1, not 2"),
        ("course.toml", "\"cs201\"", "\"clrs\"", "course.toml:2: a built-in course or book has the id 'clrs'; choose"),
        ("course.toml", "\"cs201\"", "\"a b\"", "course.toml:2: 'a b' cannot be a name; use 1 to 30 letters"),
        (
            "course.toml",
            "String search",
            "\\u001b[2J",
            "course.toml:3: title has a tab, a line break or another control",
        ),
        ("course.toml", "\"notation.toml\"", "\"clsr\"", "course.toml:7: there is no notation 'clsr'; use algs4"),
        (
            "course.toml",
            "\"naive\"",
            "\"niave\"",
            "course.toml:10: there is no algorithm 'niave'; did you mean 'naive'?",
        ),
        (
            "course.toml",
            "radix = 10",
            "errors = 1",
            "course.toml:11: --errors does not apply to naive, kmp or rabin-karp",
        ),
        ("course.toml", "radix = 10", "values = 'letters'", "course.toml:11: "),
        (
            "course.toml",
            "basics/borders",
            "basics/boarders",
            "course.toml:14: there is no built-in lesson 'basics/boarders'",
        ),
        (
            "course.toml",
            "lessons/hashing",
            "lessons/hash",
            "course.toml:14: the course has no file 'lessons/hash.toml'",
        ),
        ("notation.toml", "p=ahead", "p=ahaed", "notation.toml:8: there is no quantity 'ahaed'; use "),
        ("notation.toml", "again ?all", "agian ?all", "notation.toml:24: no step has the tag 'agian'; use "),
        (
            "notation.toml",
            "corner = \"p\"",
            "changes = ['plus 99']",
            "notation.toml:44: the row 'prefix' is changed too much",
        ),
        (
            "proofs/naive-bound.toml",
            "= 9",
            "= 8",
            "proofs/naive-bound.toml:20: the page says that comparisons is 8, but",
        ),
        ("proofs/naive-bound.toml", "\"attempts\", ", "", "proofs/naive-bound.toml:7: no step needs 'attempts'"),
    ];
    for (file, from, to, expected) in cases {
        let fault = load(&edited(file, from, to)).err().unwrap_or_else(|| panic!("{to} was accepted")).to_string();
        assert!(fault.replace('\\', "/").starts_with(&format!("{FOLDER}/{expected}")), "{fault}");
    }
}

#[test]
fn nothing_outside_the_folder_is_read() {
    for path in ["../secret.toml", "/secret.toml", "lessons/../../secret.toml", "C:/secret.toml", "..\\\\secret.toml"] {
        let host = edited("course.toml", "lessons/hashing.toml", path);
        host.machine().files.insert("secret.toml".into(), "version = 1".into());
        assert!(load(&host).err().unwrap().cause().ends_with("is not inside the course's folder"), "{path}");
    }
}

#[test]
fn a_course_past_its_limits_is_refused() {
    let large = edited("lessons/hashing.toml", "version", &format!("#{}\nversion", "x".repeat(MOST_BYTES - 2_000)));
    assert!(load(&large).err().unwrap().cause().contains("the course is larger than the limit"));
    let many = edited("course.toml", "\"basics/borders\", ", &"\"basics/borders\", ".repeat(MOST_FILES));
    assert!(load(&many).err().unwrap().cause().contains("at most 200"));
}

#[test]
fn a_packed_course_has_the_same_files_and_its_text_cannot_leave_the_pages_element() {
    let course = load(&edited("course.toml", "String search", "</script><!--<script>")).unwrap();
    let page = page_with(&course, r#"a<script id="course" type="application/json">old</script>z"#).unwrap();
    let inside = page.split_once('>').unwrap().1.strip_suffix("</script>z").unwrap();
    assert!(!inside.contains('<'));
    let library = Library::built_in().with_course_of_the_page(inside).unwrap();
    assert_eq!(library.course_of_the_page().unwrap().files, course.files);
}

#[test]
fn an_added_course_is_advised_and_its_lesson_has_its_switches() {
    let (course, tutor) =
        (load(&edited("course.toml", "\"basics/first-search\", \"basics/borders\", ", "")).unwrap(), Tutor::fresh());
    tutor.log.append(Event::CourseAdded { id: course.id.clone(), files: (*course.files).clone() });
    tutor.log.append(Event::Course { id: course.id });
    let next = NextStep::after(&tutor.log.read(), &tutor.with_kept_courses().library);
    let Activity::Lesson(entry) = next.activity else { panic!("no lesson") };
    let lesson = entry.open().unwrap();
    let Stage::Explore { run, .. } = &lesson.pages[0].stage else { panic!("no run") };
    assert_eq!(
        (entry.id.as_str(), run.flags().join(" ")),
        ("cs201/hashing", "--radix 10 --modulus 13 --notation cs201".into())
    );
    assert_eq!([12, 14, 99].map(|slide| lesson.page_of_slide(slide).unwrap()), [0, 1, 2]);

    tutor.log.append(Event::CourseRemoved { id: FOLDER.into() });
    assert!(tutor.with_kept_courses().library.course(FOLDER).is_err());
}

/// No built-in book adds 1 to each entry of the prefix function and leaves the first one out.
#[test]
fn a_courses_notation_lays_out_the_table_and_is_what_check_accepts() {
    let course = load(&edited("notation.toml", "corner = \"p\"", "changes = ['drop-first', 'plus 1']")).unwrap();
    let query = Query::typed("abab", "", Default::default());
    let run = Run::new(Algorithm::find("kmp").unwrap(), query, &course.display()).unwrap();
    let prefix = RowKey::Named("prefix");
    // The borders of a, ab, aba and abab are 0, 0, 1 and 2 long.
    assert_eq!(run.table(prefix).row(prefix).numbers(), Some(vec![1, 2, 3]));
    let is_right = |table: &str| {
        let (patterns, table, book) = (vec!["abab".into()], Some(table.into()), course.book().cloned());
        Homework { patterns, table, book, ..Homework::default() }.check(&course.repertoire.books).unwrap().is_right()
    };
    assert!(is_right("1 2 3") && !is_right("0 0 1 2"));
}

/// Shows each step, asks questions, and marks a perfect exam.
fn go_through(algorithm: Algorithm, course: &Course, seed: u64) {
    let recipe = course.recipe(algorithm, &course.display());
    let run = Arc::new(recipe.run(&mut Random::new(seed, 0)).unwrap());
    assert!(positions(&run).into_iter().all(|position| !run.scene(position).why.is_empty()));
    Problem::new(Arc::clone(&run), Parts::All).unwrap();
    Plan::new(&[algorithm], &[], Level::default(), Seed::newest(seed), 2)
        .unwrap()
        .set_as(course.quiz_setting())
        .items()
        .unwrap();
    let problem = ExamProblem::new(run);
    let script = |error: i64| {
        Vec::from_iter(problem.lines.iter().map(|line| Some(line.right.iter().map(|it| Some(it + error)).collect())))
    };
    assert_eq!(MarkedProblem::new(&problem, &script(0)).marks().earned, problem.marks());
    let mistaken = MarkedProblem::new(&problem, &script(1));
    assert!(!mistaken.remarks(0).sentences.is_empty());
}

#[test]
fn any_layout_that_is_accepted_can_be_studied() {
    let changes = [
        "lead -1",
        "lead-length",
        "repeat-first",
        "first 9",
        "last -9",
        "repeat-last",
        "trail 0",
        "drop-first",
        "drop-last",
        "reversed",
        "plus -9",
        "jump",
        "from-column",
        "from-end",
        "at-least 2",
        "inverted",
    ];
    let (library, mut random, mut accepted) = (Library::built_in(), Random::new(1, 0), 0);
    for algorithm in Algorithm::all() {
        let in_books = algorithm.card().notations().iter().flat_map(|it| &it.rows).map(|row| row.name.as_str());
        for row in algorithm.card().named_rows().map(row_name).chain(in_books).unique() {
            for seed in 0..how_many(3, 12) as u64 {
                let chosen = random.shuffled(changes.into())[..random.below(4)].to_vec();
                let notation = format!(
                    "version = 1\n[algorithm.{algorithm}]\nfirst-index = {}\nvariables = ''\nsearch = '| x'\n\
                     row = [{{ name = '{row}', changes = {chosen:?}, means = 'So.' }}]",
                    u8::from(random.one_in(4))
                );
                let host = FakeHost::with_file("cs201/n.toml", notation.clone());
                let course = format!(
                    "version = 1\nid = 'cs201'\ntitle = 'T'\nnotation = 'n.toml'\nalgorithms = ['{algorithm}']"
                );
                host.machine().files.insert("cs201/course.toml".into(), course.into());
                if let Ok(course) = library.load(Path::new(FOLDER), &host).unwrap().sound() {
                    println!("{notation}");
                    go_through(algorithm, &course, seed);
                    accepted += 1;
                }
            }
        }
    }
    assert!(accepted > 15, "{accepted}");
}

#[test]
fn the_example_stays_sound_under_a_teachers_first_edits() {
    for (from, to) in [("\"rabin-karp\"", "\"horspool\""), ("switches = { radix = 10, modulus = 13 }", "")] {
        assert!(load(&edited("course.toml", from, to)).is_ok(), "{from}");
    }
}
