//! Follows the values that a program has told, and finds the comparisons among them.

use std::collections::HashMap;
use std::ops::Range;

use serde::Deserialize;

use super::origins::{SymbolOrigin, origins};
use crate::code::running::{Case, Compared, Observation};
use crate::code::source::{Holder, Operation, Site, Sites, SliceEnd};

const LONGEST_SHOWN: usize = 30;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Note {
    /// A site is about to run.
    Step(usize),
    /// The next variable of that site.
    Shown(NotedValue),
    Seen(usize, NotedValue),
    /// Strings are numbered as they come.
    String(String),
}

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NotedValue {
    Number(i64),
    /// A whole number that has lost its last digits.
    Inexact,
    Symbol(u32),
    /// Its number, and where in it a pointer points.
    String(usize, i64),
    Written(String),
    Other,
}

struct NotedString {
    symbols: Vec<char>,
    origins: Vec<Option<SymbolOrigin>>,
}

/// Some symbols of one of the strings.
#[derive(Clone)]
struct Piece {
    string: usize,
    range: Range<usize>,
}

struct Follower<'a> {
    case: &'a Case,
    strings: Vec<NotedString>,
    /// The values that each site has told so far.
    told: HashMap<usize, [Option<NotedValue>; Sites::MOST_VALUES]>,
    held: HashMap<&'a Holder, Piece>,
    /// For each loop over a string, what is still to come.
    loops: HashMap<usize, Piece>,
    latest_slice: Option<Piece>,
    latest_divisor: Option<i64>,
    /// The variables of the latest step that are still to be shown.
    unshown: &'a [String],
    events: Vec<Observation>,
}

impl NotedValue {
    fn number(&self) -> Option<i64> {
        match *self {
            Self::Number(number) => Some(number),
            Self::Symbol(code) => Some(code.into()),
            _ => None,
        }
    }
}

impl<'a> Follower<'a> {
    fn symbols(&self, piece: &Piece) -> &[char] {
        &self.strings[piece.string].symbols[piece.range.clone()]
    }

    fn origin(&self, piece: &Piece) -> Option<SymbolOrigin> {
        self.strings[piece.string].origins.get(piece.range.start).copied().flatten()
    }

    /// The symbols from `start` on, and at most `length` of them. `None` if there are none.
    fn piece(&self, value: &NotedValue, start: i64, length: i64) -> Option<Piece> {
        let NotedValue::String(string, offset) = *value else { return None };
        let noted = self.strings.get(string)?;
        // A string that is not known otherwise may be the slice that was just taken.
        let is_unknown = noted.origins.iter().all(Option::is_none);
        let slice = self.latest_slice.clone().filter(|slice| is_unknown && self.symbols(slice) == noted.symbols);
        let Piece { string, range } = slice.unwrap_or(Piece { string, range: 0..noted.symbols.len() });
        let start = range.start.checked_add(offset.checked_add(start)?.try_into().ok()?)?;
        let end = range.end.min(start.saturating_add(length.try_into().unwrap_or(usize::MAX)));
        (start < end).then_some(Piece { string, range: start..end })
    }

    /// What a holder has, if that is this value. A change of case, as by `tolower`, does not matter.
    fn operand(&mut self, holder: &Holder, value: &NotedValue) -> Option<Piece> {
        let whole = self.piece(value, 0, i64::MAX);
        let held = if matches!(holder, Holder::Operand(_)) {
            self.held.remove(holder)
        } else {
            self.held.get(holder).cloned()
        };
        let symbol = value.number().and_then(|code| char::from_u32(code.try_into().ok()?));
        let is_the_value = |held: &Piece| match (self.symbols(held), symbol) {
            ([only], Some(symbol)) => only.eq_ignore_ascii_case(&symbol),
            (symbols, _) => whole.as_ref().is_some_and(|whole| self.symbols(whole) == symbols),
        };
        held.filter(is_the_value).or(whole)
    }

    fn use_symbols(&mut self, piece: &Piece) {
        if let Some(SymbolOrigin::Text(text)) = self.origin(piece) {
            self.events.push(Observation::Use { text, length: piece.range.len() });
        }
    }

    fn take(&mut self, site: &'a Site, piece: Option<Piece>) {
        for holder in &site.holders {
            match &piece {
                Some(piece) => self.held.insert(holder, piece.clone()),
                None => self.held.remove(holder),
            };
        }
        let is_compared = site.holders.iter().any(|holder| matches!(holder, Holder::Operand(_)));
        match piece {
            Some(slice) if matches!(site.operation, Operation::Slice(_)) => self.latest_slice = Some(slice),
            Some(symbol) if !is_compared => self.use_symbols(&symbol),
            _ => {}
        }
    }

    fn compare(&mut self, sides: [Option<Piece>; 2]) {
        let origins = sides.clone().map(|side| self.origin(&side?));
        let ([Some(one), Some(other)], [Some(first), Some(second)]) = (&sides, origins) else {
            sides.iter().flatten().for_each(|known| self.use_symbols(known));
            return self.events.push(Observation::Hidden);
        };
        let indexes = first.in_text().zip(second.in_pattern()).or(second.in_text().zip(first.in_pattern()));
        // Where the text is the pattern, a search compares each symbol with itself, and a table never does.
        let is_for_a_table = matches!(first, SymbolOrigin::Either(_)) && first != second;
        if let (Some((text, pattern)), false) = (indexes, is_for_a_table) {
            let length = one
                .range
                .len()
                .min(other.range.len())
                .min(self.case.text.len() - text)
                .min(self.case.pattern.len() - pattern);
            let equal = self.symbols(one) == self.symbols(other);
            self.events.push(Observation::Compare(Compared { text, pattern, length, equal }));
        }
    }

