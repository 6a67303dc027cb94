//! The tables that the algorithms make of a pattern, each with the conventions in which it can be written.

use std::sync::Arc;

use super::conventions::{COMMON, Convention, combinations};
use super::printed::Layouts;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::error::Result;
use crate::model::card::{Book, BookRow, Card, DisplayOptions, Holds, RowKey, Subject};
use crate::model::input::{Extra, GivenMarker, Query, Switch};
use crate::model::question::{Cell, SideTable};
use crate::model::scene::{Context, Table, Value};
use crate::model::text::Symbol;
use crate::runs::run::Run;

/// The name in JSON of a whole table that has a row for each symbol.
const WHOLE_TABLES: [(Holds, &str); 2] = [(Holds::States, "dfa"), (Holds::Bits, "masks")];

/// The right entries for one symbol, or those of the one row.
#[derive(Clone, PartialEq)]
pub struct RightLane {
    /// `None` for all other symbols, and for a table that is not by symbol.
    pub symbol: Option<String>,
    pub entries: Vec<i64>,
    /// Where its first entry stands in the algorithm's own table.
    pub first: Cell,
}

pub struct KnownTable {
    pub run: Arc<Run>,
    /// As in `kmp/prefix`.
    pub id: String,
    /// Names it in a sentence.
    pub called: String,
    pub holds: Holds,
    /// Whether only some books have it.
    pub is_extra: bool,
    /// Its name in JSON.
    pub name: String,
    /// One, or else one for each symbol of the pattern and a last one for all others.
    pub lanes: Vec<RightLane>,
    pub corner: String,
    pub first_head: i64,
    rarity: usize,
    books: Vec<RowInBook>,
    /// Its number among its run's side tables, if it is one.
    pub side: Option<usize>,
    /// Whether only the layout of its run's notation counts.
    is_strict: bool,
}

/// A row as one book prints it.
#[derive(Clone)]
pub struct RowInBook {
    pub book: Book,
    pub row: Arc<BookRow>,
}

impl RowInBook {
    /// `None` if the book has this row as it is.
    fn of(table: &KnownTable, book: &Book) -> Option<Self> {
        let row = book.notation(table.run.card())?.row(table.key())?;
        Some(Self { book: book.clone(), row: Arc::clone(row) })
    }
}

/// One convention for a known table.
pub struct Variant {
    pub convention: Convention,
    pub book: Option<RowInBook>,
}

/// For an algorithm's tables as it makes them, before any book changes them.
pub fn plain_context(run: &Run) -> Context<'_> {
    Context::new(&run.input, run.card(), DisplayOptions::USUAL)
}

/// The query under each choice of these switches that it leaves open, the usual one first.
pub fn under_switches(algorithm: Algorithm, query: &Query, open: &[Switch]) -> Vec<Query> {
    let mut queries = vec![query.clone()];
    for &switch in
        open.iter().filter(|&it| algorithm.card().switches.contains(it) && query.options.switches.get(*it).is_none())
    {
        let usual = algorithm.card().defaults.in_force(switch);
        for before in queries.clone() {
            for choice in switch.choices().iter().filter(|&&choice| Some(choice) != usual.as_deref()) {
                let mut other = before.clone();
                other.options.switches.set(switch, choice).expect("a switch takes its own choices");
                queries.push(other);
            }
        }
    }
    queries
}

impl KnownTable {
    pub fn is_by_symbol(&self) -> bool {
        self.lanes.len() > 1
    }

    pub fn key(&self) -> RowKey {
        self.lanes[0].first.row
    }

