//! What the fingerprint searches say alike: Horner's rule, a hash check, and what follows a hit.

use super::arithmetic::{Arithmetic, Weights};
use super::hasher::{Hashing, HornerStep, Pass};
use super::hit::{HashNote, RESTART_LIMIT};
use super::values::Valuation;
use crate::base::english::{agreeing, capitalised, count};
use crate::model::card::{Quantity, vocabulary};
use crate::model::input::Mode;
use crate::model::scene::{Context, Fact, Role, Scene, Table, Tone, Value};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Attempt};

vocabulary! {
    tags { LEAD = "lead", PATTERN = "pattern", RESTART = "restart", VERIFY = "verify", WINDOW = "window" }
    quantities {
        HASH = variable("hash"),
        LEAD = variable("lead"),
        MODULUS = constant("modulus"),
        RADIX = constant("radix"),
        TARGET = variable("target"),
        WINDOW_HASH = variable("window-hash")
    }
    rows { SYMBOL = "symbol", VALUE = "value", SO_FAR = "so far" }
}

impl Arithmetic {
    /// A sum and its result, with the remainder taken if there is a modulus.
    pub fn worked(self, sum: &str, result: u128) -> String {
        self.modulus.map_or(format!("{sum} = {result}"), |modulus| format!("({sum}) mod {modulus} = {result}"))
    }

    pub fn is_parity(self) -> bool {
        self.radix == 1 && self.modulus == Some(2)
    }

    /// Follows "read as a number", if that is not done in the usual way.
    pub fn reading(self) -> &'static str {
        match self.is_rising() {
            _ if self.radix == 1 => ", which is their plain sum",
            true => ", with the lowest weight on the left",
            false => "",
        }
    }

    /// Takes in the value with this index, as a sum to work out.
    pub fn extension(self, before: u128, value: u128, index: usize) -> String {
        match self.is_rising() {
            _ if self.is_parity() => format!("{before} + {value}"),
            true => format!("{before} + {value}·{}^{index}", self.radix),
            false => format!("{before}·{} + {value}", self.radix),
        }
    }

    /// A roll with rising powers, in whole sentences. `weight` is the letter for `lead`.
    pub fn rising_roll(self, hash: u128, (leaving, entering): (u128, u128), lead: u128, weight: &str) -> String {
        let (rest, radix) = (self.subtract(hash, leaving), self.radix);
        let lowered = self.divide(rest);
        let division = match (self.weights, self.modulus) {
            (Weights::Rising { inverse }, Some(_)) => format!(
                "To divide by the radix, multiply by its inverse {inverse}: {}.",
                self.worked(&format!("{rest}·{inverse}"), lowered)
            ),
            _ => format!("Divide by the radix: {rest} / {radix} = {lowered}."),
        };
        format!(
            "Subtract the leaving value: {}. {division} Add the entering value times {weight}: {}.",
            self.worked(&format!("{hash} - {leaving}"), rest),
            self.worked(&format!("{lowered} + {entering}·{lead}"), self.roll(hash, leaving, lead, entering))
        )
    }

    /// The two halves of a roll, with the real numbers.
    pub fn rolling(self, hash: u128, leaving: u128, lead: u128, entering: u128) -> (String, String) {
        let rest = self.subtract(hash, leaving * lead);
        let is_negative = leaving.checked_mul(lead).is_none_or(|part| part > hash);
        let remark = if is_negative { " (a remainder is never negative)" } else { "" };
        let first = self.worked(&format!("{hash} - {leaving}·{lead}"), rest) + remark;
        (first, self.worked(&format!("{rest}·{} + {entering}", self.radix), self.append(rest, entering)))
    }
}

impl Hashing {
    pub fn horner_table(&self, name: &str, symbols: &[Symbol], context: &Context) -> Table {
        let values = symbols.iter().map(|&symbol| self.value(symbol));
        let hashes = values.clone().enumerate().scan(0, |hash, (index, digit)| {
            *hash = self.arithmetic.extend(*hash, digit, index);
            Some(*hash)
        });
        let symbol_row = context.row(row::SYMBOL, symbols.iter().map(|&symbol| context.value(symbol)));
        Table::new(
            name,
            "j",
            0..symbols.len(),
            vec![symbol_row, context.row(row::VALUE, values), context.row(row::SO_FAR, hashes)],
        )
    }

