//! A row of bits that may be longer than a machine word.

use std::iter::once;
use std::ops::BitOrAssign;

pub const WORD: usize = u64::BITS as usize;

/// One bit for each index of the pattern.
///
/// The last index has the top bit of the last word, so a shift drops it and a match shows in the sign. The bits
/// below index 0 are padding. They are always 0, as the empty prefix always matches.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bits {
    /// Most patterns need only this word, which can then stay in a register.
    pub first: u64,
    rest: Box<[u64]>,
    padding: usize,
}

/// What one text symbol did to the active prefixes.
pub struct Update {
    /// The longest one has grown by this symbol.
    pub has_grown: bool,
    /// The whole pattern is active.
    pub is_match: bool,
}

impl Bits {
    pub fn ones(length: usize) -> Self {
        let words = length.div_ceil(WORD);
        let padding = words * WORD - length;
        Self { first: u64::MAX << padding, rest: vec![u64::MAX; words - 1].into(), padding }
    }

    pub fn words(&self) -> usize {
        1 + self.rest.len()
    }

    #[inline(always)]
    pub fn is_zero(&self, j: usize) -> bool {
        let j = j + self.padding;
        let word = if j < WORD { self.first } else { self.rest[j / WORD - 1] };
        (word >> (j % WORD)) & 1 == 0
    }

    pub fn set_to_zero(&mut self, j: usize) {
        let j = j + self.padding;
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

    /// `D = (D << 1) | mask`, for a pattern that fits one word.
    #[inline(always)]
    pub fn update_word(&mut self, mask: u64) -> Update {
        let shifted = self.first << 1;
        self.first = shifted | mask;
        Update { has_grown: keeps_highest_zero(shifted, self.first), is_match: is_match(self.first) }
    }

    /// The same for a pattern of any length.
    #[inline(always)]
    pub fn update(&mut self, mask: &Self) -> Update {
        let (first, update) = update_words(self.first, &mut self.rest, mask);
        self.first = first;
        update
    }

    /// The number of bits up to and including the highest 0, among the first `limit`.
    #[inline(always)]
    pub fn longest_active(&self, limit: usize) -> usize {
        let limit = limit + self.padding;
        let up_to_zero = |word: u64, first_bit: usize| {
            let beyond = u64::MAX.checked_shl(limit.saturating_sub(first_bit) as u32).unwrap_or(0);
            Some(WORD - (word | beyond).leading_ones() as usize).filter(|&bits| bits > 0).map(|bits| first_bit + bits)
        };
        let in_rest =
            self.rest.iter().enumerate().rev().find_map(|(number, &word)| up_to_zero(word, WORD * (number + 1)));
        in_rest.or(up_to_zero(self.first, 0)).map_or(0, |bits| bits - self.padding)
    }
}

#[inline(always)]
pub fn is_match(last_word: u64) -> bool {
    last_word >> (WORD - 1) == 0
}

/// `before` has a 0, and `after` is `before` with some 0s lost. If the highest is lost, only 1s stand above it. Just
/// then, adding the lost bits carries out of the word.
#[inline(always)]
fn keeps_highest_zero(before: u64, after: u64) -> bool {
    let lost = before ^ after;
    after.checked_add(lost).is_some()
}

/// A cold call that takes `first` by value, so that the search can keep a single word in a register.
#[cold]
#[inline(never)]
fn update_words(mut first: u64, rest: &mut [u64], mask: &Bits) -> (u64, Update) {
    let (mut carry, mut update) = (0, Update { has_grown: false, is_match: false });
    for (word, mask) in once(&mut first).chain(rest).zip(once(&mask.first).chain(&mask.rest)) {
        let shifted = (*word << 1) | carry;
        (*word, carry) = (shifted | mask, *word >> (WORD - 1));
        if shifted != u64::MAX {
            update.has_grown = keeps_highest_zero(shifted, *word);
        }
        update.is_match = is_match(*word);
    }
    (first, update)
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
