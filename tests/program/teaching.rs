//! A teacher follows `docs/teachers.md` from nothing to a gradebook, with a class of three.

use std::fs;
use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

use crate::support::{Printed, command, finish};

const PAPER: &str = "cs201/papers/homework-1.toml";

/// Each person has their own progress, and all share the folder.
struct School(TempDir);

impl School {
    fn new() -> Self {
        let school = Self(tempfile::tempdir().unwrap());
        school.teacher("course new cs201");
        school
    }

    fn run(&self, person: &str, line: &str, typed: &str) -> Printed {
        let mut command = command(shlex::split(line).unwrap());
        finish(
            command
                .current_dir(&self.0)
                .env("STRTUTOR_HOME", self.0.path().join("homes").join(person))
                .write_stdin(typed),
        )
    }

    #[track_caller]
    fn teacher(&self, line: &str) -> String {
        let printed = self.run("teacher", line, "");
        assert_eq!(printed.status, 0, "{line}: {}", printed.error);
        printed.out
    }

    fn read(&self, path: impl AsRef<Path>) -> String {
        fs::read_to_string(self.0.path().join(path)).unwrap()
    }

    fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, content)).unwrap();
    }

    /// One for each line of the exam, from the key.
    fn answers(&self, student: &str) -> Vec<String> {
        let key: Value = serde_json::from_str(
            &self.teacher(&format!("worksheet --paper {PAPER} --student {student} --format json")),
        )
        .unwrap();
        let typed = |answer: &Value| answer.to_string().replace(['[', ']', '"'], "");
        let lines = |problem: &Value| problem["lines"].as_array().cloned().unwrap_or(vec![problem.clone()]);
        key["problems"].as_array().unwrap().iter().flat_map(lines).map(|line| typed(&line["answer"])).collect()
    }
}

fn steps_of_the_page() -> Vec<&'static str> {
    let page = include_str!("../../docs/teachers.md");
    let section = page.split("\n## ").find(|section| section.starts_with("From nothing to a gradebook")).unwrap();
    section.lines().filter_map(|line| line.trim().strip_prefix("strtutor ")).collect()
}

#[test]
fn the_page_for_teachers_leads_to_a_gradebook() {
    let school = School(tempfile::tempdir().unwrap());
    school.write("class.csv", "CS201;\r\n;\r\nName;Student ID\r\nAnn;s1\r\nBob;s2\r\nCy;s3\r\nDi;s4\r\n");
    school.write("hand-ins/.DS_Store", "");
    for step in steps_of_the_page() {
        let (line, file) = step.split_once(" > ").unwrap_or((step, "printed.txt"));
        if line.starts_with("course add") {
            ["s1", "s2", "s3"].iter().for_each(|student| assert_eq!(school.run(student, line, "").status, 0));
        } else if line.starts_with("exam") {
            take_it(&school, line);
        } else {
            school.write(file, school.teacher(line));
        }
    }
    // Bob's table for ababaca lacks its last 1: 6 of its 7 entries. Cy has only the first problem, and the period.
    let expected = "\
student,points,out_of,problem_1,problem_2,problem_3,problem_4,name,status,file
s1,20,20,10,5,2,3,Ann,marked,hand-ins/s1.json
s2,19.29,20,10,4.29,2,3,Bob,marked,hand-ins/s2.json
s3,12,20,10,0,2,0,Cy,marked,hand-ins/s3.json
s4,,20,,,,,Di,missing,
";
    assert_eq!(school.read("marks.csv").replace('\\', "/"), expected);
    assert!(school.read("feedback/s2.txt").contains("You have 19.29 of 20 points."));
    let report = school.teacher(&format!("mark {PAPER} hand-ins"));
    assert!(report.contains("hardest first\nProblem 2, KMP, table: 62% on average, and 1 of 3 all right."), "{report}");
}

/// Ann stops halfway, and goes on later.
fn take_it(school: &School, line: &str) {
    let sit = |student: &str, typed: &[String]| {
        let line = format!("{} --plain --hand-in hand-ins/{student}.json", line.replace("s123", student));
        school.run(student, &line, &(typed.join("\n") + "\n")).out
    };
    let [ann, mut bob, mut cy] = ["s1", "s2", "s3"].map(|student| school.answers(student));
    assert_eq!(bob[4], "0,0,1,2,3,0,1");
    (bob[4], cy[4], cy[6]) = ("0 0 1 2 3 0 0".into(), "skip".into(), "skip".into());
    assert!(sit("s1", &ann[..3]).contains("not submitted"));
    for (student, typed) in [("s1", &ann[3..]), ("s2", &bob), ("s3", &cy)] {
        let said = sit(student, typed);
        assert!(said.contains("Your answers are saved as") && !said.contains("Score"), "{said}");
    }
}

fn handed_in(students: &[&str]) -> School {
    let school = School::new();
    for (number, student) in students.iter().enumerate() {
        let line = format!("exam --paper {PAPER} --student {student} --hand-in {number}.json --plain");
        assert_eq!(school.run("student", &line, &(school.answers(student).join("\n") + "\n")).status, 0);
    }
    school
}

