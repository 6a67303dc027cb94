//! What a wrong shift would have cost, in the symbols of the question.

use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Attempt;

/// What the search knows of the text at the end of an attempt.
struct Seen<'a> {
    positions: Vec<usize>,
    context: &'a Context<'a>,
}

impl Seen<'_> {
    /// A position that has been seen, and a different symbol that `pattern` has there if it starts at `start`.
    fn clash(&self, pattern: &[Symbol], start: usize) -> Option<(usize, Symbol)> {
        let under = |position: usize| Some((position, *pattern.get(position.checked_sub(start)?)?));
        self.positions
            .iter()
            .filter_map(|&position| under(position))
            .find(|&(position, it)| !self.context.input.agrees_at(position, it))
    }
}

/// `also_read` is a text position that the rule has read without comparing it.
pub fn of_shift(given: i64, right: usize, attempt: &Attempt, also_read: Option<usize>, context: &Context) -> String {
    let Ok(given @ 1..) = usize::try_from(given) else {
        return format!("A shift of {given} does not move the pattern forward, so the search would never end.");
    };
    let compared = attempt.comparisons.iter().map(|it| it.text);
    let seen = Seen {
        positions: (attempt.at..attempt.at + attempt.known).chain(compared).chain(also_read).collect(),
        context,
    };
    if given < right { too_short(given, attempt.at + given, &seen) } else { too_long(given, right, attempt, &seen) }
}

fn too_short(given: usize, start: usize, seen: &Seen) -> String {
    let (context, patterns) = (seen.context, &seen.context.input.patterns);
    let clashes: Option<Vec<_>> = patterns.iter().map(|pattern| seen.clash(pattern, start)).collect();
    let Some(&(position, symbol)) = clashes.as_ref().and_then(|it| it.first()) else {
        return format!("A shift of {given} is safe, but no new match can start there.");
    };
    let (symbol, in_text, position) = (context.symbol(symbol), context.text_symbol(position), context.index(position));
    match &context.patterns()[..] {
        [first, _, ..] => format!(
            "After a shift of {given}, every pattern differs from the text that has been seen. For example, {first} \
             has {symbol} under the text's {in_text} at {position}."
        ),
        _ => format!(
            "A shift of {given} puts the pattern's {symbol} under the text's {in_text} at {position}, which has been \
             seen already. So that attempt is sure to fail."
        ),
    }
}

fn too_long(given: usize, right: usize, attempt: &Attempt, seen: &Seen) -> String {
    let (context, at) = (seen.context, attempt.at);
    // A pattern that ends within what has matched was reported on the way.
    let matched_until = at + attempt.matched();
    let starts = at + right..at.saturating_add(given).min(context.n() + 1);
    let skipped = starts.flat_map(|start| context.input.patterns.iter().map(move |pattern| (pattern, start)));
    let possible = skipped
        .filter(|&(pattern, start)| start + pattern.len() > matched_until && seen.clash(pattern, start).is_none());
    let (fitting, too_late): (Vec<_>, Vec<_>) =
        possible.partition(|(pattern, start)| start + pattern.len() <= context.n());
    let is_there = |(pattern, start): &&(&Vec<Symbol>, usize)| {
        (*start..).zip(*pattern).all(|(position, &symbol)| context.input.agrees_at(position, symbol))
    };
    match (fitting.iter().find(is_there), fitting.first()) {
        (Some(&(_, start)), _) => format!("A shift of {given} would skip the match at {}.", context.index(start)),
        (None, Some(&(pattern, start))) => format!(
            "A shift of {given} is not safe. From what the search has seen, the text could have {} at {}. That match \
             would be skipped.",
            context.string(pattern),
            context.index(start)
        ),
        (None, None) if too_late.is_empty() => {
            format!("A shift of {given} is in fact safe here, but it is not this algorithm's rule.")
        }
        (None, None) => format!(
            "A shift of {given} is safe here only because the text ends. The rule does not look at the text's length."
        ),
    }
}
