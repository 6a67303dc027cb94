//! Cases in which the text has the pattern's hash, but is not the pattern.

use std::collections::HashMap;

use super::strings::random_string;
use crate::base::random::Random;
use crate::code::running::Case;

const USUAL_RADIXES: [u64; 4] = [256, 31, 26, 10];
const USUAL_MODULI: [u64; 4] = [101, 997, 1_000_000_007, 1_000_000_009];
/// For a larger modulus, too many strings must be drawn before two agree.
const LARGEST_MODULUS: u64 = 1 << 32;
const MOST_OWN_NUMBERS: usize = 4;
const MOST_DRAWN: usize = 200_000;
const LENGTH: usize = 8;

/// Among about √q random strings, two are likely to have one hash. The two strings have the same length, so it does
/// not matter whether 'a' counts as 0, 1 or 97.
pub fn collision(symbols: &[char], radix: u64, modulus: u64, random: &mut Random) -> Option<Case> {
    let mut seen = HashMap::new();
    (0..MOST_DRAWN).find_map(|_| {
        let text = random_string(symbols, LENGTH, random);
        let hash = text.iter().fold(0, |hash, &symbol| (hash * (radix % modulus) + u64::from(symbol)) % modulus);
        let pattern = seen.insert(hash, text.clone()).filter(|pattern| *pattern != text)?;
        Some(Case::of(pattern, text))
    })
}

/// The program's `own` numbers are tried as radix and as modulus, besides the usual ones.
pub fn collisions(symbols: &[char], own: &[u64], random: &mut Random) -> Vec<Case> {
    let own = own.iter().copied().filter(|number| (3..LARGEST_MODULUS).contains(number)).take(MOST_OWN_NUMBERS);
    let distinct = |usual: &[u64]| std::collections::BTreeSet::from_iter(usual.iter().copied().chain(own.clone()));
    let mut cases = Vec::new();
    for modulus in distinct(&USUAL_MODULI) {
        for radix in distinct(&USUAL_RADIXES).into_iter().filter(|&radix| radix < 1000 && radix != modulus) {
            let Some(case) = collision(symbols, radix, modulus, random) else { continue };
            // For a hash whose first symbol has the lowest power.
            let reversed = |string: &[char]| string.iter().rev().copied().collect();
            cases.extend([Case::of(reversed(&case.pattern), reversed(&case.text)), case]);
        }
    }
    cases
}
