//! The checkpoints of a run, from which any step can be replayed.

use super::{Counts, Hit};

/// Beyond this many, every other checkpoint is dropped, so that memory stays bounded.
const CHECKPOINT_LIMIT: usize = 1 << 16;
const MATCH_BUCKETS: usize = 2048;
const FIRST_MATCHES: usize = 8;

#[derive(Clone)]
pub struct Checkpoint<State> {
    pub state: State,
    pub counts: Counts,
    pub position: usize,
}

pub struct Index<State> {
    /// Never empty. The last one is as far as the run has been made.
    pub checkpoints: Vec<Checkpoint<State>>,
    /// Set once the run has ended.
    pub totals: Option<Counts>,
    pub matches: MatchMap,
    widest_gap: u64,
    /// The most checkpoints that are kept.
    pub limit: usize,
}

/// How far a run has been made.
#[derive(Debug, Clone, Copy)]
pub struct Progress {
    pub position: usize,
    pub counts: Counts,
    pub finished: bool,
}

impl<State> Index<State> {
    pub fn new(start: Checkpoint<State>, text_length: usize) -> Self {
        Self {
            checkpoints: vec![start],
            totals: None,
            matches: MatchMap::new(text_length),
            widest_gap: 1 << 14,
            limit: CHECKPOINT_LIMIT,
        }
    }

    pub fn frontier(&self) -> &Checkpoint<State> {
        &self.checkpoints[self.checkpoints.len() - 1]
    }

    pub fn progress(&self) -> Progress {
        let Checkpoint { position, counts, .. } = *self.frontier();
        Progress { position, counts: self.totals.unwrap_or(counts), finished: self.totals.is_some() }
    }

    /// The steps until the next checkpoint: few at first, so that a short run's chart is exact.
    pub fn gap(&self) -> u64 {
        (self.frontier().counts.steps() / 256).clamp(1, self.widest_gap)
    }

    pub fn push(&mut self, checkpoint: Checkpoint<State>) {
        if self.checkpoints.len() == self.limit {
            let mut keep = false;
            self.checkpoints.retain(|_| {
                keep = !keep;
                keep
            });
            self.widest_gap *= 2;
        }
        self.checkpoints.push(checkpoint);
    }
}

/// Which stretches of the text hold a match, in a fixed amount of memory.
#[derive(Clone)]
pub struct MatchMap {
    /// Each bucket covers 2 to the power of this many positions.
    scale: u32,
    buckets: Vec<bool>,
    /// The first few matches, exactly.
    pub first: Vec<Hit>,
}

impl MatchMap {
    fn new(text_length: usize) -> Self {
        let scale = (text_length / MATCH_BUCKETS + 1).next_power_of_two().ilog2();
        Self { scale, buckets: vec![false; (text_length >> scale) + 1], first: Vec::new() }
    }

    pub fn mark(&mut self, hit: Hit) {
        self.buckets[hit.at >> self.scale] = true;
        if self.first.len() < FIRST_MATCHES {
            self.first.push(hit);
        }
    }

    /// Where each stretch with a match starts.
    pub fn positions(&self) -> Vec<usize> {
        let marked = self.buckets.iter().enumerate().filter(|(_, marked)| **marked);
        marked.map(|(bucket, _)| bucket << self.scale).collect()
    }
}
