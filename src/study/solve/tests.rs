//! Every algorithm, played by a perfect student and with each modelled mistake.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::filling::Direction;
use super::inputs::Recipe;
use super::step::ProblemPart;
use super::{Given, Parts, Pieces, Posed, Problem, ProblemLength, Request, Solving, Summary, Try};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::{assert_standard, for_each_run, run, with_switches};
use crate::base::english::joined;
use crate::model::card::Sample;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::definition::PlainInput;
use crate::model::input::{Options, Query};
use crate::model::question::Answer;
use crate::model::scene::Fact;
use crate::runs::run::Run;
use crate::study::Tutor;
use crate::study::progress::Log;
use crate::study::quiz::{Score, Seed, SeedFlags};

fn generated(algorithm: Algorithm, seed: u64) -> Arc<Problem> {
    let recipe = Recipe::new(algorithm, DisplayOptions::USUAL);
    Arc::new(Problem::generated(&recipe, Parts::All, Seed::newest(seed)).unwrap())
}

fn typed(id: &str, pattern: &str, text: &str) -> Arc<Problem> {
    Arc::new(Problem::new(Arc::new(run(id, pattern, text)), Parts::All).unwrap())
}

fn solving(problem: &Arc<Problem>) -> (Solving, Log) {
    let log = Tutor::fresh().log;
    (Solving::new(Arc::clone(problem), &log.read()), log)
}

/// The answers of one kind, with commas between them.
fn answers(problem: &Problem, kind: Kind) -> String {
    let questions = problem.steps.iter().map(|step| &step.whole.question);
    joined(questions.filter(|it| it.kind == kind).map(|it| &it.content.answer), ", ")
}

/// Every move that is asked on screen, and every step that is asked by lines.
fn all_moves(problem: &Arc<Problem>) -> Vec<Arc<Posed>> {
    let (mut solving, _) = solving(problem);
    let mut moves = Vec::from_iter(problem.steps.iter().map(|step| Arc::clone(&step.whole)));
    while let Some(posed) = solving.posed.clone() {
        moves.push(posed);
        solving.go_on();
    }
    moves
}

/// An input may be refused, as too long to do by hand or as leaving no move. But each algorithm must take many.
fn for_each_problem(cases: usize, test: impl Fn(&Arc<Problem>, &Sample)) {
    let taken = RefCell::new(Vec::new());
    for_each_run(cases, |run, sample| {
        let run = Arc::new(Run::finished(run.algorithm, sample.query(), &run.display).unwrap());
        if let Ok(problem) = Problem::new(run, Parts::All) {
            taken.borrow_mut().push(problem.run.algorithm);
            test(&Arc::new(problem), sample);
        }
    });
    for algorithm in Algorithm::all() {
        let count = taken.borrow().iter().filter(|&&taker| taker == algorithm).count();
        assert!(count >= cases / 4, "{algorithm} set only {count} of {cases} problems");
    }
}

#[test]
fn tables_shifts_and_comparisons_are_those_of_the_definition() {
    for_each_problem(25, |problem, sample| {
        let run = &problem.run;
        let mut case = PlainInput::new(run.algorithm.id(), run.card(), &sample.query());
        let modulus = run.engine.facts(&run.context()).into_iter().find(|fact| fact.key == Fact::MODULUS);
        case.drawn_modulus = modulus.and_then(|fact| fact.value.to_string().parse().ok());
        if run.engine.progress().counts.restarts > 0 {
            return;
        }
        let expected = (run.algorithm.definition().expected)(&case);
        assert_eq!(answers(problem, Kind::NextShift), joined(expected.attempts.iter().filter_map(|it| it.shift), ", "));
        let rolled =
            expected.attempts.windows(2).filter(|pair| pair[0].shift.is_some()).filter_map(|pair| pair[1].hash);
        assert_eq!(answers(problem, Kind::NextHash), joined(rolled, ", "));
        for step in &problem.steps {
            let answer = &step.whole.question.content.answer;
            match (&step.pieces, answer) {
                (&Pieces::Cells(row), _) => {
                    let row = expected.rows.iter().find(|it| it.name == run.context().row_name(row)).unwrap();
                    assert_eq!(answer.to_string(), joined(row.cells.iter().map(|cell| &cell.1), " "));
                }
                // This loop tests some pairs twice, and a student does not.
                (Pieces::Moves(_), Answer::Row(indexes)) if run.algorithm.id() != "kmp-next" => {
                    assert_eq!(indexes.len(), expected.attempts[step.whole.attempt - 1].comparisons);
                }
                _ => {}
            }
        }
    });
}

