//! The worst and the best text for a pattern. Every text is tried, so the optimum is exact.

use std::sync::Arc;

use itertools::Itertools;
use strum::VariantArray;

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, grouped, joined, some_of};
use crate::base::error::{Error, Result};
use crate::model::card::{Kind, SearchShape, Subject};
use crate::model::input::{Switch, Switches};
use crate::model::scene::{Canvas, Fact, Picture};
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, first_difference, quoted, quoted_at};
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

const MOST_TEXTS: usize = 1 << 20;
/// A search by hashes is prepared afresh for each text.
const MOST_HASHED_TEXTS: usize = 1 << 14;
const LONGEST_TEXT: usize = 20;
const MOST_LISTED: usize = 200;
const ALGORITHMS: &[&str] = &[
    "horspool",
    "kmp-next",
    "naive",
    "naive-backup",
    "kmp",
    "kmp-shift",
    "kmp-strong",
    "sunday",
    "bm-bad-char",
    "boyer-moore",
    "bm-galil",
    "z",
    "two-way",
];

#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Aim {
    Most,
    Fewest,
}

pub fn entry(aim: Aim) -> TaskEntry {
    let (id, title) = (format!("{aim}-comparisons"), format!("{aim} comparisons"));
    let entry = TaskEntry::new(Kind::Construct, &id, &title, move |givens| pose(aim, givens), draw).about(ALGORITHMS);
    let takes = &[GivenName::Algorithm, GivenName::Pattern, GivenName::Length, GivenName::Symbols];
    TaskEntry { switches: Switch::VARIANTS, ..entry.taking(takes) }
}

fn draw(dice: &mut Dice) -> Givens {
    let (symbols, m) = (dice.symbols(2), dice.length(3, 5, 1));
    let mut pattern = dice.string(symbols, m);
    if !symbols.chars().all(|symbol| pattern.contains(symbol)) {
        pattern.replace_range(..2, symbols);
    }
    Givens {
        algorithm: Some(dice.algorithm()),
        pattern: Some(pattern),
        length: Some(dice.length(8, 10, 2)),
        symbols: Some(symbols.into()),
        ..Givens::default()
    }
}

/// All texts of one length. Each has a number: its symbols are the digits.
struct Texts {
    algorithm: Algorithm,
    switches: Switches,
    pattern: Letters,
    symbols: Letters,
    length: usize,
}

struct Optimum {
    comparisons: u64,
    /// The numbers of the texts that have it.
    texts: Vec<usize>,
}

impl Texts {
    fn new(givens: &Givens) -> Result<Self> {
        let (algorithm, pattern) = (givens.algorithm()?, givens.string(GivenName::Pattern, LONGEST_TEXT)?);
        if !algorithm.card().is_scanning() || algorithm.card().subject != Subject::Text {
            return Err(Error::new(
                format!("{algorithm} does not shift one pattern along a text"),
                "use one that does, such as horspool",
            ));
        }
        Algorithm::check_switches(&[algorithm], &givens.switches)?;
        let given =
            if givens.symbols.is_some() { givens.string(GivenName::Symbols, LONGEST)? } else { pattern.clone() };
        let is_separator =
            |symbol: &String| given.len() > 2 && [",", " "].contains(&&**symbol) && !pattern.contains(symbol);
        let symbols = Letters(given.iter().filter(|symbol| !is_separator(symbol)).unique().cloned().collect());
        if symbols.is_empty() {
            return Err(GivenName::Symbols.missing());
        }
        symbols
            .iter()
            .cartesian_product(symbols.iter().take(LONGEST_TEXT))
            .try_for_each(|(a, b)| Letters::joined(&[&[a.clone(), b.clone()]]).map(drop))?;
        let length = givens.length.ok_or_else(|| GivenName::Length.missing())?;
        let texts = Self { algorithm, switches: givens.switches.clone(), pattern, symbols, length };
        texts.check_size().map(|()| texts)
    }

