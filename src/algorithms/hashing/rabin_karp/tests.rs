//! Rabin-Karp: worked examples, and its definition.

use super::search::RabinKarp;
use crate::algorithms::conformance::Example;
use crate::algorithms::hashing::tests::{HashedWindow, expected, refusal};
use crate::model::definition::{Definition, Expected, PlainInput};
use crate::model::input::Options;
use crate::model::scene::Match;

#[test]
fn the_example_of_sedgewick_and_wayne() {
    let example = Example::new("rabin-karp", "26535", "3141592653589793");
    // Horner's rule, in radix 10 and modulo 997.
    assert_eq!(example.row("so far"), "2 26 265 659 613");
    assert_eq!(example.hashes(), [508, 201, 715, 971, 442, 929, 613]);
    assert_eq!(example.matches(), [Match::At(6)]);
}

#[test]
fn only_monte_carlo_takes_a_spurious_hit_for_a_match() {
    // Both numbers are 95, modulo 97.
    let matches = |mode| {
        let options = Options::default().switch("modulus", "97").unwrap().switch("mode", mode).unwrap();
        Example::with("rabin-karp", &["59265"], "59362", options).matches()
    };
    assert_eq!(matches("monte-carlo"), [Match::At(0)]);
    assert_eq!(matches("las-vegas"), []);
    assert_eq!(matches("restart"), []);
}

impl Definition for RabinKarp {
    fn expected(case: &PlainInput) -> Expected {
        let window =
            |at| HashedWindow { at, symbols: case.text[at..at + case.m()].to_vec(), rolls_on: case.fits(at + 1) };
        let windows: Vec<HashedWindow> = (case.from..).take_while(|&at| case.fits(at)).map(window).collect();
        expected(case, case.pattern(), &windows)
    }

    fn refusal(case: &PlainInput) -> Option<&'static str> {
        refusal(case, case.pattern())
    }
}