#[test]
fn a_perfect_student_gets_every_move_right_on_any_input() {
    for_each_problem(12, |problem, _| {
        let (mut solving, log) = solving(problem);
        while let Some(posed) = solving.posed.clone() {
            let right = posed.question.read(&posed.question.content.answer.to_string()).unwrap();
            assert!(solving.answer(right, &log));
        }
        assert!(solving.score.correct > 0 && solving.score.correct == solving.score.answered);
        for Posed { question, .. } in problem.steps.iter().map(|step| &*step.whole) {
            assert!(question.judge(question.read(&question.content.answer.to_string()).unwrap()).correct);
            assert!(question.read("").is_err() && question.read("what?").is_err(), "{}", question.prompt());
        }
    });
}

#[test]
fn each_modelled_mistake_is_named_and_refuted() {
    let mut named = BTreeSet::new();
    for algorithm in Algorithm::all() {
        let before = named.len();
        for posed in (0..4).flat_map(|seed| all_moves(&generated(algorithm, seed))) {
            let question = &posed.question;
            [question.prompt(), question.reason()].iter().chain(&question.hints()).for_each(|it| assert_standard(it));
            for wrong in question.likely_answers() {
                let verdict = question.judge(question.read(&wrong.answer.to_string()).unwrap());
                assert!(!verdict.correct && verdict.mistakes.contains(&wrong.mistake), "{}", question.prompt());
                assert!(verdict.refutation.ends_with('.'), "{algorithm}: {}", question.prompt());
                assert_standard(&verdict.diagnosis());
                named.insert((algorithm.id(), wrong.mistake.id()));
            }
        }
        assert!(named.len() > before, "{algorithm} has no mistake");
    }
}

#[test]
fn any_other_answer_is_refuted_too() {
    for algorithm in Algorithm::all() {
        for posed in all_moves(&generated(algorithm, 1)) {
            let question = &posed.question;
            let numbers =
                ["-1", "0", "1", "2", "3", "9", "99", "9223372036854775807", "-9223372036854775808", "none", "1 0"];
            let words = question.content.choices.iter().map(|choice| choice.0);
            for given in numbers.into_iter().chain(words).filter_map(|typed| question.read(typed).ok()) {
                let verdict = question.judge(given);
                assert!(verdict.correct || verdict.refutation.ends_with('.'), "{algorithm}: {}", question.prompt());
            }
        }
    }
}

#[test]
fn a_generated_problem_is_short_and_has_a_match() {
    for (algorithm, seed) in Algorithm::all().flat_map(|it| (0..6).map(move |seed| (it, seed))) {
        let problem = generated(algorithm, seed);
        assert!(problem.run.engine.progress().counts.matches > 0, "{algorithm} {seed}");
        assert!((4..=40).contains(&problem.steps.len()), "{algorithm} {seed}: {}", problem.steps.len());
        let has_table = problem.steps.iter().any(|step| step.part == ProblemPart::Table);
        assert_eq!(has_table, algorithm.card().costs(&Options::default()).preparing != "none", "{algorithm}");
    }
}

#[test]
fn the_textbooks_examples_take_the_textbooks_moves() {
    let kmp = typed("kmp", "ababaca", "abababacaba");
    assert_eq!(answers(&kmp, Kind::Known), "3, 1");
    assert_eq!(answers(&kmp, Kind::NextComparison), "0 1 2 3 4 5, 3 4 5 6, 1 2");
    assert_eq!(answers(&typed("kmp-next", "ab", "xaab"), Kind::NextComparison), "0, 0 1, 0 1");
    assert_eq!(answers(&typed("kmp-dfa", "ABABAC", "BCBAABACA"), Kind::NextState), "0, 0, 0, 1, 1, 2, 3, 0, 1");
    let hashing = Arc::new(with_switches("rabin-karp", "26", "3141592653589793", &[("modulus", "11")]));
    assert_eq!(answers(&Problem::new(hashing, Parts::All).unwrap(), Kind::Hit), "spurious, spurious, spurious, true");
    assert_eq!(answers(&typed("shift-or", "aba", "aba"), Kind::BitVector), "0 1 1, 1 0 1, 0 1 0");
    assert_eq!(
        answers(&typed("compressed-trie", "sea", "sea sells she shells"), Kind::Branch),
        "2, split, 1, split, 3, node"
    );
    let tree = typed("suffix-tree", "ana", "banana");
    assert_eq!(answers(&tree, Kind::Branch), "0, 0, 3, split, 2, split, 1, split, 0");
    assert_eq!((answers(&tree, Kind::Lookup), answers(&tree, Kind::Matches)), ("3".into(), "1 3".into()));
    let ukkonen = typed("ukkonen", "ana", "banana");
    assert_eq!(answers(&ukkonen, Kind::ExtensionRule), "leaf, leaf, leaf, wait, wait, wait, split, split, split, leaf");
    assert_eq!(answers(&ukkonen, Kind::SuffixLink), "B, C, root");
    assert_eq!(answers(&typed("suffix-array", "ana", "banana"), Kind::BinarySearch), "3, after, 1, starts, 0, before");
}

