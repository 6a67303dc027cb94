//! Each cost that a card states holds, under every switch.

use super::{for_each_run, run, with_switches};
use crate::model::card::Formula;

/// The formula that a stated cost is. `None` for an order of growth, which no single run can break.
fn formula(stated: &str) -> Option<Formula> {
    match stated {
        "none" => Some(Formula::Zero),
        _ if stated.starts_with("O(") => None,
        _ => Some(stated.parse().unwrap_or_else(|_| panic!("'{stated}' is no formula that can be checked"))),
    }
}

#[test]
fn no_run_costs_more_than_its_card_states() {
    for_each_run(400, |run, _| {
        let (options, counts, context) = (&run.input.options, run.engine.progress().counts, run.context());
        let (costs, bound) = (run.card().costs(options), run.card().bound(options));
        let within = |made: u64, limit: Option<Formula>| {
            limit.is_none_or(|it| made as f64 <= it.value(context.m(), context.n()))
        };
        assert!(within(counts.comparisons, bound), "{} passes {bound:?}", run.algorithm);
        assert!(within(counts.preprocessing, formula(&costs.preparing)), "{}: {costs}", run.algorithm);
        assert!(formula(&costs.worst).is_none_or(|worst| Some(worst) == bound), "{}: {costs}", run.algorithm);
    });
}

#[test]
fn restarting_can_cost_more_than_one_pass_and_the_bound_says_so() {
    let run = with_switches("rabin-karp", "ac", "aca", &[("modulus", "2"), ("mode", "restart")]);
    assert_eq!(run.engine.progress().counts.comparisons, 5);
    assert_eq!(run.card().bound(&run.input.options).map(|bound| bound.value(2, 3)), Some(36.0));
}

/// The input on which Knuth showed that the weak rule is not linear.
#[test]
fn galils_rule_is_linear_only_with_the_strong_rule() {
    let k = 40;
    let pattern = format!("ca{}", "ba".repeat(k));
    let text = format!("{}aa{}", "x".repeat(2 * k), "ba".repeat(k)).repeat(5);
    let cost = |rule| {
        let run = with_switches("bm-galil", &pattern, &text, &[("good-suffix", rule)]);
        (run.engine.progress().counts.comparisons as usize / text.len(), run.card().costs(&run.input.options).worst)
    };
    assert!(matches!(cost("strong"), (0..4, worst) if worst == "O(n + m)"));
    assert!(matches!(cost("weak"), (8.., worst) if worst == "m(n-m+1)"));
}

/// A stated order of growth, with a constant that is enough for it.
#[test]
fn orders_of_growth_hold_on_inputs_that_repeat_themselves() {
    let (mut shorter, mut fibonacci) = (String::from("b"), String::from("a"));
    while fibonacci.len() < 2_000 {
        (shorter, fibonacci) = (fibonacci.clone(), fibonacci + &shorter);
    }
    for text in ["a".repeat(2_000), "ab".repeat(1_000), "aaaaaaaab".repeat(222), fibonacci] {
        for m in [8, 64, 512] {
            let (n, pattern) = (text.len() as u64, &text[1..=m]);
            let (m, log_n) = (m as u64, u64::from(n.ilog2() + 1));
            let counts = |id| run(id, pattern, &text).engine.progress().counts;
            assert!(counts("bm-galil").comparisons <= 4 * n);
            assert!(counts("suffix-array").comparisons <= m * log_n);
            assert!(counts("suffix-array").build_work() <= 2 * n * log_n);
            assert!(counts("ukkonen").build_work() <= 5 * n);
            for id in
                ["horspool", "sunday", "bm-bad-char", "boyer-moore", "bm-galil", "parity", "rabin-karp", "aho-corasick"]
            {
                assert!(counts(id).build_work() <= 6 * m, "{id}");
            }
        }
    }
}

#[test]
fn a_rule_follows_the_switches_in_force() {
    let rule = |id, name, value| {
        let run = with_switches(id, "abab", "", &[(name, value)]);
        run.card().tables_and_rule(&run.input.options)
    };
    let weak = rule("bm-galil", "good-suffix", "weak");
    assert!(weak.contains("weak rule") && !weak.contains("strong"), "{weak}");
    let extended = rule("bm-bad-char", "bad-char", "extended");
    assert!(extended.contains("nearest occurrence") && !extended.contains("backwards"), "{extended}");
    assert!(!rule("rabin-karp", "modulus", "none").contains("modulus"));
    assert!(rule("rabin-karp", "mode", "monte-carlo").contains("with no comparison"));
}
