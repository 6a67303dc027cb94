//! The books' notations: their tables by the books' own definitions, and questions and moves in their terms.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::iter::successors;
use std::sync::Arc;

use super::{assert_standard, for_each_run, positions};
use crate::algorithms::catalog::Books;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::input::{Extra, GoodSuffixRule};
use crate::model::question::Answer;
use crate::runs::run::Run;
use crate::study::quiz::{Level, Question, Topic};
use crate::study::solve::{Parts, Problem};

/// Runs `test` in each notation that has tables or indexes of its own. It is also given the run as it usually is.
fn in_each_book(cases: usize, test: impl Fn(&Arc<Run>, &str, &Run)) {
    for_each_run(cases, |usual, _| {
        for notation in usual.card().notations().iter().filter(|it| !it.rows.is_empty() || it.first_index > 0) {
            // This book leaves the marker's row out of its search. `tests/program/end_marker.rs` has such texts.
            if notation.extras.contains(&Extra::EndMarkerRow) && usual.input.ends_with_dollar() {
                continue;
            }
            let book = notation.course.as_deref().unwrap();
            let display = DisplayOptions { book: Books::built_in().find(book).ok(), one_based: false };
            test(&Arc::new(Run::finished(usual.algorithm, usual.query.clone(), &display).unwrap()), book, usual);
        }
    });
}

fn border(string: &[char]) -> usize {
    (0..string.len()).rfind(|&length| string.ends_with(&string[..length])).unwrap_or(0)
}

fn common<'a>(a: impl Iterator<Item = &'a char>, b: impl Iterator<Item = &'a char>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).count()
}

/// The row with this label, from its definition. `None` for one that is defined as the usual row is.
fn defined(run: &Run, book: &str, label: &str) -> Option<Vec<i64>> {
    let p = Vec::from_iter(run.query.patterns[0].spelled().chars());
    let (m, text) = (p.len(), Vec::from_iter(run.input.text.spelled().chars()));
    let row = |columns: std::ops::RangeInclusive<usize>, entry: &dyn Fn(usize) -> usize| {
        Some(columns.map(|it| entry(it) as i64).collect())
    };
    let by_symbol = |entry: &dyn Fn(char) -> usize| {
        Some(BTreeSet::from_iter(p.iter().copied()).into_iter().chain(['\0']).map(|c| entry(c) as i64).collect())
    };
    // These count from 1, as their books do.
    let next = |j: usize| if j == 1 { 0 } else { 1 + border(&p[..j - 1]) };
    let nextval = |j: usize| {
        successors(Some(next(j)), |&k| (k > 0).then(|| next(k))).find(|&k| k == 0 || p[k - 1] != p[j - 1]).unwrap()
    };
    let n = |j: usize| common(p[..j].iter().rev(), p.iter().rev());
    let z = |j: usize| common(p[j - 1..].iter(), p.iter());
    let is_weak = run.input.switches().good_suffix == Some(GoodSuffixRule::Weak);
    let d2 = |k: usize| {
        let (j, agrees) = (m - 1 - k, |s: usize, i: usize| i < s || p[i - s] == p[i]);
        (1..).find(|&s| (j + 1..m).all(|i| agrees(s, i)) && (is_weak || j < s || !agrees(s, j))).unwrap()
    };
    let mut suffixes = Vec::from_iter(0..=text.len());
    suffixes.sort_by_key(|&start| &text[start..]);
    match (book, label) {
        (_, "π" | "f" | "pi") => row(1..=m, &|q| border(&p[..q])),
        ("yan", "next") => row(1..=m, &next),
        ("yan", "nextval") => row(1..=m, &nextval),
        (_, "mpNext") => Some([-1].into_iter().chain((1..=m).map(|i| border(&p[..i]) as i64)).collect()),
        (_, "t" | "bmBc") => by_symbol(&|c| p[..m - 1].iter().rposition(|&it| it == c).map_or(m, |j| m - 1 - j)),
        (_, "R") => by_symbol(&|c| p.iter().rposition(|&it| it == c).map_or(0, |j| j + 1)),
        (_, "d2") if m > 1 => row(1..=m - 1, &d2),
        (_, "N" | "suff") => row(1..=m, &n),
        (_, "L′") => row(1..=m, &|i| (1..m).rfind(|&j| n(j) == m - i + 1).unwrap_or(0)),
        (_, "L") => row(1..=m, &|i| (1..m).rfind(|&j| n(j) > m - i).unwrap_or(0)),
        (_, "l′") => row(1..=m, &|i| (0..=m - i + 1).rfind(|&length| p.ends_with(&p[..length])).unwrap()),
        (_, "Z") if m > 1 => row(2..=m, &z),
        ("contest", "z") => row(1..=m, &|j| if j == 1 { 0 } else { z(j) }),
        ("contest", "suffix") => row(0..=text.len(), &|row| suffixes[row]),
        ("contest", "lcp") if text.len() > 1 => {
            row(2..=text.len(), &|row| common(text[suffixes[row - 1]..].iter(), text[suffixes[row]..].iter()))
        }
        ("clrs", symbol) if run.algorithm.id() == "kmp-dfa" => row(0..=m, &|q| {
            let read = Vec::from_iter(p[..q].iter().copied().chain(symbol.chars()));
            (0..=m.min(q + 1)).rfind(|&length| read.ends_with(&p[..length])).unwrap()
        }),
        _ => None,
    }
}

