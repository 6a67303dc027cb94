//! All borders, along the chain of the prefix function.

use std::collections::BTreeSet;

use crate::base::english::some_of;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::NONE;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working::{self, LONGEST, PREFIX};

pub fn entry() -> TaskEntry {
    TaskEntry::new(Kind::Apply, "borders", "all borders", pose, draw).about(&["kmp"])
}

/// A string that is laid around a few new symbols has all its old borders, and is one itself.
fn draw(dice: &mut Dice) -> Givens {
    let (symbols, least, first) = (dice.symbols(2), dice.length(7, 9, 5), dice.length(1, 3, 0));
    if dice.random.one_in(8) {
        return Givens::of_text(dice.string(symbols, least + 2));
    }
    let mut text = dice.string(symbols, first);
    while text.len() < least {
        let gap = dice.random.below(3);
        text = format!("{text}{}{text}", dice.string(symbols, gap));
    }
    Givens::of_text(text)
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let text = givens.string(GivenName::Text, LONGEST)?;
    let (run, n) = (working::search("kmp", &text, &[])?, text.len());
    let prefix = working::row(&run, PREFIX);
    let chain = Vec::from_iter(std::iter::successors(Some(n), |&length| Some(prefix[length - 1]).filter(|&it| it > 0)));
    let borders = chain[1..].to_vec();
    let prompt = format!(
        "Give the lengths of all borders of S = {}, in any order. Leave out S itself and the empty string. If there is \
         no other, answer {NONE}.",
        quoted(&text)
    );
    let steps = chain.iter().map(|length| format!("prefix[{}] = {}", length - 1, prefix[length - 1]));
    let words = format!(
        "Build the prefix function of S. Its last entry is the longest border. The next shorter one is the longest \
         border of that, and so on down to 0: {}.",
        some_of(steps, chain.len(), 8)
    );
    let exhibit =
        Exhibit::new(&run, working::built(&run), words).lighting(PREFIX, chain.iter().map(|length| length - 1));
    let (figure, right) = (working::strings(&[("S", &text)]), borders.clone());
    let refuter = Refuter::Set(Box::new(move |given| refute(&text, given, &right).map(Into::into)));
    Ok(Puzzle {
        figure,
        hints: vec![
            "A border is a prefix that is also a suffix. The two may overlap.".into(),
            "Each shorter border of S is a border of the longest one.".into(),
            "Build the prefix function. Start at its last entry. From a length k, go on to prefix[k - 1].".into(),
        ],
        slips: vec![
            (Mistake::OnlyLongestBorder, borders.iter().copied().take(1).collect()),
            (Mistake::BorderMayNotOverlap, borders.iter().copied().filter(|length| 2 * length <= n).collect()),
            (Mistake::WholeStringAsBorder, chain.into_iter().collect()),
        ],
        ..Puzzle::shown_by(prompt, borders.into_iter().collect(), refuter, exhibit)
    })
}

fn refute(text: &Letters, given: &BTreeSet<i64>, borders: &[usize]) -> Option<String> {
    let n = text.len();
    let Some(&wrong) = given.iter().find(|&&length| !borders.iter().any(|&border| border as i64 == length)) else {
        let &missed = borders.iter().find(|&&border| !given.contains(&(border as i64)))?;
        return Some(format!("You left out {missed}: S both begins and ends with {}.", quoted(&text[..missed])));
    };
    Some(match usize::try_from(wrong) {
        Ok(length) if (1..n).contains(&length) => {
            format!(
                "{length} is not the length of a border: S begins with {}, but ends with {}.",
                quoted(&text[..length]),
                quoted(&text[n - length..])
            )
        }
        _ => format!("{wrong} does not belong: each length must be more than 0, and less than {n}."),
    })
}
