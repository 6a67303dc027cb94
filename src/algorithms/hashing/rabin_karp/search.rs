//! Rabin-Karp: read each window as a number, and compare symbols only where that number equals the
//! pattern's. One window's hash follows from the last in constant time.
//!
//! ```text
//! 4 1 5 9 2        x
//!   1 5 9 2        x − 4·RM, where RM = R^(m−1) is the weight of the first digit
//!   1 5 9 2 6      (x − 4·RM)·R + 6
//! ```
//!
//! It takes n + m steps on average, and m·n when the hashes keep colliding.
//!
//! Source: Karp and Rabin, "Efficient randomized pattern-matching algorithms", IBM Journal of Research
//! and Development 31(2), 1987, in the letters of the algs4 lecture. We depart from the paper in that
//! the modulus Q is small and fixed unless `--modulus random` is given, so that a student can work it
//! out.

use crate::algorithms::hashing::arithmetic::PARITY;
use crate::algorithms::hashing::hasher::{Hashing, HornerStep, Pass};
use crate::algorithms::hashing::hit::{AfterHit, HashNote};
use crate::base::error::Result;
use crate::model::input::{Input, Mode};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, BuildLog, Counter, DONE, Flow, MORE, Probe, Search};

pub struct RabinKarp {
    pub hashing: Hashing,
    first: Window,
}

#[derive(Clone, Copy)]
pub struct Window {
    pub at: usize,
    pub hash: u128,
    pub pass: Pass,
}

impl RabinKarp {
    pub fn new(input: &Input, log: &mut BuildLog<HornerStep>) -> Result<Self> {
        Ok(Self::with(Hashing::new(input, input.pattern().to_vec(), None)?, input, log))
    }

    pub fn with(hashing: Hashing, input: &Input, log: &mut BuildLog<HornerStep>) -> Self {
        let (at, m) = (input.options.from, hashing.pattern.len());
        let window: Vec<Symbol> = input.text.slice(at..at + m).collect();
        hashing.log_first_hashes(if window.len() == m { &window } else { &[] }, log);
        let hash = hashing.arithmetic.hash(window.iter().map(|&symbol| hashing.value(symbol)));
        Self { first: Window { at, hash, pass: hashing.pass(m, 0, 0) }, hashing }
    }

    /// Where the search starts again, with another prime.
    fn first_window<U: Unit>(&self, text: &[U], pass: Pass) -> Window {
        let (at, m) = (self.first.at, self.hashing.pattern.len());
        let hash = pass.arithmetic.hash(text[at..at + m].iter().map(|&unit| self.hashing.value(unit)));
        Window { at, hash, pass }
    }
}

impl Search for RabinKarp {
    type State = Window;
    type Note = HashNote;
    type BuildStep = HornerStep;

    fn start(&self, _: usize) -> Window {
        self.first
    }

    fn position(&self, window: &Window) -> usize {
        window.at
    }

    /// Half of all windows have the pattern's parity, and no processor can guess which. So a hit that fails at its first
    /// symbol is counted without a branch.
    #[inline(always)]
    fn count_ahead<U: Unit>(&self, text: &[U], window: &mut Window, room: u64, counter: &mut Counter) -> u64 {
        let (hashing, arithmetic) = (&self.hashing, window.pass.arithmetic);
        if arithmetic != PARITY || hashing.mode != Mode::LasVegas {
            return 0;
        }
        let (mut x, mut windows, mut hits) = (window.hash, 0, 0);
        let [leaving, entering] =
            [0, hashing.pattern.len()].map(|later| text.get(window.at + later..).unwrap_or_default());
        for (&leaving, &entering) in leaving.iter().zip(&entering[..entering.len().min((room / 2) as usize)]) {
            let is_hit = x == window.pass.pattern_hash;
            if is_hit & (leaving.symbol() == hashing.pattern[0]) {
                break;
            }
            x = PARITY.roll(x, hashing.value(leaving), 1, hashing.value(entering));
            (windows, hits) = (windows + 1, hits + u64::from(is_hit));
        }
        counter.counts.add_failed_attempts(windows, 0);
        counter.counts.hash_checks += windows;
        counter.counts.comparisons += hits;
        counter.counts.spurious += hits;
        counter.counts.add(Action::Other, hits);
        (window.at, window.hash) = (window.at + windows as usize, x);
        windows
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], window: &mut Window, probe: &mut impl Probe<HashNote>) -> Flow {
        let (hashing, m, n) = (&self.hashing, self.hashing.pattern.len(), text.len());
        // Invariant: x is the hash of the m symbols from text[i].
        let Window { at: i, hash: x, pass } = *window;
        if i + m > n {
            return DONE;
        }
        probe.align(i, 0);
        if probe.compare_hashes(x, pass.pattern_hash)
            && hashing.verify(text, |j| i + j, &pass, probe)? == AfterHit::Restart
        {
            *window = self.first_window(text, hashing.restart(pass, m, i, probe));
            return MORE;
        }
        if i + m == n {
            return DONE;
        }
        // The roll: x = ((x − text[i]·RM)·R + text[i + m]) mod Q, or its mirror image if the powers rise.
        let (leaving, entering) = (hashing.value(text[i]), hashing.value(text[i + m]));
        let x = pass.arithmetic.roll(x, leaving, pass.lead, entering);
        probe.shift(1, HashNote::Roll { leaving, entering, hash: x });
        (window.at, window.hash) = (i + 1, x);
        MORE
    }
}
