//! Exams on every algorithm, sat by a perfect student, by one who makes a single error, and by one who writes noise.

mod own_tables;
mod students;

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use super::marks::Credit;
use super::*;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::{assert_standard, run, with_switches};
use crate::base::english::joined;
use crate::base::host::fake::FakeHost;
use crate::base::random::Random;
use crate::export::Sheet;
use crate::model::card::DisplayOptions;
use crate::model::input::{Options, Query};
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, LineKey, LineShape, Why, Work};
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::study::progress::{Event, Written};
use crate::study::quiz::{Scope, Seed};

fn order(algorithms: &[Algorithm], count: usize) -> Order {
    Order {
        course: Library::built_in().first_course().clone(),
        scope: Scope::of_algorithms(algorithms),
        count,
        minutes: None,
        seed: Seed::newest(1),
        book: None,
    }
}

fn traces(order: &Order) -> Vec<ExamProblem> {
    let trace = |problem| if let SetProblem::Trace(trace) = problem { Some(trace) } else { None };
    order.problems().unwrap().into_iter().filter_map(trace).collect()
}

/// Some problems on each algorithm, and those that a course sets in its own way.
fn every_problem(each: usize) -> Vec<ExamProblem> {
    let by_algorithm = Algorithm::all().map(|algorithm| order(&[algorithm], each));
    let by_course = Library::built_in().courses.into_iter().map(|course| Order {
        count: course.problems.len(),
        course,
        ..order(&[], 0)
    });
    by_algorithm.chain(by_course).flat_map(|order| traces(&order)).collect()
}

fn written(entries: &[i64]) -> Written {
    Some(entries.iter().copied().map(Some).collect())
}

fn perfect(problem: &ExamProblem) -> Vec<Written> {
    problem.lines.iter().map(|line| written(&line.right)).collect()
}

/// The lines are given with commas between them, and `-` for one that is not answered.
fn marked<'a>(problem: &'a ExamProblem, lines: &str) -> MarkedProblem<'a> {
    let read = |(line, typed): (_, &str)| (typed != "-").then(|| read_entries(line, typed).unwrap());
    MarkedProblem::new(problem, &Vec::from_iter(problem.lines.iter().zip(lines.split(", ")).map(read)))
}

fn marks(marked: &MarkedProblem) -> String {
    joined(marked.lines.iter().map(MarkedLine::marks), " ")
}

fn answers(problem: &ExamProblem) -> String {
    joined(perfect(problem).iter().flatten().map(|entries| spelled(entries)), ", ")
}

fn first_match(id: &str, pattern: &str, text: &str) -> ExamProblem {
    let query = Query::typed(pattern, text, Options::default());
    ExamProblem::new(Run::finished(Algorithm::find(id).unwrap(), query, DisplayOptions::USUAL).unwrap())
}

fn barber() -> ExamProblem {
    first_match("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP")
}

#[test]
fn the_textbooks_examples_have_the_textbooks_answers() {
    assert_eq!(answers(&barber()), "4 2 1 3 6, 0 4 5 11 13 16, 1 1 1 1 2 6, 16");
    assert_eq!(answers(&first_match("kmp", "ababaca", "abababacaba")), "0 0 1 2 3 0 1, 0 2, 6 4, 2");
    assert_eq!(answers(&first_match("naive", "aab", "acaabc")), "2 1 3, 2");
    assert_eq!(
        answers(&first_match("kmp-dfa", "ABABAC", "AABACAABABACAA")),
        "1 1 3 1 5 1, 0 2 0 4 0 4, 0 0 0 0 0 6, 1 1 2 3 0 1 1 2 3 4 5 6, 6"
    );
    let hashing = ExamProblem::new(with_switches("rabin-karp", "26", "31415926", &[("modulus", "11")]));
    assert_eq!(answers(&hashing), "4, 10, 9 3 8 4 4 4 4, 3 4 5, 6");
    let on_banana = |id| answers(&ExamProblem::new(run(id, "ana", "banana")));
    assert_eq!(on_banana("suffix-tree"), "0 0 0 3 2 1 0, 0 0 0 1 1 1 0, 11, 3, 1 3");
    assert_eq!(on_banana("ukkonen"), "0 0 0 1 2 3 0, 0 0 0 0 0 0 3, 11, 3, 1 3");
    assert_eq!(on_banana("suffix-array"), "5 3 1 0 4 2, 0 1 3 0 0 2, 3 1 0, 1 3");
    assert_eq!(answers(&ExamProblem::new(run("trie", "she", "sea sells she shells"))), "2 1 3, 12, 3, 2");
}

