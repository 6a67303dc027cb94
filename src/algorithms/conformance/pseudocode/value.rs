//! What a listing computes with.

use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;

#[derive(Debug, Clone)]
pub enum Datum {
    None,
    Truth(bool),
    Number(BigInt),
    Symbol(char, Whose),
    List(Rc<[Datum]>),
}

/// Where a symbol was read.
#[derive(Debug, Clone, Copy)]
pub enum Whose {
    Text(usize),
    Pattern(usize),
    Elsewhere,
}

impl Datum {
    pub fn string(symbols: &[char], origin: fn(usize) -> Whose) -> Self {
        Self::List(symbols.iter().enumerate().map(|(index, &c)| Self::Symbol(c, origin(index))).collect())
    }

    pub fn list(&self) -> Rc<[Self]> {
        let Self::List(items) = self else { panic!("{self} is no list") };
        Rc::clone(items)
    }

    pub fn symbol(&self) -> char {
        let Self::Symbol(c, _) = self else { panic!("{self} is no symbol") };
        *c
    }

    pub fn symbols(&self) -> Vec<char> {
        self.list().iter().map(Self::symbol).collect()
    }

    pub fn index(&self) -> usize {
        self.to_string().parse().unwrap_or_else(|_| panic!("{self} is no index"))
    }
}

impl From<usize> for Datum {
    fn from(number: usize) -> Self {
        Self::Number(number.into())
    }
}

/// As the screen writes it.
impl fmt::Display for Datum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::None => out.write_str("none"),
            Self::Truth(truth) => truth.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::Symbol(c, _) => c.fmt(out),
            Self::List(items) => items.iter().try_for_each(|item| item.fmt(out)),
        }
    }
}
