//! `trace` and `table`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io::Write;
use std::rc::Rc;

use serde::Serialize;

use super::released::table_name;
use super::writer::{Fields, OneLine, Sink, Streamed, one_a_line, print};
use crate::base::error::Fallible;
use crate::model::scene::{Context, EdgeKind, Fact, Graph, GraphKind, Match, Row, Table, Value};
use crate::model::trace::{Attempt, Counts};
use crate::runs::run::report::Extent;
use crate::runs::run::stream::{Meter, each_attempt, each_match};
use crate::runs::run::{Conventions, Run};

#[derive(Serialize)]
pub struct RunJson<'a> {
    algorithm: &'static str,
    pattern_length: usize,
    text_length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    guessed_encoding: Option<&'static str>,
    switches: OneLine<Fields<String>>,
    tables: Vec<AnyTableJson<'a>>,
    /// What this algorithm alone has, such as `pattern_hash`.
    #[serde(flatten)]
    facts: Fields<Value>,
    #[serde(flatten)]
    fact_strings: BTreeMap<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tree: Option<TreeJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    attempts: Option<Streamed<'a, AttemptJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matches: Option<Streamed<'a, MatchJson>>,
    /// Set by the search that writes `matches`, so it must come after that.
    counts: OneLine<Rc<Cell<CountsJson>>>,
}

#[derive(Serialize)]
struct TableJson {
    name: String,
    columns: Vec<String>,
    rows: Vec<RowJson>,
}

#[derive(Serialize)]
struct RowJson {
    label: String,
    values: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value_strings: Option<Vec<Value>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum AnyTableJson<'a> {
    Whole(OneLine<TableJson>),
    Long { name: String, columns: Streamed<'a, String>, rows: Vec<LongRowJson<'a>> },
}

#[derive(Serialize)]
struct LongRowJson<'a> {
    label: String,
    values: Streamed<'a, Value>,
}

#[derive(Serialize)]
struct TreeJson<'a> {
    nodes: usize,
    leaves: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    edges: Option<Streamed<'a, EdgeJson>>,
}

#[derive(Serialize)]
struct EdgeJson {
    from: usize,
    to: usize,
    label: String,
}

#[derive(Serialize)]
struct AttemptJson {
    at: MatchJson,
    comparisons: usize,
    shift: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash: Option<u128>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash_string: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    spurious: bool,
}

#[derive(Serialize)]
#[serde(untagged)]
enum MatchJson {
    Index(usize),
    Pair(usize, usize),
}

#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
enum CountsJson {
    Building {
        preprocessing: u64,
        table_writes: u64,
    },
    Whole {
        comparisons: u64,
        attempts: u64,
        matches: u64,
        preprocessing: u64,
        table_writes: u64,
        hash_checks: u64,
        spurious: u64,
        backups: u64,
        restarts: u64,
        vector_tests: u64,
    },
}

impl From<Counts> for CountsJson {
    fn from(counts: Counts) -> Self {
        let Counts {
            comparisons,
            attempts,
            matches,
            preprocessing,
            table_writes,
            hash_checks,
            spurious,
            backups,
            restarts,
            vector_tests,
            ..
        } = counts;
        Self::Whole {
            comparisons,
            attempts,
            matches,
            preprocessing,
            table_writes,
            hash_checks,
            spurious,
            backups,
            restarts,
            vector_tests,
        }
    }
}

impl From<Match> for MatchJson {
    fn from(found: Match) -> Self {
        match found {
            Match::At(index) | Match::Word(index) => Self::Index(index),
            Match::Cell(a, b) | Match::Pattern(a, b) | Match::Ending(a, b) => Self::Pair(a, b),
        }
    }
}

/// JavaScript and many other readers of JSON round a number past 2⁵³. So each hash is also given in digits.
fn in_digits(value: &Value) -> Option<Value> {
    matches!(value, Value::Hash(_)).then(|| Value::Text(value.spelled()))
}

impl From<Row> for RowJson {
    fn from(Row { name, values, .. }: Row) -> Self {
        let has_hashes = values.iter().any(|value| matches!(value, Value::Hash(_)));
        let strings = values.iter().map(|value| in_digits(value).unwrap_or_else(|| value.clone()));
        Self { label: name, value_strings: has_hashes.then(|| strings.collect()), values }
    }
}

impl TableJson {
    fn new(name: String, table: Table) -> Self {
        let rows = table.rows.into_iter().map(RowJson::from);
        Self { name, columns: table.columns.iter().map(Value::spelled).collect(), rows: rows.collect() }
    }
}

