//! The tests that every catalog entry joins by being in the catalog.

mod books;
mod costs;
mod definitions;
mod drawings;
mod effort;
mod example;
mod fuzz;
mod listings;
mod pseudocode;
mod searches;
mod sentences;
mod terms;
mod wildcards;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

pub use effort::how_many;
pub use example::Example;
pub use terms::assert_standard;

use crate::algorithms::catalog::Algorithm;
use crate::model::card::{DisplayOptions, Sample, Subject};
use crate::model::definition::PlainInput;
use crate::model::input::{Options, Query, Switch, Switches};
use crate::model::trace::Goal;
use crate::runs::run::{Position, Run};

pub fn seeded<S: Strategy>(cases: usize, strategy: &S, test: impl Fn(S::Value)) {
    let config = Config { cases: cases as u32, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

pub fn run(id: &str, pattern: &str, text: &str) -> Run {
    let sample = Sample { pattern: pattern.into(), text: text.into(), all: true, ..Sample::default() };
    Run::finished(Algorithm::find(id).unwrap(), sample.query(), DisplayOptions::USUAL).unwrap()
}

pub fn with_switches(id: &str, pattern: &str, text: &str, switches: &[(&str, &str)]) -> Run {
    let options =
        switches.iter().fold(Options::default().all(), |options, (name, value)| options.switch(name, value).unwrap());
    Run::finished(Algorithm::find(id).unwrap(), Query::typed(pattern, text, options), DisplayOptions::USUAL).unwrap()
}

/// Every step of a run, the building first.
pub fn positions(run: &Run) -> Vec<Position> {
    run.building().chain((0..=run.reach(Goal::End).unwrap()).map(Position::Search)).collect()
}

fn switches(algorithm: Algorithm) -> impl Strategy<Value = Switches> {
    let used = &algorithm.card().switches;
    prop::collection::vec(0..60usize, used.len()).prop_map(|picks| {
        let mut switches = Switches::default();
        for (&switch, pick) in used.iter().zip(picks) {
            let values = match switch {
                Switch::Modulus => &["2", "3", "7", "random", "none", "9223372036854775783"],
                Switch::Radix => &["1", "2", "10", "256", "9223372036854775807"][..],
                Switch::Seed => &["1", "2"],
                Switch::Errors => &["0", "1", "2"],
                // It changes what a match is, so `wildcards` has tests of its own.
                Switch::Wildcard => continue,
                _ => switch.choices(),
            };
            switches.set(switch, values[pick % values.len()]).unwrap();
        }
        switches
    })
}

/// Small alphabets make overlaps and near misses common. Every symbol is one `char`.
fn samples(algorithm: Algorithm) -> impl Strategy<Value = Sample> {
    let strings =
        prop::sample::select(&["[ab]", "[ab]", "[abc]", "[01]", "[a$é語]"][..]).prop_flat_map(move |symbol| {
            let regex = |regex: String| prop::string::string_regex(&regex).unwrap();
            let (patterns, text) = match algorithm.card().subject {
                Subject::Text => {
                    (prop::collection::vec(regex(format!("{symbol}{{1,7}}")), 1), format!("{symbol}{{0,40}}"))
                }
                Subject::Patterns => {
                    (prop::collection::vec(regex(format!("{symbol}{{1,4}}")), 1..5), format!("{symbol}{{0,40}}"))
                }
                Subject::Words => (
                    prop::collection::vec(regex(format!("{symbol}{{1,3}}")), 1),
                    format!("({symbol}{{0,3}}[ \n]){{0,12}}"),
                ),
                Subject::Grid => (
                    prop::collection::vec(regex(format!("({symbol}\n){{1,3}}|({symbol}{{2}}\n){{1,2}}")), 1),
                    format!("({symbol}{{5}}\n){{0,5}}"),
                ),
            };
            (patterns, regex(text))
        });
    (strings, prop::bool::weighted(0.7), prop::option::weighted(0.2, 0..4usize), switches(algorithm)).prop_map(
        |((mut patterns, text), all, from, switches)| {
            let from = from.unwrap_or(0).min(text.chars().count());
            Sample { pattern: patterns.remove(0), also: patterns, text, all, from, switches, ..Sample::default() }
        },
    )
}

/// Runs `test` on seeded inputs for each algorithm. It must refuse exactly the inputs that its definition names.
pub fn for_each_run(cases: usize, test: impl Fn(&Run, &Sample)) {
    for algorithm in Algorithm::all() {
        let taken = std::cell::Cell::new(0);
        seeded(cases, &samples(algorithm), |sample| {
            let refusal =
                (algorithm.definition().refusal)(&PlainInput::new(algorithm.id(), algorithm.card(), &sample.query()));
            match (Run::finished(algorithm, sample.query(), DisplayOptions::USUAL), refusal) {
                (Ok(run), None) => {
                    taken.set(taken.get() + 1);
                    test(&run, &sample);
                }
                (Err(error), Some(words)) if error.cause().contains(words) => {}
                (Err(error), _) => panic!("{algorithm} refused its input: {error}"),
                (Ok(_), Some(words)) => panic!("{algorithm} should have refused its input: {words}"),
            }
        });
        assert!(taken.get() > cases / 3, "{algorithm} refused most inputs");
    }
}
