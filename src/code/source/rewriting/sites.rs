//! The places at which a rewritten program tells what it does. It tells only values, and these say what they mean.

#[derive(Debug, Clone, Default)]
pub struct Sites {
    pub all: Vec<Site>,
}

#[derive(Debug, Clone)]
pub struct Site {
    pub line: usize,
    pub operation: Operation,
    /// How many values it tells. They are numbered from 0.
    pub values: usize,
    /// Who gets the symbols that it reads.
    pub holders: Vec<Holder>,
}

/// Something that has symbols of a string, so that a comparison can tell where they came from.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Holder {
    /// One side of a comparison, by its node's id.
    Operand(usize),
    Variable(String),
}

/// What the last value of a slice means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SliceEnd {
    Length,
    Index,
}

/// The comments list the values.
#[derive(Debug, Clone)]
pub enum Operation {
    /// A statement or a condition is about to run. The values of these variables follow.
    Step(Vec<String>),
    /// A string or a pointer, and perhaps an index.
    Read,
    /// A string. Then a second value for each turn of a loop over its symbols.
    ReadEach,
    /// A string, a start, and perhaps an end.
    Slice(SliceEnd),
    /// The two sides.
    Compare([Holder; 2]),
    /// Two strings, and of the following those that the library's function takes.
    CompareParts { strings: [usize; 2], starts: [Option<usize>; 2], length: Option<usize> },
    /// An argument of a library's search.
    BuiltIn(String),
    /// An argument of a library's function that compares in a way that cannot be followed.
    Opaque,
    /// The two factors, and their product.
    Product,
    /// The divisor of a remainder.
    Remainder,
}

impl Sites {
    /// No site has more values. The number that a program tells is `site * MOST_VALUES + value`.
    pub const MOST_VALUES: usize = 8;

    pub fn add(&mut self, site: Site) -> usize {
        self.all.push(site);
        self.all.len() - 1
    }
}
