//! The naive search with backup: a worked example, and its definition.

use super::search::NaiveBackup;
use crate::algorithms::conformance::Example;
use crate::model::definition::{Definition, End, Expected, PlainInput};

#[test]
fn the_pointer_backs_up_after_each_partial_match() {
    let example = Example::new("naive-backup", "ABABAC", "BCBAABACAABABACAA");
    example.assert_attempts(
        "
        BCBAABACAABABACAA
        x.....
         x.....
          x.....
           =x....
            ===x..
             x.....
              =x....
               x.....
                =x....
                 ======",
    );
    assert_eq!(example.run.engine.progress().counts.backups, 4);
}

impl Definition for NaiveBackup {
    fn expected(case: &PlainInput) -> Expected {
        let attempts = case.scan(|at, _| {
            let attempt = case.goes_on(at, 0).then(|| case.compare(at, 0..case.m()))?;
            Some(if attempt.end == End::Open { attempt } else { attempt.then_shift(1) })
        });
        Expected { attempts, ..Expected::default() }
    }
}
