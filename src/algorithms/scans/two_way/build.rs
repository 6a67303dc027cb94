//! The critical factorisation: a cut of the pattern, at which no repeat is shorter than the pattern's own period.
//!
//! Source: Crochemore and Perrin, "Two-way string-matching", Journal of the ACM 38(3), 1991. They show that the
//! shorter of two maximal suffixes starts at such a cut. Their indexes count from 1, and ours from 0.

use std::cmp::Ordering;

use crate::model::text::{Alphabet, Symbol};
use crate::model::trace::BuildLog;

/// The order of the symbols in which a suffix is the last.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolOrder {
    Usual,
    Reversed,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct MaximalSuffix {
    pub start: usize,
    pub period: usize,
}

/// The best suffix so far against a rival, with which it agrees for `agreed` symbols.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Contest {
    pub best: MaximalSuffix,
    pub rival: usize,
    pub agreed: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FactorStep {
    Idea,
    Begin(SymbolOrder),
    /// The next symbols of the two were compared. The outcome is the rival's.
    Compared(SymbolOrder, Contest, Ordering),
    Found(SymbolOrder, MaximalSuffix),
    Cut,
    /// This many symbols of the left part come again, one period of the right part further on.
    Repeated(usize),
}

/// What happens once the right part has matched, whether or not the left part does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Jump {
    pub shift: usize,
    /// How many symbols are known to match after it.
    pub keep: usize,
}

pub struct Factorisation {
    /// In the usual order, and in the reversed one.
    pub suffixes: [MaximalSuffix; 2],
    /// It starts at the critical position.
    pub right_part: MaximalSuffix,
    /// Whether the whole pattern has the right part's period.
    pub is_periodic: bool,
    pub jump: Jump,
}

impl SymbolOrder {
    pub const BOTH: [Self; 2] = [Self::Usual, Self::Reversed];

    pub fn compare(self, a: Symbol, b: Symbol, alphabet: &Alphabet) -> Ordering {
        match self {
            Self::Usual => alphabet.order(a, b),
            Self::Reversed => alphabet.order(b, a),
        }
    }
}

impl Factorisation {
    pub fn of(pattern: &[Symbol], alphabet: &Alphabet, log: &mut BuildLog<FactorStep>) -> Self {
        log.push(FactorStep::Idea);
        let suffixes = SymbolOrder::BOTH.map(|order| maximal_suffix(pattern, order, alphabet, log));
        let right_part = if suffixes[0].start > suffixes[1].start { suffixes[0] } else { suffixes[1] };
        log.push(FactorStep::Cut);

        let (m, l, p) = (pattern.len(), right_part.start, right_part.period);
        let repeated = (0..l).take_while(|&j| log.compare(pattern[j], pattern[j + p])).count();
        log.push(FactorStep::Repeated(repeated));
        let is_periodic = repeated == l;
        Self { suffixes, right_part, is_periodic, jump: Jump::new(m, l, is_periodic.then_some(p)) }
    }
}

impl Jump {
    /// `period` is the right part's, if the whole pattern has it too. If not, the pattern's period is longer than
    /// either part, and need not be known.
    pub fn new(m: usize, cut: usize, period: Option<usize>) -> Self {
        match period {
            Some(p) => Self { shift: p, keep: m - p },
            None => Self { shift: cut.max(m - cut) + 1, keep: 0 },
        }
    }
}

/// The suffix that comes last in a dictionary, in fewer than 2m comparisons and with no table.
fn maximal_suffix(
    pattern: &[Symbol],
    order: SymbolOrder,
    alphabet: &Alphabet,
    log: &mut BuildLog<FactorStep>,
) -> MaximalSuffix {
    log.push(FactorStep::Begin(order));
    // Invariant: of the pattern before index c + d, the maximal suffix starts at s, and has the period q.
    let (mut s, mut c, mut d, mut q) = (0, 1, 0, 1);
    while c + d < pattern.len() {
        let outcome = order.compare(pattern[c + d], pattern[s + d], alphabet);
        let contest = Contest { best: MaximalSuffix { start: s, period: q }, rival: c, agreed: d };
        log.compared(1);
        log.push(FactorStep::Compared(order, contest, outcome));
        match outcome {
            Ordering::Equal if d + 1 < q => d += 1,
            Ordering::Equal => (c, d) = (c + q, 0),
            Ordering::Less => (c, d, q) = (c + d + 1, 0, c + d + 1 - s),
            Ordering::Greater => (s, c, d, q) = (c, c + 1, 0, 1),
        }
    }
    let found = MaximalSuffix { start: s, period: q };
    log.push(FactorStep::Found(order, found));
    found
}
