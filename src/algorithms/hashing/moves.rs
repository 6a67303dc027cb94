//! What the fingerprint searches do alike by hand: Horner's rule, and telling a true hit from a spurious one.

use super::arithmetic::Arithmetic;
use super::explain::row;
use super::hasher::{Hashing, HornerStep};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Figure, Move, QuestionContent};
use crate::model::scene::{Context, Value};
use crate::model::text::Symbol;

const HITS: &[(&str, &str)] = &[("true", "the symbols are the pattern's"), ("spurious", "the symbols differ")];

impl Hashing {
    /// The move at one step of Horner's rule. `shown` is the explorer's figure for that step, and `width` the number
    /// of digits that a window rolls over.
    pub fn horner_move(&self, step: HornerStep, width: usize, window: &[Symbol], mut shown: Figure) -> Option<Move> {
        let (whose, symbols, digits, before, hash) = match step {
            HornerStep::Lead => return Some(Move::new(Kind::Hash, self.lead(width)?, shown)),
            HornerStep::Pattern { digits, before, hash } => ("pattern", &self.pattern[..], digits, before, hash),
            HornerStep::Window { digits, before, hash } => ("first window", window, digits, before, hash),
        };
        let (arithmetic, value) = (self.arithmetic, self.value(symbols[digits - 1]));
        // The hash of one small digit is that digit.
        if digits == 1 && symbols.len() > 1 && hash == value {
            return None;
        }
        let sum = arithmetic.extension(before, value, digits - 1);
        let method = if arithmetic.is_parity() {
            "Add the value to the hash so far, and keep the remainder by 2."
        } else if arithmetic.is_rising() {
            "Add the value times its weight to the hash so far. If there is a modulus, keep the remainder."
        } else {
            "Multiply the hash so far by the radix, and add the value. If there is a modulus, keep the remainder."
        };
        let prompt = format!(
            "{} For the {whose}, the hash so far is {before}. What is it after the next value, {value}?",
            self.definition()
        );
        let small = |number: u128| i64::try_from(number).ok();
        let unreduced = Arithmetic { modulus: None, ..arithmetic }.append(before, value);
        let slips = [
            small(unreduced).map(|sum| Mistake::NoModulus.gives(sum, "a hash is less than the modulus")),
            small(arithmetic.reduce(before + value))
                .map(|sum| Mistake::RadixForgotten.gives(sum, "each earlier value gains weight")),
        ];
        let wrong_answers = if arithmetic.is_rising() { Vec::new() } else { slips.into_iter().flatten().collect() };
        let content = QuestionContent::new(prompt, small(hash)?, format!("Work out {sum} first."), wrong_answers);
        let content = content.with_evidence(format!("{}.", arithmetic.worked(&sum, hash))).with_method(method);
        shown.tables[0].row_mut(row::SO_FAR).values[digits - 1] = Value::Unknown;
        Some(Move::new(Kind::Hash, content, shown))
    }

    /// What a hash is, with this search's numbers.
    pub fn definition(&self) -> String {
        let Arithmetic { radix, modulus, .. } = self.arithmetic;
        let radix = format!("{radix}{}", self.arithmetic.reading());
        match modulus {
            _ if self.arithmetic.is_parity() => "A hash is the sum of the values, mod 2.".into(),
            Some(modulus) => format!("A hash is the values read as one number in radix {radix}, mod {modulus}."),
            None => format!("A hash is the values read as one number in radix {radix}, with no modulus."),
        }
    }

    /// `None` if every digit has the weight 1.
    pub fn lead(&self, width: usize) -> Option<QuestionContent> {
        let arithmetic = Some(self.arithmetic).filter(|it| it.radix > 1 && width > 1)?;
        let (highest, lowest, onwards) =
            if arithmetic.is_rising() { ("rightmost", "leftmost", "right") } else { ("leftmost", "rightmost", "left") };
        let (lead, power) = (arithmetic.power(width - 1), format!("{}^{}", arithmetic.radix, width - 1));
        let reduced = arithmetic.modulus.map_or(String::new(), |modulus| format!(", mod {modulus}"));
        let prompt =
            format!("{} What weight does the {highest} of {} have{reduced}?", self.definition(), count(width, "value"));
        let mut wrong_answers = Vec::new();
        if let Some(modulus) = arithmetic.modulus {
            wrong_answers.push(
                Mistake::WrongPower.gives(
                    i64::try_from(arithmetic.power(width)).ok()?,
                    format!("the {lowest} value has the weight 1"),
                ),
            );
            let unreduced = i64::try_from(arithmetic.radix).ok()?.checked_pow(width as u32 - 1);
            wrong_answers
                .extend(unreduced.map(|it| Mistake::NoModulus.gives(it, format!("keep the remainder by {modulus}"))));
        }
        let content =
            QuestionContent::new(prompt, i64::try_from(lead).ok()?, format!("Work out {power} first."), wrong_answers);
        let method =
            format!("The {lowest} value has the weight 1. Each one further {onwards} has the radix times as much.");
        Some(content.with_evidence(format!("{}.", arithmetic.worked(&power, lead))).with_method(method))
    }

    /// For a `window` that has the pattern's hash. `name` says which one it is.
    pub fn hit(&self, window: &[Symbol], name: &str, hash: u128, context: &Context) -> QuestionContent {
        let (string, pattern) = (context.string(window), context.string(&self.pattern));
        let prompt = format!("The {name} has the hash {hash}, and so has the pattern. Is this hit true or spurious?");
        let differs = window.iter().zip(&self.pattern).find(|(a, b)| a != b);
        let evidence = match differs {
            None => format!("It is {string}, and so is the pattern."),
            Some((&own, &wanted)) => format!(
                "It is {string}, and the pattern is {pattern}. {} is not {}.",
                context.symbol(own),
                context.symbol(wanted)
            ),
        };
        let method = "Different strings can have the same hash. So only the symbols tell whether a hit is true.";
        let content = QuestionContent::choice(
            &prompt,
            HITS,
            differs.is_some().into(),
            format!("Compare {string} with {pattern}."),
        );
        let slip = Mistake::HitAsMatch.gives(Answer::Choice(HITS[0].0), "different strings can have the same hash");
        content.with_wrong_answer(slip).with_evidence(evidence).because(method).with_method(method)
    }
}
