//! The longest prefix that is a palindrome, as a border of the string and its reverse.

use crate::base::english::count;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working::{self, LONGEST, PREFIX};

pub fn entry() -> TaskEntry {
    TaskEntry::new(Kind::Apply, "palindromic-prefix", "the longest palindromic prefix", pose, draw).about(&["kmp"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, half, rest) = (dice.symbols(2), dice.length(2, 5, 2), dice.length(1, 6, 1));
    let (start, middle) = (dice.string(symbols, half), dice.random.below(2));
    let mirrored = String::from_iter(start.chars().rev().skip(middle));
    Givens::of_text(format!("{start}{mirrored}{}", dice.string(symbols, rest)))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let text = givens.string(GivenName::Text, LONGEST)?;
    let (both, sign) = Letters::kept_apart(&text, &text.reversed())?;
    let (run, last) = (working::search("kmp", &both, &[])?, both.len() - 1);
    let longest = working::row(&run, PREFIX)[last];
    let prompt = format!(
        "How long is the longest prefix of S = {} that is a palindrome? A palindrome reads the same from both ends.",
        quoted(&text)
    );
    let words = format!(
        "Write S, then {sign}, and then S backwards. A border of that string is a prefix of S that equals its own \
         reverse. The last entry of its prefix function is {longest}. That border is {}.",
        quoted(&text[..longest])
    );
    let exhibit = Exhibit::new(&run, working::built(&run), words).lighting(PREFIX, [last]);
    let figure = working::strings(&[("S", &text)]);
    let refuter = Refuter::number(Some(longest), move |given| refute(&text, given, longest));
    Ok(Puzzle {
        figure,
        hints: vec![
            "A prefix of S is a palindrome exactly when it is also a suffix of S backwards.".into(),
            format!("Build one string: S, then {sign}, and then S backwards. The {sign} keeps a border inside S."),
            "Build its prefix function, and read the last entry.".into(),
        ],
        ..Puzzle::shown_by(prompt, longest.into(), refuter, exhibit)
    })
}

fn refute(text: &Letters, given: i64, longest: usize) -> String {
    let Some(prefix) = usize::try_from(given).ok().and_then(|length| text.get(..length)) else {
        return format!("A prefix of S has from 0 to {}.", count(text.len(), "symbol"));
    };
    let backwards = Letters(prefix.to_vec()).reversed();
    match prefix == &backwards[..] {
        true => format!("That prefix is a palindrome. But so is {}, which is longer.", quoted(&text[..longest])),
        false => format!("{} is no palindrome: backwards it is {}.", quoted(prefix), quoted(&backwards)),
    }
}