#[test]
fn each_table_is_what_its_book_defines_and_the_search_stays_the_same() {
    let checked = RefCell::new(BTreeSet::new());
    in_each_book(60, |run, book, usual| {
        assert_eq!(run.attempts(), usual.attempts(), "{} {book}", run.algorithm);
        for table in run.engine.tables(&run.context()) {
            for (row, entries) in table.rows_to_work_out() {
                assert_eq!(entries.len(), table.columns.len(), "{book} {}", row.name);
                if let Some(expected) = defined(run, book, &row.name) {
                    assert_eq!(entries, expected, "{book} {} {:?}", row.name, run.query.patterns);
                    checked.borrow_mut().insert(book.to_owned());
                }
            }
        }
    });
    assert_eq!(checked.borrow().len(), 7);
}

/// Each `label[head] = entry` in the words, for a row that the tables have.
fn cited_cells<'a>(words: &'a str, label: &'a str) -> impl Iterator<Item = (i64, i64)> + 'a {
    let words = Vec::from_iter(words.split(' ').map(|word| word.trim_end_matches(['.', ','])));
    let cited = move |three: &[&str]| {
        let head = three[0].strip_prefix(label)?.strip_prefix('[')?.strip_suffix(']')?.parse().ok()?;
        (three[1] == "=").then_some((head, three[2].parse().ok()?))
    };
    Vec::from_iter(words.windows(3).filter_map(cited)).into_iter()
}

#[test]
fn a_step_cites_only_cells_that_its_table_shows_and_indexes_that_its_book_has() {
    in_each_book(25, |run, book, _| {
        for scene in positions(run).into_iter().map(|position| run.scene(position)) {
            assert_standard(&scene.why);
            let context = format!("{} {book}: {}", run.algorithm, scene.why);
            assert!(
                run.context().first_index == 0 || !scene.why.contains("index 0") && !scene.why.contains("position 0"),
                "{context}"
            );
            for (table, row) in scene.tables.iter().flat_map(|table| table.rows.iter().map(move |row| (table, row))) {
                for (head, entry) in cited_cells(&scene.why, &row.label) {
                    let column = table.columns.iter().position(|it| it.number() == Some(head));
                    assert_eq!(column.and_then(|column| row.values[column].number()), Some(entry), "{context}");
                }
            }
        }
    });
}

#[test]
fn a_question_on_a_cell_asks_for_the_books_entry_and_refutes_any_other() {
    in_each_book(12, |run, book, _| {
        for topic in Topic::all(run, Kind::TableCell) {
            let question = Question::at(run, Kind::TableCell, topic, Level::TableHidden).unwrap();
            let (Answer::Number(right), reason) = (question.content.answer.clone(), question.reason()) else {
                panic!("an entry is a number")
            };
            let stated =
                reason.split("So the entry is ").nth(1).and_then(|end| end.trim_end_matches('.').rsplit(' ').next());
            assert!(stated.is_none_or(|entry| entry == right.to_string()), "{book}: {right}: {reason}");
            for given in (-2..9).filter(|&given| given != right) {
                let verdict = question.judge(Answer::Number(given));
                assert!(!verdict.correct && verdict.refutation.ends_with('.'), "{book}: {}", question.prompt());
            }
        }
    });
}

#[test]
fn solving_counts_indexes_as_the_book_does() {
    in_each_book(12, |run, _, usual| {
        let usual = Arc::new(Run::finished(usual.algorithm, usual.query.clone(), &usual.display).unwrap());
        let compared = |run: &Arc<Run>| {
            let steps = Problem::new(Arc::clone(run), Parts::All).into_iter().flat_map(|problem| problem.steps);
            let answers = steps.filter(|step| step.whole.question.kind == Kind::NextComparison);
            let indexes = answers.flat_map(|step| {
                if let Answer::Row(row) = &step.whole.question.content.answer { row.clone() } else { Vec::new() }
            });
            Vec::from_iter(indexes.map(|index| index - run.context().first_index as i64))
        };
        assert_eq!(compared(run), compared(&usual));
    });
}