/// Moodle's `grade/import/csv` takes a header, then a row for each user: a field that names them, a number, and feedback.
/// It stops at a user that it does not know.
#[test]
fn moodle_gets_the_listed_students_as_the_list_spells_them_and_a_formula_stays_text() {
    let school = handed_in(&["ab12", "=1+1", "stranger"]);
    let in_utf16 = "\u{feff}Name\tID number\nÅse\tAB12\nEve\t=1+1\nDi\td4\n".encode_utf16().flat_map(u16::to_le_bytes);
    school.write("class.txt", Vec::from_iter(in_utf16));
    let printed =
        school.run("teacher", &format!("mark {PAPER} 0.json 1.json 2.json --students class.txt --format moodle"), "");
    let feedback = "Problem 1: 10 of 10. Problem 2: 5 of 5. Problem 3: 2 of 2. Problem 4: 3 of 3.";
    assert_eq!(
        printed.out,
        format!("ID number,Homework 1,Feedback on Homework 1\n'=1+1,20,{feedback}\nAB12,20,{feedback}\n")
    );
    assert!(printed.error.contains("without a mark: d4") && printed.error.contains("not on the class list: stranger"));
}

#[test]
fn gradescope_gets_one_students_score_and_a_test_for_each_problem() {
    let school = handed_in(&["s1", "s2"]);
    let results = |files: &str| school.run("teacher", &format!("mark {PAPER} {files} --format gradescope"), "");
    let one: Value = serde_json::from_str(&results("0.json").out).unwrap();
    let most = Vec::from_iter(one["tests"].as_array().unwrap().iter().map(|test| test["max_score"].as_f64().unwrap()));
    assert_eq!((one["score"].as_f64(), most), (Some(20.0), vec![10.0, 5.0, 2.0, 3.0]));

    let none = results("cs201/course.toml");
    assert_eq!((none.status, serde_json::from_str::<Value>(&none.out).unwrap()["score"].as_f64()), (1, Some(0.0)));
    assert_eq!([results("0.json 1.json").status, results("0.json 1.json --feedback out").status], [2, 0]);
    assert_eq!(serde_json::from_str::<Value>(&school.read("out/s1.json")).unwrap(), one);
}

#[test]
fn each_student_gets_a_sheet_and_the_keys_come_last() {
    let school = School::new();
    school.write("class.txt", "s1\ns2\n");
    let printed = school.teacher(&format!("worksheet --paper {PAPER} --students class.txt --answers"));
    let places = ["For s1.", "For s2.", "Key to Homework 1 for s1", "Key to Homework 1 for s2"]
        .map(|it| printed.find(it).unwrap());
    assert!(places.is_sorted() && printed.contains("the row 'back'"));
}

#[test]
fn check_names_the_faults_of_all_files_at_once_and_such_a_course_is_not_packed() {
    let school = School::new();
    for (file, from, to) in [
        ("course.toml", "naive", "niave"),
        ("lessons/hashing.toml", "= 0}", "= 1}"),
        ("papers/homework-1.toml", "= 10", "= -1"),
    ] {
        school.write(&format!("cs201/{file}"), school.read(format!("cs201/{file}")).replacen(from, to, 1));
    }
    let checked = school.run("teacher", "course check cs201", "");
    let places = ["course.toml:10: ", "hashing.toml:10: ", "homework-1.toml:10: "];
    assert!(checked.status == 1 && places.iter().all(|place| checked.error.contains(place)), "{}", checked.error);
    assert_eq!(school.run("teacher", "course pack cs201 -o c.course", "").status, 2);
}

#[test]
fn no_command_replaces_a_file_that_is_not_its_own() {
    let (school, before) = (School::new(), "my notes");
    school.write("notes.txt", before);
    for line in [
        "course new cs201",
        "course pack cs201 -o notes.txt",
        &format!("exam --paper {PAPER} --student s --plain --hand-in notes.txt"),
    ] {
        assert_eq!(
            (school.run("teacher", line, "submit\n").status, school.read("notes.txt")),
            (2, before.into()),
            "{line}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_link_cannot_lead_out_of_a_course() {
    let school = School::new();
    let (inside, outside) = (school.0.path().join("cs201/lessons"), school.0.path().join("elsewhere"));
    fs::rename(&inside, &outside).and_then(|()| std::os::unix::fs::symlink(outside, inside)).unwrap();
    assert!(school.run("teacher", "course check cs201", "").error.contains("is not inside the course's folder"));
}

#[test]
fn a_figure_for_a_slide_is_one_picture_that_needs_nothing_of_ours() {
    let school = School::new();
    for line in [
        "trace kmp -p 'a\"語' -t 'aa\"語'",
        "trace horspool --at 'attempt 2 shift'",
        "table kmp-dfa -p abac",
        "experiment -n 200",
    ] {
        let tikz = school.teacher(&format!("{line} --figure-only --format latex"));
        assert!(tikz.starts_with("\\begin{tikzpicture}") && tikz.ends_with("\\end{tikzpicture}\n"), "{line}");
        assert!(
            tikz.matches("\\begin").count() == 1 && !tikz.contains("\\sym{") && !tikz.contains("\\textquotedbl"),
            "{line}"
        );
        let svg = school.teacher(&format!("{line} --figure-only --format svg"));
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert_eq!(document.root_element().children().filter(|node| node.has_tag_name("g")).count(), 1, "{line}");
    }
}
