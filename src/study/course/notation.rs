//! A course's own notation. Each algorithm is written as in a card, but a stranger's card is checked more closely.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;
use toml::Spanned;

use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::{Book, BookRow, Holds, Notation, RowKey};
use crate::study::written::Lines;

const VERSION: i64 = 1;
const MOST_CHANGES: usize = 8;
/// No number in a change, and no head of a first column, is further from 0.
const LARGEST_NUMBER: u64 = 9;
const LONGEST_NAME: usize = 20;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct WrittenBook {
    #[serde(rename = "version")]
    _version: i64,
    based_on: Option<Spanned<String>>,
    #[serde(default)]
    algorithm: BTreeMap<Spanned<String>, Notation>,
}

/// With the word of the file that it is about.
type Fault = (String, Error);

fn fault(word: &str, cause: impl AsRef<str>, remedy: impl AsRef<str>) -> Result<(), Fault> {
    Err((word.into(), Error::new(cause, remedy)))
}

fn counts_from_one(algorithm: Algorithm) -> bool {
    algorithm.card().notations().iter().any(|notation| notation.first_index == 1)
}

/// A row can be laid out anew only where the screens and the questions are known to follow it.
fn can_be_laid_out(algorithm: Algorithm, name: &str) -> bool {
    let card = algorithm.card();
    let is_in_a_book = card.notations().iter().flat_map(|notation| &notation.rows).any(|row| row.name == name);
    let is_its_only_row = |key: RowKey| card.row(key).is_some() && card.named_rows().eq([key]);
    is_in_a_book || card.is_scanning() && card.key_of_row(name).is_some_and(is_its_only_row)
}

fn check_row(algorithm: Algorithm, row: &BookRow, notation: &Notation) -> Result<(), Fault> {
    let (name, card) = (&row.name, algorithm.card());
    if !can_be_laid_out(algorithm, name) {
        return fault(name, format!("the row '{name}' of {algorithm} has only one layout"), "rename it under names");
    }
    let heads = [row.first_column, row.pattern_at].into_iter().flatten().map(|head| head as i64);
    let mut numbers = row.changes.iter().filter_map(|change| change.number()).chain(heads);
    if row.changes.len() > MOST_CHANGES || numbers.any(|number| number.unsigned_abs() > LARGEST_NUMBER) {
        let remedy =
            format!("use at most {MOST_CHANGES} changes, and numbers from -{LARGEST_NUMBER} to {LARGEST_NUMBER}");
        return fault(name, format!("the row '{name}' is changed too much"), remedy);
    }
    let holds = card.key_of_row(name).and_then(|key| card.row(key)).map(|row| row.holds);
    let has_indexes = holds.is_some_and(|holds| ![Holds::Occurrences, Holds::Distances].contains(&holds));
    if !has_indexes && row.changes.iter().any(|change| !change.keeps_columns()) {
        return fault(
            "changes",
            format!("the row '{name}' cannot get other columns"),
            "change only its entries, as with 'plus 1'",
        );
    }
    let is_another = !row.changes.is_empty() || row.first_column.is_some() || notation.first_index > 0;
    if is_another && row.means.is_none() {
        return fault(
            name,
            format!("the usual definition of '{name}' does not fit your layout"),
            "define its entries under means",
        );
    }
    Ok(())
}

fn check(algorithm: Algorithm, notation: &Notation) -> Result<(), Fault> {
    let card = algorithm.card();
    card.check_notation(notation).map_err(|unknown| (unknown.name, unknown.error))?;
    let strings = [&notation.strings.text, &notation.strings.pattern].into_iter().chain(notation.names.values());
    let mut names = strings.map(String::as_str).chain(notation.variables().map(|(letter, _)| letter));
    if let Some(name) = names.find(|name| !(1..=LONGEST_NAME).contains(&name.chars().count())) {
        return fault(name, format!("'{name}' cannot be a name"), format!("give it 1 to {LONGEST_NAME} characters"));
    }
    if notation.first_index > usize::from(counts_from_one(algorithm)) {
        let able = list(Algorithm::all().filter(|&it| counts_from_one(it)), "and");
        let cause = format!("{algorithm} cannot count its indexes from {}", notation.first_index);
        return fault("first-index", cause, format!("leave first-index out; it can be 1 for {able}"));
    }
    if notation.first_index > 0 && card.has_rows() && notation.rows.is_empty() {
        return fault("first-index", "the table would still count from 0", "add a row for it, with its means");
    }
    if !notation.extras.is_empty() && card.notations().iter().all(|other| other.extras != notation.extras) {
        return fault("extras", format!("{algorithm} does not have these extras"), "leave them out");
    }
    if let Some(name) = &notation.stands_for {
        Algorithm::find(name).map_err(|error| (name.clone(), error))?;
    }
    Algorithm::check_switches(&[algorithm], &notation.switches).map_err(|error| ("switches".into(), error))?;
    notation.rows.iter().try_for_each(|row| check_row(algorithm, row, notation))
}

/// The book has the course's `id`.
pub fn book(id: &str, lines: &Lines, built_in: &Books) -> Result<Book, Vec<Error>> {
    let file: WrittenBook = lines.read_version("notation", VERSION).map_err(|error| vec![error])?;
    lines.check_plain_text(&["search", "build", "means", "method"]).map_err(|error| vec![error])?;
    let base = lines.check_if_given(&file.based_on, |name| built_in.find(name)).map_err(|error| vec![error])?;
    if file.algorithm.is_empty() {
        return Err(vec![
            lines.at(0, Error::new("the notation writes no algorithm", "add one, under [algorithm.kmp]")),
        ]);
    }
    let (mut notations, mut faults) = (Vec::new(), Vec::new());
    for (name, mut notation) in file.algorithm {
        let start = name.span().start;
        notation.course = Some(id.into());
        let checked = lines.check(&name, |name| Algorithm::find(name)).and_then(|algorithm| {
            let placed =
                |(word, error): Fault| lines.at(start + lines.written[start..].find(&word).unwrap_or(0), error);
            check(algorithm, &notation).map(|()| algorithm).map_err(placed)
        });
        match checked {
            Ok(algorithm) => notations.push((algorithm.id(), Arc::new(notation))),
            Err(fault) => faults.push(fault),
        }
    }
    let book = base.iter().fold(Book::new(id, notations), Book::based_on);
    if faults.is_empty() { Ok(book) } else { Err(faults) }
}