    fn check_size(&self) -> Result<()> {
        let most = if self.algorithm.card().shape == SearchShape::Hashes { MOST_HASHED_TEXTS } else { MOST_TEXTS };
        let longest = most.checked_ilog(self.symbols.len()).map_or(LONGEST_TEXT, |it| it as usize);
        if self.length < self.pattern.len() {
            let cause = format!("a text of {} is shorter than the pattern", count(self.length, "symbol"));
            return Err(Error::new(cause, format!("give a --length of at least {}", self.pattern.len())));
        }
        if self.length > longest {
            let cause = format!(
                "every text is tried, so with {} the limit for the length is {longest}",
                count(self.symbols.len(), "symbol")
            );
            return Err(Error::new(cause, "give a lower --length, or fewer --symbols"));
        }
        Ok(())
    }

    fn digits(&self, number: usize) -> impl Iterator<Item = usize> {
        let base = self.symbols.len();
        (0..self.length as u32).rev().map(move |power| number / base.pow(power) % base)
    }

    fn text(&self, number: usize) -> Letters {
        Letters(self.digits(number).map(|digit| self.symbols[digit].clone()).collect())
    }

    fn run(&self, text: &[String]) -> Result<Arc<Run>> {
        working::search_under(&self.switches, self.algorithm.id(), &self.pattern, text)
    }

    fn optimum(&self, aim: Aim) -> Result<Optimum> {
        let prepared = self.run(&self.symbols)?;
        let (symbols, mut text) = (Vec::from_iter(prepared.input.text.symbols()), Vec::new());
        let mut costs = Vec::new();
        for number in 0..self.symbols.len().pow(self.length as u32) {
            costs.push(if self.algorithm.card().shape == SearchShape::Hashes {
                comparisons(&*self.run(&self.text(number))?)
            } else {
                text.clear();
                text.extend(self.digits(number).map(|digit| symbols[digit]));
                prepared.engine.comparisons_on(&text)
            });
        }
        let best = if aim == Aim::Most { costs.iter().max() } else { costs.iter().min() }.copied().unwrap_or(0);
        Ok(Optimum { comparisons: best, texts: costs.iter().positions(|&cost| cost == best).collect() })
    }

    fn stranger(&self, given: &Letters) -> Option<String> {
        let index = given.iter().position(|symbol| !self.symbols.contains(symbol))?;
        Some(format!("{} is not one of the symbols {}.", quoted_at(given, index), self.symbols_in_words()))
    }

    fn misfit(&self, given: &Letters) -> Option<String> {
        let length = || format!("Your text has {}, and not {}.", count(given.len(), "symbol"), self.length);
        self.stranger(given).or_else(|| (given.len() != self.length).then(length))
    }

    fn symbols_in_words(&self) -> String {
        some_of((0..self.symbols.len()).map(|index| quoted_at(&self.symbols, index)), self.symbols.len(), 10)
    }

    fn preview(&self, typed: &Letters) -> Option<Picture> {
        if typed.len() > self.length || self.stranger(typed).is_some() {
            return None;
        }
        let run = self.run(typed).ok()?;
        let title = format!(
            "So far · {} on {} of {}",
            count(comparisons(&run), "comparison"),
            typed.len(),
            count(self.length, "symbol")
        );
        Some(Picture::plain(title, run.staircase_with_counts().map_or_else(Canvas::default, |it| it.canvas)))
    }