#[test]
fn a_perfect_student_earns_every_mark_and_the_right_work_follows_from_itself() {
    for problem in every_problem(8) {
        let (run, marked) = (&problem.run, MarkedProblem::new(&problem, &perfect(&problem)));
        assert_eq!(marked.marks(), Marks { earned: problem.marks(), out_of: problem.marks() }, "{}", run.algorithm);
        for (number, (line, marked_line)) in problem.lines.iter().zip(&marked.lines).enumerate() {
            let right_work = Work(problem.lines.iter().map(|line| (line.key, line.right.clone())).collect());
            let following = run.engine.follows(line.key, &right_work, &run.context());
            let mut following = following.map_or(line.right.clone(), |it| it.into_iter().map(Option::unwrap).collect());
            if line.shape.is_set() {
                following.sort_unstable();
                following.dedup();
            }
            assert_eq!(following, line.right, "{} {:?} {:?}", run.algorithm, line.key, run.query.patterns);
            assert_eq!(read_entries(line, &spelled(marked_line.written.as_ref().unwrap())).ok(), marked_line.written);
            assert!(marked.remarks(number).sentences.is_empty() && line.marks() > 0);
            assert_standard(&line.prompt);
        }
    }
}

/// The lines from `first` on begin with these entries. All after them is worked on correctly.
fn carried_through(problem: &ExamProblem, first: usize, begun: Vec<Vec<i64>>) -> Vec<Written> {
    worked_on(problem, first, begun, |right| right)
}

/// `stuck` is given the right entry of a box for which nothing follows, and tells what the student writes there.
fn worked_on(problem: &ExamProblem, first: usize, begun: Vec<Vec<i64>>, stuck: fn(i64) -> i64) -> Vec<Written> {
    let mut work = Work(problem.lines.iter().map(|line| (line.key, line.right.clone())).collect());
    for (number, line) in problem.lines.iter().enumerate().skip(first) {
        let mut entries = begun.get(number - first).cloned().unwrap_or_default();
        if line.shape.is_set() && !entries.is_empty() {
            work.0[number].1 = entries;
            continue;
        }
        while entries.len() < line.room() {
            // A list ends where the student has got to, and boxes keep their number.
            let rest = if line.shape == LineShape::Boxes { &line.right[entries.len()..] } else { &[] };
            work.0[number].1 = [&entries, rest].concat();
            let right = line.right.get(entries.len()).copied();
            let following = problem.run.engine.follows(line.key, &work, &problem.run.context());
            let next = following.map_or(right, |following| following.get(entries.len()).copied().flatten());
            let Some(next) = next.or(rest.first().copied().map(stuck)) else { break };
            entries.push(next);
        }
        work.0[number].1 = entries;
    }
    work.0.iter().map(|(_, entries)| written(entries)).collect()
}

