//! The question on the next hash, and the mistakes made in a roll.

use super::arithmetic::{Arithmetic, Weights};
use super::hasher::Pass;
use super::hit::HashNote;
use crate::base::english::joined;
use crate::model::mistake::Mistake;
use crate::model::question::QuestionContent;
use crate::model::question::WrongAnswer;

/// A roll of a window `width` digits wide. `None` if its numbers are too large to ask about.
pub fn roll(before: u128, note: HashNote, pass: &Pass, width: usize, what: &str) -> Option<QuestionContent> {
    let HashNote::Roll { leaving, entering, hash } = note else { return None };
    let arithmetic @ Arithmetic { radix, modulus, .. } = pass.arithmetic;

    let (old, lead) = (small(before)?, pass.lead);
    let wrong_answers = wrong_rolls(before, leaving, entering, pass, width);
    if arithmetic.is_parity() {
        let prompt =
            format!("This window's hash, the sum of its values mod 2, is {before}. What is the next window's hash?");
        let values = format!("The value {leaving} leaves, and {entering} enters.");
        let hint = format!("{values} The hash changes only if one of them is odd and the other even.");
        // A digit's value can be read from the text, so a higher level leaves that to the student.
        let (prompt, note_with_tables) =
            if leaving.max(entering) < 10 { (prompt, values) } else { (format!("{prompt} {values}"), String::new()) };
        let content = QuestionContent::new(prompt, small(hash)?, hint, wrong_answers).with_cue(old);
        return Some(QuestionContent { note_with_tables, ..content });
    }
    let modulo = modulus.map_or("there is no modulus".into(), |it| format!("the modulus is {it}"));
    let (highest, heavy) = if arithmetic.is_rising() { ("right", "entering") } else { ("left", "leaving") };
    let prompt = format!(
        "The hash is now {before}. It reads {width} values as a number, with the highest weight on the {highest}. The \
         radix is {radix}, and {modulo}. The {what} {leaving} leaves, and {entering} enters. What is the next hash?"
    );
    let first = if arithmetic.is_rising() {
        "First subtract the leaving one, and divide by the radix."
    } else {
        "Subtract it first."
    };
    let hint = format!(
        "The {heavy} one has the weight {}. {first}",
        arithmetic.worked(&format!("{radix}^{}", width - 1), pass.lead)
    );
    let mut note_with_tables = format!("The {heavy} one has the weight {lead}.");
    if let (Weights::Rising { inverse }, Some(_)) = (arithmetic.weights, modulus) {
        note_with_tables += &format!(" To divide by the radix, multiply by {inverse}.");
    }
    let content = QuestionContent::new(prompt, small(hash)?, hint, wrong_answers).with_cue(old);
    Some(QuestionContent { note_with_tables, ..content })
}

/// How the hash of these values is worked out from the start.
pub fn worked_out(values: &[u128], arithmetic: Arithmetic) -> String {
    format!("The values are {}: {}.", joined(values, " "), calculation(values, arithmetic))
}

fn calculation(values: &[u128], arithmetic: Arithmetic) -> String {
    let hash = arithmetic.hash(values.iter().copied());
    let mut highest_first = values.to_vec();
    if arithmetic.is_rising() {
        highest_first.reverse();
    }
    let number =
        highest_first.iter().try_fold(0u128, |sum, &value| sum.checked_mul(arithmetic.radix)?.checked_add(value));
    match (number, arithmetic.modulus) {
        _ if arithmetic.is_parity() => arithmetic.worked(&joined(values, " + "), hash),
        (Some(number), Some(modulus)) => format!("as a number that is {number}, and {number} mod {modulus} = {hash}"),
        _ => format!("Horner's rule gives {hash}"),
    }
}

/// Works out the hash of the `next` window's values afresh, which shows that no other is right.
pub fn refute_hash(next: &[u128], arithmetic: Arithmetic, given: i64) -> String {
    let is_outside = |modulus: &u64| !u64::try_from(given).is_ok_and(|given| given < *modulus);
    let range =
        arithmetic.modulus.filter(is_outside).map_or(String::new(), |it| format!("A hash lies from 0 to {}. ", it - 1));
    let (values, worked) = (joined(next, " "), calculation(next, arithmetic));
    format!("{range}Work the hash out from the start. The next values are {values}: {worked}.")
}

fn small(number: u128) -> Option<i64> {
    i64::try_from(number).ok()
}

/// The modelled mistakes are all in Horner's rule with a modulus.
fn wrong_rolls(before: u128, leaving: u128, entering: u128, pass: &Pass, width: usize) -> Vec<WrongAnswer> {
    let arithmetic @ Arithmetic { radix, modulus: Some(modulus), .. } = pass.arithmetic else { return Vec::new() };
    if arithmetic.is_rising() {
        return Vec::new();
    }
    let mut wrong_answers = Vec::new();
    let range = format!("a hash lies from 0 to {}", modulus - 1);
    let appended = |rest: i64| rest.checked_mul(small(radix)?)?.checked_add(small(entering)?);
    if let Some((old, part)) = small(before).zip(small(leaving * pass.lead))
        && let Some(sum) = appended(old - part)
    {
        let remedy = format!("add {modulus}, because {range}");
        wrong_answers.push(Mistake::NegativeRemainder.gives(sum % modulus as i64, remedy));
        wrong_answers.push(Mistake::NoModulus.gives(sum, &range));
    }
    if let Some(half_reduced) = small(arithmetic.subtract(before, leaving * pass.lead)).and_then(appended) {
        wrong_answers.push(Mistake::NoModulus.gives(half_reduced, &range));
    }
    if let Some(too_high) = small(arithmetic.roll(before, leaving, arithmetic.power(width), entering)) {
        let weight = format!("the leaving one has the weight {radix}^{}, and not {radix}^{width}", width - 1);
        wrong_answers.push(Mistake::WrongPower.gives(too_high, weight));
    }
    wrong_answers
}
