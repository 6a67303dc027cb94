//! The definition that this family shares. Each window's hash is worked out afresh, and never rolled.

use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, End, Expected, PlainInput, common_prefix};
use crate::model::input::{Mode, Modulus, Powers, Values};
use crate::model::question::Answer;

pub struct HashedWindow {
    pub at: usize,
    pub symbols: Vec<char>,
    /// Whether the next window is one to the right of this one.
    pub rolls_on: bool,
}

struct Hash {
    /// The symbol whose value is 0.
    zero: char,
    radix: u128,
    powers: Powers,
    modulus: Option<u128>,
}

impl Hash {
    fn new(case: &PlainInput) -> Self {
        let is_digits = hashed_symbols(case).all(|c| c.is_ascii_digit());
        let zero = match case.switches.values.unwrap_or_default() {
            Values::Auto if is_digits => '0',
            Values::Auto | Values::Codes => '\0',
            Values::Letters => 'a',
            Values::Letters1 => '`',
        };
        if case.id == "parity" {
            return Self { zero, radix: 1, powers: Powers::Falling, modulus: Some(2) };
        }
        let radix = case.switches.radix.map_or(if zero == '0' { 10 } else { 256 }, |radix| radix.0.into());
        let modulus = match case.switches.modulus.unwrap_or_default() {
            Modulus::Fixed(modulus) => Some(modulus.into()),
            Modulus::Random => case.drawn_modulus,
            Modulus::None => None,
        };
        Self { zero, radix, powers: case.switches.powers.unwrap_or_default(), modulus }
    }

    fn value(&self, c: char) -> u128 {
        u128::from(c) - u128::from(self.zero)
    }

    fn of(&self, string: &[char]) -> u128 {
        let reduce = |number: u128| self.modulus.map_or(number, |modulus| number % modulus);
        let append = |hash, &c: &char| reduce(hash * self.radix + self.value(c));
        if self.powers == Powers::Rising { string.iter().rfold(0, append) } else { string.iter().fold(0, append) }
    }
}

/// The symbols of pattern and text, without the line breaks of a grid.
fn hashed_symbols(case: &PlainInput) -> impl Iterator<Item = char> {
    case.pattern().iter().chain(&case.text).copied().filter(|&c| c != '\n' || case.id != "rabin-karp-2d")
}

pub fn refusal(case: &PlainInput, pattern: &[char]) -> Option<&'static str> {
    if matches!(case.switches.values, Some(Values::Letters | Values::Letters1))
        && !hashed_symbols(case).all(|c| c.is_ascii_alphabetic())
    {
        return Some("has no value for");
    }
    let hash = Hash::new(case);
    if let (Powers::Rising, Some(Modulus::Fixed(modulus))) =
        (hash.powers, case.switches.modulus.or(Some(Modulus::default())))
    {
        // The moduli under test are primes.
        if hash.radix.is_multiple_of(modulus.into()) {
            return Some("cannot be done mod");
        }
    }
    let digit = hashed_symbols(case).map(|c| hash.value(c)).max()?.max(1);
    let largest_hash = pattern.iter().try_fold(0u128, |sum, _| sum.checked_mul(hash.radix)?.checked_add(digit));
    (case.switches.modulus == Some(Modulus::None) && largest_hash.is_none()).then_some("passes 128 bits")
}

pub fn expected(case: &PlainInput, pattern: &[char], windows: &[HashedWindow]) -> Expected {
    let (hash, m, mode) = (Hash::new(case), pattern.len(), case.switches.mode.unwrap_or_default());
    let rows = vec![
        DefinedRow::new("symbol", 0..m, |j| pattern[j]),
        DefinedRow::new("value", 0..m, |j| hash.value(pattern[j])),
        DefinedRow::new("so far", 0..m, |j| hash.of(&pattern[..=j])),
    ];
    let (mut attempts, mut answers, mut spurious) = (Vec::new(), Vec::new(), 0usize);
    for (number, window) in windows.iter().enumerate() {
        let is_hit = hash.of(&window.symbols) == hash.of(pattern);
        let is_spurious = is_hit && window.symbols != pattern;
        spurious += usize::from(is_spurious);
        let is_verified = is_hit && mode != Mode::MonteCarlo;
        let is_reported = is_hit && !(is_verified && is_spurious);
        let is_last = is_reported && !case.all || is_spurious && mode == Mode::Restart;
        let rolls = window.rolls_on && !is_last;
        attempts.push(DefinedAttempt {
            at: window.at,
            comparisons: if is_verified { m.min(common_prefix(pattern, &window.symbols) + 1) } else { 0 },
            end: if is_reported { End::Match } else { End::Open },
            hash: Some(hash.of(&window.symbols)),
            shift: rolls.then_some(1),
        });
        if rolls {
            answers.push((Kind::NextHash, Answer::Number(hash.of(&windows[number + 1].symbols) as i64)));
        }
        if is_last {
            break;
        }
    }
    answers.push((Kind::SpuriousHit, spurious.into()));
    Expected { rows, attempts, answers }
}