    /// Holds the text against the best one that begins most like it.
    fn refute(&self, given: &Letters, optimum: &Optimum) -> Option<Refutation> {
        let run = self.run(given).ok()?;
        if comparisons(&run) == optimum.comparisons {
            return None;
        }
        let agreement = |&&number: &&usize| {
            self.digits(number).zip(given.iter()).take_while(|&(digit, symbol)| self.symbols[digit] == *symbol).count()
        };
        let nearest = self.text(*optimum.texts.iter().max_by_key(agreement)?);
        let (at, best) = (first_difference(&nearest, given)?, optimum.comparisons);
        let words = format!(
            "On your text the search makes {}. The best is {best}. Your text loses at position {at}: no text that \
             begins with {} reaches {best}. But {} does, with {} there.",
            count(comparisons(&run), "comparison"),
            quoted(&given[..=at]),
            quoted(&nearest),
            quoted_at(&nearest, at)
        );
        Some(Exhibit::new(&run, working::end(&run), words).with_staircase().into())
    }

    /// One symbol, or the pattern, over and over.
    fn guesses(&self) -> Vec<Response> {
        let repeated =
            |part: &[String]| Response::Text(Letters(part.iter().cycle().take(self.length).cloned().collect()));
        self.symbols.chunks(1).chain([&self.pattern[..]]).map(repeated).collect()
    }
}

fn comparisons(run: &Run) -> u64 {
    run.engine.progress().counts.comparisons
}

/// `None` for a search without a radix.
fn hash_in_words(run: &Run) -> Option<String> {
    let facts = run.engine.facts(&run.context());
    let fact = |key: &str| facts.iter().find(|fact| fact.key == key).map(|fact| &fact.value);
    let modulus = fact(Fact::MODULUS).map_or("no modulus".into(), |modulus| format!("the modulus {modulus}"));
    Some(format!("The hash has the radix {} and {modulus}.", fact("radix")?))
}

fn hints(aim: Aim, run: &Run) -> Vec<String> {
    let idea = match aim {
        Aim::Most => {
            "An attempt costs much if it mismatches late, and there are many attempts if the shifts are short."
        }
        Aim::Fewest => {
            "An attempt costs little if it mismatches at once, and there are few attempts if the shifts are long."
        }
    };
    vec![
        run.tables_and_rule(),
        idea.into(),
        "Choose the symbols that each attempt meets first. Mind the end of the text too.".into(),
    ]
}

fn pose(aim: Aim, givens: &Givens) -> Result<Puzzle> {
    let texts = Arc::new(Texts::new(givens)?);
    let optimum = texts.optimum(aim)?;
    let best = texts.text(optimum.texts[0]);
    let run = texts.run(&best)?;
    let conventions = run.card().quiz.states.get(&Kind::Comparisons).map(|template| run.worded(template));
    let question = format!(
        "Write a text of {} from {} on which {} makes the {aim} comparisons. It looks for all matches of {}.",
        count(texts.length, "symbol"),
        texts.symbols_in_words(),
        joined([texts.algorithm.name().to_owned()].into_iter().chain(texts.switches.flags()), " "),
        quoted(&texts.pattern)
    );
    let words = format!(
        "On {} the search makes {}. Every possible text was tried, {} in all, and none gives {}.",
        quoted(&best),
        count(optimum.comparisons, "comparison"),
        grouped(texts.symbols.len().pow(texts.length as u32)),
        if aim == Aim::Most { "more" } else { "fewer" }
    );
    let listed = optimum.texts.iter().map(|&number| Response::Text(texts.text(number)));
    let all_answers = (optimum.texts.len() <= MOST_LISTED).then(|| listed.collect());
    let [for_marking, for_misfits, for_previews] = [(); 3].map(|()| Arc::clone(&texts));
    let refuter = Refuter::text(move |given| for_marking.refute(given, &optimum));
    let exhibit = Exhibit::new(&run, working::end(&run), words).with_staircase();
    Ok(Puzzle {
        hints: hints(aim, &run),
        all_answers,
        guesses: texts.guesses(),
        misfit: Some(Box::new(move |given| for_misfits.misfit(given))),
        preview: Some(Box::new(move |typed| for_previews.preview(typed))),
        ..Puzzle::shown_by(
            joined([question].into_iter().chain(hash_in_words(&run)).chain(conventions), " "),
            Response::Text(best),
            refuter,
            exhibit,
        )
    })
}
