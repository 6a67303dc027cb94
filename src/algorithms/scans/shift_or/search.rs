//! Shift-Or: one bit for each prefix of the pattern says whether the text read so far ends with it. One
//! shift and one OR update all the bits. That makes n updates, of ⌈m/64⌉ machine words each.
//!
//! ```text
//! pattern   a b a b c
//! D         0 1 0 1 1     "a" and "aba" are active; 0 means "matches"
//! shifted   0 0 1 0 1
//! mask b    1 0 1 0 1
//! OR        1 0 1 0 1     "ab" and "abab" are active
//! ```
//!
//! Source: Baeza-Yates and Gonnet, "A new approach to text searching", Communications of the ACM
//! 35(10), 1992. We depart from it as follows. D may be longer than a machine word. And the loop
//! reports the longest active prefix as an alignment, so that it can be compared with the other searches.

use super::bits::{Bits, Update, WORD, is_match};
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, BuildLog, Comparison, Counter, DONE, Flow, MORE, Probe, Search};

pub struct ShiftOr {
    pub pattern: Vec<Symbol>,
    /// The pattern's symbols, in order. Each has a mask, and all others share one more.
    pub symbols: Vec<Symbol>,
    pub masks: Vec<Bits>,
    mask_number: Vec<u16>,
    /// The first word of the mask of each symbol that fits a byte, where it is found without any check.
    first_words: [u64; 256],
}

#[derive(Clone)]
pub struct Register {
    pub read: usize,
    pub bits: Bits,
    /// Whether the last symbol changed the alignment, which is that of the longest active prefix that can still grow.
    moved: bool,
}

impl ShiftOr {
    /// A build step is the index whose bit is cleared; the first, `None`, fills the masks with 1s.
    pub fn new(input: &Input, log: &mut BuildLog<Option<usize>>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        let matching = input.matching;
        let symbols = input.alphabet.sorted(pattern.iter().copied().filter(|&c| !matching.is_wildcard(c)));
        let mut mask_number = vec![symbols.len() as u16; input.alphabet.size()];
        for (number, symbol) in (0..).zip(&symbols) {
            mask_number[symbol.index()] = number;
        }
        let mut masks = vec![Bits::ones(pattern.len()); symbols.len() + 1];
        log.wrote(masks.len() * masks[0].words() + pattern.len());
        log.push(None);
        for (j, &c) in pattern.iter().enumerate() {
            if matching.is_wildcard(c) {
                masks.iter_mut().for_each(|mask| mask.set_to_zero(j));
                log.wrote(masks.len() - 1);
            } else {
                masks[usize::from(mask_number[c.index()])].set_to_zero(j);
            }
            log.push(Some(j));
        }
        // Not even a wildcard matches what stands between two records.
        if let Some(barrier) = matching.barrier {
            mask_number[barrier.index()] = masks.len() as u16;
            masks.push(Bits::ones(pattern.len()));
        }
        let first_words = std::array::from_fn(|c| mask_number.get(c).map_or(0, |&it| masks[usize::from(it)].first));
        Ok(Self { pattern, symbols, masks, mask_number, first_words })
    }

    #[inline(always)]
    pub fn mask(&self, symbol: Symbol) -> &Bits {
        &self.masks[usize::from(self.mask_number[symbol.index()])]
    }

    #[inline(always)]
    fn first_word(&self, symbol: Symbol) -> u64 {
        self.first_words.get(symbol.index()).copied().unwrap_or_else(|| self.mask(symbol).first)
    }

    /// Reads until just before a match. A longer prefix has a higher 0, so the longest one has grown exactly if the word
    /// has become a smaller number.
    #[inline(never)]
    fn stretch<U: Unit>(&self, mut word: u64, text: &[U]) -> Stretch {
        let (mut before, mut read, mut grown) = (word, 0, 0);
        // In fours, so that the end of the text is tested less often.
        'reading: for four in text.as_chunks::<4>().0 {
            for unit in four {
                let next = (word << 1) | self.first_word(unit.symbol());
                if is_match(next) {
                    break 'reading;
                }
                (before, word, read, grown) = (word, next, read + 1, grown + u64::from(next < word));
            }
        }
        Stretch { word, read, grown, moved: word >= before }
    }
}

/// Some symbols with no match among them.
struct Stretch {
    word: u64,
    read: u64,
    /// How many of them made the longest prefix grow.
    grown: u64,
    /// Whether the last one did not.
    moved: bool,
}

impl Search for ShiftOr {
    type State = Register;
    /// The longest prefix active after the step.
    type Note = usize;
    type BuildStep = Option<usize>;

    fn start(&self, from: usize) -> Register {
        Register { read: from, bits: Bits::ones(self.pattern.len()), moved: true }
    }

    fn position(&self, register: &Register) -> usize {
        register.read - register.bits.longest_active(self.pattern.len() - 1)
    }

    /// Up to the next match, each symbol is one comparison. It ends the attempt unless the longest prefix grows.
    #[inline(always)]
    fn count_ahead<U: Unit>(&self, text: &[U], register: &mut Register, room: u64, counter: &mut Counter) -> u64 {
        if self.pattern.len() > WORD || is_match(register.bits.first) {
            return 0;
        }
        let ahead = text.get(register.read..).unwrap_or_default();
        let Stretch { word, read, grown, moved } =
            self.stretch(register.bits.first, &ahead[..ahead.len().min((room / 2) as usize)]);
        if read > 0 {
            counter.counts.attempts += u64::from(register.moved) + read - grown - u64::from(moved);
            counter.counts.comparisons += read;
            counter.counts.add(Action::Shift(1), read - grown);
            (register.bits.first, register.read, register.moved) = (word, register.read + read as usize, moved);
        }
        read
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], register: &mut Register, probe: &mut impl Probe<usize>) -> Flow {
        // Invariant: bit j of D is 0 exactly if the text before text[i] ends with pattern[0..=j].
        let (i, d, m) = (register.read, &mut register.bits, self.pattern.len());
        let Some(c) = text.get(i).map(|unit| unit.symbol()) else { return DONE };
        // These lengths are only shown. A run that just counts never works them out.
        let before = d.longest_active(m - 1);
        probe.report_if(register.moved, Action::Align { at: i - before, known: before }, None);

        // D = (D << 1) | mask[c]
        let Update { has_grown, is_match } =
            if m <= WORD { d.update_word(self.first_word(c)) } else { d.update(self.mask(c)) };

        probe.report(
            Action::Compare(Comparison { text: i, pattern: before, equal: has_grown }),
            Some(d.longest_active(m)),
        );
        let mut moved = !has_grown;
        if is_match {
            probe.found(i + 1 - m, m)?;
            // The whole pattern cannot grow, so the next shorter prefix gives the alignment.
            moved = true;
        }
        let after = d.longest_active(m - 1);
        probe.report_if(moved, Action::Shift(before + 1 - after), Some(after));
        (register.read, register.moved) = (i + 1, moved);
        MORE
    }
}
