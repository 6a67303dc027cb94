//! The parts that need no program to run.

use super::cases::{self, Effort};
use super::collisions::collision;
use super::hunt::smaller;
use super::reporting::{Anchor, Channel, Numbering, Reported, Reporting, Returns};
use crate::base::random::Random;
use crate::code::running::{Case, Ending, ProgramValue, Recording};

fn letters() -> Vec<char> {
    ('a'..='z').collect()
}

#[test]
fn even_the_brief_cases_have_every_edge() {
    let cases = cases::all(&letters(), Effort::Brief, None, 1);
    let has = |holds: fn(usize, usize, Vec<usize>) -> bool| {
        cases.iter().any(|it| holds(it.pattern.len(), it.text.len(), it.matches()))
    };
    assert!(has(|m, n, found| m == 1 && n > 1 && !found.is_empty()));
    assert!(has(|m, n, found| m == n && m > 2 && found == [0]));
    assert!(has(|m, n, _| m > n));
    assert!(has(|m, _, found| found.windows(2).any(|pair| pair[1] - pair[0] < m)));
    assert!(has(|m, n, found| n > m && found == [n - m]));
    assert!(has(|_, n, _| n >= 1000));
    assert!(!has(|m, n, _| m == 0 || n == 0));
}

#[test]
fn a_collision_has_two_strings_with_one_hash() {
    for (radix, modulus) in [(256, 101), (31, 1_000_000_007)] {
        let case = collision(&letters(), radix, modulus, &mut Random::new(1, 0)).unwrap();
        let hash = |string: &[char]| {
            let powers = (0..).map(|power| u128::from(radix).pow(power));
            string.iter().rev().zip(powers).map(|(&symbol, power)| symbol as u128 * power).sum::<u128>()
                % u128::from(modulus)
        };
        assert!(case.pattern != case.text && hash(&case.pattern) == hash(&case.text), "{case:?}");
    }
}

#[test]
fn shrinking_ends_and_leaves_nothing_empty() {
    for case in cases::all(&letters(), Effort::Brief, None, 2).iter().filter(|case| case.size() < 40) {
        assert!(
            smaller(case).iter().all(|it| it.size() < case.size() && !it.pattern.is_empty() && !it.text.is_empty())
        );
    }
}

#[test]
fn each_way_to_say_no_match_is_understood() {
    let case = Case::new("ab", "ccc");
    let read = |numbering, value| {
        Reporting { channel: Channel::Returned, goal: Returns::First, numbering, anchor: Anchor::Start }
            .read(&Recording::ended(Ending::Returned(value)), &case)
    };
    let none = Some(Reported::Positions(Vec::new()));
    for value in [
        ProgramValue::Number(-1),
        ProgramValue::Number(3),
        ProgramValue::Nothing,
        ProgramValue::Truth(false),
        ProgramValue::Text("Not found".into()),
    ] {
        assert_eq!(read(Numbering::FromZero, value), none);
    }
    assert_eq!(read(Numbering::FromOne, ProgramValue::Number(0)), none);
    assert_eq!(read(Numbering::FromZero, ProgramValue::Number(0)), Some(Reported::Positions(vec![0])));
}
