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

impl RightLane {
    /// A lane for each column, whose head is a symbol.
    fn split_under(&self, heads: &[Value]) -> Vec<Self> {
        let lane = |(column, head): (usize, &Value)| Self {
            symbol: (*head != Value::OtherSymbols).then(|| head.spelled()),
            entries: vec![self.entries[column]],
            first: Cell { column, ..self.first },
        };
        heads.iter().enumerate().map(lane).collect()
    }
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

/// The query under each choice of these switches that it leaves open, the usual one first.
pub fn under_switches(algorithm: Algorithm, query: &Query, open: &[Switch]) -> Vec<Query> {
    let mut queries = vec![query.clone()];
    for &switch in open {
        if !algorithm.card().switches.contains(&switch) || query.options.switches.get(switch).is_some() {
            continue;
        }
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

    /// The lane of each symbol of the pattern.
    pub fn lanes_along_pattern(&self) -> Vec<usize> {
        let input = &self.run.input;
        let spelled = input.pattern().iter().map(|&symbol| input.alphabet.spell(symbol));
        spelled
            .filter_map(|symbol| self.lanes.iter().position(|lane| lane.symbol.as_deref() == Some(&symbol)))
            .collect()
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

    /// `None` for a row that the card does not describe.
    fn of_row(run: &Arc<Run>, table: &Table, key: RowKey, name: &str, lanes: Vec<RightLane>) -> Option<Self> {
        let card = run.card().row(key)?;
        let is_one_symbols_row = matches!(key, RowKey::Symbol(_));
        Some(Self {
            run: Arc::clone(run),
            id: format!("{}/{}", run.algorithm, card.name),
            called: card.called.clone(),
            holds: card.holds,
            is_extra: card.is_extra,
            name: name.into(),
            lanes,
            corner: table.corner.clone(),
            first_head: table.columns.first()?.number().unwrap_or(0),
            rarity: usize::from(card.is_extra) + COMMON * (usize::from(card.is_rare) + usize::from(is_one_symbols_row)),
            books: Vec::new(),
            side: None,
            is_strict: false,
        })
    }

    /// Each row of numbers. A table with a row for each symbol also counts as a whole.
    fn of_table(run: &Arc<Run>, table: &Table) -> Vec<Self> {
        let has_column_for_each_symbol = table.columns.last() == Some(&Value::OtherSymbols);
        let mut tables = Vec::new();
        let mut rows_of_symbols = Vec::new();
        for row in &table.rows {
            let Some(entries) = row.numbers() else { continue };
            let whole_row = RightLane { symbol: None, entries, first: Cell { row: row.key, column: 0 } };
            let lanes = match row.key {
                RowKey::OtherSymbols => {
                    rows_of_symbols.push(whole_row);
                    continue;
                }
                RowKey::Symbol(_) => {
                    rows_of_symbols.push(RightLane { symbol: Some(row.name.clone()), ..whole_row.clone() });
                    vec![whole_row]
                }
                _ if has_column_for_each_symbol => whole_row.split_under(&table.columns),
                _ => vec![whole_row],
            };
            tables.extend(Self::of_row(run, table, row.key, &row.name, lanes));
        }
        let holds = run.card().row(RowKey::OtherSymbols).map(|card| card.holds);
        if let Some((_, name)) = WHOLE_TABLES.iter().find(|(whole, _)| Some(*whole) == holds) {
            tables.extend(Self::of_row(run, table, RowKey::OtherSymbols, name, rows_of_symbols));
        }
        tables
    }

    fn of_side(run: &Arc<Run>, number: usize, side: SideTable, rarity: usize) -> Self {
        let lane = |(symbol, entries): (Option<Symbol>, Vec<i64>)| RightLane {
            symbol: symbol.map(|symbol| run.input.alphabet.spell(symbol).into_owned()),
            entries,
            first: Cell { row: RowKey::Named(side.kind), column: 0 },
        };
        Self {
            run: Arc::clone(run),
            id: format!("{}/{}", run.algorithm, side.kind),
            lanes: side.lanes.into_iter().map(lane).collect(),
            called: side.called,
            holds: side.holds,
            is_extra: true,
            name: side.name,
            corner: side.corner.into(),
            first_head: 0,
            rarity: rarity + 1,
            books: Vec::new(),
            side: Some(number),
            is_strict: false,
        }
    }

    /// The tables that the algorithm gives only for checking.
    pub fn sides(algorithm: Algorithm, query: &Query, books: &Books) -> Result<Vec<Self>> {
        let mut tables: Vec<Self> = Vec::new();
        let with_copies = books.writing(algorithm).find(|(_, notation)| notation.extras.contains(&Extra::SuffixCopies));
        let display = DisplayOptions::in_book(with_copies.map(|(book, _)| book));
        for (rarity, query) in under_switches(algorithm, query, &[Switch::GoodSuffix]).into_iter().enumerate() {
            let run = Arc::new(Run::new(algorithm, query, &display)?);
            for (number, side) in run.engine.side_tables(&run.plain_context()).into_iter().enumerate() {
                let table = Self::of_side(&run, number, side, rarity);
                let is_known = tables.iter().any(|known| known.name == table.name && known.lanes == table.lanes);
                if !is_known && !table.lanes[0].entries.is_empty() {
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

    fn of_run(run: Run) -> Vec<Self> {
        let run = Arc::new(run);
        run.engine.tables(&run.plain_context()).iter().flat_map(|table| Self::of_table(&run, table)).collect()
    }

    /// The same table, under the same switches, for another pattern.
    pub fn for_input(&self, query: &Query) -> Option<Self> {
        let query = Query { options: self.run.input.options.clone(), ..query.clone() };
        let run = Run::new(self.run.algorithm, query, &self.run.display).ok()?;
        Self::of_run(run).into_iter().find(|table| table.is_same_kind(self))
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
        let mut tables = Self::of_run(run);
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
                for mut table in Self::of_run(run) {
                    table.rarity += rarity;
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