    pub fn facts(&self, pass: &Pass) -> Vec<Fact> {
        let Arithmetic { radix, modulus, .. } = pass.arithmetic;
        let kind = match modulus {
            Some(_) => "modular",
            None if self.exact => "exact",
            None if self.shares_values => "not reduced, yet not exact: two symbols have the same value",
            None => "not reduced, yet not exact: a symbol's value reaches the radix",
        };
        vec![
            Fact { key: "pattern_hash", value: pass.pattern_hash.into() },
            Fact { key: "radix", value: if pass.arithmetic.is_parity() { Value::Blank } else { radix.into() } },
            Fact { key: Fact::MODULUS, value: modulus.map_or(Value::Blank, |it| u128::from(it).into()) },
            Fact { key: "hashing", value: kind.into() },
        ]
    }

    fn set_constants(pass: &Pass, scene: &mut Scene) {
        scene.set(quantity::RADIX, pass.arithmetic.radix);
        scene.set(quantity::MODULUS, pass.arithmetic.modulus.map_or("none".into(), |it| it.to_string()));
        scene.set(quantity::LEAD, pass.lead);
    }

    /// How a string becomes a number, in the notation's letters.
    fn in_words(pass: &Pass, context: &Context) -> String {
        let Arithmetic { radix, .. } = pass.arithmetic;
        let radix = format!("in radix {} = {radix}{}", context.letter(quantity::RADIX), pass.arithmetic.reading());
        match pass.arithmetic.modulus {
            Some(modulus) => format!("{radix}, mod {} = {modulus}", context.letter(quantity::MODULUS)),
            None => radix,
        }
    }

    /// The first step of a search that has a window to hash. `window` says what one is.
    pub fn explain_opening(&self, window: &str, pass: &Pass, context: &Context, scene: &mut Scene) {
        let (hash, target) = (context.letter(quantity::WINDOW_HASH), context.letter(quantity::TARGET));
        scene.add(window);
        scene.add(if pass.arithmetic.is_parity() {
            format!("Its hash, {hash}, is the sum of its values, mod 2.")
        } else {
            format!("Its hash, {hash}, is its symbols read as a number {}.", Self::in_words(pass, context))
        });
        scene.add(format!("If that equals the pattern's hash, {target} = {}, it is a hit.", pass.pattern_hash));
        scene.add("A hit is spurious if the symbols differ.");
    }

    /// `width` is the number of digits that a window rolls over.
    pub fn explain_horner(
        &self,
        step: HornerStep,
        pass: &Pass,
        width: usize,
        window: &[Symbol],
        context: &Context,
        scene: &mut Scene,
    ) {
        let arithmetic = pass.arithmetic;
        Self::set_constants(pass, scene);
        let (tag, whose, symbols, digits, before, hash) = match step {
            HornerStep::Pattern { digits, before, hash } => {
                (tag::PATTERN, "pattern", &self.pattern[..], digits, before, hash)
            }
            HornerStep::Window { digits, before, hash } => (tag::WINDOW, "first window", window, digits, before, hash),
            HornerStep::Lead => {
                scene.strip = context.pattern_strip(&self.pattern, 0);
                scene.row(row::SO_FAR).keep(|_| false);
                scene.say(
                    tag::LEAD,
                    match self.valuation {
                        Valuation::Digits => "Each digit stands for its own value.",
                        Valuation::Letters(0) => {
                            "Each letter stands for its number in the alphabet, from a = 0. Case is ignored."
                        }
                        Valuation::Letters(_) => {
                            "Each letter stands for its number in the alphabet, from a = 1. Case is ignored."
                        }
                        Valuation::Codes => "Each symbol stands for its code point, which is its number in Unicode.",
                    },
                );
                if arithmetic.is_parity() {
                    return scene.add(
                        "A string's hash is the sum of its values, mod 2. That is 0 if the sum is even, and 1 if it \
                         is odd.",
                    );
                }
                let weight = arithmetic.worked(&format!("{}^{}", arithmetic.radix, width - 1), pass.lead);
                scene.add(format!(
                    "A string's hash is those values read as one number, {}.",
                    Self::in_words(pass, context)
                ));
                let (end, job) = if arithmetic.is_rising() { ("rightmost", "add") } else { ("leftmost", "remove") };
                return scene.add(format!(
                    "The {end} of {} has the weight {weight}. The search will need that to {job} a digit.",
                    count(width, "digit")
                ));
            }
        };
        let j = digits - 1;
        scene.strip = context.pattern_strip(symbols, j);
        scene.strip.title = capitalised(whose);
        scene.strip.lane(Role::Text).label = tag.name().into();
        scene.strip.tone(&[Role::Text], 0..j, Tone::Known);
        scene.strip.tone(&[Role::Text], j..digits, Tone::Lit);
        scene.strip.put(Role::Marks, j, "▲", Tone::Heading);
        let mut table = self.horner_table(&format!("Hash of the {whose}"), symbols, context);
        table.row_mut(row::SO_FAR).keep(|column| column <= j);
        table.light(row::SO_FAR, j);
        scene.tables = vec![table];
        scene.set(Quantity::PLACE, j);
        scene.set(quantity::TARGET, if tag == tag::PATTERN { hash } else { pass.pattern_hash });
        if tag == tag::WINDOW {
            scene.set(quantity::HASH, hash);
            scene.set(quantity::WINDOW_HASH, hash);
        }
        let (c, value) = (context.symbol(symbols[j]), self.value(symbols[j]));
        let sum = arithmetic.worked(&arithmetic.extension(before, value, j), hash);
        scene.say(
            tag,
            match arithmetic.is_rising() {
                _ if arithmetic.is_parity() => format!("Add the value of {c}: {sum}."),
                true => format!("Add the value of {c} times its weight: {sum}."),
                false => format!(
                    "Multiply the hash so far by the radix, and add the value of {c}: {sum}. This is Horner's rule."
                ),
            },
        );
        if digits == symbols.len() {
            scene.add(format!("That was the last symbol, so the {whose}'s hash is {hash}."));
        }
    }

