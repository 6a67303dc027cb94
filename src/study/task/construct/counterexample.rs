//! A text on which a search with a wrong table loses a match, or invents one.

use crate::algorithms::catalog::Algorithm;
use crate::base::english::{count, joined, list, some_of};
use crate::base::error::{Error, Result};
use crate::model::card::{Kind, RowKey};
use crate::model::question::Searched;
use crate::model::question::{Figure, LineKey, Memory, NONE, Work, numbers};
use crate::model::scene::draw::Columns;
use crate::model::scene::{Canvas, Picture, Tone};
use crate::model::scene::{Table, Value};
use crate::model::text::Symbol;
use crate::runs::harm::{Harm, harm_of};
use crate::runs::run::Run;
use crate::study::task::entry::{Dice, TaskEntry};
use crate::study::task::exhibit::Exhibit;
use crate::study::task::givens::{GivenName, Givens};
use crate::study::task::letters::{Letters, quoted};
use crate::study::task::puzzle::{Puzzle, Refuter};
use crate::study::task::response::Response;
use crate::study::task::working::{self, LONGEST};

const LONGEST_PATTERN: usize = 30;
const MOST_DRAWN: usize = 40;
/// Each searches by one row of numbers.
const ALGORITHMS: &[&str] = &["kmp", "horspool", "sunday", "kmp-next", "kmp-shift", "kmp-strong", "bm-bad-char"];

pub fn entry() -> TaskEntry {
    let entry = TaskEntry::new(Kind::Construct, "counterexample", "a text that breaks a table", pose, draw);
    entry.taking(&[GivenName::Algorithm, GivenName::Pattern, GivenName::Table]).about(ALGORITHMS)
}

/// The algorithm's table, with its row and that row's entries.
fn right_table(run: &Run) -> (Table, RowKey, Vec<i64>) {
    let table = run.engine.tables(&run.context()).swap_remove(0);
    let (key, entries) =
        table.rows_to_work_out().map(|(row, entries)| (row.key, entries)).next().expect("each has a row");
    (table, key, entries)
}

/// One entry is changed to another of the row's numbers. That does no harm if it only shortens a shift.
fn draw(dice: &mut Dice) -> Givens {
    let (algorithm, symbols, m) = (dice.algorithm(), dice.symbols(3), dice.length(5, 7, 2));
    let pattern = dice.self_similar(symbols, m);
    let run = working::search(&algorithm, &Letters::of(&pattern), &[]).expect("these take any pattern");
    let (table, _, mut entries) = right_table(&run);
    let is_by_symbol = table.columns.last() == Some(&Value::OtherSymbols);
    let column = if is_by_symbol { dice.random.below(entries.len() - 1) } else { dice.random.within(2..=m - 1) };
    let (least, most) = match algorithm.as_str() {
        "bm-bad-char" => (0, m - 1),
        _ if is_by_symbol => (1, m),
        "kmp-shift" => (1, column),
        _ => (0, column - 1),
    };
    let others = Vec::from_iter((least as i64..=most as i64).filter(|&entry| entry != entries[column]));
    entries[column] = *dice.random.pick(&others);
    let named = table.columns.iter().zip(&entries).map(|(head, entry)| format!("{head}={entry}"));
    let table = if is_by_symbol { joined(named, " ") } else { joined(&entries, " ") };
    Givens { algorithm: Some(algorithm), pattern: Some(pattern), table: Some(table), ..Givens::default() }
}

