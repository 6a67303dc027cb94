//! What a run is asked to do: pattern, text and options.

mod end_marker;
mod extra;
mod grid;
mod matching;
mod switch_values;
mod switches;

use std::sync::Arc;

pub use end_marker::GivenMarker;
pub use extra::Extra;
pub use matching::Matching;
pub use switch_values::{
    BadCharRule, Construction, Distance, Errors, GoodSuffixRule, Mode, Modulus, Order, Powers, Stop, Values,
};
pub use switches::{Switch, Switches};

use crate::base::english::{count, grouped};
use crate::base::error::{Error, Result};
use crate::model::text::{Alphabet, Symbol, Text, Unit};

/// The most symbols in a pattern, or in several together.
pub const PATTERN_LIMIT: usize = 10_000;

/// The most symbols of text for the algorithms that keep something for each of them.
pub const INDEX_LIMIT: usize = 1_000_000;

/// The same for those that keep only a few numbers for each. A bacterial genome fits.
pub const COMPACT_INDEX_LIMIT: usize = 10_000_000;

/// How to search. The default finds the first match, from the start, by the algorithm's usual rule.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) all: bool,
    pub(crate) from: usize,
    pub(crate) ignore_case: bool,
    pub(crate) switches: Switches,
}

impl Options {
    /// Finds every match, overlapping ones too.
    #[must_use]
    pub fn all(self) -> Self {
        Self { all: true, ..self }
    }

    /// Starts the search at this position.
    #[must_use]
    pub fn starting_at(self, from: usize) -> Self {
        Self { from, ..self }
    }

    /// Folds the case of pattern and text.
    #[must_use]
    pub fn ignore_case(self) -> Self {
        Self { ignore_case: true, ..self }
    }

    /// Sets one of the command line's switches, such as `("good-suffix", "weak")`.
    ///
    /// # Errors
    ///
    /// If there is no such switch, or it cannot take this value.
    pub fn switch(mut self, name: &str, value: &str) -> Result<Self> {
        self.switches.set(Switch::named(name)?, value)?;
        Ok(self)
    }
}

/// A pattern as it was given. It is bytes because `--bytes` allows any.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pattern(pub Vec<u8>);

impl Pattern {
    pub fn spelled(&self) -> String {
        String::from_utf8_lossy(&self.0).into_owned()
    }

    /// A blank line is no pattern. With nothing else, the one pattern is empty, which a run refuses.
    pub fn one_a_line(lines: &str) -> Vec<Self> {
        let patterns = Vec::from_iter(lines.lines().filter(|line| !line.trim().is_empty()).map(Self::from));
        if patterns.is_empty() { vec![Self(Vec::new())] } else { patterns }
    }
}

impl<S: AsRef<str>> From<S> for Pattern {
    fn from(pattern: S) -> Self {
        Self(pattern.as_ref().into())
    }
}

/// The input as the user gave it, and may edit it.
#[derive(Debug, Clone)]
pub struct Query {
    pub patterns: Vec<Pattern>,
    pub text: Arc<Text>,
    pub options: Options,
}

#[cfg(test)]
impl Query {
    pub fn typed(pattern: &str, text: &str, options: Options) -> Self {
        Self { patterns: vec![pattern.into()], text: Arc::new(Text::new(text)), options }
    }
}

/// The input as an algorithm takes it: checked, and with pattern and text in one alphabet.
#[derive(Debug)]
pub struct Input {
    /// At least one, and none empty.
    pub patterns: Vec<Vec<Symbol>>,
    pub text: Arc<Text>,
    pub alphabet: Alphabet,
    pub options: Options,
    pub matching: Matching,
    /// What the notation in force adds.
    pub extras: Vec<Extra>,
    pub given_marker: GivenMarker,
    /// Whether an index's end marker must be drawn unlike a `$` of the text or the pattern.
    pub has_ordinary_dollar: bool,
}