    /// Tells of every step but a roll. `window` names what was hashed.
    pub fn explain_check(
        &self,
        (action, note): (Action, Option<HashNote>),
        attempt: &Attempt,
        pass: &Pass,
        window: &str,
        scene: &mut Scene,
    ) {
        let target = pass.pattern_hash;
        Self::set_constants(pass, scene);
        scene.set(quantity::TARGET, target);
        match (action, note) {
            (Action::Align { .. }, _) => scene.add("First the two hashes are checked."),
            (Action::Hash { value, equal: false }, _) => {
                scene.why = format!(
                    "The hash of {window} is {value}, and the pattern's is {target}. Equal strings have equal hashes, \
                     so this cannot be a match. No symbol is compared."
                );
            }
            (Action::Hash { .. }, _) => {
                scene.why = format!("The hash of {window} is {target}, and so is the pattern's. That is a hit.");
                scene.add(match self.mode {
                    Mode::MonteCarlo => "Monte Carlo trusts it, and compares nothing.",
                    _ if self.exact => {
                        "There is no modulus, and the radix has a digit of its own for each symbol. So equal hashes mean \
                         equal strings. The loop still compares the symbols."
                    }
                    _ => "But different strings can have the same hash, so the symbols must be compared.",
                });
            }
            (Action::Compare(_), _) => scene.tag = tag::VERIFY,
            (Action::Match(_), Some(HashNote::FalseMatch)) => {
                scene.why = format!(
                    "FALSE match: {window} is not the pattern, though both have the hash {target}. Monte Carlo does \
                     not compare, so it reports a match that is not there."
                );
            }
            (Action::Match(_), _) if self.mode == Mode::MonteCarlo => {
                scene.why = format!(
                    "Monte Carlo reports a match on the hash alone. It is right this time: {window} is the pattern."
                );
            }
            (_, Some(HashNote::Spurious)) => {
                scene.say(
                    tag::VERIFY,
                    format!(
                        "A spurious hit: {window} and the pattern both have the hash {target}, but they differ. It \
                         cost {}, and is not a match.",
                        count(attempt.comparisons.len(), "comparison")
                    ),
                );
                if self.mode == Mode::Restart && pass.restarts == RESTART_LIMIT {
                    scene.add(format!("After {RESTART_LIMIT} restarts, the search just goes on."));
                }
            }
            (_, Some(HashNote::FoundBefore)) => {
                scene.say(tag::VERIFY, "This match was reported before the restart, so it is not reported again.")
            }
            (_, Some(HashNote::Restart { modulus })) => {
                scene.say(
                    tag::RESTART,
                    format!(
                        "This hash gave a spurious hit. So the search starts again from the beginning, with the \
                         random prime {modulus} as its modulus. The answer is always right. Only the time depends on \
                         luck."
                    ),
                );
            }
            (Action::End, _) if self.mode == Mode::MonteCarlo && scene.counts.spurious > 0 => {
                let (matches, are) =
                    (count(scene.counts.spurious, "reported match"), agreeing(scene.counts.spurious, "is", "are"));
                scene.add(format!("Take care: {matches} {are} FALSE, because Monte Carlo does not compare."));
            }
            _ => {}
        }
    }
}
