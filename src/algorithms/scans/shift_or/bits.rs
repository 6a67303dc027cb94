//! A row of bits that may be longer than a machine word.

use std::ops::BitOrAssign;

const WORD: usize = u64::BITS as usize;

/// One bit for each index of the pattern. The unused bits of the last word are 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bits {
    /// Most patterns need only this word, which can then stay in a register.
    first: u64,
    rest: Box<[u64]>,
}

impl Bits {
    pub fn ones(length: usize) -> Self {
        Self { first: u64::MAX, rest: vec![u64::MAX; length.div_ceil(WORD) - 1].into() }
    }

    pub fn words(&self) -> usize {
        1 + self.rest.len()
    }

    #[inline(always)]
    pub fn is_zero(&self, j: usize) -> bool {
        let word = if j < WORD { self.first } else { self.rest[j / WORD - 1] };
        (word >> (j % WORD)) & 1 == 0
    }

    pub fn set_to_zero(&mut self, j: usize) {
        let word = if j < WORD { &mut self.first } else { &mut self.rest[j / WORD - 1] };
        *word &= !(1 << (j % WORD));
    }

    /// `<<= 1`: bit j moves to j + 1, and bit 0 becomes 0.
    #[inline(always)]
    pub fn shift_left(&mut self) {
        let mut carry = self.first >> (WORD - 1);
        self.first <<= 1;
        for word in &mut self.rest {
            (*word, carry) = ((*word << 1) | carry, *word >> (WORD - 1));
        }
    }

    /// `D = (D << 1) | mask`. Tells whether the highest 0 of the shifted bits is still 0, so that the longest active
    /// prefix has grown. `length` is that of the pattern.
    #[inline(always)]
    pub fn update(&mut self, mask: &Self, length: usize) -> bool {
        if self.rest.is_empty() {
            let shifted = self.first << 1;
            self.first = shifted | mask.first;
            // As 1s: the prefixes that could have grown, and those that did. Only the longest outweighs all the rest.
            let (hoped, grown) = (!shifted & (u64::MAX >> (WORD - length)), !self.first);
            return hoped ^ grown < grown;
        }
        let longest = self.longest_active(length - 1);
        self.shift_left();
        *self |= mask;
        self.is_zero(longest)
    }

    /// The number of bits up to and including the highest 0, among the first `limit`.
    #[inline(always)]
    pub fn longest_active(&self, limit: usize) -> usize {
        let up_to_zero = |word: u64, first_bit: usize| {
            let beyond = u64::MAX.checked_shl(limit.saturating_sub(first_bit) as u32).unwrap_or(0);
            Some(WORD - (word | beyond).leading_ones() as usize).filter(|&bits| bits > 0).map(|bits| first_bit + bits)
        };
        let in_rest =
            self.rest.iter().enumerate().rev().find_map(|(number, &word)| up_to_zero(word, WORD * (number + 1)));
        in_rest.or(up_to_zero(self.first, 0)).unwrap_or(0)
    }
}

impl BitOrAssign<&Self> for Bits {
    #[inline(always)]
    fn bitor_assign(&mut self, other: &Self) {
        self.first |= other.first;
        for (word, other) in self.rest.iter_mut().zip(&other.rest) {
            *word |= other;
        }
    }
}
