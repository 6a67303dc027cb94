//! How a text stores its symbols.

use super::alphabet::{Symbol, Unit};

/// One byte a symbol for as long as the alphabet allows.
#[derive(Debug, Clone)]
pub enum Units {
    Narrow(Vec<u8>),
    Wide(Vec<Symbol>),
}

impl Units {
    pub(super) fn extend_with_ascii(&mut self, ascii: &[u8]) {
        match self {
            Self::Narrow(units) => units.extend_from_slice(ascii),
            Self::Wide(units) => units.extend(ascii.iter().map(|byte| byte.symbol())),
        }
    }

    #[inline]
    pub(super) fn push(&mut self, symbol: Symbol) {
        match (&mut *self, u8::try_from(symbol.index())) {
            (Self::Narrow(units), Ok(byte)) => units.push(byte),
            (Self::Wide(units), _) => units.push(symbol),
            (Self::Narrow(units), Err(_)) => {
                *self = Self::Wide(units.iter().map(|unit| unit.symbol()).chain([symbol]).collect());
            }
        }
    }
}
