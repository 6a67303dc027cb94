//! Horspool: a worked example, and its definition.

use super::search::Horspool;
use crate::algorithms::catalog::Books;
use crate::algorithms::conformance::Example;
use crate::model::card::Kind;
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput, rightmost};
use crate::model::input::Order;
use crate::model::question::Answer;

fn barber() -> Example {
    Example::new("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP")
}

#[test]
fn the_example_of_levitin() {
    // For A, B, E, R and all other symbols.
    assert_eq!(barber().row("shift"), "4 2 1 3 6");
    barber().assert_attempts(
        "
        JIM_SAW_ME_IN_A_BARBERSHOP
        .....x
            .....x
             .....x
                   .....x
                     ....x=
                        ======",
    );
}

#[test]
fn i_is_the_windows_end_in_one_course_and_its_start_in_another() {
    for (course, expected) in [("comp20007", "i = 18"), ("inf4130", "i = 13")] {
        let mut run = barber().run;
        run.display.book = Some(Books::built_in().find(course).unwrap());
        let position = run.find("attempt 5").unwrap();
        assert_eq!(run.variables(position, &run.scene(position))[0].to_string(), expected);
    }
}

impl Definition for Horspool {
    fn expected(case: &PlainInput) -> Expected {
        let (pattern, last) = (case.pattern(), case.m() - 1);
        let shift = |c| (last as isize - rightmost(&pattern[..last], c)) as usize;
        let order: Vec<usize> = match case.switches.order.unwrap_or_default() {
            Order::RightToLeft => (0..=last).rev().collect(),
            Order::LastFirst => [last].into_iter().chain(0..last).collect(),
        };
        let attempts = case.scan(|at, _| {
            case.fits(at).then(|| case.compare(at, order.clone()).then_shift(shift(case.text[at + last])))
        });

        let levitins_case = |c| match (c == pattern[last], pattern[..last].contains(&c)) {
            (false, false) => "1",
            (false, true) => "2",
            (true, false) => "3",
            (true, true) => "4",
        };
        let looked_up = attempts.iter().filter(|it| it.shift.is_some()).map(|it| case.text[it.at + last]);
        let answers = looked_up.map(|c| (Kind::WhichRule, Answer::Choice(levitins_case(c)))).collect();
        Expected { rows: vec![DefinedRow::by_symbol("shift", pattern, shift)], attempts, answers }
    }
}
