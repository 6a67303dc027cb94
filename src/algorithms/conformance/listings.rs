//! Every step has a line of pseudocode and a reason, and every line is reached.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fmt::Debug;

use super::{for_each_run, positions};
use crate::algorithms::catalog::{Algorithm, Books};
use crate::model::card::{CodeLine, DisplayOptions};
use crate::model::scene::{Scene, Value};
use crate::runs::run::{Position, Run};

#[test]
fn every_step_points_at_a_line_and_every_line_is_reached() {
    let (listed, reached) = (RefCell::new(BTreeSet::new()), RefCell::new(BTreeSet::new()));
    for_each_run(120, |run, _| {
        for position in positions(run) {
            let scene = run.scene(position);
            for notation in run.card().notations() {
                let listing = match position {
                    Position::Build(..) => {
                        notation.build.as_ref().or(run.card().usual_notation().build.as_ref()).unwrap()
                    }
                    Position::Search(_) => &notation.search,
                };
                let listing = listing.lines(&run.card().in_force(&run.input.options));
                assert!(
                    listing.iter().any(|line| line.is_lit(scene.tag)),
                    "{} has no line for {:?}",
                    run.algorithm,
                    scene.tag
                );
                for line in listing {
                    let name = (run.algorithm.id(), &notation.course, line.code.clone());
                    reached.borrow_mut().extend(line.is_lit(scene.tag).then(|| name.clone()));
                    listed.borrow_mut().insert(name);
                }
            }
        }
    });
    assert_eq!(Vec::from_iter(listed.borrow().difference(&reached.borrow())), Vec::<&(_, _, _)>::new());
}

#[test]
fn a_line_has_one_statement_and_a_folded_line_fits_a_small_screen() {
    for_each_run(20, |run, _| {
        for notation in run.card().notations() {
            for listing in notation.build.iter().chain([&notation.search]) {
                let lines = listing.lines(&run.card().in_force(&run.input.options));
                for code in lines.iter().map(|line| line.code.trim()) {
                    let is_header = ["if ", "else", "while ", "for "].iter().any(|word| code.starts_with(word));
                    let has_body = is_header && code.replace(" : ", "..").contains(": ");
                    assert!(!has_body && !code.contains(';'), "{}: {code}", run.algorithm);
                }
                for line in CodeLine::folded(lines) {
                    assert!(line.code.chars().count() <= 54, "{}: {}", run.algorithm, line.code);
                }
            }
        }
    });
}

#[test]
fn every_step_has_a_reason_in_whole_sentences() {
    for_each_run(40, |run, _| {
        for position in positions(run) {
            let why = run.scene(position).why;
            let is_sentence = why.ends_with('.')
                && !why.starts_with(char::is_lowercase)
                && !why.contains("  ")
                && !why.contains("''");
            let has_wrong_plural = ["comparisons", "symbols", "attempts", "matches", "nodes", "rows"]
                .iter()
                .any(|noun| why.contains(&format!(" 1 {noun}")));
            assert!(is_sentence && !has_wrong_plural, "{} at {position}: {why}", run.algorithm);
        }
    });
}

#[test]
fn every_variable_of_a_notation_has_a_value_at_some_step() {
    let (listed, shown) = (RefCell::new(BTreeSet::new()), RefCell::new(BTreeSet::new()));
    for_each_run(20, |run, _| {
        for position in positions(run) {
            let scene = run.scene(position);
            for notation in run.card().notations() {
                for (letter, quantity) in notation.variables() {
                    let name = (run.algorithm.id(), &notation.course, letter);
                    shown.borrow_mut().extend(scene.quantity_named(quantity).map(|_| name));
                    listed.borrow_mut().insert(name);
                }
            }
        }
    });
    assert_eq!(Vec::from_iter(listed.borrow().difference(&shown.borrow())), Vec::<&(_, _, _)>::new());
}

/// All the numbers of a step: its counts, its variables and its tables.
fn numbers(scene: &Scene) -> impl PartialEq + Debug + use<> {
    let cells = scene.tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.values);
    (scene.counts, scene.quantities.clone(), Vec::from_iter(cells.filter_map(Value::number)))
}

#[test]
fn a_courses_notation_changes_names_but_no_number() {
    let mut renamed = 0;
    for algorithm in Algorithm::all() {
        let finished =
            |display: &DisplayOptions| Run::finished(algorithm, algorithm.card().example.query(), display).unwrap();
        let usual = finished(DisplayOptions::USUAL);
        // A book's tables have numbers of their own, which `books.rs` checks.
        for notation in algorithm.card().notations().iter().filter(|it| it.rows.is_empty()) {
            let book = Books::built_in().find_if_named(notation.course.as_deref()).unwrap();
            let run = finished(&DisplayOptions { book, one_based: false });
            for position in positions(&run) {
                let scene = run.scene(position);
                assert_eq!(numbers(&scene), numbers(&usual.scene(position)), "{algorithm} at {position}");
                for row in scene.tables.iter().flat_map(|table| &table.rows) {
                    if let Some(name) = notation.names.get(&row.name) {
                        assert_eq!(&row.label, name, "{algorithm} at {position}");
                        renamed += 1;
                    }
                }
            }
        }
    }
    assert!(renamed > 0);
}
