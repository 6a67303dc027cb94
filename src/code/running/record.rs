//! What a program did on one case.

use std::fmt;

use serde::Deserialize;

use super::memory::Megabytes;
use crate::base::english::joined;

/// How closely a run is watched. The helpers know these by their order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Detail {
    Results,
    Reads,
    Lines,
    /// The reads, and how many lines ran. Only Python is slowed by counting them.
    Steps,
}

#[derive(Debug, Clone, Deserialize)]
pub struct Recording {
    pub ending: Ending,
    pub printed: String,
    pub events: Vec<Observation>,
    /// Whether it printed or did more than is kept.
    pub is_cut: bool,
    /// How many of its own statements ran. It is 0 where they were not counted.
    pub steps: u64,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Returned(ProgramValue),
    /// A `raise` or an `assert` of the student's own turned the input down.
    Refused {
        message: String,
        line: Option<usize>,
    },
    Crashed {
        message: String,
        line: Option<usize>,
    },
    TimedOut {
        line: Option<usize>,
    },
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProgramValue {
    Nothing,
    Truth(bool),
    Number(i64),
    Text(String),
    List(Vec<ProgramValue>),
    Tuple(Vec<ProgramValue>),
    Map(Vec<(ProgramValue, ProgramValue)>),
    Other(String),
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Observation {
    Compare(Compared),
    /// Symbols of the text were turned into a number, or looked up in a table.
    Use {
        text: usize,
        length: usize,
    },
    /// The text or the pattern went where it cannot be watched, such as into `str.encode`.
    Hidden,
    /// A library was asked to search, by a function of this name.
    BuiltIn(String),
    /// A product was too large for its type.
    Overflow {
        line: usize,
    },
    /// Two hashes were taken for different, and only a negative remainder made them so.
    NegativeRemainder {
        line: usize,
    },
    /// This line of the source is about to run.
    Line {
        number: usize,
        variables: Vec<(String, String)>,
    },
}

/// One pair of symbols, or two slices at once.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
pub struct Compared {
    pub text: usize,
    pub pattern: usize,
    pub length: usize,
    pub equal: bool,
}

impl Ending {
    pub fn out_of_memory(cap: Megabytes, line: Option<usize>) -> Self {
        Self::Crashed { message: format!("it needs more than {cap} of memory. If it must, raise --memory"), line }
    }

    pub fn line(&self) -> Option<usize> {
        match self {
            Self::Returned(_) => None,
            Self::Refused { line, .. } | Self::Crashed { line, .. } | Self::TimedOut { line } => *line,
        }
    }
}

impl Observation {
    /// Whether symbols may have been compared there, without being seen.
    pub fn hides(&self) -> bool {
        matches!(self, Self::Hidden | Self::BuiltIn(_))
    }
}

impl Compared {
    /// Where the pattern stands. `None` if that is before the text.
    pub fn alignment(self) -> Option<usize> {
        self.text.checked_sub(self.pattern)
    }

    /// Whether it only looks for the symbol of the `last` comparison in a pattern of `m` symbols.
    pub fn looks_up(self, last: &Self, m: usize) -> bool {
        self.alignment() != last.alignment() && self.text == last.text && last.pattern > 0 && self.pattern + 1 < m
    }
}

impl Recording {
    pub fn ended(ending: Ending) -> Self {
        Self { ending, printed: String::new(), events: Vec::new(), is_cut: false, steps: 0 }
    }

    pub fn comparisons(&self) -> impl Iterator<Item = Compared> + '_ {
        self.events.iter().filter_map(|event| match event {
            Observation::Compare(compared) => Some(*compared),
            _ => None,
        })
    }

    pub fn has_timed_out(&self) -> bool {
        matches!(self.ending, Ending::TimedOut { .. })
    }

    pub fn has_broken_off(&self) -> bool {
        matches!(self.ending, Ending::Crashed { .. } | Ending::TimedOut { .. })
    }
}

/// As Python writes it.
impl fmt::Display for ProgramValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nothing => write!(out, "None"),
            Self::Truth(truth) => write!(out, "{}", if *truth { "True" } else { "False" }),
            Self::Number(number) => write!(out, "{number}"),
            Self::Text(text) => write!(out, "'{text}'"),
            Self::List(items) => write!(out, "[{}]", joined(items, ", ")),
            Self::Tuple(items) => write!(out, "({})", joined(items, ", ")),
            Self::Map(pairs) => write!(out, "{{{}}}", joined(pairs.iter().map(|(k, v)| format!("{k}: {v}")), ", ")),
            Self::Other(written) => write!(out, "{written}"),
        }
    }
}