#[test]
fn each_modelled_wrong_row_is_named_and_costs_one_mark() {
    let mut credited = BTreeSet::new();
    for problem in every_problem(4) {
        for wrong in problem.run.engine.wrong_rows(&problem.run.context()) {
            let number = problem.lines.iter().position(|line| line.key == LineKey::Row(wrong.key)).unwrap();
            let right = &problem.lines[number].right;
            // One number in every box is a guess, whichever rule gives it.
            let is_one_number = wrong.values.iter().all(|&entry| entry == wrong.values[0]);
            if wrong.values.len() != right.len() || wrong.values == *right || is_one_number {
                continue;
            }
            let marked = MarkedProblem::new(&problem, &carried_through(&problem, number, vec![wrong.values]));
            assert_eq!(marked.lines[number].marks().earned, right.len() - 1, "{}", problem.run.algorithm);
            assert!(marked.remarks(number).mistakes.contains(&wrong.mistake), "{}", problem.run.algorithm);
            let later = &marked.lines[number + 1..];
            assert!(
                later.iter().all(|line| !line.has(Mark::Wrong) || line.withheld.is_some()),
                "{}",
                problem.run.algorithm
            );
            if later.iter().any(|line| line.sources().contains(&Credit::OwnTable)) {
                credited.insert(problem.run.algorithm.id());
            }
        }
    }
    assert!(["horspool", "kmp-dfa", "boyer-moore", "shift-or"].iter().all(|id| credited.contains(id)), "{credited:?}");
}

#[test]
fn each_modelled_slip_in_one_entry_is_named() {
    for problem in every_problem(2) {
        for (number, line) in problem.lines.iter().enumerate() {
            for (column, why) in line.whys.iter().enumerate() {
                let Why::Asked { content, base, .. } = why else { continue };
                for wrong in content
                    .wrong_answers
                    .iter()
                    .filter(|wrong| wrong.is_plausible && wrong.mistake != Mistake::OtherConvention)
                {
                    let (Answer::Number(answer), mut script) = (&wrong.answer, perfect(&problem)) else { continue };
                    script[number].as_mut().unwrap()[column] = Some(base + answer);
                    let remarks = MarkedProblem::new(&problem, &script).remarks(number);
                    assert!(
                        remarks.mistakes.contains(&wrong.mistake),
                        "{}: {:?}",
                        problem.run.algorithm,
                        remarks.sentences
                    );
                }
            }
        }
    }
}

#[test]
fn a_trace_that_follows_from_a_wrong_table_earns_its_marks() {
    // With 5 for 'B', the attempt at 11 leads straight to the match.
    let problem = barber();
    let marked = marked(&problem, "4 5 1 3 6, 0 4 5 11 16, 1 1 1 1 6, 16");
    assert_eq!(marks(&marked), "4/5 6/6 6/6 1/1");
    assert_eq!(marked.remarks(1).sentences[0], "An entry with * follows correctly from your own table.");
}

#[test]
fn an_error_in_a_trace_is_charged_once() {
    let problem = barber();
    // From 12, the 'A' at 17 leads to 16.
    assert_eq!(marks(&marked(&problem, "4 2 1 3 6, 0 4 5 12 16, 1 1 1 1 6, 16")), "5/5 5/6 6/6 1/1");
    // From 17, the 'S' at 22 moves the pattern off the text. So this student rightly finds nothing.
    assert_eq!(marks(&marked(&problem, "4 2 1 3 6, 0 4 5 11 17, 1 1 1 1 1, none")), "5/5 5/6 6/6 1/1");
    assert_eq!(marks(&marked(&problem, "-, 0 4, 1 1, -")), "0/5 2/6 2/6 0/1");
    assert_eq!(marks(&marked(&problem, "4 _ _ 3 6, none, 9 9 9 9 9 9, 3")), "3/5 0/6 0/6 0/1");

    // This student sees a mismatch at index 3, and so shifts by 3 - 1.
    let misread = first_match("kmp", "abacb", "abacabacb");
    assert_eq!(answers(&misread), "0 0 1 0 0, 0 4, 5 5, 4");
    assert_eq!(marks(&marked(&misread, "0 0 1 0 0, 0 2 3 4, 4 1 1 5, 4")), "5/5 2/2 1/2 1/1");
    // This one takes the first attempt for a match, and stops.
    assert_eq!(marks(&marked(&misread, "0 0 1 0 0, 0, 5, 0")), "5/5 2/2 2/2 0/1");

    // 14 mod 11 is 3. Rolled from 4 instead, the next hashes are 7, 5, 3, 5 and 3, and none is the pattern's.
    let hashing = ExamProblem::new(with_switches("rabin-karp", "26", "31415926", &[("modulus", "11")]));
    assert_eq!(marks(&marked(&hashing, "4, 10, 9 4 7 5 3 5 3, 1, none")), "1/1 1/1 6/7 1/1 1/1");

    // Taking 0 for the border of 'aba' makes the next three entries 0, 1 and 2.
    let kmp = first_match("kmp", "ababab", "ababab");
    assert_eq!(marks(&marked(&kmp, "0 0 0 0 1 2, 0, 6, 0")), "5/6 1/1 1/1 1/1");
}

