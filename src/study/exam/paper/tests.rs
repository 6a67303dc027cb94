//! Papers: their faults, their inputs, and the hand-in.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;

use super::*;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::how_many;
use crate::base::error::Error;
use crate::base::random::Random;
use crate::export::Sheet;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::study::exam::report::{Booklet, review, worksheets};
use crate::study::exam::{Marks, Script, SetProblem, Sitting};
use crate::study::written::Lines;

fn parsed(head: &str, problem: &str) -> Result<Arc<Assignment>, Vec<Error>> {
    thread_local!(static LIBRARY: Library = Library::built_in());
    let written = format!("version = 1\ntitle = 'T'\n{head}\n[[problem]]\npoints = 10\n{problem}");
    LIBRARY.with(|library| {
        Assignment::parse(&Lines { name: "p.toml", written: &written }, "--paper p.toml".into(), library)
    })
}

fn id(written: &str) -> StudentId {
    StudentId::new(written).unwrap()
}

fn set_for(paper: &Assignment, student: &str) -> SetProblem {
    paper.problems_for(&id(student)).unwrap().remove(0)
}

fn script(lines: &[&[i64]]) -> Script {
    Script {
        lines: lines.iter().map(|line| Some(line.iter().copied().map(Some).collect())).collect(),
        ..Script::default()
    }
}

fn right_lines(problem: &SetProblem) -> Vec<&[i64]> {
    problem.trace().unwrap().lines.iter().map(|line| &line.right[..]).collect()
}

#[test]
fn each_fault_has_its_line_and_its_remedy() {
    let cases = [
        ("", "algorithm = 'kpm'", "p.toml:6: there is no algorithm 'kpm'"),
        ("", "", "p.toml:4: the problem has no algorithm and no task; add one"),
        ("", "algorithm = 'naive'\npart = 'table'", "p.toml:4: naive has no part 'table' here"),
        ("", "algorithm = 'kmp'\ninput = { text = 'ab' }", "p.toml:7: the input has no pattern"),
        ("", "algorithm = 'naive'\ninput = { pattern = 'abc', text = 'ab' }", "p.toml:7: this search makes no attempt"),
        ("", "algorithm = 'kmp'\nswitches = { radix = 2 }", "p.toml:4: --radix does not apply to kmp"),
        (
            "",
            "algorithm = 'rabin-karp'\nswitches = { modulus = 1000000007, radix = 256 }",
            "p.toml:4: with these switches",
        ),
        ("", "task = 'period'\n[[problem]]\ntask = 'period'\npoints = -1", "p.toml:9: a problem cannot have -1 points"),
        ("edition = 2", "task = 'period'", "p.toml:4: edition 2 does not have period; write edition = 3"),
        ("edition = 4", "task = 'period'", "p.toml:3: this strtutor has no edition 4"),
        ("course = 'cs9'", "task = 'period'", "p.toml:3: this paper needs the course 'cs9'"),
    ];
    for (head, problem, expected) in cases {
        let fault =
            parsed(head, problem).err().unwrap_or_else(|| panic!("{problem} was accepted")).remove(0).to_string();
        assert!(fault.starts_with(expected), "{fault}");
    }
}

#[test]
fn each_student_has_an_input_of_their_own_that_is_about_as_much_work() {
    let class = how_many(12, 100);
    for algorithm in Algorithm::all() {
        let paper = parsed("", &format!("algorithm = '{algorithm}'")).unwrap();
        let problems = Vec::from_iter((0..class).map(|student| set_for(&paper, &format!("s{student}"))));
        let input = |problem: &SetProblem| problem.trace().map(|it| (it.run.input.spelled_text(), it.sought()));
        let marks = problems.iter().map(SetProblem::marks).sorted().collect_vec();
        let (least, median, most) = (marks[0], marks[class / 2], marks[class - 1]);
        println!("{algorithm}: {least} to {most} marks, median {median}");
        assert!(4 * (median - least).max(most - median) <= median.max(12), "{algorithm}: {marks:?}");
        assert!(10 * BTreeSet::from_iter(problems.iter().map(input)).len() >= 9 * class, "{algorithm}");
        assert_eq!(input(&set_for(&paper, " S0 ")), input(&problems[0]));
    }
}

