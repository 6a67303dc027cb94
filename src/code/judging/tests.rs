//! The parts that need no program to run.

use super::capacity::Capacity;
use super::cases::{self, Effort};
use super::collisions::collision;
use super::hunt::smaller;
use super::printed::PrintedPlace;
use super::reporting::{Anchor, Channel, Numbering, Overlaps, Reported, Reporting, Returns};
use super::spliced;
use crate::base::random::Random;
use crate::code::running::{Case, Ending, ProgramValue, Recording};

fn letters() -> Vec<char> {
    ('a'..='z').collect()
}

fn brief_cases(capacity: &Capacity, seed: u64) -> Vec<Case> {
    cases::all(&letters(), Effort::Brief, None, capacity, seed).into_iter().map(|(_, case)| case).collect()
}

#[test]
fn no_case_exceeds_a_capacity() {
    let capacity = Capacity { text: Some(19), pattern: Some(7), together: Some(24), matches: Some(5) };
    let cases = brief_cases(&capacity, 1);
    let most = |measure: fn(&Case) -> usize| cases.iter().map(measure).max().unwrap();
    let sizes =
        [most(|it| it.text.len()), most(|it| it.pattern.len()), most(Case::size), most(|it| it.matches().len())];
    assert_eq!(sizes, [19, 7, 24, 5]);
}

#[test]
fn each_splice_of_a_prefix_and_a_suffix_comes_before_any_match() {
    let cases = spliced::cases(&letters(), [5, 5], &Capacity::default());
    for pattern in ["abaca", "aabaa", "abcab"] {
        let texts = Vec::from_iter(cases.iter().filter(|it| it.spelled_pattern() == pattern).map(Case::spelled_text));
        let pieces =
            itertools::iproduct!(1..5, 1..5).map(|(end, start)| format!("{}{}", &pattern[..end], &pattern[start..]));
        for piece in pieces.filter(|piece| !piece.contains(pattern)) {
            assert!(texts.iter().any(|text| text.contains(&piece) && !text.contains(pattern)), "{pattern}: {piece}");
        }
    }
}

#[test]
fn positions_are_found_among_other_numbers() {
    let case = Case::new("ab", "cabcab");
    let after = |words: &[&str]| Vec::from_iter(words.iter().map(|&word| word.to_owned()));
    for (printed, place) in [
        ("Step 1\nab at: 1,\n4\nin 9 steps", PrintedPlace::AfterPhrase(after(&["at"]))),
        ("from 1 to 2\nfrom 4 to 5", PrintedPlace::AfterPhrase(after(&["from"]))),
        ("Found ab (1, 2)\nFound ab (4, 5)", PrintedPlace::FirstAfterPhrase(after(&["Found"]))),
        ("1 fits, 2 fails, 4 fits", PrintedPlace::BeforeWord("fits".into())),
        ("2\n1 4", PrintedPlace::AfterCount),
        ("1\n4\n0 0", PrintedPlace::BeforeLastLine),
        ("at:-1 at:-4", PrintedPlace::Unsigned(PrintedPlace::LastLine.into())),
    ] {
        let record = Recording { printed: printed.into(), ..Recording::ended(Ending::Returned(ProgramValue::Nothing)) };
        assert_eq!(
            place.value(&record, &case),
            Some(ProgramValue::List([1, 4].map(ProgramValue::Number).into())),
            "{printed}"
        );
    }
}

#[test]
fn even_the_brief_cases_have_every_edge() {
    let cases = brief_cases(&Capacity::default(), 1);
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
    for case in brief_cases(&Capacity::default(), 2).iter().filter(|case| case.size() < 40) {
        assert!(
            smaller(case).iter().all(|it| it.size() < case.size() && !it.pattern.is_empty() && !it.text.is_empty())
        );
    }
}

#[test]
fn each_way_to_say_no_match_is_understood() {
    let case = Case::new("ab", "ccc");
    let read = |numbering, value| {
        Reporting {
            channel: Channel::Returned,
            goal: Returns::First,
            numbering,
            anchor: Anchor::Start,
            overlaps: Overlaps::Reported,
        }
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
