//! How symbols, positions and names are written for this input, in this notation.

use std::collections::HashSet;
use std::ops::Range;

use super::value::OTHER_SYMBOLS;
use super::{Lettering, Role, Row, Strip, Table, Tone, Value};
use crate::base::english::grouped;
use crate::model::card::{Card, DisplayOptions, Notation, Quantity, RowKey};
use crate::model::input::{GivenMarker, Input};
use crate::model::text::Symbol;

/// A longer string is quoted by its two ends.
const LONGEST_QUOTE: usize = 16;

pub struct Context<'a> {
    pub input: &'a Input,
    pub card: &'static Card,
    pub notation: &'a Notation,
    /// The number shown for text position 0.
    pub first_number: usize,
    /// The number shown for the pattern's index 0.
    pub first_index: usize,
    /// Of a table with a column for each position of the text, only these columns are wanted.
    wanted_columns: Range<usize>,
    numbers_cases: bool,
}

impl<'a> Context<'a> {
    pub fn new(input: &'a Input, card: &'static Card, display: &'a DisplayOptions) -> Self {
        let notation = display.notation(card);
        let numbers_cases = display.books_notation(card).is_some_and(|notation| notation.numbers_cases);
        Self {
            input,
            card,
            notation,
            first_number: notation.first_index.max(display.one_based.into()),
            first_index: notation.first_index,
            wanted_columns: 0..usize::MAX,
            numbers_cases,
        }
    }

    /// A book lays out whole rows, so in its notation all columns are still made.
    pub fn wanting(self, columns: Range<usize>) -> Self {
        if self.notation.rows.is_empty() { Self { wanted_columns: columns, ..self } } else { self }
    }

    /// Of a table with this many columns, those that are wanted.
    pub fn wanted_of(&self, length: usize) -> Range<usize> {
        self.wanted_columns.start.min(length)..self.wanted_columns.end.min(length)
    }

    /// A table that may be too long to make at once. `rows` is given the columns that are wanted.
    pub fn long_table(&self, name: &str, length: usize, rows: impl FnOnce(Range<usize>) -> Vec<Row>) -> Table {
        let columns = self.wanted_of(length);
        let part_of = (columns.len() < length).then_some(length);
        Table { part_of, ..Table::new(name, "row", columns.clone(), rows(columns)) }
    }

    /// `Case 2: `, for a student who follows the lecture that gives that number. Otherwise nothing.
    pub fn case(&self, number: &str) -> String {
        if self.numbers_cases { format!("Case {number}: ") } else { String::new() }
    }

    pub fn m(&self) -> usize {
        self.input.pattern().len()
    }

    pub fn n(&self) -> usize {
        self.input.text.len()
    }

    pub fn show(&self, symbol: Symbol) -> String {
        if symbol == Symbol::END_MARKER && self.input.has_ordinary_dollar {
            return "∎".into();
        }
        self.input.alphabet.show(symbol)
    }

    /// Begins a sentence that brings in an index's end marker.
    pub fn end_marker_comes(&self) -> String {
        let marker = self.symbol(Symbol::END_MARKER);
        match self.input.given_marker {
            GivenMarker::None => format!("We add the end marker {marker}"),
            GivenMarker::TakenOff | GivenMarker::Kept => format!("The text ends with the end marker {marker}"),
        }
    }

    pub fn symbol(&self, symbol: Symbol) -> String {
        format!("'{}'", self.show(symbol))
    }

    /// The symbols without quotes, and without their middle if there are more than `most`.
    pub fn abridged(&self, symbols: &[Symbol], most: usize) -> String {
        let show = |symbols: &[Symbol]| symbols.iter().map(|&symbol| self.show(symbol)).collect::<String>();
        if symbols.len() <= most {
            return show(symbols);
        }
        format!("{}…{}", show(&symbols[..most / 2]), show(&symbols[symbols.len() - most / 3..]))
    }

    pub fn string(&self, symbols: &[Symbol]) -> String {
        self.quoted(symbols, symbols.len())
    }

    /// Two strings can look alike once they are cut, so a cut one is given its `length`.
    fn quoted(&self, ends: &[Symbol], length: usize) -> String {
        let quote = format!("'{}'", self.abridged(ends, LONGEST_QUOTE));
        if length > LONGEST_QUOTE { format!("{quote} ({} long)", grouped(length)) } else { quote }
    }

    /// The patterns in quotes. One that was given twice is named once.
    pub fn patterns(&self) -> Vec<String> {
        let mut seen = HashSet::new();
        self.input.patterns.iter().filter(|&pattern| seen.insert(pattern)).map(|pattern| self.string(pattern)).collect()
    }

    pub fn text_symbol(&self, at: usize) -> String {
        self.symbol(self.input.text.at(at))
    }

    pub fn substring(&self, range: Range<usize>) -> String {
        let end = range.end.min(self.n());
        let head = range.start..end.min(range.start + LONGEST_QUOTE);
        let tail = head.end.max(end.saturating_sub(LONGEST_QUOTE))..end;
        let ends: Vec<Symbol> = self.input.text.slice(head).chain(self.input.text.slice(tail)).collect();
        self.quoted(&ends, end.saturating_sub(range.start))
    }

    /// A text position, as the student counts it. It has no commas, since positions come in lists.
    pub fn index(&self, position: usize) -> String {
        (position + self.first_number).to_string()
    }

    /// An index of the pattern, as the student counts it.
    pub fn pattern_index(&self, index: usize) -> usize {
        index + self.first_index
    }

