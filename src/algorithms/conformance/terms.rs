//! One term for one thing: nothing that a student reads has a word of our own for a word of the textbooks.

use super::{for_each_run, positions};
use crate::algorithms::catalog::Algorithm;
use crate::study::course::Library;
use crate::study::glossary::Term;
use crate::study::quiz::{Level, Plan, Seed};

/// Each with the term to use.
const AVOIDED: [(&[&str], &str); 5] = [
    (&["slide", "slides", "slid", "sliding"], "shift"),
    (&["place", "places"], "index or position"),
    (&["fork", "forks"], "node"),
    (&["character", "characters"], "symbol"),
    (&["offer", "offers"], "a plain verb"),
];

/// Names from the books, which have an avoided word in them.
const NAMES: [&str; 3] = ["bad character", "bad-character", "mismatched character"];

#[track_caller]
pub fn assert_standard(text: &str) {
    let lower = NAMES.iter().fold(text.to_lowercase(), |text, name| text.replace(name, ""));
    for word in lower.split(|letter: char| !letter.is_alphabetic()) {
        if let Some((_, term)) = AVOIDED.iter().find(|(words, _)| words.contains(&word)) {
            panic!("say {term}, not '{word}': {text}");
        }
    }
}

#[test]
fn steps_use_the_textbooks_terms() {
    for_each_run(15, |run, _| {
        assert_standard(&run.card().tables_and_rule(&run.input.options));
        for position in positions(run) {
            let scene = run.scene(position);
            assert_standard(&scene.why);
            assert_standard(&scene.strip.title);
            scene.picture.iter().for_each(|picture| assert_standard(&picture.title));
            run.listing(position).iter().for_each(|line| assert_standard(&line.code));
        }
    });
}

#[test]
fn questions_hints_and_verdicts_use_the_textbooks_terms() {
    for algorithm in Algorithm::all() {
        let seed = Seed::newest(1);
        for question in Plan::new(&[algorithm], &[], Level::default(), seed, 24).unwrap().questions().unwrap() {
            [question.prompt(), question.reason()].iter().chain(&question.hints()).for_each(|it| assert_standard(it));
            for wrong in &question.content.wrong_answers {
                assert_standard(&question.judge(wrong.answer.clone()).diagnosis());
            }
        }
    }
}

#[test]
fn lessons_and_the_glossary_use_the_textbooks_terms() {
    for lesson in Library::built_in().lessons().iter().map(|entry| entry.open().unwrap()) {
        let prose = lesson.pages.iter().map(|page| &page.prose);
        prose.chain(&lesson.remember).chain([&lesson.title]).for_each(|text| assert_standard(text));
    }
    // A definition may name the words that other books use.
    Term::all().iter().for_each(|term| assert_standard(&term.example(Default::default())));
}
