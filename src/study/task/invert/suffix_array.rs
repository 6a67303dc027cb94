//! A text with a given suffix array, from as few different symbols as can be.

use std::sync::Arc;

use itertools::Itertools;

use crate::base::english::{count, joined};
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::question::NONE;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, SUFFIX};

/// A table may need as many symbols as it has entries.
const SYMBOLS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const SMALL_LETTERS: usize = 26;

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Invert, "text-from-suffix-array", "a text from its suffix array", pose, draw);
    entry.taking(&[GivenName::Table]).about(&["suffix-array"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, n) = (dice.symbols(3), dice.length(6, 8, 3));
    let (_, mut starts) = sorted(&Letters::of(&dice.string(symbols, n))).expect("an index takes any text");
    if dice.random.one_in(10) {
        starts[dice.random.below(n)] = dice.random.below(n);
    }
    Givens { table: Some(joined(starts, " ")), ..Givens::default() }
}

fn sorted(text: &[String]) -> Result<(Arc<Run>, Vec<usize>)> {
    let run = working::search("suffix-array", &text[..1], text)?;
    Ok((Arc::clone(&run), working::row(&run, SUFFIX)))
}

/// Each position must stand in one row. Otherwise it says which row forbids a text.
fn starts(table: &[i64]) -> Result<Vec<usize>, String> {
    let (n, mut starts) = (table.len(), Vec::new());
    for (row, &entry) in table.iter().enumerate() {
        let Some(start) = usize::try_from(entry).ok().filter(|&start| start < n) else {
            let advice = if entry == n as i64 { " If your book counts from 1, take 1 from each entry." } else { "" };
            return Err(format!(
                "Row {row} is impossible: a text of {} has no position {entry}.{advice}",
                count(n, "symbol")
            ));
        };
        if let Some(earlier) = starts.iter().position(|&it| it == start) {
            return Err(format!("Row {row} is impossible: the suffix at {start} stands in row {earlier} already."));
        }
        starts.push(start);
    }
    Ok(starts)
}

/// Two rows may begin with the same symbol exactly when their next suffixes stand in the same order.
fn text_for(starts: &[usize]) -> Letters {
    let row_after = |start: usize| starts.iter().position(|&it| it == start + 1);
    let (mut ranks, mut rank) = (vec![0; starts.len()], 0);
    for (&above, &start) in starts.iter().tuple_windows() {
        rank += usize::from(row_after(above) > row_after(start));
        ranks[start] = rank;
    }
    let symbols = if rank < SMALL_LETTERS { &SYMBOLS[SYMBOLS.len() - SMALL_LETTERS..] } else { SYMBOLS };
    Letters(ranks.into_iter().map(|rank| symbols[rank..=rank].into()).collect())
}

fn refute(given: &Letters, table: &[i64]) -> Option<Refutation> {
    let (run, own) = sorted(given).ok()?;
    let row = own.iter().zip(table).position(|(&own, &wanted)| own as i64 != wanted)?;
    let words = format!(
        "For your text, row {row} holds {}. That starts at {}, and not at {}.",
        quoted(&given[own[row]..]),
        own[row],
        table[row]
    );
    Some(Exhibit::new(&run, working::built(&run), words).lighting(SUFFIX, [row]).into())
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let table = givens.row(SYMBOLS.len())?;
    let prompt = format!(
        "Give a text whose suffix array is {}. Positions count from 0, and no end marker is added. If there is no such \
         text, answer {NONE}.",
        joined(&table, " ")
    );
    let (figure, starts, n) =
        (working::figure("Given", "row", vec![working::number_row("suffix", &table)]), starts(&table), table.len());
    let refuter = Refuter::text(move |given| refute(given, &table));
    let puzzle = match starts {
        Err(words) => Puzzle::new(prompt, Response::None, refuter, words),
        Ok(starts) => {
            let text = text_for(&starts);
            let (run, _) = sorted(&text)?;
            let words = format!(
                "Go down the rows, and write a symbol at each row's position. A larger one each time always works. You \
                 may repeat the previous symbol if the two suffixes, without their first symbols, are in the same order. \
                 That gives {}.",
                quoted(&text)
            );
            let exhibit = Exhibit::new(&run, working::built(&run), words).lighting(SUFFIX, 0..n);
            Puzzle::shown_by(prompt, Response::Text(text), refuter, exhibit)
        }
    };
    Ok(Puzzle {
        figure,
        hints: vec![
            "Row 0 says where the smallest suffix starts. Which symbol can you put there?".into(),
            "Going down the rows, the first symbols never get smaller.".into(),
            "Write a at the position in row 0, b at the one in row 1, and so on.".into(),
        ],
        all_answers: None,
        misfit: Some(Box::new(move |given| {
            (given.len() != n).then(|| format!("Your text has {}, and not {n}.", count(given.len(), "symbol")))
        })),
        ..puzzle
    })
}
