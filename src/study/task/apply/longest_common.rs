//! A longest common substring, from the suffix array of both strings together.

use super::neighbours::SortedSuffixes;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::question::NONE;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working::{self, LONGEST};

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Apply, "longest-common", "a longest common substring", pose, draw);
    entry.taking(&[GivenName::Text, GivenName::Pattern]).about(&["suffix-array", "suffix-tree"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, lengths) = (dice.symbols(3), [dice.length(7, 9, 3), dice.length(6, 8, 3)]);
    let [mut text, other] = lengths.map(|length| dice.string(symbols, length));
    let (from, to) = (dice.random.below(other.len() - 2), dice.random.below(text.len() - 2));
    text.replace_range(to..to + 3, &other[from..from + 3]);
    Givens::of_both(text, other)
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let (text, other) = (givens.string(GivenName::Text, LONGEST)?, givens.string(GivenName::Pattern, LONGEST)?);
    let (both, sign) = Letters::kept_apart(&text, &other)?;
    let (sorted, n) = (SortedSuffixes::of(&both)?, text.len());
    let rows = sorted.best_rows(|row| (sorted.starts[row - 1] < n) != (sorted.starts[row] < n));
    let method =
        format!("Sort the suffixes of S{sign}R. Look only at neighbours of which one starts in S, and the other in R.");
    let exhibit = match rows.first() {
        None => {
            sorted.with_every_lcp_lit(format!("{method} They all have the lcp value 0, so S and R share no symbol."))
        }
        Some(&row) => sorted.at_row(
            row,
            format!(
                "{method} Their largest lcp value is {}, in row {row}. It stands for {}.",
                sorted.lcp[row],
                quoted(sorted.shared(row))
            ),
        )?,
    };
    let prompt = format!(
        "Give a longest string that is a substring of both S = {} and R = {}. If they share no symbol, answer {NONE}.",
        quoted(&text),
        quoted(&other)
    );
    let (answers, best) =
        (sorted.answers(&rows), rows.first().map(|&row| sorted.shared(row).to_vec()).unwrap_or_default());
    let figure = working::strings(&[("S", &text), ("R", &other)]);
    let refuter = Refuter::text(move |given| refute([("S", &text), ("R", &other)], given, &best).map(Into::into));
    Ok(Puzzle {
        figure,
        hints: vec![
            format!("Build one string from the two, with a new symbol between them: S{sign}R."),
            "Sort its suffixes. A common substring begins a suffix that starts in S, and one that starts in R.".into(),
            "Among neighbours from different strings, find the largest lcp value.".into(),
        ],
        all_answers: Some(answers.clone()),
        ..Puzzle::shown_by(prompt, answers[0].clone(), refuter, exhibit)
    })
}

fn refute(strings: [(&str, &Letters); 2], given: &Letters, best: &[String]) -> Option<String> {
    match strings.iter().find(|(_, string)| string.occurrences(given).is_empty()) {
        Some((name, _)) => {
            Some(format!("{} is no substring of {name}: its symbols must stand there in a row.", quoted(given)))
        }
        None => (given.len() < best.len())
            .then(|| format!("{} is in both. But so is {}, which is longer.", quoted(given), quoted(best))),
    }
}
