//! Whether one string is a rotation of another, by a search in the doubled string.

use crate::base::english::count;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::NONE;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, first_difference, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Apply, "rotation", "a rotation", pose, draw);
    entry.taking(&[GivenName::Text, GivenName::Pattern]).about(&["kmp"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, n) = (dice.symbols(2), dice.length(8, 11, 4));
    let text = dice.string(symbols, n);
    let mut rotated = text.clone().into_bytes();
    rotated.rotate_left(dice.random.within(1..=n - 1));
    // A swap keeps the count of each symbol, so counting does not tell that there is no rotation.
    if dice.random.one_in(3) {
        let at = dice.random.below(n - 1);
        rotated.swap(at, at + 1);
    }
    Givens::of_both(text, String::from_utf8_lossy(&rotated))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let (text, rotated) = (givens.string(GivenName::Text, LONGEST)?, givens.string(GivenName::Pattern, LONGEST)?);
    let (run, n) = (working::search("kmp", &rotated, &Letters::joined(&[&text, &text])?)?, text.len());
    let least = if rotated.len() == n { working::matches(&run).first().copied() } else { None };
    let prompt = format!(
        "S is {}, and R is {}. What is the least k for which R is S[k..] followed by S[..k]? If there is no such k, \
         answer {NONE}.",
        quoted(&text),
        quoted(&rotated)
    );
    let method = "The rotations of S are the substrings of SS that are as long as S. So search for R in SS.";
    let (position, finding) = match least {
        Some(k) => (run.find("match 1")?, format!("{method} The first match is at position {k}.")),
        None if rotated.len() == n => {
            (working::end(&run), format!("{method} There is no match, so R is not a rotation of S."))
        }
        None => (run.opening(), format!("A rotation of S has {}, but R has {}.", count(n, "symbol"), rotated.len())),
    };
    let figure = working::strings(&[("S", &text), ("R", &rotated)]);
    let refuter = Refuter::number(least, move |given| refute(&text, &rotated, given, least));
    Ok(Puzzle {
        figure,
        hints: vec![
            "Build one string that has every rotation of S in it.".into(),
            "Write S twice in a row. The rotation by k starts at position k.".into(),
            "Search for R in SS, and stop at the first match.".into(),
        ],
        slips: least.map(|k| (Mistake::RotatedOtherWay, ((n - k) % n).into())).into_iter().collect(),
        ..Puzzle::shown_by(
            prompt,
            least.map_or(Response::None, Into::into),
            refuter,
            Exhibit::new(&run, position, finding),
        )
    })
}

fn refute(text: &Letters, rotated: &Letters, given: i64, least: Option<usize>) -> String {
    let Some(k) = usize::try_from(given).ok().filter(|&k| k <= text.len()) else {
        return format!("S can be cut only at an index from 0 to {}.", text.len());
    };
    let made = [&text[k..], &text[..k]].concat();
    match (first_difference(&made, rotated), least) {
        (Some(index), _) => format!("With k = {k}, S becomes {}. That differs from R at index {index}.", quoted(&made)),
        (None, Some(least)) => format!("k = {k} gives R, but so does {least}, which is less."),
        (None, None) => format!("With k = {k}, S becomes {}. R has another length.", quoted(&made)),
    }
}