#[test]
fn any_input_of_a_teacher_is_refused_or_can_be_printed_and_marked() {
    let (mut random, mut accepted) = (Random::new(1, 0), 0);
    for (algorithm, _) in Algorithm::all().cartesian_product(0..how_many(8, 60)) {
        let symbols = Vec::from_iter(random.pick(&["a", "ab", "01", "abé ", "ab$"]).chars());
        let mut string =
            |longest| String::from_iter((0..random.within(1..=longest)).map(|_| *random.pick(&symbols)).collect_vec());
        let (pattern, text) = (format!("pattern = '{}',", string(4)), format!("text = '{}',", string(12)));
        let given = *random.pick(&[[0, 1], [0, 1], [0, 1], [0, 2], [1, 2]]);
        let strings = given.map(|it| [&pattern, &text, ""][it]).concat();
        let problem = format!(
            "algorithm = '{algorithm}'\npart = '{}'\ninput = {{ {strings} all = {} }}",
            random.pick(&["all", "table", "search"]),
            random.one_in(2)
        );
        println!("{problem}");
        let notation = *random.pick(&["", "", "notation = 'clrs'", "notation = 'gusfield'", "notation = 'lecroq'"]);
        let Ok(paper) = parsed(notation, &problem) else {
            continue;
        };
        let (problems, mut sheet) = ([set_for(&paper, "s")], Sheet::new(80));
        worksheets(&[Booklet::of_paper(&OwnPaper::new(&paper, id("s")), &problems, None)], true, &mut sheet).unwrap();
        let (problem, right) = (&problems[0], right_lines(&problems[0]));
        assert_eq!(problem.assess(&script(&right)).marks().earned, problem.marks());
        let noise =
            right.iter().map(|line| line.iter().map(|_| random.below(5) as i64 - 1).collect_vec()).collect_vec();
        review(0, &problem.assess(&script(&noise.iter().map(Vec::as_slice).collect_vec())), None, &mut sheet).unwrap();
        accepted += 1;
    }
    assert!(accepted > 50, "{accepted}");
}

/// Levitin, Introduction to the Design and Analysis of Algorithms, section 7.2.
#[test]
fn a_part_asks_only_for_the_table_or_only_for_the_search() {
    let input = "algorithm = 'horspool'\ninput = { pattern = 'BARBER', text = 'JIM_SAW_ME_IN_A_BARBERSHOP' }";
    let [table, search] =
        ["table", "search"].map(|part| set_for(&parsed("", &format!("{input}\npart = '{part}'")).unwrap(), "s"));
    assert_eq!(right_lines(&table), [[4, 2, 1, 3, 6]]);
    assert_eq!(right_lines(&search), [&[0, 4, 5, 11, 13, 16][..], &[1, 1, 1, 1, 2, 6], &[16]]);
    assert!(search.trace().unwrap().figure().tables.len() == 1 && table.trace().unwrap().figure().tables.is_empty());
    // After a first shift of 5 the window ends on a space, and the given table says 6.
    assert_eq!(search.assess(&script(&[&[0, 5, 11, 13, 16], &[1, 1, 1, 2, 6], &[16]])).marks().earned, 12);
}

#[test]
fn a_book_that_counts_from_1_is_marked_and_explained_from_1() {
    let paper = parsed("notation = 'clrs'", "algorithm = 'kmp'\ninput = { pattern = 'aab', text = 'abaab' }").unwrap();
    let problem = set_for(&paper, "s");
    assert_eq!(right_lines(&problem), [&[0, 1, 0][..], &[1, 2, 3], &[2, 1, 3], &[3]]);
    let mut sheet = Sheet::new(300);
    review(0, &problem.assess(&script(&[&[0, 1, 0], &[1, 2, 3], &[2, 2, 3], &[2]])), None, &mut sheet).unwrap();
    let said = sheet.canvas.lines().join(" ");
    assert!(said.contains("The attempt at position 2 finds") && said.contains("finds a match at 3."), "{said}");
}

#[test]
fn points_are_a_share_of_the_marks_and_full_only_without_an_error() {
    let share = |points, earned, out_of| Points::new(points).unwrap().share(Marks { earned, out_of }).to_string();
    assert_eq!(
        [share(10.0, 2, 3), share(2.5, 1, 2), share(10.0, 7, 7), share(0.1, 99, 100)],
        ["6.67", "1.25", "10", "0.09"]
    );
}

#[test]
fn homework_is_resumed_and_handed_in_and_its_marks_stay_hidden() {
    let (tutor, paper) = (Tutor::fresh(), parsed("", "task = 'period'\ngiven = { text = 'abaab' }").unwrap());
    let open = |student: &str| Sitting::of_homework(OwnPaper::new(&paper, id(student)), &tutor);
    open("ann").unwrap().write_task(0, "3", &tutor.log);
    assert!(!open("bob").unwrap().has_answers());
    open("Ann").unwrap().submit(&tutor).unwrap();

    let written =
        crate::model::text::read_string(&*tutor.host, &crate::model::text::Source::File("t-ann.json".into()), 1_000)
            .unwrap();
    let problems = paper.problems_for(&id("ann")).unwrap();
    assert_eq!(HandIn::parse(&written).unwrap().scripts(&problems).unwrap()[0].typed, "3");
    assert!(tutor.log.read().answered() == 0 && tutor.log.read().exams.interrupted().is_none());
    assert_eq!(open("ann").map(|it| (it.scripts[0].typed.clone(), it.first_open_line())), Ok(("3".into(), 0)));

    let over_anns = OwnPaper { chosen_path: Some("t-ann.json".into()), ..OwnPaper::new(&paper, id("bob")) };
    assert!(Sitting::of_homework(over_anns, &tutor).err().unwrap().cause().contains("is not your hand-in"));
}
