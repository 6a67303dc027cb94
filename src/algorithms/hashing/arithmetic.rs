//! A string as a number: Horner's rule and the roll, with or without a modulus.

use crate::model::input::Powers;

/// With a radix and a modulus below this, a roll fits 64 bits. A digit has at most 32.
const SMALL: u64 = 1 << 31;

/// Arithmetic on numbers written in `radix`, reduced by `modulus` if there is one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Arithmetic {
    pub radix: u128,
    pub modulus: Option<u64>,
    pub weights: Weights,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weights {
    /// The first digit has the highest power of the radix, as in a written number.
    Falling,
    /// The first digit has the weight 1. With a modulus, to multiply by `inverse` is to divide by the radix.
    Rising { inverse: u128 },
}

/// Whether the sum of the digits is odd.
pub const PARITY: Arithmetic = Arithmetic { radix: 1, modulus: Some(2), weights: Weights::Falling };

/// The number that gives 1 when it is multiplied by `radix`, by Euclid's extended algorithm.
fn inverse(radix: u128, modulus: u64) -> Option<u128> {
    // Invariant: each remainder is its factor times the radix, mod the modulus.
    let (mut before, mut now) = ((i128::from(modulus), 0), (radix as i128, 1));
    while now.0 != 0 {
        let times = before.0 / now.0;
        (before, now) = (now, (before.0 - times * now.0, before.1 - times * now.1));
    }
    (before.0 == 1).then(|| i128::rem_euclid(before.1, modulus.into()) as u128)
}

impl Arithmetic {
    /// `None` for rising powers, if the radix and the modulus share a factor.
    pub fn new(radix: u128, modulus: Option<u64>, powers: Powers) -> Option<Self> {
        let weights = match powers {
            Powers::Falling => Weights::Falling,
            Powers::Rising => Weights::Rising { inverse: modulus.map_or(Some(0), |modulus| inverse(radix, modulus))? },
        };
        Some(Self { radix, modulus, weights })
    }

    pub fn is_rising(self) -> bool {
        self.weights != Weights::Falling
    }

    #[inline(always)]
    pub fn reduce(self, number: u128) -> u128 {
        match (self.modulus, u64::try_from(number)) {
            (None, _) => number,
            (Some(modulus), Ok(small)) => (small % modulus).into(),
            (Some(modulus), Err(_)) => number % u128::from(modulus),
        }
    }

    /// One turn of Horner's rule.
    #[inline(always)]
    pub fn append(self, hash: u128, digit: u128) -> u128 {
        self.reduce(hash * self.radix + digit)
    }

    /// Takes in the digit with this index, after those before it.
    pub fn extend(self, hash: u128, digit: u128, index: usize) -> u128 {
        if self.is_rising() { self.reduce(hash + digit * self.power(index)) } else { self.append(hash, digit) }
    }

    pub fn hash(self, digits: impl IntoIterator<Item = u128, IntoIter: DoubleEndedIterator>) -> u128 {
        let (digits, horner) = (digits.into_iter(), |hash, digit| self.append(hash, digit));
        if self.is_rising() { digits.rfold(0, horner) } else { digits.fold(0, horner) }
    }

    /// By repeated squaring.
    pub fn power(self, exponent: usize) -> u128 {
        let (mut power, mut square, mut rest) = (1, self.reduce(self.radix), exponent);
        while rest > 0 {
            if rest % 2 == 1 {
                power = self.reduce(power * square);
            }
            rest /= 2;
            if rest > 0 {
                square = self.reduce(square * square);
            }
        }
        power
    }

    /// `hash − part`, which never goes below 0. Without a modulus, `part` is at most `hash`.
    #[inline(always)]
    pub fn subtract(self, hash: u128, part: u128) -> u128 {
        let part = self.reduce(part);
        if hash >= part { hash - part } else { hash + u128::from(self.modulus.unwrap_or(0)) - part }
    }

    /// Lowers each weight by one power. The digit of weight 1 has been taken off.
    #[inline(always)]
    pub fn divide(self, hash: u128) -> u128 {
        match self.weights {
            Weights::Rising { inverse } if self.modulus.is_some() => self.reduce(hash * inverse),
            _ => hash / self.radix,
        }
    }

    /// Takes off the first digit, and appends another. `lead` is the highest weight.
    #[inline(always)]
    pub fn roll(self, hash: u128, leaving: u128, lead: u128, entering: u128) -> u128 {
        match (self.weights, self.modulus) {
            // The first two cases give what the third would, but sooner.
            (Weights::Falling, Some(2)) if self.radix == 1 => (hash ^ leaving ^ entering) & 1,
            (Weights::Falling, Some(modulus @ ..SMALL)) if self.radix < SMALL.into() => {
                let [hash, leaving, lead, entering, radix] =
                    [hash, leaving, lead, entering, self.radix].map(|number| number as u64);
                (((hash + modulus - leaving * lead % modulus) * radix + entering) % modulus).into()
            }
            (Weights::Falling, _) => self.append(self.subtract(hash, leaving * lead), entering),
            (Weights::Rising { .. }, _) => self.reduce(self.divide(self.subtract(hash, leaving)) + entering * lead),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_roll_gives_the_next_windows_hash_on_both_sides_of_the_small_limit() {
        let digits = [u32::MAX.into(), 0, u32::MAX.into(), 1, u32::MAX.into()];
        for radix in [1, 2, SMALL - 1, SMALL].map(u128::from) {
            for modulus in [2, 3, SMALL - 1, SMALL] {
                let arithmetic = Arithmetic::new(radix, Some(modulus), Powers::Falling).unwrap();
                let hash =
                    |window: &[u128]| (window[0] * radix * radix + window[1] * radix + window[2]) % u128::from(modulus);
                for four in digits.windows(4) {
                    let rolled = arithmetic.roll(hash(four), four[0], arithmetic.power(2), four[3]);
                    assert_eq!(rolled, hash(&four[1..]), "radix {radix}, modulus {modulus}");
                }
            }
        }
    }
}