#[test]
fn a_table_with_two_errors_still_gives_credit_if_most_of_it_is_right() {
    // With 0 for the border of 'aba', the pattern goes from 0 to 3, and not to 2.
    let problem = first_match("kmp", "abacaba", "abaxabacaba");
    assert_eq!(answers(&problem), "0 0 1 0 1 2 3, 0 2 3 4, 4 1 1 7, 4");
    assert_eq!(marks(&marked(&problem, "0 0 0 0 1 2 0, 0 3 4, 4 1 7, 4")), "5/7 4/4 4/4 1/1");
}

#[test]
fn comparisons_are_counted_in_the_order_of_the_students_book() {
    // The last symbol is compared first, and then the others from the left. So a whole match takes 3.
    let problem = ExamProblem::new(with_switches("horspool", "abc", "xbcabc", &[("order", "last-first")]));
    assert_eq!(answers(&problem), "2 1 3 3, 0 3, 2 3, 3");
    let right_work = Work(problem.lines.iter().map(|line| (line.key, line.right.clone())).collect());
    let counts = problem.run.engine.follows(problem.lines[2].key, &right_work, &problem.run.context());
    assert_eq!(counts, Some(vec![Some(2), Some(3)]));
}

#[test]
fn an_empty_box_is_not_called_wrong_and_only_a_whole_line_is_called_right() {
    let problem = barber();
    let marked = marked(&problem, "4 _ 1 3 6, 0 4 5 11 13 16, 1 1 1 1 2, 16");
    assert!(marked.lines[0].has(Mark::Blank) && !marked.lines[0].has(Mark::Wrong));
    assert_eq!(Vec::from_iter(marked.lines.iter().map(MarkedLine::is_right)), [false, true, false, true]);
}

#[test]
fn an_entry_has_at_most_six_digits() {
    let problem = barber();
    assert!(read_entries(&problem.lines[1], "-999999").is_ok());
    assert!(read_entries(&problem.lines[1], "1000000").is_err());
}

#[test]
fn a_list_is_lined_up_before_it_is_compared() {
    let problem = barber();
    let without = marked(&problem, "4 2 1 3 6, 0 4 5 11 13 16, 1 1 1 2 6, 16");
    assert_eq!(marks(&without), "5/5 6/6 5/6 1/1");
    assert_eq!(without.remarks(2).sentences, ["The entry for attempt 4 is missing."]);
    assert_eq!(marks(&marked(&problem, "4 2 1 3 6, 4 5 11 13 16, 1 1 1 1 2 6, 16")), "5/5 5/6 6/6 1/1");
    assert_eq!(marks(&marked(&problem, "4 2 1 3 6, 0 4 5 11 13 16, 1 1 1 1 1 2 6, 16")), "5/5 6/6 5/6 1/1");
    // To go on after the end is one error, however far it goes.
    assert_eq!(marks(&marked(&problem, "4 2 1 3 6, 0 4 5 11 13 16, 1 1 1 1 2 6 1 2 1, 16")), "5/5 6/6 5/6 1/1");
}

#[test]
fn an_entry_that_spares_the_search_earns_nothing_for_it() {
    // With 99 for 'A', the first shift takes the pattern off the text.
    let problem = barber();
    let marked = marked(&problem, "99 2 1 3 6, 0, 1, none");
    assert_eq!(marks(&marked), "4/5 1/6 1/6 0/1");
    assert!(marked.remarks(1).sentences.last().unwrap().contains("less than half as long"));
}

