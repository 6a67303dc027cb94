//! The numbers in the prose of a lesson or a proof: `{comparisons}` is filled in by the engine, and
//! `{comparisons = 12}` is also verified.

use crate::base::english::{grouped, joined, list};
use crate::base::error::{Error, nearest};
use crate::model::card::{Quantity, SearchShape};
use crate::model::scene::{Scene, Value};
use crate::model::trace::{Action, Counts};
use crate::runs::run::{Position, Run};

pub type Numbers = Vec<(String, String)>;

/// A fault comes with the placeholder that has it. For a name that is missing, `elsewhere` may say where it is found.
pub fn filled_in(
    prose: &str,
    numbers: &Numbers,
    elsewhere: impl Fn(&str) -> Option<String>,
) -> Result<String, (String, Error)> {
    let (mut filled, mut rest) = (String::new(), prose);
    while let Some((before, after)) = rest.split_once('{') {
        filled.push_str(&before.replace("}}", "}"));
        if let Some(after) = after.strip_prefix('{') {
            filled.push('{');
            rest = after;
            continue;
        }
        let (placeholder, after) = after
            .split_once('}')
            .ok_or_else(|| ("{".into(), Error::new("a '{' is not closed", "close it, or write '{{' for a brace")))?;
        filled
            .push_str(value(placeholder, numbers, &elsewhere).map_err(|error| (format!("{{{placeholder}}}"), error))?);
        rest = after;
    }
    Ok(filled + &rest.replace("}}", "}"))
}

fn value<'a>(
    placeholder: &str,
    numbers: &'a Numbers,
    elsewhere: impl Fn(&str) -> Option<String>,
) -> Result<&'a str, Error> {
    let (name, expected) =
        placeholder.split_once('=').map_or((placeholder, None), |(name, expected)| (name, Some(expected.trim())));
    let (name, names) = (name.trim(), numbers.iter().map(|number| number.0.as_str()));
    let Some((_, actual)) = numbers.iter().find(|number| number.0 == name) else {
        let remedy = elsewhere(name).unwrap_or_else(|| match nearest(name, names.clone()) {
            Some(known) => format!("did you mean {{{known}}}?"),
            None if numbers.is_empty() => "the page of a chart or a task has none".into(),
            None => format!("use one such as {}", list(names.take(6), "or")),
        });
        return Err(Error::new(format!("this page has no number {{{name}}}"), remedy));
    };
    match expected {
        Some(expected) if expected.replace(',', "") != actual.replace(',', "") => Err(Error::new(
            format!("the page says that {name} is {expected}, but the engine gives {actual}"),
            format!("write {{{name} = {actual}}}, or change the input"),
        )),
        _ => Ok(actual),
    }
}

/// Those of this moment, and those of the whole run.
pub fn at(run: &Run, position: Position) -> Numbers {
    [at_moment(run, position), of_run(run)].concat()
}

pub fn counts(prefix: &str, counts: Counts) -> Numbers {
    counts
        .named()
        .into_iter()
        .chain([("work", counts.work())])
        .map(|(name, number)| (format!("{prefix}{name}"), grouped(number)))
        .collect()
}

pub fn at_moment(run: &Run, position: Position) -> Numbers {
    let scene = run.scene(position);
    let mut numbers = counts("", scene.counts);
    numbers.extend(scene.history.last().and_then(|attempt| attempt.shift).map(|by| ("shift".into(), by.to_string())));
    numbers.extend(as_if_aligned(run, position, &scene));
    numbers.extend(scene.quantities.into_iter().map(|(quantity, value)| (quantity.name().into(), value)));
    numbers
}

fn of_run(run: &Run) -> Numbers {
    let context = run.context();
    let mut numbers = counts("total.", run.engine.progress().counts);
    let mut found = Vec::new();
    run.sweep(&mut |hit| found.push(run.engine.locate(hit).shown(&context)));
    numbers.push(("found".into(), list(found, "and")));
    numbers.extend(run.baseline().map(|baseline| ("naive".into(), baseline.to_string())));
    numbers.extend(
        run.card()
            .bound(&run.input.options)
            .map(|bound| ("bound".into(), grouped(bound.value(context.m(), context.n())))),
    );
    numbers.extend(run.engine.graph(&context).map(|graph| ("total.nodes".into(), grouped(graph.nodes))));
    numbers.extend(run.engine.facts(&context).into_iter().map(|fact| (fact.key.into(), fact.value.to_string())));
    for table in run.engine.tables(&context) {
        for row in &table.rows {
            numbers.push((format!("row.{}", row.name), joined(&row.values, " ")));
            let cell =
                |(column, value): (&Value, &Value)| (format!("{}[{}]", row.name, column.spelled()), value.to_string());
            numbers.extend(table.columns.iter().zip(&row.values).map(cell));
        }
    }
    numbers
}

/// A search down an index aligns nothing. But version 1 of the lesson file has these names on every page of a search,
/// with the values for a pattern at position 0.
fn as_if_aligned(run: &Run, position: Position, scene: &Scene) -> Vec<(String, String)> {
    let (SearchShape::Descends, Position::Search(step)) = (run.card().shape, position) else { return Vec::new() };
    if scene.quantity_named(Quantity::AHEAD.name()).is_none() {
        return Vec::new();
    }
    let m = run.input.pattern().len();
    let pointer_at = |step| match run.engine.action(step).0 {
        Action::Match(_) => Some(m),
        Action::Descend(descent) => Some(descent.pattern),
        _ => None,
    };
    let pointer = (0..=step).rev().find_map(pointer_at).unwrap_or(0);
    let values = [
        (Quantity::START, "0".to_owned()),
        (Quantity::END, (m - 1).to_string()),
        (Quantity::PAST, m.to_string()),
        (Quantity::POINTER, pointer.to_string()),
    ];
    let missing = values.into_iter().filter(|(quantity, _)| scene.quantity_named(quantity.name()).is_none());
    missing.map(|(quantity, value)| (quantity.name().into(), value)).collect()
}
