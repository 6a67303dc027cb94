//! A pattern from its prefix function, or from its Z values.

use std::sync::Arc;

use super::{prefix_function, z_values};
use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined};
use crate::base::error::{Error, Result};
use crate::model::card::{Kind, RowKey};
use crate::model::question::NONE;
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refutation, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working;

const LONGEST_TABLE: usize = 200;

type Inversion = fn(&[i64]) -> Result<Vec<usize>, (usize, String)>;

/// What differs between the two tables.
struct TableForm {
    algorithm: &'static str,
    row: &'static str,
    name: &'static str,
    /// Its first entry says nothing of the pattern.
    first_telling: usize,
    invert: Inversion,
    method: [&'static str; 2],
}

const FORMS: [TableForm; 2] = [
    TableForm {
        algorithm: "kmp",
        row: "prefix",
        name: "prefix function",
        first_telling: 0,
        invert: prefix_function::pattern_for,
        method: [
            "An entry k > 0 means that the symbol equals the one at index k - 1.",
            "An entry 0 needs a symbol that makes no border.",
        ],
    },
    TableForm {
        algorithm: "z",
        row: "z",
        name: "Z values",
        first_telling: 1,
        invert: z_values::pattern_for,
        method: [
            "A value k at index j means that the pattern's first k symbols stand there again.",
            "The symbol after those must differ from the one at index k.",
        ],
    },
];

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Invert, "pattern-from-table", "a pattern from its table", pose, draw);
    entry.taking(&[GivenName::Algorithm, GivenName::Table]).about(&["kmp", "z"])
}

impl TableForm {
    fn of(algorithm: Algorithm) -> Result<&'static Self> {
        let refusal = || {
            Error::new(format!("this task has no table of {algorithm}"), "use -a kmp for a prefix function, or -a z")
        };
        FORMS.iter().find(|form| form.algorithm == algorithm.id()).ok_or_else(refusal)
    }

    fn table_of(&self, pattern: &[String]) -> Result<(Arc<Run>, Vec<i64>)> {
        let run = working::search(self.algorithm, pattern, &[])?;
        let entries = working::row(&run, RowKey::Named(self.row)).into_iter().map(|entry| entry as i64).collect();
        Ok((run, entries))
    }

    fn refute(&self, given: &Letters, table: &[i64]) -> Option<Refutation> {
        let (run, own) = self.table_of(given).ok()?;
        let index = (self.first_telling..table.len()).find(|&index| own[index] != table[index])?;
        let words = format!("For your pattern, {}[{index}] is {}, and not {}.", self.row, own[index], table[index]);
        Some(Exhibit::new(&run, working::built(&run), words).lighting(RowKey::Named(self.row), [index]).into())
    }
}

/// Sometimes one entry is changed a little. Then there may be no pattern, though each entry looks possible.
fn draw(dice: &mut Dice) -> Givens {
    let (algorithm, symbols, m) = (dice.algorithm(), dice.symbols(3), dice.length(7, 9, 3));
    let form = FORMS.iter().find(|form| form.algorithm == algorithm).unwrap_or(&FORMS[0]);
    let (_, mut table) = form.table_of(&Letters::of(&dice.self_similar(symbols, m))).expect("these take any pattern");
    if dice.random.one_in(3) {
        let index = dice.random.within(3..=m - 2);
        let most = if algorithm == "z" { (m - index).min(3) } else { table[index - 1] as usize + 1 };
        table[index] = dice.random.within(1..=most) as i64;
    }
    Givens { algorithm: Some(algorithm), table: Some(joined(table, " ")), ..Givens::default() }
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let form = if givens.algorithm.is_some() { TableForm::of(givens.algorithm()?)? } else { &FORMS[0] };
    let table = givens.row(LONGEST_TABLE)?;
    let prompt = format!(
        "Give a pattern with the {} {}. If no pattern has that table, answer {NONE}.",
        form.name,
        joined(&table, " ")
    );
    let (figure, m) = (working::figure("Given", "index", vec![working::number_row(form.row, &table)]), table.len());
    let (inverted, for_marking) = ((form.invert)(&table), table.clone());
    let refuter = Refuter::text(move |given| form.refute(given, &for_marking));
    let puzzle = match inverted {
        Ok(symbols) => {
            let pattern = Letters(symbols.into_iter().map(|symbol| char::from(b'a' + symbol as u8).into()).collect());
            let (run, _) = form.table_of(&pattern)?;
            let words = format!("Go from left to right. {} That gives {}.", form.method.join(" "), quoted(&pattern));
            let exhibit = Exhibit::new(&run, working::built(&run), words).lighting(RowKey::Named(form.row), 0..m);
            Puzzle::shown_by(prompt, Response::Text(pattern), refuter, exhibit)
        }
        Err((index, reason)) => {
            let is_next_table = form.algorithm == "kmp" && table[0] == -1;
            let advice = if is_next_table { " If this is a next table, leave out its -1." } else { "" };
            let words = format!("The entry {} at index {index} is impossible. {reason}{advice}", table[index]);
            Puzzle::new(prompt, Response::None, refuter, words)
        }
    };
    let last_hint =
        "In the end, build the table of your pattern. If a forced symbol gives another entry, there is no pattern.";
    Ok(Puzzle {
        figure,
        hints: form.method.into_iter().chain([last_hint]).map(Into::into).collect(),
        all_answers: None,
        misfit: Some(Box::new(move |given| {
            (given.len() != m).then(|| format!("Your pattern has {}, and not {m}.", count(given.len(), "symbol")))
        })),
        ..puzzle
    })
}