/// Pairs such as `a=2 b=1 other=3`, or `{'a': 2, 'b': 1}`. A symbol that is not named has the entry of the others.
fn by_symbol(written: &str, heads: &[Value], right: &[i64]) -> Result<Vec<i64>> {
    let words = written.split(|letter: char| letter.is_whitespace() || ",;=:{}[]()'\"".contains(letter));
    let (words, mut entries) = (Vec::from_iter(words.filter(|word| !word.is_empty())), vec![None; heads.len()]);
    for pair in words.chunks(2) {
        let column = heads.iter().position(|head| head.spelled() == pair[0]);
        let column = column.or(["*", "others", "else"].contains(&pair[0]).then_some(heads.len() - 1));
        match (column, pair.get(1).map(|entry| numbers(entry)).transpose()?.as_deref()) {
            (Some(column), Some(&[entry])) if entries[column].is_none() => entries[column] = Some(entry),
            _ => {
                return Err(Error::new(
                    format!("the table cannot be read at '{}'", pair[0]),
                    format!("give one number each for {}, as in {}=1", list(heads, "and"), heads[0]),
                ));
            }
        }
    }
    let of_others = entries[heads.len() - 1].unwrap_or(right[heads.len() - 1]);
    Ok(entries.into_iter().map(|entry| entry.unwrap_or(of_others)).collect())
}

fn given_entries(givens: &Givens, table: &Table, right: &[i64]) -> Result<Vec<i64>> {
    let (body, is_by_symbol) = (givens.table_body()?, table.columns.last() == Some(&Value::OtherSymbols));
    let mut entries = if is_by_symbol && numbers(&body).is_err() {
        by_symbol(&body, &table.columns, right)?
    } else {
        givens.row(LONGEST)?
    };
    if is_by_symbol && entries.len() + 1 == right.len() {
        entries.extend(right.last());
    }
    if entries.len() != right.len() {
        let cause =
            format!("the table has {}, and this algorithm's has {}", count(entries.len(), "entry"), right.len());
        return Err(Error::new(cause, format!("give one for each of {}", list(&table.columns, "and"))));
    }
    if entries.iter().any(|entry| entry.unsigned_abs() > 2 * LONGEST_PATTERN as u64) {
        return Err(Error::new(
            "an entry of the table is far too large",
            format!("keep to {} at most", 2 * LONGEST_PATTERN),
        ));
    }
    Ok(entries)
}

fn positions(all: &[usize]) -> String {
    match all {
        [] => "no position".into(),
        [only] => format!("position {only}"),
        _ => format!("the positions {}", some_of(all, all.len(), 12)),
    }
}

/// The pattern under the text, once for each attempt of the wrong search.
fn attempts(own: &Searched, run: &Run) -> Picture {
    let (context, mut canvas) = (run.context(), Canvas::default());
    let page = Columns::plain(0..context.n() + context.m(), 2);
    page.ruler(&mut canvas, 0, context.n(), 0);
    let mut lay = |label: &str, at: usize, symbols: &[Symbol], note: &str| {
        let y = canvas.height();
        canvas.put(0, y, label, Tone::Dim);
        (at..)
            .zip(symbols)
            .for_each(|(position, &it)| _ = canvas.put(page.x(position), y, &context.show(it), Tone::Plain));
        canvas.put(page.x(at + symbols.len()) + 1, y, note, Tone::Found);
    };
    lay("text", 0, &Vec::from_iter(run.input.text.symbols()), "");
    for (number, &at) in (1..).zip(&own.attempts).take(MOST_DRAWN) {
        lay(&number.to_string(), at, run.input.pattern(), if own.matches.contains(&at) { "reported" } else { "" });
    }
    Picture::plain("The attempts with the wrong table", canvas)
}

struct WrongSearch {
    algorithm: Algorithm,
    pattern: Letters,
    table: Work,
}

impl WrongSearch {
    /// What goes wrong on this text, or else why nothing does.
    fn on(&self, text: &Letters) -> Result<Result<Exhibit, String>> {
        let run = working::search(self.algorithm.id(), &self.pattern, text)?;
        let symbols = Vec::from_iter(run.input.text.symbols());
        let own = run.engine.search_with(&self.table, &symbols, &run.context()).unwrap_or_default();
        let right = working::matches(&run);
        let stuck = if own.ending == Memory::Stuck { ", and then it gets no shift" } else { "" };
        let tried =
            format!("On {}, the search with that table tries {}{stuck}.", quoted(text), positions(&own.attempts));
        let lost = right.iter().position(|at| !own.matches.contains(at));
        let (position, fault) = match (lost, own.matches.iter().find(|at| !right.contains(at))) {
            (Some(lost), _) => {
                let fault = format!("So it loses the match at {}, which the right table finds.", right[lost]);
                (run.find(&format!("match {}", lost + 1))?, fault)
            }
            (None, Some(&at)) => {
                let there = quoted(&text[at..text.len().min(at + self.pattern.len())]);
                (
                    working::end(&run),
                    format!("It takes too much as known, and reports a match at {at}. But the text has {there} there."),
                )
            }
            (None, None) => {
                return Ok(Err(format!("{tried} It reports {}, and so does the right table.", positions(&right))));
            }
        };
        Ok(Ok(Exhibit::new(&run, position, format!("{tried} {fault}")).with_picture(attempts(&own, &run))))
    }
}