    pub fn layouts(&self) -> &'static Layouts {
        Layouts::of(&self.id)
    }

    fn variant(&self, convention: Convention) -> Variant {
        let book = self.books.iter().find(|printed| printed.row.changes == convention.changes).cloned();
        // What a book does is common, however many changes it takes.
        let rarity = if book.is_some() { convention.rarity.min(1) } else { convention.rarity };
        Variant { convention: Convention { rarity: self.rarity + rarity, ..convention }, book }
    }

    /// The layouts in which it may stand on paper.
    pub fn printed_variants(&self) -> Vec<Variant> {
        if self.is_strict {
            let changes = self.run.context().changes(self.key()).to_vec();
            return vec![self.variant(Convention { changes, rarity: 0 })];
        }
        let mut conventions = self.layouts().conventions();
        conventions
            .retain(|it| self.run.input.given_marker != GivenMarker::Kept || !self.layouts().adds_marker(&it.changes));
        conventions.into_iter().map(|convention| self.variant(convention)).collect()
    }

    /// The layouts in which a program may keep it.
    pub fn all_variants(&self) -> Vec<Variant> {
        let mut conventions = combinations(self.holds, self.lanes[0].entries.len(), self.run.input.pattern().len());
        for printed in self.layouts().conventions() {
            if conventions.iter().all(|it| it.changes != printed.changes) {
                conventions.push(printed);
            }
        }
        conventions.into_iter().map(|convention| self.variant(convention)).collect()
    }

    fn of_table(run: &Arc<Run>, table: &Table, rarity: usize) -> Vec<Self> {
        let known = |key: RowKey, name: &str, lanes, rarity: usize| {
            let (card, first_head) = (run.card().row(key)?, table.columns.first()?.number().unwrap_or(0));
            let rarity = rarity + usize::from(card.is_extra) + if card.is_rare { COMMON } else { 0 };
            let (run, name, corner) = (Arc::clone(run), name.into(), table.corner.clone());
            let (id, called) = (format!("{}/{}", run.algorithm, card.name), card.called.clone());
            let (holds, is_extra) = (card.holds, card.is_extra);
            Some(Self {
                run,
                id,
                called,
                holds,
                is_extra,
                name,
                lanes,
                corner,
                first_head,
                rarity,
                books: Vec::new(),
                side: None,
                is_strict: false,
            })
        };
        let (mut tables, mut by_symbol) = (Vec::new(), Vec::new());
        for (row, entries) in table.rows.iter().filter_map(|row| Some((row, row.numbers()?))) {
            let lane = |symbol, column, entries| RightLane { symbol, entries, first: Cell { row: row.key, column } };
            if let RowKey::Symbol(_) | RowKey::OtherSymbols = row.key {
                by_symbol.push(lane((row.key != RowKey::OtherSymbols).then(|| row.name.clone()), 0, entries.clone()));
            }
            let symbol = |head: &Value| (*head != Value::OtherSymbols).then(|| head.spelled());
            let columns =
                (0..).zip(&table.columns).map(|(column, head)| lane(symbol(head), column, vec![entries[column]]));
            tables.extend(match row.key {
                RowKey::OtherSymbols => None,
                RowKey::Symbol(_) => known(row.key, &row.name, vec![lane(None, 0, entries)], rarity + COMMON),
                _ if table.columns.last() == Some(&Value::OtherSymbols) => {
                    known(row.key, &row.name, columns.collect(), rarity)
                }
                _ => known(row.key, &row.name, vec![lane(None, 0, entries)], rarity),
            });
        }
        let holds = run.card().row(RowKey::OtherSymbols).map(|card| card.holds);
        let whole = WHOLE_TABLES.iter().find(|it| Some(it.0) == holds);
        tables.extend(whole.and_then(|(_, name)| known(RowKey::OtherSymbols, name, by_symbol, rarity)));
        tables
    }

    fn sides_of_run(run: Run, rarity: usize) -> Vec<Self> {
        let run = Arc::new(run);
        let context = plain_context(&run);
        let known = |(number, side): (usize, SideTable)| {
            let first = Cell { row: RowKey::Named(side.kind), column: 0 };
            let spelled = |symbol: Symbol| run.input.alphabet.spell(symbol).into_owned();
            Self {
                run: Arc::clone(&run),
                id: format!("{}/{}", run.algorithm, side.kind),
                called: side.called,
                holds: side.holds,
                is_extra: true,
                name: side.name,
                lanes: side
                    .lanes
                    .into_iter()
                    .map(|(symbol, entries)| RightLane { symbol: symbol.map(spelled), entries, first })
                    .collect(),
                corner: side.corner.into(),
                first_head: 0,
                rarity: rarity + 1,
                books: Vec::new(),
                side: Some(number),
                is_strict: false,
            }
        };
        run.engine
            .side_tables(&context)
            .into_iter()
            .enumerate()
            .map(known)
            .filter(|it| !it.lanes[0].entries.is_empty())
            .collect()
    }

    /// The tables that the algorithm gives only for checking.
    pub fn sides(algorithm: Algorithm, query: &Query, books: &Books) -> Result<Vec<Self>> {
        let mut tables: Vec<Self> = Vec::new();
        let with_copies = books.writing(algorithm).find(|(_, notation)| notation.extras.contains(&Extra::SuffixCopies));
        let display = DisplayOptions::in_book(with_copies.map(|(book, _)| book));
        for (rarity, query) in under_switches(algorithm, query, &[Switch::GoodSuffix]).into_iter().enumerate() {
            let run = Run::new(algorithm, query, &display)?;
            for table in Self::sides_of_run(run, rarity) {
                if tables.iter().all(|known| (&known.name, &known.lanes) != (&table.name, &table.lanes)) {
                    tables.push(table);
                }
            }
        }
        Ok(tables)
    }

    /// Why a side table has its entry in this lane and column.
    pub fn side_reason(&self, lane: usize, column: usize, context: &Context) -> Option<String> {
        let side = self.run.engine.side_tables(context).swap_remove(self.side?);
        Some((side.reason)(side.lanes[lane].0, column))
    }

    fn of_run(run: Run, rarity: usize) -> Vec<Self> {
        let run = Arc::new(run);
        run.engine.tables(&plain_context(&run)).iter().flat_map(|table| Self::of_table(&run, table, rarity)).collect()
    }

    /// The same table, under the same switches, for another pattern.
    pub fn for_input(&self, query: &Query) -> Option<Self> {
        let query = Query { options: self.run.input.options.clone(), ..query.clone() };
        let run = Run::new(self.run.algorithm, query, &self.run.display).ok()?;
        Self::of_run(run, 0).into_iter().find(|table| table.is_same_kind(self))
    }

    /// Whatever its switches. The forms of Boyer-Moore share their two tables.
    pub fn has_same_definition(&self, other: &Self) -> bool {
        let is_shared = self.side.is_none() && matches!(self.holds, Holds::Occurrences | Holds::ShiftsAfterSuffixes);
        (&self.id, self.side) == (&other.id, other.side) || is_shared && self.key() == other.key()
    }

    pub fn is_same_kind(&self, other: &Self) -> bool {
        let kind = |it: &Self| (it.run.algorithm, it.name.clone(), it.is_by_symbol(), it.run.input.switches().clone());
        kind(self) == kind(other) && self.run.display.book == other.run.display.book
    }

    /// Just those that this notation shows, and as it shows them.
    pub fn in_notation(algorithm: Algorithm, query: &Query, book: &Book) -> Result<Vec<Self>> {
        let run = Run::new(algorithm, query.clone(), &DisplayOptions::in_book(Some(book)))?;
        let shown = run.engine.tables(&run.context());
        let mut tables = Self::of_run(run, 0);
        // One row of an automaton is not its table.
        tables.retain(|table| shown.iter().any(|it| it.has(table.key())));
        tables.retain(|table| table.is_by_symbol() || matches!(table.key(), RowKey::Named(_)));
        for table in &mut tables {
            table.books.extend(RowInBook::of(table, book));
            (table.is_strict, table.rarity) = (true, 0);
            if table.run.input.has(Extra::HorspoolTable) && table.holds == Holds::Occurrences {
                (table.holds, table.called) = (Holds::Distances, "the table of bad-character shifts".into());
            }
        }
        Ok(tables)
    }

    /// Under each switch that changes a table, and with what each book adds.
    pub fn of(algorithm: Algorithm, query: &Query, books: &Books) -> Result<Vec<Self>> {
        let mut tables: Vec<Self> = Vec::new();
        let with_own_rows = books.writing(algorithm).filter(|(_, notation)| !notation.rows.is_empty());
        let usual_and_books = Vec::from_iter([None].into_iter().chain(with_own_rows.map(|(book, _)| Some(book))));
        for (rarity, query) in under_switches(algorithm, query, &[Switch::GoodSuffix]).into_iter().enumerate() {
            for &book in &usual_and_books {
                let run = Run::new(algorithm, query.clone(), &DisplayOptions::in_book(book))?;
                for mut table in Self::of_run(run, rarity) {
                    let printed = book.and_then(|book| RowInBook::of(&table, book));
                    // What a book shows in the place of a usual row is some other algorithm's table.
                    let is_new = book.is_none() || table.is_extra || !matches!(table.key(), RowKey::Named(_));
                    if let Some(known) = tables.iter_mut().find(|known| known.lanes == table.lanes) {
                        known.books.extend(printed);
                    } else if is_new {
                        table.books.extend(printed);
                        tables.push(table);
                    }
                }
            }
        }
        Ok(tables)
    }
}

/// The algorithms that make a table from this many patterns.
pub fn makers_of_tables(patterns: usize) -> Vec<Algorithm> {
    let subject = Subject::for_patterns(patterns);
    let is_tried = |card: &Card| card.subject == subject && card.has_rows() && !card.is_checked_only_by_name;
    Algorithm::all().filter(|it| is_tried(it.card())).collect()
}
