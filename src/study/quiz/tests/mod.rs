//! Perfect and mistaken students.

mod fairness;
mod refutations;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::*;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::run;
use crate::base::random::Random;
use crate::model::card::{Kind, RowKey};
use crate::model::mistake::Mistake;
use crate::model::question::Answer;
use crate::model::scene::{Role, Value};
use crate::runs::run::Position;
use crate::study::Tutor;

/// In edition 1, if that has the algorithm.
fn plan(algorithm: Algorithm, kinds: &[Kind], level: Level, count: usize) -> Plan {
    let edition = if Edition::First.skills(algorithm).is_empty() { Edition::NEWEST } else { Edition::First };
    Plan::new(&[algorithm], kinds, level, Seed::new(7, edition), count).unwrap()
}

fn questions(plan: &Plan) -> Vec<Question> {
    plan.questions().unwrap()
}

/// Questions of the newest edition on each algorithm and each kind that it has.
fn each_skill(level: Level, count: usize) -> impl Iterator<Item = (Algorithm, Kind, Vec<Question>)> {
    let skills = Algorithm::all().flat_map(|it| it.card().quiz.kinds.iter().map(move |&kind| (it, kind)));
    skills.map(move |(algorithm, kind)| {
        let seed = Seed::newest(7);
        (algorithm, kind, questions(&Plan::new(&[algorithm], &[kind], level, seed, count).unwrap()))
    })
}

fn shift_question(id: &str, pattern: &str, text: &str, attempt: usize) -> Question {
    let run = Arc::new(run(id, pattern, text));
    let Ok(Position::Search(step)) = run.find(&format!("attempt {attempt} shift")) else { panic!("no such attempt") };
    Question::at(&run, Kind::NextShift, Topic::Step(step), Level::TableShown).unwrap()
}

#[test]
fn a_perfect_student_scores_full_marks_on_every_algorithm_at_every_level() {
    let log = Tutor::fresh().log;
    for algorithm in Algorithm::all() {
        for level in [Level::TableShown, Level::TableHidden, Level::Longer] {
            let mut quiz = Quiz::new(plan(algorithm, &[], level, 12));
            while let Some(QuizItem::Question(question)) = quiz.next_item().unwrap() {
                let typed = question.read(&question.content.answer.to_string()).unwrap();
                assert!(quiz.answer(&question, typed, &log).diagnosis().is_empty());
            }
            assert_eq!(
                (quiz.score.to_string(), quiz.score.mistakes().lines, quiz.to_practise().lines),
                ("Score: 12/12".into(), vec![], vec![]),
                "{algorithm}"
            );
        }
    }
    assert_eq!(log.read().correct(), 36 * Algorithm::all().count());
}

#[test]
fn a_student_with_any_modelled_mistake_has_it_named() {
    let mut named = BTreeSet::new();
    for algorithm in Algorithm::all() {
        // For each mistake: the questions on which it was made, with the answer that it gave.
        let mut answers: BTreeMap<Mistake, BTreeSet<(usize, Answer)>> = BTreeMap::new();
        let asked = algorithm
            .card()
            .quiz
            .kinds
            .iter()
            .flat_map(|&kind| questions(&plan(algorithm, &[kind], Level::Longer, 30)));
        for (number, question) in asked.enumerate() {
            for wrong in question.likely_answers() {
                let verdict = question.judge(question.read(&wrong.answer.to_string()).unwrap());
                assert!(
                    !verdict.correct && verdict.diagnosis().contains(wrong.mistake.sentence()),
                    "{algorithm}: {}",
                    wrong.mistake.sentence()
                );
                answers.entry(wrong.mistake).or_default().insert((number, wrong.answer.clone()));
            }
        }
        assert_eq!(
            answers.values().collect::<BTreeSet<_>>().len(),
            answers.len(),
            "two mistakes of {algorithm} always coincide"
        );
        named.extend(answers.into_keys());
    }
    let ids: BTreeSet<&str> = named.iter().map(|mistake| mistake.id()).collect();
    assert_eq!(ids.len(), named.len(), "two mistakes share an id");
    for mistake in Edition::First.contents().all_mistakes() {
        assert!(ids.contains(mistake.id()), "no question offers {}", mistake.id());
    }
}

