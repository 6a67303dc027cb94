//! What a wrong table does: the shortest text on which a search with it goes wrong.

use std::collections::{BTreeSet, VecDeque};

use crate::model::input::Query;
use crate::model::question::{LineKey, Memory, Work};
use crate::model::scene::Context;
use crate::model::text::{Symbol, Text, Unit};
use crate::runs::run::Run;

/// After more texts than this, nothing is said.
const MOST_TEXTS: usize = 100_000;

pub enum Harm {
    /// It loses or invents a match. No shorter text shows that.
    Counterexample {
        text: String,
        expected: Vec<usize>,
        got: Vec<usize>,
    },
    /// It never reports anything false, but on this text it cannot go on.
    Stuck {
        text: String,
    },
    Safe {
        slower: Option<Slower>,
    },
}

pub struct Slower {
    pub text: String,
    pub own: usize,
    pub right: usize,
}

/// The algorithm's own tables.
pub fn right_tables(run: &Run) -> Work {
    let rows = run.engine.tables(&run.plain_context()).into_iter().flat_map(|table| table.rows);
    Work(rows.filter_map(|row| Some((LineKey::Row(row.key), row.numbers()?))).collect())
}

struct Duel<'a> {
    run: &'a Run,
    context: Context<'a>,
    own: Work,
    right: Work,
    /// The first that were met.
    stuck: Option<String>,
    slower: Option<Slower>,
}

impl Duel<'_> {
    /// How the two searches end, or the counterexample. `None` if this algorithm cannot be tried.
    fn on(&mut self, text: &[Symbol]) -> Option<Result<[Memory; 2], Harm>> {
        let mut own = self.run.engine.search_with(&self.own, text, &self.context)?;
        let mut right = self.run.engine.search_with(&self.right, text, &self.context)?;
        let spelled = || self.context.input.alphabet.spell_all(text.iter().copied());
        own.matches.sort_unstable();
        right.matches.sort_unstable();
        if own.ending == Memory::Stuck {
            self.stuck.get_or_insert_with(spelled);
        } else if own.matches != right.matches {
            return Some(Err(Harm::Counterexample { text: spelled(), expected: right.matches, got: own.matches }));
        } else if own.comparisons > right.comparisons && self.slower.is_none() {
            self.slower = Some(Slower { text: spelled(), own: own.comparisons, right: right.comparisons });
        }
        Some(Ok([own.ending, right.ending]))
    }

    fn harmless(self) -> Harm {
        self.stuck.map_or(Harm::Safe { slower: self.slower }, |text| Harm::Stuck { text })
    }

    /// Breadth first. Of the texts that leave the two searches in the same states, only the shortest is made longer.
    fn by_states(mut self, symbols: &[Symbol]) -> Option<Harm> {
        let (mut waiting, mut seen) = (VecDeque::from([Vec::new()]), BTreeSet::new());
        for _ in 0..MOST_TEXTS / symbols.len() {
            let Some(start) = waiting.pop_front() else { return Some(self.harmless()) };
            for text in symbols.iter().map(|&symbol| [&start[..], &[symbol]].concat()) {
                match self.on(&text)? {
                    Err(harm) => return Some(harm),
                    Ok(endings) if endings[0] != Memory::Stuck && seen.insert(endings) => waiting.push_back(text),
                    Ok(_) => {}
                }
            }
        }
        None
    }

    /// A search that forgets all can only skip a match, and in the shortest such text its first attempt does. What
    /// that attempt does depends on one symbol that differs from the pattern's.
    fn by_first_attempts(mut self, symbols: &[Symbol]) -> Option<Harm> {
        let pattern = self.context.input.pattern().to_vec();
        let window = [&pattern[..], &symbols[..1]].concat();
        for (at, changed) in (1..=window.len()).flat_map(|at| (0..at).map(move |changed| (at, changed))) {
            for &symbol in symbols {
                let mut text = [&window[..at], &pattern].concat();
                text[changed] = symbol;
                if let Err(harm) = self.on(&text)? {
                    return Some(harm);
                }
            }
        }
        Some(self.harmless())
    }
}

/// The symbols of the patterns, and one other if the algorithm takes one more.
fn symbols(run: &Run) -> Vec<Symbol> {
    let mut symbols = run.input.alphabet.sorted(run.input.patterns.iter().flatten().copied());
    let other = (b'x'..=b'~').chain(b'!'..b'x').find(|byte| !symbols.contains(&byte.symbol()));
    let is_taken = |&byte: &u8| {
        let query = Query { text: Text::new(&char::from(byte).to_string()).into(), ..run.query.clone() };
        Run::new(run.algorithm, query, &run.display).is_ok()
    };
    symbols.extend(other.filter(is_taken).map(Unit::symbol));
    symbols
}

/// `None` if this algorithm does not search by its tables, or if there is too much to try.
pub fn harm_of(run: &Run, own: Work) -> Option<Harm> {
    let mut duel = Duel { run, context: run.plain_context(), own, right: right_tables(run), stuck: None, slower: None };
    match duel.on(&[])?.ok()? {
        [Memory::Forgetful, _] => duel.by_first_attempts(&symbols(run)),
        _ => duel.by_states(&symbols(run)),
    }
}
