//! Rabin-Karp on a grid: a worked example, and its definition.

use super::search::RabinKarp2d;
use crate::algorithms::conformance::Example;
use crate::algorithms::hashing::tests::{HashedWindow, expected, refusal};
use crate::model::definition::{Definition, Expected, PlainInput};
use crate::model::input::Options;
use crate::model::scene::Match;

#[test]
fn a_blocks_hash_is_its_digits_read_row_by_row() {
    let options = Options::default().switch("modulus", "none").unwrap();
    let example = Example::with("rabin-karp-2d", &["56\n89"], "123\n456\n789", options);
    assert_eq!(example.hashes(), [1245, 2356, 4578, 5689]);
    assert_eq!(example.matches(), [Match::Cell(1, 1)]);
}

fn lines(symbols: &[char]) -> Vec<&[char]> {
    symbols.split(|&c| c == '\n').filter(|line| !line.is_empty()).collect()
}

impl Definition for RabinKarp2d {
    fn expected(case: &PlainInput) -> Expected {
        let (block, grid) = (lines(case.pattern()), lines(&case.text));
        let mut windows = Vec::new();
        for (row, covered) in grid.windows(block.len()).enumerate().skip(case.from) {
            let (width, grid_width) = (block[0].len(), covered[0].len());
            for column in (0..).take_while(|column| column + width <= grid_width) {
                windows.push(HashedWindow {
                    // Each line has its line break too.
                    at: row * (grid_width + 1) + column,
                    symbols: covered.iter().flat_map(|line| &line[column..column + width]).copied().collect(),
                    rolls_on: column + width < grid_width,
                });
            }
        }
        expected(case, &block.concat(), &windows)
    }

    fn refusal(case: &PlainInput) -> Option<&'static str> {
        refusal(case, &lines(case.pattern()).concat())
    }
}
