//! The digit that each symbol stands for.

use super::limits;
use crate::base::error::Result;
use crate::model::input::{Input, Values};
use crate::model::text::Symbol;

const LAST_CODE_POINT: u32 = 0x10_FFFF;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Valuation {
    Digits,
    /// With the value of `a`.
    Letters(u32),
    Codes,
}

/// The value of each symbol of the alphabet. `ignored` is a symbol that only gives the layout.
pub fn value_symbols(input: &Input, ignored: Option<Symbol>) -> Result<(Valuation, Vec<u32>)> {
    let (valuation, alphabet) = (valuation(input, ignored)?, &input.alphabet);
    let mut values = vec![None; alphabet.size()];
    let mut last_own_value = LAST_CODE_POINT;
    // The pattern goes first, so that its hash does not depend on the text.
    for symbol in input.pattern().iter().copied().chain(alphabet.symbols()) {
        values[symbol.index()].get_or_insert_with(|| {
            let byte = symbol.ascii().unwrap_or(0).to_ascii_lowercase();
            match valuation {
                Valuation::Digits => byte.saturating_sub(b'0').into(),
                Valuation::Letters(first) => first + u32::from(byte.saturating_sub(b'a')),
                Valuation::Codes => alphabet.code_point(symbol).unwrap_or_else(|| {
                    last_own_value += 1;
                    last_own_value
                }),
            }
        });
    }
    Ok((valuation, values.into_iter().map(Option::unwrap_or_default).collect()))
}

fn valuation(input: &Input, ignored: Option<Symbol>) -> Result<Valuation> {
    let first_not = |test: fn(&u8) -> bool| {
        let mut symbols = input.pattern().iter().copied().chain(input.text.symbols());
        let is_layout = |it| Some(it) == ignored || it == Symbol::RECORD_BREAK && !input.alphabet.is_bytes();
        symbols.find(|&it| !it.ascii().is_some_and(|byte| test(&byte)) && !is_layout(it))
    };
    match input.switches().values.unwrap_or_default() {
        Values::Auto if first_not(u8::is_ascii_digit).is_none() => Ok(Valuation::Digits),
        Values::Auto | Values::Codes => Ok(Valuation::Codes),
        values @ (Values::Letters | Values::Letters1) => match first_not(u8::is_ascii_alphabetic) {
            None => Ok(Valuation::Letters((values == Values::Letters1).into())),
            Some(symbol) => Err(limits::not_a_letter(values, symbol, &input.alphabet)),
        },
    }
}