impl Input {
    pub fn new(query: &Query) -> Result<Self> {
        let options = query.options.clone();
        let mut text = Arc::clone(&query.text);
        let is_sequence = text.origin().sequences.is_some();
        if options.ignore_case && !is_sequence && !text.origin().case_folded {
            Arc::make_mut(&mut text).fold_case();
        }
        let mut alphabet = text.alphabet().clone();
        let mut patterns: Vec<_> = query.patterns.iter().map(|it| alphabet.encode(&it.0)).collect();
        let mut wildcard = options.switches.wildcard.map(|it| one_symbol(it.0, &mut alphabet)).transpose()?;
        for symbol in patterns.iter_mut().flatten().chain(&mut wildcard) {
            if is_sequence {
                *symbol = symbol.ascii().map_or(*symbol, |byte| byte.to_ascii_uppercase().symbol());
            } else if text.origin().case_folded {
                *symbol = alphabet.fold(*symbol);
            }
        }
        let input = Self {
            patterns,
            text,
            alphabet,
            options,
            matching: Matching { wildcard, barrier: is_sequence.then_some(Symbol::RECORD_BREAK) },
            extras: Vec::new(),
            given_marker: GivenMarker::None,
            has_ordinary_dollar: false,
        };
        input.check()?;
        Ok(input)
    }

    /// For a search of one grid in another.
    pub fn drop_blank_lines(&mut self) -> Result<()> {
        self.patterns.iter_mut().for_each(|pattern| *pattern = grid::without_blank_lines(pattern, &self.alphabet));
        // A longer text is refused anyway.
        if self.text.len() <= INDEX_LIMIT {
            let rows = grid::without_blank_lines(&Vec::from_iter(self.text.symbols()), &self.alphabet);
            self.text = Arc::new(self.text.with_symbols(rows));
        }
        self.check()
    }

    fn check(&self) -> Result<()> {
        if self.patterns.is_empty() || self.patterns.iter().any(Vec::is_empty) {
            return Err(Error::new("the pattern is empty", "give at least one symbol to search for"));
        }
        let length: usize = self.patterns.iter().map(Vec::len).sum();
        if length > PATTERN_LIMIT {
            return Err(Error::new(
                format!("the pattern has {}, and the limit is {}", count(length, "symbol"), grouped(PATTERN_LIMIT)),
                "search for a part of it",
            ));
        }
        if self.options.from > self.text.len() {
            return Err(Error::new(
                format!(
                    "--from {} is past the end of a text of {}",
                    self.options.from,
                    count(self.text.len(), "symbol")
                ),
                "start earlier",
            ));
        }
        Ok(())
    }

    /// The pattern, for the algorithms that take one.
    pub fn pattern(&self) -> &[Symbol] {
        &self.patterns[0]
    }

    /// Whether the text's symbol at this position matches that symbol of a pattern.
    pub fn agrees_at(&self, position: usize, in_pattern: Symbol) -> bool {
        self.matching.agrees(self.text.at(position), in_pattern)
    }

    pub fn has_wildcard(&self) -> bool {
        self.pattern().iter().any(|&symbol| self.matching.is_wildcard(symbol))
    }

    pub fn has(&self, extra: Extra) -> bool {
        self.extras.contains(&extra)
    }

    pub fn switches(&self) -> &Switches {
        &self.options.switches
    }

    /// Refuses a text that is too long for `what`.
    pub fn limit_text(&self, limit: usize, what: &str, remedy: &str) -> Result<()> {
        if self.text.len() <= limit {
            return Ok(());
        }
        let length = count(self.text.len(), "symbol");
        Err(Error::new(format!("the text has {length}, and the limit for {what} is {}", grouped(limit)), remedy))
    }
}

fn one_symbol(wildcard: char, alphabet: &mut Alphabet) -> Result<Symbol> {
    match alphabet.encode(wildcard.to_string().as_bytes())[..] {
        [symbol] => Ok(symbol),
        _ => Err(Error::new(
            format!("the wildcard '{wildcard}' is more than one byte"),
            "with --bytes, use one from ASCII",
        )),
    }
}