#[test]
fn any_entries_are_marked_and_each_lost_mark_is_explained() {
    let mut random = Random::new(1, 0);
    for problem in every_problem(2) {
        for _ in 0..25 {
            let mut script = perfect(&problem);
            for (line, written) in problem.lines.iter().zip(&mut script) {
                let entries = written.as_mut().unwrap();
                if line.shape != LineShape::Boxes && random.one_in(3) {
                    entries.resize(random.below(line.room().min(12) + 1), Some(1));
                }
                for entry in entries.iter_mut() {
                    if random.one_in(4) {
                        *entry = Some(*random.pick(&[-999_999, -1, 0, 1, 2, 3, 4, 7, 20, 999_999]));
                    }
                }
            }
            let marked = MarkedProblem::new(&problem, &script);
            super::report::review(
                0,
                &Assessed::Trace(MarkedProblem::new(&problem, &script)),
                None,
                &mut Sheet::new(80),
            )
            .unwrap();
            for (number, line) in marked.lines.iter().enumerate() {
                let sentences = marked.remarks(number).sentences;
                let Marks { earned, out_of } = line.marks();
                let has_lost = earned < out_of;
                assert!(earned <= out_of);
                // Where the ticks are not the marks, a sentence says why.
                let says = |words: &str| sentences.iter().any(|sentence| sentence.contains(words));
                assert!(earned == line.ticks() || says("costs one mark") || says("are shared among"), "{sentences:?}");
                assert!(!has_lost || !sentences.is_empty(), "{} {script:?}", problem.run.algorithm);
                assert!(sentences.iter().all(|it| it.ends_with('.')), "{}: {sentences:?}", problem.run.algorithm);
            }
        }
    }
}

#[test]
fn an_interrupted_exam_resumes_with_its_answers_and_its_clock() {
    let host = Arc::new(FakeHost::default());
    let tutor = Tutor::new(host.clone(), Library::built_in());
    let (log, wait) = (&tutor.log, |seconds| host.machine().uptime += Duration::from_secs(seconds));
    let resumed = || Sitting::resumed(log.read().exams.interrupted().unwrap(), &tutor).unwrap();

    let mut sitting = Sitting::new(Order { minutes: Some(2), ..order(&[], 2) }, &tutor).unwrap();
    sitting.write((0, 0), None, log);
    assert!(log.read().exams.interrupted().is_none());
    wait(30);
    sitting.write((1, 0), Some(vec![Some(3)]), log);

    // The clock stands still while the exam is closed.
    wait(3_600);
    let mut again = resumed();
    assert_eq!((&again.scripts, again.clock().as_deref()), (&sitting.scripts, Some("1:30 left")));
    wait(9);
    again.save_clock(log);
    assert_eq!(resumed().clock().as_deref(), Some("1:30 left"));
    wait(1);
    again.save_clock(log);
    assert_eq!(resumed().clock().as_deref(), Some("1:20 left"));
    wait(79);
    assert!(!again.is_time_up());
    wait(1);
    assert!(again.is_time_up());

    // Anyone can edit the log, so it may name a line that the exam does not have.
    let exam = log.read().exams.interrupted().unwrap().id;
    log.append(Event::ExamAnswer { exam, problem: 9, line: 9, entries: written(&[1]), seconds: 120 });
    assert!(resumed().is_time_up());
    resumed().submit(&tutor).unwrap();
    assert_eq!((log.read().exams.mock_exams().count(), log.read().answered()), (0, 1));
}

/// Lecroq's `mpNext` and Yan's `next`, where the prefix function of 'ababaca' is 0 0 1 2 3 0 1.
#[test]
fn a_row_in_another_layout_is_called_so_and_no_mistake_is_blamed() {
    let problem = first_match("kmp", "ababaca", "ababaca");
    for (row, how) in
        [([-1, 0, 0, 1, 2, 3, 0], "further right."), ([0, 1, 1, 2, 3, 4, 1], "further right, and 1 larger.")]
    {
        let mut script = perfect(&problem);
        script[0] = written(&row);
        let remarks = MarkedProblem::new(&problem, &script).remarks(0);
        assert!(remarks.mistakes.is_empty() && remarks.sentences[0].contains(how), "{:?}", remarks.sentences);
    }
}
