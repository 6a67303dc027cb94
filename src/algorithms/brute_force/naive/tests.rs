//! The naive search: a worked example, and its definition.

use super::search::Naive;
use crate::algorithms::conformance::Example;
use crate::model::definition::{Definition, Expected, PlainInput};

#[test]
fn the_example_of_comp2230() {
    Example::new("naive", "001", "010001").assert_attempts(
        "
        010001
        =x.
         x..
          ==x
           ===",
    );
}

impl Definition for Naive {
    fn expected(case: &PlainInput) -> Expected {
        let attempts = case.scan(|at, _| case.fits(at).then(|| case.compare(at, 0..case.m()).then_shift(1)));
        Expected { attempts, ..Expected::default() }
    }
}
