//! A longest substring that occurs twice, from the largest LCP value.

use super::neighbours::SortedSuffixes;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::question::NONE;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

pub fn entry() -> TaskEntry {
    TaskEntry::new(Kind::Apply, "longest-repeat", "a longest repeat", pose, draw)
        .about(&["suffix-array", "suffix-tree"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (kinds, n) = (dice.random.within(2..=3), dice.length(10, 13, 5));
    let symbols = dice.symbols(kinds);
    Givens::of_text(dice.string(symbols, n))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let text = givens.string(GivenName::Text, LONGEST)?;
    let sorted = SortedSuffixes::of(&text)?;
    let rows = sorted.best_rows(|_| true);
    let method =
        "Sort the suffixes of S. A substring occurs twice exactly when two neighbours in that order begin with it.";
    let exhibit = match rows.first() {
        None => sorted.with_every_lcp_lit(format!("{method} Every lcp value is 0, so nothing occurs twice.")),
        Some(&row) => sorted.at_row(
            row,
            format!(
                "{method} The largest lcp value is {}, in row {row}: the suffixes at {} and {} both begin with {}.",
                sorted.lcp[row],
                sorted.starts[row - 1],
                sorted.starts[row],
                quoted(sorted.shared(row))
            ),
        )?,
    };
    let prompt = format!(
        "Give a longest substring that occurs twice in S = {}. The two occurrences may overlap. If there is none, answer \
         {NONE}.",
        quoted(&text)
    );
    let (answers, best) =
        (sorted.answers(&rows), rows.first().map(|&row| sorted.shared(row).to_vec()).unwrap_or_default());
    let figure = working::strings(&[("S", &text)]);
    let guesses = (2..=4).filter_map(|length| text.get(..length)).map(Response::text).collect();
    let refuter = Refuter::text(move |given| refute(&text, given, &best).map(Into::into));
    Ok(Puzzle {
        figure,
        hints: vec![
            "A substring that occurs twice is a prefix of two suffixes.".into(),
            "Sort the suffixes. Those that begin alike are then neighbours.".into(),
            "Find the largest lcp value, and read that many symbols from its suffix.".into(),
        ],
        guesses,
        all_answers: Some(answers.clone()),
        ..Puzzle::shown_by(prompt, answers[0].clone(), refuter, exhibit)
    })
}

fn refute(text: &Letters, given: &Letters, best: &[String]) -> Option<String> {
    match text.occurrences(given)[..] {
        [] if given.concat().parse::<usize>().is_ok() => {
            Some(format!("{} does not occur in S. Give the substring, and not its length.", quoted(given)))
        }
        [] => Some(format!("{} does not occur in S.", quoted(given))),
        [only] => Some(format!("{} occurs only once, at {only}.", quoted(given))),
        [first, second, ..] => (given.len() < best.len()).then(|| {
            format!(
                "{} occurs at {first} and at {second}. But {} is longer, and occurs twice too.",
                quoted(given),
                quoted(best)
            )
        }),
    }
}
