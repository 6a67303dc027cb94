//! How many different substrings there are, from the sum of the LCP values.

use super::neighbours::SortedSuffixes;
use crate::base::english::some_of;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::quoted;
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working::{self, LONGEST};

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Apply, "distinct-substrings", "distinct substrings", pose, draw);
    entry.about(&["suffix-array", "suffix-tree"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (kinds, n) = (dice.random.within(2..=3), dice.length(6, 8, 3));
    let symbols = dice.symbols(kinds);
    Givens::of_text(dice.string(symbols, n))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let text = givens.string(GivenName::Text, LONGEST)?;
    let (sorted, n) = (SortedSuffixes::of(&text)?, text.len());
    let (all, repeated) = (n * (n + 1) / 2, sorted.lcp.iter().sum::<usize>());
    let distinct = all - repeated;
    let prompt = format!("How many different substrings does S = {} have? Leave out the empty one.", quoted(&text));
    let exhibit = sorted.with_every_lcp_lit(format!(
        "Each substring is a prefix of a suffix. The number of those prefixes is {n}·{}/2 = {all}. In sorted order, a \
         suffix's lcp value says how many of its prefixes came before. Those values add up to {repeated}. That leaves \
         {all} - {repeated} = {distinct}.",
        n + 1
    ));
    // A row brings the prefixes that are longer than what it shares.
    let of_length =
        |length: usize| (0..n).filter(|&row| sorted.lcp[row] < length && length <= n - sorted.starts[row]).count();
    let by_length = some_of((1..=n).map(of_length), n, 12);
    let refuter = Refuter::number(Some(distinct), move |given| {
        let way = if given < distinct as i64 { "few" } else { "many" };
        format!("That is too {way}. Length by length, from 1 on, the different substrings number {by_length}.")
    });
    Ok(Puzzle {
        figure: working::strings(&[("S", &text)]),
        hints: vec![
            "Each substring is a prefix of a suffix. How many prefixes do all suffixes have together?".into(),
            "Sort the suffixes. Which prefixes of a suffix does the one above it have too?".into(),
            "Take the sum of the lcp values from n(n + 1)/2.".into(),
        ],
        slips: vec![(Mistake::RepeatsCountedAgain, all.into()), (Mistake::EmptyStringCounted, (distinct + 1).into())],
        ..Puzzle::shown_by(prompt, distinct.into(), refuter, exhibit)
    })
}
