//! Runs each scanning algorithm's pseudocode as the screen shows it, and holds the engine's steps against that run.
//!
//! For every step there must be a moment of the listing's run, no earlier than that of the step before, at which a
//! lit line is running, the counts are the same, and each variable has the value on screen. For a comparison or a
//! match, it must be the very moment of that comparison or that match.

mod library;
mod machine;
mod syntax;
mod value;

use std::collections::BTreeSet;

use machine::{Effect, Exit, Interpreter, Snapshot};
use syntax::{Statement, parse, program};
use value::{Datum, Whose};

use super::how_many;
use super::{for_each_run, positions};
use crate::algorithms::catalog::Books;
use crate::model::card::{CodeLine, DisplayOptions};
use crate::model::definition::PlainInput;
use crate::model::input::Values;
use crate::model::scene;
use crate::model::trace::Action;
use crate::runs::run::{Position, Run};

/// Stands for the symbols that are in neither the pattern nor the text.
const OTHER: char = '\0';

#[test]
fn each_listing_does_what_the_engine_does_with_the_variables_shown() {
    for_each_run(how_many(15, 60), |run, _| {
        if run.card().shape.is_of_an_index() || !run.card().subject.is_one_line() {
            return;
        }
        for notation in run.card().notations() {
            let book = Books::built_in().find_if_named(notation.course.as_deref()).unwrap();
            let display = DisplayOptions { book, one_based: false };
            let run = Run::finished(run.algorithm, run.query.clone(), &display).unwrap();
            check(&run, Run::listing);
            check(&run, |run, position| CodeLine::folded(run.listing(position)));
        }
    });
}

/// Gives a listing in one of the two forms that a screen shows.
type Form = fn(&Run, Position) -> Vec<CodeLine<'_>>;

fn check(run: &Run, form: Form) {
    let (building, searching): (Vec<_>, Vec<_>) =
        positions(run).into_iter().partition(|it| matches!(it, Position::Build(..)));
    let (build, search) = (parsed(&form(run, Position::built(0))), parsed(&form(run, Position::Search(0))));
    let mut machine = machine_for(run, &searching);

    watch(&mut machine, run, Position::built(0));
    machine.run(&build);
    // A listing that only calls a function for its comparisons cannot count them.
    follow(run, form, &building, &machine.snapshots, machine.comparisons > 0);
    check_tables(run, &machine);

    // The counter of the building's loop is no part of the search.
    for (letter, _) in run.notation(Position::built(0)).variables().filter(|(_, quantity)| *quantity == "place") {
        machine.memory.remove(letter);
    }
    (machine.snapshots, machine.comparisons) = (Vec::new(), 0);
    watch(&mut machine, run, Position::Search(0));
    while machine.run(&search) == Exit::Restart {
        let taken = machine.snapshots.len();
        machine.run(&build);
        machine.snapshots.truncate(taken);
    }
    follow(run, form, &searching, &machine.snapshots, true);
    let counts = run.engine.progress().counts;
    assert_eq!(
        (machine.comparisons, machine.reports.len() as u64),
        (counts.comparisons, counts.matches),
        "{}",
        run.algorithm
    );
}

fn parsed(listing: &[CodeLine]) -> Vec<Statement> {
    program(&Vec::from_iter(listing.iter().map(|line| line.code.as_str())))
}

fn letters(run: &Run, position: Position) -> Vec<&str> {
    run.notation(position).variables().map(|(letter, _)| letter).collect()
}

fn watch(machine: &mut Interpreter, run: &Run, position: Position) {
    machine.watched = letters(run, position).into_iter().map(|letter| parse::expr(letter).unwrap()).collect();
}

