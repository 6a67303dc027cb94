//! Another string with the same Rabin-Karp hash.

use std::collections::HashSet;
use std::sync::Arc;

use crate::base::english::{count, grouped};
use crate::base::error::{Error, Result};
use crate::model::card::Kind;
use crate::model::input::{Modulus, Powers, Switch, Switches, Values};
use crate::model::question::NONE;
use crate::model::scene::Value;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted, quoted_at};
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working;

const LONGEST_PATTERN: usize = 12;
/// The search for a collision may visit each remainder once for each index.
const LARGEST_MODULUS: u64 = 100_000;
const LARGEST_RADIX: u64 = 1 << 32;

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Construct, "collision", "a hash collision", pose, draw).about(&["rabin-karp"]);
    TaskEntry {
        switches: &[Switch::Radix, Switch::Modulus, Switch::Values, Switch::Powers],
        ..entry.taking(&[GivenName::Pattern])
    }
}

/// With two digits and a large modulus, there may be no collision.
fn draw(dice: &mut Dice) -> Givens {
    let (length, moduli): (_, &[u64]) = match dice.random.one_in(4) {
        true => (2, &[67, 71, 79, 83, 89, 97]),
        false => (dice.length(3, 4, 1), &[13, 17, 19, 23, 29, 31, 37, 41, 43, 47]),
    };
    let switches = Switches { modulus: Some(Modulus::Fixed(*dice.random.pick(moduli))), ..Switches::default() };
    Givens { pattern: Some(dice.string("0123456789", length)), switches, ..Givens::default() }
}

/// A binary pattern in radix 2 asks for a binary answer.
fn digits_for(pattern: &str, switches: &Switches) -> (String, String) {
    let highest = switches.radix.filter(|radix| (2..10).contains(&radix.0)).map(|it| char::from(b'0' + it.0 as u8 - 1));
    match highest.filter(|&highest| pattern.chars().all(|digit| digit <= highest)) {
        Some(highest) => (('0'..=highest).collect(), format!("digits from 0 to {highest}")),
        None => (('0'..='9').collect(), "digits".into()),
    }
}

/// Those in the pattern's own case come first.
fn letters_for(pattern: &str) -> String {
    let (small, capitals) = ('a'..='z', 'A'..='Z');
    if pattern.starts_with(char::is_uppercase) {
        capitals.chain(small).collect()
    } else {
        small.chain(capitals).collect()
    }
}

struct Hasher {
    pattern: Letters,
    switches: Switches,
    /// What an answer is made of.
    symbols: Letters,
    symbols_in_words: String,
    radix: i128,
    modulus: Option<i128>,
    hash: u128,
}

impl Hasher {
    fn new(givens: &Givens) -> Result<Self> {
        let (pattern, mut switches) = (givens.string(GivenName::Pattern, LONGEST_PATTERN)?, givens.switches.clone());
        let is_too_large = match switches.modulus {
            Some(Modulus::Fixed(modulus)) => modulus > LARGEST_MODULUS,
            other => other == Some(Modulus::Random),
        };
        if is_too_large || switches.radix.is_some_and(|radix| radix.0 > LARGEST_RADIX) {
            let cause = format!("this task takes a modulus up to {}, and a radix up to 2^32", grouped(LARGEST_MODULUS));
            return Err(Error::new(cause, "give such numbers, or --modulus none"));
        }
        let written = pattern.concat();
        let (symbols, symbols_in_words) = match switches.values.unwrap_or_default() {
            Values::Auto if written.bytes().all(|byte| byte.is_ascii_digit()) => digits_for(&written, &switches),
            Values::Letters | Values::Letters1 => (letters_for(&written), "letters".into()),
            Values::Auto | Values::Codes => {
                // Otherwise a string of digits alone would be given other values.
                switches.values = Some(Values::Codes);
                (('a'..='z').chain(('!'..='~').filter(|it| !it.is_ascii_lowercase())).collect(), "symbols".into())
            }
        };
        let run = working::search_under(&switches, "rabin-karp", &pattern, &pattern)?;
        let facts = run.engine.facts(&run.context());
        let fact = |key: &str| {
            facts.iter().find_map(|fact| match fact.value {
                Value::Hash(number) if fact.key == key => Some(number),
                _ => None,
            })
        };
        let (radix, modulus) = (fact("radix").unwrap_or(1) as i128, fact("modulus").map(|it| it as i128));
        Ok(Self {
            symbols: Letters::of(&symbols),
            symbols_in_words,
            radix,
            modulus,
            hash: fact("pattern_hash").unwrap_or(0),
            pattern,
            switches,
        })
    }

    fn run(&self, text: &[String]) -> Result<Arc<Run>> {
        working::search_under(&self.switches, "rabin-karp", &self.pattern, text)
    }

    /// Each symbol's value is the hash of that symbol alone.
    fn values(&self, symbols: &[String]) -> Result<Vec<i128>> {
        let alone = Switches { modulus: Some(Modulus::None), ..self.switches.clone() };
        let run =
            working::search_under(&alone, "rabin-karp", &self.pattern[..1], &[&self.pattern[..], symbols].concat())?;
        Ok(run.attempts().iter().filter_map(|attempt| attempt.hash).map(|value| value as i128).collect())
    }

    fn collision(&self) -> Result<Option<Letters>> {
        let (m, is_rising) = (self.pattern.len(), self.switches.powers == Some(Powers::Rising));
        let values = self.values(&self.symbols)?;
        let mut own = Vec::from_iter(self.pattern.iter().zip(values[..m].iter().copied()));
        if is_rising {
            own.reverse();
        }
        let choices = Vec::from_iter(self.symbols.iter().zip(values[m..].iter().copied()));
        let widest = values.iter().max().copied().unwrap_or(0);
        let mut hunt = Hunt { hasher: self, own, choices, widest, dead_ends: HashSet::new() };
        Ok(hunt.rest(0, None).map(Letters).map(|found| if is_rising { found } else { found.reversed() }))
    }

