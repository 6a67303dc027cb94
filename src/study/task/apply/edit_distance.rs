//! The edit distance of two strings, from Sellers' table with a top row that counts up.

use std::sync::Arc;

use crate::base::english::count;
use crate::base::error::Result;
use crate::model::card::{Kind, RowKey};
use crate::model::input::{Distance, Errors, Switches};
use crate::model::mistake::Mistake;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working;

/// The table has a cell for each pair of symbols.
const LONGEST_STRING: usize = 200;

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Apply, "edit-distance", "edit distance", pose, draw);
    entry.taking(&[GivenName::Text, GivenName::Pattern]).about(&["sellers"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, n, edits) = (dice.symbols(4), dice.length(6, 9, 2), dice.length(2, 12, 0));
    let text = dice.string(symbols, n);
    let mut other = text.clone();
    for _ in 0..edits {
        let (at, &(removed, added)) = (dice.random.below(other.len()), dice.random.pick(&[(1, 0), (0, 1), (1, 1)]));
        if (5..=n).contains(&(other.len() + added - removed)) {
            other.replace_range(at..at + removed, &dice.string(symbols, added));
        }
    }
    Givens::of_both(text, other)
}

fn table(text: &Letters, other: &Letters, errors: usize) -> Result<Arc<Run>> {
    let switches =
        Switches { distance: Some(Distance::Global), errors: Some(Errors(errors as u16)), ..Switches::default() };
    working::search_under(&switches, "sellers", other, text)
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let (text, other) =
        (givens.string(GivenName::Text, LONGEST_STRING)?, givens.string(GivenName::Pattern, LONGEST_STRING)?);
    let distance = working::row(&*table(&text, &other, 0)?, RowKey::Prefix(other.len()))[text.len()];
    // With that many errors allowed, the last cell is a match. So its path is drawn.
    let run = table(&text, &other, distance)?;
    let position = run.find(&format!("match {}", run.engine.progress().counts.matches))?;
    let prompt = format!(
        "What is the edit distance between S = {} and R = {}? A substitution, an insertion and a deletion each cost 1.",
        quoted(&text),
        quoted(&other)
    );
    let words = format!(
        "Fill the table of distances, with S along the top and R down the side. Row 0 counts up, since all of S must be \
         used. The bottom right cell is {distance}. The path back from it gives an alignment with {}.",
        count(distance, "error")
    );
    let gap = text.len().abs_diff(other.len());
    let refuter = Refuter::number(Some(distance), move |given| match given {
        ..0 => "A distance is never negative.".into(),
        _ if given > distance as i64 => {
            format!("That is too many: the alignment in the solution has only {}.", count(distance, "error"))
        }
        _ if given < gap as i64 => format!("That is too few: the lengths alone differ by {gap}."),
        _ => format!(
            "That is too few: the table tries every alignment, and none has less than {}.",
            count(distance, "error")
        ),
    });
    let without_gaps = gap + text.iter().zip(other.iter()).filter(|(a, b)| a != b).count();
    Ok(Puzzle {
        figure: working::strings(&[("S", &text), ("R", &other)]),
        hints: vec![
            "Make a table with a column for each prefix of S, and a row for each prefix of R.".into(),
            "The first row and the first column count 0, 1, 2 and so on.".into(),
            "Each other cell is the least of: the diagonal plus 0 or 1, the cell above plus 1, the cell on the left plus 1.".into(),
        ],
        slips: vec![(Mistake::ComparedWithoutGaps, without_gaps.into())],
        guesses: vec![without_gaps.into()],
        ..Puzzle::shown_by(prompt, distance.into(), refuter, Exhibit::new(&run, position, words))
    })
}
