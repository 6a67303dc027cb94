//! The ways in which a program with right results can fail to be its algorithm.

use crate::algorithms::catalog::Algorithm;
use crate::code::judging::subject::Trial;
use crate::model::mistake::Mistake;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Broken {
    /// It read the text at `to`, after it had come as far as `from`.
    GoesBack {
        from: usize,
        to: usize,
    },
    ComparesAgain {
        position: usize,
        times: usize,
    },
    /// From `from` it went on at `yours`, where the rule allows `least`. `kin` is a simpler algorithm whose rule it keeps.
    ShiftsTooLittle {
        from: usize,
        yours: usize,
        least: usize,
        never_skips: bool,
        kin: Option<Algorithm>,
    },
    DoesNotRoll {
        position: usize,
        times: usize,
    },
    DoesNotHash,
    DoesNotVerify,
    /// A library does the searching.
    BuiltIn,
}

#[derive(Debug, Clone)]
pub struct Breach {
    pub broken: Broken,
    pub trial: Trial,
    pub cost: Option<Cost>,
}

/// The comparisons on one long input.
#[derive(Debug, Clone, Copy)]
pub struct Cost {
    pub length: usize,
    pub yours: usize,
    pub algorithm: usize,
}

impl Broken {
    pub fn mistake(self) -> Mistake {
        match self {
            Self::GoesBack { .. } => Mistake::WentBackInText,
            Self::ComparesAgain { .. } => Mistake::KnownSymbolsCompared,
            Self::ShiftsTooLittle { .. } => Mistake::ShiftTooShort,
            Self::DoesNotRoll { .. } => Mistake::HashNotRolled,
            Self::DoesNotHash => Mistake::HashNotUsed,
            Self::DoesNotVerify => Mistake::HitAsMatch,
            Self::BuiltIn => Mistake::BuiltInSearch,
        }
    }
}