/// A machine that knows only what the listing takes as given: the input, and a hash's radix and primes.
fn machine_for(run: &Run, searching: &[Position]) -> Interpreter {
    let (case, notation) =
        (PlainInput::new(run.algorithm.id(), run.card(), &run.query), run.notation(Position::Search(0)));
    let symbols = BTreeSet::from_iter(case.patterns.iter().flatten().chain(&case.text).copied());
    let zero = match case.switches.values.unwrap_or_default() {
        Values::Auto if symbols.iter().all(char::is_ascii_digit) => '0',
        Values::Letters => 'a',
        Values::Letters1 => '`',
        _ => '\0',
    };
    let mut machine = Interpreter {
        pattern: case.pattern().to_vec(),
        zero: zero.into(),
        first_index: notation.first_index,
        ..Interpreter::default()
    };
    let given = [
        (notation.strings.text.as_str(), Datum::string(&case.text, Whose::Text)),
        (notation.strings.pattern.as_str(), Datum::string(case.pattern(), Whose::Pattern)),
        ("patterns", Datum::List(case.patterns.iter().map(|it| Datum::string(it, Whose::Pattern)).collect())),
        ("alphabet", Datum::string(&Vec::from_iter(symbols.into_iter().chain([OTHER])), |_| Whose::Elsewhere)),
        ("none", Datum::None),
        ("root", 0.into()),
        ("restarts", 0.into()),
    ];
    machine.memory.extend(given.map(|(name, value)| (name.to_owned(), value)));
    let start = run.scene(Position::Search(0));
    for (letter, quantity) in
        notation.variables().filter(|(_, it)| ["m", "n", "radix", "modulus", "errors"].contains(it))
    {
        let value = start.quantity_named(quantity).unwrap().parse().map_or(Datum::None, Datum::Number);
        machine.memory.insert(letter.into(), value);
    }
    if run.engine.progress().counts.restarts > 0 {
        let scenes = searching.windows(2).map(|pair| (run.scene(pair[0]), run.scene(pair[1])));
        let after_restarts = scenes.filter(|(step, _)| step.tag.name() == "restart");
        machine.primes.extend(
            after_restarts
                .map(|(_, next)| next.quantity_named("modulus").unwrap().parse::<num_bigint::BigInt>().unwrap()),
        );
    }
    machine
}

/// Each table on screen that the listing has written must be what it wrote.
fn check_tables(run: &Run, machine: &Interpreter) {
    for table in run.engine.tables(&run.context()) {
        for row in
            table.rows.iter().filter(|row| machine.memory.keys().any(|key| key.starts_with(&format!("{}[", row.label))))
        {
            for (column, value) in table.columns.iter().zip(&row.values) {
                let column = if *column == scene::Value::OtherSymbols { OTHER.into() } else { column.spelled() };
                let shown = if *value == scene::Value::Blank { "none".into() } else { value.spelled() };
                let cell = format!("{}[{column}]", row.label);
                assert_eq!(machine.memory.get(&cell).map(Datum::to_string), Some(shown), "{}: {cell}", run.algorithm);
            }
        }
    }
}

fn follow(run: &Run, form: Form, positions: &[Position], mut snapshots: &[Snapshot], counts_comparisons: bool) {
    for &position in positions {
        let (scene, listing, letters) = (run.scene(position), form(run, position), letters(run, position));
        let variables = run.variables(position, &scene);
        let (action, comparisons) = match position {
            Position::Build(..) => (Action::Other, scene.counts.preprocessing),
            Position::Search(step) => (run.engine.action(step).0, scene.counts.comparisons),
        };
        let is_this_step = |snapshot: &Snapshot| {
            let is_the_event = match (action, snapshot.event) {
                (Action::Compare(made), Effect::Comparison(i, j)) => {
                    i == Some(made.text) && j.is_none_or(|j| j == made.pattern)
                }
                (Action::Match(hit), Effect::Report(at)) => at == hit.at,
                (Action::Compare(_) | Action::Match(_), _) => false,
                _ => true,
            };
            let value = |letter| &snapshot.values[letters.iter().position(|&it| it == letter).unwrap()];
            is_the_event
                && listing[snapshot.line].is_lit(scene.tag)
                && (snapshot.comparisons == comparisons || !counts_comparisons)
                && snapshot.reports as u64 == scene.counts.matches
                && variables.iter().all(|shown| value(shown.letter).as_ref().is_none_or(|it| *it == shown.value))
        };
        let Some(found) = snapshots.iter().position(is_this_step) else {
            let (shown, next) =
                (Vec::from_iter(variables.iter().map(ToString::to_string)), &snapshots[..snapshots.len().min(8)]);
            panic!(
                "{} {:?} at {position}: no lit line runs with {shown:?}. Next: {next:?}",
                run.algorithm,
                run.flags()
            );
        };
        snapshots = &snapshots[found..];
    }
}
