//! Reads an automaton that is listed edge by edge, as in `(0, a, 1)`, `δ(0, a) = 1` or `q0 -a-> q1`.

use std::collections::BTreeMap;

use unicode_segmentation::UnicodeSegmentation;

use super::{Parsing, TableShape, TypedLane};
use crate::base::english::count;
use crate::base::error::{Error, Result};

/// Where the state, the symbol and the next state stand among three words. The most usual order is first.
const ORDERS: [[usize; 3]; 3] = [[0, 1, 2], [1, 0, 2], [0, 2, 1]];
const PUNCTUATION: &str = "()[]{}<>,;:=→↦-'\"|&";

/// Without the names of functions and arrays, and without lines that are only heads.
fn words(text: &str) -> Vec<&str> {
    let lines = text.lines().filter(|line| line.contains(|letter: char| letter.is_ascii_digit()));
    let is_between = |letter: char| letter.is_whitespace() || PUNCTUATION.contains(letter);
    let pieces = lines.flat_map(|line| line.split_inclusive(is_between));
    let operands = pieces.filter(|piece| !piece.ends_with(['(', '[']));
    operands.map(|piece| piece.trim_end_matches(is_between)).filter(|word| !word.is_empty()).collect()
}

struct ListedEdge<'a> {
    from: usize,
    on: &'a str,
    to: usize,
}

fn state(word: &str) -> Option<usize> {
    let digits = word.strip_prefix(['q', 's', 'Q', 'S']).map_or(word, |rest| rest.trim_start_matches('_'));
    digits.parse::<u16>().ok().map(usize::from)
}

/// `None` unless the words, in this order, are edges for all the symbols of the pattern.
fn edges<'a>(words: &[&'a str], [from, on, to]: [usize; 3], pattern: &[String]) -> Option<Vec<ListedEdge<'a>>> {
    let pattern_has_digits = pattern.iter().any(|symbol| state(symbol).is_some());
    let mut edges = Vec::new();
    for three in words.chunks(3) {
        let on = three[on];
        let is_symbol = on.graphemes(true).count() == 1 || on == "other";
        // A number where the symbol should be tells of rows, unless the pattern is made of digits.
        if !is_symbol || state(on).is_some() && !pattern_has_digits {
            return None;
        }
        edges.push(ListedEdge { from: state(three[from])?, on, to: state(three[to])? });
    }
    pattern.iter().all(|symbol| edges.iter().any(|edge| edge.on == symbol)).then_some(edges)
}

/// `None` if the text is no such list. An edge that is left out is a blank cell.
pub fn parsing(text: &str, pattern: &[String]) -> Result<Option<Parsing>> {
    let words = words(text);
    // Digits alone may as well be rows of a table, so each edge must then be set apart.
    let is_set_apart =
        words.iter().any(|word| state(word).is_none()) || text.matches([')', '>', '→']).count() >= words.len() / 3;
    if words.len() < 6 || !words.len().is_multiple_of(3) || !is_set_apart {
        return Ok(None);
    }
    let Some(edges) = ORDERS.into_iter().find_map(|order| edges(&words, order, pattern)) else { return Ok(None) };
    let first = if edges.iter().any(|edge| edge.from == 0 || edge.to == 0) { 0 } else { 1 };
    let width = edges.iter().map(|edge| edge.from + 1 - first).fold(pattern.len(), usize::max);
    if width > pattern.len() + 1 {
        return Ok(None);
    }
    let mut rows = BTreeMap::new();
    for &ListedEdge { from, on, to } in &edges {
        let cell = &mut rows.entry(on).or_insert_with(|| vec![None; width])[from - first];
        if cell.replace(to as i64).is_some_and(|earlier| earlier != to as i64) {
            return Err(Error::new(format!("state {from} has two different edges for '{on}'"), "keep one of them"));
        }
    }
    let lanes = rows.into_iter().map(|(on, entries)| TypedLane { key: Some(on.into()), entries }).collect();
    Ok(Some(Parsing {
        shape: TableShape::BySymbol(lanes),
        name: None,
        how: format!("a list of {}", count(edges.len(), "edge")),
        doubt: 0,
    }))
}
