//! What is too large to be worked out by hand.

use crate::base::english::{count, grouped};
use crate::base::error::{Error, Result};
use crate::model::card::Subject;
use crate::model::scene::Value;
use crate::model::trace::Attempt;
use crate::runs::run::Run;

const TEXT_LIMIT: usize = 100;
const PATTERN_LIMIT: usize = 40;
/// The internal nodes of its tree are then lettered from A to Z.
const SUFFIX_LIMIT: usize = 26;
const HASH_LIMIT: u128 = 1_000_000_000_000;
const WHAT: &str = "solving by hand";

/// The pattern, or for an index the text.
pub fn check_what_is_prepared(run: &Run) -> Result<()> {
    let length = run.input.patterns.iter().map(Vec::len).sum::<usize>();
    if length > PATTERN_LIMIT {
        let cause = format!("the pattern has {}, and the limit for {WHAT} is {PATTERN_LIMIT}", count(length, "symbol"));
        return Err(Error::new(cause, "use a shorter one"));
    }
    if run.card().shape.is_of_an_index() { check_text(run) } else { Ok(()) }
}

pub fn check_text(run: &Run) -> Result<()> {
    let limit = if run.card().shape.is_of_an_index() && run.card().subject == Subject::Text {
        SUFFIX_LIMIT
    } else {
        TEXT_LIMIT
    };
    run.input.limit_text(limit, WHAT, "use a shorter one")
}

pub fn check_hashes(run: &Run, attempts: &[Attempt]) -> Result<()> {
    let facts = run.engine.facts(&run.context()).into_iter();
    let given = facts.filter_map(|fact| if let Value::Hash(number) = fact.value { Some(number) } else { None });
    if given.chain(attempts.iter().filter_map(|attempt| attempt.hash)).all(|number| number <= HASH_LIMIT) {
        return Ok(());
    }
    let cause = format!("the hashes need numbers above {}, the limit for {WHAT}", grouped(HASH_LIMIT));
    Err(Error::new(cause, "use a smaller --modulus or --radix"))
}