impl<'a> AnyTableJson<'a> {
    /// `start` is the run's table with this number, or its first part.
    fn new(run: &'a Run, number: usize, start: Table) -> Self {
        let name = table_name(&start, run.algorithm, run.display.book.as_ref());
        let Some(length) = start.part_of else { return Self::Whole(OneLine(TableJson::new(name, start))) };
        let columns = Streamed::new(move |write: &mut Sink<String>| {
            let _ =
                run.table_parts(number, length).flat_map(|part| part.columns).try_for_each(|it| write(it.spelled()));
        });
        let row = |(index, row): (usize, Row)| LongRowJson {
            label: row.name,
            values: Streamed::new(move |write: &mut Sink<Value>| {
                let _ = run
                    .table_parts(number, length)
                    .flat_map(|mut part| part.rows.swap_remove(index).values)
                    .try_for_each(write);
            }),
        };
        Self::Long { name, columns, rows: start.rows.into_iter().enumerate().map(row).collect() }
    }
}

impl AttemptJson {
    fn new(attempt: &Attempt, run: &Run) -> Self {
        let at = match run.engine.locate(attempt.as_hit(run.input.pattern().len())) {
            Match::Cell(row, column) => MatchJson::Pair(row, column),
            _ => MatchJson::Index(attempt.at),
        };
        let &Attempt { shift, hash, spurious, .. } = attempt;
        Self { at, comparisons: attempt.cost(), shift, hash, hash_string: hash.map(|it| it.to_string()), spurious }
    }
}

impl<'a> TreeJson<'a> {
    /// `None` for a graph that is no tree.
    fn new(graph: Graph<'a>, extent: Extent) -> Option<Self> {
        let (GraphKind::Tree { leaves }, nodes) = (graph.kind, graph.nodes) else { return None };
        let edges = Streamed::new(move |write: &mut Sink<EdgeJson>| {
            let _ = (0..nodes).try_for_each(|from| {
                let mut edges = (graph.vertex)(from).edges.into_iter().filter(|edge| edge.kind == EdgeKind::Forward);
                edges.try_for_each(|edge| write(EdgeJson { from, to: edge.to, label: edge.label }))
            });
        });
        Some(Self { nodes, leaves, edges: (extent != Extent::Summary).then_some(edges) })
    }
}

impl<'a> RunJson<'a> {
    pub fn new(run: &'a Run, context: &'a Context, extent: Extent, meter: &'a RefCell<&mut Meter>) -> Self {
        let Counts { preprocessing, table_writes, .. } = run.engine.progress().counts;
        let counts = Rc::new(Cell::new(CountsJson::Building { preprocessing, table_writes }));
        let totals = Rc::clone(&counts);
        let attempts = Streamed::new(move |write: &mut Sink<AttemptJson>| {
            let _ = each_attempt(run, *meter.borrow_mut(), |it| {
                write(AttemptJson::new(it, run)).continue_value().ok_or(())
            });
        });
        let matches = Streamed::new(move |write: &mut Sink<MatchJson>| {
            if let Ok(counts) = each_match(run, *meter.borrow_mut(), |it| write(it.into()).continue_value().ok_or(())) {
                totals.set(counts.into());
            }
        });
        let facts = run.engine.facts(context);
        let as_string = |fact: &Fact| Some((format!("{}_string", fact.key), in_digits(&fact.value)?));
        Self {
            algorithm: run.algorithm.id(),
            pattern_length: context.m(),
            text_length: run.input.given_length(),
            guessed_encoding: run.input.text.origin().guessed_encoding().map(|it| it.name()),
            switches: OneLine(Fields(run.input.switches().given().map(|(name, value)| (name.into(), value)).collect())),
            tables: (0..)
                .zip(run.table_starts())
                .map(|(number, start)| AnyTableJson::new(run, number, start))
                .collect(),
            fact_strings: facts.iter().filter_map(as_string).collect(),
            facts: Fields(facts.into_iter().map(|fact| (fact.key, fact.value)).collect()),
            tree: run.engine.graph(context).and_then(|graph| TreeJson::new(graph, extent)),
            attempts: (extent == Extent::Whole).then_some(attempts),
            matches: (extent != Extent::Tables).then_some(matches),
            counts: OneLine(counts),
        }
    }
}

pub fn run(run: &Run, extent: Extent, out: &mut dyn Write, meter: &mut Meter) -> Fallible {
    print(RunJson::new(run, &run.context(), extent, &RefCell::new(meter)), out)
}

#[derive(Serialize)]
struct ConventionsJson {
    algorithm: &'static str,
    tables: Vec<OneLine<ConventionJson>>,
}

#[derive(Serialize)]
struct ConventionJson {
    #[serde(flatten)]
    table: TableJson,
    algorithm: &'static str,
    from_prefix: Option<&'static str>,
}

pub fn conventions(conventions: &Conventions, out: &mut dyn Write) -> Fallible {
    let tables = conventions.tables.iter().filter_map(|(algorithm, table)| {
        let from_prefix = algorithm.card().from_prefix.as_deref();
        let table = table.clone().ok()?;
        let table = TableJson::new(table_name(&table, *algorithm, None), table);
        Some(ConventionJson { table, algorithm: algorithm.id(), from_prefix })
    });
    print(ConventionsJson { algorithm: "kmp", tables: one_a_line(tables) }, out)
}
