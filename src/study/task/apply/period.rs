//! The least period, from the longest border.

use crate::base::error::Result;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, first_difference, quoted, quoted_at};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::working::{self, LONGEST, PREFIX};

pub fn entry() -> TaskEntry {
    TaskEntry::new(Kind::Apply, "period", "the least period", pose, draw).about(&["kmp"])
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, period) = (dice.symbols(2), dice.length(3, 9, 3));
    let length = period + dice.length(2, 7, 1);
    Givens::of_text(String::from_iter(dice.string(symbols, period).chars().cycle().take(length)))
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let text = givens.string(GivenName::Text, LONGEST)?;
    let (run, n) = (working::search("kmp", &text, &[])?, text.len());
    let border = working::row(&run, PREFIX)[n - 1];
    let period = n - border;
    let prompt = format!(
        "What is the least period of S = {}? A period is a p > 0 with S[i] = S[i + p] wherever both exist. It need not \
         divide the length.",
        quoted(&text)
    );
    let words = format!(
        "Build the prefix function of S. Its last entry is {border}: the length of the longest border. The least shift \
         after which S agrees with itself leaves just that border. So the least period is {n} - {border} = {period}."
    );
    let exhibit = Exhibit::new(&run, working::built(&run), words).lighting(PREFIX, [n - 1]);
    let figure = working::strings(&[("S", &text)]);
    let refuter = Refuter::number(Some(period), move |given| refute(&text, given, period));
    Ok(Puzzle {
        figure,
        hints: vec![
            "Shift a copy of S by p. If p is a period, where do the two agree?".into(),
            "A period p leaves a border of length n - p. So the least period goes with the longest border.".into(),
            "Build the prefix function of S, and take its last entry from n.".into(),
        ],
        slips: vec![
            (Mistake::BorderForPeriod, border.into()),
            (Mistake::PeriodMustDivide, (if n % period == 0 { period } else { n }).into()),
        ],
        guesses: vec![2.into(), 3.into(), (n / 2).into()],
        ..Puzzle::shown_by(prompt, period.into(), refuter, exhibit)
    })
}

fn refute(text: &Letters, given: i64, least: usize) -> String {
    let Ok(p @ 1..) = usize::try_from(given) else { return "A period is at least 1.".into() };
    match first_difference(text, text.get(p..).unwrap_or_default()) {
        Some(i) => format!(
            "{p} is not a period: S[{i}] is {}, but S[{}] is {}.",
            quoted_at(text, i),
            i + p,
            quoted_at(text, i + p)
        ),
        None => format!("{p} is a period, but so is {least}, which is less."),
    }
}
