//! The record of how a table or a tree was built.

use crate::base::watch::Watch;
use crate::model::text::Symbol;

/// Building as a list of small changes, with what they cost.
pub struct BuildLog<Step> {
    steps: Vec<Step>,
    /// The comparisons made up to each step. The limits on input keep this within 32 bits.
    spent: Vec<u32>,
    comparisons: u64,
    writes: u64,
    watch: Watch,
}

impl<Step> Default for BuildLog<Step> {
    fn default() -> Self {
        Self::watched(Watch::default())
    }
}

impl<Step> BuildLog<Step> {
    pub fn watched(watch: Watch) -> Self {
        Self { steps: Vec::new(), spent: Vec::new(), comparisons: 0, writes: 0, watch }
    }

    /// An index can take long to build, so it reports to this.
    pub fn watch(&self) -> &Watch {
        &self.watch
    }

    pub fn push(&mut self, step: Step) {
        self.steps.push(step);
        self.spent.push(u32::try_from(self.comparisons).unwrap_or(u32::MAX));
    }

    pub fn compare(&mut self, a: Symbol, b: Symbol) -> bool {
        self.compared(1);
        a == b
    }

    pub fn compared(&mut self, times: usize) {
        self.comparisons += times as u64;
    }

    /// Counts work that is no comparison: table entries, tree nodes and hash steps.
    pub fn wrote(&mut self, entries: usize) {
        self.writes += entries as u64;
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn comparisons_until(&self, step: usize) -> u64 {
        self.spent[step].into()
    }

    pub fn comparisons(&self) -> u64 {
        self.comparisons
    }

    pub fn writes(&self) -> u64 {
        self.writes
    }
}