    /// The label that a book gives to a row which it lays out in its own way.
    fn book_label(&self, key: RowKey) -> Option<String> {
        Some(self.notation.row(key)?.label.as_ref()?.fill(&self.card.in_force(&self.input.options)))
    }

    /// A row's name in the notation in force.
    pub fn label(&self, key: RowKey) -> String {
        match key {
            RowKey::Named(name) => {
                self.book_label(key).or(self.notation.names.get(name).cloned()).unwrap_or(name.into())
            }
            RowKey::Symbol(symbol) => self.show(symbol),
            RowKey::Prefix(0) => "0".into(),
            RowKey::Prefix(length) => format!("{length} {}", self.show(self.input.pattern()[length - 1])),
            RowKey::OtherSymbols => OTHER_SYMBOLS.into(),
        }
    }

    /// A card's sentence, with each entry such as `next[j]` in the notation in force.
    pub fn renamed(&self, sentence: &str) -> String {
        let names = self.notation.names.iter();
        names.fold(sentence.into(), |sentence, (name, label)| {
            sentence.replace(&format!("{name}["), &format!("{label}["))
        })
    }

    /// The letter that the notation in force has for a quantity.
    pub fn letter(&self, quantity: Quantity) -> &str {
        let found = self.notation.variables().find(|&(_, name)| name == quantity.name());
        found.map_or(quantity.name(), |(letter, _)| letter)
    }

    pub fn lettering(&self) -> Lettering {
        let swaps_lengths = self.letter(Quantity::M) == Quantity::N.name();
        Lettering { first_position: self.first_number, first_index: self.first_index, swaps_lengths }
    }

    /// A row's name in JSON and in lessons. Only a book's own layout has another.
    pub fn row_name(&self, key: RowKey) -> String {
        match key {
            RowKey::Named(name) => self.book_label(key).unwrap_or(name.into()),
            RowKey::Symbol(symbol) => self.input.alphabet.spell(symbol).into_owned(),
            RowKey::Prefix(length) => length.to_string(),
            RowKey::OtherSymbols => OTHER_SYMBOLS.into(),
        }
    }

    pub fn value(&self, symbol: Symbol) -> Value {
        Value::symbol(self.input.alphabet.spell(symbol).into_owned(), self.show(symbol))
    }

    pub fn row(&self, key: RowKey, values: impl IntoIterator<Item: Into<Value>>) -> Row {
        Row {
            key,
            name: self.row_name(key),
            label: self.label(key),
            values: values.into_iter().map(Into::into).collect(),
        }
    }

    pub fn pattern_row(&self, pattern: &[Symbol]) -> Row {
        self.row(RowKey::PATTERN, pattern.iter().map(|&symbol| self.value(symbol)))
    }

    /// A row for each of the pattern's symbols, and one for all others.
    pub fn symbol_rows<V: Into<Value>, R: IntoIterator<Item = V>>(
        &self,
        symbols: &[Symbol],
        values: impl Fn(Option<Symbol>) -> R,
    ) -> Vec<Row> {
        let row = |&symbol: &Symbol| self.row(RowKey::Symbol(symbol), values(Some(symbol)));
        symbols.iter().map(row).chain([self.row(RowKey::OtherSymbols, values(None))]).collect()
    }

    pub fn lay(&self, strip: &mut Strip, role: Role, label: &str, at: usize, symbols: &[Symbol]) {
        strip.lay(role, label, at..at + symbols.len(), Tone::Plain, |j| self.show(symbols[j]));
    }

    /// The text with `window` in view, for the pattern to be laid under.
    pub fn text_strip(&self, window: Range<usize>, cursor: usize) -> Strip {
        let mut strip = Strip {
            title: format!("Text {} and pattern {}", self.notation.strings.text, self.notation.strings.pattern),
            window,
            cursor,
            ruler: "position",
            length: self.n(),
            first_number: self.first_number,
            ..Strip::default()
        };
        strip.lay(Role::Text, "text", 0..self.n(), Tone::Plain, |at| self.show(self.input.text.at(at)));
        strip.lane(Role::Marks);
        strip
    }

    /// The text with nothing under it.
    pub fn text_alone(&self, window: Range<usize>, cursor: usize) -> Strip {
        Strip { title: format!("Text {}", self.notation.strings.text), ..self.text_strip(window, cursor) }
    }

    /// The pattern alone, for building a table.
    pub fn pattern_strip(&self, pattern: &[Symbol], cursor: usize) -> Strip {
        let mut strip = Strip {
            title: format!("Pattern {}", self.notation.strings.pattern),
            window: 0..pattern.len(),
            cursor,
            ruler: "index",
            first_number: self.first_index,
            length: pattern.len(),
            ..Strip::default()
        };
        self.lay(&mut strip, Role::Text, "pattern", 0, pattern);
        strip.lane(Role::Marks);
        strip
    }

    /// The pattern over a copy of itself that is shifted by `shift`.
    pub fn copy_strip(&self, pattern: &[Symbol], shift: usize, cursor: usize) -> Strip {
        let mut strip = self.pattern_strip(pattern, cursor);
        self.lay(&mut strip, Role::Pattern, "copy", shift, pattern);
        strip.tone(&[Role::Pattern], pattern.len()..2 * pattern.len(), Tone::Dim);
        strip.title = format!("Pattern {} and a shifted copy of it", self.notation.strings.pattern);
        strip
    }
}