    fn misfit(&self, given: &Letters) -> Option<String> {
        let is_restricted = self.switches.values != Some(Values::Codes);
        match given.iter().position(|symbol| is_restricted && !self.symbols.contains(symbol)) {
            _ if given.len() != self.pattern.len() => {
                Some(format!("Your string has {}, and not {}.", count(given.len(), "symbol"), self.pattern.len()))
            }
            _ if *given == self.pattern => Some("That is the pattern itself.".into()),
            None if is_restricted && given.concat().eq_ignore_ascii_case(&self.pattern.concat()) => {
                Some("That is the pattern itself, since a letter has one value in both cases.".into())
            }
            stranger => {
                Some(format!("Use only {}: {} is not one of them.", self.symbols_in_words, quoted_at(given, stranger?)))
            }
        }
    }

    fn refute(&self, given: &Letters) -> Option<Refutation> {
        match self.run(given).map(|run| run.attempts()[0].hash.unwrap_or(0)) {
            Ok(hash) => (hash != self.hash)
                .then(|| format!("The hash of {} is {hash}, and not {}.", quoted(given), self.hash).into()),
            Err(error) => Some(error.sentence().into()),
        }
    }

    fn in_words(&self) -> String {
        let values = match self.switches.values.unwrap_or_default() {
            Values::Auto => "",
            Values::Codes => " A symbol's value is its code point.",
            Values::Letters => " The value of a is 0, that of b is 1, and so on.",
            Values::Letters1 => " The value of a is 1, that of b is 2, and so on.",
        };
        let modulus = self.modulus.map_or("no modulus".into(), |modulus| format!("the modulus {modulus}"));
        let first = if self.switches.powers == Some(Powers::Rising) { "lowest" } else { "highest" };
        format!("The hash has the radix {} and {modulus}. The first symbol has the {first} weight.{values}", self.radix)
    }
}

/// Goes from the highest weight to the lowest, and keeps the difference between the two hashes so far.
struct Hunt<'a> {
    hasher: &'a Hasher,
    own: Vec<(&'a String, i128)>,
    choices: Vec<(&'a String, i128)>,
    /// No two values differ by more.
    widest: i128,
    dead_ends: HashSet<(usize, Option<i128>)>,
}

impl Hunt<'_> {
    /// The symbols from `index` on, the last first. The `difference` is `None` while no symbol has been changed.
    fn rest(&mut self, index: usize, difference: Option<i128>) -> Option<Vec<String>> {
        let Some(&own) = self.own.get(index) else { return (difference == Some(0)).then(Vec::new) };
        // Without a modulus, the lower weights cannot make up for more than this.
        let is_hopeless =
            self.hasher.modulus.is_none() && difference.unwrap_or(0).abs() > self.widest * self.own.len() as i128;
        if is_hopeless || !self.dead_ends.insert((index, difference)) {
            return None;
        }
        // The pattern's own symbol is tried first, unless the prompt rules it out.
        let kept = self.choices.contains(&own).then_some(own);
        kept.into_iter().chain(self.choices.clone()).find_map(|(symbol, value)| {
            let grown = difference.unwrap_or(0) * self.hasher.radix + value - own.1;
            let reduced = self.hasher.modulus.map_or(grown, |modulus| grown.rem_euclid(modulus));
            let mut rest = self.rest(index + 1, (difference.is_some() || value != own.1).then_some(reduced))?;
            rest.push(symbol.clone());
            Some(rest)
        })
    }
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let hasher = Arc::new(Hasher::new(givens)?);
    let (found, pattern, hash) = (hasher.collision()?, quoted(&hasher.pattern), hasher.hash);
    let strings = format!("{} {}", hasher.pattern.len(), hasher.symbols_in_words);
    let among = if hasher.switches.values == Some(Values::Codes) { " in visible ASCII" } else { "" };
    let prompt = format!(
        "Give another string of {strings} with the same hash as {pattern}. {} If there is none{among}, answer {NONE}.",
        hasher.in_words()
    );
    let run = hasher.run(found.as_ref().unwrap_or(&hasher.pattern))?;
    let rule = match hasher.modulus {
        Some(modulus) => format!("Two strings collide exactly when their numbers differ by a multiple of {modulus}."),
        None => "Two strings collide exactly when their numbers are equal.".into(),
    };
    let words = match &found {
        Some(other) => format!(
            "{rule} Both {pattern} and {} have the hash {hash}, so that window is a spurious hit.",
            quoted(other)
        ),
        None => {
            format!("{rule} The hash of {pattern} is {hash}, and no other string of {strings}{among} comes to that.")
        }
    };
    let exhibit = Exhibit::new(&run, run.find("spurious 1").unwrap_or(working::end(&run)), words);
    let (for_marking, for_misfits) = (Arc::clone(&hasher), Arc::clone(&hasher));
    let refuter = Refuter::text(move |given| for_marking.refute(given));
    Ok(Puzzle {
        hints: vec![
            format!("Read {pattern} as a number in radix {}.", hasher.radix),
            rule,
            "Change the symbols with the lowest weights, and keep the length.".into(),
        ],
        all_answers: None,
        guesses: vec![Response::Text(hasher.pattern.reversed())],
        misfit: Some(Box::new(move |given| for_misfits.misfit(given))),
        ..Puzzle::shown_by(prompt, found.map_or(Response::None, Response::Text), refuter, exhibit)
    })
}