    fn compare_values(&mut self, site: &Site, holders: &[Holder; 2], values: &[NotedValue]) {
        let sides = [0, 1].map(|side| self.operand(&holders[side], &values[side]));
        match (&sides, values) {
            ([None, None], &[NotedValue::Number(one), NotedValue::Number(other)]) => {
                let is_a_multiple =
                    |divisor: i64| divisor > 1 && (i128::from(one) - i128::from(other)).abs() == divisor.into();
                if one.min(other) < 0 && self.latest_divisor.is_some_and(is_a_multiple) {
                    self.events.push(Observation::NegativeRemainder { line: site.line });
                }
            }
            _ => self.compare(sides),
        }
    }

    fn run(&mut self, site: &'a Site, values: &[NotedValue]) {
        let number = |index: Option<usize>| values.get(index?)?.number();
        match &site.operation {
            Operation::Read => self.take(site, self.piece(&values[0], number(Some(1)).unwrap_or(0), 1)),
            Operation::Slice(meaning) => {
                let (start, end) = (number(Some(1)).unwrap_or(0), number(Some(2)).unwrap_or(i64::MAX));
                let length = if *meaning == SliceEnd::Index { end.saturating_sub(start) } else { end };
                self.take(site, self.piece(&values[0], start, length));
            }
            Operation::Compare(holders) => self.compare_values(site, holders, values),
            Operation::CompareParts { strings, starts, length } => {
                let side =
                    |side: usize, length| self.piece(&values[strings[side]], number(starts[side]).unwrap_or(0), length);
                let length = number(*length).or_else(|| Some(side(1, i64::MAX)?.range.len() as i64)).unwrap_or(0);
                self.compare([side(0, length), side(1, length)]);
            }
            Operation::BuiltIn(name) if values[0].number().is_none() => {
                self.events.push(Observation::BuiltIn(name.clone()))
            }
            Operation::Opaque => self.events.push(Observation::Hidden),
            Operation::Product => {
                let exact =
                    number(Some(1)).zip(number(Some(2))).map(|(one, other)| i128::from(one) * i128::from(other));
                let is_wrong = exact.zip(number(Some(0))).is_some_and(|(exact, product)| exact != product.into());
                if is_wrong || matches!(values[0], NotedValue::Inexact) {
                    self.events.push(Observation::Overflow { line: site.line });
                }
            }
            Operation::Remainder => self.latest_divisor = values[0].number(),
            Operation::Step(_) | Operation::ReadEach | Operation::BuiltIn(_) => {}
        }
    }

    fn turn_loop(&mut self, number: usize, site: &'a Site, value: &NotedValue) {
        if !matches!(value, NotedValue::Number(_)) {
            self.loops.remove(&number);
            return self.loops.extend(self.piece(value, 0, i64::MAX).map(|rest| (number, rest)));
        }
        let rest = self.loops.get_mut(&number);
        let next = rest.and_then(|rest| rest.range.next().map(|at| Piece { string: rest.string, range: at..at + 1 }));
        self.take(site, next);
    }

    fn see(&mut self, sites: &'a Sites, place: usize, value: NotedValue) {
        let number = place / Sites::MOST_VALUES;
        let Some(site) = sites.all.get(number) else { return };
        if matches!(site.operation, Operation::ReadEach) {
            return self.turn_loop(number, site, &value);
        }
        let told = self.told.entry(number).or_default();
        told[place % Sites::MOST_VALUES] = Some(value);
        if told[..site.values].iter().all(Option::is_some) {
            let values = Vec::from_iter(std::mem::take(told).into_iter().flatten());
            self.run(site, &values);
        }
    }

    fn written(&self, value: &NotedValue) -> Option<String> {
        let symbols = match value {
            NotedValue::Number(number) => return Some(number.to_string()),
            NotedValue::Written(written) => return Some(written.clone()),
            NotedValue::Symbol(code) => &[char::from_u32(*code)?][..],
            NotedValue::String(string, _) => &self.strings.get(*string)?.symbols,
            NotedValue::Inexact | NotedValue::Other => return None,
        };
        let cut = if symbols.len() > LONGEST_SHOWN { "..." } else { "" };
        Some(format!("'{}{cut}'", String::from_iter(symbols.iter().take(LONGEST_SHOWN))))
    }

    fn show(&mut self, value: &NotedValue) {
        let (name, written) = (self.unshown.split_off_first(), self.written(value));
        if let Some(Observation::Line { variables, .. }) = self.events.last_mut() {
            variables.extend(name.cloned().zip(written));
        }
    }

    fn follow(&mut self, note: Note, sites: &'a Sites) {
        match note {
            Note::String(string) => {
                let symbols = Vec::from_iter(string.chars());
                self.strings.push(NotedString { origins: origins(&symbols, self.case), symbols });
            }
            Note::Step(site) => {
                if let Some(Site { line, operation: Operation::Step(variables), .. }) = sites.all.get(site) {
                    self.unshown = variables;
                    self.events.push(Observation::Line { number: *line, variables: Vec::new() });
                }
            }
            Note::Shown(value) => self.show(&value),
            Note::Seen(place, value) => self.see(sites, place, value),
        }
    }
}

pub fn observations(notes: Vec<Note>, sites: &Sites, case: &Case) -> Vec<Observation> {
    let mut follower = Follower {
        case,
        strings: Vec::new(),
        told: HashMap::new(),
        held: HashMap::new(),
        loops: HashMap::new(),
        latest_slice: None,
        latest_divisor: None,
        unshown: &[],
        events: Vec::new(),
    };
    notes.into_iter().for_each(|note| follower.follow(note, sites));
    follower.events
}
