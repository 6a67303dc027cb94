//! The pattern's hash, and the hash of each window.

use super::search::RabinKarp;
use crate::algorithms::hashing::questions::worked_out;
use crate::model::question::SideTable;
use crate::model::scene::Context;
use crate::model::text::Symbol;

/// Each window is hashed afresh, so the work is limited to this many symbols.
const MOST_WORK: usize = 500_000;

impl RabinKarp {
    /// `None` if a hash is too large to be typed.
    fn hashes_of<'a>(&'a self, called: &str, windows: Vec<Vec<Symbol>>, context: &'a Context) -> Option<SideTable<'a>> {
        let hashing = &self.hashing;
        let values = |window: &[Symbol]| Vec::from_iter(window.iter().map(|&symbol| hashing.value(symbol)));
        let hash = |window: &Vec<Symbol>| i64::try_from(hashing.arithmetic.hash(values(window))).ok()?.try_into().ok();
        let entries: Vec<usize> = windows.iter().map(hash).collect::<Option<_>>()?;
        let reason = move |at: usize| {
            format!(
                "That is the hash of {}. {}",
                context.string(&windows[at]),
                worked_out(&values(&windows[at]), hashing.arithmetic)
            )
        };
        Some(SideTable::row("hash", called, "position", entries, reason))
    }

    pub fn hash_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        let (pattern, m) = (context.input.pattern(), context.m());
        if context.n() < m || context.n().saturating_mul(m) > MOST_WORK {
            let called = "the pattern's hash (for the hash of each window, give a short text with -t)";
            return Vec::from_iter(self.hashes_of(called, vec![pattern.to_vec()], context));
        }
        let windows = Vec::from_iter(Vec::from_iter(context.input.text.symbols()).windows(m).map(<[Symbol]>::to_vec));
        let first_match =
            if context.input.options.all { None } else { windows.iter().position(|window| window == pattern) };
        let tables = [
            self.hashes_of("the hash of each window", windows.clone(), context),
            first_match.and_then(|at| {
                self.hashes_of("the hash of each window up to the first match", windows[..=at].to_vec(), context)
            }),
            self.hashes_of("the pattern's hash", vec![pattern.to_vec()], context),
        ];
        tables.into_iter().flatten().collect()
    }
}