fn pose(givens: &Givens) -> Result<Puzzle> {
    let (algorithm, pattern) = (givens.algorithm()?, givens.string(GivenName::Pattern, LONGEST_PATTERN)?);
    if !ALGORITHMS.contains(&algorithm.id()) {
        return Err(Error::new(
            format!("{algorithm} does not search by one row of numbers"),
            format!("use {}", list(ALGORITHMS, "or")),
        ));
    }
    let run = working::search(algorithm.id(), &pattern, &[])?;
    let (mut table, key, right) = right_table(&run);
    let entries = given_entries(givens, &table, &right)?;
    let wrong_columns = Vec::from_iter((0..right.len()).filter(|&column| entries[column] != right[column]));
    table.row_mut(key).values = entries.iter().copied().map(Value::Number).collect();
    let search = WrongSearch { algorithm, pattern: pattern.clone(), table: Work(vec![(LineKey::Row(key), entries)]) };
    let text = match harm_of(&run, search.table.clone()) {
        Some(Harm::Counterexample { text, .. }) => Some(Letters::of(&text)),
        Some(Harm::Stuck { text }) => Some(Letters::joined(&[&Letters::of(&text), &pattern, &pattern])?),
        Some(Harm::Safe { .. }) => None,
        None => return Err(Error::new("there are too many texts to try for this table", "use a shorter pattern")),
    };
    let fault = match wrong_columns.first() {
        Some(&column) => {
            format!("In the column {}, the table should have {}.", table.columns[column], right[column])
        }
        None => "This table is right.".into(),
    };
    let exhibit = match text.as_ref().map(|text| search.on(text)).transpose()? {
        Some(Ok(mut shown)) => {
            shown.words.insert_str(0, &format!("{fault} "));
            shown
        }
        Some(Err(_)) => {
            return Err(Error::new(
                "with this table the search cannot go on",
                "give entries that always shift the pattern",
            ));
        }
        None => Exhibit::new(
            &run,
            working::built(&run),
            format!("{fault} No text makes the search with the given table lose or invent a match."),
        )
        .lighting(key, wrong_columns),
    };
    let prompt = format!(
        "{} looks for all matches of {} with this table. Give a text on which it loses a match, or reports a \
         false one. If there is no such text, answer {NONE}.",
        algorithm.name(),
        quoted(&pattern)
    );
    let starts = [&pattern[..1], &pattern[..pattern.len().min(2)], &pattern[..]];
    let guesses = starts
        .map(|start| Response::text(&[start, &pattern[..]].concat()))
        .into_iter()
        .chain([Response::None])
        .collect();
    let refuter = Refuter::text(move |given| match search.on(given) {
        Ok(outcome) => outcome.err().map(Into::into),
        Err(error) => Some(error.sentence().into()),
    });
    Ok(Puzzle {
        figure: Figure { tables: vec![Table { name: "The table that it uses".into(), ..table }], ..Figure::default() },
        hints: vec![
            format!("Build the right table, and find the entry that differs. {}", run.tables_and_rule()),
            "Begin your text so that the first attempt uses that entry.".into(),
            "If that shift is too long, put a match where it jumps over. If the search keeps too much, finish a false match.".into(),
        ],
        all_answers: None,
        guesses,
        ..Puzzle::shown_by(prompt, text.map_or(Response::None, Response::Text), refuter, exhibit)
    })
}
