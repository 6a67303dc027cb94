//! Tests the functions that build a table.

use std::time::Duration;

use super::calls::table_calls;
use super::cases::spelled_in;
use super::model::Model;
use super::strings::{is_canonical, self_similar, strings_of_length};
use super::subject::Runner;
use crate::algorithms::catalog::Books;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::code::running::{Call, Case, Ending, ProgramValue, Recording, Student};
use crate::code::source::StudentFunction;
use crate::study::check::{BuilderVerdict, BuiltTable};

/// Their tables differ from one convention to the next.
const TELLING: [&str; 4] = ["abacabab", "aabaaabb", "abcbabcab", "cabbacab"];
const LONGEST_OF_ALL: usize = 6;
const SELF_SIMILAR: usize = 60;

pub enum TableFinding {
    Judged(BuilderVerdict),
    BrokeOff { pattern: String, ending: Ending },
}

pub struct TableReport {
    pub call: Call,
    pub tried: usize,
    pub finding: TableFinding,
}

impl TableReport {
    pub fn is_right(&self) -> bool {
        matches!(self.finding, TableFinding::Judged(BuilderVerdict::Right(_)))
    }
}

/// The shortest first.
pub fn patterns(symbols: &[char], seed: u64) -> Vec<Vec<char>> {
    let (three, mut random) = (&symbols[..symbols.len().min(3)], Random::new(seed, 2));
    let all = (1..=LONGEST_OF_ALL).flat_map(|length| strings_of_length(three, length));
    let mut patterns = Vec::from_iter(all.filter(|pattern| is_canonical(pattern, three)));
    patterns.extend((0..SELF_SIMILAR).map(|round| self_similar(&three[..2], 7 + round % 6, &mut random)));
    patterns.sort_by_key(Vec::len);
    patterns
}

/// As `check` reads it. A dictionary's keys may be code points.
fn written(value: &ProgramValue) -> String {
    let symbol = |key: &ProgramValue| match *key {
        ProgramValue::Number(code @ 33..=126) => ProgramValue::Text(char::from(code as u8).into()),
        _ => key.clone(),
    };
    match value {
        ProgramValue::Map(pairs) if pairs.iter().any(|(key, _)| *key == ProgramValue::Number(0)) => value.to_string(),
        ProgramValue::Map(pairs) => {
            ProgramValue::Map(pairs.iter().map(|(key, it)| (symbol(key), it.clone())).collect()).to_string()
        }
        _ => value.to_string(),
    }
}

/// A book that counts from 1 leaves index 0 of a Python list unused. Any other value gives no table.
fn without_unused_slot(value: &ProgramValue) -> String {
    match value {
        ProgramValue::List(items)
            if matches!(items.first(), Some(ProgramValue::Number(-1 | 0) | ProgramValue::Nothing)) =>
        {
            ProgramValue::List(items[1..].to_vec()).to_string()
        }
        _ => String::new(),
    }
}

/// A function may give several tables in a tuple.
fn tables_in(record: &Recording) -> Vec<ProgramValue> {
    let is_table =
        |value: &&ProgramValue| matches!(value, ProgramValue::List(_) | ProgramValue::Map(_) | ProgramValue::Tuple(_));
    match &record.ending {
        Ending::Returned(ProgramValue::Tuple(parts)) if parts.iter().any(|it| is_table(&it)) => {
            parts.iter().filter(is_table).cloned().collect()
        }
        Ending::Returned(value) => Some(value).filter(is_table).cloned().into_iter().collect(),
        _ => Vec::new(),
    }
}

pub struct TableTest<'a> {
    pub model: &'a Model,
    pub books: &'a Books,
    pub symbols: &'a [char],
    pub patterns: Vec<Vec<char>>,
    pub limit: Duration,
}

impl TableTest<'_> {
    fn of_call(&self, student: &mut Student, call: Call) -> Result<Vec<TableReport>> {
        let telling = TELLING.map(|pattern| spelled_in(self.symbols, pattern, "").pattern);
        let as_case = |pattern: &Vec<char>| Case::of(pattern.clone(), pattern.clone());
        let cases = Vec::from_iter(self.patterns.iter().chain(&telling).map(as_case));
        let records = Runner::Files(student, call.clone().into()).run_past_crashes(&cases, self.limit)?;
        let report = |finding| TableReport { call: call.clone(), tried: self.patterns.len(), finding };
        let broken = cases.iter().zip(&records).take(self.patterns.len()).find(|(_, record)| record.has_broken_off());
        let tables = Vec::from_iter(records.iter().map(tables_in));
        if let Some((case, record)) = broken {
            // If it never gives a table, it may be no table's function at all.
            let is_a_builder = tables.iter().any(|it| !it.is_empty()) || student.outline.functions.len() == 1;
            let finding = TableFinding::BrokeOff { pattern: case.spelled_pattern(), ending: record.ending.clone() };
            return Ok(Vec::from_iter(is_a_builder.then(|| report(finding))));
        }
        let mut reports = Vec::new();
        for part in 0..tables.iter().map(Vec::len).max().unwrap_or(0) {
            let values = Vec::from_iter(tables.iter().map(|tables| tables.get(part)));
            let mut verdict = self.judge(&cases, &values, written);
            if !matches!(verdict, Some(BuilderVerdict::Right(_)))
                && let Some(right @ BuilderVerdict::Right(_)) = self.judge(&cases, &values, without_unused_slot)
            {
                verdict = Some(right);
            }
            reports.extend(verdict.map(TableFinding::Judged).map(report));
        }
        Ok(reports)
    }

    /// `values` has the table for each case. The telling cases come last.
    fn judge(
        &self,
        cases: &[Case],
        values: &[Option<&ProgramValue>],
        write: fn(&ProgramValue) -> String,
    ) -> Option<BuilderVerdict> {
        let mut built = Vec::new();
        for (case, value) in cases.iter().zip(values) {
            built.push(BuiltTable { query: self.model.query(case), table: value.map(write).unwrap_or_default() });
        }
        let (all, telling) = built.split_at(self.patterns.len());
        BuilderVerdict::on(self.model.algorithm, telling, all, self.books)
    }

    /// A function whose result is like no known table is left out.
    pub fn reports(&self, student: &mut Student, definitions: &[StudentFunction]) -> Result<Vec<TableReport>> {
        let mut reports = Vec::new();
        for definition in definitions {
            let mut best = Vec::new();
            for call in table_calls(definition, self.symbols) {
                let made = self.of_call(student, call)?;
                if best.is_empty() || made.iter().any(TableReport::is_right) {
                    best = made;
                }
                if best.iter().any(TableReport::is_right) {
                    break;
                }
            }
            reports.extend(best);
        }
        Ok(reports)
    }
}
