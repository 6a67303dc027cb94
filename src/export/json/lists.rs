//! `list`, `glossary`, `lesson --list` and `lesson --check`.

use std::io::Write;

use serde::Serialize;

use super::writer::{OneLine, one_a_line, print};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::error::Fallible;
use crate::model::input::Options;
use crate::model::scene::Lettering;
use crate::study::glossary::Term;
use crate::study::lesson::LessonEntry;
use crate::study::task::Task;

#[derive(Serialize)]
struct AlgorithmsJson {
    algorithms: Vec<OneLine<AlgorithmJson>>,
    tasks: Vec<OneLine<ListedTaskJson>>,
}

#[derive(Serialize)]
struct ListedTaskJson {
    id: &'static str,
    kind: String,
    title: &'static str,
    givens: Vec<String>,
}

#[derive(Serialize)]
struct AlgorithmJson {
    id: &'static str,
    name: &'static str,
    family: &'static str,
    aliases: &'static [String],
    idea: &'static str,
    rule: String,
    costs: CostsJson,
    switches: Vec<String>,
    kinds: Vec<String>,
    notations: Vec<String>,
}

#[derive(Serialize)]
struct CostsJson {
    preparing: String,
    typical: String,
    worst: String,
}

impl AlgorithmJson {
    fn new(algorithm: Algorithm, books: &Books) -> Self {
        let (card, costs) = (algorithm.card(), algorithm.card().costs(&Options::default()));
        Self {
            id: algorithm.id(),
            name: &card.name,
            family: &card.family,
            aliases: &card.aliases,
            idea: &card.idea,
            rule: card.tables_and_rule(&Options::default()),
            costs: CostsJson { preparing: costs.preparing, typical: costs.typical, worst: costs.worst },
            switches: card.switches.iter().map(ToString::to_string).collect(),
            kinds: card.quiz.kinds.iter().map(ToString::to_string).collect(),
            notations: books.writing(algorithm).map(|(book, _)| book.to_string()).collect(),
        }
    }
}

pub fn algorithms(books: &Books, out: &mut dyn Write) -> Fallible {
    let algorithms = one_a_line(Algorithm::all().map(|algorithm| AlgorithmJson::new(algorithm, books)));
    let task = |it: &'static Task| ListedTaskJson {
        id: it.id(),
        kind: it.kind().to_string(),
        title: it.title(),
        givens: it.flags(),
    };
    print(AlgorithmsJson { algorithms, tasks: one_a_line(Task::all().iter().map(task)) }, out)
}

#[derive(Serialize)]
struct LessonsJson<'a> {
    lessons: Vec<OneLine<LessonJson<'a>>>,
}

#[derive(Serialize)]
struct LessonJson<'a> {
    id: &'a str,
    course: &'a str,
    title: String,
}

pub fn lessons(entries: &[LessonEntry], out: &mut dyn Write) -> Fallible {
    let lessons = entries.iter().map(|it| LessonJson { id: &it.id, course: &it.course, title: it.title() });
    print(LessonsJson { lessons: one_a_line(lessons) }, out)
}

#[derive(Serialize)]
struct LessonCheckJson<'a> {
    checked: usize,
    faults: &'a [String],
}

pub fn lesson_check(checked: usize, faults: &[String], out: &mut dyn Write) -> Fallible {
    print(LessonCheckJson { checked, faults }, out)
}

#[derive(Serialize)]
struct GlossaryJson<'a> {
    terms: Vec<OneLine<TermJson<'a>>>,
}

#[derive(Serialize)]
struct TermJson<'a> {
    term: &'a str,
    definition: String,
    example: String,
    lesson: &'a str,
}

pub fn glossary(terms: &[&Term], out: &mut dyn Write) -> Fallible {
    let terms = terms.iter().map(|it| TermJson {
        term: &it.term,
        definition: it.definition(Lettering::default()),
        example: it.example(Lettering::default()),
        lesson: &it.lesson,
    });
    print(GlossaryJson { terms: one_a_line(terms) }, out)
}