#[test]
fn only_the_first_try_counts_and_after_the_second_the_right_move_is_made() {
    let (mut solving, log) = solving(&typed("kmp", "aab", "aab"));
    assert!(!solving.answer(Answer::Number(7), &log) && matches!(solving.tries, Try::Second(_)));
    assert!(solving.answer(Answer::Number(0), &log));
    assert!(!solving.answer(Answer::Number(7), &log) && !solving.answer(Answer::Number(8), &log));
    assert!(matches!(solving.tries, Try::Over(_)));
    solving.go_on();
    let table = &solving.posed.as_ref().unwrap().figure.tables[0];
    assert_eq!(joined(&table.rows[1].values, " "), "0 1 ?");
    assert_eq!(solving.score.to_string(), "Score: 0/2");
}

#[test]
fn the_cursor_passes_over_filled_cells() {
    let (mut solving, log) = solving(&typed("kmp-dfa", "abc", "abc"));
    let cursor = |solving: &Solving| solving.posed.as_ref().unwrap().question.content.prompt.clone();
    solving.move_cursor(Direction::Down);
    assert!(solving.answer(Answer::Number(0), &log));
    assert_eq!(cursor(&solving), "What belongs in row 'b', in the column j = 1?");
    solving.move_cursor(Direction::Left);
    assert_eq!(cursor(&solving), "What belongs in row 'a', in the column j = 2?");
}

#[test]
fn routine_moves_are_skipped_only_once_they_are_mastered() {
    let problem = typed("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP");
    let mut kinds = Vec::new();
    let log = Tutor::fresh().log;
    let mut solving = Solving::new(Arc::clone(&problem), &log.read());
    while solving.posed.is_some() {
        if !solving.is_skipping {
            solving.toggle_skipping();
        }
        let posed = solving.posed.clone().unwrap();
        kinds.push(posed.question.kind);
        solving.answer(posed.question.content.answer.clone(), &log);
    }
    let made = |kind| kinds.iter().filter(|&&it| it == kind).count();
    assert_eq!((made(Kind::TableCell), made(Kind::NextComparison), made(Kind::NextShift)), (5, 5, 7));
    assert!(Solving::new(problem, &log.read()).may_skip);
}

#[test]
fn the_next_problem_provokes_the_students_mistake() {
    for algorithm in Algorithm::all() {
        let (problem, mut score) = (generated(algorithm, 0), Score::default());
        let moves = all_moves(&problem);
        let (question, wrong) =
            moves.iter().rev().find_map(|it| Some((&it.question, it.question.likely_answers().next()?))).unwrap();
        score.add(false, &question.judge(wrong.answer.clone()).mistakes);
        let summary = Summary::new(&problem, &score, 1);
        let (next, provoked) = (summary.next.unwrap(), summary.provoked.unwrap());
        assert!(question.fitting(&wrong.answer).iter().any(|it| it.mistake == provoked));
        assert!(
            all_moves(&next).iter().any(|it| it.question.likely_answers().any(|it| it.mistake == provoked)),
            "{algorithm}"
        );
    }
}

#[test]
fn a_short_problem_takes_about_eight_moves_and_its_command_says_that_it_is_short() {
    let mut all = Vec::new();
    for algorithm in Algorithm::all() {
        let recipe = Recipe { length: ProblemLength::Short, ..Recipe::new(algorithm, DisplayOptions::USUAL) };
        let problem = Arc::new(Problem::generated(&recipe, Parts::All, Seed::newest(1)).unwrap());
        assert!(problem.command().unwrap().ends_with("--short"));
        let mut solving = Solving::new(problem, &Tutor::fresh().log.read());
        while solving.posed.is_some() {
            solving.go_on();
        }
        all.push((solving.moves_made, algorithm));
    }
    all.sort_by_key(|&(moves, _)| moves);
    println!("{all:?}");
    assert!(all[0].0 >= 5 && all[all.len() / 2].0 <= 9 && all[all.len() - 1].0 <= 14, "{all:?}");
}

#[test]
fn only_the_first_problem_on_an_algorithm_is_short() {
    for algorithm in Algorithm::all() {
        let tutor = Tutor::fresh();
        let request = || {
            let (query, display) = (algorithm.card().example.query(), DisplayOptions::default());
            let (query, length) = (Query { options: Options::default(), ..query }, ProblemLength::Usual);
            let open = Request {
                algorithm,
                query,
                given: Given::Nothing,
                parts: None,
                length,
                seed: SeedFlags::default(),
                display,
            };
            open.suited_to(&tutor.log.read())
        };
        assert_eq!(request().length, ProblemLength::Short);
        let mut solving = Solving::new(Arc::new(request().problem(&*tutor.host).unwrap()), &tutor.log.read());
        while let Some(posed) = solving.posed.clone() {
            solving.answer(posed.question.content.answer.clone(), &tutor.log);
        }
        assert_eq!(request().length, ProblemLength::Usual, "{algorithm}");
    }
}
