//! Gives each algorithm that was named its turn, or says why it gets none.

use super::console::Console;
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, list};
use crate::model::card::Kind;
use crate::study::quiz::{Edition, Scope};
use crate::study::task::Task;

/// The number of questions or problems. If none is `given`, there is room for each algorithm and task that is named.
pub fn count_for(scope: &Scope, given: Option<u16>, usual: usize, edition: Edition, console: &dyn Console) -> usize {
    let named = scope.algorithms.len() + scope.tasks.len();
    let Some(given) = given.map(usize::from) else {
        return if edition.takes_turns() { usual.max(named) } else { usual };
    };
    if given < scope.algorithms.len() {
        let algorithms = count(scope.algorithms.len(), "algorithm");
        console.complain(&format!("--count {given} is too low for {algorithms}, so some are left out"));
    }
    given
}

pub fn warn_of_those_without(kinds: &[Kind], named: &[Algorithm], console: &dyn Console) {
    let has = |algorithm: Algorithm, kind: &Kind| {
        algorithm.card().quiz.kinds.contains(kind)
            || Task::all().iter().any(|it| it.kind() == *kind && it.is_about(algorithm))
    };
    let has_none = |&&algorithm: &&Algorithm| !kinds.iter().any(|kind| has(algorithm, kind));
    let left_out = Vec::from_iter(named.iter().filter(has_none));
    if !kinds.is_empty() && !left_out.is_empty() {
        console.complain(&format!("there are no {} questions on {}", list(kinds, "or"), list(left_out, "or")));
    }
}
