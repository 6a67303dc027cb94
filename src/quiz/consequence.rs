//! What a wrong shift would have cost, in the symbols of the question.

use crate::scene::Voice;
use crate::text::Symbol;
use crate::trace::Attempt;

/// `peeked` is a text position that the rule has read without comparing it.
pub fn of_shift(given: i64, right: usize, attempt: &Attempt, peeked: Option<usize>, voice: &Voice) -> String {
    let Ok(given @ 1..) = usize::try_from(given) else {
        return format!("A shift of {given} does not move the pattern on, so the search would never end.");
    };
    let (at, text) = (attempt.at, &voice.input.text);
    let seen: Vec<usize> =
        (at..at + attempt.known).chain(attempt.comparisons.iter().map(|it| it.text)).chain(peeked).collect();
    let clash = |pattern: &[Symbol], start: usize| {
        let under = |position: usize| pattern.get(position.checked_sub(start)?).copied();
        seen.iter().find_map(|&position| under(position).filter(|&it| it != text.at(position)).map(|it| (position, it)))
    };
    let placings = |shifts: std::ops::Range<usize>| {
        shifts.flat_map(move |by| voice.input.patterns.iter().map(move |pattern| (pattern, at + by)))
    };
    if given < right {
        return match placings(given..given + 1).find_map(|(pattern, start)| clash(pattern, start)) {
            Some((position, symbol)) => format!(
                "A shift of {given} puts the pattern's {} under the text's {} at {}, which has been seen already: that comparison is bound to fail.",
                voice.sym(symbol),
                voice.text_symbol(position),
                voice.at(position)
            ),
            None => format!("A shift of {given} is safe, but nothing new can start there."),
        };
    }
    let mut skipped = placings(right..given.min(voice.n() + 1));
    if let Some((_, start)) =
        skipped.clone().find(|(pattern, start)| text.slice(*start..start + pattern.len()).eq(pattern.iter().copied()))
    {
        return format!("A shift of {given} would jump over the match at {}.", voice.at(start));
    }
    match skipped.find(|(pattern, start)| clash(pattern, *start).is_none()) {
        Some((pattern, start)) => format!(
            "A shift of {given} is not safe: for all that has been seen, the text could read {} from {}, and that match would be jumped over.",
            voice.word(pattern),
            voice.at(start)
        ),
        None => format!("A shift of {given} is in fact safe here, but it is not this algorithm's rule."),
    }
}
