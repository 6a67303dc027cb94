//! Every convention in every form is recognised, and a slip hardly ever passes.

use super::books::{BookTable, tables};
use super::forms::forms;
use super::{check, homework};
use crate::algorithms::catalog::Books;
use crate::algorithms::conformance::how_many;
use crate::base::english::joined;
use crate::base::random::Random;
use crate::study::check::TableVerdict;

/// From 4 to 10 symbols, with at least two different ones.
fn pattern(random: &mut Random) -> Vec<char> {
    let symbols = &['a', 'c', 'e', 'x'][..random.within(2..=4)];
    let mut patterns =
        std::iter::repeat_with(|| Vec::from_iter((0..random.within(4..=10)).map(|_| *random.pick(symbols))));
    patterns.find(|pattern| pattern.iter().any(|&symbol| symbol != pattern[0])).unwrap()
}

/// For many patterns L′ is all zeros. Without its label, that is far more often a wrong prefix function.
fn is_row_of_zeros(name: &str, table: &BookTable) -> bool {
    name == "L′" && matches!(table, BookTable::Row(entries) if entries.iter().all(|&entry| entry == 0))
}

#[test]
fn every_convention_in_every_form_is_recognised() {
    let (mut random, mut missed) = (Random::new(1, 0), Vec::new());
    for round in 0..how_many(6, 12) {
        let symbols = pattern(&mut random);
        let pattern = String::from_iter(&symbols);
        for (id, name, table) in tables(&symbols) {
            if is_row_of_zeros(name, &table) {
                assert!(check(&pattern, &format!("L′ = {}", forms(&table, &symbols)[0])).is_right());
                continue;
            }
            // Every form comes up with every convention, on a third of the patterns.
            for typed in forms(&table, &symbols).into_iter().skip(round % 3).step_by(3) {
                let algorithms =
                    homework(&pattern, &typed).check(&Books::built_in()).map(|findings| findings.algorithms());
                if !algorithms.as_ref().is_ok_and(|all| all.iter().any(|it| it.id() == id)) {
                    missed.push(format!("{name} of {pattern}, as {typed:?}: {algorithms:?}"));
                }
            }
        }
    }
    assert!(
        missed.is_empty(),
        "{} missed:\n{}",
        missed.len(),
        joined(missed.iter().step_by(missed.len() / 25 + 1), "\n")
    );
}

/// Changes one entry, by 1 or to any other that a table of this length could have.
fn slip(table: &mut BookTable, m: usize, random: &mut Random) {
    let is_binary = matches!(table, BookTable::Masks(_));
    let mut entries = table.entries_mut();
    let entry = entries.swap_remove(random.below(entries.len()));
    let others = Vec::from_iter((-1..=m as i64).filter(|other| other != entry));
    *entry = match random.one_in(2) {
        _ if is_binary => 1 - *entry,
        true => *entry + *random.pick(&[-1, 1]),
        false => *random.pick(&others),
    };
}

#[derive(Debug, Default)]
struct Outcomes {
    accepted: usize,
    warned: usize,
    called_a_slip: usize,
    nothing_close: usize,
}

impl Outcomes {
    fn add(&mut self, table: &BookTable, pattern: &[char]) {
        *match check(&String::from_iter(pattern), &forms(table, pattern)[0]).tables.remove(0).verdict {
            TableVerdict::Right { doubt: None, .. } => &mut self.accepted,
            TableVerdict::Right { .. } => &mut self.warned,
            TableVerdict::Wrong { .. } => &mut self.called_a_slip,
            TableVerdict::NothingClose(_) => &mut self.nothing_close,
        } += 1;
    }
}

#[test]
fn fewer_than_2_percent_of_one_cell_slips_are_accepted_without_a_warning() {
    let (mut random, mut total, mut must_be_named) = (Random::new(2, 0), 0, 0);
    let patterns = how_many(100, 100);
    let (mut right, mut slips) = (Outcomes::default(), Outcomes::default());
    for _ in 0..patterns {
        let symbols = pattern(&mut random);
        for (_, name, mut table) in tables(&symbols) {
            if is_row_of_zeros(name, &table) {
                must_be_named += 1;
            } else {
                right.add(&table, &symbols);
            }
            slip(&mut table, symbols.len(), &mut random);
            slips.add(&table, &symbols);
            total += 1;
        }
    }
    println!(
        "{total} right tables, of which {must_be_named} must be named: {right:?}\nThe same, each with a slip: {slips:?}"
    );
    assert!(100 * slips.accepted < 2 * total && 100 * slips.nothing_close < 10 * total);
    // To warn of every table would also meet that aim.
    assert!(right.accepted + right.warned + must_be_named == total && 100 * right.warned < 3 * total);
}

#[test]
fn random_numbers_are_seldom_taken_for_a_slip() {
    let mut random = Random::new(3, 0);
    let is_close = |_: &usize| {
        let symbols = pattern(&mut random);
        let table = joined((0..symbols.len()).map(|_| random.below(10)), " ");
        !matches!(check(&String::from_iter(&symbols), &table).tables[0].verdict, TableVerdict::NothingClose(_))
    };
    let close = (0..500).filter(is_close).count();
    println!("{close} of 500 rows of random digits are called right or close");
    assert!(close < 25);
}
