//! The longest strings that a program's fixed arrays hold. To be limited so is no fault.

use crate::code::running::Case;

/// `None` where no limit was met.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Capacity {
    pub text: Option<usize>,
    pub pattern: Option<usize>,
    /// Of the pattern and the text.
    pub together: Option<usize>,
    pub matches: Option<usize>,
}

impl Capacity {
    pub fn longest_pattern(&self, wanted: usize) -> usize {
        wanted.min(self.pattern.unwrap_or(wanted)).min(self.longest_text(0, usize::MAX) / 2)
    }

    pub fn longest_text(&self, m: usize, wanted: usize) -> usize {
        let beside_the_pattern = self.together.map(|together| together.saturating_sub(m));
        [self.text, beside_the_pattern].into_iter().flatten().fold(wanted, usize::min)
    }

    /// With its text cut, if that is needed. `None` if its pattern does not fit.
    pub fn fitted(&self, mut case: Case) -> Option<Case> {
        case.text.truncate(self.longest_text(case.pattern.len(), usize::MAX));
        if let Some(one_too_many) = self.matches.and_then(|most| case.spans().nth(most)) {
            case.text.truncate(one_too_many.end - 1);
        }
        (case.pattern.len() <= self.pattern.unwrap_or(usize::MAX) && !case.text.is_empty()).then_some(case)
    }
}
