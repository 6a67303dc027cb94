//! `--wildcard`, against its definition.

use std::sync::Arc;

use super::{positions, seeded, with_switches};
use crate::algorithms::catalog::Algorithm;
use crate::model::input::{Options, Switch};
use crate::model::scene::Match;
use crate::model::text::Text;
use crate::runs::run::Run;

fn with_wildcard(id: &str, pattern: &str, text: &str) -> Run {
    with_switches(id, pattern, text, &[("wildcard", "?")])
}

#[test]
fn a_wildcard_of_the_pattern_matches_any_symbol_and_one_of_the_text_only_itself() {
    seeded(300, &("[ab?]{1,6}|a[a?]{63,70}", "[ab?]{0,30}|[a?]{70,80}"), |(pattern, text): (String, String)| {
        let fits = |window: &[u8]| window.iter().zip(pattern.bytes()).all(|(&c, wanted)| wanted == b'?' || c == wanted);
        let windows = text.as_bytes().windows(pattern.len()).enumerate();
        let expected = Vec::from_iter(windows.filter(|(_, window)| fits(window)).map(|(at, _)| at));
        for id in ["naive", "shift-or"] {
            let mut found = Vec::new();
            with_wildcard(id, &pattern, &text).sweep(&mut |hit| found.push(hit.at));
            assert_eq!(found, expected, "{id}");
        }
    });
}

#[test]
fn every_step_with_a_wildcard_lights_a_line_and_calls_no_unequal_symbols_equal() {
    for id in ["naive", "shift-or"] {
        for pattern in ["a?b", "??"] {
            let run = with_wildcard(id, pattern, "acbab");
            for position in positions(&run) {
                let scene = run.scene(position);
                assert!(run.listing(position).iter().any(|line| line.is_lit(scene.tag)), "{id} at {position}");
                assert!(!scene.why.contains("equals the pattern's '?'"), "{}", scene.why);
            }
            assert!(run.scene(run.opening()).why.contains("'?' is a wildcard"));
        }
    }
}

#[test]
fn the_others_refuse_a_wildcard_and_say_why() {
    let (options, text) = (Options::default().switch("wildcard", "1").unwrap(), Arc::new(Text::new("00")));
    for algorithm in Algorithm::all() {
        match (algorithm.search(&["01"], &text, &options), &algorithm.card().against_wildcards) {
            (Err(error), Some(reason)) => assert!(error.cause().ends_with(reason.as_str()), "{error}"),
            (Ok(outcome), None) if algorithm.card().is_scanning() => assert_eq!(outcome.matches, [Match::At(0)]),
            (outcome, _) => assert!(outcome.is_ok() && algorithm.card().switches.contains(&Switch::Wildcard)),
        }
    }
}
