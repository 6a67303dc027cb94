//! What the fingerprint searches ask alike in an exam: the pattern's hash, the weight, and the hash of each window.

use super::hasher::{Hashing, Pass};
use super::hit::HashNote;
use super::questions::worked_out;
use crate::model::card::Kind;
use crate::model::question::{Answers, Following, Line, LineKey, RightEntry, Solution, Work};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Action;

pub const PATTERN_HASH: LineKey = LineKey::Named("pattern's hash");
const WEIGHT: LineKey = LineKey::Named("weight");

impl Hashing {
    /// A hash that is worked out from the start. An exam has only small ones.
    pub fn fresh_entry(&self, symbols: &[Symbol]) -> RightEntry {
        let values = Vec::from_iter(symbols.iter().map(|&symbol| self.value(symbol)));
        RightEntry::said(self.arithmetic.hash(values.iter().copied()) as usize, worked_out(&values, self.arithmetic))
    }

    /// `width` is the number of digits that a window rolls over.
    pub fn first_lines(&self, width: usize, order: &str) -> Vec<Line> {
        let prompt = format!("{} A digit is its own value. What is the pattern's hash{order}?", self.definition());
        let hash = Line::number(PATTERN_HASH, Kind::Hash, prompt, self.fresh_entry(&self.pattern));
        let weight = self.lead(width).and_then(|content| Line::asked(WEIGHT, Kind::Hash, content));
        [hash].into_iter().chain(weight).collect()
    }
}

/// One window of the search.
pub struct HashedWindow {
    pub at: usize,
    pub entry: RightEntry,
    /// The values that left and entered, if its hash was rolled from the one before it.
    pub roll: Option<(u128, u128)>,
}

pub fn windows<S: Answers<Note = HashNote>>(
    search: &S,
    hashing: &Hashing,
    solution: &Solution<S>,
    symbols_of: impl Fn(&S::State) -> Vec<Symbol>,
    context: &Context,
) -> Vec<HashedWindow> {
    let (mut windows, mut rolled) = (Vec::new(), None);
    for (step, moment) in solution.steps() {
        if let Some(HashNote::Roll { leaving, entering, .. }) = moment.note {
            let entry = search.question(Kind::NextHash, moment, context).and_then(|it| RightEntry::asked(it, step, 0));
            rolled = entry.map(|entry| (entry, (leaving, entering)));
        }
        if let Action::Align { at, .. } = moment.action {
            let (entry, roll) = rolled.take().unzip();
            let entry = entry.unwrap_or_else(|| hashing.fresh_entry(&symbols_of(&moment.state)));
            windows.push(HashedWindow { at, entry, roll });
        }
    }
    windows
}

/// Each of these windows' hashes, rolled from the student's hash before it and with the student's weight.
pub fn own_hashes(key: LineKey, windows: &[HashedWindow], pass: Pass, work: &Work) -> Following {
    let small = |number: i64| u128::try_from(number).ok();
    let hash = |(column, window): (usize, &HashedWindow)| {
        let Some((leaving, entering)) = window.roll else { return Some(window.entry.value) };
        let modulus = i64::try_from(pass.arithmetic.modulus?).ok()?;
        let before = small(work.entry(key, column - 1)?.rem_euclid(modulus))?;
        let weight = work.entry(WEIGHT, 0).map_or(Some(pass.lead), |weight| small(weight.rem_euclid(modulus)))?;
        pass.arithmetic.roll(before, leaving, weight, entering).try_into().ok()
    };
    windows.iter().enumerate().map(hash).collect()
}
