//! Finds out whether a program fails on only one kind of case.

use strum::VariantArray;

use super::reporting::{Overlaps, Returns};
use super::subject::{Program, Trial};
use crate::base::error::Result;
use crate::code::running::Case;

const LARGEST_OF_A_KIND: usize = 5;

/// The rarest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, VariantArray)]
pub enum CaseKind {
    LongerPattern,
    SameLength,
    OneSymbol,
    OverlappingMatches,
    MatchAtTheStart,
    MatchAtTheEnd,
    NoMatch,
}

/// Each has the number of cases on which the program is right.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FaultExtent {
    Only(CaseKind, usize),
    /// It is right as a search for matches that do not overlap.
    SkipsOverlaps(usize),
}

impl CaseKind {
    fn has(self, case: &Case) -> bool {
        let (m, n) = (case.pattern.len(), case.text.len());
        match self {
            Self::LongerPattern => m > n,
            Self::SameLength => m >= n,
            Self::OneSymbol => m == 1,
            Self::OverlappingMatches => case.matches().windows(2).any(|pair| pair[1] - pair[0] < m),
            Self::MatchAtTheStart => case.text.starts_with(&case.pattern),
            Self::MatchAtTheEnd => case.text.ends_with(&case.pattern),
            Self::NoMatch => case.spans().next().is_none(),
        }
    }
}

fn is_right_without_overlaps(subject: &mut Program, cases: &[Case]) -> Result<bool> {
    let usual = std::mem::replace(&mut subject.reporting.overlaps, Overlaps::Skipped);
    let failure = subject.first_failure(cases);
    subject.reporting.overlaps = usual;
    Ok(failure?.is_none())
}

pub fn of(subject: &mut Program, failing: &Trial, cases: &[Case]) -> Result<Option<FaultExtent>> {
    let finds_all = matches!(subject.reporting.goal, Returns::All | Returns::Count);
    if finds_all && CaseKind::OverlappingMatches.has(&failing.case) && is_right_without_overlaps(subject, cases)? {
        return Ok(Some(FaultExtent::SkipsOverlaps(cases.len())));
    }
    // A fault that needs a larger case lies deeper than in any one of the kinds.
    if failing.case.size() > LARGEST_OF_A_KIND {
        return Ok(None);
    }
    let mut failed = vec![failing.case.clone()];
    for &kind in CaseKind::VARIANTS {
        if failed.iter().all(|case| kind.has(case)) {
            let others = Vec::from_iter(cases.iter().filter(|case| !kind.has(case)).cloned());
            match subject.first_failure(&others)? {
                Some(trial) => failed.push(trial.case),
                None => return Ok(Some(FaultExtent::Only(kind, others.len()))),
            }
        }
    }
    Ok(None)
}