#[test]
fn mistakes_give_the_answers_that_were_worked_out_by_hand() {
    let cases = [
        ("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 5, 4, "mismatched symbol instead of the last"),
        ("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 4, 5, "leftmost"),
        ("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 5, 0, "counted the last index"),
        ("kmp", "ababaca", "abababacaba", 1, 3, "table's entry instead of the shift"),
        ("kmp", "ababaca", "abababacaba", 1, 4, "not the longest"),
        ("kmp", "ababaca", "abababacaba", 1, 5, "shifted past all"),
        ("kmp", "ABA", "ABABA", 1, 3, "no fallback"),
        ("kmp", "aab", "abab", 1, 2, "the shift of kmp-strong"),
        ("bm-bad-char", "NEEDLE", "...ELE......", 1, -2, "backwards"),
        ("bm-bad-char", "NEEDLE", "...TLE......", 1, 6, "already matched"),
        ("boyer-moore", "xcabdabdab", "xxxxxxxbabxxxxxxxxxxxxxx", 1, 3, "weak rule"),
        ("boyer-moore", "BAOBAB", "BESS_KNEW_ABOUT_BAOBABS", 2, 4, "smaller of the two"),
        ("boyer-moore", "BAOBAB", "BESS_KNEW_ABOUT_BAOBABS", 2, 6, "prefix case"),
    ];
    for (id, pattern, text, attempt, given, expected) in cases {
        let diagnosis = shift_question(id, pattern, text, attempt).judge(Answer::Number(given)).diagnosis();
        assert!(diagnosis.contains(expected), "{id} {given}: {diagnosis}");
    }
}

#[test]
fn any_other_wrong_shift_is_answered_concretely() {
    let cost = |id, pattern, text, attempt, given| {
        shift_question(id, pattern, text, attempt).judge(Answer::Number(given)).diagnosis()
    };
    assert!(cost("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 5, 5).contains("skip the match at 16"));
    assert!(
        cost("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 5, 1)
            .contains("the pattern's 'E' under the text's 'R' at 18")
    );
    assert!(cost("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 1, 5).contains("could have 'BARBER' at 4"));
    assert!(
        cost("horspool", "BAAAAA", "AAAAAAAAAAAA", 1, 3).contains("safe here, but it is not this algorithm's rule")
    );
    assert!(cost("kmp", "ab", "aab", 1, i64::MAX).contains("skip the match at 1"));
}

#[test]
fn no_one_number_is_a_good_guess_and_questions_differ() {
    for algorithm in Algorithm::all().filter(|it| it.card().quiz.kinds.contains(&Kind::NextShift)) {
        for level in [Level::TableShown, Level::Longer] {
            let questions = questions(&plan(algorithm, &[Kind::NextShift], level, 200));
            let scoring = |wrong: &dyn Fn(&Question) -> usize| {
                questions.iter().filter(|it| it.content.answer == wrong(it).into()).count()
            };
            let best =
                (0..12).map(|number| scoring(&|_| number)).chain([scoring(&|it| it.run.input.pattern().len())]).max();
            assert!(best < Some(80), "{algorithm}: a fixed guess scores {best:?} of 200");
            let distinct: BTreeSet<_> = questions
                .iter()
                .map(|it| (it.run.input.pattern().to_vec(), it.run.input.text.spelled(), it.attempt_start()))
                .collect();
            assert!(distinct.len() >= 180, "{algorithm}");
        }
    }
}

#[test]
fn the_next_shift_has_the_largest_share_and_every_kind_is_asked() {
    let mut asked: BTreeMap<Kind, usize> = BTreeMap::new();
    questions(&Plan::new(&[], &[], Level::default(), Seed::new(1, Edition::First), 300).unwrap())
        .iter()
        .for_each(|it| *asked.entry(it.kind).or_default() += 1);
    // The lectures' algorithms have no question of the other kinds, so those come only when they are named.
    for kind in Kind::IN_QUIZZES.iter().map(|name| name.parse::<Kind>().unwrap()).filter(|kind| !kind.is_of_tasks()) {
        let is_beyond =
            [Kind::Factorisation, Kind::NextRange, Kind::NextCell, Kind::NextColumn, Kind::NextMask, Kind::Candidates]
                .contains(&kind);
        assert_eq!(asked.contains_key(&kind), !is_beyond, "{kind}");
        let named = Plan::new(&[], &[kind], Level::default(), Seed::newest(1), 1).unwrap();
        assert_eq!(questions(&named)[0].kind, kind);
    }
    assert_eq!(asked.iter().max_by_key(|it| it.1).map(|it| *it.0), Some(Kind::NextShift));
}

#[test]
fn a_figure_gives_nothing_away() {
    for algorithm in Algorithm::all() {
        for level in [Level::TableShown, Level::TableHidden] {
            for question in questions(&plan(algorithm, &[], level, 15)) {
                let figure = question.figure();
                // The bracket under a block of lanes only shows which positions the prompt names.
                assert!(figure.strip.lanes.iter().all(|(&role, lane)| role <= Role::Pattern || lane.label == "block"));
                match question.topic {
                    Topic::Table { row, column, .. } => {
                        assert_eq!(figure.tables[0].row(row).values[column.unwrap_or(0)], Value::Unknown)
                    }
                    _ if level == Level::TableHidden => assert!(figure.tables.is_empty()),
                    _ => assert!(figure.tables.iter().all(|table| table.tones.is_empty())),
                }
            }
        }
    }
}

#[test]
fn what_is_not_an_answer_is_not_judged() {
    let question = shift_question("kmp", "ab", "aab", 1);
    assert!(["", "three", "1 2", "1.5", "99999999999999999999"].iter().all(|typed| question.read(typed).is_err()));
    assert_eq!(question.read(" −2 "), Ok(Answer::Number(-2)));
}

#[test]
fn a_table_cell_is_explained_in_its_own_symbols() {
    let topic = Topic::Table { row: RowKey::Named("prefix"), column: Some(4) };
    let question =
        Question::at(&Arc::new(run("kmp", "ababaca", "")), Kind::TableCell, topic, Level::TableShown).unwrap();
    assert!(question.reason().starts_with("The longest border of 'ababa' is 'aba'"));
}

#[test]
fn a_quiz_without_a_seed_favours_what_went_wrong() {
    let log = Tutor::fresh().log;
    let missed = shift_question("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP", 4);
    (0..2).for_each(|_| _ = missed.judge_logged(Answer::Number(5), &log));
    let usual = Plan::new(&[], &[], Level::default(), Seed::new(1, Edition::First), 150).unwrap();
    let on_it = |plan: &Plan| {
        let offers_it =
            |it: &Question| it.content.wrong_answers.iter().any(|wrong| wrong.mistake.sentence().contains("leftmost"));
        questions(plan)
            .iter()
            .filter(|it| (it.run.algorithm.id(), it.kind) == ("horspool", Kind::NextShift) && offers_it(it))
            .count()
    };
    assert!(on_it(&usual.clone().adapted(&log.read())) > 3 * on_it(&usual));
}

#[test]
fn the_search_for_a_question_ends_even_if_there_is_none() {
    let skill = skill::Skill { algorithm: Algorithm::find("naive").unwrap(), kind: Kind::Tree, weight: 1 };
    let outcome = Edition::First.question(skill, Level::default(), &QuizSetting::default(), &mut Random::new(1, 0));
    assert_eq!(outcome.err().unwrap().cause(), "no tree question on naive could be made");
}

/// Once the newest edition is released, what is added belongs in a further one.
#[test]
fn the_newest_edition_lists_every_card_and_every_mistake_that_is_made_by_hand() {
    use strum::VariantArray;
    let contents = Edition::NEWEST.contents();
    for algorithm in Algorithm::all() {
        assert_eq!(contents.kinds_of(algorithm.id()), Some(&algorithm.card().quiz.kinds[..]), "{algorithm}");
    }
    assert_eq!(Edition::NEWEST.tasks(), crate::study::task::Task::all());
    for &mistake in Mistake::VARIANTS {
        let is_made_in_programs = mistake.name_in_a_program() != mistake.id();
        assert!(contents.has(mistake) || is_made_in_programs, "{mistake:?}");
    }
}
