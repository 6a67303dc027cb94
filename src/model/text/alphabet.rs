//! Small numbers for graphemes, so that a table indexed by symbol is a plain array.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::HashMap;

use itertools::Itertools;
use unicode_case_mapping::case_folded;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use crate::base::stand_in;

/// One grapheme (or byte), numbered by its [`Alphabet`]. ASCII keeps its own codes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    pub const FIRST: Self = Self(0);
    pub const NEWLINE: Self = Self(b'\n' as u32);
    /// Stands between two records of a sequence file. No pattern can hold it.
    pub const RECORD_BREAK: Self = Self(128);
    /// The `$` of a suffix tree, which differs from a typed `$`.
    pub const END_MARKER: Self = Self(u32::MAX);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn ascii(self) -> Option<u8> {
        u8::try_from(self.0).ok().filter(u8::is_ascii)
    }
}

/// How a text stores its symbols.
pub trait Unit: Copy {
    fn symbol(self) -> Symbol;

    /// `None` unless each unit is one byte.
    #[inline(always)]
    fn bytes(_units: &[Self]) -> Option<&[u8]> {
        None
    }
}

impl Unit for u8 {
    #[inline]
    fn symbol(self) -> Symbol {
        Symbol(self.into())
    }

    #[inline(always)]
    fn bytes(units: &[u8]) -> Option<&[u8]> {
        Some(units)
    }
}

impl Unit for Symbol {
    #[inline]
    fn symbol(self) -> Symbol {
        self
    }
}

const FIRST_INTERNED: usize = 129;
/// In cells. A grapheme can be of any length, and a wider one is shown by its number in the alphabet.
const WIDEST_SYMBOL: usize = 10;

#[derive(Debug, Clone, Default)]
pub struct Alphabet {
    bytes: bool,
    /// The composed form of each symbol from `FIRST_INTERNED` on.
    graphemes: Vec<Box<str>>,
    /// Every spelling met so far, composed or not.
    known: HashMap<Box<str>, Symbol>,
    /// A symbol that serves as the end marker, and so sorts before all others.
    smallest: Option<Symbol>,
}

impl Alphabet {
    pub(super) fn of_bytes() -> Self {
        Self { bytes: true, ..Self::default() }
    }

    pub fn is_bytes(&self) -> bool {
        self.bytes
    }

    /// The length of an array that any symbol may index.
    pub fn size(&self) -> usize {
        (FIRST_INTERNED + self.graphemes.len()).max(256)
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        let used = if self.bytes { 256 } else { FIRST_INTERNED + self.graphemes.len() };
        (0..used as u32).map(Symbol)
    }

    pub(super) fn intern(&mut self, grapheme: &str) -> Symbol {
        match grapheme.as_bytes() {
            b"\r\n" | b"\r" => return Symbol::NEWLINE,
            [byte] => return byte.symbol(),
            _ => {}
        }
        if let Some(&symbol) = self.known.get(grapheme) {
            return symbol;
        }
        let composed: String = grapheme.nfc().collect();
        let symbol = if composed == grapheme {
            self.graphemes.push(grapheme.into());
            Symbol((FIRST_INTERNED + self.graphemes.len() - 1) as u32)
        } else {
            self.intern(&composed)
        };
        self.known.insert(grapheme.into(), symbol);
        symbol
    }

    /// A pattern's symbols, numbered like the text's.
    pub fn encode(&mut self, pattern: &[u8]) -> Vec<Symbol> {
        if self.bytes {
            return pattern.iter().map(|byte| byte.symbol()).collect();
        }
        let pattern = String::from_utf8_lossy(pattern);
        pattern.graphemes(true).map(|grapheme| self.intern(grapheme)).collect()
    }

    /// By Unicode's simple case folding. It stays one symbol, so that no position moves: `ß` is not `ss`.
    pub fn fold(&mut self, symbol: Symbol) -> Symbol {
        if let Some(byte) = symbol.ascii() {
            return byte.to_ascii_lowercase().symbol();
        }
        let Some(grapheme) = self.grapheme(symbol) else { return symbol };
        let folded = |letter| case_folded(letter).and_then(|code| char::from_u32(code.get())).unwrap_or(letter);
        self.intern(&String::from_iter(grapheme.chars().map(folded)))
    }

    fn grapheme(&self, symbol: Symbol) -> Option<&str> {
        self.graphemes.get(symbol.index().checked_sub(FIRST_INTERNED)?).map(AsRef::as_ref)
    }

    /// The symbol itself, for data such as JSON. A byte above ASCII is two hex digits.
    pub fn spell(&self, symbol: Symbol) -> Cow<'_, str> {
        match (symbol.ascii(), self.grapheme(symbol)) {
            (Some(byte), _) => char::from(byte).to_string().into(),
            (_, Some(grapheme)) => grapheme.into(),
            _ if symbol == Symbol::END_MARKER => "$".into(),
            _ if self.bytes => format!("{:02x}", symbol.0).into(),
            _ => "‖".into(),
        }
    }

    pub fn spell_all(&self, symbols: impl IntoIterator<Item = Symbol>) -> String {
        symbols.into_iter().map(|symbol| self.spell(symbol)).collect()
    }

    /// The symbol as a screen shows it: always visible, and unlike every other.
    pub fn show(&self, symbol: Symbol) -> String {
        match symbol.ascii() {
            Some(byte) if self.bytes && byte.is_ascii_control() => format!("{byte:02x}"),
            None if self.bytes => self.spell(symbol).into_owned(),
            None if symbol == Symbol::RECORD_BREAK => self.spell(symbol).into_owned(),
            _ => match stand_in::for_symbol(&self.spell(symbol)) {
                shown if stand_in::width(&shown) <= WIDEST_SYMBOL => shown,
                _ => format!("<#{}>", symbol.0),
            },
        }
    }

    /// `None` for a symbol of several code points, and for the markers.
    pub fn code_point(&self, symbol: Symbol) -> Option<u32> {
        if self.bytes || symbol.ascii().is_some() {
            return Some(symbol.0);
        }
        self.grapheme(symbol)?.chars().exactly_one().ok().map(u32::from)
    }

    pub fn is_white_space(&self, symbol: Symbol) -> bool {
        let is_break = symbol == Symbol::RECORD_BREAK && !self.bytes;
        is_break || self.spell(symbol).chars().all(char::is_whitespace)
    }

    pub fn sort_first(&mut self, symbol: Symbol) {
        self.smallest = Some(symbol);
    }

    /// Code point order, with the end marker first.
    pub fn order(&self, a: Symbol, b: Symbol) -> Ordering {
        let key = |symbol: Symbol| {
            let rank = if self.bytes { symbol.0 } else { symbol.0.min(FIRST_INTERNED as u32) };
            (symbol != Symbol::END_MARKER && Some(symbol) != self.smallest, rank, self.grapheme(symbol))
        };
        key(a).cmp(&key(b))
    }

    /// The different symbols among `symbols`, in order.
    pub fn sorted(&self, symbols: impl IntoIterator<Item = Symbol>) -> Vec<Symbol> {
        let mut sorted: Vec<Symbol> = symbols.into_iter().collect();
        sorted.sort_unstable_by(|&a, &b| self.order(a, b));
        sorted.dedup();
        sorted
    }
}
