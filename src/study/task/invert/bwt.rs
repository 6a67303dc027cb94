//! A text from its Burrows-Wheeler transform, by walking the LF mapping.

use std::sync::Arc;

use itertools::Itertools;

use crate::base::english::{count, some_of};
use crate::base::error::{Error, Result};
use crate::model::card::{Kind, RowKey};
use crate::model::question::NONE;
use crate::model::scene::Value;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, first_difference, quoted, quoted_at};
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

const MARKER: &str = "$";
const BWT: RowKey = RowKey::Named("bwt");
const LF: RowKey = RowKey::Named("lf");

pub fn entry() -> TaskEntry {
    TaskEntry::new(Kind::Invert, "text-from-bwt", "a text from its transform", pose, draw).about(&["fm-index"])
}

/// Two neighbours of a transform that change rows nearly always cut the walk in two.
fn draw(dice: &mut Dice) -> Givens {
    let (symbols, n) = (dice.symbols(3), dice.length(6, 8, 3));
    let (_, mut last) = transform(&Letters::of(&dice.string(symbols, n))).expect("an index takes any text");
    if dice.random.one_in(4) {
        let row = dice.random.within(1..=n - 1);
        last.0.swap(row, row + 1);
    }
    Givens::of_text(last)
}

fn transform(text: &[String]) -> Result<(Arc<Run>, Letters)> {
    let run = working::search("fm-index", &text[..1], text)?;
    let last = Letters(run.table(BWT).row(BWT).values.iter().map(Value::spelled).collect());
    Ok((run, last))
}

/// The rows that LF visits from row 0, up to the one that ends with the marker.
fn walk(last: &Letters) -> Vec<usize> {
    let mut lf = vec![0; last.len()];
    let sorted = (0..last.len()).sorted_by_key(|&row| (last[row] != MARKER, &last[row]));
    sorted.enumerate().for_each(|(first, row)| lf[row] = first);
    std::iter::successors(Some(0), |&row| (last[row] != MARKER).then(|| lf[row])).collect()
}

fn without_marker(given: &Letters) -> &[String] {
    given.strip_suffix(&[MARKER.to_owned()]).unwrap_or(given)
}

fn misfit(given: &Letters, n: usize) -> Option<String> {
    match without_marker(given) {
        text if text.iter().any(|symbol| symbol == MARKER) => {
            Some("The end marker $ may stand only at the end.".into())
        }
        text => (text.len() != n)
            .then(|| format!("Without the $, your text has {}, and not {n}.", count(text.len(), "symbol"))),
    }
}

fn refute(given: &Letters, last: &Letters) -> Option<Refutation> {
    let (run, own) = transform(without_marker(given)).ok()?;
    let row = first_difference(&own, last)?;
    let words = format!(
        "The transform of your text is {}. In row {row} it should have {}.",
        quoted(&own),
        quoted_at(last, row)
    );
    Some(Exhibit::new(&run, working::built(&run), words).lighting(BWT, [row]).into())
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let last = givens.string(GivenName::Text, LONGEST)?;
    let (markers, n) = (last.iter().filter(|&symbol| symbol == MARKER).count(), last.len() - 1);
    if markers != 1 || n == 0 {
        return Err(Error::new(
            "a transform has one end marker $, and at least one other symbol",
            "give it as in -t 'annb$aa'",
        ));
    }
    let prompt = format!(
        "Which text has the Burrows-Wheeler transform {}? The end marker $ is the smallest symbol. If there is no such \
         text, answer {NONE}.",
        quoted(&last)
    );
    let (rows, figure) = (walk(&last), working::figure("Given", "row", vec![working::symbol_row("last", &last)]));
    let text = Letters::joined(&[&Vec::from_iter(rows.iter().rev().skip(1).map(|&row| last[row].clone()))])?;
    let method = format!(
        "Row 0 begins with $, so it ends with the text's last symbol. From there, LF visits the rows {}.",
        some_of(&rows, rows.len(), 14)
    );
    let refuter = Refuter::text(move |given| refute(given, &last));
    let puzzle = if text.len() == n {
        let (run, _) = transform(&text)?;
        let words = format!("{method} Their last symbols spell {} from its end.", quoted(&text));
        let exhibit = Exhibit::new(&run, working::built(&run), words).lighting(LF, 0..=n);
        let spellings = vec![Response::text(&text), Response::text(&[&text[..], &[MARKER.into()]].concat())];
        Puzzle { all_answers: Some(spellings), ..Puzzle::shown_by(prompt, Response::Text(text), refuter, exhibit) }
    } else {
        let words = format!(
            "{method} There is no such text: row {} ends with $, so the walk is over after {} of the {n} symbols.",
            rows[text.len()],
            text.len()
        );
        Puzzle::new(prompt, Response::None, refuter, words)
    };
    Ok(Puzzle {
        figure,
        hints: vec![
            "Sort the symbols. That is the first column of the sorted rotations.".into(),
            "The kth 'a' of the last column is the kth 'a' of the first, and so for each symbol. That is LF.".into(),
            "Start at row 0. Write its last symbol, go to LF of that row, and so on. The text comes out backwards."
                .into(),
        ],
        misfit: Some(Box::new(move |given| misfit(given, n))),
        ..puzzle
    })
}
