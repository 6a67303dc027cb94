//! The hash function of a search: its radix, its modulus or random primes, and the first hashes.

use super::arithmetic::{Arithmetic, Weights};
use super::limits;
use super::values::{Valuation, value_symbols};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::model::input::{Input, Mode, Modulus, Powers};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::BuildLog;

/// One run over the text with one modulus.
#[derive(Debug, Clone, Copy)]
pub struct Pass {
    pub arithmetic: Arithmetic,
    /// The highest weight: that of the digit which leaves the window, or with rising powers of the one which enters.
    pub lead: u128,
    pub pattern_hash: u128,
    pub restarts: u32,
    /// Matches before this position were reported by an earlier pass.
    pub reported_until: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HornerStep {
    Lead,
    Pattern { digits: usize, before: u128, hash: u128 },
    Window { digits: usize, before: u128, hash: u128 },
}

pub struct Hashing {
    pub pattern: Vec<Symbol>,
    pub mode: Mode,
    pub valuation: Valuation,
    /// The first pass's arithmetic.
    pub arithmetic: Arithmetic,
    /// Whether equal hashes prove equal strings.
    pub exact: bool,
    /// Whether two symbols of the input have one value, as `a` and `A` do under `--values letters`.
    pub shares_values: bool,
    powers: Powers,
    values: Vec<u32>,
    seed: u64,
    prime_size: u64,
}

impl Hashing {
    /// `pattern` holds the symbols to hash, and `ignored` is a symbol that only gives the layout.
    pub fn new(input: &Input, pattern: Vec<Symbol>, ignored: Option<Symbol>) -> Result<Self> {
        let switches = input.switches();
        let (valuation, values) = value_symbols(input, ignored)?;
        let radix = switches.radix.map_or(if valuation == Valuation::Digits { 10 } else { 256 }, |radix| radix.0);
        let n = input.text.len() as u64;
        let mut hashing = Self {
            mode: switches.mode.unwrap_or_default(),
            valuation,
            arithmetic: Arithmetic { radix: radix.into(), modulus: None, weights: Weights::Falling },
            powers: switches.powers.unwrap_or_default(),
            exact: false,
            shares_values: false,
            values,
            seed: switches.seed.unwrap_or(1),
            prime_size: (pattern.len() as u64).saturating_mul(n.max(pattern.len() as u64).pow(2)),
            pattern,
        };
        match switches.modulus.unwrap_or_default() {
            Modulus::Fixed(modulus) => {
                hashing.arithmetic =
                    hashing.modulo(Some(modulus)).ok_or_else(|| limits::cannot_divide(radix.into(), modulus))?;
            }
            Modulus::Random => hashing.arithmetic = hashing.with_random_prime(0),
            Modulus::None => {
                let values = hashing.values_in_use(input, ignored);
                let largest = values.last().copied().unwrap_or(0);
                limits::check_unreduced_hash(hashing.pattern.len(), radix.into(), largest)?;
                hashing.shares_values = values.windows(2).any(|pair| pair[0] == pair[1]);
                // From a = 1, the digits are 1 to the radix, and each number still has one spelling.
                let least = u128::from(valuation == Valuation::Letters(1));
                hashing.exact = largest < u128::from(radix) + least && !hashing.shares_values;
                hashing.arithmetic = hashing.modulo(None).expect("without a modulus, any radix divides");
            }
        }
        Ok(hashing)
    }

    /// The value of each different symbol, smallest first.
    fn values_in_use(&self, input: &Input, ignored: Option<Symbol>) -> Vec<u128> {
        let symbols = input.alphabet.sorted(input.text.distinct().into_iter().chain(self.pattern.iter().copied()));
        let mut values: Vec<u128> =
            symbols.into_iter().filter(|&it| Some(it) != ignored).map(|it| self.value(it)).collect();
        values.sort_unstable();
        values
    }

    #[inline(always)]
    pub fn value(&self, unit: impl Unit) -> u128 {
        self.values[unit.symbol().index()].into()
    }

    fn modulo(&self, modulus: Option<u64>) -> Option<Arithmetic> {
        Arithmetic::new(self.arithmetic.radix, modulus, self.powers)
    }

    /// The modulus is a prime from m·n² up to about twice that, and below 2⁶³.
    fn with_random_prime(&self, restarts: u32) -> Arithmetic {
        let low = self.prime_size.clamp(11, 1 << 62);
        let mut random = Random::new(self.seed, restarts.into());
        // With rising powers, the primes in that range may all divide the radix. A wider range has one that does not.
        let candidates = (0..).map(|tries| low + random.below_u64(if tries < 10_000 { low } else { low.max(1 << 20) }));
        let mut primes = candidates.filter(|&candidate| primal_check::miller_rabin(candidate));
        primes.find_map(|prime| self.modulo(Some(prime))).expect("the candidates never end")
    }

    /// A pass with the arithmetic for this many `restarts`, over windows `width` digits wide.
    pub fn pass(&self, width: usize, restarts: u32, reported_until: usize) -> Pass {
        let arithmetic = if restarts > 0 { self.with_random_prime(restarts) } else { self.arithmetic };
        let pattern_hash = arithmetic.hash(self.pattern.iter().map(|&symbol| self.value(symbol)));
        Pass { arithmetic, lead: arithmetic.power(width - 1), pattern_hash, restarts, reported_until }
    }

    /// Records Horner's rule for the pattern and for the first window.
    pub fn log_first_hashes(&self, window: &[Symbol], log: &mut BuildLog<HornerStep>) {
        log.wrote(2 * self.pattern.len() - 1 + window.len());
        log.push(HornerStep::Lead);
        let mut horner = |symbols: &[Symbol], step: fn(usize, u128, u128) -> HornerStep| {
            let mut hash = 0;
            for (place, &symbol) in symbols.iter().enumerate() {
                let before = hash;
                hash = self.arithmetic.extend(hash, self.value(symbol), place);
                log.push(step(place + 1, before, hash));
            }
        };
        horner(&self.pattern, |digits, before, hash| HornerStep::Pattern { digits, before, hash });
        horner(window, |digits, before, hash| HornerStep::Window { digits, before, hash });
    }
}
