//! Finds a program's capacity, by trying plain cases of about the size of each of its fixed arrays.

use std::ops::RangeInclusive;

use super::capacity::Capacity;
use super::cases::spelled_in;
use super::subject::{Failure, Program};
use crate::base::error::Result;
use crate::code::running::{Case, Detail};

/// A smaller array is not for a string, and a larger one holds every case.
const TELLING_SIZES: RangeInclusive<usize> = 8..=1100;
/// An array may need room for a string's end, a line's end, a separator or an unused index 0.
const MOST_SPARE: usize = 6;
const LONGEST_PATTERN: usize = 24;

struct Measurer<'a, 'b> {
    subject: &'a mut Program<'b>,
    sizes: Vec<usize>,
}

impl Measurer<'_, '_> {
    fn failure(&mut self, case: Case) -> Result<Option<Failure>> {
        Ok(self.subject.try_within(&[case], Detail::Results, self.subject.patience())?[0].failure())
    }

    /// The longest that passes, at the first size beyond which all fail. `strings` gives a pattern and a text.
    fn limit(&mut self, most: usize, strings: impl Fn(usize) -> [String; 2]) -> Result<Option<usize>> {
        let symbols = self.subject.symbols.clone();
        let case = |length| {
            let [pattern, text] = strings(length);
            spelled_in(&symbols, &pattern, &text)
        };
        'sizes: for size in self.sizes.clone().into_iter().filter(|&size| size < most) {
            for beyond in size + 1..=most.min(size + 3) {
                if self.failure(case(beyond))?.is_none() {
                    continue 'sizes;
                }
            }
            for length in (size - MOST_SPARE..=size).rev() {
                if self.failure(case(length))?.is_none() {
                    return Ok(Some(length));
                }
            }
        }
        Ok(None)
    }

    fn capacity(&mut self) -> Result<Capacity> {
        let pattern_of = |m: usize| format!("a{}", "b".repeat(m - 1));
        let ending_in = |m: usize, n: usize| [pattern_of(m), "c".repeat(n.saturating_sub(m)) + &pattern_of(m)];
        let mut capacity = Capacity { text: self.limit(usize::MAX, |n| ending_in(2, n))?, ..Capacity::default() };
        // If a longer pattern leaves less room for the text, the two share an array.
        if let Some(text) = capacity.text
            && self.limit(usize::MAX, |n| ending_in(3, n))?.is_some_and(|less| less < text)
        {
            (capacity.text, capacity.together) = (None, Some(text + 2));
        }
        let room = capacity.text.or(capacity.together.map(|together| together / 2)).unwrap_or(usize::MAX);
        capacity.pattern = self.limit(room.min(LONGEST_PATTERN), |m| ending_in(m, m))?;
        capacity.matches = self.limit(capacity.longest_text(1, usize::MAX), |count| ["a".into(), "a".repeat(count)])?;
        Ok(capacity)
    }
}

pub fn capacity(subject: &mut Program) -> Result<Capacity> {
    let Some(student) = subject.runner.student() else { return Ok(Capacity::default()) };
    let sizes = Vec::from_iter(student.outline.sizes.iter().copied().filter(|size| TELLING_SIZES.contains(size)));
    if !student.checks_bounds {
        // To go past an array's end might do no harm on a plain case, and then break another.
        return Ok(Capacity { together: sizes.first().map(|size| size - 2), ..Capacity::default() });
    }
    Measurer { subject, sizes }.capacity()
}
