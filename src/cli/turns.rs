//! Gives each algorithm that was named its turn, or says why it gets none.

use super::console::Console;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, list};
use crate::model::card::Kind;
use crate::study::quiz::Edition;

/// The number of questions or problems. If none is `given`, there is room for each `named` algorithm.
pub fn count_for(
    named: &[Algorithm],
    given: Option<u16>,
    usual: usize,
    edition: Edition,
    console: &dyn Console,
) -> usize {
    let Some(given) = given.map(usize::from) else {
        return if edition.takes_turns() { usual.max(named.len()) } else { usual };
    };
    if given < named.len() {
        console.complain(&format!(
            "--count {given} is too low for {}, so some are left out",
            count(named.len(), "algorithm")
        ));
    }
    given
}

pub fn warn_of_those_without(kinds: &[Kind], named: &[Algorithm], console: &dyn Console) {
    let has_none = |algorithm: &&Algorithm| !kinds.iter().any(|kind| algorithm.card().quiz.kinds.contains(kind));
    let left_out = Vec::from_iter(named.iter().filter(has_none));
    if !kinds.is_empty() && !left_out.is_empty() {
        console.complain(&format!("there are no {} questions on {}", list(kinds, "or"), list(left_out, "or")));
    }
}
