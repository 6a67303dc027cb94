//! What a run has cost.

use super::{Action, Tally};

/// What a search cost. `docs/algorithms.md` says exactly what each algorithm counts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Tests of a text symbol against a pattern symbol, during the search.
    pub comparisons: u64,
    /// Alignments of the pattern that were tried.
    pub attempts: u64,
    /// Matches reported.
    pub matches: u64,
    /// Symbol comparisons made while building the tables or the index.
    pub preprocessing: u64,
    /// The rest of the building: table entries written, tree nodes made and hash steps taken.
    pub table_writes: u64,
    /// Window hashes checked against the pattern's.
    pub hash_checks: u64,
    /// Hash hits that were no match.
    pub spurious: u64,
    /// Times that the text pointer went back.
    pub backups: u64,
    /// Times that the search began again with a new prime.
    pub restarts: u64,
    /// Tests of one pattern symbol against a whole block of the text.
    pub vector_tests: u64,
    /// Steps that no other count covers.
    other_steps: u64,
}

impl Counts {
    #[inline(always)]
    pub(crate) fn add(&mut self, action: Action, times: u64) {
        match action {
            Action::Align { .. } | Action::Enter | Action::Column(_) | Action::Block(_) => self.attempts += times,
            Action::Compare(_) | Action::Descend(_) => self.comparisons += times,
            Action::Hash { .. } => self.hash_checks += times,
            Action::TestLanes => self.vector_tests += times,
            Action::Match(_) => self.matches += times,
            Action::Shift(_) | Action::Other | Action::Start | Action::End => self.other_steps += times,
        }
    }

    /// Each is an alignment, so many comparisons and a shift.
    #[inline(always)]
    pub(crate) fn add_failed_attempts(&mut self, attempts: u64, comparisons_each: u64) {
        self.attempts += attempts;
        self.comparisons += attempts * comparisons_each;
        self.other_steps += attempts;
    }

    #[inline(always)]
    pub(crate) fn tally_mut(&mut self, tally: Tally) -> &mut u64 {
        match tally {
            Tally::HashChecks => &mut self.hash_checks,
            Tally::Spurious => &mut self.spurious,
            Tally::Backups => &mut self.backups,
            Tally::Restarts => &mut self.restarts,
            Tally::VectorTests => &mut self.vector_tests,
        }
    }

    pub(crate) fn tally(mut self, tally: Tally) -> u64 {
        *self.tally_mut(tally)
    }

    /// The number of the step after which these counts hold.
    #[inline(always)]
    pub(crate) fn steps(&self) -> u64 {
        self.attempts + self.comparisons + self.hash_checks + self.vector_tests + self.matches + self.other_steps
    }

    /// By their names in JSON, CSV and lessons.
    pub(crate) fn named(&self) -> [(&'static str, u64); 10] {
        [
            ("comparisons", self.comparisons),
            ("attempts", self.attempts),
            ("matches", self.matches),
            ("preprocessing", self.preprocessing),
            ("table_writes", self.table_writes),
            ("hash_checks", self.hash_checks),
            ("spurious", self.spurious),
            ("backups", self.backups),
            ("restarts", self.restarts),
            ("vector_tests", self.vector_tests),
        ]
    }

    pub(crate) fn build_work(&self) -> u64 {
        self.preprocessing + self.table_writes
    }

    pub(crate) fn search_work(&self) -> u64 {
        self.comparisons + self.hash_checks + self.vector_tests
    }

    /// The measure by which different algorithms can be compared fairly.
    pub(crate) fn work(&self) -> u64 {
        self.build_work() + self.search_work()
    }
}
